namespace GeoSheets.Geotechnics;

/// <summary>
/// Earth pressure in an earthquake, from a plane wedge. The coefficients give the whole, inclined force ½·K·(1 − kv)·γ·H², static part
/// included.
/// </summary>
public static class MononobeOkabe
{
    private static readonly Source Theory = new(
        "Mononobe and Okabe's seismic wedge",
        [
            "Okabe, S. (1926). General theory of earth pressure. Journal of the Japan Society of Civil Engineers 12(1).",
            "Mononobe, N. and Matsuo, H. (1929). On the determination of earth pressures during earthquakes. Proc. World Engineering Congress, Tokyo, vol. 9.",
            "Zarrabi-Kashani, K. (1979). Sliding of gravity retaining wall during earthquakes considering vertical acceleration and changing inclination of failure surface. Thesis, MIT.",
        ],
        [
            "One cohesionless soil with a plane surface slides on a plane through the foot of the face.",
            "The force on the wall dips θ + δ below the horizontal if active, and θ − δ if passive. The wedge gives no point of application.",
            "The wedge is shaken as a rigid body, and does not liquefy. A positive kv lightens it. The force includes the static part.",
        ],
        "|δ| ≤ φ′; |β| ≤ φ′; |β − θ| < 90°; |kv| < 1. Active: β + ψ ≤ φ′, |δ + θ + ψ| < 90°, φ′ − θ − ψ < 90°. Passive: ψ − β ≤ φ′, |δ − θ + ψ| < 90°, φ′ + δ + β − θ < 90°; too high when δ > φ′/3.");

    /// <summary>The active coefficient, for one sign of kv. It does not include the factor 1 − kv.</summary>
    /// <param name="phi">Friction angle.</param>
    /// <param name="kh">Horizontal seismic coefficient, a ratio, not negative. It acts towards the wall if active, and away from it if passive.</param>
    /// <param name="kv">Vertical seismic coefficient, a ratio, positive when it lightens the soil.</param>
    /// <param name="delta">Wall friction angle, positive when active soil slides down the face, or passive soil rides up it.</param>
    /// <param name="theta">Batter of the face from the vertical, positive when the soil lies on it.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    public static Quantity Ka(Quantity phi, Quantity kh = default, Quantity kv = default, Quantity delta = default,
        Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return Wedge(m, isActive: true, phi, kh, kv, delta, theta, beta).Coefficient(m);
    }

    /// <summary>The passive coefficient, for one sign of kv. It does not include the factor 1 − kv.</summary>
    /// <inheritdoc cref="Ka"/>
    public static Quantity Kp(Quantity phi, Quantity kh = default, Quantity kv = default, Quantity delta = default,
        Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return Wedge(m, isActive: false, phi, kh, kv, delta, theta, beta).Coefficient(m);
    }

    /// <summary>The angle at which the active slip plane rises from the foot of the face, measured from the horizontal (Zarrabi-Kashani).</summary>
    /// <inheritdoc cref="Ka"/>
    public static Quantity SlipAngle(Quantity phi, Quantity kh = default, Quantity kv = default, Quantity delta = default,
        Quantity theta = default, Quantity beta = default)
    {
        using var m = Method.Begin(Theory);
        return Wedge(m, isActive: true, phi, kh, kv, delta, theta, beta).SlipAngle(m);
    }

    /// <summary>The active force of the soil and its surcharge, per length of wall, with the sign of kv that makes it greater.</summary>
    /// <param name="ground">One cohesionless soil over the height of the face, wholly above or wholly below the water. Its surcharge is per plan area.</param>
    /// <param name="H">Vertical height of the face, a length.</param>
    /// <param name="kh">Horizontal seismic coefficient, a ratio, not negative.</param>
    /// <param name="kv">Vertical seismic coefficient, a ratio, positive when it lightens the soil.</param>
    /// <param name="delta">Wall friction angle, positive when active soil slides down the face, or passive soil rides up it.</param>
    /// <param name="theta">Batter of the face from the vertical, positive when the soil lies on it.</param>
    /// <param name="beta">Slope of the ground, positive when it rises away from the wall.</param>
    /// <param name="bothSigns">False to take kv with its own sign alone, as the check of a wall that is shaken with the soil needs.</param>
    public static WedgeThrust ActiveThrust(Ground ground, Quantity H, Quantity kh, Quantity kv = default,
        Quantity delta = default, Quantity theta = default, Quantity beta = default, bool bothSigns = true) =>
        Thrust(isActive: true, ground, H, kh, kv, delta, theta, beta, bothSigns);

    /// <summary>The passive force of the soil and its surcharge, per length of wall, with the sign of kv that makes it less.</summary>
    /// <inheritdoc cref="ActiveThrust"/>
    public static WedgeThrust PassiveThrust(Ground ground, Quantity H, Quantity kh, Quantity kv = default,
        Quantity delta = default, Quantity theta = default, Quantity beta = default, bool bothSigns = true) =>
        Thrust(isActive: false, ground, H, kh, kv, delta, theta, beta, bothSigns);

    private static PlaneWedge Wedge(Method m, bool isActive, Quantity phi, Quantity kh, Quantity kv, Quantity delta, Quantity theta, Quantity beta) =>
        PlaneWedge.Given(m, isActive, phi, delta, theta, beta).Shaken(m, m.Given("k_h", kh, PlaneWedge.Horizontal), m.Given("k_v", kv, PlaneWedge.Vertical));

    private static WedgeThrust Thrust(bool isActive, Ground ground, Quantity H, Quantity kh, Quantity kv, Quantity delta,
        Quantity theta, Quantity beta, bool bothSigns)
    {
        using var m = Method.Begin(Theory);
        var fill = new Backfill(m, isActive, ground, H, delta, theta, beta);
        kh = m.Given("k_h", kh, PlaneWedge.Horizontal);
        if (PlaneWedge.Vertical.Require(kv) == 0 || !bothSigns) return fill.Thrust(m, (kh, m.Given("k_v", kv, PlaneWedge.Vertical)));

        kv = m.Given("k_v_0", kv, PlaneWedge.Vertical);
        WedgeThrust given, opposite;
        using (var quiet = Method.Quiet()) (given, opposite) = (fill.Thrust(quiet, (kh, kv)), fill.Thrust(quiet, (kh, -kv)));
        if (m.IsRecording)
        {
            m.Show(new[] { given, opposite }.Select(one => new { k_v = one.Kv, psi = one.SeismicAngle, K = one.Coefficient, S = one.Force }).ToList(),
                "The force with each sign of kv");
        }

        var keepsSign = isActive ? given.Force >= opposite.Force : given.Force <= opposite.Force;
        return fill.Thrust(m, (kh, m.Step("k_v", keepsSign ? kv : -kv, "With the sign that governs")));
    }
}
