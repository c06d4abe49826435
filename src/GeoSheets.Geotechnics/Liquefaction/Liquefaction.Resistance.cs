namespace GeoSheets.Geotechnics;

/// <summary>A cone reading as the method of Robertson and Wride normalises it.</summary>
/// <param name="Ic">The soil behaviour type index, with the method's own stress exponent.</param>
/// <param name="NormalisedResistance">qc1N, the resistance at 100 kPa.</param>
/// <param name="CleanSandResistance">(qc1N)cs, that of an equivalent clean sand; null for a soil that is too rich in clay to liquefy.</param>
public sealed record LiquefactionCone(Quantity Ic, Quantity NormalisedResistance, Quantity? CleanSandResistance);

public static partial class Liquefaction
{
    /// <summary>Where the curves of the SPT and the CPT end: a denser sand does not liquefy.</summary>
    private const double DenseBlows = 30, DenseCone = 160;

    private static readonly Source BySpt = new(
        "Liquefaction resistance from the SPT", [Penetration.Nceer],
        ["The soil is a young, uncemented sand or a silt without plasticity."], "(N1)60cs below 30. A denser sand is taken not to liquefy.");

    private static readonly Source ByCpt = new(
        "Liquefaction resistance from the CPT", [Penetration.RobertsonWride, Penetration.Nceer],
        [
            "The soil is a young, uncemented sand or a silt without plasticity.",
            "Soil whose Ic exceeds 2.6 with n = 1 is taken not to liquefy. Samples should confirm that wherever Ic exceeds 2.4.",
            "The cone resistance is not corrected for thin layers.",
        ],
        "(qc1N)cs below 160. A denser sand is taken not to liquefy.");

    private static readonly Source ByVs = new(
        "Liquefaction resistance from the shear-wave speed",
        ["Andrus, R. D. and Stokoe, K. H. (2000). Liquefaction resistance of soils from shear-wave velocity. J. Geotech. Geoenviron. Eng. 126(11), 1015-1025."
            + AsQuoted, Penetration.Nceer],
        ["The soil is of Holocene age and uncemented.", "The overburden factor of the speed is at most 1.4: source not checked."],
        "Vs1 below its limit of 200 m/s to 215 m/s. A stiffer soil is taken not to liquefy.");

    /// <summary>(N1)60cs: the blow count of a clean sand that resists as well as a silty one.</summary>
    /// <param name="N160">The blow count (N1)60.</param>
    /// <param name="fines">The share that passes 0.075 mm, such as 15.percent.</param>
    public static Quantity CleanSandBlows(Quantity N160, Quantity fines)
    {
        using var m = Method.Begin(BySpt);
        (N160, fines) = (m.Given("N_1_60", N160, Count), m.Given("FC", fines, Percentage));
        var (isClean, isSilty) = (fines <= 5.percent, fines >= 35.percent);
        var alpha = m.Step("α", isClean ? 0 : isSilty ? 5 : Exp(1.76 - 190 / Pow(fines / 1.percent, 2)));
        var beta = m.Step("β", isClean ? 1 : isSilty ? 1.2 : 0.99 + Pow(fines / 1.percent, 1.5) / 1000);
        return m.Step("N_1_60cs", alpha + beta * N160, "Blow count of an equivalent clean sand");
    }

    /// <summary>The cyclic resistance ratio for a magnitude of 7.5, from the SPT.</summary>
    /// <param name="N160cs">The blow count of the equivalent clean sand, below 30.</param>
    public static Quantity CrrSpt(Quantity N160cs)
    {
        using var m = Method.Begin(BySpt);
        var n = Below(m.Given("N_1_60cs", N160cs, Count), DenseBlows, nameof(N160cs));
        return m.Step("CRR_7.5", 1 / (34 - n) + n / 135 + 50 / Pow(10 * n + 45, 2) - 0.005, "Cyclic resistance ratio");
    }

