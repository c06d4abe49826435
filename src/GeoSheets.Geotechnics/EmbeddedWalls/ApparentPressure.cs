using System.Collections.Immutable;

namespace GeoSheets.Geotechnics;

/// <summary>One row of anchors of a wall designed by apparent pressure. Its forces are working loads, without partial factors.</summary>
/// <param name="Depth">Its depth below the top of the wall.</param>
/// <param name="HorizontalForce">Its horizontal force per unit length of wall.</param>
/// <param name="AnchorLoad">The force along one anchor; null if no spacing was given.</param>
public sealed record SupportLevel(Quantity Depth, Quantity HorizontalForce, Quantity? AnchorLoad);

/// <summary>A wall with several rows of anchors under an envelope of apparent pressure. Forces are working loads per unit length of wall.</summary>
public sealed record ApparentPressure
{
    private static readonly Source Envelope = new(
        "Apparent earth pressure in sand",
        ["Sabatini, P. J., Pass, D. G. and Bachus, R. C. (1999). Ground Anchors and Anchored Systems. Geotechnical Engineering Circular 4, FHWA-IF-99-015."],
        ["The wall is flexible and built from the top down. The envelope covers every stage, and is not a real distribution of pressure.",
            "Each row takes the pressure on its tributary height."],
        "Two rows or more; uniform cohesionless soil with no water above excavation level; characteristic strength.");

    private readonly Ground ground;
    private readonly Quantity height, dip;

    private ApparentPressure(Ground ground, Quantity height, Quantity dip) => (this.ground, this.height, this.dip) = (ground, height, dip);

    /// <summary>The greatest ordinate of the trapezoid of earth pressure.</summary>
    public Quantity EarthPressure { get; private init; }

    /// <summary>The uniform pressure from the surcharge.</summary>
    public Quantity SurchargePressure { get; private init; }

    /// <summary>The rows of anchors, from the top down.</summary>
    public ImmutableArray<SupportLevel> Levels { get; private init; }

    /// <summary>The force that the embedded part of the wall must take.</summary>
    public Quantity BaseReaction { get; private init; }

    /// <summary>The greatest bending moment, a magnitude.</summary>
    public Quantity MaxMoment { get; private init; }

    /// <summary>Always characteristic values.</summary>
    public ValueBasis Basis { get; } = ValueBasis.Characteristic;

