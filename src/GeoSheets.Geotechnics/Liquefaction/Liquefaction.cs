namespace GeoSheets.Geotechnics;

/// <summary>The liquefaction of level ground in an earthquake, by the simplified procedure of the NCEER workshops.</summary>
public static partial class Liquefaction
{
    internal const string NotChecked = " Source not checked.";
    internal const string AsQuoted = " Checked as others quote it.";
    internal const string IdrissBoulanger = "Idriss, I. M. and Boulanger, R. W. (2008). Soil Liquefaction During Earthquakes. EERI Monograph 12." + AsQuoted;

    private static readonly Source Demand = new(
        "Cyclic stress ratio",
        ["Seed, H. B. and Idriss, I. M. (1971). Simplified procedure for evaluating soil liquefaction potential. J. Soil Mech. Found. Div. 97(9), 1249-1273."
            + AsQuoted, Penetration.Nceer, Penetration.RobertsonWride],
        ["The ground is level, and the acceleration is that of its surface in the free field.",
            "The stress reduction factor is a mean, whose scatter grows with depth."],
        "Depths to 23 m, and to 30 m with a warning; accelerations up to 2 g.");

    private static readonly Source Reduction = new(
        "Stress reduction factor of Idriss", [IdrissBoulanger],
        ["It belongs with the resistance curves of Idriss and Boulanger, not with those of the NCEER."], "Depths to 34 m.");

    private static readonly Source Safety = new(
        "Safety against liquefaction", [Penetration.Nceer],
        ["The magnitude factor is that of Idriss, the lower bound that the NCEER recommends.", "No static shear stress acts on horizontal planes."],
        "Magnitudes from 5.5 to 8.5, and from 5 to 9 with a warning.");

    private static readonly Limits Acceleration = Limits.Of("g0").Above(0).AtMost(2), Magnitude = Limits.Of("").AtLeast(5).AtMost(9);
    private static readonly Limits Percentage = Limits.Of("%").AtLeast(0).AtMost(100), Count = Limits.Of("").AtLeast(0);
    private static readonly Limits Shallow = Valid.Depth.AtMost(30), IdrissDepth = Valid.Depth.AtMost(34);

    /// <summary>The cyclic stress ratio that an earthquake imposes, before any scaling for its magnitude.</summary>
    /// <param name="z">The depth.</param>
    /// <param name="sigmaV">The total vertical stress.</param>
    /// <param name="sigmaVEff">The effective vertical stress.</param>
    /// <param name="aMax">The peak horizontal acceleration of the surface, such as 0.25.g0.</param>
    public static Quantity Csr(Quantity z, Quantity sigmaV, Quantity sigmaVEff, Quantity aMax)
    {
        using var m = Method.Begin(Demand);
        aMax = m.Given("a_max", aMax, Acceleration);
        (sigmaV, sigmaVEff) = Penetration.Stresses(m, sigmaV, sigmaVEff);
        var rd = Rd(m, z);

        // The margin over 9.81 kN/m³ lets sea water and rounded stresses pass.
        if (sigmaV.Si - sigmaVEff.Si > 11_000 * z.Si)
        {
            Method.Warn($"The stresses differ by {sigmaV - sigmaVEff}, which is more than water standing at the surface gives at {z}.",
                "Check their units. Leave open water out of the total stress, since it carries no shear.");
        }

        return m.Step("CSR", (0.65 * (aMax / 1.g0) * (sigmaV / sigmaVEff) * rd).In(""), "Cyclic stress ratio");
    }

    /// <summary>The NCEER's stress reduction factor rd, after Liao and Whitman.</summary>
    /// <param name="z">The depth.</param>
    public static Quantity Rd(Quantity z)
    {
        using var m = Method.Begin(Demand);
        return Rd(m, z);
    }

    /// <summary>The stress reduction factor rd of Idriss, which depends on the magnitude too.</summary>
    /// <param name="z">The depth.</param>
    /// <param name="Mw">The moment magnitude.</param>
    public static Quantity RdIdriss(Quantity z, Quantity Mw)
    {
        using var m = Method.Begin(Reduction);
        (z, Mw) = (m.Given("z", z, IdrissDepth), m.Given("M_w", Mw, Magnitude));
        var alpha = m.Step("α", -1.012 - 1.126 * Sin((z / 11.73.m + 5.133) * 1.rad));
        var beta = m.Step("β", 0.106 + 0.118 * Sin((z / 11.28.m + 5.142) * 1.rad));
        return m.Step("r_d", Exp(alpha + beta * Mw), "Stress reduction factor");
    }

