using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Watches what Math.Sin, Cos and Tan are given. The compiler cannot judge it: an input's value is no part of the code.</summary>
internal sealed class AngleGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>())
        {
            if (call.ArgumentList.Arguments is not [var angle] || call.MethodName()?.Identifier.Text is not ("Sin" or "Cos" or "Tan")) continue;
            if (script.SymbolOf(call) is IMethodSymbol { ReturnType.SpecialType: SpecialType.System_Double } method && method.IsMath())
            {
                Watch(angle.Expression, call, method.Name);
            }
        }
    }

    private static bool MentionsPi(ExpressionSyntax angle) => angle.DescendantTokens().Any(token => token.Text is "PI" or "Pi" or "pi" or "Tau");

    /// <summary>A term with π is in radians on purpose, but in π/4 - phi/2 the other term need not be.</summary>
    private void Watch(ExpressionSyntax angle, InvocationExpressionSyntax call, string function)
    {
        if (FormulaBuilder.IsTargetTyped(angle) || script.TypeOf(angle).IsQuantity()) return;
        if (!MentionsPi(angle))
        {
            var origin = script.Values.IsTyped(angle) ? AngleOrigin.Typed : IsOfTypedNumbers(angle) ? AngleOrigin.OfTypedNumbers : AngleOrigin.Computed;
            plan.Guard(angle, nameof(Tap.Angle), call, $"\"{function}\"", $"{(int)origin}");
        }
        else if (angle.WithoutBrackets() is BinaryExpressionSyntax sum && sum.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression)
        {
            Watch(sum.Left, call, function);
            Watch(sum.Right, call, function);
        }
    }

    private bool IsOfTypedNumbers(ExpressionSyntax angle) => script.Values.Bare(angle) switch
    {
        BinaryExpressionSyntax binary => IsOfTypedNumbers(binary.Left) && IsOfTypedNumbers(binary.Right),
        var leaf => script.Read(leaf) is not NumberDatum { Typed: "180" } && script.Values.IsTyped(leaf),
    };
}
