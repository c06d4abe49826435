namespace GeoSheets.Geotechnics;

/// <summary>The force of a plane wedge on a face, per length of wall. No factor on actions or resistances is in it.</summary>
public sealed record WedgeThrust
{
    private readonly PlaneWedge wedge;
    private readonly Quantity height, surcharge, kv;
    private readonly Quantity? waterDepth;

    internal WedgeThrust(PlaneWedge wedge, Quantity height, Quantity surcharge, Quantity? waterDepth, Quantity kv) =>
        (this.wedge, this.height, this.surcharge, this.waterDepth, this.kv) = (wedge, height, surcharge, waterDepth, kv);

    /// <summary>The earth pressure coefficient, without the factor 1 − kv.</summary>
    public Quantity Coefficient { get; internal init; }

    /// <summary>The whole, inclined force of the soil and its surcharge. Under water it is the effective force.</summary>
    public Quantity Force { get; internal init; }

    /// <summary>The horizontal part of <see cref="Force"/>.</summary>
    public Quantity Horizontal { get; internal init; }

    /// <summary>The vertical part of <see cref="Force"/>, positive downwards on the wall.</summary>
    public Quantity Vertical { get; internal init; }

    /// <summary>
    /// The horizontal force of still water on the same side, which <see cref="Force"/> leaves out. It presses down on a battered face with
    /// tan θ times as much.
    /// </summary>
    public Quantity WaterForce { get; internal init; }

    /// <summary>The angle at which the slip plane rises from the foot of the face, measured from the horizontal.</summary>
    public Quantity SlipAngle { get; internal init; }

    /// <summary>Whether the strength of the ground was a characteristic or a design value.</summary>
    public ValueBasis Basis { get; internal init; }

    /// <summary>The vertical seismic coefficient that was used, positive when it lightens the soil.</summary>
    public Quantity Kv => kv;

    /// <summary>The angle ψ by which the earthquake tilts the weight of the wedge; zero without one.</summary>
    public Quantity SeismicAngle => wedge.Psi ?? 0.deg;

    /// <summary>A section through the face and the wedge. The arrow shows the direction of the force, not where it acts.</summary>
    public Drawing Draw()
    {
        var (H, theta, beta, rho) = (height.Si, wedge.Theta.Si, wedge.Beta.Si, SlipAngle.Si);
        var (foot, slope) = (H * Math.Tan(theta), Math.Tan(beta));

        // A plane that is nearly parallel to the ground meets it far away, and is cut short.
        var toSurface = (H + foot * slope) * Math.Cos(beta) / Math.Max(Math.Sin(rho - beta), 1e-9);
        var length = Math.Min(toSurface, 5 * H);
        var (endX, endZ) = (foot + length * Math.Cos(rho), H - length * Math.Sin(rho));
        var right = Math.Max(Math.Max(endX, foot), 0) + H / 2;
        var (back, bottom) = (Math.Min(foot, 0) - H / 8, Math.Max(H, Math.Max(endZ, -right * slope)));

        var drawing = new Drawing()
            .Area([At(0, 0), At(right, -right * slope), At(right, bottom), At(foot, bottom), At(foot, H)], Hatch.Sand)
            .Area([At(0, 0), At(foot, H), At(back, H), At(back, 0)], Hatch.Concrete)
            .Line([At(foot, H), At(endX, endZ)], dashed: true)
            .Label(Length((foot + endX) / 2 + H / 4), Length((H + endZ) / 2 + H / 12), "ρ", SlipAngle)
            .Force(Length(foot / 2), Length(H / 2), 180.deg - (wedge.IsActive ? wedge.Theta + wedge.Delta : wedge.Theta - wedge.Delta), "S", Force)
            .Dimension(Length(back - H / 8), Length(0), Length(back - H / 8), height, "H");
        if (waterDepth is { } water) drawing = drawing.Water(water, Length(0), Length(right));
        if (surcharge == 0) return drawing;
        return slope == 0
            ? drawing.Surcharge(Length(0), Length(right), "q", surcharge)
            : drawing.Label(Length(right / 3), Length(Math.Min(0, -right * slope / 3) - H / 6), "q", surcharge);
    }

    private Quantity Length(double metres) => height.WithSi(metres);

    private (Quantity X, Quantity Z) At(double x, double z) => (Length(x), Length(z));
}
