namespace GeoSheets.Geotechnics;

/// <summary>Earth pressure coefficients from Rankine's state of stress. They give the whole, inclined force ½·K·γ·H².</summary>
public static class Rankine
{
    private static readonly Source Theory = new(
        "Rankine's earth pressure",
        ["Rankine, W. J. M. (1857). On the stability of loose earth. Phil. Trans. Royal Society 147."],
        ["The soil is at failure throughout, and the wall moves enough to bring it there.", "The force is parallel to the ground surface."],
        "|β| ≤ φ′; no cohesion when the ground slopes.");

    private static readonly Source InclinedFace = new(
        "Rankine's earth pressure on an inclined face",
        ["Chu, S. C. (1991). Rankine's analysis of active and passive pressures in dry sands. Soils and Foundations 31(4)."],
        ["The soil is at failure throughout, and the wall moves enough to bring it there.", "The wall friction is whatever that state of stress gives."],
        "|β| ≤ φ′; |β − θ| < 90°; no cohesion.");

    /// <summary>The active coefficient.</summary>
    /// <param name="phi">Friction angle.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    /// <param name="theta">Batter of the face from the vertical, positive when the soil lies on it.</param>
    public static Quantity Ka(Quantity phi, Quantity beta = default, Quantity theta = default) => Coefficient(active: true, phi, beta, theta);

    /// <summary>The passive coefficient.</summary>
    /// <inheritdoc cref="Ka"/>
    public static Quantity Kp(Quantity phi, Quantity beta = default, Quantity theta = default) => Coefficient(active: false, phi, beta, theta);

    private static Quantity Coefficient(bool active, Quantity phi, Quantity beta, Quantity theta)
    {
        Valid.Inclination.Require(beta);
        Valid.Inclination.Require(theta);
        using var m = Method.Begin(theta == 0 ? Theory : InclinedFace);
        phi = m.Given("φ′", phi, Valid.FrictionAngle);
        Valid.DoubtFriction(phi);

        var symbol = active ? "K_a" : "K_p";
        if (beta == 0 && theta == 0) return m.Step(symbol, active ? (1 - Sin(phi)) / (1 + Sin(phi)) : (1 + Sin(phi)) / (1 - Sin(phi)));

        beta = m.Given("β", beta, Valid.Inclination);
        if (Abs(beta) > phi) throw new CalculationException($"beta = {beta}, but the ground cannot be steeper than the friction angle, {phi}.");
        if (!active && beta < 0) Method.Warn("Rankine's passive coefficient is too high for a smooth wall when the ground falls away from it.");

        // At |β| = φ′ round-off could leave a negative number under the root.
        var r = m.Step("r", Abs(beta) == phi ? 0 : Sqrt(Pow(Cos(beta), 2) - Pow(Cos(phi), 2)));
        if (theta == 0) return m.Step(symbol, Cos(beta) * (active ? (Cos(beta) - r) / (Cos(beta) + r) : (Cos(beta) + r) / (Cos(beta) - r)));

        theta = m.Given("θ", theta, Valid.Inclination);
        if (Abs(beta - theta) >= 90.deg)
        {
            throw new CalculationException($"beta − theta = {beta - theta}, but its size must be less than 90°: no soil lies against the face.");
        }

        var delta = m.Step("Δ", beta == 0 ? 0.deg : Abs(beta) == phi ? (beta > 0 ? 90.deg : -90.deg) : Asin(Sin(beta) / Sin(phi)));
        var w = m.Step("w", active ? delta - beta + 2 * theta : delta + beta - 2 * theta);
        var root = Sqrt(active ? 1 + Pow(Sin(phi), 2) - 2 * Sin(phi) * Cos(w) : 1 + Pow(Sin(phi), 2) + 2 * Sin(phi) * Cos(w));
        return m.Step(symbol, Cos(beta - theta) * root / (Pow(Cos(theta), 2) * (active ? Cos(beta) + r : Cos(beta) - r)));
    }
}
