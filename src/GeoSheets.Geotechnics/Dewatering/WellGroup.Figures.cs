namespace GeoSheets.Geotechnics;

public sealed partial record WellGroup
{
    private const int SectionPoints = 400, PlanCells = 100, MaxContours = 50;

    /// <summary>The steady water level along a straight line. Distances are measured from the middle of the line.</summary>
    /// <param name="x1">The x of its start.</param>
    /// <param name="y1">The y of its start.</param>
    /// <param name="x2">The x of its end.</param>
    /// <param name="y2">The y of its end.</param>
    public Plot PlotSection(Quantity x1, Quantity y1, Quantity x2, Quantity y2)
    {
        var (dx, dy) = (Valid.Level.Require(x2).Si - Valid.Level.Require(x1).Si, Valid.Level.Require(y2).Si - Valid.Level.Require(y1).Si);
        var half = double.Hypot(dx, dy) / 2;
        if (half == 0) throw new CalculationException("The two ends of the section are the same point.");
        var (x0, y0, cos, sin) = (x1.Si + dx / 2, y1.Si + dy / 2, dx / (2 * half), dy / (2 * half));

        // The level dips sharply at a well, so the point nearest to each is always drawn.
        var feet = wells.Select(well => (well.X.Si - x0) * cos + (well.Y.Si - y0) * sin).ToArray();
        var along = Evenly.Spread(-half, half, SectionPoints).Concat(feet.Where(foot => Math.Abs(foot) <= half)).Order().ToArray();
        Quantity[] ends = [Length(-half), Length(half)];
        var (H, D, floor) = (aquifer.Head, aquifer.Thickness, Length(0));
        var plot = new Plot("Distance", "Height above the base")
            .Line(along.Select(Length), along.Select(t => Length(H.Si - DrawdownAt(x0 + t * cos, y0 + t * sin))), "Level during pumping")
            .Line(ends, [H, H], "Level at rest").Guide(ends, [floor, floor]);
        if (aquifer.IsConfined) plot = plot.Line(ends, [D, D], "Top of the aquifer");
        return feet.Where((foot, i) => Math.Abs(foot) <= half && Distance(i, x0 + foot * cos, y0 + foot * sin) <= radius.Si)
            .Aggregate(plot, (drawn, foot) => drawn.Guide([Length(foot), Length(foot)], [floor, H]));
    }

    /// <summary>The wells and the contours of steady drawdown, in plan.</summary>
    /// <param name="interval">The drawdown between two contours; a round value if left out.</param>
    /// <param name="margin">How far the plan reaches beyond the wells; the size of the group if left out.</param>
    public Plot PlotPlan(Quantity? interval = null, Quantity? margin = null)
    {
        var (left, right) = (wells.Min(well => well.X).Si, wells.Max(well => well.X).Si);
        var (bottom, top) = (wells.Min(well => well.Y).Si, wells.Max(well => well.Y).Si);
        var border = margin is { } given ? Valid.Length.Require(given, nameof(margin)).Si : Count == 1 ? reach.Si / 2 : Math.Max(right - left, top - bottom);
        var (xs, ys) = (Evenly.Spread(left - border, right + border, PlanCells),
            Evenly.Spread(bottom - border, top + border, PlanCells));
        var grid = Array.ConvertAll(xs, x => Array.ConvertAll(ys, y => DrawdownAt(x, y)));
        var (least, most) = (grid.Select(column => column.Min()).Min(), grid.Select(column => column.Max()).Max());
        var step = interval is { } chosen
            ? Valid.Length.Require(chosen, nameof(interval)).Si
            : RoundStep(Math.Max(most - least, GreatestDrawdown.Si / 100) / 10);
        Ordered.AtLeast(Length(step), Length((most - least) / MaxContours), nameof(interval), $"Δs/{MaxContours}");

        var plot = new Plot("x", "y").Scatter(wells.Select(well => Length(well.X.Si)), wells.Select(well => Length(well.Y.Si)), "Wells").EqualScale();
        for (var n = 1; n <= MaxContours + 1; n++)
        {
            var level = (Math.Floor(least / step) + n) * step;
            var lines = ContourLines.Of(xs, ys, grid, level);
            foreach (var line in lines) plot = plot.Guide(line.Select(point => Length(point.X)), line.Select(point => Length(point.Y)));

            // The small rings around single wells have no room for a label.
            if (lines.MaxBy(line => line.Count) is not { Count: > PlanCells / 3 } longest) continue;

            // Successive labels go to different corners, clear of each other and of the axes.
            var (x, y) = longest.MaxBy(point => (n % 2 == 0 ? point.Y : -point.Y) + (n % 4 < 2 ? point.X : -point.X));
            plot = plot.Label(Length(x), Length(y), $"{Length(level)}");
        }

        return plot;
    }

    /// <summary>The next 1, 2 or 5 times a power of ten, in the unit in which lengths are shown.</summary>
    private double RoundStep(double metres)
    {
        var unit = aquifer.Head.DisplayUnit.Factor;
        var power = unit * Math.Pow(10, Math.Floor(Math.Log10(metres / unit)));
        return power * (metres <= power ? 1 : metres <= 2 * power ? 2 : metres <= 5 * power ? 5 : 10);
    }
}
