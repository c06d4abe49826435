using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

/// <summary>
/// The Accepts of one run. The warnings of a statement are those raised while it ran, wherever they point, and those
/// that point into it: the compiler's, and those of a function that it defines.
/// </summary>
internal sealed class Acceptances(ParsedSheet sheet, IReadOnlyList<Site> sites, Recorder recorder)
{
    private readonly OrderedDictionary<int, string> reasons = [];
    private readonly HashSet<int> used = [];

    public void Watch(int statement)
    {
        lock (recorder.Gate) recorder.Findings.Log.Watch(statement);
    }

    public void Accept(int site, string reason)
    {
        lock (recorder.Gate)
        {
            reasons.TryAdd(site, reason);
            var statement = sites[site].Index;
            if (statement != Site.None && recorder.Findings.Log.Accept(statement, reason)) used.Add(site);
        }
    }

    /// <summary>The warnings of the run, each with its reason if it has one.</summary>
    public List<Diagnostic> OfRun() =>
        recorder.Findings.Warnings.ConvertAll(warning => WithReason(warning, site => site.Has(SiteTraits.RunsOnce)));

    /// <summary>A diagnostic that was known before the run, with its reason if it has one.</summary>
    public Diagnostic OfCode(Diagnostic diagnostic) => WithReason(diagnostic, _ => true);

    /// <summary>A reason that has outlived its warning would mislead the checker. This is asked last.</summary>
    public IEnumerable<Diagnostic> Unused()
    {
        Phrase message = "The statement before this Accept gave no warning.";
        Phrase hint = "Remove it, or move it directly below the statement that warns. If only some inputs warn, put it under an if.";
        var language = sheet.Front.Language;
        return reasons.Keys.Except(used).Select(site => sheet.PlaceOf(sites[site].Span)).Select(place =>
            new Diagnostic(Severity.Warning, Codes.NothingToAccept, place, message.In(language), hint.In(language), ""));
    }

    private Diagnostic WithReason(Diagnostic diagnostic, Func<Site, bool> applies)
    {
        if (!diagnostic.IsOpenWarning) return diagnostic;
        foreach (var (site, reason) in reasons)
        {
            var statement = sites[site].Index;
            if (statement == Site.None || !applies(sites[site]) || !Holds(sites[statement].Span, diagnostic.Place)) continue;
            used.Add(site);
            return diagnostic with { Accepted = reason };
        }

        return diagnostic;
    }

    private bool Holds(CodeSpan statement, Place place)
    {
        var start = sheet.PlaceOf(statement);
        var end = sheet.PlaceOf(statement with { Start = statement.End });
        var position = (place.Line, place.Column);
        return place.File == start.File
            && position.CompareTo((start.Line, start.Column)) >= 0
            && position.CompareTo((end.Line, end.Column)) < 0;
    }
}
