using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Watches where round-off or a second argument decides a whole number: casts, Floor, %, and a loop's end.</summary>
internal sealed class RoundingGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                // A constant may stand where C# needs one, as in a case label. The compiler judges those.
                case CastExpressionSyntax cast when script.TypeOf(cast).IsInteger() && script.ConstantOf(cast) is null:
                    WatchCut(Op.Truncate, cast.Expression, cast);
                    break;
                case InvocationExpressionSyntax call when call.Calls() is "Floor" or "Ceiling" or "Truncate" or "Round":
                    WatchCall(call);
                    break;
                case BinaryExpressionSyntax remainder when remainder.IsKind(SyntaxKind.ModuloExpression):
                    var isRun = script.TypeOf(remainder).IsReal() && script.ConstantOf(remainder) is null;
                    if (isRun) plan.GuardSides(remainder, nameof(Tap.Divisor));
                    break;
                case BinaryExpressionSyntax end when end == ConditionOf(end.Parent):
                    WatchEnd(end);
                    break;
            }
        }
    }

    private static ExpressionSyntax? ConditionOf(SyntaxNode? loop) => loop switch
    {
        ForStatementSyntax counted => counted.Condition,
        WhileStatementSyntax repeated => repeated.Condition,
        DoStatementSyntax repeated => repeated.Condition,
        _ => null,
    };

    private static bool IsStep(Access use) => use.Kind == AccessKind.Update
        && use.Node.Parent?.Kind() is SyntaxKind.AddAssignmentExpression or SyntaxKind.SubtractAssignmentExpression;

    private void WatchCall(InvocationExpressionSyntax call)
    {
        var name = call.Calls();
        if (call.Arguments() is [var only] && script.SymbolOf(call)?.IsMath() == true)
        {
            WatchCut(name == nameof(Math.Round) ? Op.RoundEven : Enum.Parse<Op>(name), only, call);
        }

        if (call.ArgumentList.Arguments is not [_, { NameColon: null, Expression: var second }]) return;
        if (script.BuiltInCalled(call) is null || !script.TypeOf(second).IsInteger()) return;
        plan.Guard(second, nameof(Tap.StepOrDecimals), call, $"\"{name}\"");
    }

    private void WatchCut(Op function, ExpressionSyntax value, SyntaxNode place)
    {
        if (!script.TypeOf(value).IsReal() || FormulaBuilder.IsTargetTyped(value)) return;
        plan.Guard(value, nameof(Tap.Cut), place, function);
    }

    /// <summary>A real counter that is stepped by += gathers round-off.</summary>
    private void WatchEnd(BinaryExpressionSyntax end)
    {
        if (Shapes.ComparisonOf(end.Kind()) is not ({ } relation and not (Op.Equal or Op.NotEqual))) return;
        if (end.Left is not IdentifierNameSyntax name || script.SymbolOf(name) is not { } counter) return;
        if (!script.TypeOf(name).IsReal() || !script.TypeOf(end.Right).IsNumber()) return;

        var isStepped = script.Effects.To(counter).Any(use => IsStep(use) && end.Parent!.Contains(use.Node));
        if (isStepped) plan.GuardSides(end, nameof(Tap.LoopEnd), relation);
    }
}
