namespace GeoSheets.Geotechnics;

/// <summary>
/// The ultimate bearing pressure of a shallow footing in general shear. The soil is the layer just under the base: in
/// total stress if it has an undrained strength, else in effective stress. Hansen's method is the usual choice. Each gives its
/// author's number for uniform soil, and warns if a weaker layer below fails first.
/// </summary>
public static partial class BearingCapacity
{
    private static readonly Source TerzaghiTheory = new(
        "Bearing capacity after Terzaghi",
        ["Terzaghi, K. (1943). Theoretical Soil Mechanics. Wiley.",
            "Coduto, D. P. (2001). Foundation Design: Principles and Practices, 2nd ed. Prentice Hall."],
        ["The soil under the footing is uniform and fails in general shear.", "Terzaghi gave no formula for Nγ; it is taken from Coduto's fit."],
        "φ′ ≤ 50°; D ≤ B; a central load normal to a level base; level ground.");

    private static readonly Source MeyerhofTheory = new(
        "Bearing capacity after Meyerhof",
        ["Meyerhof, G. G. (1963). Some recent research on the bearing capacity of foundations. Canadian Geotechnical Journal 1(1)."],
        ["The soil under the footing is uniform and fails in general shear.", "Under an inclined load the shape factors are 1."],
        "φ′ ≤ 50°; a level base and level ground; doubtful for D > B.");

    /// <summary>By Terzaghi's formula, for a central vertical load on a footing no deeper than it is wide.</summary>
    /// <param name="footing">The footing.</param>
    /// <param name="ground">The ground, with depths from the surface beside the footing. Its surcharge counts as overburden.</param>
    /// <param name="load">The load on the base; central and normal to it if left out.</param>
    public static BearingResistance Terzaghi(Footing footing, Ground ground, FootingLoad? load = null) =>
        By(BearingMethod.Terzaghi, footing, ground, load);

    /// <summary>By Meyerhof's formula, which allows an inclined and eccentric load on a level base.</summary>
    /// <inheritdoc cref="Terzaghi"/>
    public static BearingResistance Meyerhof(Footing footing, Ground ground, FootingLoad? load = null) =>
        By(BearingMethod.Meyerhof, footing, ground, load);

    private static BearingResistance ByTerzaghi(Method m, BearingCase x)
    {
        var (footing, load) = (x.Footing, x.Load);
        RequireLevel(footing);
        if (x.Depth > x.Breadth)
        {
            throw new CalculationException($"depth = {x.Depth}, but Terzaghi's formula holds only down to the width, B = {x.Breadth}.",
                "Use BearingCapacity.Hansen.");
        }

        if (x.IsInclined)
        {
            throw new CalculationException($"The load has a horizontal part of {x.H}, but for Terzaghi's formula HB and HL must be zero.",
                "Use BearingCapacity.Hansen.");
        }

        if (x.IsEccentric)
        {
            throw new CalculationException($"eB = {load!.eB} and eL = {load.eL}, but for Terzaghi's formula both must be zero.", "Use BearingCapacity.Hansen.");
        }

        var phi = x.Phi;
        var nq = m.Step("N_q", x.IsUndrained ? 1 : Exp((270.deg - phi) / 1.rad * Tan(phi)) / (2 * Pow(Cos(45.deg + phi / 2), 2)));
        var nc = x.IsUndrained ? m.Step("N_c", 1.5 * Pi + 1, "1.5π + 1") : m.Step("N_c", (nq - 1) / Tan(phi));
        var ng = x.IsUndrained ? 0 : m.Step("N_γ", 2 * (nq + 1) * Tan(phi) / (1 + 0.4 * Sin(4 * phi)), "Coduto's fit");
        var terms = new Terms(m, x, (nc, nq, ng));
        if (!footing.IsStrip)
        {
            terms.Apply("s", "Shape factors", footing.IsCircular ? 1.3 : 1 + 0.3 * x.Ratio, null, footing.IsCircular ? 0.6 : 1 - 0.2 * x.Ratio);
        }

        return terms.Total();
    }

