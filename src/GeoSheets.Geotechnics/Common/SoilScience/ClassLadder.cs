using System.Globalization;

namespace GeoSheets.Geotechnics;

/// <summary>Ascending class limits. A value on a limit belongs to the class above it, unless the limit is among those that close the class below.</summary>
internal sealed class ClassLadder(string unit, double[] limits, double[]? closing = null)
{
    public int IndexOf(Quantity value)
    {
        var x = value.ValueIn(unit);

        // The round-off of a change of unit must not carry a value across a limit.
        return limits.Count(limit => Math.Abs(x - limit) <= 1e-11 * Math.Abs(limit) ? !Closes(limit) : x > limit);
    }

    /// <summary>The value between the limits of its class.</summary>
    public Phrase Rule(Quantity value)
    {
        var (i, measured) = (IndexOf(value), Of(value.ValueIn(unit)));

        // A value just short of a limit would print as the limit, and the rule would read as false.
        var x = limits.Any(limit => Of(limit).ToString() == measured.ToString()) ? (Phrase)$"{measured:G12}" : (Phrase)$"{measured}";
        if (i == 0) return $"{x} {Below(0)} {Of(limits[0])}";
        if (i == limits.Length) return $"{x} {(Closes(limits[^1]) ? ">" : "≥")} {Of(limits[^1])}";
        return $"{Of(limits[i - 1])} {(Closes(limits[i - 1]) ? "<" : "≤")} {x} {Below(i)} {Of(limits[i])}";
    }

    public FieldClass Classify(Method m, Quantity value, Phrase[] names, string[]? symbols = null, bool printsSymbol = false)
    {
        var i = IndexOf(value);
        return FieldClass.Decided(m, symbols?[i] ?? (i + 1).ToString(CultureInfo.InvariantCulture), names[i], Rule(value), printsSymbol);
    }

    private bool Closes(double limit) => closing is not null && Array.IndexOf(closing, limit) >= 0;

    private string Below(int i) => Closes(limits[i]) ? "≤" : "<";

    private Quantity Of(double number) => Quantity.Of(number, unit);
}
