namespace GeoSheets.Geotechnics;

/// <summary>What causes a block of pressure on a wall.</summary>
public enum PressureCause
{
    /// <summary>The soil behind the wall, with its uniform surcharge.</summary>
    Active,

    /// <summary>Water behind the wall, in the pores or in a crack.</summary>
    WaterBehind,

    /// <summary>A line or strip load behind the wall.</summary>
    Load,

    /// <summary>The soil in front of the wall.</summary>
    Passive,

    /// <summary>Water in front of the wall, free or in the pores.</summary>
    WaterInFront,

    /// <summary>Water that an earthquake shakes apart from the soil. On either side it pushes the wall forwards.</summary>
    WaterInertia,

    /// <summary>The wall's own mass in an earthquake.</summary>
    WallInertia,
}

/// <summary>One trapezoid of a pressure diagram.</summary>
/// <param name="Cause">What causes it.</param>
/// <param name="Top">The depth of its top.</param>
/// <param name="Bottom">The depth of its bottom.</param>
/// <param name="TopPressure">The pressure at its top, after any factor on passive pressure.</param>
/// <param name="BottomPressure">The pressure at its bottom, after any factor on passive pressure.</param>
/// <param name="Force">Its force per unit length of wall, a magnitude.</param>
/// <param name="Arm">The height of that force above the foot of the wall.</param>
public sealed record PressureBlock(PressureCause Cause, Quantity Top, Quantity Bottom, Quantity TopPressure,
    Quantity BottomPressure, Quantity Force, Quantity Arm);
