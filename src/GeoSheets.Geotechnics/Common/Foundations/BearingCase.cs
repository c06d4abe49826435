namespace GeoSheets.Geotechnics;

/// <summary>What all the bearing capacity formulas start from: the soil at the base, the effective area and the load, each named as a step.</summary>
internal sealed partial class BearingCase
{
    private static readonly Limits PadLoad = Limits.Of("kN"), StripLoad = Limits.Of("kN/m");

    private Quantity alongB, alongL, hB, hL;
    private (Quantity B, Quantity L, Quantity Whole)? oblique;

    /// <param name="m">The working.</param>
    /// <param name="problem">The footing, the ground and the load.</param>
    /// <param name="isAreaOnly">Whether the effective area is all that is wanted.</param>
    public BearingCase(Method m, BearingProblem problem, bool isAreaOnly = false)
    {
        Problem = problem;
        if (problem.Spread is null && Footing.Depth >= Ground.Depth) throw Ground.EndsAbove(Footing.Depth, "depth");
        Index = problem.Spread?.Layer ?? Ground.IndexAt(Footing.Depth);
        if (isAreaOnly)
        {
            FindEffectiveArea(m);
            return;
        }

        (Phi, Cohesion) = ReadStrength(m);
        if (!IsUndrained && Footing.GroundSlope > Phi)
        {
            throw new CalculationException(
                $"beta = {Footing.GroundSlope}, but the ground cannot be steeper than the friction angle, {Phi}.");
        }

        Depth = m.Given("D", Footing.Depth, Valid.Depth);
        FindEffectiveArea(m);
        var stress = Ground.StressAt(Depth);
        Overburden = m.Step("q", IsUndrained ? stress.Total : stress.Effective, "Overburden beside the base");

        // The load on a deeper layer matters only for its inclination.
        if (Load is not null && problem.Spread is not { From.IsInclined: false }) ReadLoad(m, Load);
        Gamma = WeightBelow(m);
    }

    public BearingProblem Problem { get; }

    public Footing Footing => Problem.Footing;

    public Ground Ground => Problem.Ground;

    public FootingLoad? Load => Problem.Load;

    /// <summary>The layer that bears the load.</summary>
    public int Index { get; }

    public Quantity Phi { get; }

    public Quantity Cohesion { get; }

    public Quantity Depth { get; }

    public Quantity Overburden { get; }

    public Quantity Gamma { get; }

    /// <summary>The real width, which the depth factors use.</summary>
    public Quantity Breadth { get; private set; }

    public Quantity Width { get; private set; }

    public Quantity? Length { get; private set; }

    public Quantity Area { get; private set; }

    public Quantity Ratio { get; private set; }

    public Quantity V { get; private set; }

    public Quantity H { get; private set; }

    public Quantity Adhesion { get; private set; }

    /// <summary>The greatest force that the base can take parallel to itself.</summary>
    public Quantity Grip { get; private set; }

    /// <summary>The corrections that the formula used, by symbol.</summary>
    public OrderedDictionary<string, Quantity> Factors { get; } = [];

    public bool IsUndrained => Phi == 0;

    public bool IsShaken => Problem.Earthquake.Kh > 0 || Problem.Earthquake.Kv > 0;

    public bool IsInclined => H > 0;

    public bool IsEccentric => Load is not null && (Load.eB != 0 || Load.eL != 0);

    /// <summary>Whether the resultant on a circle lies on neither axis.</summary>
    public bool IsOblique => Footing.IsCircular && Load is not null && Load.eB != 0 && Load.eL != 0;

    public bool IsOutsideKern => Load is not null && (Footing.IsCircular
        ? 8 * double.Hypot(Load.eB.Si, Load.eL.Si) / Footing.Width.Si
        : 6 * (Math.Abs(Load.eB.Si) / Footing.Width.Si + Math.Abs(Load.eL.Si) / (Footing.Length?.Si ?? 1))) > 1 + 1e-12;

    /// <summary>Names a correction as a step, and keeps it for the result.</summary>
    public Quantity Factor(Method m, string symbol, Quantity value, Phrase description) => Factors[symbol] = m.Step(symbol, value, description);

    /// <summary>Vesic's exponent, which depends on the side along which the load leans.</summary>
    public Quantity Exponent(Method m)
    {
        var (forB, forL) = Footing.IsStrip
            ? ((Quantity)2, (Quantity)1)
            : ((2 + alongB / alongL) / (1 + alongB / alongL), (2 + alongL / alongB) / (1 + alongL / alongB));
        if (oblique is var (eB, eL, e))
        {
            var radial = m.Step("H_e", (hL == 0 ? hB * eB : hB == 0 ? hL * eL : hB * eB + hL * eL) / e, "Part of the force along the eccentricity");
            var share = Pow(radial / H, 2);
            return Factor(m, "m", m.Step("m_B", forB) * share + m.Step("m_L", forL) * (1 - share), default);
        }

        return Factor(m, "m", hL == 0 ? forB : hB == 0 ? forL : (m.Step("m_B", forB) * Pow(hB, 2) + m.Step("m_L", forL) * Pow(hL, 2)) / Pow(H, 2), default);
    }

    private static Quantity Reduced(Method m, Quantity side, Quantity e, string? symbol, string parameter)
    {
        if (Valid.Level.Require(e, parameter) == 0) return side;
        if (Abs(e) >= side / 2)
        {
            throw new CalculationException($"{parameter} = {e}, but its size must be less than {side / 2}: the resultant lies outside the base.");
        }

        var offset = symbol is null ? e : m.Given(symbol, e, Valid.Level);
        return side - 2 * (e < 0 ? Abs(offset) : offset);
    }

