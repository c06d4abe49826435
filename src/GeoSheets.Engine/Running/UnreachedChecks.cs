using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;

namespace GeoSheets.Engine.Running;

/// <summary>
/// A check that did not run must not go missing without a word. A report lists it as not evaluated.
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

    /// <summary>After a whole run, gives the sheet its <see cref="Objections"/>, and lists the checks among them.</summary>
    public static List<CheckResult> Refuse(ParsedSheet sheet, SheetProgram program, Func<int, bool> hasRun)
    {
        var missed = new List<CheckResult>();
        foreach (var (site, severity, code, message, hint) in Objections(sheet, program, hasRun))
        {
            sheet.Report(severity, code, sheet.PlaceOf(site.Span), message, hint);
            if (site.Kind == StepKind.Check) missed.Add(NotEvaluated(site, sheet));
        }

        return missed;
    }

    /// <summary>One for each check that no branch explains, or else for each loop of checks that made no pass.</summary>
    public static List<Objection> Objections(ParsedSheet sheet, SheetProgram program, Func<int, bool> hasRun)
    {
        // A file that is loaded may offer more functions than this sheet needs.
        bool IsExcused(Site site) =>
            site.Has(SiteTraits.Conditional)
                || (site.Has(SiteTraits.Uncalled) && IsLoaded(sheet.Units[site.Span.Unit]));
        bool IsLoaded(CodeUnit unit) => unit.File.Name != (unit.Owner?.Name ?? sheet.Name);

        var unreached = Unreached(program, hasRun);
        unreached.RemoveAll(IsExcused);
        var checks = unreached.FindAll(site => site.Kind == StepKind.Check);
        return checks.Count > 0 ? checks.ConvertAll(ToCheck) : unreached.ConvertAll(ToLoop);
    }

    private static Objection ToCheck(Site check)
    {
        Phrase hint = check.Has(SiteTraits.Uncalled)
            ? (Phrase)"Call its function, or remove it."
            : (Phrase)"The code that leads to it was passed over, or ran for no items. If the check does not always apply, put it under an if.";
        return new Objection(check, Severity.Error, Codes.LostCheck, $"The check '{check.Name}' never ran.", hint);
    }

    private static Objection ToLoop(Site loop)
    {
        Phrase hint = "Check the filter or the file that made its list. If it may be empty, put the loop under an if.";
        return loop.Has(SiteTraits.MakesChecks)
            ? new Objection(loop, Severity.Error, Codes.LostCheck, "This loop made no pass, so nothing was checked.", hint)
            : new Objection(loop, Severity.Warning, Codes.CheckNeverRan,
                "This loop made no pass, so a check compares only the value that it started from.", hint);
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

    public sealed record Objection(Site Site, Severity Severity, string Code, Phrase Message, Phrase Hint);
}
