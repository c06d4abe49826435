namespace GeoSheets.Geotechnics;

/// <summary>The spiral that gives the least passive force. Its values are characteristic or design ones, as the friction angle was.</summary>
public sealed record CriticalSpiral
{
    private readonly SpiralGeometry geometry;
    private readonly Quantity dip;

    internal CriticalSpiral(SpiralGeometry geometry, Quantity dip) => (this.geometry, this.dip) = (geometry, dip);

    /// <summary>The governing Kp, for the whole, inclined force ½·Kp·γ·H²: the lesser of the spiral's and a plane wedge's.</summary>
    public Quantity Coefficient { get; internal init; }

    /// <summary>The Kp of the spiral alone, 2·K0 / cos² θ.</summary>
    public Quantity SpiralCoefficient { get; internal init; }

    /// <summary>Esposito's coefficient: the force is K0·γ·h², without a half, and h is the length of the face. It is not the coefficient at rest.</summary>
    public Quantity K0 { get; internal init; }

    /// <summary>The pole angle x, which is 180° less the angle that the spiral sweeps. At 180° the surface is a plane.</summary>
    public Quantity PoleAngle { get; internal init; }

    /// <summary>The force over γh² for another spiral than the critical one, to compare with a table that was made on a grid of pole angles.</summary>
    /// <param name="x">The pole angle.</param>
    public Quantity Trial(Quantity x) => LogSpiral.Trial(geometry, x);

    /// <summary>A section through the face, the spiral and the Rankine zone, with the pole if it is near.</summary>
    /// <param name="H">Vertical height of the face, a length.</param>
    public Drawing Draw(Quantity H)
    {
        H = Valid.Length.Require(H);
        var (shape, x) = (geometry, PoleAngle.Si);
        var spiral = Enumerable.Range(0, 41).Select(i => shape.Point(x, 1 - i / 40.0)).ToList();
        var (b, c) = (spiral[0], spiral[^1]);
        (double X, double Z) d = (2 * c.X, 0), pole = shape.Pole(x);
        var (right, bottom, back) = (d.X + 0.3, spiral.Select(point => point.Z).Max() + 0.2, Math.Min(b.X, 0) - 0.08);

        var drawing = new Drawing()
            .Area([At((0, 0)), At((right, 0)), At((right, bottom)), At((b.X, bottom)), At(b)], Hatch.Sand)
            .Area([At((0, 0)), At(b), At((back, b.Z)), At((back, 0))], Hatch.Concrete)
            .Line([.. spiral.Select(At), At(d)])
            .Line([At((0, 0)), At(c)], dashed: true)
            .Force(Length(2 * b.X / 3), Length(2 * b.Z / 3), 180.deg - dip, "S_p")
            .Label(Length(0.05), Length(-0.08), "A")
            .Label(Length(b.X + 0.06), Length(b.Z + 0.1), "B")
            .Label(Length(c.X + 0.04), Length(c.Z + 0.1), "C")
            .Dimension(Length(right + 0.15), Length(0), Length(right + 0.15), H, "H");
        return double.Hypot(pole.X, pole.Z) > 3
            ? drawing
            : drawing.Line([At(b), At(pole), At(pole.X < 0 ? (0, 0) : c)], dashed: true).Label(Length(pole.X - 0.06), Length(pole.Z - 0.06), "O");

        Quantity Length(double ofFace) => H.WithSi(ofFace * H.Si / b.Z);
        (Quantity X, Quantity Z) At((double X, double Z) point) => (Length(point.X), Length(point.Z));
    }

    /// <summary>K against the pole angle, with the minimum marked. The curve is cut off at twice the minimum, since it may rise without limit.</summary>
    public Plot Plot()
    {
        var (shape, ceiling) = (geometry, 2 * K0.Si);
        var trials = Enumerable.Range(0, 200).Select(i => shape.From + (shape.To - shape.From) * i / 200).Append(PoleAngle.Si).Order()
            .Select(x => (X: LogSpiral.Degrees(x), K: shape.K(x))).Where(trial => trial.K <= ceiling).ToList();
        return new Plot("Pole angle", "K")
            .Line(trials.Select(trial => trial.X), trials.Select(trial => trial.K), "Trial spirals")
            .Scatter([PoleAngle], [K0], "Critical spiral");
    }
}
