using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Audit;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Commands;

/// <summary>Joins the signatures, which know only bytes, to what a report says.</summary>
internal static class Vouching
{
    /// <exception cref="SigningException">The page does not say what the stored results do.</exception>
    public static Standing StandingOf(SignedReport report)
    {
        ReportArchive archive;
        try
        {
            archive = ReportArchive.Read(report.Page.Span);
            Reports.Reviews.Review.Of(archive);
        }
        catch (InvalidDataException problem)
        {
            throw new SigningException($"The file {problem.Message}.");
        }

        try
        {
            var audit = PageAudit.Of(report.Page.Span, archive);
            audit.RequireChecksum();
            return new Standing(audit.Verdict.Status.ToString().ToLowerInvariant(), audit.Verdict.OpenWarnings,
                audit.Release.IsFirst);
        }
        catch (InvalidDataException problem)
        {
            var hint = Release.Find(archive.Engine) is null
                ? "Use the version that made it, or a later one."
                : "Change the sheet, never the report, and render it again.";
            throw new SigningException($"The page cannot be vouched for: {problem.Message}.", hint);
        }
    }
}
