namespace GeoSheets.Geotechnics;

/// <summary>The stability of slopes, and the overall stability of walls, on circular slip surfaces by Bishop's simplified method.</summary>
public static partial class Bishop
{
    private static readonly Source Theory = new(
        "Slip circles by Bishop's simplified method",
        ["Bishop, A. W. (1955). The use of the slip circle in the stability analysis of slopes. Géotechnique 5(1)."],
        [
            "The slip surface is a circle in plane strain, and the forces between slices are horizontal.",
            "The pore pressure is that of the water table straight above, but for ru and piezometers. Layers with an undrained strength are in total stress.",
            "The surcharge acts only where it turns the mass towards the toe, and has no inertia.",
        ],
        "Horizontal layers on a firm base; the centre no lower than the ends of the arc; doubtful where m_α < 0.2 near the toe. On a near-vertical face with friction F comes out low, by up to a tenth.");

    private static readonly Limits Horizontal = Limits.Of("").AtLeast(0).Below(1), Vertical = Limits.Of("").Above(-1).Below(1);
    private static readonly Limits SliceCount = Limits.Of("").AtLeast(5).AtMost(500), CircleCount = Limits.Of("").AtLeast(300).AtMost(1_000_000);

    /// <summary>Searches for the circle with the least factor of safety. The strengths and the surcharge are used as they are given.</summary>
    /// <param name="slope">The section.</param>
    /// <param name="kh">The horizontal seismic coefficient, 0 or more; it acts towards the toe.</param>
    /// <param name="kv">The vertical seismic coefficient; a positive one lightens the soil. Try both signs.</param>
    /// <param name="minDepth">The least thickness of the sliding mass, a length, to pass over slips in the skin of the slope.</param>
    /// <param name="slices">The number of slices; a few more are used if the section has many corners.</param>
    /// <param name="circles">About how many circles the grid has. The best of them are then refined, which takes more.</param>
    public static SlipCircle Search(Slope slope, Quantity kh = default, Quantity kv = default, Quantity minDepth = default, int slices = 30, int circles = 3000)
    {
        using var m = Method.Begin(Theory);
        var solver = SolverFor(slope, kh, kv, slices);
        return Worked(m, solver, Found(solver, minDepth, circles), kh, kv);
    }

    /// <summary>The factor of safety of one circle. The mass runs from where the circle enters the ground, on the right, to where it first leaves it.</summary>
    /// <param name="slope">The section.</param>
    /// <param name="x">The x of the centre, a length.</param>
    /// <param name="z">The depth of the centre; negative above the crest.</param>
    /// <param name="R">The radius, a length.</param>
    /// <param name="kh">The horizontal seismic coefficient, 0 or more; it acts towards the toe.</param>
    /// <param name="kv">The vertical seismic coefficient; a positive one lightens the soil.</param>
    /// <param name="slices">The number of slices; a few more are used if the section has many corners.</param>
    public static SlipCircle Circle(Slope slope, Quantity x, Quantity z, Quantity R, Quantity kh = default, Quantity kv = default, int slices = 30)
    {
        using var m = Method.Begin(Theory);
        var solver = SolverFor(slope, kh, kv, slices);
        var arc = ArcOf(slope, Valid.Level.Require(x).Si, Valid.Level.Require(z).Si, Valid.Length.Require(R).Si)
            ?? throw new CalculationException($"The circle of R = {R} about x = {x}, z = {z} must cut the ground twice, both times no higher than its centre.",
                "z is the depth below the crest.");
        if (arc.Lowest > slope.Ground.Depth.Si * (1 + 1e-9))
        {
            throw new CalculationException($"R = {R} takes the circle down to {slope.Metres(arc.Lowest)}, but the layers end at {slope.Ground.Depth}.");
        }

        if (slope.Wall is { } wall
            && (arc.Exit.X >= wall.Left || arc.Entry.X <= wall.Right || Math.Min(arc.DepthAt(wall.Left), arc.DepthAt(wall.Right)) < wall.Bottom * (1 - 1e-9)))
        {
            throw new CalculationException($"The circle of R = {R} must pass under the wall, which ends at {slope.Metres(wall.Bottom)}.");
        }

        return Worked(m, solver, (arc, 1), kh, kv);
    }

    private static SliceSolver SolverFor(Slope slope, Quantity kh, Quantity kv, int slices) =>
        new(slope, Horizontal.Require(kh).Si, Vertical.Require(kv).Si, (int)SliceCount.Require(slices).Si);

