namespace GeoSheets.Geotechnics;

/// <summary>
/// Looks for the circle with the least factor of safety. A circle is fixed by where it leaves the ground, where it enters it,
/// and how far it sags between the shallowest and the deepest arc that those points allow. So toe circles, circles that
/// graze a wall and circles that touch the bottom of a layer all lie on grid lines. Each layer's bottom has a grid of its
/// own, so that a thin weak layer is not missed, and the best circles of each are refined by a pattern search.
/// </summary>
internal sealed class CircleSearch
{
    private const int Starts = 3;

    /// <summary>
    /// A circle costs as much as the layers that it cuts, so a grid for each of very many would cost their square.
    /// </summary>
    private const int MostFloors = 12;

    private const double FlattestHalfAngle = Math.PI / 90;

    private readonly SliceSolver solver;
    private readonly (double X, double Z)[] face, obstacles;
    private readonly double[] distances;
    private readonly WallBody? wall;
    private readonly double height, minDepth;
    private double floor, reach, least = double.PositiveInfinity;

    public CircleSearch(SliceSolver solver, int circles, double minDepth)
    {
        var slope = solver.Slope;
        (this.solver, this.minDepth, face, wall, height) = (solver, minDepth, slope.Surface.Points, slope.Wall, slope.Height.Si);
        obstacles = wall is null ? face : [(wall.Left, wall.Bottom), (wall.Right, wall.Bottom)];
        distances = new double[face.Length];
        for (var i = 1; i < face.Length; i++) distances[i] = distances[i - 1] + double.Hypot(face[i].X - face[i - 1].X, face[i].Z - face[i - 1].Z);

        // In deep ground one more grid keeps to the depths at which most slopes fail.
        var near = 2 * (wall?.Bottom ?? height);
        var floors = solver.Soils.Floors(below: wall?.Bottom ?? 0, MostFloors);
        if (floors.Count > 0 && floors[^1] > 1.5 * near) floors.Add(near);
        foreach (var depth in floors) Explore(depth, Math.Max(300, circles / floors.Count));
    }

    /// <summary>The critical circle, or null if no circle fits.</summary>
    public Arc? Critical { get; private set; }

    /// <summary>Whether the critical circle ends as far from the slope as the search went.</summary>
    public bool IsAtEdge { get; private set; }

    public int Tried { get; private set; }

    private void Explore(double depth, int circles)
    {
        (floor, reach) = (depth, 3 * Math.Max(depth, height));

        // Above the toe a circle can leave no lower than the floor; round a wall it must start and end beyond the wall.
        var (firstExit, lastExit, firstEntry) = wall is not null ? (-1, 0, 0) : (depth < height ? ShareAt(depth) : -1.0, 1.0, -1.0);
        var n = 2 * (int)Math.Ceiling(Math.Cbrt(circles * (wall is null ? 1.5 : 1)) / 2);
        var (exitStep, entryStep) = ((lastExit - firstExit) / n, (1 - firstEntry) / n);
        var found = new List<(double Factor, double Exit, double Entry, double Sag)>();
        for (var i = 0; i <= n; i++)
        {
            for (var j = 0; j <= n; j++)
            {
                var (exit, entry) = (firstExit + i * exitStep, firstEntry + j * entryStep);
                var best = (Factor: double.PositiveInfinity, exit, entry, 0.0);
                for (var k = 0; k < n; k++)
                {
                    if (Try(exit, entry, k / (n - 1.0)) is var factor && factor < best.Factor) best = (factor, exit, entry, k / (n - 1.0));
                }

                if (double.IsFinite(best.Factor)) found.Add(best);
            }
        }

        foreach (var start in found.OrderBy(circle => circle.Factor).Take(Starts))
        {
            var best = start;
            for (var (scale, moves) = (0.5, 0); scale > 2e-3 && moves < 60; moves++)
            {
                var from = best;
                for (var way = 0; way < 27; way++)
                {
                    var exit = Math.Clamp(from.Exit + (way % 3 - 1) * scale * exitStep, firstExit, lastExit);
                    var entry = Math.Clamp(from.Entry + (way / 3 % 3 - 1) * scale * entryStep, firstEntry, 1);
                    var sag = Math.Clamp(from.Sag + (way / 9 - 1) * scale / n, 0, 1);
                    if (way != 13 && Try(exit, entry, sag) is var factor && factor < best.Factor * (1 - 1e-6)) best = (factor, exit, entry, sag);
                }

                if (best == from) scale /= 3;
            }
        }
    }

    /// <summary>
    /// An exit from −1 to 0 lies in front of the toe, and from 0 to 1 on the face. An entry from −1 to 0 lies on the face, and from 0 to 1
    /// behind it.
    /// </summary>
    private double Try(double exit, double entry, double sag)
    {
        var a = exit <= 0 ? (X: Math.Min(face[0].X, wall?.Left - 1e-3 * height ?? face[0].X) - reach * exit * exit, face[0].Z) : OnFace(exit);
        var b = entry >= 0 ? (X: Math.Max(face[^1].X, wall?.Right + 1e-3 * height ?? face[^1].X) + reach * entry * entry, face[^1].Z) : OnFace(1 + entry);
        if (b.X - a.X < 0.02 * height || a.Z > floor + 1e-9 * height) return double.PositiveInfinity;

        var half = double.Hypot(b.X - a.X, a.Z - b.Z) / 2;
        var (cos, sin) = ((b.X - a.X) / (2 * half), (a.Z - b.Z) / (2 * half));
        var flattest = FlattestHalfAngle;
        foreach (var p in obstacles)
        {
            var cross = (b.X - p.X) * (a.Z - p.Z) - (a.X - p.X) * (b.Z - p.Z);
            if (p.X > a.X && p.X <= b.X && cross < 0)
            {
                flattest = Math.Max(flattest, Math.PI - Math.Atan2(-cross, (a.X - p.X) * (b.X - p.X) + (a.Z - p.Z) * (b.Z - p.Z)));
            }
        }

        // The deepest arc touches the floor, or enters the ground vertically.
        var room = (floor - (a.Z + b.Z) / 2) / half;
        var deepest = Math.Min(Math.Atan2(cos, sin), Math.Atan2(room, cos) + Math.Acos(Math.Min(1, 1 / double.Hypot(room, cos))));
        if (deepest < flattest) return double.PositiveInfinity;

        var (sinAngle, cosAngle) = Math.SinCos(flattest + sag * (deepest - flattest));
        var offset = half * cosAngle / sinAngle;
        var arc = new Arc((a.X + b.X) / 2 - offset * sin, (a.Z + b.Z) / 2 - offset * cos, half / sinAngle, a, b);
        var factor = solver.Solve(arc);
        Tried++;
        if (solver.Thickness < minDepth) return double.PositiveInfinity;
        if (factor < least) (least, Critical, IsAtEdge) = (factor, arc, exit < -0.99 || entry > 0.99);
        return factor;
    }

    private (double X, double Z) OnFace(double share)
    {
        var (distance, i) = (share * distances[^1], 1);
        while (i < face.Length - 1 && distances[i] <= distance) i++;
        var t = (distance - distances[i - 1]) / (distances[i] - distances[i - 1]);
        return (face[i - 1].X + t * (face[i].X - face[i - 1].X), face[i - 1].Z + t * (face[i].Z - face[i - 1].Z));
    }

    private double ShareAt(double depth)
    {
        var i = Array.FindIndex(face, point => point.Z <= depth);
        return (distances[i] - (distances[i] - distances[i - 1]) * (depth - face[i].Z) / (face[i - 1].Z - face[i].Z)) / distances[^1];
    }
}
