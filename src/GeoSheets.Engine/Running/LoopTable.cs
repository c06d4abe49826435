using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

/// <summary>
/// The values that a loop's variables take, pass by pass, while there are few enough to print. Each assignment has a column,
/// so that a row reads from left to right as the pass ran. It is locked because another thread reports a run that never ends.
/// </summary>
internal sealed class LoopTable(int loop, SheetTrace trace)
{
    private const int MaxPasses = 60;

    private static readonly TextDatum Blank = new("");

    private readonly SortedDictionary<int, Column> bySite = [];
    private int passes;

    public int Loop => loop;

    /// <summary>
    /// True until the end of the first pass that has a formula, which is the one that is worked with its numbers.
    /// </summary>
    public bool IsWorking { get; private set; }

    /// <summary>The number of that pass, from 1.</summary>
    public int WorkedPass { get; private set; }

    /// <summary>False once the table has been given up.</summary>
    public bool StartPass()
    {
        IsWorking = WorkedPass == 0 && !trace.Recorder.IsSample;
        return ++passes <= MaxPasses;
    }

    public void Add(int index, object? value)
    {
        var site = trace.Sites[index];
        if (site.Loop != loop || passes == 0 || (site.Kind == StepKind.Outcome && !trace.IsAssigned(site.Variable))) return;
        var cell = Snapshot.Brief(value);
        if (cell is NoDatum or ListDatum or MatrixDatum { IsSmall: false }) return;
        if (IsWorking && site.Template is not null && trace.RecordInPass(site, cell)) WorkedPass = passes;
        lock (trace.Recorder.Gate)
        {
            if (!bySite.TryGetValue(index, out var column)) bySite[index] = column = new Column(site.Name, []);
            column.Cells[passes - 1] = cell;
        }
    }

    public ListDatum? ToList()
    {
        var count = passes;
        if (count > MaxPasses) return null;
        var columns = new List<Column>();
        foreach (var column in bySite.Values) Place(column, columns);
        var rows = Enumerable.Range(0, count)
            .Select(pass => columns.ConvertAll(column => new NamedDatum(column.Name, column.Cells.GetValueOrDefault(pass, Blank))));
        return new ListDatum([.. rows.Select(row => new RecordDatum("", row))], IsWhole: true);
    }

    /// <summary>The branches of an if share a variable's column, where that changes the order of no row.</summary>
    private static void Place(Column next, List<Column> columns)
    {
        var same = columns.FindLastIndex(column => column.Name == next.Name);
        if (same < 0 || columns[same].Meets(next))
        {
            columns.Add(next);
            return;
        }

        var (earlier, between) = (columns[same], columns[(same + 1)..]);
        var both = earlier with { Cells = earlier.Cells.Concat(next.Cells).ToDictionary() };
        if (!between.Exists(next.Meets))
        {
            columns[same] = both;
        }
        else if (!between.Exists(earlier.Meets))
        {
            columns.RemoveAt(same);
            columns.Add(both);
        }
        else
        {
            columns.Add(next);
        }
    }

    private sealed record Column(string Name, Dictionary<int, Datum> Cells)
    {
        /// <summary>Whether some pass has a cell in both.</summary>
        public bool Meets(Column other) => Cells.Keys.Any(other.Cells.ContainsKey);
    }
}
