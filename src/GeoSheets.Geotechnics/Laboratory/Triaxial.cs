using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>Strength and stiffness from triaxial compression tests. The results are measured values, with no factor on them.</summary>
public static class Triaxial
{
    private static readonly Source Effective = new(
        "Mohr-Coulomb envelope of triaxial tests",
        ["Martinis, P. (2004). Quaderno degli esercizi, Corso di Geotecnica, Università di Trieste, exercise 3.4."],
        ["The line is fitted to the tops of the circles by least squares, and holds only over their stresses. One test alone is taken to have no cohesion."],
        "σ1 > σ3; σ′3 ≥ 0; a fitted slope from 0 to below 1.");

    private static readonly Source Total = new(
        "Undrained triaxial test",
        ["Martinis, P. (2004). Quaderno degli esercizi, Corso di Geotecnica, Università di Trieste, exercise 3.5."],
        ["The specimen is saturated and keeps its volume. The deviator stress is already corrected for the change in area."],
        "σ1 > σ3. A stress-strain curve starts from zero, and its strain rises.");

    /// <summary>The friction angle of a soil without cohesion, from one test.</summary>
    /// <param name="sigma1">The axial stress at failure.</param>
    /// <param name="sigma3">The cell pressure.</param>
    /// <param name="u">The pore pressure at failure, if the stresses are total.</param>
    public static TriaxialEnvelope Drained(Quantity sigma1, Quantity sigma3, Quantity? u = null) => Drained([sigma1], [sigma3], u is { } pore ? [pore] : null);

    /// <summary>The envelope in effective stress, from drained tests or from undrained ones whose pore pressure was measured.</summary>
    /// <param name="sigma1">The axial stress of each test at failure.</param>
    /// <param name="sigma3">The cell pressure of each.</param>
    /// <param name="u">The pore pressure of each at failure, if the stresses are total.</param>
    /// <param name="cohesionless">Whether the line must pass through the origin.</param>
    public static TriaxialEnvelope Drained(IEnumerable<Quantity> sigma1, IEnumerable<Quantity> sigma3,
        IEnumerable<Quantity>? u = null, bool cohesionless = false)
    {
        using var m = Method.Begin(Effective);
        var circles = Circles(m, sigma1, sigma3, u, "′");
        var (s, t) = (circles.Select(circle => circle.S.Si), circles.Select(circle => circle.T.Si));
        var isFree = circles.Count > 1 && !cohesionless;
        var (intercept, slope) = isFree ? StraightFit.Free(s, t, "s′") : (0, StraightFit.ThroughOrigin(s, t));
        if (slope is < 0 or > 1 - 1e-12)
        {
            throw new CalculationException($"The line of t against s′ has a slope of {slope}, but sin φ′ must be at least 0 and less than 1.");
        }

        var phi = m.Step("φ′", Asin(circles.Count == 1 ? circles[0].T / circles[0].S : m.Step("b", slope, "Least-squares slope of t against s′")),
            "Angle of shearing resistance");
        var stress = circles[0].T;
        var c = isFree
            ? m.Step("c′", m.Step("a", stress.WithSi(intercept), "Its intercept") / Cos(phi), "Effective cohesion")
            : m.Step("c′", stress.WithSi(0), "Taken as zero");
        StraightFit.WarnOfEnvelope(c, phi);
        return new TriaxialEnvelope(m, circles, c, phi, "′");
    }

    /// <summary>The undrained strength, as the mean radius of the circles of unconsolidated tests.</summary>
    /// <param name="sigma1">The total axial stress of each test at failure.</param>
    /// <param name="sigma3">The cell pressure of each; zero for an unconfined test.</param>
    public static TriaxialEnvelope Unconsolidated(IEnumerable<Quantity> sigma1, IEnumerable<Quantity> sigma3)
    {
        using var m = Method.Begin(Total);
        var circles = Circles(m, sigma1, sigma3, null, "");
        var radii = circles.ConvertAll(circle => circle.T);
        var cu = m.Step("c_u", radii.Count == 1 ? radii[0] : Sum(Named(m, "t", radii)) / radii.Count, "Undrained shear strength");
        if (radii.Exists(radius => Math.Abs(radius.Si / cu.Si - 1) > 0.2))
        {
            Method.Warn($"The strengths run from {radii.Min()} to {radii.Max()}, so their mean may mislead.", "The specimens may differ, or not be saturated.");
        }

        return new TriaxialEnvelope(m, circles, cu, m.Step("φ_u", 0.deg), "");
    }

