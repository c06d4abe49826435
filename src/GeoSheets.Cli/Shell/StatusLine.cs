using GeoSheets.Reports;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Shell;

internal static class StatusLine
{
    /// <summary>The name, the status as in the JSON, the check that governs, and the warnings that are open.</summary>
    public static string Of(CaseSummary one)
    {
        var utilisation = one.Governing?.Utilisation is { } ratio ? $", utilisation {Words.Utilisation(ratio)}" : "";
        var governing = one.Governing is { } check ? $" ({check.Name}{utilisation})" : "";
        return TextReport.Printable(
            $"{one.Name}: {one.StatusWord}{governing}{WithWarnings(one.OpenWarnings)}".ReplaceLineEndings(" "));
    }

    public static string WithWarnings(int open) =>
        open > 0 ? $", with {Words.OpenWarnings(open).In(Wording.Language.English)}" : "";
}
