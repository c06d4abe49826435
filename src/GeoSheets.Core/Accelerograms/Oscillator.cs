using System.Numerics;

namespace GeoSheets.Accelerograms;

/// <summary>
/// The peak response of damped oscillators that start at rest, to a ground acceleration that is linear between its samples.
/// The state is x = ω² u and y = ω u′, so that the largest |x| is the pseudo-acceleration.
/// </summary>
internal static class Oscillator
{
    private const double StepsPerPeriod = 20, LongestStep = 0.01;
    private const int SeriesTerms = 18;

    /// <summary>Into how many steps each interval of the record is divided.</summary>
    public static double Substeps(double dt, double period) => Math.Max(1, Math.Ceiling(dt / Math.Min(period / StepsPerPeriod, LongestStep) - 1e-9));

    /// <summary>For each period, which must be positive: the peak within the record, and that of the free vibration after it.</summary>
    public static (double During, double After)[] Peaks(double[] ground, double dt, double[] periods, double damping)
    {
        var peaks = new (double, double)[periods.Length];
        foreach (var alike in Enumerable.Range(0, periods.Length).GroupBy(i => (int)Substeps(dt, periods[i])))
        {
            // Each step waits for the one before it, so speed comes from running several oscillators side by side.
            foreach (var lanes in alike.Chunk(Vector<double>.Count))
            {
                var angles = Array.ConvertAll(lanes, i => 2 * Math.PI / periods[i] * dt / alike.Key);
                var (peak, x, y) = Run(ground, alike.Key, Weights(angles, damping));
                for (var lane = 0; lane < lanes.Length; lane++) peaks[lanes[lane]] = (peak[lane], FreePeak(x[lane], y[lane], damping));
            }
        }

        return peaks;
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
    private static (Vector<double> Peak, Vector<double> X, Vector<double> Y) Run(double[] ground, int substeps, Vector<double>[] weights)
    {
        Vector<double> xx = weights[0], xy = weights[1], x0 = weights[2], x1 = weights[3], yx = weights[4], yy = weights[5], y0 = weights[6], y1 = weights[7];
        Vector<double> x = default, y = default, peak = default;
        var share = 1.0 / substeps;
        for (var i = 1; i < ground.Length; i++)
        {
            Vector<double> from = new(ground[i - 1]), rise = new((ground[i] - ground[i - 1]) * share);
            for (var step = 0; step < substeps; step++)
            {
                var to = from + rise;
                (x, y) = (xx * x + xy * y + (x0 * from + x1 * to), yx * x + yy * y + (y0 * from + y1 * to));
                peak = Vector.MaxNative(peak, Vector.Abs(x));
                from = to;
            }
        }

        return (peak, x, y);
    }

    /// <summary>What x, y and the two end accelerations each add to the next x (0 to 3) and the next y (4 to 7).</summary>
    private static Vector<double>[] Weights(double[] angles, double damping)
    {
        var weights = new Vector<double>[8];
        for (var cause = 0; cause < 4; cause++)
        {
            for (var lane = 0; lane < angles.Length; lane++)
            {
                var (x, y) = Advance(cause == 0 ? 1 : 0, cause == 1 ? 1 : 0, cause == 2 ? 1 : 0, cause == 3 ? 1 : 0, angles[lane], damping);
                (weights[cause], weights[cause + 4]) = (weights[cause].WithElement(lane, x), weights[cause + 4].WithElement(lane, y));
            }
        }

        return weights;
    }

    /// <summary>One exact step through the angle ω Δt, summed as a power series: the closed form loses its digits at long periods.</summary>
    private static (double X, double Y) Advance(double x, double y, double from, double to, double angle, double damping)
    {
        double termX = x, termY = y;
        for (var n = 1; n <= SeriesTerms; n++)
        {
            var load = n == 1 ? from : n == 2 ? to - from : 0;
            (termX, termY) = (termY * angle / n, -(termX + 2 * damping * termY + load) * angle / n);
            (x, y) = (x + termX, y + termY);
        }

        return (x, y);
    }

    /// <summary>The first turning point of a free vibration, which is its largest.</summary>
    private static double FreePeak(double x, double y, double damping)
    {
        var root = Math.Sqrt(1 - damping * damping);
        var phase = (Math.Atan2(y * root, x + damping * y) + Math.PI) % Math.PI;
        return Math.Abs(Math.Exp(-damping * phase / root) * (x * Math.Cos(phase) + (y + damping * x) / root * Math.Sin(phase)));
    }
}
