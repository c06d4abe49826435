namespace GeoSheets.Geotechnics;

/// <summary>A wall in its ground: the levels, checked against each other, and the weights, which no combination changes. Numbers are in SI.</summary>
internal sealed class WallSite
{
    public WallSite(WallSection section, Ground ground, Quantity H, Quantity? waterDepthInFront)
    {
        (Section, Ground, Units) = (section, ground, new WallUnits(section.Height, ground.Layers[0].Gamma));
        if (section.Height >= ground.Depth) throw ground.EndsAbove(section.Height, "height");
        if (H > section.Height)
        {
            throw new CalculationException(
                $"H = {H} with any over-excavation, but it must be at most the wall's height, {section.Height}, or the base is undermined.",
                "Found the wall deeper.");
        }

        if (ground.WaterDepth < 0) throw new CalculationException($"waterDepth = {ground.WaterDepth}, but behind a wall it must be at least 0.");
        if (ground.WaterDepth < section.Height && waterDepthInFront is null)
        {
            throw new CalculationException($"There is water behind the wall at {ground.WaterDepth}, so its level in front is needed.",
                "Give waterDepthInFront, measured from the top of the wall.");
        }

        if (waterDepthInFront is { } given && !(Valid.Depth.Require(given, nameof(waterDepthInFront)) >= ground.WaterDepth))
        {
            throw ground.WaterDepth is { } behind
                ? new CalculationException(
                    $"waterDepthInFront = {given}, but the water in front must be no higher than that behind, at {behind}.",
                    "The lowest level in front is the one that governs.")
                : new CalculationException(
                    $"waterDepthInFront = {given}, but the ground has no water table.", "Give the ground its waterDepth, or leave out waterDepthInFront.");
        }

        (Front, Base) = (Math.Min(H.Si, section.Height.Si), section.Height.Si);
        WaterBehind = ground.WaterDepth?.Si ?? double.PositiveInfinity;
        WaterInFront = Math.Max(WaterBehind, waterDepthInFront?.Si ?? WaterBehind);
        Weigh();
    }

    public WallSection Section { get; }

    public Ground Ground { get; }

    public WallUnits Units { get; }

    /// <summary>The depth of the ground in front.</summary>
    public double Front { get; }

    /// <summary>The depth of the underside of the base.</summary>
    public double Base { get; }

    public double WaterBehind { get; }

    public double WaterInFront { get; }

    /// <summary>The wall, and the soil and water between the verticals through the two edges of its base.</summary>
    public List<WallBlock> Blocks { get; } = [];

    /// <summary>The parts of a range of depths that have one layer and lie on one side of a water level.</summary>
    public static IEnumerable<(int Index, Layer Layer, double Top, double Bottom, double Gamma)> Bands(Ground ground, double from, double to, double water)
    {
        var bottom = 0.0;
        foreach (var (i, layer) in ground.Layers.Index())
        {
            var (upper, lower) = (Math.Max(bottom, from), Math.Min(bottom += layer.Thickness.Si, to));
            if (Math.Min(lower, water) - upper > 1e-9) yield return (i, layer, upper, Math.Min(lower, water), layer.Gamma.Si);
            if (lower - Math.Max(upper, water) > 1e-9) yield return (i, layer, Math.Max(upper, water), lower, layer.GammaSat.Si);
        }
    }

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

    /// <summary>The section for slip circles. The water steps from one level to the other within the stem.</summary>
    public Slope ToSlope()
    {
        var (s, length) = (Section, (Func<double, Quantity>)Units.Length);
        (double X, double Z)[] face = Front > s.StemHeight + 1e-9
            ? [(0, Front), (0, s.StemHeight), (s.Toe.Si, s.StemHeight), (s.FrontTop, 0)]
            : [(s.FrontAt(Front), Front), (s.FrontTop, 0)];
        (Quantity, Quantity)[]? water = double.IsFinite(WaterBehind)
            ? [(length(s.FrontTop), length(WaterInFront)), (length(s.BackTop), length(WaterBehind))]
            : null;
        return new Slope(Ground, face.Select(point => (length(point.X), length(point.Z))), water) { Wall = s.Body };
    }

    public void ShowWeights(Method m)
    {
        if (!m.IsRecording) return;
        m.Show(
            Blocks.ConvertAll(block => new
            {
                Part = block.Name.Spoken(),
                Outline = (block.IsTriangle ? (Phrase)"triangle" : (Phrase)"rectangle").Spoken(),
                b = Units.Length(block.Width),
                h = Units.Length(block.Height),
                gamma = Units.Weight(block.Gamma),
                W = Units.Force(block.Weight),
                x = Units.Length(block.X),
            }),
            "Weights without factors, and their arms from the front edge of the base");
    }

    private void Weigh()
    {
        var (s, width, stem) = (Section, Section.BaseWidth.Si, Section.StemHeight);
        Add("Base", 0, 0, width, width, s.BaseThickness.Si, s.Gamma.Si, isWall: true);
        Add("Stem", s.FrontTop, s.Toe.Si, s.BackTop, s.BackFoot, stem, s.Gamma.Si, isWall: true);
        foreach (var (i, _, top, bottom, gamma) in Bands(Ground, 0, stem, WaterBehind))
        {
            Add($"Layer {i + 1} behind the stem", s.BackAt(top), s.BackAt(bottom), width, width, bottom - top, gamma);
        }

        foreach (var (i, _, top, bottom, gamma) in Bands(Ground, Front, stem, WaterInFront))
        {
            Add($"Layer {i + 1} in front of the stem", 0, 0, s.FrontAt(top), s.FrontAt(bottom), bottom - top, gamma);
        }

        var bed = Math.Min(Front, stem);
        if (WaterInFront < bed) Add("Water in front of the stem", 0, 0, s.FrontAt(WaterInFront), s.FrontAt(bed), bed - WaterInFront, Ground.GammaWater.Si);
    }

    /// <summary>Divides a trapezium with a level top and bottom into the rectangle and the triangles of a hand calculation.</summary>
    private void Add(Phrase name, double leftTop, double leftBottom, double rightTop, double rightBottom, double height, double gamma, bool isWall = false)
    {
        var (left, right) = (Math.Max(leftTop, leftBottom), Math.Min(rightTop, rightBottom));
        var (onLeft, onRight) = (Math.Abs(leftTop - leftBottom), Math.Abs(rightTop - rightBottom));
        foreach (var (width, x, isTriangle) in (ReadOnlySpan<(double, double, bool)>)
        [
            (right - left, (left + right) / 2, false), (onLeft, left - onLeft / 3, true), (onRight, right + onRight / 3, true),
        ])
        {
            if (width > 1e-9 && height > 1e-9) Blocks.Add(new WallBlock(name, isTriangle, width, height, gamma, x, isWall));
        }
    }
}

/// <summary>A rectangle or a right triangle of wall, soil or water, with the x of its centroid.</summary>
internal sealed record WallBlock(Phrase Name, bool IsTriangle, double Width, double Height, double Gamma, double X, bool IsWall)
{
    public double Weight => (IsTriangle ? 0.5 : 1) * Width * Height * Gamma;
}