    /// <summary>Normalises a cone reading, and corrects it for the soil's fines.</summary>
    /// <param name="qc">The cone resistance.</param>
    /// <param name="fs">The sleeve friction.</param>
    /// <param name="sigmaV">The total vertical stress when the test was made.</param>
    /// <param name="sigmaVEff">The effective vertical stress then.</param>
    public static LiquefactionCone CleanSandCone(Quantity qc, Quantity fs, Quantity sigmaV, Quantity sigmaVEff)
    {
        using var m = Method.Begin(ByCpt);
        (qc, fs) = (m.Given("q_c", qc, Penetration.Resistance), m.Given("f_s", fs, Valid.Strength));
        (sigmaV, sigmaVEff) = Penetration.Stresses(m, sigmaV, sigmaVEff);
        if (qc <= sigmaV) throw new CalculationException($"The cone resistance is {qc}, but it must be more than the total stress, {sigmaV}.");

        var friction = m.Step("F", (fs / (qc - sigmaV)).In("%"), "Normalised friction ratio");
        Quantity Q(Quantity exponent) => (qc - sigmaV) / 100.kPa * Pow(100.kPa / sigmaVEff, exponent);
        var isClay = Penetration.Index(Q(1), friction) > 2.6;
        var n = isClay ? m.Step("n", 1, "Ic exceeds 2.6 with n = 1: too rich in clay to liquefy")
            : Penetration.Index(Q(0.5), friction) > 2.6
            ? m.Step("n", 0.7, "Ic exceeds 2.6 with n = 0.5, but not with n = 1: very silty")
            : m.Step("n", 0.5, "Ic is at most 2.6 with n = 1 and with n = 0.5: granular");
        var ic = m.Step("I_c", Penetration.Index(m.Step("Q", Q(n)), friction), "Soil behaviour type index");
        var normalised = m.Step("q_c1N", m.Step("C_Q", Min(Pow(100.kPa / sigmaVEff, n), 1.7), "Overburden factor") * (qc / 100.kPa),
            "Normalised cone resistance");
        if (isClay) return new LiquefactionCone(ic, normalised, null);

        var kc = ic <= 1.64 || (ic < 2.36 && friction < 0.5.percent)
            ? m.Step("K_c", 1, "Clean sand: Ic ≤ 1.64, or Ic < 2.36 with F < 0.5 %")
            : m.Step("K_c", -0.403 * Pow(ic, 4) + 5.581 * Pow(ic, 3) - 21.63 * Pow(ic, 2) + 33.75 * ic - 17.88, "Factor for the fines");
        return new LiquefactionCone(ic, normalised, m.Step("q_c1Ncs", kc * normalised, "Cone resistance of an equivalent clean sand"));
    }

    /// <summary>The cyclic resistance ratio for a magnitude of 7.5, from the CPT.</summary>
    /// <param name="qc1Ncs">The normalised resistance of the equivalent clean sand, below 160.</param>
    public static Quantity CrrCpt(Quantity qc1Ncs)
    {
        using var m = Method.Begin(ByCpt);
        var q = Below(m.Given("q_c1Ncs", qc1Ncs, Count), DenseCone, nameof(qc1Ncs));
        return m.Step("CRR_7.5", q < 50 ? 0.833 * (q / 1000) + 0.05 : 93 * Pow(q / 1000, 3) + 0.08, "Cyclic resistance ratio");
    }

    /// <summary>The shear-wave speed under an effective overburden of 100 kPa.</summary>
    /// <param name="Vs">The measured speed.</param>
    /// <param name="sigmaVEff">The effective vertical stress when it was measured.</param>
    public static Quantity Vs1(Quantity Vs, Quantity sigmaVEff)
    {
        using var m = Method.Begin(ByVs);
        (Vs, sigmaVEff) = (m.Given("V_s", Vs, Valid.WaveSpeed), m.Given("σ′_v", sigmaVEff, Valid.Strength));
        return m.Step("V_s1", m.Step("C_V", Min(Pow(100.kPa / sigmaVEff, 0.25), 1.4), "Overburden factor") * Vs, "Normalised shear-wave speed");
    }

    /// <summary>Vs1*: the normalised speed above which a soil does not liquefy.</summary>
    /// <param name="fines">The share that passes 0.075 mm.</param>
    public static Quantity Vs1Limit(Quantity fines)
    {
        using var m = Method.Begin(ByVs);
        return Vs1Limit(m, fines);
    }

    /// <summary>The cyclic resistance ratio for a magnitude of 7.5, from the shear-wave speed.</summary>
    /// <param name="Vs1">The normalised speed, below its limit.</param>
    /// <param name="fines">The share that passes 0.075 mm.</param>
    public static Quantity CrrVs(Quantity Vs1, Quantity fines)
    {
        using var m = Method.Begin(ByVs);
        var limit = Vs1Limit(m, fines);
        var v = Below(m.Given("V_s1", Vs1, Valid.WaveSpeed), limit, nameof(Vs1));
        return m.Step("CRR_7.5", 0.022 * Pow(v / 100.m_per_s, 2) + 2.8.m_per_s * (1 / (limit - v) - 1 / limit), "Cyclic resistance ratio");
    }

    private static Quantity Vs1Limit(Method m, Quantity fines)
    {
        fines = m.Given("FC", fines, Percentage);
        return m.Step("V_s1_lim",
            fines <= 5.percent ? 215.m_per_s : fines >= 35.percent ? 200.m_per_s : 215.m_per_s - 0.5.m_per_s * (fines / 1.percent - 5), "Limiting speed");
    }

    private static Quantity Below(Quantity value, Quantity limit, string parameter) =>
        value < limit
            ? value
            : throw new CalculationException($"{parameter} = {value}, but it must be less than {limit}.",
                "The resistance curve ends there: such a soil is too dense to liquefy.");
}
