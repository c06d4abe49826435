using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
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

    public void Add()
    {
        var byDemand = script.Checks.Comparisons.ToLookup(comparison => comparison.Demand.OneLine());
        var byCapacity = script.Checks.Comparisons.ToLookup(comparison => comparison.Capacity.OneLine());
        foreach (var comparison in script.Checks.Comparisons)
        {
            var hasOtherLimit = byCapacity[comparison.Demand.OneLine()].Any(lower => AreLimits(lower, comparison))
                || byDemand[comparison.Capacity.OneLine()].Any(upper => AreLimits(comparison, upper));
            WatchSides(comparison, hasOtherLimit);
            WatchPlaceholder(comparison.Demand);
        }

        foreach (var call in script.Checks.ForAll) plan.CallStrictly(call);
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case InvocationExpressionSyntax call:
                    WatchSearch(call);
                    WatchIterator(call);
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

    /// <summary>
    /// The lists and values of a Max that the demand is, or is a multiple of. Max(0, x) drops a sign on purpose.
    /// </summary>
    private IEnumerable<ExpressionSyntax> UnderMax(ExpressionSyntax demand, int depth = 0) => script.Values.SourcesOf(demand)
        .Where(source => !source.IsItem)
        .SelectMany(source => source.Expression switch
        {
            InvocationExpressionSyntax call when call.Calls() == "Max" => call.Arguments() switch
            {
                [] => call.Receiver() is { } list ? [list] : [],
                var values => values.Exists(value => script.Read(value) is not null) ? [] : values,
            },
            var product when product.IsProduct() && depth < 2 =>
                product.Multipliers().SelectMany(factor => UnderMax(factor, depth + 1)),
            _ => [],
        });

    private void WatchSides(CheckedComparison comparison, bool hasOtherLimit)
    {
        var (demand, capacity) = (script.TypeOf(comparison.Demand), script.TypeOf(comparison.Capacity));
        if (!demand.IsNumber() || !capacity.IsNumber() || !(demand.IsReal() || capacity.IsReal())) return;

        // These name the site that the guard of the comparison is about to get.
        foreach (var value in UnderMax(comparison.Demand).Where(value => !FormulaBuilder.IsTargetTyped(value)))
        {
            var type = script.TypeOf(value);
            if (type.IsReal() || type.ItemType().IsReal())
            {
                plan.Through(value, Layer.Guard, nameof(Tap.UnderMax), plan.Sites.Count);
            }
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

    private void WatchIterator(InvocationExpressionSyntax call)
    {
        if (call.FollowsConditionalAccess() || script.SymbolOf(call) is not IMethodSymbol { IsIterator: true } method) return;
        if (method.ReturnType.IsLazy() && script.Checks.MakesChecks(call)) ToTheEnd(call, call);
    }

    /// <summary>var q = 0.kPa; is there to be replaced, by a branch or a loop.</summary>
    private void WatchPlaceholder(ExpressionSyntax demand)
    {
        if (demand is not IdentifierNameSyntax || script.SymbolOf(demand) is not { } variable) return;
        if (Script.FirstValueOf(variable) is not { } first || script.Read(first) is not NumberDatum { Si: 0 }) return;

        // A loop that makes no pass has a warning of its own.
        var changes = script.Effects.To(variable).Where(use => use.Reassigns).Select(use => use.Node.Parent!).ToList();
        bool IsChosen(SyntaxNode change) =>
            change.IsKind(SyntaxKind.SimpleAssignmentExpression) && change.AncestorsApartFrom(first).Any(Shapes.Branches);
        if (changes.Count == 0 || !changes.TrueForAll(IsChosen)) return;

        var assignments = plan.PlaceOf(first);
        foreach (var change in changes) plan.Through(change, Layer.Guard, nameof(Tap.Changed), assignments);
        plan.Guard(demand, nameof(Tap.Placeholder), demand, assignments);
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
