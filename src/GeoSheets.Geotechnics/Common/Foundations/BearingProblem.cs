namespace GeoSheets.Geotechnics;

/// <summary>What a formula for bearing capacity is asked.</summary>
internal sealed record BearingProblem(BearingMethod Formula, Footing Footing, Ground Ground, FootingLoad? Load)
{
    /// <summary>The earthquake that gives the soil its inertia.</summary>
    public Earthquake Earthquake { get; init; }

    /// <summary>For a footing imagined on a deeper layer: that layer, and the real footing whose load spreads to it.</summary>
    public (int Layer, BearingCase From)? Spread { get; init; }
}

/// <summary>A bearing resistance, or the reason why there is none.</summary>
internal readonly record struct BearingOutcome(BearingResistance? Found, Phrase WhyNone = default);
