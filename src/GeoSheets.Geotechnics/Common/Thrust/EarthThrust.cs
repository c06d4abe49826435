namespace GeoSheets.Geotechnics;

/// <summary>The pressure diagram and the thrust of layered ground and its water on a vertical wall.</summary>
public static class EarthThrust
{
    private static readonly Source Theory = new(
        "Thrust of layered ground",
        [
            "Rankine, W. J. M. (1857). On the stability of loose earth. Phil. Trans. Royal Society 147.",
            "Bell, A. L. (1915). The lateral pressure and resistance of clay. Min. Proc. Inst. Civil Engineers 199.",
        ],
        [
            "The wall is vertical, and moves enough to bring the soil to failure. The ground is plane, and its layers are horizontal.",
            "The soil takes no tension. The water is not factored with the soil.",
        ],
        "Within the layers given.");

    /// <summary>The active thrust, from the ground surface down to the foot of the wall.</summary>
    /// <param name="ground">The ground behind the wall, with its water and surcharge.</param>
    /// <param name="H">The depth of the foot of the wall below the ground surface.</param>
    /// <param name="crack">What is in the tension crack; flooded if left out.</param>
    /// <param name="loads">Line and strip loads behind the wall.</param>
    /// <param name="wallFriction">δ/φ′, from 0 to 1; a smooth wall if left out. With friction or a slope the coefficients are those of <see cref="CurvedSurface"/>.</param>
    /// <param name="beta">The slope of the ground, positive when it rises away from the wall.</param>
    /// <param name="kh">The horizontal seismic coefficient.</param>
    /// <param name="kv">The vertical seismic coefficient, positive when it lightens the soil.</param>
    /// <param name="adhesion">The share of cu with which undrained soil sticks to the wall, from 0 to 1.</param>
    /// <param name="compaction">The load of the roller that compacts the fill, per length of its drum.</param>
    /// <param name="minimumFluid">The unit weight of a fluid whose pressure the whole pressure never falls below, by custom 5 kN/m³.</param>
    /// <param name="seepageTo">
    /// For water that flows round the foot of the wall: the depths of the ground and of the water in front.
    /// Hydrostatic if left out.
    /// </param>
    public static ThrustDiagram Active(
        Ground ground, Quantity H, TensionCrack crack = TensionCrack.Flooded, IEnumerable<KreyLoad>? loads = null,
        Quantity wallFriction = default, Quantity beta = default, Quantity kh = default, Quantity kv = default,
        Quantity adhesion = default, Quantity compaction = default, Quantity minimumFluid = default,
        (Quantity Floor, Quantity WaterDepth)? seepageTo = null)
    {
        using var m = Method.Begin(Theory);
        H = m.Given("H", H, Valid.Length);
        WallFace.RequireReach(ground, H, nameof(H));
        var rule = WallRules.Given(m, wallFriction, adhesion, beta, betaInFront: 0)
            .Pressed(m, crack, compaction, H, minimumFluid)
            .Shaken(Earthquake.Given(m, kh, kv)).Behind;
        var local = KreyLoad.Listed(loads, ground);
        ShowWaterAndSurcharge(m, ground, ground.Surcharge);

        var flow = seepageTo is { } front ? FlowTo(m, ground, front.Floor, front.WaterDepth, H) : null;
        var face = new WallFace(new FaceCoefficients(ground, rule), ground.Pores, 0, ground.Surcharge.Si, H.Si, flow).Whole();
        var blocks = new List<Trapezoid>();
        face.AddBlocks(blocks, 1, 1);
        KreyLoad.AddBlocks(m, local, ground, rule, blocks);
        PressureReport.RemarkOnCrack(face, H.Si);
        if (blocks.Count == 0)
        {
            Method.Warn($"The soil stands unsupported down to H = {H}, so there is no thrust.",
                "Check it with crack: TensionCrack.Flooded, and in the long term.");
        }

        return Summed(m, face, blocks, H, local, flow);
    }

    /// <summary>
    /// The passive resistance in front of a wall, from excavation level down to its toe. The surcharge is not
    /// counted.
    /// </summary>
    /// <param name="ground">The ground before excavation.</param>
    /// <param name="H">The depth of the excavation; 0 if the soil in front reaches the surface.</param>
    /// <param name="d">The embedment below excavation level.</param>
    /// <param name="waterDepthInFront">The depth of the water in front, below the original surface. Required if the ground has water.</param>
    /// <param name="passiveFactor">The divisor of the earth pressure, 1 or more; 1 if left out. Water is not divided.</param>
    /// <param name="wallFriction">δ/φ′, from 0 to 1; a smooth wall if left out.</param>
    /// <param name="beta">The slope of the ground in front, positive when it rises away from the wall.</param>
    /// <param name="kh">The horizontal seismic coefficient.</param>
    /// <param name="kv">The vertical seismic coefficient, positive when it lightens the soil.</param>
    /// <param name="adhesion">The share of cu with which undrained soil sticks to the wall, from 0 to 1.</param>
    /// <param name="seepage">Whether the water flows round the toe, from the ground's level to that in front.</param>
    public static ThrustDiagram Passive(
        Ground ground, Quantity H, Quantity d, Quantity? waterDepthInFront = null, Quantity? passiveFactor = null,
        Quantity wallFriction = default, Quantity beta = default, Quantity kh = default, Quantity kv = default,
        Quantity adhesion = default, bool seepage = false)
    {
        using var m = Method.Begin(Theory);
        (H, d) = (m.Given("H", H, Valid.Depth), m.Given("d", d, Valid.Length));
        var water = WallFace.WaterInFront(m, ground, waterDepthInFront);
        if (water is not null) m.Given("γ_w", ground.GammaWater, Valid.UnitWeight);
        var factor = m.Given("F_p", passiveFactor ?? 1, Valid.Factor, nameof(passiveFactor));
        var foot = m.Step("z_t", H + d, "Depth of the toe");
        WallFace.RequireReach(ground, foot, "H + d");
        var rules = WallRules.Given(m, wallFriction, adhesion, beta, betaInFront: 0);
        var rule = rules.Shaken(Earthquake.Given(m, kh, kv)).Behind with { IsActive = false };

        var pores = PoresInFront(ground, H, water, seepage);
        var flow = seepage && water is not null ? Flow(ground, H, pores, foot) : null;
        var face = new WallFace(new FaceCoefficients(ground, rule), pores, H.Si, 0, foot.Si, flow).Whole();
        PressureReport.RequireFloorHolds(face, foot.Si);
        var blocks = new List<Trapezoid>();
        face.AddBlocks(blocks, 1 / factor.Si, 1);
        PressureReport.WarnOfFactoredClay(face, foot.Si, factor > 1);
        return Summed(m, face, blocks, foot, [], flow);
    }

