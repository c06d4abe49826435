using GeoSheets.Calculations;
using GeoSheets.Tracing;

namespace GeoSheets.Solvers;

/// <summary>
/// Adaptive Simpson's rule. Unlike a Gauss rule it samples the ends of each panel, so it cannot step over the jump
/// that a pressure diagram has at a layer boundary. It refines only what its first samples see, so those lie close,
/// and closer still towards the ends and zero, where a function that dies away in a long range has its weight.
/// </summary>
internal static class Integrator
{
    /// <summary>Primes, so that the samples do not fall in step with a periodic function.</summary>
    private const int Panels = 509, InnerPanels = 61, PanelsOfSearch = 50_021, PlottedPanels = 61;

    private const int MaxDepth = 38, MaxEvaluations = 2_000_000, Gradings = 16;
    private const double Tolerance = 1e-13, WorstAcceptable = 1e-8, GradingRatio = 4;

    [ThreadStatic]
    private static int nesting;

    public static Quantity Integrate(Probe probe)
    {
        var curve = Probe.NewTrace();
        Work work;
        using (Muting.Begin(isTrial: true))
        {
            nesting++;
            try
            {
                work = Search(ref probe);
                for (var i = 0; curve is not null && i <= PlottedPanels; i++)
                {
                    var x = probe.Station(i, PlottedPanels);
                    curve.Add(new TracePoint(x, probe.FiniteAt(x)));
                }
            }
            finally
            {
                nesting--;
            }
        }

        if (work.Unresolved > WorstAcceptable * Math.Max(work.Size, Math.Abs(work.Total)))
        {
            throw new CalculationException(Codes.NoConvergence, $"The integral does not converge near {probe.X(work.Trouble)}.",
                "The function may be unbounded there.");
        }

        probe.Prove(WorkingKind.Integrate, probe.To, curve, null);
        return probe.Y(work.Total) * (probe.X(0).HasOffset ? probe.X(1).In("K") : probe.X(1));
    }

    /// <summary>
    /// A function that seems to be zero throughout is looked at again. An inner integral runs thousands of times, and
    /// gets less.
    /// </summary>
    private static Work Search(ref Probe probe)
    {
        var isInner = nesting > 1;
        var work = Sum(ref probe, isInner ? Even(probe, InnerPanels) : Graded(probe, Panels));
        return work.Size > 0 ? work : Sum(ref probe, Graded(probe, isInner ? InnerPanels : PanelsOfSearch));
    }

    private static List<double> Even(in Probe probe, int panels)
    {
        var edges = new List<double>(panels + 1);
        for (var i = 0; i <= panels; i++) edges.Add(probe.Station(i, panels));
        return edges;
    }

    private static List<double> Graded(in Probe probe, int panels)
    {
        var edges = Even(probe, panels);
        var (low, high) = (Math.Min(probe.From, probe.To), Math.Max(probe.From, probe.To));
        var gap = (high - low) / panels;
        for (var i = 0; i < Gradings; i++)
        {
            gap /= GradingRatio;
            edges.AddRange(low + gap, high - gap);

            // Off centre, so that no sample falls on zero itself, where sin(x)/x has no value.
            if (low < -gap && 0.7 * gap < high) edges.AddRange(-gap, 0.7 * gap);
        }

        edges.Sort();
        if (probe.From > probe.To) edges.Reverse();
        return edges;
    }

    private static Work Sum(ref Probe probe, List<double> edges)
    {
        var work = default(Work);
        var ys = new double[2 * edges.Count - 1];
        ys[0] = probe.FiniteAt(edges[0]);
        for (var i = 1; i < edges.Count; i++)
        {
            ys[2 * i - 1] = probe.FiniteAt((edges[i - 1] + edges[i]) / 2);
            ys[2 * i] = probe.FiniteAt(edges[i]);
            var meanSize = (Math.Abs(ys[2 * i - 2]) + Math.Abs(ys[2 * i - 1]) + Math.Abs(ys[2 * i])) / 3;
            work.Size += meanSize * Math.Abs(edges[i] - edges[i - 1]);
        }

        for (var i = 1; i < edges.Count; i++)
        {
            var part = Panel(ref probe, ref work, edges[i - 1], edges[i], ys[2 * i - 2], ys[2 * i - 1], ys[2 * i], MaxDepth);
            work.Add(part);
        }

        return work;
    }

    private static double Panel(ref Probe probe, ref Work work, double a, double b, double atA, double atMiddle, double atB, int depth)
    {
        var middle = (a + b) / 2;
        double atLeft = probe.FiniteAt((a + middle) / 2), atRight = probe.FiniteAt((middle + b) / 2);
        var coarse = (b - a) / 6 * (atA + 4 * atMiddle + atB);
        var fine = (b - a) / 12 * (atA + 4 * atLeft + 2 * atMiddle + 4 * atRight + atB);
        var error = Math.Abs(fine - coarse);
        if (error <= Tolerance * Math.Max(work.Size, Math.Abs(fine))) return fine + (fine - coarse) / 15;
        if (depth == 0 || (work.Evaluations += 2) > MaxEvaluations)
        {
            if (error > work.Unresolved) work.Trouble = middle;
            work.Unresolved += error;
            return fine;
        }

        return Panel(ref probe, ref work, a, middle, atA, atLeft, atMiddle, depth - 1)
            + Panel(ref probe, ref work, middle, b, atMiddle, atRight, atB, depth - 1);
    }

    private struct Work
    {
        public double Size, Unresolved, Trouble;
        public int Evaluations;
        private double sum, lost;

        public readonly double Total => sum + lost;

        /// <summary>Keeps what each addition rounds off, which over many panels would show in the last digits.</summary>
        public void Add(double part)
        {
            var next = sum + part;
            lost += Math.Abs(sum) >= Math.Abs(part) ? sum - next + part : part - next + sum;
            sum = next;
        }
    }
}
