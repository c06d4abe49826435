using GeoSheets.Data;
using GeoSheets.Data.Values;
using GeoSheets.Files;
using GeoSheets.Wording;

namespace GeoSheets.Cli.Batches;

/// <summary>One row of a batch's table. <paramref name="Fault"/> is set when a cell cannot even be made an override.</summary>
internal sealed record Case(string Name, int Line, IReadOnlyList<string> Settings, Diagnostic? Fault);

/// <summary>
/// A table whose columns are a sheet's inputs, or are carried along. A fault of a column stops the batch; a fault of a
/// cell stops only its case.
/// </summary>
internal sealed class CaseTable
{
    public const int MaxCases = 100_000;

    private readonly Table table;
    private readonly GridCells? names;
    private readonly List<OtherColumn> carried = [];
    private readonly List<(NamedDatum Input, GridCells Cells, Numbers? Numbers, string Unit)> columns = [];

    /// <summary><paramref name="toCarry"/> names the columns of which the user says that they set nothing.</summary>
    public CaseTable(
        string path, TableOptions options, IReadOnlyList<NamedDatum> inputs, Calculation sheet, IReadOnlyList<string> toCarry)
    {
        table = Readers.TableOf(new FileDoor(Environment.CurrentDirectory).ReadData(path), options);
        if (table.Count == 0) throw new UsageException(Codes.DamagedData, $"'{path}' has headings but no case.", "Add a row for each case.");
        if (table.Count > MaxCases) throw new UsageException(Codes.Limit, $"'{path}' has more than {MaxCases} cases, which is the limit.", "Split it.");
        var others = new List<GridCells>();
        foreach (var cells in table.Columns.Cast<GridCells>())
        {
            var isName = cells.Name.Equals("name", StringComparison.OrdinalIgnoreCase) && names is null;
            if (isName) names = cells;
            if (InputFor(cells, inputs, sheet) is { } input) Add(input, cells);
            else if (!isName) others.Add(cells);
        }

        carried.AddRange(others.Select(cells => new OtherColumn(cells, table.Count)));
        if (toCarry.FirstOrDefault(name => !carried.Exists(column => column.IsNamed(name))) is { } unknown)
        {
            var known = carried.Count > 0 ? Table.Listed(carried.Select(column => column.Title)) : "none";
            throw new UsageException(Codes.UnknownColumn, $"'{path}' has no column '{unknown}' to carry.",
                $"The columns that are no inputs of the sheet: {known}.");
        }

        var unset = inputs.ExceptBy(Inputs, input => input.Name).ToList();
        var unexplained = carried.FindAll(column => !toCarry.Any(column.IsNamed));
        foreach (var column in unexplained)
        {
            if (column.Objection(sheet, inputs, unset) is var (problem, hint))
            {
                throw new UsageException(Codes.UnknownColumn, $"{table.File}, column {column.Number}: {problem}", hint);
            }
        }

        if (columns.Count == 0) throw new UsageException(Codes.UnknownColumn, $"No column of '{path}' is an input of the sheet.", InputsHint(inputs));
        foreach (var column in unexplained) column.Remark(inputs);
    }

    public IReadOnlyList<string> Inputs => columns.ConvertAll(column => column.Input.Name);

    public int Count => table.Count;

    public List<(string Heading, string Text)> Carried(int row) => carried.ConvertAll(column => (column.Title, column.Text(row)));

