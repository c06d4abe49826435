using GeoSheets.Fits;
using MathNet.Numerics;

namespace GeoSheets.Geotechnics;

/// <summary>Least-squares lines through test results.</summary>
internal static class StraightFit
{
    public static (double Intercept, double Slope) Free(IEnumerable<double> xs, IEnumerable<double> ys, string parameter)
    {
        double[] x = [.. xs], y = [.. ys];
        if (x.Max() - x.Min() <= 1e-9 * x.Max(Math.Abs))
        {
            throw new CalculationException($"A line needs two different values of {parameter}, but all are the same.");
        }

        var line = new LineSums(x, y);
        return (line.Intercept, line.Slope);
    }

    public static double ThroughOrigin(IEnumerable<double> xs, IEnumerable<double> ys) =>
        xs.Skip(1).Any() ? Fit.LineThroughOrigin([.. xs], [.. ys]) : ys.First() / xs.First();

    public static void WarnOfEnvelope(Quantity cohesion, Quantity phi)
    {
        Valid.DoubtFriction(phi, "Check the test results.");
        if (cohesion < 0)
        {
            Method.Warn($"The fitted cohesion is {cohesion}, and no soil has a negative one.", "To fit a line through the origin, add cohesionless: true.");
        }
    }
}
