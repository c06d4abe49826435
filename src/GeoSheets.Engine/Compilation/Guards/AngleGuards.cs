using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Watches what Math.Sin, Cos and Tan are given. An input's value is no part of the code, so a run must tell.</summary>
internal sealed class AngleGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>())
        {
            if (call.Arguments() is not [var argument]) continue;
            if (TakesRadians(call.Expression)) Watch(argument, call);
            if (call.Calls() != nameof(Enumerable.Select) || !TakesRadians(argument) || call.Receiver() is not { } list) continue;

            var origin = script.Values.IsTypedData(list, 0) ? AngleOrigin.Typed : AngleOrigin.Computed;
            plan.Guard(list, nameof(Tap.Angles), call, $"\"{argument.GetLastToken()}\"", origin);
        }
    }

    private bool TakesRadians(ExpressionSyntax function) =>
        function.GetLastToken().Text is "Sin" or "Cos" or "Tan" && script.SymbolOf(function)?.IsMath() == true;

    /// <summary>A term with π is in radians on purpose, but in π/4 - phi/2 the other term need not be.</summary>
    private void Watch(ExpressionSyntax angle, InvocationExpressionSyntax call)
    {
        if (FormulaBuilder.IsTargetTyped(angle) || script.TypeOf(angle).IsQuantity()) return;
        if (!angle.DescendantTokens().Any(token => token.Text is "PI" or "Pi" or "pi" or "Tau"))
        {
            plan.Guard(angle, nameof(Tap.Angle), call, $"\"{call.Calls()}\"", OriginOf(angle));
        }
        else if (angle.WithoutBrackets() is BinaryExpressionSyntax sum
            && sum.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression)
        {
            Watch(sum.Left, call);
            Watch(sum.Right, call);
        }
    }

    private AngleOrigin OriginOf(ExpressionSyntax angle) =>
        script.Values.IsTyped(angle) ? AngleOrigin.Typed
        : IsOfTypedNumbers(angle) ? AngleOrigin.OfTypedNumbers
        : AngleOrigin.Computed;

    private bool IsOfTypedNumbers(ExpressionSyntax angle) => script.Values.Bare(angle) switch
    {
        BinaryExpressionSyntax binary => IsOfTypedNumbers(binary.Left) && IsOfTypedNumbers(binary.Right),
        var leaf => script.Read(leaf) is not NumberDatum { Typed: "180" } && script.Values.IsTyped(leaf),
    };
}
