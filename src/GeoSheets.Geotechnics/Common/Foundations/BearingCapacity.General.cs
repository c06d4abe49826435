namespace GeoSheets.Geotechnics;

public static partial class BearingCapacity
{
    private static readonly Source HansenTheory = new(
        "Bearing capacity after Hansen",
        ["Brinch Hansen, J. (1970). A revised and extended formula for bearing capacity. Danish Geotechnical Institute, Bulletin 28."],
        ["The soil under the footing is uniform and fails in general shear."],
        "φ′ ≤ 50°; the base does not slide; β ≤ φ′ and β < 45°; η + β ≤ 90°; every factor in use is above zero.");

    private static readonly Source VesicTheory = new(
        "Bearing capacity after Vesic",
        [
            "Vesic, A. S. (1973). Analysis of ultimate loads of shallow foundations. J. Soil Mechanics and Foundations Division, ASCE 99(SM1).",
            "Vesic, A. S. (1975). Bearing capacity of shallow foundations. In Foundation Engineering Handbook. Van Nostrand Reinhold.",
        ],
        ["The soil under the footing is uniform and fails in general shear.",
            "In total stress on a slope, the soil's weight counts against the footing with Nγ = −2 sin β (source not checked)."],
        "φ′ ≤ 50°; the base does not slide; β ≤ φ′ and β < 45°; η + β ≤ 90°; every factor in use is above zero.");

    /// <summary>By Hansen's formula, which allows an inclined and eccentric load, a tilted base and sloping ground.</summary>
    /// <inheritdoc cref="Terzaghi"/>
    public static BearingResistance Hansen(Footing footing, Ground ground, FootingLoad? load = null) =>
        By(BearingMethod.Hansen, footing, ground, load);

    /// <summary>By Vesic's formula, which covers the same cases as Hansen's and mostly gives more.</summary>
    /// <inheritdoc cref="Terzaghi"/>
    public static BearingResistance Vesic(Footing footing, Ground ground, FootingLoad? load = null) =>
        By(BearingMethod.Vesic, footing, ground, load);

    private static BearingResistance? Worked(Method m, BearingCase x, bool isVesic, out (string Symbol, Quantity Value) spent)
    {
        var k = m.Step("k", x.Depth <= x.Breadth ? x.Depth / x.Breadth : Atan(x.Depth / x.Breadth) / 1.rad, "Relative depth");
        var eta = x.Footing.BaseTilt > 0 ? m.Given("η", x.Footing.BaseTilt, Valid.Inclination) : 0.deg;
        var beta = x.Footing.GroundSlope > 0 ? m.Given("β", x.Footing.GroundSlope, Valid.Inclination) : 0.deg;
        if (x.IsUndrained) return InTotalStress(m, x, isVesic, (k, eta, beta), out spent);

        var (phi, r, (_, nc, nq)) = (x.Phi, x.Ratio, Prandtl(m, x));
        var terms = new Terms(m, x, (nc, nq, m.Step("N_γ", isVesic ? 2 * (nq + 1) * Tan(phi) : 1.5 * (nq - 1) * Tan(phi))));

        if (!x.Footing.IsStrip) terms.Apply("s", "Shape factors", 1 + r * nq / nc, 1 + r * (isVesic ? Tan(phi) : Sin(phi)), 1 - 0.4 * r);
        terms.Apply("d", "Depth factors", 1 + 0.4 * k, 1 + 2 * k * Tan(phi) * Pow(1 - Sin(phi), 2), null);
        if (x.IsInclined && isVesic)
        {
            ApplyVesicInclination(m, x, terms, nq);
        }
        else if (x.IsInclined)
        {
            var lean = Lean(m, x);
            terms.Apply("i", "Inclination factors", iq => OnCohesion(iq, nq), Pow(1 - 0.5 * lean, 5), Pow(1 - (eta > 0 ? 0.7 - eta / 450.deg : 0.7) * lean, 5));
        }

        if (eta > 0 && isVesic)
        {
            ApplyVesicTilt(terms, eta / 1.rad, phi, nq);
        }
        else if (eta > 0)
        {
            terms.Apply("b", "Factors for the tilt of the base", 1 - eta / 147.deg, Exp(-2 * eta / 1.rad * Tan(phi)), Exp(-2.7 * eta / 1.rad * Tan(phi)));
        }

        if (beta > 0)
        {
            var fall = isVesic ? Pow(1 - Tan(beta), 2) : HansenFall(beta);
            terms.Apply("g", "Factors for the slope of the ground", q => isVesic ? OnCohesion(q, nq) : 1 - beta / 147.deg, fall, fall);
        }

        spent = terms.Spent.GetValueOrDefault();
        return terms.Spent is null ? terms.Total() : null;
    }

