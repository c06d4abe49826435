using System.Text.RegularExpressions;
using GeoSheets.Data.Values;
using GeoSheets.Tables;
using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets.Cli.Batches;

/// <summary>
/// A column of a batch's table that is no input. It is carried into the summary, unless it looks meant to set something:
/// then every case would run with the sheet's own value, and pass under the table's.
/// </summary>
internal sealed partial class OtherColumn(GridCells cells, int rows)
{
    private const int ShortestWord = 4;

    /// <summary>Words that a heading may share with any description.</summary>
    private static readonly string[] Fillers =
        ["above", "below", "from", "over", "under", "with", "dalla", "della", "delle", "dello", "sopra", "sotto"];

    private readonly string[] words = [.. Word().Matches(cells.Name).Select(word => KeyOf(word.Value))];

    public string Title => cells.UnitText is { Length: > 0 } unit ? $"{cells.Name} ({unit})" : cells.Name;

    /// <summary>Its place in the table, counted from 1.</summary>
    public int Number => cells.Index + 1;

    private bool HasNumbers => UnitText is not null;

    /// <summary>That of its numbers, from the heading or else from a cell. Empty if they are bare, and null without any.</summary>
    private string? UnitText { get; } = UnitTextOf(cells, rows);

    /// <summary>Null for bare numbers and for an unknown unit, which may be of any kind.</summary>
    private Dimension? Kind => UnitText is { Length: > 0 } text ? Heading.TryUnitOf(text)?.Dimension : null;

    private bool IsCounter => KeyOf(cells.Name) is "id" or "no" or "nr" && cells.UnitText is null;

    private string CarryHint => $"If the column is only to be carried into the summary, add --carry \"{cells.Name}\".";

    public string Text(int row) => cells.Text(row);

    public bool IsNamed(string name) =>
        ((string[])[cells.Name, cells.Heading, Title]).Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Only their author knows whether numbers that would fit an input were meant for it.</summary>
    public void Remark(IReadOnlyList<NamedDatum> inputs)
    {
        if (!HasNumbers || IsCounter) return;
        var fitting = inputs.Where(input => input.Value is NumberDatum own && (Kind is null || Kind == own.Unit.Dimension))
            .Select(input => input.Name).ToList();
        var message = Phrase.Verbatim($"{cells.File}, column {Number}: '{Title}' is no input of the sheet, and changes no result.");
        if (fitting.Count == 0)
        {
            DataNotes.Note(message);
            return;
        }

        DataNotes.Warn(message, Phrase.Verbatim($"To set an input, head it with that name: {Table.Listed(fitting)}. {CarryHint}"));
    }

    /// <summary>
    /// What is wrong with the column and what to do, or null if it is only carried. <paramref name="unset"/> are the
    /// inputs without a column.
    /// </summary>
    public (string Problem, string Hint)? Objection(Calculation sheet, IReadOnlyList<NamedDatum> inputs,
        IReadOnlyList<NamedDatum> unset)
    {
        var (name, quoted) = (cells.Name, Spelling.Shorten(cells.Name));
        var fixedNames = sheet.Values.Select(value => value.Name).Concat(HasNumbers ? NamesInCode(sheet) : [])
            .Except(inputs.Select(input => input.Name)).ToList();
        var near = inputs.FirstOrDefault(IsSpeltLike) ?? (HasNumbers ? BestDescribed(unset, sheet) : null);
        if (near is not null && !fixedNames.Contains(name))
        {
            return ($"'{quoted}' is not an input of the sheet.", $"Did you mean '{near.Name}'? {CarryHint}");
        }

        var owner = name.Split('.', '[')[0];
        var named = fixedNames.Find(other => other == name || (HasNumbers && (other == owner || KeyOf(other) == KeyOf(name))));
        var advice = near is not null
            ? $"Did you mean '{near.Name}'?"
            : $"To set '{named}', give it a line of its own with a plain value.";
        return named is null ? null : ($"'{quoted}' is not an input, so it cannot be set.", $"{advice} {CarryHint}");
    }

