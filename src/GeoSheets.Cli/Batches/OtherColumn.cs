using System.Text.RegularExpressions;
using GeoSheets.Data.Values;
using GeoSheets.Texts;

namespace GeoSheets.Cli.Batches;

/// <summary>
/// A column of a batch's table that is no input. It is carried into the summary, unless it looks meant to set something:
/// then every case would run with the sheet's own value, and pass under the table's.
/// </summary>
internal sealed partial class OtherColumn(GridCells cells, int rows)
{
    private const int ShortestWord = 4;

    private readonly string[] words = [.. Word().Matches(cells.Name).Select(word => KeyOf(word.Value))];

    public string Title => cells.UnitText is { Length: > 0 } unit ? $"{cells.Name} ({unit})" : cells.Name;

    public bool HasNumbers { get; } = Enumerable.Range(0, rows).Any(row => IsNumber(cells, row));

    public string Text(int row) => cells.Text(row);

    /// <summary>
    /// What is wrong with the column and what to do, or null if it is only carried. <paramref name="unset"/> are the
    /// inputs without a column.
    /// </summary>
    public (string Problem, string Hint)? Objection(Calculation sheet, IReadOnlyList<NamedDatum> inputs, IReadOnlyList<NamedDatum> unset)
    {
        const string Otherwise = "If the column is only to be carried into the summary, give it a heading unlike that.";
        var (name, quoted) = (cells.Name, Spelling.Shorten(cells.Name));
        var fixedNames = sheet.Values.Select(value => value.Name).Concat(HasNumbers ? NamesInCode(sheet) : [])
            .Except(inputs.Select(input => input.Name)).ToList();
        var near = inputs.FirstOrDefault(IsSpeltLike) ?? unset.FirstOrDefault(input => HasNumbers && IsDescribed(input, sheet));
        if (near is not null && !fixedNames.Contains(name))
        {
            return ($"'{quoted}' is not an input of the sheet.", $"Did you mean '{near.Name}'? {Otherwise}");
        }

        var owner = name.Split('.', '[')[0];
        var named = fixedNames.Find(other => other == name || (HasNumbers && (other == owner || KeyOf(other) == KeyOf(name))));
        var advice = near is not null ? $"Did you mean '{near.Name}'?" : $"To set '{named}', give it a line of its own with a plain value.";
        return named is null ? null : ($"'{quoted}' is not an input, so it cannot be set.", $"{advice} {Otherwise}");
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
        var isCounter = own is "id" or "no" or "nr" && cells.UnitText is null;
        return !isCounter && (Spelling.Nearest(own, [key]) is not null || Spelling.Nearest(cells.Name, [input.Name]) is not null);
    }

    /// <summary>"Wall H" or "Height (m)" for H, the retained height.</summary>
    private bool IsDescribed(NamedDatum input, Calculation sheet)
    {
        var unit = cells.UnitText is null ? null : Heading.TryUnitOf(cells.UnitText);
        if (input.Value is not NumberDatum own || (unit is not null && unit.Dimension != own.Unit.Dimension)) return false;
        var runs = words.SelectMany((_, start) => Enumerable.Range(1, words.Length - start)
            .Select(count => string.Concat(words.Skip(start).Take(count))));
        if (runs.Contains(KeyOf(input.Name))) return true;

        var description = sheet.AllSteps.FirstOrDefault(step => step.Kind == StepKind.Input && step.Name == input.Name)?.Description ?? "";
        var described = Word().Matches($"{input.Name} {description}").Select(word => KeyOf(word.Value)).ToList();
        var telling = words.Where(word => word.Length >= ShortestWord).ToList();
        return telling.Count > 0 && telling.TrueForAll(word => described.Contains(word) || Spelling.Nearest(word, described) is not null);
    }

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();

    /// <summary>Comments and texts are matched only to be passed over.</summary>
    [GeneratedRegex("""//.*|"[^"\n]*"|(?<name>\w+)\s*(?::|=(?![=>]))""")]
    private static partial Regex Assigned();
}
