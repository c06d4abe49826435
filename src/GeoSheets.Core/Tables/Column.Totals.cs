using GeoSheets.Tables;
using GeoSheets.Wording;

namespace GeoSheets;

public sealed partial class Column
{
    /// <summary>The sum of the values that are there.</summary>
    public Quantity Sum()
    {
        Measured(0).RefuseOffset();
        return Measured(Total().Sum);
    }

    /// <summary>The mean of the values that are there.</summary>
    public Quantity Average()
    {
        var (sum, count) = Total();
        return Measured(sum / count);
    }

    /// <summary>The least of the values that are there.</summary>
    public Quantity Min() => Extreme(-1);

    /// <summary>The greatest of the values that are there.</summary>
    public Quantity Max() => Extreme(1);

    /// <summary>For a statistic: without the missing values, and refused if there are bounds or words.</summary>
    internal Column WithoutMissing()
    {
        var (kept, others) = Sorted(rows.Settled);
        return others is [var first, ..] ? throw Doubts.Unknown(cells, first) : new Column(cells, rows.With(kept));
    }

    /// <summary>For a sheet that asks to leave out the other rows. A bound is a result, so that takes more than asking.</summary>
    /// <param name="mayDrop">Whether a bound is known not to matter.</param>
    internal int[] RowsWithNumbers(Func<CellValue, bool>? mayDrop = null)
    {
        var (kept, others) = Sorted(rows.All);
        var words = new List<int>();
        foreach (var row in others)
        {
            var value = LimitOf(row);
            if (!value.IsBound && !TableView.IsUndecided(cells, row)) words.Add(row);
            else if (!value.IsBound || mayDrop?.Invoke(value) != true) throw Doubts.Unknown(cells, row);
        }

        if (words is [var first, ..])
        {
            var text = Spelling.Shorten(cells.Text(first));
            DataNotes.Warn(
                $"{cells.Origin(first)}: '{text}' is no plain number and was passed over ({words.Count} of {rows.All.Length} cells).",
                $"If it means that there is no value, add missing: \"{text}\" where the file is read.");
        }

        return kept;
    }

    /// <summary>The rows with a plain number, and those with a bound or words. The report says how many are missing.</summary>
    private (int[] Kept, List<int> Others) Sorted(int[] all)
    {
        var (kept, others) = (new List<int>(all.Length), new List<int>());
        foreach (var row in all)
        {
            if (cells.Value(row).IsPlain) kept.Add(row);
            else if (!cells.IsMissing(row)) others.Add(row);
        }

        if (all.Length - kept.Count - others.Count is > 0 and var missing)
        {
            Method.Assume($"{cells.File}, column {Name}: {missing} missing of {all.Length} values, passed over.");
        }

        return (kept.Count == all.Length ? all : [.. kept], others);
    }

    /// <summary>A refusal lies above every count, though it gives no limit.</summary>
    private CellValue LimitOf(int row)
    {
        var text = cells.Text(row);
        var isRefusal = text.StartsWith("refus", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("rifiut", StringComparison.OrdinalIgnoreCase);
        return isRefusal ? new CellValue(double.PositiveInfinity, '>') : cells.Value(row);
    }

    private (double Sum, int Count) Total()
    {
        var (kept, others) = Usable();
        if (others is [var first, ..]) throw Doubts.Unknown(cells, first);

        var sum = 0.0;
        foreach (var row in kept) sum += Heeded(row).Si;
        var (from, to) = (cells.LineOf(kept[0]), cells.LineOf(kept[^1]));
        DataNotes.Cite(WithGaps($"{cells.File}, lines {from} to {to} ({Name}), {kept.Length} values", kept));
        return (sum, kept.Length);
    }

    /// <summary>
    /// A doubtful cell that is not the extreme leaves it as it is, whether it counts or not. So does a bound beyond
    /// it.
    /// </summary>
    private Quantity Extreme(int direction)
    {
        var (kept, others) = Usable();
        var extreme = kept.MaxBy(row => direction * cells.Value(row).Si);
        var si = Heeded(extreme).Si;
        foreach (var row in others)
        {
            var bound = LimitOf(row);
            var pointsAway = bound.Sign == (direction > 0 ? '<' : '>');
            if (!(pointsAway && direction * bound.Si <= direction * si)) throw Doubts.Unknown(cells, row);
        }

        DataNotes.Cite(WithGaps(cells.Origin(extreme), kept));
        return Measured(si);
    }

    private Phrase WithGaps(Phrase origin, int[] kept) =>
        kept.Length == Count ? origin : (Phrase)$"{origin}; {Count - kept.Length} of {Count} missing or no number";

    /// <summary>A column without any value has no sum either: it is not 0.</summary>
    private (int[] Kept, List<int> Others) Usable()
    {
        var (kept, others) = Sorted(rows.Settled);
        if (kept.Length > 0) return (kept, others);
        throw others is [var first, ..]
            ? NoNumber(first)
            : new CalculationException(Codes.NoValue, $"{cells.File}, column {Name}: none of the {Count} rows has a value.",
                "Check the filter or the range that made it.");
    }
}
