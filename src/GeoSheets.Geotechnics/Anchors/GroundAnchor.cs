namespace GeoSheets.Geotechnics;

/// <summary>The load on a grouted anchor behind a vertical wall, and the length for which it must be free of the ground.</summary>
public static class GroundAnchor
{
    private static readonly Source Statics = new(
        "Force along an anchor",
        [],
        ["Each anchor of a row holds the length of wall between two anchors."],
        "0 ≤ α < 90°; tension only.");

    private static readonly Source Wedge = new(
        "Free length of an anchor",
        ["D.M. 17 gennaio 2018. Aggiornamento delle Norme tecniche per le costruzioni, § 7.11.6.4, formula 7.11.12.", AnchorLimits.Circular],
        [
            "The wall is vertical. The bond begins beyond the active wedge, by a margin that is measured along the anchor and is the designer's choice.",
            "In an earthquake the wedge is flatter. Given kh, it is Mononobe and Okabe's; given the peak acceleration, the static length is increased as in NTC 2018.",
        ],
        "One cohesionless soil; the head is above the foot of the wedge. It does not replace a check of overall stability.");

    private static readonly Limits Acceleration = Limits.Of("m/s^2").AtLeast(0);

    /// <summary>The force along one anchor of a row. It stays permanent or variable, and characteristic or design, as the load was.</summary>
    /// <param name="load">The horizontal force per length of wall, positive in tension.</param>
    /// <param name="spacing">The distance between anchors along the wall.</param>
    /// <param name="inclination">The angle of the anchor below the horizontal.</param>
    public static Load AxialLoad(Load load, Quantity spacing, Quantity inclination = default)
    {
        using var m = Method.Begin(Statics);
        var horizontal = m.Given("T_h", load.Value, Valid.LineLoad, nameof(load));
        spacing = m.Given("i", spacing, Valid.Length);
        inclination = m.Given("α", inclination, AnchorLimits.Dip);
        return load.Resized(m.Step("T", horizontal * spacing / Cos(inclination)));
    }

    /// <summary>The least free length that puts the bond beyond the active wedge, with and without an earthquake.</summary>
    /// <param name="phi">Friction angle; the lowest, if the wedge crosses several soils.</param>
    /// <param name="wedgeDepth">The depth from which the wedge rises, below the top of the wall. For free earth support it is that of the toe.</param>
    /// <param name="anchorDepth">The depth of the anchor's head below the top of the wall.</param>
    /// <param name="inclination">The angle of the anchor below the horizontal.</param>
    /// <param name="margin">The length, along the anchor, from the slip plane to the start of the bond.</param>
    /// <param name="delta">Wall friction angle, positive when the soil slides down the wall. It makes the wedge wider.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    /// <param name="kh">Horizontal seismic coefficient, a ratio, for Mononobe and Okabe's wedge in dry soil.</param>
    /// <param name="kv">Vertical seismic coefficient, a ratio. It is taken upwards, which gives the wider wedge.</param>
    /// <param name="aMax">Peak horizontal acceleration at the site, such as 0.25.g0, for the rule of NTC 2018.</param>
    public static AnchorFreeLength FreeLength(
        Quantity phi, Quantity wedgeDepth, Quantity anchorDepth, Quantity inclination, Quantity margin,
        Quantity delta = default, Quantity beta = default, Quantity kh = default, Quantity kv = default, Quantity aMax = default)
    {
        using var m = Method.Begin(Wedge);
        wedgeDepth = m.Given("z_f", wedgeDepth, Valid.Length);
        anchorDepth = m.Given("z_a", anchorDepth, Valid.Depth);
        inclination = m.Given("α", inclination, AnchorLimits.Dip);
        margin = m.Given("ΔL", margin, Valid.Depth);
        PlaneWedge.Vertical.Require(kv);
        if (anchorDepth >= wedgeDepth) throw new CalculationException($"anchorDepth = {anchorDepth}, but it must be less than wedgeDepth = {wedgeDepth}.");

        var rho = m.Step("ρ_s", Coulomb.SlipAngle(phi, delta, beta: beta), "Static slip plane, from the horizontal");
        var still = m.Step("L_s", Beyond(rho), "Static free length");
        Quantity? shakenRho = null, seismic = null;
        if (PlaneWedge.Horizontal.Require(kh) > 0)
        {
            shakenRho = m.Step("ρ_e", MononobeOkabe.SlipAngle(phi, kh, kv < 0 ? -kv : kv, delta, beta: beta), "Seismic slip plane, from the horizontal");
            seismic = m.Step("L_w", Beyond(shakenRho.Value), "Free length beyond the seismic wedge");
        }

        if (Acceleration.Require(aMax) > 0)
        {
            aMax = m.Given("a_max", aMax, Acceleration);
            var byCode = m.Step("L_e", still * (1 + 1.5 * aMax / m.Step("g", 1.g0)), "Seismic free length by NTC § 7.11.6.4");
            seismic = seismic is { } byWedge ? Max(byWedge, byCode) : byCode;
        }

        var required = seismic is { } length ? m.Step("L_req", Max(still, length), "Free length required") : still;
        beta = Valid.Inclination.Require(beta);
        if (anchorDepth + required * (Sin(inclination) + Cos(inclination) * Tan(beta)) <= 0) throw LeavesGround();
        if (required < 4.5.m) Method.Warn($"A free length of {required} clears the wedge, but to keep their prestress strands need 4.5 m and bars 3 m.");
        return new AnchorFreeLength(new(wedgeDepth, anchorDepth, inclination, beta, rho, shakenRho)) { StaticLength = still, RequiredLength = required };

        Quantity Beyond(Quantity plane) => (plane + inclination).Si > 1e-9
            ? (wedgeDepth - anchorDepth) * Cos(plane) / Sin(plane + inclination) + margin
            : throw LeavesGround();

        CalculationException LeavesGround() =>
            new($"With inclination = {inclination} and beta = {beta} the anchor does not pass the slip plane below the ground.", "Make the anchor steeper.");
    }
}
