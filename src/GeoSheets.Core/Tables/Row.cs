using GeoSheets.Calculations;
using GeoSheets.Tracing;

namespace GeoSheets;

/// <summary>A row of a <see cref="Table"/>. Its cells are found by the names of their columns.</summary>
public sealed class Row : IShowable
{
    private readonly Table table;
    private readonly int index;

    internal Row(Table table, int index) => (this.table, this.index) = (table, index);

    /// <summary>Its line in the file, or its row in the worksheet.</summary>
    public int Line => table.LineOf(index);

    /// <summary>The value in a column.</summary>
    public Quantity this[string name] => table[name][index];

    /// <summary>Whether the table has the column, and this row a plain number in it.</summary>
    /// <param name="name">The column.</param>
    public bool Has(string name) => table.HasNamed(name) && table[name].Has(index);

    /// <summary>Whether a cell is empty or void.</summary>
    /// <param name="name">The column.</param>
    public bool IsMissing(string name) => table[name].IsMissing(index);

    /// <summary>A cell as it was typed; empty if it is missing.</summary>
    /// <param name="name">The column.</param>
    public string Text(string name) => table[name].Text(index);

    /// <summary>"&lt;" or "&gt;" where the number is only a bound; otherwise empty.</summary>
    /// <param name="name">The column.</param>
    public string Flag(string name) => table[name].Flag(index);

    /// <summary>The number in a cell whatever its flag: 0.1 for &lt;0.1.</summary>
    /// <param name="name">The column.</param>
    public Quantity Bound(string name) => table[name].Bound(index);

    /// <summary>A cell as a date.</summary>
    /// <param name="name">The column.</param>
    public DateTime Date(string name) => table[name].Date(index);

    Datum IShowable.ToDatum() => table.DatumOfRow(index, isInFull: false);

    Datum IShowable.InFull() => table.DatumOfRow(index, isInFull: true);
}
