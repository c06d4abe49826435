namespace GeoSheets.Geotechnics;

/// <summary>Passive resistance on a rough wall, from a curved slip surface. It is lower, and safer, than that of a plane wedge.</summary>
public static class LogSpiral
{
    private static readonly Source Theory = new(
        "Passive resistance by the logarithmic spiral",
        [
            "Terzaghi, K. (1943). Theoretical Soil Mechanics. Wiley, New York, chapter 7.",
            "Esposito: the analytical form of the passive force by the logarithmic spiral, equations 8 to 19 and tables I to V.",
        ],
        [
            "Level, cohesionless ground without surcharge or water. The force acts a third of the way up the face.",
            "A spiral runs from the foot B of the face to C, where a Rankine zone begins. Its pole O is on the line from C through the top A.",
            "K0 is the force over γh², where h is the length of the face. The method is an upper estimate, so a plane wedge governs where it gives less.",
        ],
        "0 < φ′ ≤ 45°; |δ| ≤ φ′; |θ| ≤ 20°. Compared with published tables for φ′ from 20° to 40°.");

    private static readonly Limits Friction = Limits.Of("deg").Above(0).AtMost(45), Batter = Limits.Of("deg").AtLeast(-20).AtMost(20), Angle = Limits.Of("deg");

    /// <summary>The passive coefficient for the whole, inclined force ½·Kp·γ·H²: that of the critical spiral, or of a plane wedge if it is less.</summary>
    /// <param name="phi">Friction angle, up to 45°.</param>
    /// <param name="delta">Wall friction angle, positive when the soil rides up the face. The force on the wall dips θ − δ below the horizontal.</param>
    /// <param name="theta">Batter of the face from the vertical, up to 20° either way, positive when the soil lies on it. Esposito's J is −θ.</param>
    public static Quantity Kp(Quantity phi, Quantity delta = default, Quantity theta = default) => Critical(phi, delta, theta).Coefficient;

    /// <summary>The critical spiral, with its coefficients, its pole angle and its figures.</summary>
    /// <inheritdoc cref="Kp"/>
    public static CriticalSpiral Critical(Quantity phi, Quantity delta = default, Quantity theta = default)
    {
        using var m = Method.Begin(Theory);
        phi = m.Given("φ′", phi, Friction);
        delta = m.Given("δ", delta, Valid.Inclination);
        theta = m.Given("θ", theta, Batter);
        PlaneWedge.RequireWallFriction(delta, phi);
        if (phi < 20.deg || phi > 40.deg) Method.Warn($"phi = {phi} is outside the published tables of the spiral, which run from 20° to 40°.");

        var geometry = new SpiralGeometry(phi.Si, delta.Si, theta.Si);
        var found = geometry.Critical();

        // K is flat at its minimum, so the search cannot tell a spiral this straight from the plane.
        if (Math.Abs(found - Math.PI) < 1e-6) found = Math.PI;
        if (m.IsRecording) m.Show(Trials(geometry, found), "Trial spirals on each side of the critical one");
        var x = m.Step("x", Degrees(found), "Pole angle of the least force, found by search");
        var k0 = Force(m, geometry, phi, delta, theta, x);
        var spiral = m.Step("K_p_s", theta == 0 ? 2 * k0 : 2 * k0 / Pow(Cos(theta), 2), "Usual coefficient, from the spiral");

        var plane = new PlaneWedge(IsActive: false, phi, delta, theta, 0.deg);
        var governing = delta < 0 || IsLower(plane, spiral)
            ? m.Step("K_p_min", Min(spiral, plane.Coefficient(m)), "The lesser of the spiral and the plane wedge")
            : spiral;
        return new CriticalSpiral(geometry, theta - delta) { Coefficient = governing, SpiralCoefficient = spiral, K0 = k0, PoleAngle = x };
    }

    internal static Quantity Trial(SpiralGeometry geometry, Quantity x)
    {
        using var m = Method.Begin(Theory);
        x = m.Given("x", x, Angle);
        var k = x.Si > geometry.From - 1e-12 && x.Si < geometry.To + 1e-12 ? geometry.K(x.Si) : 0;

        // At the upper end the force may have no arm left, and then K is a quotient of round-off.
        return k is > 0 and < 1e9
            ? m.Step("K", k, "Force over γh², by numerical integration")
            : throw new CalculationException($"x = {x}, but a spiral exists only between {Degrees(geometry.From)} and {Degrees(geometry.To)}.");
    }

    internal static Quantity Degrees(double radians) => 1.deg.WithSi(radians);

    private static bool IsLower(PlaneWedge plane, Quantity spiral)
    {
        using var quiet = Method.Quiet();
        return plane.Phi + plane.Delta - plane.Theta < 89.deg && plane.Coefficient(quiet).Si < spiral.Si * (1 - 1e-9);
    }

    /// <summary>K0 at the pole angle that was found, in closed form wherever that keeps its digits, so that a checker can follow it.</summary>
    private static Quantity Force(Method m, SpiralGeometry geometry, Quantity phi, Quantity delta, Quantity theta, Quantity x)
    {
        if (x != 180.deg && Abs(x - 180.deg) < 1.deg)
        {
            return m.Step("K_0", geometry.K(x.Si), "By numerical integration, since the closed form is nearly 0/0 here");
        }

        var mu = m.Step("μ", 45.deg + phi / 2);
        var alpha = m.Step("α", mu - theta, "Angle at A between the face and AC");
        if (x == 180.deg)
        {
            return m.Step("K_0", Cos(theta) * Sin(mu + theta) * Tan(mu) / (2 * Cos(alpha + delta)), "The pole is at infinity, and the surface is a plane");
        }

        var k = m.Step("k", Tan(phi));
        var e = m.Step("E", Exp(k * Pi * (1 - x / 180.deg)), "Growth of the radius, OC / OB");
        var b = m.Step("r_B", Sin(alpha) / Sin(x), "Distance OB over h, with its sign");
        var a = m.Step("r_A", -Sin(alpha + x) / Sin(x), "Distance OA over h, with its sign");
        var sector = m.Step(
            "m_1",
            Pow(b, 3) * ((3 * k * Sin(mu) - Cos(mu)) * Pow(e, 3) + 3 * k * Sin(mu + x) - Cos(mu + x)) / (3 * (1 + 9 * Pow(k, 2))),
            "Moment about O of the sector OBC, over γh³");
        var outside = m.Step("m_2", a * Sin(alpha) * (a * Sin(mu) - b * Sin(mu + x)) / 6, "Of the triangle OAB, which holds no soil");
        var above = m.Step("m_3", Pow(e * b - a, 2) * (2 * e * b + a) * Pow(Sin(mu), 2) * Cos(mu) / 6,
            "Of the soil above AC, and equally of the Rankine thrust beyond C");
        var arm = m.Step("l", 2 * Cos(delta) / 3 + a * Cos(alpha + delta), "Arm of the passive force about O, over h");
        return m.Step("K_0", (sector - outside + 2 * above) / arm);
    }

    private static object Trials(SpiralGeometry geometry, double critical) => Enumerable.Range(-2, 5)
        .Select(i => critical + i * Math.PI / 36)
        .Where(x => x == critical || (x > geometry.From && x < geometry.To))
        .Select(x => new { x = Degrees(x), K = (Quantity)geometry.K(x) })
        .ToList();
}
