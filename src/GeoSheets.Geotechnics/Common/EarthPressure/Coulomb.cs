namespace GeoSheets.Geotechnics;

/// <summary>Earth pressure from the critical plane wedge, with wall friction. The coefficients give the whole, inclined force ½·K·γ·H².</summary>
public static class Coulomb
{
    private static readonly Source Theory = new(
        "Coulomb's wedge",
        [
            "Coulomb, C. A. (1776). Essai sur une application des règles de maximis et minimis à quelques problèmes de statique. Mémoires de l'Académie Royale des Sciences 7.",
            "Müller-Breslau, H. (1906). Erddruck auf Stützmauern. Kröner, Stuttgart.",
        ],
        [
            "One cohesionless soil with a plane surface slides on a plane through the foot of the face.",
            "The force on the wall dips θ + δ below the horizontal if active, and θ − δ if passive. The wedge gives no point of application.",
        ],
        "|δ| ≤ φ′; |β| ≤ φ′; |β − θ| < 90°. Active: |δ + θ| < 90°, φ′ − θ < 90°. Passive: |δ − θ| < 90°, φ′ + δ + β − θ < 90°; too high when δ > φ′/3.");

    /// <summary>The active coefficient.</summary>
    /// <param name="phi">Friction angle.</param>
    /// <param name="delta">Wall friction angle, positive when active soil slides down the face, or passive soil rides up it.</param>
    /// <param name="theta">Batter of the face from the vertical, positive when the soil lies on it.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    public static Quantity Ka(Quantity phi, Quantity delta = default, Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return PlaneWedge.Given(m, isActive: true, phi, delta, theta, beta).Coefficient(m);
    }

    /// <summary>The passive coefficient. It warns when δ is more than φ′/3, where <see cref="LogSpiral.Kp"/> is safer.</summary>
    /// <inheritdoc cref="Ka"/>
    public static Quantity Kp(Quantity phi, Quantity delta = default, Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return PlaneWedge.Given(m, isActive: false, phi, delta, theta, beta).Coefficient(m);
    }

    /// <summary>The angle at which the active slip plane rises from the foot of the face, measured from the horizontal.</summary>
    /// <inheritdoc cref="Ka"/>
    public static Quantity SlipAngle(Quantity phi, Quantity delta = default, Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return PlaneWedge.Given(m, isActive: true, phi, delta, theta, beta).SlipAngle(m);
    }

    /// <summary>The active force of the soil and its surcharge, per length of wall.</summary>
    /// <param name="ground">One cohesionless soil over the height of the face, wholly above or wholly below the water. Its surcharge is per plan area.</param>
    /// <param name="H">Vertical height of the face, a length.</param>
    /// <param name="delta">Wall friction angle, positive when active soil slides down the face, or passive soil rides up it.</param>
    /// <param name="theta">Batter of the face from the vertical, positive when the soil lies on it.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    public static WedgeThrust ActiveThrust(Ground ground, Quantity H, Quantity delta = default, Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return new Backfill(m, isActive: true, ground, H, delta, theta, beta).Thrust(m);
    }

    /// <summary>The passive force of the soil and its surcharge, per length of wall. Leave out a surcharge that may be absent.</summary>
    /// <inheritdoc cref="ActiveThrust"/>
    public static WedgeThrust PassiveThrust(Ground ground, Quantity H, Quantity delta = default, Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return new Backfill(m, isActive: false, ground, H, delta, theta, beta).Thrust(m);
    }
}
