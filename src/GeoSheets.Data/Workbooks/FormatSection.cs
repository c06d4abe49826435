using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoSheets.Data.Workbooks;

/// <summary>One of the parts, divided by semicolons, of a number format.</summary>
internal sealed partial class FormatSection
{
    private FormatSection(List<string> tokens)
    {
        foreach (var bracket in tokens.Where(token => token is ['[', not '$', .., ']']).Select(token => token[1..^1]))
        {
            if (Comparison.Of(bracket) is { } comparison) Condition = comparison;
            else if (bracket.Trim("hHmMsS".ToCharArray()).Length == 0) IsElapsed = true;
            else Colour = bracket;
        }

        var (first, last) = (tokens.FindIndex(IsDigits), tokens.FindLastIndex(IsDigits));
        var lead = first < 0 ? tokens : tokens[..first];
        HasDigits = first >= 0;
        HasDay = lead.Exists(token => token is "y" or "Y" or "d" or "D")
            || string.Concat(lead).Contains("mmm", StringComparison.OrdinalIgnoreCase);
        IsDateOrTime = IsElapsed || HasDay || lead.Exists(token => token is "h" or "H" or "m" or "M" or "s" or "S");
        IsForText = tokens.Contains("@");
        IsPercentage = tokens.Contains("%");
        Before = Words(lead);
        After = HasDigits ? Words(tokens[(last + 1)..].SkipWhile(token => token is "," or ".")) : "";
        if (!HasDigits || IsDateOrTime) return;

        var thousands = ScalingCommas(tokens, first, last);
        Unit = After.Trim('(', ')', '[', ']', ' ', '-', '+').TrimEnd('.');
        if (Unit.Count('(') > Unit.Count(')')) Unit += ")";

        // 20000 shown as 20k is still 20000.
        if ((thousands, Unit) is (1, "k" or "K") or (2, "M")) (thousands, Unit) = (0, "");
        if (Unit.Length == 0 && Before.Trim('(', '<', '>', '-', '+', ' ') is { Length: > 1 } word && IsUnit(word)) Unit = word;
        if (!Unit.Any(c => char.IsLetterOrDigit(c) || c is '%' or '‰' or '°' or '\'' or '"')) Unit = "";
        if (IsPercentage && Unit.Length == 0) Unit = "%";

        HasMinus = Before.AsSpan().TrimStart("<>≤≥= ") is ['-' or '−' or '–', ..] || After is "-";
        Bound = Before.AsSpan().ContainsAny("<≤") ? "<" : Before.AsSpan().ContainsAny(">≥") || After.StartsWith('+') ? ">" : "";
        Power = (IsPercentage ? 2 : 0) - 3 * thousands - PlacesAfterWrittenPoint(tokens[first..(last + 1)]);
    }

    public Comparison? Condition { get; }
    public string? Colour { get; }

    /// <summary>The words before the number; all of them, if there is no number.</summary>
    public string Before { get; }
    public string After { get; }
    public bool HasDigits { get; }
    public bool IsForText { get; }
    public bool IsDateOrTime { get; }
    public bool HasDay { get; }

    /// <summary>True for [h]:mm, which counts on past 24 hours.</summary>
    public bool IsElapsed { get; }

    /// <summary>True for a bare %, which multiplies by 100. One in quotes is only a unit.</summary>
    public bool IsPercentage { get; }
    public bool HasMinus { get; }

    /// <summary>The power of ten from what is stored to what is shown.</summary>
    public int Power { get; }

    /// <summary>"&lt;", "&gt;" or empty.</summary>
    public string Bound { get; } = "";

    /// <summary>The words that stand where a unit would.</summary>
    public string Unit { get; } = "";

    public static IEnumerable<FormatSection> Split(string code)
    {
        var tokens = new List<string>();
        foreach (var token in Token().Matches(code.Length == 0 ? "General" : code).Select(match => match.Value).Append(";"))
        {
            if (token != ";")
            {
                tokens.Add(token);
                continue;
            }

            yield return new FormatSection(tokens);
            tokens = [];
        }
    }

    private static bool IsDigits(string token) =>
        token is "0" or "#" or "?" || token.Equals("General", StringComparison.OrdinalIgnoreCase);

    private static bool IsUnit(string word) => Values.Heading.TryUnitOf(word) is { Dimension.IsNone: false };

    /// <summary>_x leaves the width of x and *x fills the cell with it, so neither says anything.</summary>
    private static string Words(IEnumerable<string> tokens) => Spelling.Squeezed(string.Concat(tokens.Select(token => token switch
    {
        ['_' or '*', _] => "",
        ['\\', _] => token[1..],
        ['"', .., '"'] => token[1..^1],
        ['[', '$', .., ']'] => token[2..^1].Split('-')[0],
        ['[', .., ']'] => "",
        _ => token,
    })));

    /// <summary>Each comma straight after the digits, or straight before the point, divides by 1000.</summary>
    private static int ScalingCommas(List<string> tokens, int first, int last)
    {
        var point = tokens.IndexOf(".", first, last - first + 1);
        var beforePoint = tokens.Take(Math.Max(0, point)).Reverse().TakeWhile(token => token == ",").Count();
        return beforePoint + tokens.Skip(last + 1).TakeWhile(token => token is "," or ".").Count(token => token == ",");
    }

    /// <summary>0\.0 shows 125 as 12.5.</summary>
    private static int PlacesAfterWrittenPoint(List<string> digits) =>
        digits.FindAll(token => token is "\\." or "\".\"") is [var point] ? digits.Skip(digits.IndexOf(point)).Count(IsDigits) : 0;

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|[\\_*].|General|.
        """, RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Token();

    /// <summary>Such as [&gt;=1000].</summary>
    internal sealed record Comparison(string Sign, double Limit)
    {
        public static Comparison? Of(string text)
        {
            var number = text.TrimStart('<', '>', '=');
            var isOne = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit)
                && number.Length < text.Length;
            return isOne ? new Comparison(text[..^number.Length], limit) : null;
        }

        public bool Holds(double value) => Sign.Contains(value < Limit ? '<' : value > Limit ? '>' : '=', StringComparison.Ordinal);
    }
}
