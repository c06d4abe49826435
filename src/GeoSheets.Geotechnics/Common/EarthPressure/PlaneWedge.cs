namespace GeoSheets.Geotechnics;

/// <summary>
/// The critical wedge of cohesionless soil between a face and a plane. Coulomb's is the one without a seismic angle,
/// so each formula is written once, and ψ is left out of it when there is none.
/// </summary>
internal readonly record struct PlaneWedge(bool IsActive, Quantity Phi, Quantity Delta, Quantity Theta, Quantity Beta, Quantity? Psi = null)
{
    public static readonly Limits Horizontal = Limits.Of("").AtLeast(0), Vertical = Limits.Of("").Above(-1).Below(1);

    /// <summary>Names the angles, and refuses those for which neither an active nor a passive wedge exists.</summary>
    public static PlaneWedge Validated(Method m, bool isActive, Quantity phi, Quantity delta, Quantity theta, Quantity beta)
    {
        phi = m.Given("φ′", phi, Valid.FrictionAngle);
        delta = m.Given("δ", delta, Valid.Inclination);
        theta = m.Given("θ", theta, Valid.Inclination);
        beta = m.Given("β", beta, Valid.Inclination);
        RequireWallFriction(delta, phi);
        if (Abs(beta) > phi) throw new CalculationException($"beta = {beta}, but the ground cannot be steeper than the friction angle, {phi}.");
        if (Abs(beta - theta) >= 90.deg)
        {
            throw new CalculationException($"beta − theta = {beta - theta}, but its size must be less than 90°: no soil lies against the face.");
        }

        Valid.DoubtFriction(phi);
        return new PlaneWedge(isActive, phi, delta, theta, beta);
    }

    /// <summary>The same, for a caller that relies on the plane, with a warning where that is far from the true surface.</summary>
    public static PlaneWedge Given(Method m, bool isActive, Quantity phi, Quantity delta, Quantity theta, Quantity beta)
    {
        var wedge = Validated(m, isActive, phi, delta, theta, beta);
        (phi, delta, theta, beta) = (wedge.Phi, wedge.Delta, wedge.Theta, wedge.Beta);
        if (!isActive && delta > phi / 3)
        {
            Method.Warn($"With delta = {delta}, more than a third of the friction angle, a plane wedge overrates the passive resistance.",
                "CurvedSurface.Kp follows the curved surface.");
        }
        else if (!isActive && (delta + beta - theta - phi).Si > 1e-12)
        {
            // Rising ground and an overhanging face bend the true surface as wall friction does, and the plane's Kp has no bound.
            Method.Warn($"With delta + beta − theta = {delta + beta - theta}, more than the friction angle, a plane wedge overrates the passive resistance.");
        }

        return wedge;
    }

    public static void RequireWallFriction(Quantity delta, Quantity phi)
    {
        if (Abs(delta) > phi) throw new CalculationException($"delta = {delta}, but its size cannot be more than the friction angle, {phi}.");
    }

    /// <summary>The same wedge with its weight tilted. Under water the whole mass is shaken, but only the submerged weight holds it down.</summary>
    public PlaneWedge Shaken(Method m, Quantity kh, Quantity kv, Quantity? massOverWeight = null) =>
        this with { Psi = m.Step("ψ", Atan((massOverWeight * kh ?? kh) / (1 - kv)), "Seismic angle") };

    public Quantity Coefficient(Method m, string? symbol = null)
    {
        RequireExists();
        var (phi, delta, theta, beta) = (Phi, Delta, Theta, Beta);
        var tilt = Cos(Plus(IsActive ? delta + theta : delta - theta));
        var face = Psi is { } psi ? Cos(psi) * Pow(Cos(theta), 2) : Pow(Cos(theta), 2);
        if (IsActive)
        {
            var r = m.Step("r", Root(Sin(phi + delta) * Sin(Minus(phi - beta)) / (tilt * Cos(beta - theta))));
            return m.Step(symbol ?? (Psi is null ? "K_a" : "K_ae"),
                Pow(Cos(Minus(phi - theta)), 2) / (face * tilt * Pow(1 + r, 2)));
        }

        // The textbook form is 0/0 at φ′ + θ − ψ = 90°, where nothing happens to the wedge. This one equals it.
        var first = m.Step("r_1", Root(tilt * Cos(beta - theta)));
        var second = m.Step("r_2", Root(Sin(phi + delta) * Sin(Minus(phi + beta))));
        return m.Step(symbol ?? (Psi is null ? "K_p" : "K_pe"),
            Cos(beta - theta) * Pow(first + second, 2) / (face * Pow(Cos(phi + delta + beta - theta), 2)));
    }

    /// <summary>The rise of the slip plane. Unlike Zarrabi-Kashani's own expression, this one holds when φ′ − θ − ψ is negative too.</summary>
    public Quantity SlipAngle(Method m)
    {
        RequireExists();
        var (phi, delta, theta, beta) = (Phi, Delta, Theta, Beta);
        var a = m.Step("a", Root(IsActive ? Sin(Minus(phi - beta)) * Cos(Plus(delta + theta)) : Sin(Minus(phi + beta)) * Cos(Plus(delta - theta))));
        var b = m.Step("b", Root(Sin(phi + delta) * Cos(beta - theta)));
        if (a.Si + b.Si < 1e-7)
        {
            throw new CalculationException($"With phi = {phi}, delta = {delta} and beta = {beta} every plane gives the same force, so none is critical.");
        }

        var rho = IsActive
            ? Minus(phi) + Atan2(a * Cos(Minus(phi - theta)), b + a * Sin(Minus(phi - theta)))
            : beta + Atan2(a * Cos(phi + delta + beta - theta), a * Sin(phi + delta + beta - theta) + b * Cos(Plus(delta - theta)) / Cos(beta - theta));
        return m.Step("ρ", rho, "Slip plane, from the horizontal");
    }

    /// <summary>On a limit of the range, round-off could leave a negative number under the root.</summary>
    private static Quantity Root(Quantity x) => x.Si < 1e-15 ? 0 : Sqrt(x);

    private Quantity Plus(Quantity angle) => Psi is { } psi ? angle + psi : angle;

    private Quantity Minus(Quantity angle) => Psi is { } psi ? angle - psi : angle;

    /// <summary>Past these limits the formulas may still give a positive number, but no wedge goes with it.</summary>
    private void RequireExists()
    {
        var (phi, delta, theta, beta, psi) = (Phi, Delta, Theta, Beta, Psi ?? 0.deg);
        var slope = IsActive ? beta : -beta;
        if ((slope + psi - phi).Si > 1e-15)
        {
            throw new CalculationException(
                $"kh and kv give a seismic angle of {psi}, but with phi = {phi} and beta = {beta} it must be at most {phi - slope}: the ground itself slides.",
                "Flatten the slope, or check its stability first.");
        }

        if (IsActive)
        {
            if (ReachesRightAngle(Abs(delta + theta + psi)))
            {
                throw new CalculationException(
                    $"delta + theta + ψ = {delta + theta + psi}, but its size must be less than 90°: the face cannot hold the wedge.");
            }

            if (ReachesRightAngle(phi - theta - psi))
            {
                throw new CalculationException($"phi − theta − ψ = {phi - theta - psi}, but it must be less than 90°: the soil stands without the wall.");
            }

            return;
        }

        if (ReachesRightAngle(Abs(delta - theta + psi)))
        {
            throw new CalculationException($"delta − theta + ψ = {delta - theta + psi}, but its size must be less than 90°: the face cannot push the wedge.");
        }

        if (ReachesRightAngle(phi + delta + beta - theta))
        {
            throw new CalculationException(
                $"phi + delta + beta − theta = {phi + delta + beta - theta}, but it must be less than 90°: no plane wedge can slide.");
        }
    }

    /// <summary>A sum of four angles that is 90° on paper can fall short of it by more than a comparison forgives.</summary>
    private static bool ReachesRightAngle(Quantity angle) => angle.Si > Math.PI / 2 - 1e-12;
}