    /// <summary>The strength and the moduli of one undrained test.</summary>
    /// <param name="q">The deviator stress σ1 − σ3 at each reading.</param>
    /// <param name="strain">The axial strain at each, as <c>0.5.percent</c>. The reading at zero may be left out.</param>
    public static UndrainedTriaxial Undrained(IEnumerable<Quantity> q, IEnumerable<Quantity> strain)
    {
        using var m = Method.Begin(Total);
        var (stresses, strains) = (Of(q, Valid.Stress, 2).ConvertAll(Bare),
            Of(strain, Limits.Of("%").AtLeast(0).Below(100), 2).ConvertAll(value => Bare(value).In("%")));
        RequireAsMany(stresses, nameof(q), strains, nameof(strain));
        for (var i = 1; i < strains.Count; i++)
        {
            if (strains[i] <= strains[i - 1]) throw new CalculationException($"strain has {strains[i]} after {strains[i - 1]}, but it must rise.");
        }

        if (strains[0] > 0)
        {
            stresses.Insert(0, stresses[^1].WithSi(0));
            strains.Insert(0, 0.percent);
        }

        if (stresses[0] > 0) throw new CalculationException($"q = {stresses[0]} at no strain, but it must start from zero.");
        if (stresses[1] == 0)
        {
            throw new CalculationException($"q is still zero at a strain of {strains[1]}.", "Measure the strain from where the specimen takes load.");
        }

        if (strains[^1] > 40.percent)
        {
            Method.Warn($"strain reaches {strains[^1]}, which is far beyond the end of a usual test.", "A percentage is written as 35.percent.");
        }

        return new UndrainedTriaxial(m, stresses, strains);
    }

    private static List<(Quantity S, Quantity T)> Circles(Method m, IEnumerable<Quantity> sigma1, IEnumerable<Quantity> sigma3,
        IEnumerable<Quantity>? u, string prime)
    {
        var (major, minor, pore) = (Of(sigma1, Valid.Stress), Of(sigma3, Valid.Stress), u is null ? null : Of(u, Limits.Of("kPa")));
        RequireAsMany(major, nameof(sigma1), minor, nameof(sigma3));
        if (pore is not null) RequireAsMany(major, nameof(sigma1), pore, nameof(u));
        for (var i = 0; i < major.Count; i++)
        {
            Ordered.Below(minor[i], major[i], $"sigma3[{i}]", $"sigma1[{i}]");
            if (pore is not null) Ordered.AtLeast(minor[i], pore[i], $"sigma3[{i}]", $"u[{i}]");
        }

        if (major.Count == 1)
        {
            var (axial, cell) = (m.Given("σ_1", major[0], Valid.Stress), m.Given("σ_3", minor[0], Valid.Stress));
            var centre = pore is null ? (axial + cell) / 2 : (axial + cell) / 2 - m.Given("u", pore[0], Limits.Of("kPa"));
            return [(m.Step("s" + prime, centre, "Centre of the circle"), m.Step("t", (axial - cell) / 2, "Radius of the circle"))];
        }

        var circles = major.Select(
            (axial, i) => (S: axial.WithSi((axial.Si + minor[i].Si) / 2 - (pore?[i].Si ?? 0)), T: axial.WithSi((axial.Si - minor[i].Si) / 2))).ToList();
        if (!m.IsRecording) return circles;
        m.Show(
            pore is null
                ? circles.Select((circle, i) => new { sigma_1 = major[i], sigma_3 = minor[i], s = circle.S, t = circle.T }).ToList()
                : circles.Select((circle, i) => new { sigma_1 = major[i], sigma_3 = minor[i], u = pore[i], s_eff = circle.S, t = circle.T }).ToList(),
            "The circles at failure, with centre s and radius t");
        return circles;
    }
}
