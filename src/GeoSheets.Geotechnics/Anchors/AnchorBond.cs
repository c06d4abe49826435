namespace GeoSheets.Geotechnics;

/// <summary>The ground in which an anchor is bonded, as Bustamante and Doix class it.</summary>
public enum BondSoil
{
    /// <summary>Sand.</summary>
    Sand,

    /// <summary>Clay.</summary>
    Clay,

    /// <summary>Marl.</summary>
    Marl,
}

/// <summary>How the bond length is grouted.</summary>
public enum Injection
{
    /// <summary>Once, over the whole length (IGU).</summary>
    Once,

    /// <summary>Repeatedly and selectively, through valves (IRS).</summary>
    Repeated,
}

/// <summary>A calculated resistance to pull-out. It is an ultimate value: <see cref="AnchorCode"/> makes it a characteristic and a design one.</summary>
/// <param name="SkinFriction">The ultimate shear stress between grout and ground.</param>
/// <param name="BulbDiameter">The diameter of the grouted body.</param>
/// <param name="Ultimate">The force at which the bond length pulls out.</param>
public sealed record BondEstimate(Quantity SkinFriction, Quantity BulbDiameter, Quantity Ultimate);

/// <summary>Estimates of the force that pulls an anchor's grout out of the ground. Only the bond length counts.</summary>
public static class AnchorBond
{
    private static readonly Source Charts = new(
        "Pull-out of an anchor by Bustamante and Doix",
        [
            "Bustamante, M. and Doix, B. (1985). Une méthode pour le calcul des tirants et des micropieux injectés. Bulletin de liaison des Laboratoires des Ponts et Chaussées 140.",
            "Viggiani, C. Fondazioni, section 13.1.6. Checked as others have digitised its charts.",
            "Aztec Informatica. Utility manual, section 7.",
            AnchorLimits.Circular,
        ],
        [
            "The skin friction is uniform along the bond length. The estimate must be confirmed by load tests.",
            "The skin friction follows straight lines that lie within 6 % of Viggiani's charts.",
            "The limit pressure from the SPT is Aztec's: source not checked.",
        ],
        "pL lies on the charts: from 0.25 to 6.7 MPa in sand, 0.5 to 2.4 MPa in clay, and 1 to 8 MPa in marl.");

    private static readonly Source Grouting = new(
        "Pull-out of an anchor from the grout pressure",
        ["Aztec Informatica. Utility manual, section 5.", AnchorLimits.Circular],
        [
            "The skin friction is uniform along the bond length. The estimate must be confirmed by load tests.",
            "A share of the grout pressure stays locked in. The cover cancels out of the result, so nothing in the formula penalises a shallow anchor.",
        ],
        "Frictional soil; 0 < KR ≤ 1; η ≥ 1; the whole bond length is below the ground.");

    private static readonly Limits Friction = Limits.Of("deg").Above(0).Below(90);
    private static readonly Limits InSand = Limits.Of("MPa").AtLeast(0.25).AtMost(6.7);
    private static readonly Limits InClay = Limits.Of("MPa").AtLeast(0.5).AtMost(2.4);
    private static readonly Limits InMarl = Limits.Of("MPa").AtLeast(1).AtMost(8);

    /// <summary>The pressuremeter's limit pressure, roughly, from a blow count.</summary>
    /// <param name="soil">The ground around the bond length.</param>
    /// <param name="N">The SPT blow count, a plain number.</param>
    public static Quantity LimitPressure(BondSoil soil, Quantity N)
    {
        using var m = Method.Begin(Charts);
        N = m.Given("N_SPT", N, Valid.Positive);
        return m.Step("p_L", N / (Known(soil) == BondSoil.Clay ? 15 : 20) * 1.MPa, "Limit pressure");
    }

    /// <summary>The resistance to pull-out from the pressuremeter's limit pressure.</summary>
    /// <param name="soil">The ground around the bond length.</param>
    /// <param name="pL">The limit pressure along the bond length.</param>
    /// <param name="diameter">The diameter of the bore.</param>
    /// <param name="bondLength">The length that is grouted to the ground.</param>
    /// <param name="injection">How it is grouted.</param>
    /// <param name="eta">
    /// The diameter of the bulb over that of the bore. Left out, it is 1.2 in clay and 1.15 in sand or marl; with repeated
    /// injection it is 1.8 in marl and 1.5 in sand or clay.
    /// </param>
    public static BondEstimate BustamanteDoix(BondSoil soil, Quantity pL, Quantity diameter, Quantity bondLength,
        Injection injection = Injection.Once, Quantity? eta = null)
    {
        using var m = Method.Begin(Charts);
        var repeated = Known(injection) == Injection.Repeated;
        pL = m.Given("p_L", pL, Known(soil) switch { BondSoil.Sand => InSand, BondSoil.Clay => InClay, _ => InMarl });
        diameter = m.Given("d", diameter, AnchorLimits.Bore);
        bondLength = m.Given("L_b", bondLength, Valid.Length);

        var usual = repeated ? (soil == BondSoil.Marl ? 1.8 : 1.5) : (soil == BondSoil.Clay ? 1.2 : 1.15);
        var ratio = m.Given("η", eta ?? usual, Valid.Factor, nameof(eta));
        var most = repeated && soil == BondSoil.Clay ? 2 : usual;
        if (ratio > most) Method.Warn($"eta = {ratio} is more than the {most} tabulated for this soil and this injection.");

        var friction = (soil, repeated) switch
        {
            (BondSoil.Sand, false) => 0.1 * pL,
            (BondSoil.Sand, true) => 0.05.MPa + 0.1 * pL,
            (BondSoil.Clay, false) => 0.033.MPa + 0.067 * pL,

            // The chart bends down below 0.75 MPa, to 125 kPa at 0.5 MPa.
            (BondSoil.Clay, true) when pL < 0.75.MPa => 0.0575.MPa + 0.135 * pL,
            (BondSoil.Clay, true) => 0.095.MPa + 0.085 * pL,
            (_, false) => 0.1.MPa + 0.05 * pL,
            (_, true) => 0.133.MPa + 0.067 * pL,
        };
        return Estimate(m, friction, ratio, diameter, bondLength);
    }

