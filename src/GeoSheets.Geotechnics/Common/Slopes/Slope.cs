namespace GeoSheets.Geotechnics;

/// <summary>
/// A section through sloping ground that rises to the right. Depths z run down from the crest, as do the ground's
/// horizontal layers, and the bottom of the last layer is firm. The ground's surcharge lies behind the crest.
/// </summary>
public sealed record Slope
{
    private static readonly Limits Steepness = Limits.Of("deg").Above(0).AtMost(90);

    /// <summary>A plane slope between two levels, with its toe at x = 0.</summary>
    /// <param name="ground">The ground, with depths from the crest.</param>
    /// <param name="H">The height of the slope, a length.</param>
    /// <param name="beta">Its angle from the horizontal, up to 90°.</param>
    /// <param name="waterTable">
    /// Points (x, z) of the water table from left to right; it is level beyond them, and ponds where it lies above the ground.
    /// If left out, it is at the ground's water depth, and follows the surface where that is lower.
    /// </param>
    /// <param name="setback">How far behind the crest the surcharge starts, a length; at the crest if left out.</param>
    public Slope(Ground ground, Quantity H, Quantity beta, IEnumerable<(Quantity X, Quantity Z)>? waterTable = null, Quantity setback = default)
        : this(ground, [(0.m, Valid.Length.Require(H)), (Steepness.Require(beta) == 90.deg ? 0.m : H / Tan(beta), 0.m)], waterTable, setback)
    {
    }

    /// <summary>A slope of any profile, such as one with berms.</summary>
    /// <param name="ground">The ground, with depths from the crest.</param>
    /// <param name="surface">Points (x, z) from the toe to the crest, where z = 0. The ground is level beyond them, and never falls towards the crest.</param>
    /// <param name="waterTable">
    /// Points (x, z) of the water table from left to right; it is level beyond them, and ponds where it lies above the ground.
    /// If left out, it is at the ground's water depth, and follows the surface where that is lower.
    /// </param>
    /// <param name="setback">How far behind the crest the surcharge starts, a length; at the crest if left out.</param>
    public Slope(Ground ground, IEnumerable<(Quantity X, Quantity Z)> surface, IEnumerable<(Quantity X, Quantity Z)>? waterTable = null,
        Quantity setback = default)
    {
        List<(Quantity X, Quantity Z)> given = [.. surface];
        var points = Line(given, nameof(surface)).Points;
        if (points[^1].Z != 0 || points[0].Z <= 0 || points.Zip(points.Skip(1)).Any(pair => pair.Second.Z > pair.First.Z))
        {
            throw new CalculationException(
                $"The surface runs from z = {given[0].Z} to z = {given[^1].Z}, but it must rise from the toe to z = 0 without falling on the way.",
                "z is the depth below the crest.");
        }

        // Level ground at either end is implied, and the search takes the ends for the toe and the crest.
        Surface = new Polyline(points[Array.FindLastIndex(points, point => point.Z == points[0].Z)..(Array.FindIndex(points, point => point.Z == 0) + 1)]);
        (Ground, Height) = (ground, given[0].Z);
        if (Height > ground.Depth) throw ground.EndsAbove(Height, "H");
        Water = waterTable is not null ? Line([.. waterTable], nameof(waterTable)) : ground.WaterDepth is { } depth ? Seeping(depth.Si) : null;
        SurchargeFrom = Surface.Points[^1].X + Valid.Depth.Require(setback).Si;
        IsSeeping = waterTable is null && ground.WaterDepth >= 0 && ground.WaterDepth < Height;
    }

    /// <summary>The depth of the toe below the crest.</summary>
    public Quantity Height { get; }

    internal Ground Ground { get; init; }

    internal Polyline Surface { get; }

    internal Polyline? Water { get; }

    /// <summary>The x at which the surcharge starts, in metres.</summary>
    internal double SurchargeFrom { get; init; }

    /// <summary>Whether the water table was made to follow the face.</summary>
    internal bool IsSeeping { get; }

    /// <summary>A wall that no circle may cut.</summary>
    internal WallBody? Wall { get; init; }

