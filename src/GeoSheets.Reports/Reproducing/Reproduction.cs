using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Audit;
using GeoSheets.Reports.Html;

namespace GeoSheets.Reports.Reproducing;

/// <summary>A stored report beside a fresh run of its source.</summary>
internal sealed class Reproduction
{
    /// <summary>
    /// <paramref name="page"/> is the report without its signatures, and <paramref name="review"/> what it carries.
    /// </summary>
    public Reproduction(ReadOnlySpan<byte> page, ReportArchive stored, Calculation fresh, Reviews.Review? review = null)
    {
        var freshPage = HtmlReport.WriteUtf8(fresh, review);
        IsIdentical = page.SequenceEqual(freshPage);
        IsOfThisVersion = stored.Engine == Calculation.EngineVersion;
        if (IsIdentical) return;

        var roundOff = new RoundOff(fresh);
        Differences.AddRange(new ResultComparison(stored, ReportArchive.Of(fresh), roundOff).Differences().Select(DiffReport.Line));
        try
        {
            PageAudit.Of(page, stored);
        }
        catch (InvalidDataException problem)
        {
            Differences.Add($"  The page cannot be vouched for: {problem.Message}.");
        }

        // Another version words its page differently.
        if (IsOfThisVersion && new PrintedText(page).FirstDifference(new PrintedText(freshPage), roundOff) is var (was, now))
        {
            Differences.Add(DiffReport.Line(new Change("The page's text first differs at", $"'{was}'", $"'{now}'")));
        }
    }

    public bool IsIdentical { get; }

    public bool IsOfThisVersion { get; }

    /// <summary>A line for each, with the report's side first. The report is reproduced if there is none.</summary>
    public List<string> Differences { get; } = [];
}
