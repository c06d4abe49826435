using GeoSheets.Units;

namespace GeoSheets.Matrices;

/// <summary>A zero in a matrix says that two things are not coupled, so its unit, if it has one, never refuses anything.</summary>
internal static class Zeros
{
    /// <summary>Some twenty roundings. A result this much smaller than its terms has no digit that they support.</summary>
    public const double RoundOff = 2e-15;

    /// <summary>A zero whose unit is not known. Like the sum of an empty list, it may be added to anything.</summary>
    public static Quantity Bare => new(0, Dimension.None, Unit.OfEmptySum);

    public static bool IsBare(Quantity value) => value.IsPlainZero && value.Hint is not { IsFraction: true };

    /// <summary>The two terms of a sum, with a zero of another kind made bare.</summary>
    public static (Quantity, Quantity) Fitted(Quantity a, Quantity b)
    {
        if (a.Dimension == b.Dimension || IsBare(a) || IsBare(b)) return (a, b);
        return (a.Si == 0 ? Bare : a, b.Si == 0 ? Bare : b);
    }

    public static Quantity WithoutRoundOff(Quantity sum, double sizeOfTerms) =>
        double.IsFinite(sizeOfTerms) && Math.Abs(sum.Si) <= RoundOff * sizeOfTerms ? sum.WithSi(0) : sum;
}
