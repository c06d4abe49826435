using GeoSheets.Data.Values;

namespace GeoSheets.Data.Layout;

/// <summary>
/// Applies what the sheet says about the parts of a worksheet that are hidden or struck out, and has the report say it too.
/// What the sheet leaves open stays in the table, which refuses to give a result from it.
/// </summary>
internal sealed class MarkedRows(string file, Grid grid, TableOptions options)
{
    private readonly WorksheetLooks looks = grid.Looks;

    /// <summary>The rows of data that remain, and which of them are undecided.</summary>
    public (int[] Rows, Dictionary<int, Doubt> Undecided) Sort(List<int> rows)
    {
        if (grid.Worksheet is null) return ([.. rows], []);
        if (looks.StrikesOnCondition && options.Struck != Choice.Keep)
        {
            DataNotes.Warn(
                $"{file}: the worksheet has a rule that strikes cells out on a condition. Those cells are read like the others.",
                "Leave the same rows out with Where, or remove the rule.");
        }

        Report(Doubt.Hidden, rows, looks.HiddenLines);
        Report(Doubt.Struck, rows, looks.StruckLines);
        var kept = rows.FindAll(row => MarkOf(row, Choice.Skip) == Doubt.None);
        var undecided = kept.Index().Select(row => (row.Index, Doubt: MarkOf(row.Item, Choice.Unsaid)))
            .Where(row => row.Doubt != Doubt.None).ToDictionary();
        return ([.. kept], undecided);
    }

    public Visibility VisibilityOf(int column) => !looks.HiddenColumns.Contains(column) ? Visibility.Shown : options.Hidden switch
    {
        Choice.Keep => Visibility.Shown,
        Choice.Skip => Visibility.Skipped,
        _ => Visibility.Hidden,
    };

    /// <summary>
    /// A name merged down several rows holds for each. A number does not, because a sum would then count it again.
    /// </summary>
    public Dictionary<int, int>? MergedNames(int column, List<int> rows)
    {
        if (!looks.Merges.Exists(merge => merge.Column == column && merge.Last > merge.First)) return null;
        var lastOf = looks.Merges.Where(merge => merge.Column == column).ToLookup(merge => merge.First, merge => merge.Last);
        var (merged, name, last) = (new Dictionary<int, int>(), 0, 0);
        foreach (var row in rows)
        {
            if (grid.LineOf(row) <= last) merged[row] = name;
            else if (!CellNumber.Of(grid.Cell(row, column)).Exists) (name, last) = (row, lastOf[grid.LineOf(row)].FirstOrDefault());
        }

        return merged;
    }

    /// <summary>The names of hidden columns are not the report's to tell.</summary>
    public void Report(List<GridCells> columns)
    {
        var count = columns.Count(column => looks.HiddenColumns.Contains(column.Index));
        if (count > 0 && options.Hidden == Choice.Keep) DataNotes.Note($"{file}: hidden columns ({count}) count like the others.");
        if (count > 0 && options.Hidden == Choice.Skip)
        {
            DataNotes.Note($"{file}: hidden columns ({count}) are left out, unless the sheet names them.");
        }
    }

    /// <summary>A batch runs every row and sets every column, so it can leave nothing open.</summary>
    public void RequireDecided(Body body, Dictionary<int, Doubt> undecided, List<GridCells> columns)
    {
        foreach (var (row, doubt) in undecided)
        {
            throw Doubts.Undecided(doubt, $"{file}, line {grid.LineOf(body.Rows[row])}", asFlags: true);
        }

        foreach (var column in columns.Where(column => column.Visibility != Visibility.Skipped))
        {
            if (column.Visibility == Visibility.Hidden)
            {
                throw Doubts.Undecided(Doubt.Hidden, $"{file}, column {column.Name}", asFlags: true);
            }

            for (var row = 0; row < body.Rows.Length && looks.Marks.Count > 0; row++)
            {
                if (column.MarkOf(row) is not Doubt.None and var doubt) Doubts.Raise(doubt, column, row, asFlags: true);
            }
        }
    }

    private Doubt MarkOf(int row, Choice choice) =>
        options.Hidden == choice && looks.HiddenLines.Contains(grid.LineOf(row)) ? Doubt.Hidden
        : options.Struck == choice && looks.StruckLines.Contains(grid.LineOf(row)) ? Doubt.Struck
        : Doubt.None;

    private void Report(Doubt doubt, List<int> rows, HashSet<int> marked)
    {
        var choice = options.ChoiceFor(doubt);
        if (choice == Choice.Unsaid) return;
        var withCells = looks.Marks.Where(mark => mark.Value.Doubt == doubt).Select(mark => mark.Key.Line).ToHashSet();
        var lines = rows.Select(grid.LineOf).Where(line => marked.Contains(line) || withCells.Contains(line)).ToList();
        if (lines.Count == 0) return;

        var place = LeftOutRows.Place(file, lines);
        DataNotes.Note((doubt, choice) switch
        {
            (Doubt.Hidden, Choice.Keep) => (Phrase)$"{place}: what is hidden in the workbook counts.",
            (Doubt.Hidden, _) => (Phrase)$"{place}: what is hidden in the workbook is left out.",
            (_, Choice.Keep) => (Phrase)$"{place}: what is struck out in the workbook counts.",
            _ => (Phrase)$"{place}: what is struck out in the workbook is left out.",
        });
    }
}
