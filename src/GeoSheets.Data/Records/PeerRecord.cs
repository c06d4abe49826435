using System.Globalization;
using System.Text.RegularExpressions;
using GeoSheets.Data.Values;

namespace GeoSheets.Data.Records;

/// <summary>PEER's AT2: three lines of text, the last naming the quantity and its unit; the count and the step; then the values, across and down.</summary>
internal static partial class PeerRecord
{
    private const int HeaderLines = 12;

    public static bool Is(string text) => text.Split('\n', HeaderLines + 1).Take(HeaderLines).Any(line => Counts(line).Success);

    public static Accelerogram Read(string file, string text, string? unit, ValueList? real)
    {
        var lines = text.Split('\n');
        var at = Array.FindIndex(lines, line => Counts(line).Success);
        var counts = Counts(lines[at]);
        var (count, step) = (Parse(counts.Groups["n"].Value), Parse(counts.Groups["dt"].Value));
        var after = lines[at].AsSpan(counts.Groups["dt"].Index + counts.Groups["dt"].Length).TrimStart(" ([");
        if (after.StartsWith("ms", StringComparison.OrdinalIgnoreCase) || after.StartsWith("milli", StringComparison.OrdinalIgnoreCase)) step /= 1000;
        if (after is ['/', ..]) throw Damaged(file, at + 1, 1, "DT must be a decimal number");
        if (!(step > 0 && count > 0)) throw Damaged(file, at + 1, 1, "NPTS and DT must be more than zero");

        var factor = UnitOf(file, lines[..at], unit).Factor;
        var values = new List<double>();
        var lineOf = new List<int>();
        for (var line = at + 1; line < lines.Length; line++)
        {
            ReadLine(file, lines[line].Replace('−', '-'), line + 1, values);
            lineOf.AddRange(Enumerable.Repeat(line + 1, values.Count - lineOf.Count));
        }

        if (values.Count < count) throw Damaged(file, at + 1, 1, $"NPTS is {(long)count}, but the file has only {values.Count} values");
        if (values.Count > count)
        {
            // Zeros only fill the last line.
            Phrase remark = $"{file}: NPTS is {(long)count}, but the file has {values.Count} values. The first {(long)count} are used.";
            if (values.Skip((int)count).All(value => value == 0)) DataNotes.Note(remark);
            else DataNotes.Warn(remark, "If the others belong to the record, correct NPTS.");
        }

        var samples = values[..(int)count];
        var markers = new MarkerSearch();
        for (var i = 0; i < samples.Count; i++) markers.Add(i, samples[i]);
        foreach (var (index, _) in markers.Found().Where(found => real?.Contains(samples[found.Row]) != true))
        {
            throw ColumnRecord.Gap($"{file}, line {lineOf[index]}", NumberText.Exact(samples[index]));
        }

        return new Accelerogram([.. samples.Select(value => value * factor)], step, file);
    }

    private static Match Counts(string line) =>
        line.Length > 200 ? Match.Empty : NamesFirst().Match(line) is { Success: true } match ? match : NumbersFirst().Match(line);

    private static double Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text.ContainsAny("Dd,") ? text.ToString().Replace('D', 'E').Replace('d', 'E').Replace(',', '.') : text,
            NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : double.NaN;

    private static Units.Unit UnitOf(string file, string[] header, string? given)
    {
        var line = Array.FindLastIndex(header, line => line.Trim().Length > 0);
        var title = line < 0 ? "" : header[line];
        if (OtherQuantity().Match(title) is { Success: true } other)
        {
            throw Damaged(file, line + 1, 1, $"the file holds {other.Value.ToLowerInvariant()}, not acceleration");
        }

        return RecordUnits.Choose(file, StatedUnit().Match(title) is { Success: true } stated ? stated.Groups[1].Value.TrimEnd('.') : null, given);
    }

    /// <summary>Fixed-width columns let a negative number touch the one before it.</summary>
    private static void ReadLine(string file, string text, int line, List<double> values)
    {
        var end = 0;
        foreach (var match in Number().EnumerateMatches(text))
        {
            var gap = text.AsSpan(end, match.Index - end);
            var value = Parse(text.AsSpan(match.Index, match.Length));
            if (!gap.IsWhiteSpace() || (gap.IsEmpty && end > 0 && text[match.Index] is not ('-' or '+')) || double.IsNaN(value)) break;
            values.Add(value);
            end = match.Index + match.Length;
        }

        if (text.AsSpan(end).TrimStart() is { IsEmpty: false } rest)
        {
            throw Damaged(file, line, text.Length - rest.Length + 1, $"'{Spelling.Shorten(rest.ToString().Split(' ')[0], 30)}' is not a number");
        }
    }

    private static CalculationException Damaged(string file, int line, int column, Phrase cause) =>
        new(Codes.DamagedData, $"{file}, line {line}, column {column}: {cause}.", default);

    [GeneratedRegex(@"NPTS\s*=\s*(?<n>[0-9]+)[\s,;]*DT\s*=\s*(?<dt>[0-9]*[.,]?[0-9]+(?:E[-+]?[0-9]+)?)", RegexOptions.IgnoreCase)]
    private static partial Regex NamesFirst();

    [GeneratedRegex(@"^\s*(?<n>[0-9]+)[\s,]+(?<dt>[0-9]*[.,]?[0-9]+(?:E[-+]?[0-9]+)?)\s+NPTS[\s,]*DT", RegexOptions.IgnoreCase)]
    private static partial Regex NumbersFirst();

    [GeneratedRegex(@"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[EeDd][-+]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex("VELOCITY|DISPLACEMENT", RegexOptions.IgnoreCase)]
    private static partial Regex OtherQuantity();

    [GeneratedRegex(@"UNITS\s+OF\s+([^\s,;]+)", RegexOptions.IgnoreCase)]
    private static partial Regex StatedUnit();
}
