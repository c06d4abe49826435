using System.Globalization;
using GeoSheets.Data.Values;
using GeoSheets.Files;
using GeoSheets.Units;

namespace GeoSheets.Data.Gef;

/// <summary>GEF-CPT: a header of #KEY= lines up to #EOH, then a row of numbers for each scan.</summary>
internal sealed class GefReader(DataFile file, TableOptions options)
{
    /// <summary>By the quantity number that ends a #COLUMNINFO line, with a unit of the right kind.</summary>
    private static readonly Dictionary<int, (string Name, string Unit)> Known = new()
    {
        [1] = ("length", "m"),
        [2] = ("qc", "MPa"),
        [3] = ("fs", "MPa"),
        [4] = ("Rf", "%"),
        [5] = ("u1", "MPa"),
        [6] = ("u2", "MPa"),
        [7] = ("u3", "MPa"),
        [8] = ("tilt", "deg"),
        [11] = ("depth", "m"),
        [12] = ("time", "s"),
        [13] = ("qt", "MPa"),
    };

    private readonly string[] lines = file.Text().Split('\n');
    private readonly List<Entry> header = [];

    public Table Read()
    {
        var start = ReadHeader();
        if (All("REPORTCODE").Concat(All("PROCEDURECODE"))
            .FirstOrDefault(code => code.Parts[0].Contains("Report", StringComparison.OrdinalIgnoreCase)) is { } kind
                && !kind.Parts[0].Contains("CPT", StringComparison.OrdinalIgnoreCase))
        {
            throw Damaged(kind.Line, $"this is a {kind.Parts[0]}, not a CPT");
        }

        var columns = ReadColumns();
        var rows = ReadRows(start, columns).ToList();
        if (All("LASTSCAN").FirstOrDefault() is { } scans && Number(scans, 0) != rows.Count)
        {
            DataNotes.Warn(
                $"{file.Name}, line {scans.Line}: #LASTSCAN says {scans.Parts[0]} rows, but there are {rows.Count}. All of them are read.",
                "Check that the file holds one whole sounding.");
        }

        foreach (var (index, column) in columns.Index()) ClearRoundedVoids(rows, index, column.Name, column.Void);
        foreach (var (index, column) in columns.Index().Where(column => column.Item.Name is "length" or "depth")) MakeDownwards(rows, index, column.Name);

        var body = new Body(Grid.Of(rows.Select(row => (row.Line, (IReadOnlyList<string>)Array.ConvertAll(row.Values, TextOf))), ';'),
            [.. Enumerable.Range(0, rows.Count)], options);
        var cells = columns.Select(
            (column, i) => new GridCells(file.Name, column.Name, column.Heading, body, i) { UnitText = column.Unit })
                .ToList();
        var facts = Facts();
        return new Table(file.Name, WithPreExcavation(cells, facts), rows.Count, new FileSource([], facts: facts));
    }

    /// <summary>The readings in the hole are not of the soil, but its depths are as good as any.</summary>
    private static List<GridCells> WithPreExcavation(List<GridCells> columns, Dictionary<string, Quantity> facts)
    {
        static bool IsDepth(GridCells column) => column.Name is "length" or "depth";
        if (!facts.TryGetValue("preExcavation", out var depth) || depth.Si <= 0
            || columns.Find(IsDepth) is not { } lengths)
        {
            return columns;
        }

        var dug = lengths.Numbers.Si.Index().Where(length => length.Item < depth.Si - 1e-9)
            .Select(length => length.Index).ToHashSet();
        return columns.ConvertAll(column => IsDepth(column) ? column : column with { NotSoil = dug });
    }

    private static string TextOf(double value) => double.IsNaN(value) ? "" : Grid.StoredNumber + value.ToString("R", CultureInfo.InvariantCulture);

