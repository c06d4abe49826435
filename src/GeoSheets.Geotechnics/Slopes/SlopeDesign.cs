namespace GeoSheets.Geotechnics;

/// <summary>The stability of a slope in the governing case of a design code.</summary>
public sealed record SlopeDesign : DesignResult
{
    private readonly SlipCircle circle;

    internal SlopeDesign(DesignCase governing, IReadOnlyList<DesignCheck> checks, SlipCircle circle, Quantity required)
        : base(governing, checks) => (this.circle, FactorOfSafety, RequiredFactor) = (circle, circle.FactorOfSafety, required);

    /// <summary>The least factor of safety with that case's design strengths and surcharge.</summary>
    public Quantity FactorOfSafety { get; }

    /// <summary>What it must reach: the factor on permanent actions times that on the resistance.</summary>
    public Quantity RequiredFactor { get; }

    /// <summary>The critical circle, with design values.</summary>
    public SlipCircle Circle => circle;

    /// <summary>The section with the critical circle and its slices.</summary>
    public Drawing Draw() => circle.Draw();
}
