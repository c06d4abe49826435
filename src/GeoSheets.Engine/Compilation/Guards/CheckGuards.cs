using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Sees to it that a check runs, has something to check, and does not pass by its sign alone.</summary>
internal sealed class CheckGuards(Plan plan)
{
    /// <summary>The calls of LINQ that take a lambda, and may be left before the end of their list.</summary>
    private static readonly string[] MayStopEarly =
    [
        "Any", "All", "First", "FirstOrDefault", "Last", "LastOrDefault",
        "Select", "SelectMany", "Where", "TakeWhile", "SkipWhile", "Zip",
    ];

    private readonly Script script = plan.Script;

    /// <summary>What it would mean if the loop made no pass. A while that is not needed is no slip.</summary>
    public static SiteTraits TraitsOfLoop(Script script, StatementSyntax loop, List<Access> changes)
    {
        if (loop is WhileStatementSyntax or DoStatementSyntax) return SiteTraits.None;
        var checks = script.Checks;
        var changed = changes.Select(change => change.Symbol).ToHashSet(SymbolEqualityComparer.Default);
        if (checks.MakesChecks(loop) || changed.Overlaps(checks.Flags)) return SiteTraits.MakesChecks | script.Reach.Of(loop);

        // A running total or maximum starts from a typed number.
        bool IsTally(ISymbol? variable) => variable is not null && changed.Contains(variable)
            && Script.FirstValueOf(variable) is { } first && script.Read(first) is not null;

        var feedsCheck = checks.Comparisons.Select(comparison => comparison.Demand).OfType<IdentifierNameSyntax>()
            .Any(demand => demand.SpanStart > loop.Span.End && IsTally(script.SymbolOf(demand)));
        return feedsCheck ? SiteTraits.FeedsCheck | script.Reach.Of(loop) : SiteTraits.None;
    }

    public void Add()
    {
        var byDemand = script.Checks.Comparisons.ToLookup(comparison => comparison.Demand.OneLine());
        var byCapacity = script.Checks.Comparisons.ToLookup(comparison => comparison.Capacity.OneLine());
        foreach (var comparison in script.Checks.Comparisons)
        {
            var hasOtherLimit = byCapacity[comparison.Demand.OneLine()].Any(lower => AreLimits(lower, comparison))
                || byDemand[comparison.Capacity.OneLine()].Any(upper => AreLimits(comparison, upper));
            WatchSides(comparison, hasOtherLimit);
        }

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

    /// <summary>Whether two comparisons of one value hold it from both sides, so that it needs no Abs.</summary>
    private static bool AreLimits(CheckedComparison lower, CheckedComparison upper) =>
        lower.Check == upper.Check || lower.Demand.WithoutBrackets().IsKind(SyntaxKind.UnaryMinusExpression);

    private static ExpressionSyntax? ListUnderMax(ValueSource source)
    {
        if (source is not { IsItem: false, Expression: InvocationExpressionSyntax call } || call.Calls() != "Max") return null;
        return (call.Receiver(), call.Arguments()) switch
        {
            ({ } list, []) => list,
            (null, [var list]) when !FormulaBuilder.IsTargetTyped(list) => list,
            _ => null,
        };
    }

    private void WatchSides(CheckedComparison comparison, bool hasOtherLimit)
    {
        var (demand, capacity) = (script.TypeOf(comparison.Demand), script.TypeOf(comparison.Capacity));
        if (!demand.IsNumber() || !capacity.IsNumber() || !(demand.IsReal() || capacity.IsReal())) return;

        // These name the site that the guard of the comparison is about to get.
        foreach (var list in script.Values.SourcesOf(comparison.Demand).Select(ListUnderMax).OfType<ExpressionSyntax>())
        {
            if (script.TypeOf(list).ItemType().IsReal()) plan.Through(list, Layer.Guard, nameof(Tap.UnderMax), plan.Sites.Count);
        }

        // M >= -100.kNm is a lower limit, and no demand.
        var isTypedLimit = script.Read(comparison.Demand) is not null && script.Read(comparison.Capacity) is null;
        var isDemandLeft = comparison.Demand == comparison.Node.Left;
        plan.GuardSides(comparison.Node, nameof(Tap.Checked), isDemandLeft, isTypedLimit || hasOtherLimit);
    }

    private void WatchSearch(InvocationExpressionSyntax call)
    {
        if (!MayStopEarly.Contains(call.Calls()) || call.ArgumentList.Arguments is not [.., var last]) return;
        if (script.SymbolOf(call) is not IMethodSymbol method || !method.ContainingType.Is(typeof(Enumerable))) return;
        if (script.ParameterOf(last)?.Type.TypeKind != TypeKind.Delegate || !script.Checks.MakesChecks(last)) return;

        var list = method.ReducedFrom is null ? script.ArgumentFor(call, 0) : call.Receiver();
        if (list is not null) ToTheEnd(list, call);
    }

    private void ToTheEnd(ExpressionSyntax list, SyntaxNode search)
    {
        if (script.TypeOf(list).AsGeneric(nameof(IEnumerable<>)) is not null) plan.Guard(list, nameof(Tap.ToTheEnd), search);
    }

    /// <summary>A task that nothing awaits on the spot is waited for at the sheet's end.</summary>
    private void WatchTask(InvocationExpressionSyntax call)
    {
        if (call.Parent is AwaitExpressionSyntax || call.Calls() == nameof(Task.Delay) || call.FollowsConditionalAccess()) return;
        if (script.TypeOf(call) is { Name: nameof(Task) } type && type.IsDotNet())
        {
            plan.Through(call, Layer.Guard, nameof(Tap.Started));
        }
    }
}
