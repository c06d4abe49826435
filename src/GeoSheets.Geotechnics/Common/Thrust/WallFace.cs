namespace GeoSheets.Geotechnics;

/// <summary>The stresses and the limiting pressures down one face of a wall, in SI, in bands within which all are linear.</summary>
internal sealed class WallFace
{
    private readonly double gammaWater;
    private readonly TensionCrack crack;

    private WallFace(Ground ground, bool isActive, double surface, double water, TensionCrack crack) =>
        (Ground, IsActive, Surface, Water, gammaWater, this.crack) = (ground, isActive, surface, water, ground.GammaWater.Si, crack);

    public Ground Ground { get; }

    public bool IsActive { get; }

    /// <summary>The depth of the ground on this side.</summary>
    public double Surface { get; }

    /// <summary>The depth of the water on this side; infinite if there is none.</summary>
    public double Water { get; }

    public List<Band> Bands { get; } = [];

    /// <summary>The depth of the crack that starts at the surface, as it is when dry.</summary>
    public double CrackDepth { get; private set; }

    public static WallFace Behind(Ground ground, double surcharge, double bottom, TensionCrack crack) => Enum.IsDefined(crack)
        ? new WallFace(ground, true, 0, ground.WaterDepth?.Si ?? double.PositiveInfinity, crack).Filled(surcharge, bottom)
        : throw new CalculationException($"crack = {crack}, but it must be Dry, Flooded or FloodedToDryDepth.");

    public static WallFace InFront(Ground ground, double surface, double? water, double bottom) =>
        new WallFace(ground, false, surface, water ?? double.PositiveInfinity, TensionCrack.Dry).Filled(0, bottom);

    /// <summary>The depth down to which every layer has a strength.</summary>
    public static double Reach(Ground ground)
    {
        var depth = 0.0;
        foreach (var layer in ground.Layers)
        {
            if (layer is { FrictionAngle: null, IsUndrained: false }) break;
            depth += layer.Thickness.Si;
        }

        return depth;
    }

    /// <summary>Refuses a depth below the layers, or below one that has no strength.</summary>
    public static void RequireReach(Ground ground, Quantity depth, string parameter)
    {
        if (depth.Si > ground.Depth.Si + Trapezoid.Hair) throw ground.EndsAbove(depth, parameter);
        if (Reach(ground) is var reach && depth.Si > reach + Trapezoid.Hair)
        {
            throw new CalculationException($"{parameter} = {depth}, but the layer at {depth.WithSi(reach)} has no strength.", "Give that layer phi or cu.");
        }
    }

    /// <summary>No level in front is a safe guess once there is water behind, so it is asked for.</summary>
    public static Quantity? WaterInFront(Method m, Ground ground, Quantity? waterDepthInFront) => waterDepthInFront is { } level
        ? m.Given("z_w_f", level, Valid.Level, nameof(waterDepthInFront))
        : ground.WaterDepth is { } behind
            ? throw new CalculationException($"The water behind the wall is at {behind}, so waterDepthInFront is needed.",
                "Give its depth below the top of the wall: H for an excavation that is pumped dry.")
            : (Quantity?)null;

    /// <summary>The coefficient of a layer; 1 in total stress.</summary>
    public Quantity Coefficient(Layer layer) =>
        layer.IsUndrained ? 1 : IsActive ? Rankine.Ka(layer.FrictionAngle!.Value) : Rankine.Kp(layer.FrictionAngle!.Value);

    /// <summary>Adds the blocks of earth pressure, then those of water pressure.</summary>
    public void AddBlocks(List<Trapezoid> blocks, double onEarth, double onWater)
    {
        var (earth, water) = IsActive ? (PressureCause.Active, PressureCause.WaterBehind) : (PressureCause.Passive, PressureCause.WaterInFront);
        foreach (var band in Bands) Add(new Trapezoid(earth, band.Top.Z, band.Bottom.Z, band.Top.Earth, band.Bottom.Earth, onEarth));
        if (Math.Max(Water, 0) is var top && top < Surface - Trapezoid.Hair) Add(new Trapezoid(water, top, Surface, Pore(top), Pore(Surface), onWater));
        foreach (var band in Bands) Add(new Trapezoid(water, band.Top.Z, band.Bottom.Z, band.Top.Water, band.Bottom.Water, onWater));

        void Add(Trapezoid block)
        {
            if (block.Upper + block.Lower <= 0) return;

            // Water runs straight through the boundaries of layers, and a checker would take it as one triangle.
            if (block.Cause == water && blocks is [.., var last] && last.Cause == water && Math.Abs(last.Bottom - block.Top) <= Trapezoid.Hair
                && Math.Abs(last.Lower - block.Upper) + Math.Abs(last.At(block.Bottom) - block.Lower) <= 1e-12 * block.Lower)
            {
                blocks[^1] = last with { Bottom = block.Bottom, Lower = block.Lower };
            }
            else
            {
                blocks.Add(block);
            }
        }
    }

