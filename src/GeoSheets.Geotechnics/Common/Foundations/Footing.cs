namespace GeoSheets.Geotechnics;

/// <summary>The base of a spread foundation: a rectangle, a strip or a circle.</summary>
public sealed record Footing
{
    private static readonly Limits Tilt = Limits.Of("deg").AtLeast(0).Below(90), Fall = Limits.Of("deg").AtLeast(0).Below(45);

    private Footing(Quantity B, Quantity? L, Quantity depth, Quantity eta, Quantity beta, bool isCircular)
    {
        Width = Valid.Length.Require(B);
        Length = L is { } length ? Valid.Length.Require(length, nameof(L)) : (Quantity?)null;
        Depth = Valid.Depth.Require(depth);
        (BaseTilt, GroundSlope, IsCircular) = (Tilt.Require(eta), Fall.Require(beta), isCircular);
        if (BaseTilt + GroundSlope > 90.deg) throw new CalculationException($"eta + beta = {BaseTilt + GroundSlope}, but it must be at most 90°.");
    }

    /// <summary>The width, or the diameter of a circle.</summary>
    public Quantity Width { get; }

    /// <summary>The length of a rectangle; null for a strip or a circle.</summary>
    public Quantity? Length { get; }

    /// <summary>The depth of the base below the ground.</summary>
    public Quantity Depth { get; }

    /// <summary>The tilt of the base from the horizontal.</summary>
    public Quantity BaseTilt { get; }

    /// <summary>The slope at which the ground falls away from the footing.</summary>
    public Quantity GroundSlope { get; }

    internal bool IsCircular { get; }

    internal bool IsStrip => Length is null && !IsCircular;

    /// <summary>A footing of the same shape and tilt.</summary>
    internal Footing Resized(Quantity B, Quantity? L, Quantity depth, Quantity beta) =>
        new(B, L, depth, BaseTilt, beta, IsCircular);

    /// <summary>A rectangular or square pad.</summary>
    /// <param name="B">Its width, a length. Should it exceed <paramref name="L"/>, the formulas take the shorter side as the width.</param>
    /// <param name="L">Its length.</param>
    /// <param name="depth">The depth of its base below the ground; at the surface if left out.</param>
    /// <param name="eta">The tilt of the base from the horizontal, an angle of 0° or more.</param>
    /// <param name="beta">The slope of the ground, positive when it falls away from the footing; less than 45°.</param>
    public static Footing Rectangle(Quantity B, Quantity L, Quantity depth = default, Quantity eta = default, Quantity beta = default) =>
        new(B, L, depth, eta, beta, false);

    /// <summary>A strip. Its loads and its resistance are per unit length.</summary>
    /// <param name="B">Its width, a length.</param>
    /// <param name="depth">The depth of its base below the ground; at the surface if left out.</param>
    /// <param name="eta">The tilt of the base from the horizontal, an angle of 0° or more.</param>
    /// <param name="beta">The slope of the ground, positive when it falls away from the footing; less than 45°.</param>
    public static Footing Strip(Quantity B, Quantity depth = default, Quantity eta = default, Quantity beta = default) => new(B, null, depth, eta, beta, false);

    /// <summary>A circular pad.</summary>
    /// <param name="B">Its diameter, a length.</param>
    /// <param name="depth">The depth of its base below the ground; at the surface if left out.</param>
    /// <param name="eta">The tilt of the base from the horizontal, an angle of 0° or more.</param>
    /// <param name="beta">The slope of the ground, positive when it falls away from the footing; less than 45°.</param>
    public static Footing Circle(Quantity B, Quantity depth = default, Quantity eta = default, Quantity beta = default) => new(B, null, depth, eta, beta, true);
}

/// <summary>The resultant load on the base of a footing: forces for a pad, forces per unit length for a strip.</summary>
/// <param name="V">The force normal to the base, positive in compression, with the footing's own weight. In drained soil it is net of the water's uplift.</param>
/// <param name="HB">The force parallel to the base along its width, of either sign.</param>
/// <param name="HL">The force parallel to the base along its length, of either sign.</param>
/// <param name="eB">The distance of the resultant from the centre along the width, of either sign.</param>
/// <param name="eL">The distance of the resultant from the centre along the length, of either sign.</param>
/// <param name="ca">The adhesion on the base, a pressure; the soil's cohesion or undrained strength if left out.</param>
/// <param name="delta">The friction angle on the base; the soil's if left out.</param>
public sealed record FootingLoad(Quantity V, Quantity HB = default, Quantity HL = default, Quantity eB = default,
    Quantity eL = default, Quantity? ca = null, Quantity? delta = null);
