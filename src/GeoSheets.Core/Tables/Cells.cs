using GeoSheets.Units;

namespace GeoSheets.Tables;

/// <summary>One column of a file. A reader supplies it, and every table cut from that file shares it.</summary>
internal abstract record Cells(string File, string Name, string Heading)
{
    /// <summary>The unit as the file or the sheet spells it; null when neither gives one.</summary>
    public string? UnitText { get; init; }

    /// <summary>True where the file says that digits are a code, such as sample 007.</summary>
    public bool IsText { get; init; }

    /// <summary>True for a column that holds the &lt; and &gt; signs of its neighbour.</summary>
    public bool HoldsSigns { get; init; }

    public Visibility Visibility { get; init; }

    /// <summary>A doubt that whoever reads the column has dealt with.</summary>
    public Doubt Waived { get; init; }

    /// <summary>Numbers are read when first needed, so that doubt about a column that nobody uses stops nobody.</summary>
    /// <exception cref="CalculationException">They can be read in two ways, or their unit is not known.</exception>
    public abstract Unit Unit { get; }

    /// <inheritdoc cref="Unit"/>
    public abstract CellValue Value(int row);

    public abstract string Text(int row);

    public abstract bool IsMissing(int row);

    /// <summary>A doubt about the cell itself, whether it is read as a number, a text or a date.</summary>
    public virtual Doubt MarkOf(int row) => Doubt.None;

    /// <summary>Null when the cell is no date.</summary>
    public abstract DateTime? Date(int row);

    public abstract int LineOf(int row);

    /// <summary>Such as "line 12, column 3" or "cell Log!C12".</summary>
    public abstract Phrase PlaceOf(int row);

    /// <exception cref="CalculationException">The file gives another unit.</exception>
    public abstract Cells In(string unit);

    /// <summary>Called when the sheet learns that the column exists.</summary>
    public virtual void Reveal()
    {
    }

    public Phrase Origin(int row) => $"{File}, {PlaceOf(row)} ({Name})";
}

/// <summary>A column that a worksheet hides is read only by its name, and never listed.</summary>
internal enum Visibility
{
    Shown,

    /// <summary>The sheet has not said whether it counts, so a method that looks for it must ask.</summary>
    Hidden,
    Skipped,
}

/// <summary>
/// In SI, and NaN where the cell holds no number. <paramref name="Sign"/> is &lt; or &gt; for a bound, and otherwise
/// 0.
/// </summary>
internal readonly record struct CellValue(double Si, char Sign = '\0', Doubt Doubt = Doubt.None)
{
    public bool IsPlain => Sign == 0 && !double.IsNaN(Si);

    public bool IsBound => Sign != 0 && !double.IsNaN(Si);
}
