namespace GeoSheets.Geotechnics;

/// <summary>
/// The multipliers of the forces of one load case. The surcharge on the heel counts only where it does harm.
/// </summary>
internal readonly record struct WallFactors(double Wall, double Soil, double Thrust, double Surcharge, double Passive)
{
    public static WallFactors None => new(1, 1, 1, 1, 1);
}

/// <summary>The multipliers of the three parts of a load on the stem.</summary>
internal readonly record struct StemFactors(double V, double H, double M);

/// <summary>A wall with the strengths, the shaking, the water and the factors of one case.</summary>
/// <param name="Site">The wall.</param>
/// <param name="Ground">The ground under it and in front of it.</param>
/// <param name="Retained">The ground behind it.</param>
/// <param name="Rules">The rules of its faces.</param>
/// <param name="Factors">The multipliers of its forces.</param>
internal sealed record WallLoadCase(WallSite Site, Ground Ground, Ground Retained, WallRules Rules, WallFactors Factors)
{
    /// <summary>The surcharge in the thrust.</summary>
    public double Surcharge { get; init; } = Ground.Surcharge.Si;

    /// <summary>The ground whose passive resistance is counted above the underside of the base, if any is.</summary>
    public Ground? Passive { get; init; }

    /// <summary>One for each load on the stem.</summary>
    public IReadOnlyList<StemFactors> OnLoads { get; init; } = [.. Site.Loads.Select(_ => new StemFactors(1, 1, 1))];
}
