namespace GeoSheets.Geotechnics;

/// <summary>A slip circle and its factor of safety. Coordinates are those of its <see cref="Slope"/>; moments are about its centre, per unit length.</summary>
public sealed record SlipCircle
{
    private readonly Slope slope;
    private readonly Arc arc;
    private readonly Slice[] slices;

    internal SlipCircle(Slope slope, Arc arc, Slice[] slices)
    {
        (this.slope, this.arc, this.slices, Basis) = (slope, arc, slices, slope.Ground.Basis);
        (CentreX, CentreZ, Radius) = (slope.Metres(arc.X), slope.Metres(arc.Z), slope.Metres(arc.Radius));
    }

    /// <summary>The number by which all strengths can be divided before the mass slides. With design strengths it is the margin left over them.</summary>
    public Quantity FactorOfSafety { get; internal init; }

    /// <summary>The x of the centre.</summary>
    public Quantity CentreX { get; }

    /// <summary>The depth of the centre; negative above the crest.</summary>
    public Quantity CentreZ { get; }

    /// <summary>The radius.</summary>
    public Quantity Radius { get; }

    /// <summary>The x at which the circle leaves the ground, at its lower end.</summary>
    public Quantity ExitX => slope.Metres(arc.Exit.X);

    /// <summary>The x at which the circle enters the ground, at its upper end.</summary>
    public Quantity EntryX => slope.Metres(arc.Entry.X);

    /// <summary>The moment of the weights, the surcharge, free water and inertia.</summary>
    public Quantity DrivingMoment { get; internal init; }

    /// <summary>The moment of the whole strength along the circle.</summary>
    public Quantity ResistingMoment { get; internal init; }

    /// <summary>How many circles were analysed to find this one.</summary>
    public int CirclesTried { get; internal init; }

    /// <summary>Whether the strengths were characteristic or design values.</summary>
    public ValueBasis Basis { get; }

    /// <summary>The section with the circle and its slices, which are numbered from the left as in the table.</summary>
    public Drawing Draw()
    {
        var face = slope.Surface.Points;
        var (left, right) = (Math.Min(arc.Exit.X, face[0].X), Math.Max(arc.Entry.X, face[^1].X));
        var margin = 0.25 * Math.Max(right - left, slope.Height.Si);
        var drawing = slope.Draw(left - margin, right + margin, Math.Max(arc.Lowest, slope.Height.Si) + margin / 2);
        foreach (var (i, slice) in slices.Index())
        {
            var x = slice.X - slice.Width / 2;
            if (i > 0) drawing = drawing.Line(slope.Metres([(x, slope.Surface.At(x)), (x, arc.DepthAt(x))]), dashed: true);
            if ((i == 0 || (i + 1) % 5 == 0) && slice.Width > margin / 25)
            {
                drawing = drawing.Label(slope.Metres(slice.X), slope.Metres(arc.DepthAt(slice.X) + margin / 6), $"{i + 1}");
            }
        }

        var (from, to) = (Math.Atan2(arc.Exit.X - arc.X, arc.Exit.Z - arc.Z), Math.Atan2(arc.Entry.X - arc.X, arc.Entry.Z - arc.Z));
        var curve = Enumerable.Range(0, 61).Select(i => Math.SinCos(from + (to - from) * i / 60))
            .Select(at => (arc.X + arc.Radius * at.Sin, arc.Z + arc.Radius * at.Cos));
        drawing = drawing.Line(slope.Metres(curve));

        // The centre of a very flat circle would shrink the slope to nothing.
        return arc.Radius > 8 * margin
            ? drawing.Label(slope.Metres(left), slope.Metres(0), "F", FactorOfSafety)
            : drawing.Line(slope.Metres([arc.Exit, (arc.X, arc.Z), arc.Entry]), dashed: true)
                .Label(CentreX, slope.Metres(arc.Z - margin / 6), "F", FactorOfSafety);
    }
}
