using MathNet.Numerics;

namespace GeoSheets.Geotechnics;

/// <summary>Transient flow to a well that is pumped at a constant rate from a confined aquifer. Drawdown is positive.</summary>
public static class Theis
{
    internal static readonly Phrase IdealWell = "The well is narrow, penetrates the whole aquifer and is pumped at a constant rate.";
    internal static readonly Phrase IdealAquifer = "The aquifer is confined, uniform and wide, and nothing leaks into it.";
    internal static readonly Limits Transmissivity = Limits.Of("m^2/s").Above(0);

    private static readonly Source Solution = new(
        "Drawdown around a well, after Theis",
        ["Theis, C. V. (1935). The relation between the lowering of the piezometric surface and the rate and duration of discharge of a well using ground-water storage. Transactions of the American Geophysical Union 16."],
        [IdealWell, IdealAquifer], "0 < S < 1.");

    private static readonly Limits Storativity = Limits.Of("").Above(0).Below(1), Elapsed = Limits.Of("s").Above(0);

    /// <summary>The drawdown at a distance and a time.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="T">The transmissivity: permeability times thickness.</param>
    /// <param name="S">The storativity.</param>
    /// <param name="r">The distance from the well.</param>
    /// <param name="t">The time since pumping began.</param>
    public static Quantity Drawdown(Quantity Q, Quantity T, Quantity S, Quantity r, Quantity t)
    {
        using var m = Method.Begin(Solution);
        (Q, T, var u) = Given(m, Q, T, S, r, t);
        return m.Step("s", Q * Tabulated(m, u) / (4 * Tracing.NamedNumbers.Pi * T));
    }

    /// <summary>The well function W(u), which is the exponential integral E1.</summary>
    /// <param name="u">r² S / (4 T t).</param>
    public static Quantity WellFunction(Quantity u)
    {
        using var m = Method.Begin(Solution);
        return Tabulated(m, m.Given("u", u, Valid.Positive));
    }

    /// <summary>The transmissivity and storativity that fit one piezometer best, by least squares on the drawdowns.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="r">The piezometer's distance from the well.</param>
    /// <param name="times">The time of each reading since pumping began.</param>
    /// <param name="drawdowns">The fall of the water level at each.</param>
    public static AquiferFit Fit(Quantity Q, Quantity r, IEnumerable<Quantity> times, IEnumerable<Quantity> drawdowns) =>
        Fit(Q, [new DrawdownReadings(r, times, drawdowns)]);

    /// <summary>The transmissivity and storativity that fit several piezometers together. Every reading has the same weight.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="piezometers">The readings of each.</param>
    public static AquiferFit Fit(Quantity Q, params IEnumerable<DrawdownReadings> piezometers)
    {
        using var m = Method.Begin(Solution);
        Q = m.Given("Q", Q, Valid.Discharge);
        var test = new DrawdownData(piezometers);

        // With s = A W(B r²/t), the best A for a given B is a quotient, which leaves a search along ln B alone.
        (double A, double Misfit) Best(double logB)
        {
            var w = Array.ConvertAll(test.Spread, x => W(Math.Exp(logB) * x));
            var a = w.Zip(test.Drawdowns, (wi, s) => wi * s).Sum() / w.Select(wi => wi * wi).Sum();
            return (a, w.Zip(test.Drawdowns, (wi, s) => Math.Pow(a * wi - s, 2)).Sum());
        }

        // From u = 1e-20 at the first reading to u = 30 at the last.
        const double Stride = 0.5;
        var (from, to) = (Math.Log(1e-20) - Math.Log(test.Spread.Max()), Math.Log(30) - Math.Log(test.Spread.Min()));
        var last = (int)((to - from) / Stride);
        var nearest = Enumerable.Range(0, last + 1).MinBy(i => Best(from + i * Stride).Misfit);
        if (nearest == 0 || nearest == last) throw DrawdownData.NoGrowth();
        var centre = from + nearest * Stride;
        var found = centre + FindMinimum.OfScalarFunctionConstrained(shift => Best(centre + shift).Misfit, -Stride, Stride, 1e-10);

        var (A, B) = (Best(found).A, Math.Exp(found));
        if (!(A > 0)) throw DrawdownData.NoGrowth();
        var scale = m.Step("s_0", test.Length(A), "Least-squares scale of the curve s = s0 W(u)");
        var T = m.Step("T", Q / (4 * Tracing.NamedNumbers.Pi * scale), "Transmissivity");
        var S = m.Step("S", 4 * T * m.Step("b", Quantity.Of(B, "s/m^2"), "Least-squares factor in u = b r²/t"), "Storativity");
        return new AquiferFit(m, test, T, S, x => A * W(B * x));
    }

    internal static (Quantity Q, Quantity T, Quantity U) Given(Method m, Quantity Q, Quantity T, Quantity S, Quantity r, Quantity t)
    {
        (Q, T) = (m.Given("Q", Q, Valid.Discharge), m.Given("T", T, Transmissivity));
        (S, r, t) = (m.Given("S", S, Storativity), m.Given("r", r, Valid.Length), m.Given("t", t, Elapsed));
        return (Q, T, m.Step("u", Pow(r, 2) * S / (4 * T * t)));
    }

    private static Quantity Tabulated(Method m, Quantity u) => m.Step("W", W(u.Si), "The well function of u: the exponential integral E1");

    /// <summary>
    /// MathNet's ExponentialIntegral fails to converge, and throws, for scattered arguments from 1 to 1.7 and for very
    /// large ones. So the two usual expansions are summed here.
    /// </summary>
    private static double W(double u)
    {
        if (u > 2)
        {
            var fraction = 0.0;
            for (var n = 60; n > 0; n--) fraction = n * n / (u + 2 * n + 1 - fraction);
            return Math.Exp(-u) / (u + 1 - fraction);
        }

        var (sum, term) = (-Constants.EulerMascheroni - Math.Log(u), -1.0);
        for (var n = 1; Math.Abs(term) > 1e-18; n++) sum += (term *= -u / n) / n;
        return sum;
    }
}
