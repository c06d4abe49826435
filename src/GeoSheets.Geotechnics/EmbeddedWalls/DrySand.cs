namespace GeoSheets.Geotechnics;

/// <summary>The one dry, cohesionless soil that an envelope of apparent pressure presumes.</summary>
internal static class DrySand
{
    public static readonly Limits AnchorDip = Limits.Of("deg").AtLeast(0).AtMost(45);

    /// <summary>In metres: less than this is round-off in a depth.</summary>
    private const double Hair = 1e-9;

    /// <summary>The soil of a ground that is such a sand down to a depth.</summary>
    public static StratumSoil Down(Ground ground, Quantity depth, string parameter)
    {
        if (depth > ground.Depth) throw ground.EndsAbove(depth, parameter);
        ground.RequireHydrostatic();
        if (ground.WaterDepth < depth)
        {
            throw new CalculationException(
                $"waterDepth = {ground.WaterDepth}, but this envelope needs dry soil down to {parameter} = {depth}.");
        }

        var first = ground.Layers[0].Soil;
        for (var i = 0; i < ground.Layers.Length && ground.TopOf(i) < depth.Si - Hair; i++)
        {
            var soil = ground.Layers[i].Soil;
            var isSame = soil.FrictionAngle == first.FrictionAngle && soil.Gamma == first.Gamma && soil.Ka == first.Ka
                && soil.Kp == first.Kp;
            if (isSame && !soil.IsUndrained && soil.Cohesion.Si == 0) continue;

            var top = depth.WithSi(ground.TopOf(i));
            throw new CalculationException(
                $"This envelope needs one cohesionless soil down to {parameter} = {depth}, but the layer at {top} is cohesive or differs from the first.");
        }

        return first;
    }

    public static Quantity Ka(Method m, Ground ground) => ground.Layers[0].Soil.Ka is { } own
        ? m.Read("K_a", own, ground.Describe(0))
        : Rankine.Ka(Friction(ground));

    public static Quantity Kp(Method m, Ground ground) => ground.Layers[0].Soil.Kp is { } own
        ? m.Read("K_p", own, ground.Describe(0))
        : Rankine.Kp(Friction(ground));

    public static void WarnOfClayBelow(Ground ground, Quantity H)
    {
        var top = ground.Layers.TakeWhile(layer => !layer.IsUndrained).Select(layer => layer.Thickness.Si).Sum();
        if (top >= Math.Min(2 * H.Si, ground.Depth.Si - Hair)) return;
        Method.Warn(
            $"Undrained soil starts at {H.WithSi(top)}, but the envelope presumes firm ground below the excavation.",
            "If that soil is soft, the loads are greater and the base may heave.");
    }

    private static Quantity Friction(Ground ground) => ground.Layers[0].FrictionAngle ?? throw ground.Lacks(0, "phi");
}
