using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Flow;

internal static class LoopTraits
{
    /// <summary>What it would mean if the loop made no pass. A while that is not needed is no slip.</summary>
    public static SiteTraits Of(Script script, StatementSyntax loop, List<Access> changes)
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
}
