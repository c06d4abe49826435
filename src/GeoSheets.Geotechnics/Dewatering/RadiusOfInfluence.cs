namespace GeoSheets.Geotechnics;

/// <summary>Estimates of the distance beyond which pumping leaves the water level unchanged. A pumping test is better than any of them.</summary>
public static class RadiusOfInfluence
{
    private const string Review = "Bear, J. (1979). Hydraulics of Groundwater. McGraw-Hill. Checked as others quote it.";

    private static readonly Phrase Rough = "A radius of influence from a formula gives only the order of magnitude.";
    private static readonly Source SichardtRule = new("Radius of influence, after Sichardt", [DewateringLimits.Sichardt + " Checked as others quote it."],
        [Rough, "The factor of 1500 to 2000 for a line of wells: source not checked."], "1500 ≤ C ≤ 3000.");
    private static readonly Source KusakinRule = new("Radius of influence, after Kusakin", [Review], [Rough], "s ≤ H.");
    private static readonly Source WeberRule = new("Radius of influence, after Weber", [Review], [Rough], "0 < n_e < 1.");
    private static readonly Source LembkeRule = new("Radius of influence, after Lembke", [Review], [Rough], default);
    private static readonly Source JacobRule = new(
        "Radius of influence, after Cooper and Jacob",
        ["Cooper, H. H. and Jacob, C. E. (1946). A generalized graphical method for evaluating formation constants and summarizing well-field history. Transactions of the American Geophysical Union 27. Checked as others quote it."],
        ["The aquifer is confined, uniform and wide, and nothing leaks into it."], "0 < S < 1.");

    private static readonly Limits Factor = Limits.Of("").AtLeast(1500).AtMost(3000), Transmissivity = Limits.Of("m^2/s").Above(0);

    /// <summary>Sichardt's empirical rule for steady flow.</summary>
    /// <param name="s">The drawdown at the well.</param>
    /// <param name="k">The permeability.</param>
    /// <param name="C">3000 for a well and if left out; 1500 to 2000 for a trench or a row of wellpoints.</param>
    public static Quantity Sichardt(Quantity s, Quantity k, Quantity? C = null)
    {
        using var m = Method.Begin(SichardtRule);
        (s, k) = (m.Given("s", s, Valid.Length), m.Given("k", k, Valid.Permeability));
        return m.Step("R", m.Given("C", C ?? 3000, Factor, nameof(C)) * s * Sqrt(k / 1.m_per_s));
    }

    /// <summary>Kusakin's empirical rule for steady flow under a free water table.</summary>
    /// <param name="s">The drawdown at the well.</param>
    /// <param name="k">The permeability.</param>
    /// <param name="H">The saturated thickness before pumping.</param>
    public static Quantity Kusakin(Quantity s, Quantity k, Quantity H)
    {
        using var m = Method.Begin(KusakinRule);
        (s, k, H) = (m.Given("s", s, Valid.Length), m.Given("k", k, Valid.Permeability), m.Given("H", H, Valid.Length));
        Ordered.AtMost(s, H);
        return m.Step("R", 575 * s * Sqrt(H / 1.m * (k / 1.m_per_s)));
    }

    /// <summary>Weber's radius, which grows as the pores drain.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="H">The saturated thickness before pumping.</param>
    /// <param name="t">The time since pumping began.</param>
    /// <param name="n_e">The drainable porosity.</param>
    public static Quantity Weber(Quantity k, Quantity H, Quantity t, Quantity n_e)
    {
        using var m = Method.Begin(WeberRule);
        (k, H) = (m.Given("k", k, Valid.Permeability), m.Given("H", H, Valid.Length));
        (t, n_e) = (m.Given("t", t, DewateringLimits.Time), m.Given("n_e", n_e, DewateringLimits.Storativity));
        return m.Step("R", 2.45 * Sqrt(H * k * t / n_e));
    }

    /// <summary>Lembke's radius, at which infiltration balances the flow.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="H">The saturated thickness before pumping.</param>
    /// <param name="N">The rate of infiltration.</param>
    public static Quantity Lembke(Quantity k, Quantity H, Quantity N)
    {
        using var m = Method.Begin(LembkeRule);
        (k, H, N) = (m.Given("k", k, Valid.Permeability), m.Given("H", H, Valid.Length), m.Given("N", N, Valid.Permeability));
        return m.Step("R", H * Sqrt(k / (2 * N)));
    }

    /// <summary>The distance at which Cooper and Jacob's straight line reaches no drawdown.</summary>
    /// <param name="T">The transmissivity.</param>
    /// <param name="S">The storativity.</param>
    /// <param name="t">The time since pumping began.</param>
    public static Quantity CooperJacob(Quantity T, Quantity S, Quantity t)
    {
        using var m = Method.Begin(JacobRule);
        (T, S, t) = (m.Given("T", T, Transmissivity), m.Given("S", S, DewateringLimits.Storativity), m.Given("t", t, DewateringLimits.Time));
        return m.Step("R", 1.5 * Sqrt(T * t / S));
    }
}
