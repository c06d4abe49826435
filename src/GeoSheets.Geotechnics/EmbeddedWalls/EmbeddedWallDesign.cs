namespace GeoSheets.Geotechnics;

/// <summary>
/// The design values of an embedded wall: the greatest of each over all cases, per unit length of wall. The case that
/// needs the longest wall governs.
/// </summary>
public sealed record EmbeddedWallDesign : DesignResult
{
    private readonly List<EmbeddedWallResult> cases;
    private readonly EmbeddedWallResult deepest, mostBent;

    internal EmbeddedWallDesign(DesignCase governing, IReadOnlyList<DesignCheck> checks, List<EmbeddedWallResult> cases,
        EmbeddedWallResult deepest, EmbeddedWallResult mostBent)
        : base(governing, checks) => (this.cases, this.deepest, this.mostBent) = (cases, deepest, mostBent);

    /// <summary>How much deeper than planned the excavation was taken to be.</summary>
    public Quantity OverExcavation { get; internal init; }

    /// <summary>The embedment below the planned excavation level: with the over-excavation, but before any lengthening.</summary>
    public Quantity Embedment { get; internal init; }

    /// <summary>The length of wall needed from top to toe, with the over-excavation and the lengthening.</summary>
    public Quantity RequiredLength { get; internal init; }

    /// <summary>The design horizontal force in the anchors or props; 0 for a cantilever.</summary>
    public Quantity AnchorForce { get; internal init; }

    /// <summary>The design bending moment, a magnitude.</summary>
    public Quantity MaxMoment { get; internal init; }

    /// <summary>The design shear force, a magnitude.</summary>
    public Quantity MaxShear { get; internal init; }

    /// <summary>Always design values.</summary>
    public ValueBasis Basis { get; } = ValueBasis.Design;

    /// <summary>The wall in each case, in the order of the report's table. Their embedments run from the over-excavated level.</summary>
    public IReadOnlyList<EmbeddedWallResult> Cases => cases.AsReadOnly();

    /// <summary>A section with the design pressures of the combination that needs the longest wall.</summary>
    public Drawing Draw() => deepest.Draw();

    /// <summary>Net pressure, shear and moment in the combination with the greatest moment.</summary>
    public Drawing DrawDiagrams() => mostBent.DrawDiagrams();
}
