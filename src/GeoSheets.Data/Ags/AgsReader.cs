using System.Text;
using System.Text.RegularExpressions;
using GeoSheets.Data.Values;
using GeoSheets.Files;

namespace GeoSheets.Data.Ags;

/// <summary>
/// AGS4: groups of quoted rows, each with its GROUP, HEADING, UNIT and TYPE rows first. A row that does not fit is an error, so columns
/// never shift.
/// </summary>
internal sealed partial class AgsReader(DataFile file, TableOptions options)
{
    private readonly OrderedDictionary<string, Table> groups = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(int Line, IReadOnlyList<string> Cells)> rows = [];
    private readonly Dictionary<string, List<string>> descriptors = [];
    private (string Name, int Line)? group;
    private int line;
    private char separator = ',';

    public static bool Is(string text) => Opening().Match(text).Groups["heading"].Success;

    public AgsFile Read()
    {
        var text = file.Text();
        if (text.AsSpan().TrimStart().TrimStart('"').StartsWith("**"))
        {
            throw new CalculationException(Codes.DamagedData, $"'{file.Name}' is an AGS3 file, and only AGS4 can be read.",
                "Ask for the data in AGS4, or convert it.");
        }

        // A spreadsheet saves the file with its own separator.
        if (Opening().Match(text) is { Success: true } opening) separator = opening.Groups["separator"].Value[0];
        foreach (var row in text.Split('\n'))
        {
            line++;
            if (row.AsSpan().ContainsAnyExcept(",; \t\u00A0")) Take(Fields(separator == '\t' ? row : row.Trim()));
        }

        EndGroup();
        return groups.Count > 0
            ? new AgsFile(file.Name, new Groups(groups))
            : throw new CalculationException(Codes.DamagedData, $"'{file.Name}' is empty.", default);
    }

    private void Take(List<string> fields)
    {
        var kind = fields[0].Trim().ToUpperInvariant();
        if (kind == "GROUP" && fields.Count > 1)
        {
            EndGroup();
            group = (fields[1].Trim(), line);
            if (groups.ContainsKey(group.Value.Name)) throw Damaged(2, $"the group {group.Value.Name} appears twice");
            return;
        }

        if (group is not var (name, _) || kind is not ("HEADING" or "UNIT" or "TYPE" or "DATA"))
        {
            throw Damaged(1, $"'{Spelling.Shorten(fields[0], 30)}' cannot start an AGS4 row here");
        }

        if (kind == "HEADING")
        {
            var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            if (fields.FindIndex(heading => !seen.Add(heading.Trim())) is >= 0 and var twice)
            {
                throw Damaged(twice + 1, $"the heading {fields[twice]} appears twice in the group {name}");
            }

            if (fields.Count is 1 or > Grid.MaxColumns) throw Damaged(2, $"the group {name} has no HEADING row");
        }
        else if (!descriptors.TryGetValue("HEADING", out var headings))
        {
            throw Damaged(1, $"the group {name} has no HEADING row");
        }
        else if (fields.Count != headings.Count)
        {
            throw Damaged(Math.Min(fields.Count, headings.Count) + 1, $"the row has {fields.Count} fields, but the group {name} has {headings.Count}");
        }

        if (kind == "DATA") rows.Add((line, fields));
        else if (!descriptors.TryAdd(kind, fields)) throw Damaged(1, $"the group {name} has a second {kind} row");
    }

    private void EndGroup()
    {
        if (group is not var (name, start)) return;
        if (!descriptors.TryGetValue("HEADING", out var headings)) throw Damaged(1, $"the group {name} has no HEADING row", start);

        var body = new Body(Grid.Of(rows, separator), [.. Enumerable.Range(0, rows.Count)], options)
        {
            LineWithoutUnits = descriptors.ContainsKey("UNIT") ? 0 : start,
        };
        var columns = Enumerable.Range(1, headings.Count - 1).Select(i =>
        {
            var (unit, type) = (descriptors.GetValueOrDefault("UNIT")?[i].Trim(), descriptors.GetValueOrDefault("TYPE")?[i].Trim());

            // The dictionary gives some measured values the type X, such as the moisture content. Their unit tells them from codes.
            var isText = type is "ID" or "PA" or "PT" or "PU" or "YN" or "DT" or "T" or "DMS" or "RL" || (type == "X" && string.IsNullOrEmpty(unit));
            return new GridCells(file.Name, headings[i].Trim(), headings[i].Trim(), body, i)
            {
                UnitText = string.IsNullOrEmpty(unit) || isText ? null : unit,
                IsText = isText,
            };
        });
        groups[name] = new Table(file.Name, [.. columns], rows.Count);
        rows.Clear();
        descriptors.Clear();
    }

    /// <summary>A spreadsheet drops the quotes that it finds needless, and pads short rows with commas. Both are harmless.</summary>
    private List<string> Fields(string row)
    {
        var (fields, at, lastQuoted) = (new List<string>(), 0, 0);
        for (; at <= row.Length; at++)
        {
            while (at < row.Length && row[at] == ' ') at++;
            var isQuoted = at < row.Length && row[at] == '"';
            fields.Add(isQuoted ? Quoted(row, ref at, fields.Count + 1) : Bare(row, ref at, fields.Count + 1));
            if (isQuoted || fields[^1].Length > 0) lastQuoted = fields.Count;
        }

        var width = fields[0] is "GROUP" or "HEADING" ? lastQuoted : Math.Max(lastQuoted, descriptors.GetValueOrDefault("HEADING")?.Count ?? 1);
        return fields[..Math.Min(width, fields.Count)];
    }

    private string Bare(string row, ref int at, int column)
    {
        var field = row[at..(row.IndexOf(separator, at) is >= 0 and var comma ? comma : row.Length)];
        at += field.Length;
        return field.Contains('"', StringComparison.Ordinal) ? throw Damaged(column, "a quote stands alone in a field") : field;
    }

    private string Quoted(string row, ref int at, int column)
    {
        var field = new StringBuilder();
        for (at++; at < row.Length; field.Append(row[at++]))
        {
            if (row[at] != '"' || (++at < row.Length && row[at] == '"')) continue;
            while (at < row.Length && row[at] == ' ') at++;
            return at == row.Length || row[at] == separator ? field.ToString() : throw Damaged(column, "a quote stands alone in a field");
        }

        throw Damaged(column, "a field is not closed on its line");
    }

    private CalculationException Damaged(int column, Phrase cause, int? at = null) => new(
        Codes.DamagedData, $"{file.Name}, line {at ?? line}, column {column}: {cause}.",
        "In AGS4 each row is one line of quoted fields, with any quote inside a field doubled.");

    [GeneratedRegex(@"\A\s*""?GROUP""?(?<separator>[,;\t])[^\n]*\n(?<heading>\s*""?HEADING\b)?")]
    private static partial Regex Opening();

    private sealed class Groups(OrderedDictionary<string, Table> tables) : IGroups
    {
        public int Count => tables.Count;

        public IReadOnlyList<string> Names => [.. tables.Keys];

        public Table? Find(string name) => tables.GetValueOrDefault(name);
    }
}