    private static double? Parse(string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;

    private IEnumerable<Entry> All(string key) => header.Where(entry => entry.Key == key);

    private double Number(Entry entry, int part) =>
        (part < entry.Parts.Length ? Parse(entry.Parts[part]) : null) ?? throw Damaged(entry.Line, $"#{entry.Key} needs a number as its value {part + 1}");

    private char Declared(string key) => All(key).FirstOrDefault()?.Value is [var sign, ..] ? sign : '\0';

    private int ReadHeader()
    {
        for (var i = 0; i < lines.Length; i++)
        {
            if (lines[i].Trim() is not { Length: > 0 } line) continue;
            if (line[0] != '#')
            {
                throw header.Count == 0 ? Damaged(i + 1, "this is not a GEF file, which starts with #GEFID") : Damaged(i + 1, "the header ends without #EOH");
            }

            var pair = line[1..].Split('=', 2, StringSplitOptions.TrimEntries);
            if (pair[0].Equals("EOH", StringComparison.OrdinalIgnoreCase)) return i + 1;
            header.Add(new Entry(i + 1, pair[0].ToUpperInvariant(), pair.ElementAtOrDefault(1) ?? ""));
        }

        throw Damaged(lines.Length, "the header ends without #EOH");
    }

    private List<(string Name, string Heading, string Unit, double? Void)> ReadColumns()
    {
        var infos = All("COLUMNINFO").OrderBy(info => Number(info, 0)).ToList();
        if (infos.Count == 0 || (All("COLUMN").FirstOrDefault() is { } count && Number(count, 0) != infos.Count))
        {
            throw Damaged(All("COLUMN").FirstOrDefault()?.Line ?? 1, "each column needs one #COLUMNINFO line");
        }

        var voids = All("COLUMNVOID").ToLookup(entry => Number(entry, 0), entry => (double?)Number(entry, 1));
        return [.. infos.Select((info, i) =>
        {
            if (Number(info, 0) != i + 1 || info.Parts.Length < 3) throw Damaged(info.Line, "each column needs one #COLUMNINFO line");
            var code = info.Parts.Length > 3 ? (int)Math.Clamp(Number(info, info.Parts.Length - 1), 0, 1000) : 0;
            var (heading, unit) = (string.Join(", ", info.Parts[2..Math.Max(3, info.Parts.Length - 1)]), Heading.TryUnitOf(info.Parts[1]));
            if (!Known.TryGetValue(code, out var known)) return (heading, heading, unit?.Text ?? info.Parts[1], voids[i + 1].FirstOrDefault());
            if (unit is not null && unit.Dimension != UnitParser.Parse(known.Unit).Dimension)
            {
                throw Damaged(info.Line, $"{known.Name} cannot be in {info.Parts[1]}; it needs a unit such as {known.Unit}");
            }

            return (known.Name, heading, unit?.Text ?? info.Parts[1], voids[i + 1].FirstOrDefault());
        })];
    }

    private IEnumerable<(int Line, double[] Values)> ReadRows(int start, List<(string Name, string Heading, string Unit, double? Void)> columns)
    {
        var (between, ending, hasText) = (Declared("COLUMNSEPARATOR"), Declared("RECORDSEPARATOR"), All("COLUMNTEXT").Any());
        for (var line = start + 1; line <= lines.Length; line++)
        {
            foreach (var record in lines[line - 1].Split(ending, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            {
                var cells = between == 0
                    ? record.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                    : record.TrimEnd(between).Split(between, StringSplitOptions.TrimEntries);
                if (cells.Length < columns.Count || (cells.Length > columns.Count && !hasText))
                {
                    throw Damaged(line, $"the row has {cells.Length} values, but there are {columns.Count} columns", Math.Min(cells.Length, columns.Count) + 1);
                }

                var values = new double[columns.Count];
                for (var i = 0; i < values.Length; i++)
                {
                    var value = Parse(between != ',' ? cells[i].Replace(',', '.') : cells[i])
                        ?? throw Damaged(line, $"'{Spelling.Shorten(cells[i], 30)}' is not a number", i + 1);
                    values[i] = value == columns[i].Void ? double.NaN : value;
                }

                yield return (line, values);
            }
        }
    }

    /// <summary>
    /// The rows may give the void 9999.999 as 1.0000e+004. A column of times may pass through that number, though.
    /// </summary>
    private void ClearRoundedVoids(List<(int Line, double[] Values)> rows, int column, string name, double? declared)
    {
        if (declared is not { } mark || Math.Abs(mark) <= 999) return;
        bool IsVoid(double value) => Math.Abs(value / mark - 1) < 2e-4 && options.Real?.Contains(value) != true;
        var rounded = rows.FindAll(row => IsVoid(row.Values[column]));
        if (rounded.Count == 0
            || rows.Exists(row => !IsVoid(row.Values[column]) && row.Values[column] / mark is > 0.9 and < 1.1))
        {
            return;
        }

        foreach (var (_, values) in rounded) values[column] = double.NaN;
        DataNotes.Note(
            $"{file.Name}, column {name}: {rounded.Count} values are its void with fewer digits, and are taken as missing.");
    }

    private void MakeDownwards(List<(int Line, double[] Values)> rows, int column, string name)
    {
        var given = rows.FindAll(row => options.Missing?.Contains(row.Values[column]) != true);
        if (given.Exists(row => row.Values[column] > 0) || !given.Exists(row => row.Values[column] < 0)) return;
        foreach (var (_, values) in given) values[column] = Math.Abs(values[column]);
        DataNotes.Note($"{file.Name} gives '{name}' as negative numbers. They are read as positive downwards.");
    }

    private Dictionary<string, Quantity> Facts()
    {
        var facts = new Dictionary<string, Quantity>(StringComparer.OrdinalIgnoreCase);
        if (All("ZID").FirstOrDefault() is { Parts: [_, var text, ..] } && Parse(text) is { } level) facts["level"] = level.m;
        foreach (var entry in All("MEASUREMENTVAR").Where(entry => entry.Parts.Length > 2 && Parse(entry.Parts[1]) is not null))
        {
            // A decimal comma would leave only the whole metres.
            if (entry.Parts is ["3" or "13", _, [>= '0' and <= '9', ..] unitText, ..] && unitText != "1")
            {
                throw Damaged(entry.Line, $"'{entry.Parts[1]},{unitText}' needs a decimal point");
            }

            if (entry.Parts[0] == "3") facts["areaRatio"] = Number(entry, 1);
            if (entry.Parts[0] == "13")
            {
                facts["preExcavation"] = Quantity.From(Number(entry, 1),
                    Heading.TryUnitOf(entry.Parts[2]) is { } unit && unit.Dimension == Dimension.Length ? unit : UnitParser.Parse("m"));
            }
        }

        return facts;
    }

    private CalculationException Damaged(int line, Phrase cause, int column = 1) =>
        new(Codes.DamagedData, $"{file.Name}, line {line}, column {column}: {cause}.", default);

    private sealed record Entry(int Line, string Key, string Value)
    {
        public string[] Parts { get; } = Value.Split(',', StringSplitOptions.TrimEntries);
    }
}
