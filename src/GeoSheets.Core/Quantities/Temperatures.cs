using GeoSheets.Units;

namespace GeoSheets.Quantities;

/// <summary>Keeps a difference of temperature from being taken for a reading: 45 K is not −228 °C.</summary>
internal static class Temperatures
{
    /// <summary>Liquid nitrogen, which freezes ground, boils at 77 K. No air or ground is colder than 180 K by itself.</summary>
    public const double ColdestOnSite = 77, ColdestInNature = 180;

    /// <summary>Kelvins that are known to be a difference, because two readings gave them.</summary>
    public static Unit Difference { get; } = new([new UnitPart("K", 1)], 1, Dimension.Temperature, UnitSystem.Neutral);

    /// <summary>A reading plus a difference is a reading; two readings have a difference but no sum.</summary>
    public static Unit? OfSum(Quantity a, Quantity b, bool isSubtraction)
    {
        if (isSubtraction && b.HasOffset)
        {
            RequireReading(a);
            return Difference;
        }

        if (a.HasOffset) b.RefuseOffset();
        if (a.HasOffset || b.HasOffset) return a.HasOffset ? a.Hint : b.Hint;
        return IsDifference(a) && IsDifference(b) ? Difference : a.Hint == Difference ? b.Hint : a.Hint;
    }

    /// <summary>For a value that is about to be compared with a reading, or shown as one.</summary>
    public static void RequireReading(Quantity value)
    {
        if (value.HasOffset || (value.Hint != Difference && value.Si >= ColdestInNature)) return;
        Phrase hint = "Write differences in K on both sides, as in 20.K, and show them in K.";
        if (IsDifference(value))
        {
            throw new CalculationException(Codes.OffsetUnit,
                $"{value} is a difference of temperature, not a reading in °C or °F.", hint);
        }

        RunContext.Running?.Warn(Codes.Doubtful,
            $"{value} is taken as an absolute temperature, though it may be a difference.", hint);
    }

    private static bool IsDifference(Quantity value) => value.Hint == Difference || value.Si < ColdestOnSite;
}
