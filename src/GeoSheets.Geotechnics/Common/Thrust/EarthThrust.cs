namespace GeoSheets.Geotechnics;

/// <summary>The pressure diagram and the thrust of layered ground and its water on a smooth vertical wall.</summary>
public static class EarthThrust
{
    private static readonly Source Theory = new(
        "Thrust of layered ground",
        [
            "Rankine, W. J. M. (1857). On the stability of loose earth. Phil. Trans. Royal Society 147.",
            "Bell, A. L. (1915). The lateral pressure and resistance of clay. Min. Proc. Inst. Civil Engineers 199.",
        ],
        [
            "The wall is smooth and vertical, the ground is level, and the wall moves enough to bring the soil to failure.",
            "The soil takes no tension. The water is hydrostatic on each side, and is not factored with the soil.",
        ],
        "Within the layers given.");

    /// <summary>The active thrust, from the ground surface down to the foot of the wall.</summary>
    /// <param name="ground">The ground behind the wall, with its water and surcharge.</param>
    /// <param name="H">The depth of the foot of the wall below the ground surface.</param>
    /// <param name="crack">What is in the tension crack; nothing if left out.</param>
    /// <param name="loads">Line and strip loads behind the wall.</param>
    public static ThrustDiagram Active(Ground ground, Quantity H, TensionCrack crack = TensionCrack.Dry, IEnumerable<KreyLoad>? loads = null)
    {
        using var m = Method.Begin(Theory);
        H = m.Given("H", H, Valid.Length);
        WallFace.RequireReach(ground, H, nameof(H));
        var local = KreyLoad.Listed(loads, ground);
        var face = WallFace.Behind(ground, ground.Surcharge.Si, H.Si, crack);
        var blocks = new List<Trapezoid>();
        face.AddBlocks(blocks, 1, 1);
        ShowWaterAndSurcharge(m, ground, ground.Surcharge);
        KreyLoad.AddBlocks(m, local, ground, blocks);
        PressureReport.RemarkOnCrack(face, H.Si, crack);
        if (blocks.Count == 0)
        {
            Method.Warn($"The soil stands unsupported down to H = {H}, so there is no thrust.",
                "Check it with crack: TensionCrack.Flooded, and in the long term.");
        }

        return Summed(m, face, blocks, H, local);
    }

    /// <summary>The passive resistance in front of a wall, from excavation level down to its toe. The surcharge is not counted.</summary>
    /// <param name="ground">The ground before excavation.</param>
    /// <param name="H">The depth of the excavation; 0 if the soil in front reaches the surface.</param>
    /// <param name="d">The embedment below excavation level.</param>
    /// <param name="waterDepthInFront">The depth of the water in front, below the original surface. Required if the ground has water.</param>
    /// <param name="passiveFactor">The divisor of the earth pressure, 1 or more; 1 if left out. Water is not divided.</param>
    public static ThrustDiagram Passive(Ground ground, Quantity H, Quantity d, Quantity? waterDepthInFront = null, Quantity? passiveFactor = null)
    {
        using var m = Method.Begin(Theory);
        (H, d) = (m.Given("H", H, Valid.Depth), m.Given("d", d, Valid.Length));
        var water = WallFace.WaterInFront(m, ground, waterDepthInFront);
        if (water is not null) m.Given("γ_w", ground.GammaWater, Valid.UnitWeight);
        var factor = m.Given("F_p", passiveFactor ?? 1, Valid.Factor, nameof(passiveFactor));
        var foot = m.Step("z_t", H + d, "Depth of the toe");
        WallFace.RequireReach(ground, foot, "H + d");
        var face = WallFace.InFront(ground, H.Si, water?.Si, foot.Si);
        var blocks = new List<Trapezoid>();
        face.AddBlocks(blocks, 1 / factor.Si, 1);
        PressureReport.WarnOfFactoredClay(face, foot.Si, factor > 1);
        return Summed(m, face, blocks, foot, []);
    }

    internal static void ShowWaterAndSurcharge(Method m, Ground ground, Quantity surcharge)
    {
        if (!m.IsRecording) return;
        if (surcharge > 0) m.Given("q", surcharge, Valid.Stress);
        if (ground.WaterDepth is { } water) m.Given("z_w", water, Valid.Level);
        m.Given("γ_w", ground.GammaWater, Valid.UnitWeight);
    }

    private static ThrustDiagram Summed(Method m, WallFace face, List<Trapezoid> blocks, Quantity foot, KreyLoad[] loads)
    {
        var units = new WallUnits(foot, face.Ground.Layers[0].Gamma);
        blocks = Trapezoid.Above(blocks, foot.Si);
        if (PressureReport.HasUndrained(face, foot.Si)) Method.NotChecked("The drained, long-term state of the undrained layers.");
        if (m.IsRecording)
        {
            PressureReport.ShowPressures(m, face, foot.Si, units);
            PressureReport.ShowBlocks(m, blocks, foot.Si, units, "Blocks, with their heights y above the foot of the wall", signed: false);
        }

        var crack = face.CrackDepth > 0 ? m.Step("z_c", units.Length(face.CrackDepth), "Depth of the tension crack when dry") : units.Length(0);
        var earth = m.Step(face.IsActive ? "S_a" : "S_p", Force(block => block.Cause is PressureCause.Active or PressureCause.Passive),
            "Sum of the earth blocks");
        var water = m.Step("S_w", Force(block => block.Cause is PressureCause.WaterBehind or PressureCause.WaterInFront), "Sum of the water blocks");
        var local = loads.Length > 0 ? m.Step("S_q", Force(block => block.Cause is PressureCause.Load), "Sum of the blocks from local loads") : units.Force(0);
        var total = m.Step("S", loads.Length > 0 ? earth + water + local : earth + water, "Whole horizontal force");
        var moment = m.Step("M", units.Moment(Math.Abs(Trapezoid.Resultant(blocks, foot.Si, _ => true).Moment)), "Sum of the moments about the foot");
        var arm = total > 0 ? m.Step("y", moment / total, "Height of the force above the foot") : units.Length(0);
        return new ThrustDiagram(face, blocks, loads, units, foot.Si)
        {
            EarthForce = earth,
            WaterForce = water,
            LoadForce = local,
            Force = total,
            Moment = moment,
            Arm = arm,
            CrackDepth = crack,
            Basis = face.Ground.Basis,
        };

        Quantity Force(Predicate<Trapezoid> match) => units.Force(Math.Abs(Trapezoid.Resultant(blocks, 0, match).Force));
    }
}
