using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;

namespace GeoSheets.Engine.Running;

/// <summary>
/// A check that did not run must not go missing without a word. Both methods list such checks as not evaluated.
/// </summary>
internal static class UnreachedChecks
{
    public static (Phrase Problem, Phrase Hint) EarlyStop => (
        "This stops before the end of its list, so the checks of the other items never run.",
        "Make the checks in a foreach over the whole list.");

    /// <summary>The checks that an error at <paramref name="stop"/> may have kept from running.</summary>
    public static List<CheckResult> AfterError(CodeSpan stop, ParsedSheet sheet, SheetProgram program, Func<int, bool> hasRun)
    {
        bool IsPast(Site site) => site.Span.Unit == stop.Unit ? site.Span.End < stop.Start : site.Span.Unit < stop.Unit;

        var missed = new List<CheckResult>();
        foreach (var site in Unreached(program, hasRun))
        {
            if (site.Kind == StepKind.Check && !(IsPast(site) && site.Has(SiteTraits.Conditional)))
            {
                missed.Add(NotEvaluated(site, sheet));
            }
        }

        return missed;
    }

    /// <summary>
    /// After a whole run, gives an error for each check that no branch explains, and for each loop of checks that
    /// made no pass.
    /// </summary>
    public static List<CheckResult> Refuse(ParsedSheet sheet, SheetProgram program, Func<int, bool> hasRun)
    {
        // A file that is loaded may offer more functions than this sheet needs.
        bool IsExcused(Site site) =>
            site.Has(SiteTraits.Conditional)
                || (site.Has(SiteTraits.Uncalled) && sheet.Units[site.Span.Unit].File.Name != sheet.Name);

        var unreached = Unreached(program, hasRun).FindAll(site => !IsExcused(site));
        var checks = unreached.FindAll(site => site.Kind == StepKind.Check);
        foreach (var check in checks)
        {
            Phrase hint = check.Has(SiteTraits.Uncalled)
                ? (Phrase)"Call its function, or remove it."
                : (Phrase)"The code that leads to it was passed over, or ran for no items. If the check does not always apply, put it under an if.";
            sheet.Error(Codes.LostCheck, sheet.PlaceOf(check.Span), $"The check '{check.Name}' never ran.", hint);
        }

        foreach (var loop in checks.Count > 0 ? [] : unreached)
        {
            Phrase hint = "Check the filter or the file that made its list. If it may be empty, put the loop under an if.";
            var place = sheet.PlaceOf(loop.Span);
            if (loop.Has(SiteTraits.MakesChecks))
            {
                sheet.Error(Codes.LostCheck, place, "This loop made no pass, so nothing was checked.", hint);
            }
            else
            {
                sheet.Warn(Codes.CheckNeverRan, place,
                    "This loop made no pass, so a check compares only the value that it started from.", hint);
            }
        }

        return checks.ConvertAll(check => NotEvaluated(check, sheet));
    }

    private static List<Site> Unreached(SheetProgram program, Func<int, bool> hasRun)
    {
        var sites = new List<Site>();
        for (var i = 0; i < program.Sites.Count; i++)
        {
            var site = program.Sites[i];
            if ((site.Kind == StepKind.Check || site.Has(SiteTraits.MakesChecks | SiteTraits.FeedsCheck)) && !hasRun(i))
            {
                sites.Add(site);
            }
        }

        return sites;
    }

    private static CheckResult NotEvaluated(Site check, ParsedSheet sheet) =>
        new(check.Name, CheckStatus.NotEvaluated, sheet.PlaceOf(check.Span), 0, null, null, null);
}
