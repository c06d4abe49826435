namespace GeoSheets.Geotechnics;

public static partial class BearingCapacity
{
    private static readonly Source AnnexD = new(
        "Bearing resistance by Annex D of Eurocode 7",
        ["EN 1997-1:2004. Eurocode 7: Geotechnical design. Part 1: General rules, Annex D. Checked as others quote it."],
        ["The soil under the footing is uniform and fails in general shear.",
            "Annex D has no depth factors: the soil above the base counts only by its weight."],
        "φ′ ≤ 50°; level ground; a rough base, δ ≥ φ′/2, that does not slide; every factor in use is above zero.");

    /// <summary>By the sample method of Eurocode 7, which allows an inclined and eccentric load and a tilted base. It puts on no partial factors.</summary>
    /// <inheritdoc cref="Terzaghi"/>
    public static BearingResistance Eurocode7(Footing footing, Ground ground, FootingLoad? load = null) =>
        By(BearingMethod.Eurocode7, footing, ground, load);

    /// <summary>For whoever asks for Annex D by its name.</summary>
    internal static void RequireLevelGround(Footing footing)
    {
        if (footing.GroundSlope == 0) return;
        throw new CalculationException($"beta = {footing.GroundSlope}, but Annex D needs level ground.",
            "Use BearingCapacity.Hansen.");
    }

    private static BearingResistance? ByAnnexD(Method m, BearingCase x, out (string Symbol, Quantity Value) spent)
    {
        if (x.Load?.delta is { } delta) RequireRough(Valid.FrictionAngle.Require(delta), x.Phi, nameof(delta));
        var tilt = x.Footing.BaseTilt > 0 ? m.Given("η", x.Footing.BaseTilt, Valid.Inclination) / 1.rad : 0;
        var terms = x.IsUndrained ? UndrainedByAnnexD(m, x, tilt) : DrainedByAnnexD(m, x, tilt);
        if (x.Footing.GroundSlope > 0)
        {
            var beta = m.Given("β", x.Footing.GroundSlope, Valid.Inclination);
            var fall = x.IsUndrained ? (Quantity?)null : HansenFall(beta);
            terms.Apply("g", "Hansen's factors for the slope of the ground", 1 - beta / 147.deg, fall, fall);
        }

        spent = terms.Spent.GetValueOrDefault();
        return terms.Spent is null ? terms.Total() : null;
    }

    /// <summary>Annex D gives Nγ for a rough base only.</summary>
    internal static void RequireRough(Quantity delta, Quantity phi, string parameter)
    {
        if (delta >= phi / 2) return;
        throw new CalculationException($"{parameter} = {delta}, but Annex D needs a rough base, with at least {phi / 2}.");
    }

    private static Terms UndrainedByAnnexD(Method m, BearingCase x, Quantity tilt)
    {
        var nc = Prandtl(m, x).Nc;
        var terms = new Terms(m, x, (nc, 1, 0));
        if (!x.Footing.IsStrip) terms.Apply("s", "Shape factors", 1 + 0.2 * x.Ratio, null, null);
        if (x.IsInclined) terms.Apply("i", "Inclination factors", x.H == x.Grip ? 0.5 : 0.5 * (1 + Sqrt(1 - x.H / x.Grip)), null, null);
        if (tilt > 0) terms.Apply("b", "Factors for the tilt of the base", 1 - 2 * tilt / nc, null, null);
        return terms;
    }

    private static Terms DrainedByAnnexD(Method m, BearingCase x, Quantity tilt)
    {
        var (phi, (_, nc, nq)) = (x.Phi, Prandtl(m, x));
        var terms = new Terms(m, x, (nc, nq, m.Step("N_γ", 2 * (nq - 1) * Tan(phi))));
        if (!x.Footing.IsStrip) terms.Apply("s", "Shape factors", sq => (sq * nq - 1) / (nq - 1), 1 + x.Ratio * Sin(phi), 1 - 0.3 * x.Ratio);
        if (x.IsInclined) ApplyVesicInclination(m, x, terms, nq);
        if (tilt > 0) ApplyVesicTilt(terms, tilt, phi, nq);
        return terms;
    }
}
