namespace GeoSheets.Geotechnics;

/// <summary>
/// Earth pressure coefficients from a curved slip surface, by Annex C of Eurocode 7. They give the force ½·K·γ·H² normal to
/// the wall, so cos δ is in them already.
/// </summary>
public static class CurvedSurface
{
    private static readonly Source AnnexC = new(
        "Earth pressure from a curved surface (Eurocode 7, Annex C)",
        ["EN 1997-1:2004, Annex C.2. Checked as others quote it, and against the coefficients of Deltares' D-Sheet Piling."],
        [
            "The soil is at failure throughout, and the wall moves enough to bring it there.",
            "Where the fan angle ν is negative, the coefficient is taken no less safe than that of Coulomb's wedge.",
        ],
        "|δ| ≤ φ′; |β| ≤ φ′; |β − θ| < 90°.");

    /// <summary>The active coefficient Kγ.</summary>
    /// <param name="phi">Friction angle.</param>
    /// <param name="delta">Wall friction angle, positive when active soil slides down the face, or passive soil rides up it.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    /// <param name="theta">Batter of the face from the vertical, positive when the soil lies on it.</param>
    public static Quantity Ka(Quantity phi, Quantity delta = default, Quantity beta = default, Quantity theta = default) =>
        Coefficient(isActive: true, phi, delta, beta, theta);

    /// <summary>The passive coefficient Kγ.</summary>
    /// <inheritdoc cref="Ka"/>
    public static Quantity Kp(Quantity phi, Quantity delta = default, Quantity beta = default, Quantity theta = default) =>
        Coefficient(isActive: false, phi, delta, beta, theta);

    private static Quantity Coefficient(bool isActive, Quantity phi, Quantity delta, Quantity beta, Quantity theta)
    {
        using var m = Method.Begin(AnnexC);
        var wedge = PlaneWedge.Validated(m, isActive, phi, delta, theta, beta);
        (phi, delta, beta, theta) = (wedge.Phi, wedge.Delta, wedge.Beta, wedge.Theta);
        var symbol = isActive ? "K_a" : "K_p";
        if (phi.Si == 0) return m.Step(symbol, Cos(theta));

        // The annex writes the passive case, and negates φ′ and δ for the active one.
        var atSurface = Acos(Cosine(isActive ? Sin(beta) / Sin(phi) : -Sin(beta) / Sin(phi)));
        var atWall = Acos(Cosine(Sin(delta) / Sin(phi)));
        var mt = m.Step("m_t", (isActive ? atSurface + phi - beta : atSurface - phi - beta) / 2, "Slip line at the surface");
        var mw = m.Step("m_w", (isActive ? atWall + phi + delta : atWall - phi - delta) / 2, "Slip line at the wall");
        var fan = (mt + beta - mw - theta) / 1.rad;
        var nu = m.Step("ν", Math.Abs(fan.Si) < 1e-14 ? 0 : fan, "Angle of the fan, in radians");
        var normal = m.Step("K_n", isActive
            ? (1 - Sin(phi) * Sin(2 * mw - phi)) / (1 + Sin(phi) * Sin(2 * mt - phi)) * Exp(-2 * nu * Tan(phi))
            : (1 + Sin(phi) * Sin(2 * mw + phi)) / (1 - Sin(phi) * Sin(2 * mt + phi)) * Exp(2 * nu * Tan(phi)));
        var curved = normal * Cos(beta) * Cos(beta - theta);
        if (nu.Si > -1e-7) return m.Step(symbol, curved);

        curved = m.Step("K_γ", curved);
        var plane = wedge.Coefficient(m, "K_C") * Cos(delta);
        return m.Step(symbol, isActive ? Max(curved, plane) : Min(curved, plane));
    }

    /// <summary>On a limit of the range, round-off could leave a cosine beyond 1.</summary>
    private static Quantity Cosine(Quantity ratio) => Math.Abs(ratio.Si) > 1 - 1e-14 ? Math.Sign(ratio.Si) : ratio;
}
