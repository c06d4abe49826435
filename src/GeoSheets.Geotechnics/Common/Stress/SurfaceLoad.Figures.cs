namespace GeoSheets.Geotechnics;

public sealed partial class SurfaceLoad
{
    private const int ProfilePoints = 100, Columns = 120, Rows = 70, MaxMapped = 200, MaxLevels = 20;

    /// <summary>The added stress against depth, on one vertical. Under a concentrated load the curve starts a tenth of the way down.</summary>
    /// <param name="depth">The greatest depth to draw.</param>
    /// <param name="x">The place of the vertical along x; 0 if left out.</param>
    /// <param name="y">The place of the vertical along y; 0 if left out.</param>
    /// <param name="name">What the legend calls it.</param>
    /// <param name="onto">An earlier profile, to compare verticals in one figure.</param>
    public Plot PlotProfile(Quantity depth, Quantity x = default, Quantity y = default, string name = "", Plot? onto = null)
    {
        using var quiet = Method.Quiet();
        (depth, x, y) = (Valid.Length.Require(depth), Valid.Level.Require(x), Valid.Level.Require(y));
        var top = IsConcentratedAt(x, y) ? 0.1 : 0;
        var depths = Enumerable.Range(0, ProfilePoints + 1).Select(i => depth * (top + (1 - top) * Math.Pow((double)i / ProfilePoints, 2))).ToList();
        return (onto ?? new Plot("Added vertical stress", "Depth", depthDown: true)).Line(depths.Select(z => StressAt(z, x, y)), depths, $"{name}");
    }

    /// <summary>Lines of equal added stress in a vertical section along x, to scale. The loads that the section cuts are marked on its surface.</summary>
    /// <param name="levels">The stresses whose lines are drawn.</param>
    /// <param name="from">The x at which the section starts.</param>
    /// <param name="to">The x at which it ends.</param>
    /// <param name="depth">Its depth.</param>
    /// <param name="y">Its place along y; 0 if left out.</param>
    public Plot PlotIsobars(IEnumerable<Quantity> levels, Quantity from, Quantity to, Quantity depth, Quantity y = default)
    {
        using var quiet = Method.Quiet();
        using var m = Method.Begin(HalfSpace);
        var stresses = GivenLists.Read(levels, LoadShape.Pressure, nameof(levels), MaxLevels);
        (from, to, depth, y) = (Valid.Level.Require(from), Valid.Level.Require(to), Valid.Length.Require(depth), Valid.Level.Require(y));
        if (to <= from) throw new CalculationException($"to = {to}, but it must be more than from = {from}.");
        if (shapes.Length > MaxMapped) throw new CalculationException($"There are {shapes.Length} loads, but isobars are drawn for at most {MaxMapped}.");

        var xs = Enumerable.Range(0, Columns + 1).Select(i => from.Si + (to.Si - from.Si) * i / Columns).ToArray();
        var zs = Enumerable.Range(1, Rows).Select(j => depth.Si * Math.Pow((double)j / Rows, 1.5)).ToArray();
        var map = new IsobarMap(xs, zs, (x, z) => Added(depth.WithSi(z), depth.WithSi(x), y).Si);
        var (plot, above) = (new Plot("x", "Depth", depthDown: true)
            .Guide([depth.WithSi(from.Si), depth.WithSi(to.Si)], [depth * 0, depth * 0]), -0.04 * depth);
        foreach (var level in stresses)
        {
            var lines = map.Lines(level.Si);
            if (lines.Count == 0) Method.Warn($"The section has no isobar of {level}.");
            foreach (var line in lines) plot = plot.Line(line.Select(point => depth.WithSi(point.X)), line.Select(point => depth.WithSi(point.Z)), $"{level}");
        }

        foreach (var cut in shapes.Select(shape => shape.Cut(y.Si)))
        {
            if (cut is not var (start, end) || end < from.Si || start > to.Si) continue;
            var (left, right) = (depth.WithSi(Math.Max(start, from.Si)), depth.WithSi(Math.Min(end, to.Si)));
            plot = start == end
                ? plot.Scatter([left], [depth * 0], "Concentrated load")
                : plot.Area([left, right, right, left], [depth * 0, depth * 0, above, above], "Loaded area");
        }

        return plot.EqualScale();
    }
}
