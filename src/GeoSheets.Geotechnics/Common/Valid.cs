using System.Runtime.CompilerServices;

namespace GeoSheets.Geotechnics;

/// <summary>The ranges that parameters have in every method. A method narrows them where its theory demands.</summary>
internal static class Valid
{
    public static readonly Limits FrictionAngle = Limits.Of("deg").AtLeast(0).Below(90);
    public static readonly Limits Inclination = Limits.Of("deg").Above(-90).Below(90);
    public static readonly Limits Length = Limits.Of("m").Above(0);
    public static readonly Limits Depth = Limits.Of("m").AtLeast(0);

    /// <summary>A depth that may lie above the ground, or a distance with a sign.</summary>
    public static readonly Limits Level = Limits.Of("m");
    public static readonly Limits Stress = Limits.Of("kPa").AtLeast(0);
    public static readonly Limits Strength = Limits.Of("kPa").Above(0);
    public static readonly Limits UnitWeight = Limits.Of("kN/m^3").Above(0);
    public static readonly Limits LineLoad = Limits.Of("kN/m").AtLeast(0);
    public static readonly Limits Share = Limits.Of("").Above(0).AtMost(1);
    public static readonly Limits Positive = Limits.Of("").Above(0);

    public static readonly Limits Permeability = Limits.Of("m/s").Above(0);
    public static readonly Limits Discharge = Limits.Of("m^3/s").Above(0);
    public static readonly Limits WaveSpeed = Limits.Of("m/s").Above(0);
    public static readonly Limits Azimuth = Limits.Of("deg").AtLeast(0).AtMost(360);

    /// <summary>A stress or a change in one, with a sign.</summary>
    public static readonly Limits Pressure = Limits.Of("kPa");

    /// <summary>The growth of a strength or a stiffness with depth.</summary>
    public static readonly Limits Gradient = Limits.Of("kPa/m");

    /// <summary>A share that may be nothing.</summary>
    public static readonly Limits Fraction = Limits.Of("").AtLeast(0).AtMost(1);

    /// <summary>A factor of safety, or a partial factor on a strength or a resistance.</summary>
    public static readonly Limits Factor = Limits.Of("").AtLeast(1);

    /// <summary>A parameter that may be left out.</summary>
    public static Quantity? IfGiven(this Limits limits, Quantity? value,
        [CallerArgumentExpression(nameof(value))] string parameter = "") =>
        value is { } given ? limits.Require(given, parameter) : (Quantity?)null;

    /// <summary>Warns of an angle that the methods accept, but that is more likely a slip than a soil.</summary>
    public static void DoubtFriction(Quantity phi, Phrase hint = default)
    {
        if (phi > 50.deg) Method.Warn($"A friction angle of {phi} is higher than soils have.", hint);
    }
}
