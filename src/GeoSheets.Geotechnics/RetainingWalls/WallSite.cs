namespace GeoSheets.Geotechnics;

/// <summary>A wall in its ground: the levels, checked against each other, and the weights, which no combination changes. Numbers are in SI.</summary>
internal sealed class WallSite
{
    /// <param name="section">The wall.</param>
    /// <param name="ground">The ground under and in front of it, and behind it where there is no fill.</param>
    /// <param name="fill">The soil behind it, down to the underside of the base.</param>
    /// <param name="H">The depth of the ground in front.</param>
    /// <param name="waterDepthInFront">The depth of the water in front.</param>
    /// <param name="rules">The rules of its two faces.</param>
    public WallSite(WallSection section, Ground ground, StratumSoil? fill, Quantity H, Quantity? waterDepthInFront,
        WallRules rules)
    {
        (Section, Ground, Units) = (section, ground, new WallUnits(section.Height, ground.Layers[0].Gamma));
        if (section.Height >= ground.Depth) throw ground.EndsAbove(section.Height, "height");
        if (H > section.Height)
        {
            throw new CalculationException(
                $"H = {H} with any over-excavation, but it must be at most the wall's height, {section.Height}, or the base is undermined.",
                "Found the wall deeper.");
        }

        RequireWater(waterDepthInFront);
        (Front, Base) = (Math.Min(H.Si, section.Height.Si), section.Height.Si);
        WaterBehind = ground.WaterDepth?.Si ?? double.PositiveInfinity;
        WaterInFront = Math.Max(WaterBehind, waterDepthInFront?.Si ?? WaterBehind);
        Retained = fill is null ? ground : ground.Filled(fill, section.Height);

        // Soil slides on soil in the vertical through a heel, where the stress is parallel to the slope.
        Rules = section.HasHeel ? rules with { Behind = rules.Behind with { Delta = rules.Behind.Beta } } : rules;
        Rise = (section.BaseWidth.Si - section.BackTop) * Math.Tan(rules.Behind.Beta.Si);
        Weights = new WallWeights(this);
    }

    public WallSection Section { get; }

    /// <summary>The ground under the wall and in front of it.</summary>
    public Ground Ground { get; }

    /// <summary>The ground behind the wall, with any fill.</summary>
    public Ground Retained { get; }

    public bool HasFill => !ReferenceEquals(Retained, Ground);

    public WallRules Rules { get; }

    public WallUnits Units { get; }

    public WallWeights Weights { get; }

    public IReadOnlyList<StemLoad> Loads { get; init; } = [];

    /// <summary>How far the ground behind rises in all, where that is given.</summary>
    public Quantity? SlopeHeight { get; init; }

    /// <summary>The depth of the ground in front.</summary>
    public double Front { get; }

    /// <summary>The depth of the underside of the base.</summary>
    public double Base { get; }

    /// <summary>How far the ground over the end of the heel lies above the top of the wall.</summary>
    public double Rise { get; }

    public double WaterBehind { get; }

    public double WaterInFront { get; }

    /// <summary>Whether water would flow under the base.</summary>
    public bool CanSeep => WaterBehind < Base && (WaterInFront > WaterBehind + Trapezoid.Hair || !Ground.Pores.IsHydrostatic);

    /// <summary>
    /// The ground in front as a site of its own, for the bearing capacity. Where the water in front lies below the base,
    /// that behind still reaches the soil under it, so the higher level is taken, up to the base.
    /// </summary>
    public (Ground Ground, Quantity Depth) InFront(Ground ground)
    {
        var water = Math.Min(WaterInFront, Math.Max(WaterBehind, Base));
        var below = ground.Below(Units.Length(Front), double.IsFinite(water) ? Units.Length(water) : (Quantity?)null);

        // A base on a boundary must find the layer under it, whatever the round-off of the subtractions.
        var top = below.TopOf(below.IndexAt(Base - Front + 1e-9));
        return (below, Units.Length(Math.Max(top, Base - Front)));
    }

    private void RequireWater(Quantity? waterDepthInFront)
    {
        if (Ground.Layers.Any(layer => layer.Soil.Ru is not null))
        {
            throw new CalculationException("The uplift under a wall cannot be found from ru.",
                "Give the water as waterDepth and piezometers.");
        }

        if (Ground.WaterDepth < 0)
        {
            throw new CalculationException(
                $"waterDepth = {Ground.WaterDepth}, but behind a wall it must be at least 0.");
        }

        if (Ground.WaterDepth < Section.Height && waterDepthInFront is null)
        {
            throw new CalculationException(
                $"There is water behind the wall at {Ground.WaterDepth}, so its level in front is needed.",
                "Give waterDepthInFront, measured from the top of the wall.");
        }

        if (waterDepthInFront is { } given && !(Valid.Depth.Require(given, nameof(waterDepthInFront)) >= Ground.WaterDepth))
        {
            throw Ground.WaterDepth is { } behind
                ? new CalculationException(
                    $"waterDepthInFront = {given}, but the water in front must be no higher than that behind, at {behind}.",
                    "The lowest level in front is the one that governs.")
                : new CalculationException(
                    $"waterDepthInFront = {given}, but the ground has no water table.",
                    "Give the ground its waterDepth, or leave out waterDepthInFront.");
        }
    }
}