    private static (Arc Arc, int Tried) Found(SliceSolver solver, Quantity minDepth, int circles)
    {
        var (slope, search) = (solver.Slope, new CircleSearch(solver, (int)CircleCount.Require(circles).Si, Valid.Depth.Require(minDepth).Si));
        var arc = search.Critical ?? throw new CalculationException(
            $"No circle at least minDepth = {Valid.Depth.Require(minDepth)} thick fits above the end of the layers, at {slope.Ground.Depth}.",
            "Add a layer, or make the last one thicker.");
        if (search.IsAtEdge) Method.Warn("The critical circle reaches the edge of the search, so a longer slip surface may be worse.");
        if (arc.Lowest > slope.Ground.Depth.Si * (1 - 1e-4))
        {
            Method.Warn($"The critical circle touches the end of the layers, at {slope.Ground.Depth}, which is taken as firm.",
                "If it is not, add a layer or make the last one thicker.");
        }

        solver.Solve(arc);
        if (minDepth == 0 && solver.Thickness < slope.Height.Si / 20)
        {
            Method.Warn($"The critical slip is only {slope.Metres(solver.Thickness)} thick, as is usual in soil without cohesion.",
                "Give minDepth to find the worst of the deeper slips as well.");
        }

        if (minDepth > 0) Method.NotChecked($"Slips less than {minDepth} thick.");
        return (arc, search.Tried);
    }

    private static Arc? ArcOf(Slope slope, double x, double z, double radius)
    {
        var face = slope.Surface.Points;
        (double X, double Z)[] line = [(Math.Min(face[0].X, x - radius) - 1, face[0].Z), .. face, (Math.Max(face[^1].X, x + radius) + 1, 0)];
        var crossings = new List<(double X, double Z)>();
        for (var i = 1; i < line.Length; i++)
        {
            var (dx, dz, fx, fz) = (line[i].X - line[i - 1].X, line[i].Z - line[i - 1].Z, line[i - 1].X - x, line[i - 1].Z - z);
            var (a, b) = (dx * dx + dz * dz, fx * dx + fz * dz);
            var square = b * b - a * (fx * fx + fz * fz - radius * radius);
            if (square <= 0) continue;
            foreach (var t in (ReadOnlySpan<double>)[(-b - Math.Sqrt(square)) / a, (-b + Math.Sqrt(square)) / a])
            {
                (double X, double Z) point = (line[i - 1].X + t * dx, line[i - 1].Z + t * dz);
                var isNew = crossings.Count == 0 || double.Hypot(point.X - crossings[^1].X, point.Z - crossings[^1].Z) > 1e-7 * radius;
                if (t >= -1e-9 && t <= 1 + 1e-9 && isNew) crossings.Add(point);
            }
        }

        return crossings is [.., var exit, var entry] && entry.Z >= z - 1e-9 * radius && entry.X > exit.X ? new Arc(x, z, radius, exit, entry) : null;
    }

    private static SlipCircle Worked(Method m, SliceSolver solver, (Arc Arc, int Tried) found, Quantity kh, Quantity kv)
    {
        var (slope, arc) = (solver.Slope, found.Arc);
        var factor = solver.Solve(arc);
        var (slices, weights, inertia, strength) = (solver.Slices.ToArray(), 0.0, 0.0, 0.0);
        foreach (var slice in slices)
        {
            weights += slice.Weight * (slice.X - arc.X);
            inertia += slice.Mass * (slice.MassDepth - arc.Z);
            strength += slice.Strength / MAlpha(slice, factor);
        }

        // A mass on level ground is in balance but for round-off, which would give a huge factor.
        if (factor > 1e6) throw new CalculationException("Nothing turns the soil above this circle towards the toe, so it has no factor of safety.");
        StateDoubts(solver, factor);

        var units = new WallUnits(slope.Height, slope.Ground.Layers[0].Gamma);
        if (kh > 0) kh = m.Given("k_h", kh, Horizontal);
        if (kv != 0) m.Given("k_v", kv, Vertical);
        if (found.Tried > 1) m.Step("n", found.Tried, "Circles tried");
        m.Step("x_c", slope.Metres(arc.X), "Centre of the circle");
        m.Step("z_c", slope.Metres(arc.Z), "Its depth below the crest");
        var radius = m.Step("R", slope.Metres(arc.Radius), "Radius");
        if (m.IsRecording) ShowSlices(m, slope, arc, slices, factor, kh > 0 || kv != 0, units);

        var driving = m.Step("M_W", units.Moment(weights), "Sum of W·a");
        if (kh > 0) driving += kh * m.Step("M_s", units.Moment(inertia), "Sum of W_s·a_s");
        if (solver.WaterMoment(arc) is var water && water != 0)
        {
            driving += m.Step("M_u", units.Moment(water), "Moment of the free water's thrust on the verticals through the ends of the arc");
        }

        if (slope.Wall?.LoadMoment(arc.X, arc.Z, kh.Si) is > 0 and var loads)
        {
            driving += m.Step("M_q", units.Moment(loads), "Moment of those loads on the wall that drive the slip");
        }

        driving = m.Step("M_E", driving, "Driving moment");
        var resisting = m.Step("M_R", WallUnits.PerRun(radius * m.Step("ΣT", units.Force(strength), "Sum of T")), "Resisting moment");
        return new SlipCircle(slope, arc, slices)
        {
            FactorOfSafety = m.Step("F", resisting / driving, "Factor of safety, the same as in m_α"),
            DrivingMoment = driving,
            ResistingMoment = resisting,
            CirclesTried = found.Tried,
        };
    }