    private double Pore(double z) => z > Water ? gammaWater * (z - Water) : 0;

    private WallFace Filled(double surcharge, double end)
    {
        using var quiet = Method.Quiet();
        double stress = surcharge + Pore(Surface), bottom = 0;
        for (var i = 0; i < Ground.Layers.Length && bottom < end - Trapezoid.Hair; i++)
        {
            var layer = Ground.Layers[i];
            var top = Math.Max(bottom, Surface);
            bottom = Math.Min(bottom + layer.Thickness.Si, end);
            if (bottom - top <= Trapezoid.Hair) continue;

            var (k, level) = (Coefficient(layer).Si, Math.Clamp(Water, top, bottom));
            if (level < bottom - Trapezoid.Hair) Ground.RequireSaturatedWeight(layer);
            stress = Fill(i, k, layer.Gamma.Si, top, level, stress);
            stress = Fill(i, k, layer.GammaSat.Si, level, bottom, stress);
        }

        return this;
    }

    /// <summary>Adds the bands of a stretch of one unit weight, and returns the total vertical stress at its bottom.</summary>
    private double Fill(int index, double k, double gamma, double top, double bottom, double stress)
    {
        if (bottom - top <= Trapezoid.Hair) return stress;
        var layer = Ground.Layers[index];
        var (isUndrained, c) = (layer.IsUndrained, (layer.UndrainedStrength ?? layer.Cohesion).Si);
        var opensCrack = isUndrained && crack == TensionCrack.Flooded;

        // The diagram has a corner where tension ends, and another where the soil overtakes the water in the crack.
        var first = Crossing(Earth(top), Earth(bottom));
        var second = opensCrack ? Crossing(Earth(top) - CrackWater(top), Earth(bottom) - CrackWater(bottom)) : bottom;
        var from = top;
        foreach (var to in (ReadOnlySpan<double>)[Math.Min(first, second), Math.Max(first, second), bottom])
        {
            if (to - from <= Trapezoid.Hair) continue;
            var middle = (from + to) / 2;
            var inTension = c > 0 && Earth(middle) < 0;
            var isFlooded = opensCrack ? Earth(middle) < CrackWater(middle) : inTension && crack != TensionCrack.Dry;
            Bands.Add(new Band(index, gamma, k, c, inTension, isFlooded, At(from, inTension, isFlooded), At(to, inTension, isFlooded)));
            if (inTension && from <= CrackDepth + 2 * Trapezoid.Hair) CrackDepth = to;
            from = to;
        }

        return Total(bottom);

        double Total(double z) => stress + gamma * (z - top);
        double InPores(double z) => isUndrained ? 0 : Pore(z);
        double Earth(double z) => k * (Total(z) - InPores(z)) + (IsActive ? -2 : 2) * c * Math.Sqrt(k);
        double CrackWater(double z) => gammaWater * (z - Math.Min(Water, 0));
        double Crossing(double upper, double lower) => upper * lower < 0 ? top + (bottom - top) * upper / (upper - lower) : bottom;

        Ordinate At(double z, bool inTension, bool isFlooded)
        {
            var earth = inTension ? 0 : Math.Max(0, Earth(z));
            return new Ordinate(z, Total(z), InPores(z), earth, isFlooded ? Math.Max(0, CrackWater(z) - earth) : InPores(z));
        }
    }

    internal readonly record struct Ordinate(double Z, double Total, double Pore, double Earth, double Water)
    {
        public Ordinate Towards(Ordinate other, double z)
        {
            var t = (z - Z) / (other.Z - Z);
            return new Ordinate(z, double.Lerp(Total, other.Total, t), double.Lerp(Pore, other.Pore, t),
                double.Lerp(Earth, other.Earth, t), double.Lerp(Water, other.Water, t));
        }
    }

    internal readonly record struct Band(int Layer, double Gamma, double K, double C, bool InTension, bool IsFlooded, Ordinate Top, Ordinate Bottom);
}
