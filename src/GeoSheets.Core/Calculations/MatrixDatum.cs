namespace GeoSheets.Calculations;

/// <summary>A matrix, with its cells row by row.</summary>
internal sealed record MatrixDatum(int Columns, IReadOnlyList<NumberDatum> Cells) : Datum
{
    public int Rows => Cells.Count / Columns;

    /// <summary>Whether it has few enough rows and columns to stand in a formula.</summary>
    public bool IsSmall => Rows <= 12 && Columns <= 6;

    public NumberDatum this[int row, int column] => Cells[row * Columns + column];

    public IEnumerable<NumberDatum[]> ByRow() => Cells.Chunk(Columns);

    /// <summary>The same matrix, with the digits of each cell that was typed where the source has it.</summary>
    public MatrixDatum AsTyped(IEnumerable<Datum?> source)
    {
        var typed = source.ToList();
        if (typed.Count != Cells.Count) return this;
        NumberDatum Cell(NumberDatum cell, Datum? other) =>
            other is NumberDatum { Typed: not null } same && same.Si == cell.Si && same.Unit == cell.Unit ? same : cell;
        return this with { Cells = [.. Cells.Zip(typed, Cell)] };
    }
}
