namespace GeoSheets.Geotechnics;

/// <summary>How the soil presses on one face of a wall, apart from what the ground itself says.</summary>
/// <param name="IsActive">Whether it is the face that the soil follows, and not the one that pushes into it.</param>
internal sealed record PressureRule(bool IsActive)
{
    /// <summary>δ/φ′.</summary>
    public Quantity WallFriction { get; init; }

    /// <summary>An angle that holds whatever the soil, as on the vertical through a heel.</summary>
    public Quantity? Delta { get; init; }

    /// <summary>The share of cu that undrained soil sticks to the wall with.</summary>
    public Quantity Adhesion { get; init; }

    public Quantity Beta { get; init; }

    public Earthquake Earthquake { get; init; }

    public TensionCrack Crack { get; init; }

    /// <summary>The roller's load per length of drum.</summary>
    public Quantity Compaction { get; init; }

    /// <summary>The depth in metres to which the soil was placed and rolled.</summary>
    public double CompactedTo { get; init; }

    /// <summary>The unit weight of the fluid whose pressure the whole pressure never falls below.</summary>
    public Quantity MinimumFluid { get; init; }

    /// <summary>Whether that minimum holds for undrained soil alone.</summary>
    public bool FluidInClayOnly { get; init; }

    /// <summary>Whether the coefficients are Rankine's for level ground, before any earthquake.</summary>
    public bool IsSmoothAndLevel => WallFriction.Si == 0 && Beta.Si == 0 && (Delta?.Si ?? 0) == 0;
}
