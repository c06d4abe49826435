using GeoSheets.Calculations;
using GeoSheets.Tracing;
using static GeoSheets.Geotechnics.Orientations;

namespace GeoSheets.Geotechnics;

/// <summary>
/// A projection of the lower hemisphere, with north at the top. Each method returns a new net:
/// <code>Show(Stereonet.EqualArea().Poles(joints, "Joints").Plane(face, "Face"));</code>
/// </summary>
public sealed class Stereonet : IShowable
{
    private const int MostCircles = 200;

    private readonly bool isEqualArea;
    private readonly Plot plot;

    private Stereonet(bool isEqualArea, Plot plot) => (this.isEqualArea, this.plot) = (isEqualArea, plot);

    /// <summary>Schmidt's net, which keeps areas and so shows where poles cluster.</summary>
    public static Stereonet EqualArea() => Empty(isEqualArea: true);

    /// <summary>Wulff's net, which keeps angles and draws every circle as a circle.</summary>
    public static Stereonet EqualAngle() => Empty(isEqualArea: false);

    /// <summary>Where a line falls on a net of radius 1.</summary>
    /// <param name="line">The line, or a plane's pole.</param>
    public (double East, double North) Project(RockLine line) => Project(line.Axis);

    /// <summary>Adds a marker at the pole of each plane.</summary>
    /// <param name="planes">The planes.</param>
    /// <param name="name">Their name in the legend.</param>
    public Stereonet Poles(IEnumerable<RockPlane> planes, Phrase name = default) =>
        Markers(LabReadings.Listed(planes, nameof(planes), 0).Select(plane => plane.Normal), name);

    /// <summary>Adds a marker for each line.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="name">Their name in the legend.</param>
    public Stereonet Lines(IEnumerable<RockLine> lines, Phrase name = default) =>
        Markers(LabReadings.Listed(lines, nameof(lines), 0).Select(line => line.Axis), name);

    /// <summary>Adds the great circle of a plane.</summary>
    /// <param name="plane">The plane.</param>
    /// <param name="name">Its name in the legend.</param>
    public Stereonet Plane(RockPlane plane, Phrase name = default) => Curve(GreatCircle(plane.Dip.Si, plane.DipDirection.Si), name);

    /// <summary>Adds the great circles of up to 200 planes.</summary>
    /// <param name="planes">The planes.</param>
    /// <param name="name">Their name in the legend.</param>
    public Stereonet Planes(IEnumerable<RockPlane> planes, Phrase name = default) =>
        LabReadings.Listed(planes, nameof(planes), 0, MostCircles)
            .Aggregate(this, (net, plane) => net.Plane(plane, name.IsEmpty ? (Phrase)"Planes" : name));

    /// <summary>Adds the small circle of a cone. What rises above the horizontal comes back on the far side of the net.</summary>
    /// <param name="axis">The cone's axis.</param>
    /// <param name="angle">The angle from the axis to its surface.</param>
    /// <param name="name">Its name in the legend.</param>
    public Stereonet Cone(RockLine axis, Quantity angle, Phrase name = default)
    {
        var (half, plunge, trend) = (Dip.Require(angle).Si, axis.Plunge.Si, axis.Trend.Si);
        var (steep, level) = (Direction3.Of(plunge + Math.PI / 2, trend), Direction3.Of(0, trend + Math.PI / 2));
        Direction3 At(double t) => Math.Cos(half) * axis.Axis + Math.Sin(half) * (Math.Cos(t) * steep + Math.Sin(t) * level);
        if (name.IsEmpty) name = "Cone";
        if (plunge >= half) return Curve(Sweep(0, Math.Tau, At), name);

        var horizon = Math.Acos(-Math.Tan(plunge) / Math.Tan(half));
        return Curve(Sweep(-horizon, horizon, At), name).Curve(Sweep(horizon, Math.Tau - horizon, t => -1 * At(t)), name);
    }

    Datum IShowable.ToDatum() => ((IShowable)plot).ToDatum();

    internal static IEnumerable<Direction3> Sweep(double from, double to, Func<double, Direction3> at, int steps = 90) =>
        Enumerable.Range(0, steps + 1).Select(i => at(from + (to - from) * i / steps));

    internal static IEnumerable<Direction3> GreatCircle(double dip, double direction, int steps = 90, double rake = Math.PI / 2) => dip < Tie
        ? Sweep(0, Math.Tau, t => Direction3.Of(0, t), steps)
        : Sweep(-rake, rake, t => Math.Cos(t) * Direction3.Of(dip, direction) + Math.Sin(t) * Direction3.Of(0, direction + Math.PI / 2), steps);

    internal Stereonet Markers(IEnumerable<Direction3> axes, Phrase name) =>
        With(axes.Select(axis => axis.Down < -1e-14 ? -1 * axis : axis), (xs, ys) => plot.Scatter(xs, ys, name));

    internal Stereonet Zone(IEnumerable<Direction3> outline, Phrase name) => With(outline, (xs, ys) => plot.Area(xs, ys, name));

    private static Stereonet Empty(bool isEqualArea)
    {
        var frame = new Plot().EqualScale().WithoutAxes().Within(-1.15, 1.15, -1.15, 1.15).Label(0, 1.09, "N")
            .Label(1.12, 0, $"{90}°").Label(0, -1.09, $"{180}°").Label(-1.14, 0, $"{270}°");
        var net = new Stereonet(isEqualArea, frame).Grid(GreatCircle(0, 0, 120));
        for (var degrees = 30; degrees < 180; degrees += 30)
        {
            var angle = degrees * Math.PI / 180;
            net = net.Grid(GreatCircle(angle, Math.PI / 2, 36))
                .Grid(Sweep(0, Math.PI, t => new(Math.Cos(angle), Math.Sin(angle) * Math.Cos(t), Math.Sin(angle) * Math.Sin(t)), 36));
        }

        return net;
    }

    private Stereonet Grid(IEnumerable<Direction3> path) => With(path, plot.Guide);

    private Stereonet Curve(IEnumerable<Direction3> path, Phrase name) => With(path, (xs, ys) => plot.Line(xs, ys, name));

    private Stereonet With(IEnumerable<Direction3> axes, Func<IEnumerable<double>, IEnumerable<double>, Plot> add)
    {
        var points = axes.Select(Project).ToList();
        return new Stereonet(isEqualArea, add(points.Select(point => point.East), points.Select(point => point.North)));
    }

    private (double East, double North) Project(Direction3 axis)
    {
        var scale = isEqualArea ? 1 / Math.Sqrt(1 + axis.Down) : 1 / (1 + axis.Down);
        return (scale * axis.East, scale * axis.North);
    }
}
