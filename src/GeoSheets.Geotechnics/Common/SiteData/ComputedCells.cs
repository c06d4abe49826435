using GeoSheets.Tables;
using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets.Geotechnics;

/// <summary>A column of results, each of which traces to the line of the file that it was computed from.</summary>
internal sealed record ComputedCells : Cells
{
    private readonly int[] lines;
    private readonly double[] si;
    private readonly string[]? words;

    /// <summary>Numbers in SI, with NaN for a missing one.</summary>
    public ComputedCells(string file, int[] lines, string name, Unit unit, double[] si)
        : base(file, name, name) => (this.lines, this.si, Unit, UnitText) = (lines, si, unit, unit.Text);

    public ComputedCells(string file, int[] lines, string name, string[] words)
        : this(file, lines, name, Unit.None, Array.ConvertAll(words, _ => double.NaN)) => (this.words, IsText) = (words, true);

    public override Unit Unit { get; }

    public override CellValue Value(int row) => new(si[row]);

    public override string Text(int row) => words?[row] ?? (IsMissing(row) ? "" : NumberText.Exact(Unit.FromSi(si[row])));

    public override bool IsMissing(int row) => words is null && double.IsNaN(si[row]);

    public override DateTime? Date(int row) => null;

    public override int LineOf(int row) => lines[row];

    public override Phrase PlaceOf(int row) => $"computed from line {lines[row]}";

    public override Cells In(string unit) => throw new CalculationException($"The column '{Name}' is computed, and has its unit already.");
}

/// <summary>Gathers the columns of a profile, one result for each of some rows of a file.</summary>
internal sealed class ComputedTable<T>(string file, IReadOnlyList<T> rows, Func<T, int> lineOf)
{
    private readonly int[] lines = [.. rows.Select(lineOf)];
    private readonly List<Cells> columns = [];

    /// <summary>The column takes the unit of its first value, unless one is given.</summary>
    public ComputedTable<T> With(string name, Func<T, Quantity?> value, string? unit = null)
    {
        var values = rows.Select(value).ToArray();
        var shown = unit is not null ? UnitParser.Parse(unit) : Array.Find(values, cell => cell.HasValue)?.DisplayUnit ?? Unit.None;
        columns.Add(new ComputedCells(file, lines, name, shown, Array.ConvertAll(values, cell => cell?.Si ?? double.NaN)));
        return this;
    }

    public ComputedTable<T> WithWords(string name, Func<T, string> words)
    {
        columns.Add(new ComputedCells(file, lines, name, [.. rows.Select(words)]));
        return this;
    }

    public Table Build() => new(file, columns, lines.Length);
}
