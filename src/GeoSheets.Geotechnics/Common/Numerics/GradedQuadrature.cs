using MathNet.Numerics.Integration;

namespace GeoSheets.Geotechnics;

/// <summary>
/// Adaptive Gauss quadrature on panels that shrink towards the start, where stresses change fastest. It never samples an
/// end, so it takes the logarithm of a stress that is zero at the surface.
/// </summary>
internal static class GradedQuadrature
{
    private const int Order = 8, MaxDepth = 24, MaxSplits = 2000;
    private const double Tolerance = 1e-11, Ratio = 4;

    private static readonly GaussLegendreRule Rule = new(0, 1, Order);

    /// <param name="f">The function.</param>
    /// <param name="length">The range runs from zero to this.</param>
    /// <param name="finest">The panels shrink until the first is no longer than this.</param>
    public static double Integrate(Func<double, double> f, double length, double finest)
    {
        List<(double From, double To, double Value)> panels = [];
        var to = length;
        for (; to > Math.Max(finest, 1e-12 * length); to /= Ratio) panels.Add((to / Ratio, to, Gauss(f, to / Ratio, to)));
        panels.Add((0, to, Gauss(f, 0, to)));

        var (allowed, splits) = (Tolerance * panels.Select(panel => Math.Abs(panel.Value)).Sum(), 0);
        return panels.Select(panel => Refined(panel.From, panel.To, panel.Value, MaxDepth)).Sum();

        // Only round-off, as in the stress far from a load, can use up the splits.
        double Refined(double a, double b, double whole, int depth)
        {
            var middle = (a + b) / 2;
            var (left, right) = (Gauss(f, a, middle), Gauss(f, middle, b));
            return Math.Abs(left + right - whole) <= allowed || depth == 0 || ++splits > MaxSplits
                ? left + right
                : Refined(a, middle, left, depth - 1) + Refined(middle, b, right, depth - 1);
        }
    }

    private static double Gauss(Func<double, double> f, double a, double b)
    {
        var sum = 0.0;
        for (var i = 0; i < Order; i++) sum += Rule.GetWeight(i) * f(a + (b - a) * Rule.GetAbscissa(i));
        return sum * (b - a);
    }
}
