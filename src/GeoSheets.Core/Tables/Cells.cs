using GeoSheets.Units;

namespace GeoSheets.Tables;

/// <summary>One column of a file. A reader supplies it, and every table cut from that file shares it.</summary>
internal abstract record Cells(string File, string Name, string Heading)
{
    /// <summary>The unit as the file or the sheet spells it; null when neither gives one.</summary>
    public string? UnitText { get; init; }

    /// <summary>True where the file says that digits are a code, such as sample 007.</summary>
    public bool IsText { get; init; }

    /// <summary>The neighbouring column that holds this one's &lt; and &gt; signs.</summary>
    public Cells? SignsBeside { get; init; }

    /// <summary>The cells as numbers. They are read when first needed, so that doubt about a column that nobody uses stops nobody.</summary>
    /// <exception cref="CalculationException">They can be read in two ways, or their unit is not known.</exception>
    public abstract Numbers Numbers { get; }

    public abstract string Text(int row);

    public abstract bool IsMissing(int row);

    /// <summary>Null when the cell is no date.</summary>
    public abstract DateTime? Date(int row);

    public abstract int LineOf(int row);

    /// <summary>Such as "line 12, column 3" or "cell Log!C12".</summary>
    public abstract Phrase PlaceOf(int row);

    /// <exception cref="CalculationException">The file gives another unit.</exception>
    public abstract Cells In(string unit);

    public Phrase Origin(int row) => $"{File}, {PlaceOf(row)} ({Name})";
}

/// <summary>In SI, with NaN where a cell holds no number. <paramref name="Signs"/> has the rows whose number is only a bound.</summary>
internal sealed record Numbers(double[] Si, Unit Unit, IReadOnlyDictionary<int, char> Signs);

/// <summary>What the running sheet's report says about its data.</summary>
internal static class DataNotes
{
    public static void Warn(Phrase message, Phrase hint = default) => Tracing.Recorder.Ambient?.Warn(Codes.DoubtfulData, message, hint);

    public static void Cite(Phrase origin) => Tracing.Recorder.Current?.Cite(origin);
}