    private static double MAlpha(in Slice slice, double factor) => slice.Cos + slice.Sin * slice.TanPhi / factor;

    private static void StateDoubts(SliceSolver solver, double factor)
    {
        var (slope, least) = (solver.Slope, 1.0);
        foreach (var slice in solver.Slices) least = slice is { Sin: < 0, TanPhi: > 0 } ? Math.Min(least, MAlpha(slice, factor)) : least;
        if (least < 0.2) Method.Warn($"m_α falls to {(Quantity)least} near the toe. Below 0.2 Bishop's method overrates the strength there.");
        if (factor <= SliceSolver.LeastFactor) Method.Warn("No positive factor of safety balances this circle, so F stands for zero: the slope cannot stand.");
        foreach (var layer in slope.Ground.Layers.Where(layer => !layer.IsUndrained)) Valid.DoubtFriction(layer.FrictionAngle ?? 0);
        if (slope.IsSeeping) Method.Assume("The water table follows the ground surface where that lies below it, and no water ponds at the toe.");
        Method.NotChecked("Slip surfaces that are not circles, such as one along a weak layer.");
        if (solver.Slices[^1].Cohesion > 0) Method.NotChecked("A tension crack at the top of the slip surface, dry or flooded.");
        if (!slope.Ground.Pores.IsHydrostatic)
        {
            Method.Assume("The piezometers that lie under the ground and the water table keep their pressures across the section.");
        }

        // The same section in either term, and with any factors.
        var longTerm = (Topic.LongTerm, slope.Height.Si, slope.Surface.Points[^1].X, slope.Wall?.Bottom, slope.Ground.Depth.Si);
        if (slope.Ground.Layers.Any(layer => layer.IsUndrained)) Method.NotChecked("Stability in the long term, when the clay has drained.", longTerm);
        else Method.Covers(longTerm);
    }

    private static void ShowSlices(Method m, Slope slope, Arc arc, Slice[] slices, double factor, bool isSeismic, WallUnits units)
    {
        m.Show(
            slices.Select((slice, i) => new
            {
                n = i + 1,
                b = slope.Metres(slice.Width),
                h = slope.Metres(slice.Height),
                W = units.Force(slice.Weight),
                a = slope.Metres(slice.X - arc.X),
                alpha = 1.deg.WithSi(Math.Atan2(slice.Sin, slice.Cos)),
                u = units.Pressure(slice.Pore),
                c = units.Pressure(slice.Cohesion),
                phi = 1.deg.WithSi(Math.Atan(slice.TanPhi)),
                m_alpha = MAlpha(slice, factor),
                T = units.Force(slice.Strength / MAlpha(slice, factor)),
            }).ToList(),
            "Slices from the toe. W holds the surcharge and any water above, and a is its arm. T = [c·b + max(0, W − u·b)·tan φ] / m_α, where m_α = cos α + sin α·tan φ / F");
        if (!isSeismic) return;
        m.Show(
            slices.Select((slice, i) => new { n = i + 1, W_s = units.Force(slice.Mass), a_s = slope.Metres(slice.MassDepth - arc.Z) }).ToList(),
            "The weight W_s that has inertia, and its depth a_s below the centre. It enters W as (1 − k_v)·W_s");
    }
}
