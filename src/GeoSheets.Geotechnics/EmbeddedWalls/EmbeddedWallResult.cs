namespace GeoSheets.Geotechnics;

/// <summary>An embedded wall in limit equilibrium. Depths run down from its top; forces and moments are per unit length of wall.</summary>
public sealed record EmbeddedWallResult
{
    private const int CurvePoints = 60;

    private readonly WallAnalysis wall;

    internal EmbeddedWallResult(WallAnalysis wall) => this.wall = wall;

    /// <summary>The depth below excavation level at which the moments balance, before any lengthening.</summary>
    public Quantity Embedment { get; internal init; }

    /// <summary>The depth of the toe at that embedment.</summary>
    public Quantity ToeDepth { get; internal init; }

    /// <summary>The horizontal force in the anchors or props; 0 for a cantilever.</summary>
    public Quantity AnchorForce { get; internal init; }

    /// <summary>The force that the soil behind the toe of a cantilever must supply; 0 for an anchored wall.</summary>
    public Quantity ToeReaction { get; internal init; }

    /// <summary>The greatest bending moment, a magnitude.</summary>
    public Quantity MaxMoment { get; internal init; }

    /// <summary>The depth of the greatest bending moment.</summary>
    public Quantity MaxMomentDepth { get; internal init; }

    /// <summary>The greatest shear force, a magnitude. In a cantilever it is usually the toe reaction.</summary>
    public Quantity MaxShear { get; internal init; }

    /// <summary>The friction and adhesion of the soil behind, downwards on the wall.</summary>
    public Quantity ActiveFriction { get; internal init; }

    /// <summary>The friction and adhesion of the soil in front, upwards on the wall.</summary>
    public Quantity PassiveFriction { get; internal init; }

    /// <summary>Whether the strengths were characteristic or design values. Only <see cref="EmbeddedWall.Design"/> also factors the actions.</summary>
    public ValueBasis Basis { get; internal init; }

    internal bool IsAnchored => wall.Anchor is not null;

    private Phrase HeightLabel => wall.Problem.IsCodeCase ? (Phrase)"H_d" : (Phrase)"H";

    /// <summary>The pressure behind less that in front; at a jump, the value just below it.</summary>
    /// <param name="z">The depth, from 0 to <see cref="ToeDepth"/>.</param>
    public Quantity NetPressureAt(Quantity z) => wall.Units.Pressure(StationAt(z).Pressure);

    /// <summary>The sum of the forces above a depth, positive towards the excavation; at the anchor, the value just below it.</summary>
    /// <inheritdoc cref="NetPressureAt"/>
    public Quantity ShearAt(Quantity z) => wall.Units.Force(StationAt(z).Shear);

    /// <summary>The bending moment, positive with the retained face in tension.</summary>
    /// <inheritdoc cref="NetPressureAt"/>
    public Quantity MomentAt(Quantity z) => wall.Units.Moment(StationAt(z).Moment);

    /// <summary>A section with the layers, the water, the supports and the whole pressure on each face, with its factors.</summary>
    public Drawing Draw()
    {
        var (units, problem) = (wall.Units, wall.Problem);
        var (zero, width, bottom) = (units.Length(0), 0.75 * ToeDepth, 1.08 * ToeDepth);
        var (blocks, edge) = (Trapezoid.Above(wall.Blocks, wall.Toe), 1.06 * width);
        var drawing = PressureReport.DrawBehind(new Drawing(), problem.Ground, problem.OnActions * problem.Surcharge,
            problem.IsCodeCase ? (Phrase)"q_d" : (Phrase)"q", problem.Loads, width, bottom, problem.Rules.Behind.Beta);
        drawing = PressureReport.DrawInFront(drawing, wall.Front, width, bottom, named: false)
            .Wall(zero, ToeDepth)
            .Pressure(PressureReport.Outline(blocks.FindAll(block => !block.IsInFront), units))
            .Pressure(PressureReport.Outline(blocks.FindAll(block => block.IsInFront), units))
            .Dimension(-edge, zero, -edge, problem.H, HeightLabel)
            .Dimension(-edge, problem.H, -edge, ToeDepth, "d_0");
        drawing = problem.Ground.WithLevel(drawing, width / 4, ToeDepth, bottom / 25);
        if (problem.Anchor is not { } anchor) return drawing.Force(zero, ToeDepth, 180.deg, "R", ToeReaction);
        drawing = drawing.Line([(zero, anchor), (0.6 * width, anchor)]).Force(zero, anchor, 0.deg, "T", AnchorForce);
        return anchor > 0 ? drawing.Dimension(edge, zero, edge, anchor, "z_a") : drawing;
    }

    /// <summary>The diagrams of net pressure, shear and bending moment, side by side.</summary>
    public Drawing DrawDiagrams()
    {
        var (units, stations) = (wall.Units, wall.Beam.Stations(wall.Toe, wall.Anchor, AnchorForce.Si, CurvePoints));
        var (zero, gap) = (units.Length(0), 0.75 * ToeDepth);
        var (left, right) = (-0.8 * gap, 2.45 * gap);
        return new Drawing()
            .Line([(left, wall.Problem.H), (right, wall.Problem.H)], dashed: true)
            .Pressure(stations.Select(station => (units.Length(station.Z), units.Pressure(station.Pressure))), zero, "Net pressure")
            .Pressure(stations.Select(station => (units.Length(station.Z), units.Force(station.Shear))), gap, "Shear force")
            .Pressure(stations.Select(station => (units.Length(station.Z), units.Moment(station.Moment))), 2 * gap, "Bending moment")
            .Dimension(left, zero, left, wall.Problem.H, HeightLabel)
            .Dimension(left, wall.Problem.H, left, ToeDepth, "d_0");
    }

    private WallBeam.Station StationAt(Quantity z)
    {
        z = Valid.Depth.Require(z);
        if (z.Si > wall.Toe + Trapezoid.Hair) throw new CalculationException($"z = {z}, but the toe is at {ToeDepth}.");
        return wall.Beam.At(z.Si).StationAt(z.Si, z.Si >= wall.Anchor - Trapezoid.Hair ? AnchorForce.Si : 0, wall.Anchor);
    }
}