    private void FindEffectiveArea(Method m)
    {
        var (eB, eL) = (Load?.eB ?? 0, Load?.eL ?? 0);
        var B = Breadth = m.Given("B", Footing.Width, Valid.Length);
        if (Footing.IsStrip)
        {
            if (eL != 0) throw new CalculationException($"eL = {eL}, but a strip has no length along which the load could be off centre.");
            Area = Width = m.Step("B′", Reduced(m, B, eB, "e_B", nameof(eB)), "Effective width");
            return;
        }

        if (Footing.IsCircular)
        {
            FindLens(m, B, eB, eL);
        }
        else
        {
            var L = m.Given("L", Footing.Length!.Value, Valid.Length);
            (alongB, alongL) = (Reduced(m, B, eB, "e_B", nameof(eB)), Reduced(m, L, eL, "e_L", nameof(eL)));
            var isTurned = alongB > alongL;
            Width = m.Step("B′", isTurned ? alongL : alongB, "Effective width");
            var length = m.Step("L′", isTurned ? alongB : alongL, "Effective length");
            (Length, Breadth, Area) = (length, B > L ? L : B, m.Step("A′", Width * length, "Effective area"));
            (alongB, alongL) = isTurned ? (length, Width) : (Width, length);
        }

        Ratio = m.Step("r", Width / Length!.Value);
    }

    /// <summary>Under an eccentric load a circle bears on a lens, for which stands a rectangle of the same area and proportions.</summary>
    private void FindLens(Method m, Quantity B, Quantity eB, Quantity eL)
    {
        if (!IsEccentric)
        {
            Area = m.Step("A′", Pi * Pow(B, 2) / 4, "Effective area");

            // The lens tends to this square as the load comes to the centre. Terzaghi's shape factors go with the diameter.
            var side = Problem.Formula == BearingMethod.Terzaghi ? B : m.Step("B′", Sqrt(Area), "Side of a square of that area");
            Length = alongB = alongL = Width = side;
            return;
        }

        if (IsOblique)
        {
            (eB, eL) = (m.Given("e_B", eB, Valid.Level), m.Given("e_L", eL, Valid.Level));
            oblique = (eB, eL, m.Step("e", Sqrt(Pow(eB, 2) + Pow(eL, 2)), "The axes are turned to the resultant moment"));
        }

        var across = m.Step("b_e", oblique is var (_, _, e) ? Reduced(m, B, e, null, "√(eB² + eL²)")
            : eL == 0 ? Reduced(m, B, eB, "e_B", nameof(eB)) : Reduced(m, B, eL, "e_L", nameof(eL)));
        var along = m.Step("l_e", Sqrt(Pow(B, 2) - Pow(B - across, 2)));
        Area = m.Step("A′", (Pow(B, 2) * Acos(1 - across / B) / 1.rad - (B - across) * along) / 2, "Effective area");
        var length = m.Step("L′", Sqrt(Area * along / across), "Effective length");
        (Length, Width) = (length, m.Step("B′", Area / length, "Effective width"));
        (alongB, alongL) = eB != 0 ? (Width, length) : (length, Width);
    }

    private void ReadLoad(Method m, FootingLoad load)
    {
        var force = Footing.IsStrip ? StripLoad : PadLoad;
        V = Problem.Spread is var (_, from) ? SpreadLoad(m, from) : m.Given("V", load.V, force.Above(0), nameof(load.V));
        if (force.Require(load.HB, nameof(load.HB)) != 0) hB = m.Given("H_B", load.HB, force);
        if (force.Require(load.HL, nameof(load.HL)) != 0) hL = m.Given("H_L", load.HL, force);
        if (hB == 0 && hL == 0) return;

        var only = hL == 0 ? hB : hL;
        H = m.Step("H", hB != 0 && hL != 0 ? Sqrt(Pow(hB, 2) + Pow(hL, 2)) : only < 0 ? Abs(only) : only, "Force parallel to the base");
        Adhesion = load.ca is { } ca ? m.Given("c_a", ca, Valid.Stress) : Cohesion;
        var delta = load.delta is { } given ? m.Given("δ", given, Valid.FrictionAngle, nameof(load.delta)) : Phi;
        if (Adhesion > Cohesion) throw new CalculationException($"ca = {Adhesion}, but it must be at most the soil's own cohesion, {Cohesion}.");
        if (delta > Phi) throw new CalculationException($"delta = {delta}, but it must be at most the soil's own friction angle, {Phi}.");
        Grip = m.Step("H_max", IsUndrained ? Area * Adhesion : Adhesion == 0 ? V * Tan(delta) : V * Tan(delta) + Area * Adhesion,
            "Force at which the base slides");
    }

    /// <summary>The force on a deeper layer: what the footing adds to the overburden, and the soil's own weight.</summary>
    private Quantity SpreadLoad(Method m, BearingCase from)
    {
        var load = m.Read("V_0", from.V, "Of the footing itself");
        var dugOut = m.Read("q_0", from.Overburden) * m.Read("A′_0", from.Area);
        var added = m.Step("ΔV", Max(load - dugOut, load.WithSi(0)), "Load beyond the overburden");
        return m.Step("V", added + Overburden * Area, "Load on the layer");
    }
}
