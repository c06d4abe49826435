namespace GeoSheets.Geotechnics;

/// <summary>
/// The check of the coarse soil in front of an embedded wall against the water that flows up through it (HYD).
/// </summary>
internal static class Piping
{
    private static readonly Source Column = new(
        "Piping in front of an embedded wall",
        [],
        ["The pore pressure above the hydrostatic is compared with the effective stress without flow, beside the wall, at the depth where it is worst."],
        "Coarse soil. A floor of clay is lifted as a whole, which is another check.");

    /// <summary>No check where no water rises through coarse soil.</summary>
    public static IReadOnlyList<DesignCheck> Check(Method caller, WallProblem problem, DesignCode code, Quantity toe)
    {
        Method.Covers(WallAnalysis.TopicOf(problem, Topic.Piping));
        if (Worst(problem, toe.Si) is not var (depth, excess, effective)) return [];

        var units = new WallUnits(problem.H, problem.Ground.Layers[0].Gamma);
        var cases = DesignCase.All(caller, code, Structure.Heave, [Drainage.AsGiven]);
        return Verdict.Reach(caller, cases, (one, work) =>
        {
            using var m = Method.Begin(Column);
            var (actions, resistances) = (one.Combination.Actions, one.Combination.Resistances);
            m.Read("L", toe, "Length of the wall");
            m.Step("z", units.Length(depth), "Depth at which it is worst");
            var lift = m.Step("Δu", units.Pressure(excess), "Pore pressure above the hydrostatic");
            var weight = m.Step("σ′_v", units.Pressure(effective), "Effective stress without flow");
            work.Check("Piping", () => (
                m.Step("Δu_d", m.Step("γ_G_dst", actions.Permanent) * lift),
                m.Step("σ′_v_d", m.Step("γ_G_stb", actions.Favourable) * weight / m.Step("γ_R", resistances.Stability))));
            return one;
        }).Checks;
    }

    private static (double Depth, double Excess, double Effective)? Worst(WallProblem problem, double toe)
    {
        var (ground, floor, pores) = (problem.Ground, problem.H.Si, problem.PoresInFront);
        if (problem.WaterInFront is not { } water || toe <= Math.Max(floor, water.Si)) return null;

        var (down, up) = ToeSeepage.Paths(ground, ground, floor, pores);
        var flow = new ToeSeepage(down, up, toe);
        var inFront = ground.Below(problem.H, water);
        var depths = ground.Breaks([toe])
            .Where(z => z > Math.Max(floor, water.Si) + Trapezoid.Hair && z <= toe + Trapezoid.Hair);
        var points = (
            from z in depths
            where !ground.Layers[ground.IndexAt(z - Trapezoid.Hair)].Soil.IsFine
            let still = pores.GammaWater * (z - water.Si)
            let excess = pores.At(z) + flow.ExcessAt(z, isBehind: false) - still
            where excess > 1e-6
            select (Depth: z, Excess: excess, Effective: inFront.TotalAt(z - floor) - still)).ToList();
        return points.Count == 0 ? null : points.MaxBy(point => point.Excess / point.Effective);
    }
}