    private static Quantity HansenFall(Quantity beta) => Pow(1 - 0.5 * Tan(beta), 5);

    private static Quantity OnCohesion(Quantity onOverburden, Quantity nq) => onOverburden - (1 - onOverburden) / (nq - 1);

    private static Quantity Lean(Method m, BearingCase x) => m.Step("X", x.Adhesion == 0 ? x.H / x.V : x.H / (x.V + x.Area * x.Adhesion / Tan(x.Phi)));

    private static void ApplyVesicInclination(Method m, BearingCase x, Terms terms, Quantity nq)
    {
        var (lean, power) = (Lean(m, x), x.Exponent(m));
        terms.Apply("i", "Inclination factors", iq => OnCohesion(iq, nq), lean < 1 ? Pow(1 - lean, power) : 0, lean < 1 ? Pow(1 - lean, power + 1) : 0);
    }

    private static void ApplyVesicTilt(Terms terms, Quantity radians, Quantity phi, Quantity nq)
    {
        // Past η·tan φ = 1 the square would grow again.
        var tilt = radians * Tan(phi) < 1 ? Pow(1 - radians * Tan(phi), 2) : 0;
        terms.Apply("b", "Factors for the tilt of the base", bq => OnCohesion(bq, nq), tilt, tilt);
    }

    private static CalculationException TooInclined((string Symbol, Quantity Value) spent) =>
        new($"{spent.Symbol} = {spent.Value}, but it must be more than 0: the load, the base or the ground is too steeply inclined for this method.");

    /// <summary>With φ = 0 the corrections are added and subtracted, not multiplied.</summary>
    private static BearingResistance? InTotalStress(Method m, BearingCase x, bool isVesic, (Quantity K, Quantity Eta, Quantity Beta) at,
        out (string Symbol, Quantity Value) spent)
    {
        var nc = Prandtl(m, x).Nc;
        var sum = x.Footing.IsStrip ? 1 : 1 + x.Factor(m, "s′_c", 0.2 * x.Ratio, "Term for shape");
        sum += x.Factor(m, "d′_c", 0.4 * at.K, "Term for depth");
        if (x.IsInclined)
        {
            var lean = isVesic ? x.Exponent(m) * x.H / (x.Grip * nc) : x.H == x.Grip ? 0.5 : 0.5 * (1 - Sqrt(1 - x.H / x.Grip));
            sum -= x.Factor(m, "i′_c", lean, "Term for the inclination of the load");
        }

        if (at.Eta > 0) sum -= x.Factor(m, "b′_c", at.Eta / 147.deg, "Term for the tilt of the base");
        if (at.Beta > 0) sum -= x.Factor(m, "g′_c", at.Beta / 147.deg, "Term for the slope of the ground");
        var ofCohesion = nc * x.Cohesion * sum;
        if (x.IsShaken)
        {
            ofCohesion *= x.Factor(m, "z_c", SoilInertia.Factors(x).OnCohesion, "Factors for the inertia of the soil");
        }

        var pressure = ofCohesion + x.Overburden;
        if (isVesic && at.Beta > 0)
        {
            var loss = x.Gamma * x.Width * Sin(at.Beta);
            pressure -= x.Footing.IsStrip ? loss : loss * (1 - 0.4 * x.Ratio);
        }

        spent = sum <= 0 ? ("1 + s′ + d′ − i′ − b′ − g′", sum) : ("q_ult", pressure);
        return spent.Value > 0 ? Result(m, x, pressure, (nc, 1, 0)) : null;
    }
}
