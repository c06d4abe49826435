using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Conditions that come out false by a hair, and those that are worked out but never checked.</summary>
internal sealed class ComparisonGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case BinaryExpressionSyntax test:
                    Watch(test, Shapes.ComparisonOf(test.Kind()));
                    break;
                case SwitchStatementSyntax choice:
                    WatchText(choice.Expression, choice.Sections.SelectMany(section => section.Labels));
                    break;
                case SwitchExpressionSyntax choice:
                    WatchText(choice.GoverningExpression, choice.Arms.Select(arm => arm.Pattern));
                    break;
                case IsPatternExpressionSyntax test:
                    WatchText(test.Expression, [test.Pattern]);
                    break;
            }
        }
    }

    private void Watch(BinaryExpressionSyntax test, Op? relation)
    {
        if (relation is null || script.ConstantOf(test) is not null) return;
        if (relation is Op.Equal or Op.NotEqual) WatchEquality(test);

        var isLikeCheck = relation is Op.LessOrEqual or Op.GreaterOrEqual && script.Checks.Comparisons.Count > 0;
        if (isLikeCheck && IsLeftUnchecked(test)) plan.Guard(test, nameof(Tap.Unchecked), test);
    }

    private void WatchEquality(BinaryExpressionSyntax test)
    {
        if (test.Right is LiteralExpressionSyntax) WatchText(test.Left, [test.Right]);
        if (test.Left is LiteralExpressionSyntax) WatchText(test.Right, [test.Left]);

        var (left, right) = (script.TypeOf(test.Left), script.TypeOf(test.Right));
        var arePlain = left?.SpecialType == SpecialType.System_Double && right.IsNumber() && !right.IsQuantity();
        if (arePlain && script.Values.IsTyped(test.Right)) plan.GuardSides(test, nameof(Tap.Equal));
    }

    private void WatchText(ExpressionSyntax text, IEnumerable<SyntaxNode> patterns)
    {
        if (script.TypeOf(text)?.SpecialType != SpecialType.System_String) return;
        var choices = patterns.SelectMany(pattern => pattern.DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.StringLiteralToken))
            .ToList();
        if (choices.Count > 0) plan.Guard(text, nameof(Tap.Text), text, $"[{string.Join(", ", choices)}]");
    }

    /// <summary>A condition that ends a block, or is kept in a variable that nothing reads.</summary>
    private bool IsLeftUnchecked(BinaryExpressionSyntax test) => test.Parent switch
    {
        ArgumentSyntax { Parent.Parent: ExpressionSyntax call } =>
            Shapes.Unwrap(call) == test && !script.Text.UnitAt(test.SpanStart).IsInline,
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax holder } =>
            !script.Effects.To(script.Model.GetDeclaredSymbol(holder)!).Any(),
        _ => false,
    };
}
