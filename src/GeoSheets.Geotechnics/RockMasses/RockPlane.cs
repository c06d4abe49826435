using static GeoSheets.Geotechnics.Orientations;

namespace GeoSheets.Geotechnics;

/// <summary>A line in space, such as the pole of a joint or the edge of a wedge.</summary>
public sealed record RockLine
{
    /// <summary>A line from its plunge and trend.</summary>
    /// <param name="plunge">Its angle below the horizontal.</param>
    /// <param name="trend">The direction in which it goes down, clockwise from north.</param>
    public RockLine(Quantity plunge, Quantity trend) => (Plunge, Trend) = (Dip.Require(plunge), Valid.Azimuth.Require(trend));

    /// <summary>The angle below the horizontal.</summary>
    public Quantity Plunge { get; }

    /// <summary>The direction in which the line goes down, clockwise from north.</summary>
    public Quantity Trend { get; }

    internal Direction3 Axis => Direction3.Of(Plunge.Si, Trend.Si);

    internal static RockLine Along(Direction3 axis) => new(Degrees(axis.Plunge), Degrees(axis.Trend));
}

/// <summary>The orientation of a joint, a bed, a fault or a face.</summary>
public sealed record RockPlane
{
    /// <summary>A plane from its dip and dip direction.</summary>
    /// <param name="dip">Its steepest angle below the horizontal.</param>
    /// <param name="dipDirection">The direction of that dip, clockwise from north.</param>
    public RockPlane(Quantity dip, Quantity dipDirection) =>
        (Dip, DipDirection) = (Orientations.Dip.Require(dip), Valid.Azimuth.Require(dipDirection));

    /// <summary>The steepest angle below the horizontal.</summary>
    public Quantity Dip { get; }

    /// <summary>The direction of the dip, clockwise from north.</summary>
    public Quantity DipDirection { get; }

    /// <summary>The strike by the right-hand rule: the plane dips to the right of it.</summary>
    public Quantity Strike => Turned(DipDirection, -90.deg);

    /// <summary>The normal that points down.</summary>
    public RockLine Pole => new(Max(90.deg - Dip, 0.deg), Turned(DipDirection, 180.deg));

    internal Direction3 Normal => Direction3.Of(Math.PI / 2 - Dip.Si, DipDirection.Si + Math.PI);

    /// <summary>A plane from its strike by the right-hand rule, and its dip.</summary>
    /// <param name="strike">The direction of its level line, with the dip to the right.</param>
    /// <param name="dip">Its steepest angle below the horizontal.</param>
    public static RockPlane FromStrike(Quantity strike, Quantity dip) => new(dip, Turned(Valid.Azimuth.Require(strike), 90.deg));

    /// <summary>A plane for each reading of a survey.</summary>
    /// <param name="dips">The dips: a list, or a column of a table.</param>
    /// <param name="dipDirections">The dip directions.</param>
    public static IReadOnlyList<RockPlane> FromReadings(IEnumerable<Quantity> dips, IEnumerable<Quantity> dipDirections)
    {
        var (angles, directions) = (LabReadings.Of(dips, Orientations.Dip), LabReadings.Of(dipDirections, Valid.Azimuth));
        LabReadings.RequireAsMany(angles, nameof(dips), directions, nameof(dipDirections));
        return [.. angles.Zip(directions, (dip, direction) => new RockPlane(dip, direction))];
    }

    /// <summary>The line that two planes share.</summary>
    /// <param name="other">A plane that is not parallel to this one.</param>
    public RockLine Intersection(RockPlane other)
    {
        using var m = Method.Begin(Geometry);
        return Intersection(m, other);
    }

    /// <summary>The acute angle between two planes.</summary>
    /// <param name="other">The other plane.</param>
    public Quantity AngleTo(RockPlane other)
    {
        using var m = Method.Begin(Geometry);
        var ((dipA, a), (dipB, b)) = (Named(m, "A"), other.Named(m, "B"));
        return m.Step("θ", Acos(Min(Abs(Cos(dipA) * Cos(dipB) + Sin(dipA) * Sin(dipB) * Cos(a - b)), 1)));
    }

    /// <summary>The dip seen in a vertical section; negative where the plane rises.</summary>
    /// <param name="direction">The direction of the section, clockwise from north.</param>
    public Quantity ApparentDip(Quantity direction)
    {
        using var m = Method.Begin(Geometry);
        var (dip, dipDirection) = Named(m, "p");
        return m.Step("ψ_a", Apparent(dip, dipDirection, m.Given("α", direction, Valid.Azimuth)));
    }

    internal static Quantity Apparent(Quantity dip, Quantity dipDirection, Quantity direction)
    {
        var apart = Apart(direction.Si, dipDirection.Si);
        return dip.Si > Math.PI / 2 - Tie ? Degrees(Orientations.ApparentDip(Math.PI / 2, apart)) : Atan(Tan(dip) * Cos(direction - dipDirection));
    }

    internal static RockPlane Across(Direction3 normal) => new(Degrees(Math.PI / 2 - normal.Plunge), Degrees(Wrapped(normal.Trend + Math.PI)));

    internal (Quantity Dip, Quantity Direction) Named(Method m, string index) =>
        m.IsRecording
            ? (m.Given("ψ_" + index, Dip, Orientations.Dip), m.Given("α_" + index, DipDirection, Valid.Azimuth))
            : (Dip, DipDirection);

    internal RockLine Intersection(Method m, RockPlane other)
    {
        var axis = Normal.Cross(other.Normal);
        if (axis.Length < 1e-9) throw new CalculationException("The two planes are parallel, so they do not intersect.");
        var ((dipA, a), (dipB, b)) = (Named(m, "A"), other.Named(m, "B"));
        if (axis.Down < 0) (dipA, a, dipB, b) = (dipB, b, dipA, a);

        var north = m.Step("l_N", Cos(dipA) * Sin(dipB) * Sin(b) - Sin(dipA) * Cos(dipB) * Sin(a), "The cross product of the poles: north, east and down");
        var east = m.Step("l_E", Sin(dipA) * Cos(dipB) * Cos(a) - Cos(dipA) * Sin(dipB) * Cos(b));
        var down = m.Step("l_D", Abs(Sin(dipA) * Sin(dipB) * Sin(b - a)));
        if (double.Hypot(north.Si, east.Si) < 1e-12) return new RockLine(m.Step("ψ_i", 90.deg), m.Step("α_i", 0.deg));
        var trend = Atan2(east, north);
        return new RockLine(m.Step("ψ_i", Atan2(down, Sqrt(Pow(north, 2) + Pow(east, 2)))),
            m.Step("α_i", trend.Si >= 0 ? trend : trend.Si > -Tie ? 0.deg : trend + 360.deg));
    }

    private static Quantity Turned(Quantity azimuth, Quantity by) => (azimuth.Si + by.Si) switch
    {
        < -Tie => azimuth + by + 360.deg,
        < Tie or (> Math.Tau - Tie and < Math.Tau + Tie) => 0.deg,
        > Math.Tau => azimuth + by - 360.deg,
        _ => azimuth + by,
    };
}