    public Case At(int row, bool keepsOwnValues)
    {
        var name = names?.Text(row) is { Length: > 0 } given ? given : $"Case {row + 1}";
        var (settings, fault) = (new List<string>(), default(Diagnostic));
        foreach (var (input, cells, numbers, unit) in columns)
        {
            if (numbers is null ? cells.Cell(row).IsEmpty : cells.IsMissing(row))
            {
                if (!keepsOwnValues)
                {
                    fault ??= Fault(cells, row, $"The cell for '{input.Name}' is empty.", "Fill it in, or add --keep-empty to use the sheet's own value.");
                }
            }
            else if (numbers is null)
            {
                settings.Add(input.Value is FlagDatum ? $"{input.Name}={Flag(cells.Text(row))}" : $"{input.Name}=\"{cells.Text(row)}\"");
            }
            else if (double.IsNaN(numbers.Si[row]) || numbers.Signs.ContainsKey(row) || OwnUnit(cells, row) is not { } own)
            {
                fault ??= Fault(cells, row, $"'{input.Name}' needs a number, not '{Spelling.Shorten(cells.Text(row))}'.", "");
            }
            else
            {
                settings.Add($"{input.Name}={NumberText.Exact(numbers.Si[row])} {(own.Length > 0 ? own : unit)}".TrimEnd());
            }
        }

        return new Case(name, table.LineOf(row), settings, fault);
    }

    /// <summary>Null when what follows the number is no word, as in 3-7.</summary>
    public static string? OwnUnit(GridCells cells, int row) =>
        cells.Cell(row)[CellNumber.Of(cells.Cell(row)).Rest..].Trim().ToString() is var rest
        && (rest.Length == 0 || char.IsLetter(rest[0]) || rest is ['%' or '°', ..] or ['.', >= 'A', ..]) ? rest : null;

    private static string Flag(string text) =>
        text.ToLowerInvariant() switch { "1" or "yes" or "vero" or "sì" or "si" => "true", "0" or "no" or "falso" => "false", _ => text };

    private static string InputsHint(IReadOnlyList<NamedDatum> inputs) =>
        inputs.Count > 0 ? $"The sheet's inputs are {Table.Listed(inputs.Select(input => input.Name))}." : "The sheet has no input.";

    private Diagnostic Fault(GridCells cells, int row, string message, string hint) =>
        new(Severity.Error, Codes.Override, new Place(Path.GetFileName(table.File), cells.LineOf(row), cells.Index + 1), message, hint, "");

    /// <summary>Letter case is forgiven, but not where the sheet has both d and D.</summary>
    private static NamedDatum? InputFor(GridCells cells, IReadOnlyList<NamedDatum> inputs, Calculation sheet)
    {
        if (inputs.FirstOrDefault(input => input.Name == cells.Name) is { } exact) return exact;
        var matches = inputs.Where(input => input.Name.Equals(cells.Name, StringComparison.OrdinalIgnoreCase)).ToList();
        return matches is [var only] && !sheet.Values.Any(value => value.Name == cells.Name) ? only : null;
    }

    private void Add(NamedDatum input, GridCells cells)
    {
        if (columns.Exists(column => column.Input.Name == input.Name))
        {
            throw new UsageException(Codes.AmbiguousData, $"'{table.File}' has two columns for '{input.Name}'.", "Remove one of them.");
        }

        if (input.Value is not NumberDatum own)
        {
            columns.Add((input, cells, null, ""));
            return;
        }

        var unit = cells.UnitText is null ? null : Heading.TryUnitOf(cells.UnitText);
        var hint = $"Head the column \"{input.Name}{(own.Unit.Text.Length > 0 ? $" ({own.Unit.Text})" : "")}\".";
        var place = $"{table.File}, column {cells.Index + 1}";
        if (cells.UnitText is not null && unit?.Dimension != own.Unit.Dimension)
        {
            throw new UsageException(Codes.UnitMismatch, $"{place}: '{input.Name}' cannot be in '{cells.UnitText}'.", hint);
        }

        // 35 for an input of 35 % is as doubtful as 10 for one of 10 m.
        var bare = Enumerable.Range(0, table.Count).Where(row => CellNumber.Of(cells.Cell(row)).Exists).Select(row => OwnUnit(cells, row) == "").ToList();
        if (unit is null && own.Unit.Text.Length > 0 && bare.Count > 0 && (own.Unit.Dimension.IsNone ? bare.Contains(true) : !bare.Contains(false)))
        {
            throw new UsageException(Codes.UnitMismatch, $"{place}: '{input.Name}' has no unit.", hint);
        }

        columns.Add((input, cells, new ColumnNumbers(cells, ignoresUnits: true).Read(), unit?.Text ?? ""));
    }
}
