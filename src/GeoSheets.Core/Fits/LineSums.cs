namespace GeoSheets.Fits;

/// <summary>The least-squares line through plain numbers. The sums are taken about the means, so large x lose no digits.</summary>
internal sealed class LineSums
{
    /// <summary>Round-off must not make an intercept negative, or tilt a level line.</summary>
    private const double Noise = 1e-12;

    public LineSums(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        (MeanX, MeanY) = (Mean(x), Mean(y));
        var crossSizes = 0.0;
        for (var i = 0; i < x.Count; i++)
        {
            var (dx, dy) = (x[i] - MeanX, y[i] - MeanY);
            Sxx += dx * dx;
            Sxy += dx * dy;
            Syy += dy * dy;
            crossSizes += Math.Abs(dx * y[i]);
        }

        if (Math.Abs(Sxy) < Noise * crossSizes) Sxy = 0;
        if (Math.Sqrt(Syy) < Noise * Math.Abs(MeanY)) Syy = 0;
        Slope = Sxy / Sxx;
        Intercept = MeanY - Slope * MeanX;
        if (Math.Abs(Intercept) < Noise * y.Max(Math.Abs)) Intercept = 0;
    }

    public double MeanX { get; }
    public double MeanY { get; }
    public double Sxx { get; }
    public double Sxy { get; }
    public double Syy { get; }
    public double Slope { get; }
    public double Intercept { get; }

    public static bool AreAllSame(IReadOnlyList<double> x) => x.Max() - x.Min() <= 1e-12 * x.Max(Math.Abs);

    public void Deconstruct(out double intercept, out double slope) => (intercept, slope) = (Intercept, Slope);

    /// <summary>Taken from the first value, so that equal values have exactly that mean.</summary>
    private static double Mean(IReadOnlyList<double> values) => values[0] + values.Select(value => value - values[0]).Average();
}
