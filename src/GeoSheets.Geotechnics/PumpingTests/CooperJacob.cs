using GeoSheets.Fits;

namespace GeoSheets.Geotechnics;

/// <summary>The straight line in log time that Theis's curve becomes late in a test, or near the well.</summary>
public static class CooperJacob
{
    private static readonly Source Line = new(
        "Drawdown around a well, after Cooper and Jacob",
        ["Cooper, H. H. and Jacob, C. E. (1946). A generalized graphical method for evaluating formation constants and summarizing well-field history. Transactions of the American Geophysical Union 27(4)."],
        [Theis.IdealWell, Theis.IdealAquifer], "u ≤ 0.1, where it is 5 % low; u ≤ 0.01 for 0.2 %.");

    /// <summary>The drawdown at a distance and a time.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="T">The transmissivity: permeability times thickness.</param>
    /// <param name="S">The storativity.</param>
    /// <param name="r">The distance from the well.</param>
    /// <param name="t">The time since pumping began.</param>
    public static Quantity Drawdown(Quantity Q, Quantity T, Quantity S, Quantity r, Quantity t)
    {
        using var m = Method.Begin(Line);
        (Q, T, var u) = Theis.Given(m, Q, T, S, r, t);
        RequireLate(u, "Use Theis's solution, or a later time.");
        return m.Step("s", Q * Ln(2.25 / (4 * u)) / (4 * Tracing.NamedNumbers.Pi * T));
    }

    /// <summary>The transmissivity and storativity from a least-squares line through the late readings of one piezometer.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="r">The piezometer's distance from the well.</param>
    /// <param name="times">The time of each reading since pumping began.</param>
    /// <param name="drawdowns">The fall of the water level at each.</param>
    /// <param name="from">The time before which readings are left out.</param>
    public static AquiferFit Fit(Quantity Q, Quantity r, IEnumerable<Quantity> times, IEnumerable<Quantity> drawdowns, Quantity from = default)
    {
        using var m = Method.Begin(Line);
        (Q, r) = (m.Given("Q", Q, Valid.Discharge), m.Given("r", r, Valid.Length));
        var test = new DrawdownData([new DrawdownReadings(r, times, drawdowns)], DrawdownReadings.Time.Require(from).Si);
        var (intercept, slope) = new LineSums(Array.ConvertAll(test.Spread, x => -Math.Log(x)), test.Drawdowns);
        var zero = r.Si * r.Si * Math.Exp(-intercept / slope);
        if (!(slope > 0 && zero > 0)) throw DrawdownData.NoGrowth();

        var scale = m.Step("s_0", test.Length(slope), "Least-squares slope of s against ln t");
        var t0 = m.Step("t_0", test.Time(zero), "Where the line meets s = 0");
        var T = m.Step("T", Q / (4 * Tracing.NamedNumbers.Pi * scale), "Transmissivity");
        var S = m.Step("S", 2.25 * T * t0 / Pow(r, 2), "Storativity");
        var first = m.Step("t_1", test.Time(r.Si * r.Si / test.Spread.Max()), "The first reading that was used");
        RequireLate(m.Step("u", Pow(r, 2) * S / (4 * T * first)), "Leave out the early readings with from:, or use Theis.Fit.");
        return new AquiferFit(m, test, T, S, x => intercept - slope * Math.Log(x));
    }

    private static void RequireLate(Quantity u, Phrase hint)
    {
        if (u > 0.1) throw new CalculationException($"u = {u}, but the straight line holds only up to 0.1.", hint);
        if (u > 0.01) Method.Warn($"u = {u} is above 0.01, so the straight line lies up to 5 % below Theis's curve.", hint);
    }
}
