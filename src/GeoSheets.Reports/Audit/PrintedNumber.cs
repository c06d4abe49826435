using System.Globalization;
using System.Text.RegularExpressions;
using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Audit;

/// <summary>
/// Reads a number back from a page. The stored results do not say how it was typed, so it cannot simply be printed
/// again.
/// </summary>
internal static partial class PrintedNumber
{
    public const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>As <see cref="Typography.Text"/> prints a number, or with an e, as a utilisation may be.</summary>
    public const string Pattern =
        "(?<whole>−?[0-9][0-9\u202F]*)(?:[.,](?<decimals>[0-9]+))?(?:×10(?<power>⁻?[⁰¹²³⁴-⁹]{1,3})|e(?<exponent>-?[0-9]{1,3}))?";

    /// <summary>Whether the text is this value with its unit, rightly rounded to the report's digits or to more.</summary>
    public static bool Shows(Typography page, string text, NumberDatum value)
    {
        // JSON has no infinity.
        if (double.IsNaN(value.Value))
        {
            double[] candidates = [double.PositiveInfinity, double.NegativeInfinity, double.NaN];
            return candidates.Any(candidate => text == page.Text(value with { Value = candidate }));
        }

        if (Figures().Match(text) is not { Success: true } figures) return false;
        var (printed, lastPlace) = Read(figures);
        var rounding = Math.Min(lastPlace, NumberText.LastPlace(value.Value, page.Digits)) / 2;
        return Math.Abs(printed - value.Value) <= rounding + 1e-9 * Math.Abs(value.Value)
            && text[figures.Length..] == page.SpacedUnit(value with { Value = printed, Typed = "" });
    }

    /// <summary>The number and the worth of its last digit; null for a word that is no number.</summary>
    public static (double Value, double LastPlace)? Read(string word) =>
        Figures().Match(word) is { Success: true } figures && figures.Length == word.Length ? Read(figures) : null;

    private static (double Value, double LastPlace) Read(Match figures)
    {
        var whole = figures.Groups["whole"].Value.Replace("\u202F", "", StringComparison.Ordinal).Replace('−', '-');
        var decimals = figures.Groups["decimals"].Value;
        var power = string.Concat(
            figures.Groups["power"].Value.Select(sign => sign == '⁻' ? '-' : (char)('0' + Raised.IndexOf(sign))));
        if (power.Length == 0) power = figures.Groups["exponent"].Value;
        var exponent = power.Length > 0 ? int.Parse(power, CultureInfo.InvariantCulture) : 0;
        return (NumberText.Parse($"{whole}.{decimals}e{exponent}"), Math.Pow(10, exponent - decimals.Length));
    }

    [GeneratedRegex("^" + Pattern)]
    private static partial Regex Figures();
}
