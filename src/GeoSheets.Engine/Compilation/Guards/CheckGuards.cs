using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Sees to it that a check runs, that it has something to check, and that it does not pass by its sign alone.</summary>
internal sealed class CheckGuards(Plan plan)
{
    /// <summary>The calls of LINQ that take a lambda, and may be left before the end of their list.</summary>
    private static readonly string[] MayStopEarly =
    [
        "Any", "All", "First", "FirstOrDefault", "Last", "LastOrDefault", "Select", "SelectMany", "Where", "TakeWhile", "SkipWhile", "Zip",
    ];

    private readonly Script script = plan.Script;

    /// <summary>What it would mean if the loop made no pass. A while that is not needed is no slip.</summary>
    public static SiteTraits TraitsOfLoop(Script script, StatementSyntax loop, List<Access> changed)
    {
        if (loop is WhileStatementSyntax or DoStatementSyntax) return SiteTraits.None;
        var checks = script.Checks;
        bool IsChanged(ISymbol? variable) => changed.Exists(change => change.Symbol.Equals(variable, SymbolEqualityComparer.Default));

        if (checks.MakesChecks(loop) || checks.Flags.Any(IsChanged)) return SiteTraits.MakesChecks | script.Reach.Of(loop);
        var feedsCheck = checks.Comparisons.Exists(comparison => comparison.Demand is IdentifierNameSyntax name && name.SpanStart > loop.Span.End
            && script.SymbolOf(name) is { } variable && IsChanged(variable) && script.Values.IsFirstTyped(variable));
        return feedsCheck ? SiteTraits.FeedsCheck | script.Reach.Of(loop) : SiteTraits.None;
    }

    public void Add()
    {
        foreach (var comparison in script.Checks.Comparisons) WatchSides(comparison);
        foreach (var call in script.Checks.ForAll) plan.CallStrictly(call);
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case InvocationExpressionSyntax call:
                    WatchSearch(call);
                    WatchTask(call);
                    break;
                case QueryExpressionSyntax query when script.Checks.MakesChecks(query.Body):
                    ToTheEnd(query.FromClause.Expression, query);
                    break;
                case ObjectCreationExpressionSyntax creation when script.TypeOf(creation).Is(typeof(Thread)):
                    plan.Through(creation, Layer.Guard, nameof(Tap.Started));
                    break;
            }
        }
    }

    private void WatchSides(CheckedComparison comparison)
    {
        var (demand, capacity) = (script.TypeOf(comparison.Demand), script.TypeOf(comparison.Capacity));
        if (!demand.IsNumber() || !capacity.IsNumber() || !(demand.IsReal() || capacity.IsReal())) return;
        var isDemandLeft = comparison.Demand == comparison.Node.Left;
        foreach (var list in ListsUnderMax(comparison.Demand)) plan.Through(list, Layer.Guard, nameof(Tap.UnderMax), plan.Sites.Count);
        plan.GuardSides(comparison.Node, nameof(Tap.Checked), isDemandLeft ? "true" : "false", IsSignMeant(comparison) ? "true" : "false");
    }

    private IEnumerable<ExpressionSyntax> ListsUnderMax(ExpressionSyntax demand) => script.Values.SourcesOf(demand)
        .Select(source => source.Expression).OfType<InvocationExpressionSyntax>()
        .Where(call => call.MethodName()?.Identifier.Text == nameof(Functions.Max))
        .Select(call => call.ArgumentList.Arguments switch { [] => call.Receiver(), [var only] when call.Receiver() is null => only.Expression, _ => null })
        .OfType<ExpressionSyntax>().Where(list => script.TypeOf(list).ItemType().IsReal() && script.TypeOf(list).CanBeTapped() && !FormulaBuilder.IsTargetTyped(list));

    /// <summary>M &gt;= -100.kNm is a lower limit, and an upper limit beside it needs no Abs either.</summary>
    private bool IsSignMeant(CheckedComparison comparison)
    {
        static bool IsNegated(ExpressionSyntax value) => value.WithoutBrackets().IsKind(SyntaxKind.UnaryMinusExpression);
        static bool Same(ExpressionSyntax a, ExpressionSyntax b) => a.IsEquivalentTo(b, topLevel: false);

        var isTypedLimit = script.Read(comparison.Demand) is not null && script.Read(comparison.Capacity) is null;
        return isTypedLimit || script.Checks.Comparisons.Exists(other => other != comparison
            && ((Same(comparison.Demand, other.Capacity) && (other.Check == comparison.Check || IsNegated(other.Demand)))
                || (Same(comparison.Capacity, other.Demand) && (other.Check == comparison.Check || IsNegated(comparison.Demand)))));
    }

    private void WatchSearch(InvocationExpressionSyntax call)
    {
        if (!MayStopEarly.Contains(call.MethodName()?.Identifier.Text) || call.ArgumentList.Arguments is not [.., var last]) return;
        if (script.SymbolOf(call) is not IMethodSymbol method || !method.ContainingType.Is(typeof(Enumerable))) return;
        if (script.ParameterOf(last)?.Type.TypeKind != TypeKind.Delegate || !script.Checks.MakesChecks(last)) return;
        if ((method.ReducedFrom is null ? script.ArgumentFor(call, 0) : call.Receiver()) is { } list) ToTheEnd(list, call);
    }

    private void ToTheEnd(ExpressionSyntax list, SyntaxNode search)
    {
        if (script.TypeOf(list).AsGeneric(nameof(IEnumerable<>)) is not null) plan.Guard(list, nameof(Tap.ToTheEnd), search);
    }

    /// <summary>A task that nothing awaits on the spot is waited for at the sheet's end.</summary>
    private void WatchTask(InvocationExpressionSyntax call)
    {
        if (call.Parent is AwaitExpressionSyntax || call.FollowsConditionalAccess() || script.TypeOf(call)?.Name != nameof(Task)) return;
        if (script.SymbolOf(call) is { Name: not nameof(Task.Delay) } && script.TypeOf(call)!.IsDotNet()) plan.Through(call, Layer.Guard, nameof(Tap.Started));
    }
}