    private static string? UnitTextOf(GridCells cells, int rows)
    {
        var units = Enumerable.Range(0, rows).Where(row => IsNumber(cells, row))
            .Select(row => CaseTable.OwnUnit(cells, row)!).ToList();
        return units.Count == 0 ? null : cells.UnitText ?? units.Find(unit => unit.Length > 0) ?? "";
    }

    /// <summary>A date or a chainage such as 0+020 only begins like one.</summary>
    private static bool IsNumber(GridCells cells, int row) =>
        CellNumber.Of(cells.Cell(row)).Exists && CaseTable.OwnUnit(cells, row) is not null;

    /// <summary>
    /// What stays of a name however it is typed: γ_sat, Gamma sat and gammaSat are one, and so are phi_eff and φ'.
    /// </summary>
    private static string KeyOf(string name)
    {
        var parts = Word().Matches(name).Select(word => word.Value.ToLowerInvariant())
            .Where((word, i) => i == 0 || word is not ("eff" or "prime"));
        return string.Concat(parts.SelectMany(part => part).Select(letter => Symbol.NameOf(letter) ?? $"{letter}"));
    }

    /// <summary>The variables, and the parameters of calls, that the sheet gives a value.</summary>
    private static IEnumerable<string> NamesInCode(Calculation sheet) =>
        sheet.Blocks.SelectMany(block => Assigned().Matches(block.Code))
            .Select(match => match.Groups["name"].Value).Where(name => name.Length > 0);

    /// <summary>A column of words, such as ID, is no slip for a number such as D.</summary>
    private bool IsSpeltLike(NamedDatum input)
    {
        var (own, key) = (KeyOf(cells.Name), KeyOf(input.Name));
        if (own == key) return true;
        if (input.Value is NumberDatum && !HasNumbers) return false;
        return !IsCounter && (Spelling.Nearest(own, [key]) is not null || Spelling.Nearest(cells.Name, [input.Name]) is not null);
    }

    private NamedDatum? BestDescribed(IReadOnlyList<NamedDatum> unset, Calculation sheet) => unset
        .Select(input => (Input: input, Likeness: Likeness(input, sheet)))
        .Where(match => match.Likeness > 0)
        .OrderByDescending(match => match.Likeness)
        .FirstOrDefault().Input;

    /// <summary>
    /// Above 0 for "Wall H", "Height" or "Wall height (m)" beside H, the retained height. Where the dimension agrees, one
    /// word in common is enough.
    /// </summary>
    private int Likeness(NamedDatum input, Calculation sheet)
    {
        if (input.Value is not NumberDatum own || (Kind is { } kind && kind != own.Unit.Dimension)) return 0;
        var runs = words.SelectMany((_, start) => Enumerable.Range(1, words.Length - start)
            .Select(count => string.Concat(words.Skip(start).Take(count))));
        if (runs.Contains(KeyOf(input.Name))) return int.MaxValue;

        var description = sheet.AllSteps.FirstOrDefault(step => step.Kind == StepKind.Input
            && step.Name == input.Name)?.Description ?? "";
        var described = Word().Matches($"{input.Name} {description}").Select(word => KeyOf(word.Value)).ToList();
        var telling = words.Where(word => word.Length >= ShortestWord).Except(Fillers).ToList();
        var shared = telling.Count(word => described.Contains(word) || Spelling.Nearest(word, described) is not null);
        var hasItsDimension = Kind is not null || (UnitText is "" && own.Unit.Dimension.IsNone);
        return hasItsDimension || shared == telling.Count ? shared : 0;
    }

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();

    /// <summary>Comments and texts are matched only to be passed over.</summary>
    [GeneratedRegex("""//.*|"[^"\n]*"|(?<name>\w+)\s*(?::|=(?![=>]))""")]
    private static partial Regex Assigned();
}