    /// <summary>
    /// The ground round an embedded wall at x = 0, for its overall stability. Circles pass under the wall's toe; the forces of anchors and
    /// props are left out.
    /// </summary>
    /// <param name="ground">The ground, with depths from the top of the wall.</param>
    /// <param name="H">The retained height, a length.</param>
    /// <param name="d">The embedment below excavation level, a length.</param>
    /// <param name="waterDepthInFront">The depth of the water in front, from the top of the wall. It is required when there is water behind.</param>
    public static Slope AtEmbeddedWall(Ground ground, Quantity H, Quantity d, Quantity? waterDepthInFront = null)
    {
        var toe = Valid.Length.Require(H) + Valid.Length.Require(d);
        if (toe >= ground.Depth) throw ground.EndsAbove(toe, "H + d");
        if (ground.WaterDepth is null != waterDepthInFront is null)
        {
            throw new CalculationException("The water needs a level on both sides of the wall, or on neither.",
                "Give the ground's waterDepth and waterDepthInFront.");
        }

        (Quantity, Quantity)[]? water = waterDepthInFront is { } front
            ? [(0.m, Valid.Level.Require(front, nameof(waterDepthInFront))), (0.m, ground.WaterDepth!.Value)]
            : null;
        return new Slope(ground, H, 90.deg, water) { Wall = new WallBody(new Polyline([(0, 0)]), toe.Si, 0) };
    }

    /// <summary>The section, with its layers, water and surcharge.</summary>
    public Drawing Draw() => Draw(Surface.Points[0].X - Height.Si, SurchargeFrom + Height.Si, 2 * Math.Max(Height.Si, Wall?.Bottom ?? 0));

    internal Quantity Metres(double si) => Height.WithSi(si);

    internal IEnumerable<(Quantity X, Quantity Z)> Metres(IEnumerable<(double X, double Z)> points) =>
        points.Select(point => (Metres(point.X), Metres(point.Z)));

    internal Drawing Draw(double left, double right, double depth)
    {
        var (drawing, top) = (new Drawing(), 0.0);
        foreach (var layer in Ground.Layers)
        {
            var (upper, lower) = (top, Math.Min(top += layer.Thickness.Si, depth));
            if (lower <= upper) break;
            var face = Surface.Points.Where(point => point.Z < lower && point.Z > upper);
            (double, double) Edge(double z, bool isTop) => (z > Height.Si || (isTop && z == Height.Si) ? left : Surface.Reaches(z), z);
            (double, double)[] front = lower > Height.Si && upper < Height.Si ? [(left, Height.Si)] : [];
            drawing = drawing.Area(Metres([Edge(lower, false), .. front, .. face, Edge(upper, true), (right, upper), (right, lower)]),
                layer.Hatch, $"{layer.Name}");
        }

        if (Wall is { } wall) drawing = drawing.Area(Metres(wall.Outline), Hatch.Concrete);
        if (Water?.Between(left, right).Where(point => point.Z <= depth).ToList() is { } water)
        {
            for (var i = 1; i < water.Count; i++)
            {
                var (a, b) = (water[i - 1], water[i]);
                if (a == b) continue;
                drawing = a.Z == b.Z ? drawing.Water(Metres(a.Z), Metres(a.X), Metres(b.X)) : drawing.Line(Metres([a, b]), dashed: true);

                // A long sloping stretch gets the sign for water, to tell it from the edges of slices.
                var (x, z, tick) = ((a.X + b.X) / 2, (a.Z + b.Z) / 2, (right - left) / 200);
                if (a.Z != b.Z && b.X - a.X > 40 * tick) drawing = drawing.Water(Metres(z), Metres(x - tick), Metres(x + tick));
            }
        }

        return Ground.Surcharge > 0 && SurchargeFrom < right ? drawing.Surcharge(Metres(SurchargeFrom), Metres(right), "q", Ground.Surcharge) : drawing;
    }

    private static Polyline Line(List<(Quantity X, Quantity Z)> points, string parameter)
    {
        if (points.Count is < 2 or > 200) throw new CalculationException($"{parameter} has {points.Count} points, but it must have from 2 to 200.");
        var line = points.ConvertAll(point => (X: Valid.Level.Require(point.X, parameter).Si, Z: Valid.Level.Require(point.Z, parameter).Si));
        for (var i = 1; i < line.Count; i++)
        {
            if (points[i].X < points[i - 1].X)
            {
                throw new CalculationException($"{parameter} has x = {points[i].X} after x = {points[i - 1].X}, but its points must run from left to right.");
            }

            line[i] = line[i] with { X = Math.Max(line[i].X, line[i - 1].X) };
        }

        return new Polyline([.. line]);
    }

    private Polyline Seeping(double depth) => depth < 0 || depth >= Height.Si
        ? new Polyline([(Surface.Points[0].X, depth)])
        : new Polyline([.. Surface.Points.Where(point => point.Z > depth), (Surface.Reaches(depth), depth)]);
}
