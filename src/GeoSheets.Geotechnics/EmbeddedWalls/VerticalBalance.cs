namespace GeoSheets.Geotechnics;

/// <summary>
/// The vertical equilibrium of an embedded wall in one case. The wall's friction is an upper limit: on the face where it
/// would upset the balance, only so many tenths of it are used as the other forces can match.
/// </summary>
/// <param name="Whole">The wall's whole friction and adhesion.</param>
/// <param name="EmbedmentFactor">What the embedment is multiplied by for the length.</param>
/// <param name="Inclination">The dip of the anchors.</param>
/// <param name="Load">A characteristic load on top of the wall, if there is one.</param>
/// <param name="ToeResistance">The design resistance of the ground under the toe.</param>
internal sealed record VerticalBalance(
    PressureRule Whole, double EmbedmentFactor, Quantity Inclination, Load? Load, Quantity ToeResistance)
{
    private const int Steps = 10;

    private static readonly Source Rule = new(
        "Vertical equilibrium of an embedded wall",
        ["EN 1997-1:2004, 9.7.5, and the German EAB, EB 9, for the friction behind the toe. Source not checked."],
        [
            "Friction and adhesion are lowered, in tenths and on one face, until the wall neither sinks nor lifts.",
            "Below the length that a case needs, both faces carry the wall by adhesion, or by friction under a pressure of (1 − sin φ′)·σ′v.",
            "The reaction behind the toe of a cantilever leans by no more than φ′/3.",
        ],
        "The wall is vertical.");

    /// <summary>The length in metres that the wall has at least, whatever one case needs.</summary>
    public double LeastLength { get; init; }

    /// <summary>Null for a smooth wall that nothing is said to bear on.</summary>
    public static VerticalBalance? Given(Method m, WallProblem problem, Quantity embedmentFactor,
        Quantity anchorInclination, Load? verticalLoad, Quantity toeResistance)
    {
        anchorInclination = Valid.FrictionAngle.Require(anchorInclination);
        toeResistance = Valid.LineLoad.Require(toeResistance);
        if (verticalLoad is not null) Valid.LineLoad.Require(verticalLoad.Value, nameof(verticalLoad));
        if (anchorInclination.Si > 0 && problem.Anchor is null)
        {
            throw new CalculationException("anchorInclination needs anchorDepth.");
        }

        var rule = problem.Rules.Behind;
        if (rule.WallFriction.Si == 0 && rule.Adhesion.Si == 0 && toeResistance.Si == 0)
        {
            return anchorInclination.Si == 0 && verticalLoad is null
                ? null
                : throw new CalculationException("Nothing carries the vertical load on a smooth wall.",
                    "Give wallFriction, adhesion or toeResistance.");
        }

        Method.Covers(WallAnalysis.TopicOf(problem, Topic.VerticalEquilibrium));
        if (toeResistance.Si == 0) Method.Assume("No resistance is counted under the toe of the embedded wall.");
        return new VerticalBalance(
            rule,
            embedmentFactor.Si,
            anchorInclination.Si > 0 ? m.Read("α", anchorInclination, "Inclination of the anchors") : anchorInclination,
            verticalLoad,
            toeResistance.Si > 0 ? m.Read("R_b_d", toeResistance, "Design resistance under the toe") : toeResistance);
    }

    /// <summary>The length in metres that one case needs.</summary>
    public double LengthOf(WallAnalysis wall) => wall.Height + EmbedmentFactor * (wall.Toe - wall.Height);

    /// <summary>The problem with the friction that the balance allows, and whether the wall tends to sink.</summary>
    public (WallProblem Problem, bool Sinks) Settle(Method m, WallProblem problem, Combination combination)
    {
        var (tenths, sinks) = (Steps, true);
        using (var quiet = Method.Quiet())
        {
            var whole = new WallAnalysis(quiet, problem);
            var (down, up) = Sides(quiet, whole, combination, sinks: true);
            var (lift, hold) = Sides(quiet, whole, combination, sinks: false);
            sinks = down.Si * hold.Si >= lift.Si * up.Si;
            for (var holds = sinks ? down <= up : lift <= hold; !holds && tenths > 0;)
            {
                var trial = new WallAnalysis(quiet, Reduced(problem, (double)--tenths / Steps, sinks));
                var (demand, capacity) = Sides(quiet, trial, combination, sinks);
                holds = demand <= capacity;
            }
        }

        if (tenths == Steps) return (problem, sinks);
        var share = m.Step("s_δ", (double)tenths / Steps, sinks
            ? (Phrase)"Share of the friction behind that the wall can carry without sinking"
            : (Phrase)"Share of the friction in front that acts without lifting the wall");
        return (Reduced(problem, share, sinks), sinks);
    }

    /// <summary>
    /// The forces that sink the wall and those that carry it, or those that lift it and those that hold it down.
    /// </summary>
    public (Quantity Demand, Quantity Capacity) Sides(Method caller, WallAnalysis wall, Combination combination, bool sinks)
    {
        var (problem, units, actions) = (wall.Problem, wall.Units, combination.StructuralActions ?? combination.Actions);
        var length = Math.Max(LeastLength, LengthOf(wall));
        Quantity down, up;
        using (var m = Method.Begin(Rule))
        {
            down = m.Step("V_a", units.Force(problem.OnActions * wall.Behind.VerticalForce(wall.Toe)), "Friction behind");
            up = m.Step("V_p", units.Force(problem.OnPassive * wall.Front.VerticalForce(wall.Toe)), "Friction in front");
            if (Inclination.Si > 0)
            {
                down += m.Step("T", units.Force(wall.NetForce), "Horizontal anchor force") * Tan(Inclination);
            }

            if (problem.WallWeight.Si > 0)
            {
                var factor = m.Step("γ_G", sinks ? actions.Permanent : actions.Favourable);
                down += factor * problem.WallWeight * m.Step("L", units.Length(length), "Length of the wall");
            }

            if (Load is { } load)
            {
                down += m.Step("V_d", load.Factored(actions, favourable: !sinks).Value, "Load on top of the wall");
            }

            if (sinks && Shaft(problem, LengthOf(wall), length) is > 0 and var shaft)
            {
                var whole = m.Step("R_s", units.Force(shaft), "Friction on both faces, below the length that this case needs");
                up += whole / m.Given("γ_R_v", combination.Resistances.Bearing, Valid.Factor);
            }

            if (sinks && ToeResistance.Si > 0) up += ToeResistance;
            if (BehindToe(m, wall) is { } friction) (down, up) = sinks ? (down, up + friction) : (down + friction, up);
            (down, up) = (m.Step("V_down", down), m.Step("V_up", up));
        }

        return sinks
            ? (caller.Step("V_Ed", down, "Downward force"), caller.Step("V_Rd", up, "Force that carries it"))
            : (caller.Step("V_Ed", up, "Upward force"), caller.Step("V_Rd", down, "Force that holds it down"));
    }

    private double Shaft(WallProblem problem, double from, double to)
    {
        var ground = problem.Ground;
        to = Math.Min(to, ground.Depth.Si);
        if (to - from <= Trapezoid.Hair) return 0;

        var (inFront, pores) = (ground.Below(problem.H, problem.WaterInFront), problem.Floor.Pores);
        double Shear(double z)
        {
            var index = ground.IndexAt(z);
            var soil = ground.Layers[index].Soil;
            if (soil.IsUndrained) return 2 * Whole.Adhesion.Si * ground.CuAt(z, index);

            var phi = soil.FrictionAngle?.Si ?? 0;
            var behind = ground.TotalAt(z) - ground.Surcharge.Si - ground.PoreAt(z, index);

            // Seepage may raise the pore pressure in front, but not above that behind.
            var ahead = inFront.TotalAt(z - problem.H.Si) - Math.Max(pores.At(z), ground.PoreAt(z, index));
            return (1 - Math.Sin(phi)) * (behind + Math.Max(0, ahead)) * Math.Tan(Whole.WallFriction.Si * phi);
        }

        var depths = ground.Breaks([from, to, pores.Table]).FindAll(z => z >= from - Trapezoid.Hair && z <= to + Trapezoid.Hair);
        return depths.Zip(depths.Skip(1), (top, foot) => Shear((top + foot) / 2) * (foot - top)).Sum();
    }

    private static Quantity? BehindToe(Method m, WallAnalysis wall)
    {
        var ground = wall.Problem.Ground;
        var index = ground.IndexAt(wall.Toe);
        if (wall.Anchor is not null || ground.Layers[index] is not { IsUndrained: false, FrictionAngle: { } phi })
        {
            return null;
        }

        var share = m.Step("r_R", Math.Min(wall.Problem.Rules.Behind.WallFriction.Si, 1.0 / 3), "δ/φ′ behind the toe");
        var reaction = m.Step("R", wall.Units.Force(-wall.NetForce), "Reaction at the toe");
        return reaction * Tan(share * m.Read("φ′", phi, ground.Describe(index)));
    }

    private static WallProblem Reduced(WallProblem problem, Quantity share, bool isBehind)
    {
        PressureRule Lowered(PressureRule rule) =>
            rule with { WallFriction = share * rule.WallFriction, Adhesion = share * rule.Adhesion };

        var rules = problem.Rules;
        rules = isBehind ? rules with { Behind = Lowered(rules.Behind) } : rules with { InFront = Lowered(rules.InFront) };
        return problem with { Rules = rules };
    }
}
