using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Batches;

/// <summary>The reports of a batch have the name of their case after the sheet's title, so that forty printed sections can be told apart.</summary>
internal static class CaseTitle
{
    private const int LongestName = 100;

    public static Calculation Named(Calculation calculation, string name) =>
        Titled(calculation, Start(calculation) + Spelling.Shorten(Spelling.Squeezed(name), LongestName));

    /// <summary>A fresh run under the name of the case that a stored report was made for, if it was.</summary>
    public static Calculation Like(Calculation calculation, ReportArchive stored) =>
        ReportArchive.Text(stored.Front, "title") is var title && title.StartsWith(Start(calculation), StringComparison.Ordinal)
            ? Titled(calculation, title)
            : calculation;

    /// <summary>What the name of a stored report's case can be; nothing if the whole title is the sheet's own.</summary>
    public static IEnumerable<string> NamesIn(ReportArchive stored)
    {
        var title = ReportArchive.Text(stored.Front, "title");
        var source = stored.Files.FirstOrDefault(file => file.Role == "sheet")?.Content ?? [];
        if (source.AsSpan().IndexOf(System.Text.Encoding.UTF8.GetBytes(title)) >= 0) return [];
        var parts = title.Split(": ");
        return Enumerable.Range(1, parts.Length - 1).Select(start => string.Join(": ", parts[start..]));
    }

    private static string Start(Calculation calculation) => SummaryLayout.TitleOf(calculation) + ": ";

    private static Calculation Titled(Calculation calculation, string title) => calculation with { Front = calculation.Front with { Title = title } };
}
