using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;

namespace GeoSheets.Engine.Running;

/// <summary>A check that did not run must not go missing without a word.</summary>
internal static class UnreachedChecks
{
    /// <summary>
    /// After an error at <paramref name="stoppedAt"/>, lists the checks that it may have kept from running.
    /// After a whole run, warns of those that no branch explains.
    /// </summary>
    public static List<CheckResult> After(CodeSpan? stoppedAt, ParsedSheet sheet, SheetProgram program, IReadOnlyList<CheckResult> evaluated)
    {
        var (exact, lines, missed) = (new HashSet<Place>(), new HashSet<int>(), new List<CheckResult>());
        foreach (var check in evaluated)
        {
            exact.Add(check.Place);
            if (check.Place.File == sheet.Name) lines.Add(check.Place.Line);
        }

        foreach (var site in program.Sites)
        {
            if (site.Kind != StepKind.Check) continue;
            var place = sheet.PlaceOf(site.Span);
            if (exact.Contains(place)) continue;
            if (stoppedAt is { } stop)
            {
                var isPast = site.Span.Unit == stop.Unit ? site.Span.End < stop.Start : site.Span.Unit < stop.Unit;
                if (!isPast || !site.Has(SiteTraits.Conditional)) missed.Add(new CheckResult(site.Name, CheckStatus.NotEvaluated, place, 0, null, null, null));
            }
            else if (!site.Has(SiteTraits.Conditional) && place.File == sheet.Name && !lines.Contains(place.Line))
            {
                sheet.Warn(Codes.CheckNeverRan, place, $"The check '{site.Name}' never ran.", "Its loop made no pass, or its function was never called.");
            }
        }

        return missed;
    }
}
