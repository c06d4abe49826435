using GeoSheets.Data.Values;

namespace GeoSheets.Data.Layout;

/// <summary>
/// The rows among a table's data that are none, and what the report says of them. A summary that its formulas or its numbers
/// prove needs only a note. Nothing is quoted, because the sheet has not read these rows.
/// </summary>
internal sealed class LeftOutRows(string file, Grid grid, TableOptions options)
{
    public List<int> Commented { get; } = [];
    public List<int> Summaries { get; } = [];

    /// <summary>The summaries without a label, which may add up by chance.</summary>
    public List<int> Unlabelled { get; } = [];

    public static Phrase Place(string file, List<int> lines) => lines is [var only]
        ? (Phrase)$"{file}, line {only}"
        : (Phrase)$"{file}, {lines.Count} lines ({Table.Listed(lines.Order().Select(line => $"{line}"))})";

    public void Report(List<int> data)
    {
        if (Commented.Count > 0)
        {
            DataNotes.Warn($"{Lines(Commented)}: a row that starts with # is left out.", "If it is data, remove the #.");
        }

        var doubtful = Summaries.FindAll(row => options.AreFlags || Unlabelled.Contains(row) || !IsProven(row, data));
        if (Summaries.Count > doubtful.Count)
        {
            DataNotes.Note($"{Lines(Summaries.Except(doubtful))}: a summary of the other rows is left out.");
        }

        if (doubtful.Count > 0)
        {
            DataNotes.Warn($"{Lines(doubtful)}: a row is taken for a summary of the others, and is left out.",
                "If it is data, give it a name of its own, and numbers instead of formulas.");
        }
    }

    private Phrase Lines(IEnumerable<int> rows) => Place(file, [.. rows.Select(grid.LineOf)]);

    /// <summary>
    /// A closing row is taken by its label alone. It has yet to fit all the data, or that since the last summary.
    /// </summary>
    private bool IsProven(int row, List<int> data)
    {
        if (data.Count == 0 || row < data[^1] || grid.Looks.SummaryLines.Contains(grid.LineOf(row))) return true;
        var previous = Summaries.Where(other => other < data[^1]).DefaultIfEmpty(-1).Max();
        return SummaryRows.Fits(grid, row, data) || SummaryRows.Fits(grid, row, data.FindAll(other => other > previous));
    }
}