    /// <summary>The magnitude scaling factor, by which the resistance for a magnitude of 7.5 is multiplied.</summary>
    /// <param name="Mw">The moment magnitude.</param>
    public static Quantity Msf(Quantity Mw)
    {
        using var m = Method.Begin(Safety);
        return Msf(m, Mw);
    }

    /// <summary>The overburden factor Kσ, by which the resistance falls under more than 100 kPa.</summary>
    /// <param name="sigmaVEff">The effective vertical stress.</param>
    /// <param name="Dr">The relative density. The exponent f runs from 0.8 at 40 % to 0.6 at 80 %.</param>
    public static Quantity KSigma(Quantity sigmaVEff, Quantity Dr)
    {
        using var m = Method.Begin(Safety);
        return KSigma(m, sigmaVEff, Dr);
    }

    /// <summary>The factor of safety against liquefaction at one depth.</summary>
    /// <param name="CRR">The cyclic resistance ratio for a magnitude of 7.5.</param>
    /// <param name="CSR">The cyclic stress ratio.</param>
    /// <param name="Mw">The moment magnitude.</param>
    /// <param name="KSigma">The overburden factor; 1 if left out, which holds up to 100 kPa.</param>
    public static Quantity SafetyFactor(Quantity CRR, Quantity CSR, Quantity Mw, Quantity? KSigma = null)
    {
        using var m = Method.Begin(Safety);
        var resistance = m.Given("CRR_7.5", CRR, Valid.Positive) * Msf(m, Mw);
        if (KSigma is { } factor) resistance *= m.Given("K_σ", factor, Valid.Share, nameof(KSigma));
        return m.Step("FS", resistance / m.Given("CSR", CSR, Valid.Positive), "Factor of safety against liquefaction");
    }

    /// <summary>The peak acceleration of the surface at which the factor of safety is 1, for the same magnitude.</summary>
    /// <param name="aMax">The acceleration for which the factor was found.</param>
    /// <param name="FS">The factor of safety.</param>
    public static Quantity CriticalAcceleration(Quantity aMax, Quantity FS)
    {
        using var m = Method.Begin(Safety);
        aMax = m.Given("a_max", aMax, Acceleration);
        return m.Step("a_c", (m.Given("FS", FS, Valid.Positive) * aMax).In(aMax.DisplayUnit.Text), "Critical acceleration");
    }

    private static Quantity Rd(Method m, Quantity z)
    {
        z = m.Given("z", z, Shallow);
        if (z > 23.m)
        {
            Method.Warn($"At {z} the stress reduction factor is extrapolated: the NCEER gives it down to 23 m.",
                "A site response analysis gives the stress ratio at such a depth.");
        }

        return m.Step("r_d", z <= 9.15.m ? 1 - 0.00765 * (z / 1.m) : z <= 23.m ? 1.174 - 0.0267 * (z / 1.m) : 0.744 - 0.008 * (z / 1.m),
            "Stress reduction factor");
    }

    private static Quantity Msf(Method m, Quantity Mw)
    {
        Mw = m.Given("M_w", Mw, Magnitude);
        if (Mw < 5.5 || Mw > 8.5) Method.Warn($"The magnitude factor is extrapolated to Mw = {Mw}: the NCEER gives it from 5.5 to 8.5.");
        return m.Step("MSF", Pow((Quantity)10, 2.24) / Pow(Mw, 2.56), "Magnitude scaling factor");
    }

    private static Quantity KSigma(Method m, Quantity sigmaVEff, Quantity Dr)
    {
        (sigmaVEff, Dr) = (m.Given("σ′_v", sigmaVEff, Valid.Strength), m.Given("D_r", Dr, Percentage));
        var f = m.Step("f", Min(Max((1 - Dr / 2).In(""), 0.6), 0.8));
        return m.Step("K_σ", Min(Pow(sigmaVEff / 100.kPa, f - 1), 1), "Overburden factor of the resistance");
    }
}