    internal static void ShowWaterAndSurcharge(Method m, Ground ground, Quantity surcharge)
    {
        if (!m.IsRecording) return;
        if (surcharge > 0) m.Given("q", surcharge, Valid.Stress);
        if (ground.WaterDepth is { } water) m.Given("z_w", water, Valid.Level);
        m.Given("γ_w", ground.GammaWater, Valid.UnitWeight);
    }

    private static PoreProfile PoresInFront(Ground ground, Quantity floor, Quantity? water, bool seepage) =>
        new Floor(ground, floor.Si, water?.Si ?? double.PositiveInfinity, seepage || !ground.Pores.IsHydrostatic).Pores;

    private static ToeSeepage FlowTo(Method m, Ground ground, Quantity floor, Quantity waterDepth, Quantity foot)
    {
        floor = m.Given("z_f", floor, Valid.Depth, "seepageTo.Floor");
        waterDepth = m.Given("z_w_f", waterDepth, Valid.Level, "seepageTo.WaterDepth");
        if (floor >= foot) throw new CalculationException($"seepageTo.Floor = {floor}, but it must be less than H = {foot}.");
        return Flow(ground, floor, PoresInFront(ground, floor, waterDepth, seepage: true), foot);
    }

    private static ToeSeepage Flow(Ground ground, Quantity floor, PoreProfile pores, Quantity foot)
    {
        var (behind, inFront) = ToeSeepage.Paths(ground, ground, floor.Si, pores);
        return new ToeSeepage(behind, inFront, foot.Si);
    }

    private static ThrustDiagram Summed(Method m, WallFace face, List<Trapezoid> blocks, Quantity foot, KreyLoad[] loads,
        ToeSeepage? flow)
    {
        var units = new WallUnits(foot, face.Ground.Layers[0].Gamma);
        blocks = Trapezoid.Above(blocks, foot.Si);
        var longTerm = (Topic.LongTerm, face.IsActive, foot.Si, face.Ground.Depth.Si);
        if (PressureReport.HasUndrained(face, foot.Si)) Method.NotChecked("The drained, long-term state of the undrained layers.", longTerm);
        else Method.Covers(longTerm);
        if (m.IsRecording)
        {
            flow?.Show(m, units);
            PressureReport.ShowPressures(m, face, foot.Si, units);
            PressureReport.ShowBlocks(m, blocks, foot.Si, units,
                "Blocks, with their heights y above the foot of the wall", isInFront: !face.IsActive);
        }

        var sense = face.IsActive ? 1 : -1;
        var crack = face.IsActive && face.CrackDepth > 0
            ? m.Step("z_c", units.Length(face.CrackDepth), "Depth of the tension crack when dry")
            : units.Length(0);
        var earth = Force(PressureCause.Active, PressureCause.Passive);
        earth = m.Step(face.IsActive ? "S_a" : "S_p", earth, "Sum of the earth blocks");
        var water = m.Step("S_w",
            Force(PressureCause.WaterBehind, PressureCause.WaterInFront, PressureCause.WaterInertia),
            "Sum of the water blocks");
        var local = loads.Length > 0
            ? m.Step("S_q", Force(PressureCause.Load), "Sum of the blocks from local loads")
            : units.Force(0);
        var total = m.Step("S", loads.Length > 0 ? earth + water + local : earth + water, "Whole horizontal force");
        var moment = m.Step("M", units.Moment(sense * Trapezoid.Resultant(blocks, foot.Si, _ => true).Moment),
            "Sum of the moments about the foot");
        var arm = total > 0 ? m.Step("y", moment / total, "Height of the force above the foot") : units.Length(0);

        var onEarth = blocks.Find(block => block.Cause is PressureCause.Active or PressureCause.Passive).Factor;
        var shear = units.Force(onEarth * face.VerticalForce(foot.Si));
        return new ThrustDiagram(face, blocks, loads, units, foot.Si)
        {
            EarthForce = earth,
            WaterForce = water,
            LoadForce = local,
            Force = total,
            VerticalForce = shear.Si == 0
                ? shear
                : m.Step("S_v", shear, "Sum of the shear on the wall, with the factor of the earth blocks"),
            Moment = moment,
            Arm = arm,
            CrackDepth = crack,
            Basis = face.Ground.Basis,
        };

        Quantity Force(params PressureCause[] causes) =>
            units.Force(sense * Trapezoid.Resultant(blocks, 0, block => causes.Contains(block.Cause)).Force);
    }
}
