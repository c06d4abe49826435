namespace GeoSheets.Geotechnics;

/// <summary>One horizontal layer of soil, with drained parameters, undrained ones, both or neither.</summary>
public sealed record Layer
{
    /// <summary>A layer. Give <paramref name="phi"/> and <paramref name="cu"/> for a clay that is checked in the short and the long term.</summary>
    /// <param name="thickness">Its thickness.</param>
    /// <param name="gamma">Unit weight above the water table.</param>
    /// <param name="gammaSat">Unit weight below it; the same as above if left out.</param>
    /// <param name="phi">Effective friction angle.</param>
    /// <param name="c">Effective cohesion.</param>
    /// <param name="cu">Undrained strength.</param>
    /// <param name="name">What drawings and tables call it.</param>
    public Layer(Quantity thickness, Quantity gamma, Quantity? gammaSat = null, Quantity? phi = null, Quantity c = default,
        Quantity? cu = null, string name = "")
        : this(thickness, gamma, gammaSat, phi, c, cu, name, warns: true)
    {
    }

    private Layer(Quantity thickness, Quantity gamma, Quantity? gammaSat, Quantity? phi, Quantity c, Quantity? cu,
        string name, bool warns)
    {
        Thickness = Valid.Length.Require(thickness);
        Gamma = Valid.UnitWeight.Require(gamma);
        GammaSat = Valid.UnitWeight.Require(gammaSat ?? gamma, nameof(gammaSat));
        FrictionAngle = phi is { } angle ? Valid.FrictionAngle.Require(angle, nameof(phi)) : (Quantity?)null;
        Cohesion = Valid.Stress.Require(c);
        UndrainedStrength = cu is { } strength ? Valid.Strength.Require(strength, nameof(cu)) : (Quantity?)null;
        Name = name ?? "";
        if (phi is null && Cohesion > 0)
        {
            throw new CalculationException($"c = {c} is an effective cohesion, and needs phi.", "For an undrained strength, give cu.");
        }

        if (warns) WarnOfSlips();
    }

    /// <summary>What drawings and tables call the layer.</summary>
    public string Name { get; }

    /// <summary>The thickness.</summary>
    public Quantity Thickness { get; }

    /// <summary>The unit weight above the water table.</summary>
    public Quantity Gamma { get; }

    /// <summary>The unit weight below the water table.</summary>
    public Quantity GammaSat { get; }

    /// <summary>The effective friction angle, if the layer has drained parameters.</summary>
    public Quantity? FrictionAngle { get; }

    /// <summary>The effective cohesion.</summary>
    public Quantity Cohesion { get; }

    /// <summary>The undrained strength. A layer that has one is analysed in total stress, but for <see cref="Ground.LongTerm"/>.</summary>
    public Quantity? UndrainedStrength { get; }

    internal bool IsUndrained => UndrainedStrength is not null;

    internal Hatch Hatch => IsUndrained || Cohesion > 0 ? Hatch.Clay : FrictionAngle is null ? Hatch.Fill : Hatch.Sand;

    /// <summary>A layer that is analysed in effective stress.</summary>
    /// <inheritdoc cref="Layer(Quantity, Quantity, Quantity?, Quantity?, Quantity, Quantity?, string)"/>
    public static Layer Drained(Quantity thickness, Quantity gamma, Quantity? gammaSat = null, Quantity? phi = null, Quantity c = default, string name = "") =>
        new(thickness, gamma, gammaSat,
            phi ?? throw new CalculationException("A drained layer needs its friction angle.", "Add phi: 30.deg, with its value."), c, null, name);

    /// <summary>A layer that is analysed in total stress.</summary>
    /// <inheritdoc cref="Layer(Quantity, Quantity, Quantity?, Quantity?, Quantity, Quantity?, string)"/>
    public static Layer Undrained(Quantity thickness, Quantity gamma, Quantity? gammaSat = null, Quantity? cu = null, string name = "") =>
        new(thickness, gamma, gammaSat, null, default,
            cu ?? throw new CalculationException("An undrained layer needs its strength.", "Add cu: 50.kPa, with its value."), name);

    /// <summary>
    /// A layer made from a soil that the sheet gave. Its doubts were raised there, and need accepting only once.
    /// </summary>
    internal static Layer Derived(Quantity thickness, Quantity gamma, Quantity gammaSat, Quantity? phi, Quantity c,
        Quantity? cu, string name) =>
        new(thickness, gamma, gammaSat, phi, c, cu, name, warns: false);

    /// <summary>Values that are possible, but far more often t/m³ or pcf typed as kN/m³, or kPa as MPa.</summary>
    private void WarnOfSlips()
    {
        if (GammaSat < Gamma)
        {
            Method.Warn($"gammaSat = {GammaSat} is less than gamma = {Gamma}.",
                "gammaSat is the saturated unit weight, not the submerged one.");
        }

        static bool IsOdd(Quantity weight) => weight.Si is < 3e3 or > 40e3;
        if (IsOdd(Gamma) || IsOdd(GammaSat)) Method.Warn($"A unit weight of {(IsOdd(Gamma) ? Gamma : GammaSat)} is not that of a soil.", "Check its unit.");
        var strength = UndrainedStrength is { Si: > 1e6 } cu ? cu : Cohesion;
        if (strength.Si > 1e6) Method.Warn($"A strength of {strength} is that of a rock, not of a soil.", "Check its unit.");
    }
}
