using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Watches where round-off or a second argument decides a whole number: casts, Math.Floor, Floor(x, 2), and a loop's end.</summary>
internal sealed class RoundingGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case CastExpressionSyntax cast when script.TypeOf(cast).IsInteger() && script.ConstantOf(cast) is null:
                    WatchCut(Op.Truncate, cast.Expression, cast);
                    break;
                case InvocationExpressionSyntax call when call.MethodName()?.Identifier.Text is ("Floor" or "Ceiling" or "Truncate" or "Round") and var name:
                    WatchCall(call, name);
                    break;
                case BinaryExpressionSyntax remainder when remainder.IsKind(SyntaxKind.ModuloExpression) && script.TypeOf(remainder).IsReal():
                    if (script.ConstantOf(remainder) is null) plan.GuardSides(remainder, nameof(Tap.Divisor));
                    break;
                case ForStatementSyntax { Condition: BinaryExpressionSyntax end }:
                    WatchEnd(node, end);
                    break;
                case WhileStatementSyntax { Condition: BinaryExpressionSyntax end }:
                    WatchEnd(node, end);
                    break;
                case DoStatementSyntax { Condition: BinaryExpressionSyntax end }:
                    WatchEnd(node, end);
                    break;
            }
        }
    }

    private void WatchCall(InvocationExpressionSyntax call, string name)
    {
        var arguments = call.ArgumentList.Arguments;
        if (arguments is [var only] && script.SymbolOf(call)?.IsMath() == true)
        {
            WatchCut(name == nameof(Math.Round) ? Op.RoundEven : Enum.Parse<Op>(name), only.Expression, call);
        }

        if (arguments is not [_, { NameColon: null, Expression: var second }] || script.BuiltInCalled(call) is null) return;
        if (script.TypeOf(second).IsInteger()) plan.Guard(second, nameof(Tap.StepOrDecimals), call, $"\"{name}\"");
    }

    private void WatchCut(Op function, ExpressionSyntax value, SyntaxNode place)
    {
        if (script.TypeOf(value).IsReal() && !FormulaBuilder.IsTargetTyped(value)) plan.Guard(value, nameof(Tap.Cut), place, $"{(int)function}");
    }

    /// <summary>A real counter that is stepped by += gathers round-off.</summary>
    private void WatchEnd(SyntaxNode loop, BinaryExpressionSyntax end)
    {
        if (FormulaBuilder.ComparisonOf(end.Kind()) is not { } relation || relation is Op.Equal or Op.NotEqual) return;
        if (end.Left is not IdentifierNameSyntax counter || !script.TypeOf(counter).IsReal() || !script.TypeOf(end.Right).IsNumber()) return;

        var isStepped = script.SymbolOf(counter) is { } variable && script.Effects.To(variable).Any(use => loop.Contains(use.Node)
            && use.Node.Parent?.Kind() is SyntaxKind.AddAssignmentExpression or SyntaxKind.SubtractAssignmentExpression && use.Kind == AccessKind.Update);
        if (isStepped) plan.GuardSides(end, nameof(Tap.LoopEnd), $"{(int)relation}");
    }
}
