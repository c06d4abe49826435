namespace GeoSheets.Geotechnics;

/// <summary>The pressure on one face of a wall. Forces are magnitudes per unit length of wall.</summary>
public sealed record ThrustDiagram
{
    private readonly WallFace face;
    private readonly List<Trapezoid> blocks;
    private readonly KreyLoad[] loads;
    private readonly WallUnits units;
    private readonly double foot;

    internal ThrustDiagram(WallFace face, List<Trapezoid> blocks, KreyLoad[] loads, WallUnits units, double foot) =>
        (this.face, this.blocks, this.loads, this.units, this.foot) = (face, blocks, loads, units, foot);

    /// <summary>The force of the soil and its uniform surcharge: effective in drained layers, total in undrained ones.</summary>
    public Quantity EarthForce { get; internal init; }

    /// <summary>The force of the water in drained layers, in a flooded crack and above the ground in front.</summary>
    public Quantity WaterForce { get; internal init; }

    /// <summary>The force from line and strip loads.</summary>
    public Quantity LoadForce { get; internal init; }

    /// <summary>The sum of the three, which is horizontal.</summary>
    public Quantity Force { get; internal init; }

    /// <summary>The force of wall friction and adhesion: downwards on the wall if active, and upwards if passive.</summary>
    public Quantity VerticalForce { get; internal init; }

    /// <summary>The moment of the horizontal force about the foot of the wall.</summary>
    public Quantity Moment { get; internal init; }

    /// <summary>The height of the horizontal force above the foot of the wall; 0 if there is no force.</summary>
    public Quantity Arm { get; internal init; }

    /// <summary>The depth of the tension crack that starts at the surface, as it is when dry, and not below the foot.</summary>
    public Quantity CrackDepth { get; internal init; }

    /// <summary>Whether the strengths were characteristic or design values. No partial factor is put on the forces.</summary>
    public ValueBasis Basis { get; internal init; }

    /// <summary>The trapezoids of the diagram: earth from the top down, then water, then local loads.</summary>
    public IReadOnlyList<PressureBlock> Blocks => blocks.ConvertAll(block => new PressureBlock(
        block.Cause, units.Length(block.Top), units.Length(block.Bottom), units.Pressure(block.Factor * block.Upper),
        units.Pressure(block.Factor * block.Lower),
        units.Force(Math.Abs(block.Force)), units.Length(foot - block.Centroid)));

    /// <summary>A section with the diagram of the whole pressure, of soil, water and loads, and its resultant.</summary>
    public Drawing Draw()
    {
        var (zero, bottom, width) = (units.Length(0), units.Length(foot), units.Length(foot * 1.1));
        var drawing = face.IsActive
            ? PressureReport.DrawBehind(new Drawing(), face.Ground, face.Ground.Surcharge, "q", loads, width, bottom,
                face.Rule.Beta)
                .Dimension(width * 1.08, zero, width * 1.08, bottom)
            : PressureReport.DrawInFront(new Drawing(), face, width, bottom, named: true)
                .Dimension(-width * 1.08, units.Length(face.Surface), -width * 1.08, bottom, "d");
        drawing = drawing.Wall(zero, bottom).Pressure(PressureReport.Outline(blocks, units));
        var side = face.IsActive ? -width / 12 : width / 12;
        return Force > 0
            ? drawing.Force(zero, bottom - Arm, face.IsActive ? 180.deg : 0.deg, "S", Force).Dimension(side, bottom - Arm, side, bottom, "y")
            : drawing;
    }
}
