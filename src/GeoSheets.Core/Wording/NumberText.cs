using System.Globalization;

namespace GeoSheets.Wording;

/// <summary>Numbers in calculator notation: 6.667, 22578, 1.2e-9. Trailing zeros are left off.</summary>
internal static class NumberText
{
    public const int DefaultDigits = 4;
    public const int AllDigits = 17;
    private const int SmallestPlain = -3, LargestPlain = 5;

    public static string Round(double value, int digits)
    {
        if (!double.IsFinite(value)) return double.IsNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
        if (value == 0) return "0";

        var (figures, exponent) = Split(value, SignificantDigits(value, digits));
        var sign = value < 0 ? "-" : "";
        if (exponent < SmallestPlain || exponent > Math.Max(LargestPlain, Math.Min(digits, 15) - 1))
        {
            return $"{sign}{figures[..1]}{(figures.Length > 1 ? "." : "")}{figures[1..]}e{exponent.ToString(CultureInfo.InvariantCulture)}";
        }

        if (exponent < 0) return sign + "0." + new string('0', -exponent - 1) + figures;
        return figures.Length <= exponent + 1
            ? sign + figures.PadRight(exponent + 1, '0')
            : sign + figures[..(exponent + 1)] + "." + figures[(exponent + 1)..];
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => Round(value, AllDigits);

    /// <summary>The worth of one unit in the last digit that <see cref="Round"/> keeps.</summary>
    public static double LastPlace(double value, int digits) => Math.Pow(10, Magnitude(value) + 1 - SignificantDigits(value, digits));

    public static double Parse(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>A number written without an exponent keeps all its whole digits: 22578, never 22580.</summary>
    private static int SignificantDigits(double value, int digits) =>
        Magnitude(value) is <= LargestPlain and var magnitude ? Math.Max(digits, magnitude + 1) : digits;

    private static int Magnitude(double value) => value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));

    private static (string Figures, int Exponent) Split(double value, int digits)
    {
        var size = Math.Abs(value);
        string text;
        if (digits < 15)
        {
            // A calculator rounds 2.0625 up to 2.063; the nudge makes ties, and near ties from binary fractions, go the same way.
            text = Scientific(Math.Min(size * (1 + 4e-16), double.MaxValue), digits);
        }
        else
        {
            var kept = 15;
            while (Parse(text = Scientific(size, kept)) != size && kept < Math.Min(digits, AllDigits)) kept++;
        }

        var mark = text.IndexOf('E', StringComparison.Ordinal);
        var figures = text[..mark].Replace(".", "", StringComparison.Ordinal).TrimEnd('0');
        return (figures, int.Parse(text.AsSpan(mark + 1), CultureInfo.InvariantCulture));
    }

    private static string Scientific(double value, int digits) => value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture);
}