    private static BearingResistance ByMeyerhof(Method m, BearingCase x)
    {
        var footing = x.Footing;
        RequireLevel(footing);
        var (phi, (kp, nc, nq)) = (x.Phi, Prandtl(m, x));
        var terms = new Terms(m, x, (nc, nq, x.IsUndrained ? 0 : m.Step("N_γ", (nq - 1) * Tan(1.4 * phi))));

        // Meyerhof gives 1 at φ = 0 and his formulas from 10°; a straight line joins them.
        var isLow = phi < 10.deg;
        var k = isLow && !x.IsUndrained ? m.Step("K_p_10", Pow(Tan(50.deg), 2), "Kp at 10°") : kp;
        Quantity Frictional(Quantity gain) => 1 + (isLow ? gain * phi / 10.deg : gain);
        if (!footing.IsStrip && !x.IsInclined)
        {
            terms.Apply("s", "Shape factors", 1 + 0.2 * kp * x.Ratio, Frictional(0.1 * k * x.Ratio), Frictional(0.1 * k * x.Ratio));
        }

        var deep = Frictional(0.1 * Sqrt(k) * x.Depth / x.Breadth);
        terms.Apply("d", "Depth factors", 1 + 0.2 * Sqrt(kp) * x.Depth / x.Breadth, deep, deep);
        if (!x.IsInclined) return terms.Total();

        var theta = m.Step("θ", Atan(x.H / x.V), "Inclination of the load");
        terms.Apply("i", "Inclination factors", Pow(1 - theta / 90.deg, 2), Pow(1 - theta / 90.deg, 2), theta < phi ? Pow(1 - theta / phi, 2) : 0);
        return terms.Total();
    }

    private static (Quantity Kp, Quantity Nc, Quantity Nq) Prandtl(Method m, BearingCase x)
    {
        if (x.IsUndrained) return (1, m.Step("N_c", Pi + 2, "π + 2"), 1);
        var kp = m.Step("K_p", Pow(Tan(45.deg + x.Phi / 2), 2));
        var nq = m.Step("N_q", kp * Exp(Pi * Tan(x.Phi)));
        return (kp, m.Step("N_c", (nq - 1) / Tan(x.Phi)), nq);
    }

    private static void RequireLevel(Footing footing)
    {
        if (footing.BaseTilt == 0 && footing.GroundSlope == 0) return;
        throw new CalculationException($"eta = {footing.BaseTilt} and beta = {footing.GroundSlope}, but for this method both must be zero.",
            "Use BearingCapacity.Hansen.");
    }

    private static BearingResistance Result(Method m, BearingCase x, Quantity pressure, (Quantity, Quantity, Quantity) factors)
    {
        var ultimate = m.Step("q_ult", pressure < 0 ? Max(pressure, pressure.WithSi(0)) : pressure, "Ultimate bearing pressure");
        return new BearingResistance(x, ultimate, m.Step("R", ultimate * x.Area, "Bearing resistance"), factors);
    }

    /// <summary>The three terms of the formula, which gather their factors. A term that is zero anyway is left out, with its factors.</summary>
    private sealed class Terms(Method m, BearingCase x, (Quantity C, Quantity Q, Quantity Gamma) n)
    {
        private Quantity ofCohesion = x.Cohesion * n.C, ofOverburden = x.IsUndrained ? x.Overburden : x.Overburden * n.Q,
            ofWeight = 0.5 * x.Gamma * x.Width * n.Gamma;

        /// <summary>The first factor that came out as zero or less on a term in use.</summary>
        public (string Symbol, Quantity Value)? Spent { get; private set; }

        public void Apply(string letter, Phrase kind, Quantity? c, Quantity? q, Quantity? gamma) => Apply(letter, kind, _ => c, q, gamma);

        /// <summary>For a factor on cohesion that follows from the one on overburden.</summary>
        public void Apply(string letter, Phrase kind, Func<Quantity, Quantity?> c, Quantity? q, Quantity? gamma)
        {
            // In total stress the overburden's factor is a plain 1, but for the inclination.
            var onOverburden = q is { } given && !(x.IsUndrained && given == 1) ? Factor("_q", given, ref ofOverburden, x.Overburden > 0) : 1;
            if (x.Cohesion > 0 && c(onOverburden) is { } onCohesion) Factor("_c", onCohesion, ref ofCohesion, true);
            if (!x.IsUndrained && gamma is { } onWeight) Factor("_γ", onWeight, ref ofWeight, true);

            Quantity Factor(string subscript, Quantity value, ref Quantity term, bool isInUse)
            {
                (value, kind) = (x.Factor(m, letter + subscript, value, kind), default);
                if (isInUse && value <= 0) Spent ??= (letter + subscript, value);
                term *= value;
                return value;
            }
        }

        public BearingResistance Total()
        {
            if (x.IsShaken)
            {
                var (onCohesion, onFriction) = SoilInertia.Factors(x);
                Apply("z", "Factors for the inertia of the soil", onCohesion, onFriction, onFriction);
            }

            List<Quantity> terms = [];
            if (x.Cohesion > 0) terms.Add(m.Step("q_c", ofCohesion, "From cohesion"));
            if (x.Overburden > 0) terms.Add(m.Step("q_q", ofOverburden, "From overburden"));
            if (!x.IsUndrained) terms.Add(m.Step("q_γ", ofWeight, "From the soil's weight"));
            return Result(m, x, Sum(terms), n);
        }
    }
}
