using System.Globalization;

namespace GeoSheets.Data.Values;

/// <summary>
/// A cell that starts with a number, read both with a decimal point and with a decimal comma. A reading that does not fit is NaN.
/// <paramref name="Sign"/> is &lt;, &gt; or 0, and <paramref name="Rest"/> is where whatever follows the number starts.
/// </summary>
internal readonly record struct CellNumber(double WithPoint, double WithComma, char Sign, int Rest)
{
    private const int LongestNumber = 64;
    private const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent | NumberStyles.AllowLeadingSign;

    private static readonly CellNumber None = new(double.NaN, double.NaN, '\0', 0);

    public bool Exists => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    public bool NeedsPoint => double.IsNaN(WithComma) && !double.IsNaN(WithPoint);

    public bool NeedsComma => double.IsNaN(WithPoint) && !double.IsNaN(WithComma);

    /// <summary>1,250 and 1.250.</summary>
    public bool IsAmbiguous => WithPoint != WithComma && !double.IsNaN(WithPoint + WithComma);

    public static bool IsBlank(ReadOnlySpan<char> cell) => cell.IsEmpty || (!char.IsAsciiDigit(cell[^1])
        && cell is "-" or "–" or "—" or "−" or "--" or "NA" or "N/A" or "n/a" or "N.A." or "n.a." or "NaN" or "nan" or "NAN" or "NULL" or "null" or "#N/A");

    /// <summary>Whether the whole cell is a number, a bound or a percentage.</summary>
    public static bool Fills(ReadOnlySpan<char> cell) => Of(cell) is { Exists: true } number && cell[number.Rest..].Trim() is "" or "%";

    public static CellNumber Of(ReadOnlySpan<char> cell)
    {
        if (Quick(cell) is { Exists: true } quick) return quick;
        if (cell is [Grid.StoredNumber, ..]) return Stored(cell);

        // An apostrophe is how a spreadsheet is told to keep a number as text.
        var rest = cell.TrimStart('\'');
        var sign = rest switch { ['<' or '≤', ..] => '<', ['>' or '≥', ..] => '>', _ => '\0' };
        if (sign != 0) rest = rest[1..].TrimStart('=').TrimStart();
        var isBracketed = rest is ['(', .., ')'];
        var isNegative = isBracketed || rest is ['-' or '−' or '–' or '‐' or '‑' or '‒', ..];
        if (isNegative || rest is ['+', ..]) rest = rest[1..].TrimStart();

        var length = MantissaLength(rest);
        var power = PowerOf(rest[length..], out var powerLength);
        var after = cell.Length - rest.Length + length + powerLength;
        if (length is 0 or > LongestNumber || (isBracketed && ++after != cell.Length)) return None;
        var (point, comma) = (Reading(rest[..length], '.', ',', power), Reading(rest[..length], ',', '.', power));

        // A blow count of 50+ is more than 50.
        if (sign == 0 && cell[after..].TrimStart() is "+") (sign, after) = ('>', cell.Length);
        return isNegative ? new CellNumber(-point, -comma, sign, after) : new CellNumber(point, comma, sign, after);
    }

    private static CellNumber Stored(ReadOnlySpan<char> cell)
    {
        var sign = cell is [_, '<' or '>', ..] ? cell[1] : '\0';
        var end = cell.IndexOfAny(' ', '%') is > 0 and var unit ? unit : cell.Length;
        var exact = Parse(cell[(sign == 0 ? 1 : 2)..end]);
        return new CellNumber(exact, exact, sign, end);
    }

    /// <summary>
    /// Up to 15 digits with one mark at most, which nearly every cell is. Both operands of the division are exact, so it rounds as parsing
    /// does.
    /// </summary>
    private static CellNumber Quick(ReadOnlySpan<char> cell)
    {
        var digits = cell is ['-', .. var unsigned] ? unsigned : cell;
        if (digits.Length is 0 or > 15) return None;
        var (whole, mark, scale) = (0L, -1, 1.0);
        for (var i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit(digits[i])) (whole, scale) = (whole * 10 + digits[i] - '0', mark < 0 ? 1 : scale * 10);
            else if (digits[i] is '.' or ',' && mark < 0 && i < digits.Length - 1) mark = i;
            else return None;
        }

        var integer = digits.Length < cell.Length ? -(double)whole : whole;
        var other = mark < 0 || (mark is >= 1 and <= 3 && digits.Length - mark == 4 && digits[0] != '0') ? integer : double.NaN;
        return mark >= 0 && digits[mark] == ','
            ? new CellNumber(other, integer / scale, '\0', cell.Length)
            : new CellNumber(integer / scale, other, '\0', cell.Length);
    }

    private static bool IsGap(char c) => c is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’';

    private static int MantissaLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (char.IsAsciiDigit(text[length])
            || (text[length] is '.' or ',' && text[(length + 1)..] is [>= '0' and <= '9', ..])
            || (length > 0 && text[length] == '.' && text[(length + 1)..] is [] or ['e' or 'E', ..])
            || (length > 0 && IsGap(text[length]) && text[(length + 1)..] is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..]))) length++;
        return length;
    }

    private static string PowerOf(ReadOnlySpan<char> text, out int length)
    {
        // Fortran writes 1.2D-03.
        var start = text is ['e' or 'E' or 'D', '-' or '+' or '−', ..] ? 2 : text is ['e' or 'E', ..] ? 1 : 0;
        var digits = start == 0 ? 0 : text[start..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length - start;
        length = digits == 0 ? 0 : start + digits;
        return digits == 0 ? "" : "e" + text[1..length].ToString().Replace('−', '-');
    }

    /// <summary>Thousands count only in groups of three, all set off by the same character.</summary>
    private static double Reading(ReadOnlySpan<char> digits, char mark, char thousands, string power)
    {
        var at = digits.IndexOf(mark);
        var whole = at < 0 ? digits : digits[..at];
        var fraction = at < 0 ? [] : digits[(at + 1)..];
        if (fraction.ContainsAnyExceptInRange('0', '9')) return double.NaN;
        if (whole.IndexOfAnyExceptInRange('0', '9') is >= 0 and var first)
        {
            if (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0 || power.Length > 0
                || !(whole[first] == thousands || IsGap(whole[first])))
            {
                return double.NaN;
            }

            for (var i = first; i < whole.Length; i++)
            {
                if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !char.IsAsciiDigit(whole[i])) return double.NaN;
            }

            whole = whole.ToString().Replace(whole[first].ToString(), "", StringComparison.Ordinal);
        }

        return Parse(string.Concat(whole, ".", fraction, power));
    }

    private static double Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : double.NaN;
}
