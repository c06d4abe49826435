namespace GeoSheets.Geotechnics;

/// <summary>The field test that a resistance to liquefaction comes from.</summary>
public enum LiquefactionTest
{
    /// <summary>The standard penetration test.</summary>
    Spt,

    /// <summary>The cone penetration test.</summary>
    Cpt,

    /// <summary>The shear-wave speed.</summary>
    Vs,
}

public static partial class Liquefaction
{
    private static readonly Source Mapping = new(
        "Probability of liquefaction",
        ["Juang, C. H., Jiang, T. and Andrus, R. D. (2002). Assessing probability-based methods for liquefaction potential evaluation. J. Geotech. Geoenviron. Eng. 128(7), 580-589." + NotChecked],
        ["The probability is that in the given earthquake, not that in the life of the works."],
        "A factor of safety from the NCEER's curve for the same test.");

    private static readonly Source Gravel = new(
        "Liquefaction of gravel",
        [
            "Rollins, K. M. et al. (2021). A new dynamic cone penetration test-based procedure for liquefaction triggering assessment of gravelly soils. J. Geotech. Geoenviron. Eng. 147(12)." + NotChecked,
            "Rollins, K. M. et al. (2022). A new Vs-based liquefaction-triggering procedure for gravelly soils. J. Geotech. Geoenviron. Eng. 148(6)."
                + NotChecked,
        ],
        ["The gravel is saturated, and its sandy matrix or a cap of fine soil keeps it from draining.",
            "The probability is that in the given earthquake, not that in the life of the works."],
        "Magnitudes from 5 to 9.");

    /// <summary>The probability that a soil liquefies, from its factor of safety.</summary>
    /// <param name="FS">The factor of safety.</param>
    /// <param name="test">The test that it comes from, since the three curves are not equally cautious.</param>
    public static Quantity Probability(Quantity FS, LiquefactionTest test)
    {
        using var m = Method.Begin(Mapping);
        var (a, b) = MappingOf(test);
        return m.Step("P_L", (1 / (1 + Pow(m.Given("FS", FS, Valid.Positive) / a, b))).In("%"), "Probability of liquefaction");
    }

    /// <summary>The stress ratios that liquefy a clean sand with a probability of 10 %, 30 %, 50 %, 70 % and 90 %, for a magnitude of 7.5.</summary>
    /// <param name="test">The test whose resistance is on the horizontal axis.</param>
    public static Plot ProbabilityCurves(LiquefactionTest test)
    {
        using var m = Method.Begin(Mapping);
        using var quiet = Method.Quiet();
        var (a, b) = MappingOf(test);
        var (title, from, to) = test switch
        {
            LiquefactionTest.Spt => ((Phrase)"Blow count of an equivalent clean sand", (Quantity)0, (Quantity)(DenseBlows - 0.1)),
            LiquefactionTest.Cpt => ((Phrase)"Cone resistance of an equivalent clean sand", (Quantity)0, (Quantity)(DenseCone - 0.1)),
            _ => ((Phrase)"Normalised shear-wave speed", 100.m_per_s, 208.m_per_s),
        };
        Quantity Crr(Quantity x) => test == LiquefactionTest.Spt ? CrrSpt(x) : test == LiquefactionTest.Cpt ? CrrCpt(x) : CrrVs(x, 0);
        return ((double[])[90, 70, 50, 30, 10]).Aggregate(
            new Plot(title, "Cyclic stress ratio"), (plot, p) => plot.Line(x => Crr(x) / (a * Math.Pow(100 / p - 1, 1 / b)), from, to, $"{p.percent}"));
    }

    /// <summary>The probability that a gravel liquefies, from the Chinese dynamic cone test (DPT): a 74 mm cone under a 120 kg hammer that falls 1 m.</summary>
    /// <param name="N120">The blows for 30 cm, at that hammer's energy.</param>
    /// <param name="sigmaVEff">The effective vertical stress when the test was made.</param>
    /// <param name="CSR">The cyclic stress ratio, not scaled for the magnitude.</param>
    /// <param name="Mw">The moment magnitude.</param>
    public static Quantity GravelProbabilityDpt(Quantity N120, Quantity sigmaVEff, Quantity CSR, Quantity Mw)
    {
        using var m = Method.Begin(Gravel);
        (N120, sigmaVEff) = (m.Given("N_120", N120, Penetration.Blows), m.Given("σ′_v", sigmaVEff, Valid.Strength));
        var n = m.Step("N′_120", m.Step("C_N", Min(Sqrt(100.kPa / sigmaVEff), 1.7), "Overburden factor") * N120);
        return Logistic(m, 0.0008 * Pow(n, 3) - 1.32 * m.Given("M_w", Mw, Magnitude) - 5.2 * Ln(m.Given("CSR", CSR, Valid.Positive)));
    }

    /// <summary>The probability that a gravel liquefies, from its shear-wave speed. Gravel liquefies at speeds at which sand does not.</summary>
    /// <param name="Vs1">The normalised speed.</param>
    /// <param name="CSR">The cyclic stress ratio, not scaled for the magnitude.</param>
    /// <param name="Mw">The moment magnitude.</param>
    public static Quantity GravelProbabilityVs(Quantity Vs1, Quantity CSR, Quantity Mw)
    {
        using var m = Method.Begin(Gravel);
        return Logistic(m, 0.388 * Pow(m.Given("V_s1", Vs1, Valid.WaveSpeed) / 100.m_per_s, 3) - 1.6 * m.Given("M_w", Mw, Magnitude)
            - 4.95 * Ln(m.Given("CSR", CSR, Valid.Positive)));
    }

    /// <summary>Written so that the exponential cannot overflow for a dense gravel.</summary>
    private static Quantity Logistic(Method m, Quantity x)
    {
        x = m.Step("x", x);
        return m.Step("P_L", (x > 100 ? Exp(-x) / (1 + Exp(-x)) : 1 / (1 + Exp(x))).In("%"), "Probability of liquefaction");
    }

    private static (double A, double B) MappingOf(LiquefactionTest test) => test switch
    {
        LiquefactionTest.Spt => (1.05, 3.8),
        LiquefactionTest.Cpt => (1, 3.3),
        LiquefactionTest.Vs => (0.73, 3.4),
        _ => throw new CalculationException($"test = {(int)test}, but it must be Spt, Cpt or Vs."),
    };
}