    /// <summary>The resistance to pull-out from the pressure at which the bond length is grouted.</summary>
    /// <param name="pressure">The grout pressure.</param>
    /// <param name="KR">The share of that pressure that remains, above 0 and at most 1.</param>
    /// <param name="delta">The friction angle between grout and ground.</param>
    /// <param name="gamma">The unit weight of the cover.</param>
    /// <param name="diameter">The diameter of the bore.</param>
    /// <param name="freeLength">The length from the head to the start of the bond.</param>
    /// <param name="bondLength">The length that is grouted to the ground.</param>
    /// <param name="anchorDepth">The depth of the anchor's head below the top of the wall.</param>
    /// <param name="inclination">The angle of the anchor below the horizontal.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    /// <param name="eta">The diameter of the bulb over that of the bore; 1 if left out.</param>
    public static BondEstimate FromGroutPressure(
        Quantity pressure, Quantity KR, Quantity delta, Quantity gamma, Quantity diameter, Quantity freeLength, Quantity bondLength,
        Quantity anchorDepth, Quantity inclination, Quantity beta = default, Quantity? eta = null)
    {
        using var m = Method.Begin(Grouting);
        pressure = m.Given("P_i", pressure, Valid.Strength);
        KR = m.Given("K_R", KR, Valid.Share);
        delta = m.Given("δ", delta, Friction);
        gamma = m.Given("γ", gamma, Valid.UnitWeight);
        diameter = m.Given("d", diameter, AnchorLimits.Bore);
        freeLength = m.Given("L_free", freeLength, Valid.Depth);
        bondLength = m.Given("L_b", bondLength, Valid.Length);
        anchorDepth = m.Given("z_a", anchorDepth, Valid.Depth);
        inclination = m.Given("α", inclination, AnchorLimits.Dip);
        beta = m.Given("β", beta, Valid.Inclination);
        var ratio = m.Given("η", eta ?? 1, Valid.Factor, nameof(eta));

        var descent = Sin(inclination) + Cos(inclination) * Tan(beta);
        var atTip = anchorDepth + (freeLength + bondLength) * descent;
        if (atTip <= 0)
        {
            throw new CalculationException($"With inclination = {inclination} and beta = {beta} the cover at the tip is {atTip}, but it must be more than 0.",
                "Make the anchor steeper.");
        }

        var cover = m.Step("h_m", anchorDepth + (freeLength + bondLength / 2) * descent, "Cover at the middle of the bond");
        if (cover < 4.5.m) Method.Warn($"The cover of {cover} is less than the customary 4.5 m, and may not hold the grout pressure that the bond relies on.");
        var stress = m.Step("σ_v", gamma * cover, "Total vertical stress");
        var gain = m.Step("f_s", KR * pressure / stress, "Stress on the bulb, over that of the cover");
        return Estimate(m, gain * stress * Tan(delta), ratio, diameter, bondLength);
    }

    private static BondEstimate Estimate(Method m, Quantity friction, Quantity eta, Quantity diameter, Quantity bondLength)
    {
        friction = m.Step("τ", friction, "Ultimate skin friction");
        if (friction > 1.5.MPa) Method.Warn($"A skin friction of {friction} is that of an anchor in rock, not in soil.");
        if (bondLength > 12.m)
        {
            Method.Warn(
                $"bondLength = {bondLength}, but beyond about 12 m more length adds little, and uniform friction overrates the resistance.",
                "Use more anchors, or confirm the resistance by load tests.");
        }

        var bulb = m.Step("d_s", eta * diameter, "Diameter of the bulb");
        return new BondEstimate(friction, bulb, m.Step("R_a_c", Pi * bulb * bondLength * friction, "Calculated resistance to pull-out"));
    }

    private static T Known<T>(T choice)
        where T : struct, Enum => Enum.IsDefined(choice) ? choice : throw new CalculationException($"{choice} is not one of the values of {typeof(T).Name}.");
}
