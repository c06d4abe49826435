namespace GeoSheets.Geotechnics;

/// <summary>Bisection on a logarithmic scale, for times and ratios that may span many powers of ten.</summary>
internal static class Halving
{
    private const int Rounds = 70;

    /// <summary>The positive value at which a condition that is false at the lower end turns true.</summary>
    public static double Root(Func<double, bool> isBeyond, double lower, double upper)
    {
        for (var round = 0; round < Rounds; round++)
        {
            var middle = Math.Sqrt(lower) * Math.Sqrt(upper);
            (lower, upper) = isBeyond(middle) ? (lower, middle) : (middle, upper);
        }

        return upper;
    }
}