    /// <summary>The anchor forces and the moments of a wall in sand.</summary>
    /// <param name="ground">The ground, with its surcharge. Down to H it must be one dry, cohesionless soil, which may have its own Ka.</param>
    /// <param name="H">The depth of the excavation.</param>
    /// <param name="anchorDepths">The depths of two or more rows below the top of the wall, from the top down.</param>
    /// <param name="spacing">The spacing of the anchors along the wall, for the load on one anchor.</param>
    /// <param name="inclination">Their angle below the horizontal, from 0 to 45°.</param>
    public static ApparentPressure Sand(Ground ground, Quantity H, IEnumerable<Quantity> anchorDepths, Quantity? spacing = null, Quantity inclination = default)
    {
        ground.RequireCharacteristic();
        using var m = Method.Begin(Envelope);
        H = m.Given("H", H, Valid.Length);
        var soil = DrySand.Down(ground, H, nameof(H));
        DrySand.WarnOfClayBelow(ground, H);
        var z = anchorDepths.ToArray();
        if (z.Length < 2)
        {
            throw new CalculationException($"anchorDepths has {z.Length} values, but the method needs at least 2.",
                "For one row use ApparentPressure.OneRowInSand.");
        }

        for (var i = 0; i < z.Length; i++)
        {
            z[i] = m.Given($"z_{i + 1}", z[i], Valid.Length, nameof(anchorDepths));
            if (z[i] >= H || (i > 0 && z[i] <= z[i - 1]))
            {
                throw new CalculationException($"anchorDepths holds {z[i]}, but each depth must be more than the one before and less than H = {H}.");
            }
        }

        var (n, h) = (z.Length, new Quantity[z.Length + 1]);
        for (var i = 0; i <= n; i++) h[i] = m.Step($"H_{i + 1}", i == 0 ? z[0] : (i == n ? H : z[i]) - z[i - 1]);
        var (gamma, q) = (m.Read("γ", soil.Gamma, ground.Describe(0)), m.Given("q", ground.Surcharge, Valid.Stress));
        var ka = DrySand.Ka(m, ground);
        var pe = m.Step("p_e", 0.65 * ka * gamma * Pow(H, 2) / (H - h[0] / 3 - h[n] / 3), "Greatest ordinate of the envelope");
        var ps = m.Step("p_s", ka * q, "Pressure from the surcharge");
        var s = spacing is { } centres ? m.Given("s", centres, Valid.Length, nameof(spacing)) : (Quantity?)null;
        inclination = m.Given("α", inclination, DrySand.AnchorDip);

        var levels = ImmutableArray.CreateBuilder<SupportLevel>(n);
        for (var i = 0; i < n; i++)
        {
            var earth = (i == 0 ? 2 * h[0] / 3 : h[i] / 2) + (i == n - 1 ? 23 * h[n] / 48 : h[i + 1] / 2);
            var force = m.Step($"T_{i + 1}", earth * pe + ((i == 0 ? h[0] : h[i] / 2) + h[i + 1] / 2) * ps, $"Horizontal force in row {i + 1}");
            levels.Add(new SupportLevel(z[i], force,
                s is { } apart ? m.Step($"N_{i + 1}", force * apart / Cos(inclination), $"Load on one anchor of row {i + 1}") : (Quantity?)null));
        }

        var reaction = m.Step("R", 3 * h[n] / 16 * pe + h[n] / 2 * ps, "Reaction below excavation level");
        var moments = new Quantity[n + 1];
        moments[0] = m.Step("M_1", WallUnits.PerRun(13 * Pow(h[0], 2) / 54 * pe + Pow(h[0], 2) / 2 * ps), "Moment at the top row");
        for (var i = 1; i <= n; i++) moments[i] = m.Step($"M_{i + 1}", WallUnits.PerRun(Pow(h[i], 2) * (pe + ps) / 10), $"Moment in the span below row {i}");
        Method.NotChecked("The embedment that takes the base reaction.");
        Method.NotChecked("The cantilever stage before the first anchor, vertical equilibrium and movements.");
        Method.NotChecked("Overall stability.", Topic.OverallStability);
        return new ApparentPressure(ground, H, inclination)
        {
            EarthPressure = pe,
            SurchargePressure = ps,
            Levels = levels.MoveToImmutable(),
            BaseReaction = reaction,
            MaxMoment = m.Step("M_max", Max(moments[0], moments[1], moments.AsSpan(2)), "Greatest bending moment"),
        };
    }

    /// <summary>The embedment, the anchor force and the moment of a wall in sand with one row of anchors.</summary>
    /// <param name="ground">
    /// The ground, with its surcharge. Down to the toe it must be one dry, cohesionless soil. Its own Ka and Kp replace Rankine's.
    /// </param>
    /// <param name="H">The depth of the excavation.</param>
    /// <param name="anchorDepth">The depth of the row below the top of the wall; less than half of H.</param>
    /// <param name="spacing">The spacing of the anchors along the wall, for the load on one anchor.</param>
    /// <param name="inclination">Their angle below the horizontal, from 0 to 45°.</param>
    /// <param name="requiredFactor">The factor of safety of the embedment, on moments about the anchor; 1.3 if left out.</param>
    public static OneRowWall OneRowInSand(Ground ground, Quantity H, Quantity anchorDepth, Quantity? spacing = null,
        Quantity inclination = default, Quantity? requiredFactor = null) =>
        OneRowWall.InSand(ground, H, anchorDepth, spacing, inclination, requiredFactor);

    /// <summary>A section with the envelope, surcharge included, and the forces of the supports.</summary>
    public Drawing Draw()
    {
        var (zero, width, bottom) = (height.WithSi(0), height * 0.9, Min(height * 1.2, ground.Depth));
        var peak = EarthPressure + SurchargePressure;
        var drawing = ground.DrawOn(PressureReport.DrawBehind(new Drawing(), ground, ground.Surcharge, "q", [], width, bottom),
            -width / 2, zero, height, bottom, named: false)
            .Wall(zero, bottom)
            .Pressure([(zero, SurchargePressure), (2 * Levels[0].Depth / 3, peak), (height - 2 * (height - Levels[^1].Depth) / 3, peak),
                (height, SurchargePressure)])
            .Force(zero, height, 0.deg, "R", BaseReaction)
            .Dimension(1.08 * width, zero, 1.08 * width, height, "H");
        foreach (var (i, level) in Levels.Index())
        {
            drawing = drawing.Line([(zero, level.Depth), (0.8 * width * Cos(dip), level.Depth + 0.8 * width * Sin(dip))])
                .Force(zero, level.Depth, 0.deg, $"T_{i + 1}", level.HorizontalForce);
        }

        return drawing;
    }
}
