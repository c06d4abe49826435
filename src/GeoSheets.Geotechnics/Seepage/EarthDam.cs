namespace GeoSheets.Geotechnics;

/// <summary>A homogeneous embankment on a level impermeable base, with no water downstream. x runs downstream from the upstream toe.</summary>
public sealed record EarthDam
{
    private static readonly string[] Works =
    [
        "Casagrande, A. (1937). Seepage through dams. Journal of the New England Water Works Association 51. Checked as others quote it."
    ];
    private static readonly Phrase[] Basis =
    [
        "The dam is homogeneous, its base is impermeable, the flow is steady and there is no water downstream.",
        "The parabola starts on the reservoir, upstream of the face by 0.3 of the wetted face's horizontal length. Near that face the true line lies above it.",
    ];

    private static readonly Source KozenyParabola = new("Seepage through a dam to a horizontal drain, after Kozeny",
        Works, Basis, "The drain keeps the saturation line inside the dam.");
    private static readonly Source SchaffernakLine = new("Seepage through a dam, after Schaffernak", Works, Basis, "α ≤ 30°.");
    private static readonly Source CasagrandeLine = new(
        "Seepage through a dam, after L. Casagrande", Works,
        [.. Basis, "The chord stands for the length of the saturation line. That form, and its limit of 60°: source not checked."], "α ≤ 60°.");
    private static readonly Source CasagrandeChart = new(
        "Seepage through a dam with a steep face, after A. Casagrande", Works,
        [.. Basis, "The parabola has its focus at the downstream toe. The correction of its outcrop is interpolated between the chart's 0.32 at 60° and 0.26 at 90°."], "60° < α < 90°.");

    private static readonly Limits Batter = Limits.Of("").AtLeast(0);

    /// <summary>A dam and its reservoir.</summary>
    /// <param name="height">The height of the crest above the base.</param>
    /// <param name="crestWidth">The width of the crest.</param>
    /// <param name="upstream">The run of the upstream face per unit of rise: 3 for a slope of 1 in 3.</param>
    /// <param name="downstream">The same for the downstream face.</param>
    /// <param name="H">The depth of the reservoir.</param>
    /// <param name="k">The horizontal permeability.</param>
    /// <param name="k_v">The vertical permeability; k if left out.</param>
    public EarthDam(Quantity height, Quantity crestWidth, Quantity upstream, Quantity downstream, Quantity H, Quantity k, Quantity? k_v = null)
    {
        (Height, CrestWidth, UpstreamSlope,
            DownstreamSlope) = (Valid.Length.Require(height), Valid.Depth.Require(crestWidth), Batter.Require(upstream), Valid.Positive.Require(downstream));
        (WaterDepth, Permeability) = (Valid.Length.Require(H), Valid.Permeability.Require(k));
        VerticalPermeability = Valid.Permeability.Require(k_v ?? k, nameof(k_v));
        Ordered.Below(H, height);
    }

    /// <summary>The height of the crest above the base.</summary>
    public Quantity Height { get; }

    /// <summary>The width of the crest.</summary>
    public Quantity CrestWidth { get; }

    /// <summary>The run of the upstream face per unit of rise.</summary>
    public Quantity UpstreamSlope { get; }

    /// <summary>The run of the downstream face per unit of rise.</summary>
    public Quantity DownstreamSlope { get; }

    /// <summary>The depth of the reservoir.</summary>
    public Quantity WaterDepth { get; }

    /// <summary>The horizontal permeability.</summary>
    public Quantity Permeability { get; }

    /// <summary>The vertical permeability.</summary>
    public Quantity VerticalPermeability { get; }

    /// <summary>The seepage to a horizontal drain under the downstream toe.</summary>
    /// <param name="drainLength">How far the drain reaches into the dam from that toe.</param>
    public DamSeepage Kozeny(Quantity drainLength)
    {
        using var m = Method.Begin(KozenyParabola);
        var s = Section(m);
        drainLength = m.Given("l", drainLength, Valid.Length);
        Ordered.Below(drainLength, s.B - UpstreamSlope * s.H, limitName: "B − n_u H");
        var d = m.Step("d", s.Shrunk(s.B - drainLength - s.Start), "From the start of the parabola to the drain");
        var y0 = m.Step("y_0", Sqrt(Pow(d, 2) + Pow(s.H, 2)) - d, "Height of the line where the drain begins");

        // With a shorter drain the parabola cuts the downstream face.
        var least = s.Stretched(y0 * (1 + Pow(s.Shrunk(s.N), 2)) / 2);
        if (drainLength < least)
        {
            throw new CalculationException($"drainLength = {drainLength}, but below about {least} the saturation line comes out on the downstream face.",
                "Lengthen the drain, or calculate the dam without it.");
        }

        var exit = m.Step("x_e", s.B - drainLength + s.Stretched(y0 / 2), "Where the saturation line ends");
        return new DamSeepage(this, m.Step("q", s.K * y0, "Flow per length"), s.Start, exit, Height.WithSi(0), drainLength.Si);
    }

    /// <summary>The seepage through a dam with no drain and a gentle downstream face, taking the gradient as dy/dx.</summary>
    public DamSeepage Schaffernak()
    {
        using var m = Method.Begin(SchaffernakLine);
        var s = Section(m);
        var (d, alpha) = Face(m, s);
        if (alpha > 30.deg)
        {
            throw s.Scale is null
                ? new CalculationException($"The downstream face has α = {alpha}, but it must be at most 30°.", "Casagrande takes a steeper face.")
                : new CalculationException(
                    $"With k_v = {VerticalPermeability}, the downstream face of the isotropic section has α = {alpha}, but it must be at most 30°.",
                    "Casagrande takes a steeper face.");
        }

        var a = m.Step("a", d / Cos(alpha) - Sqrt(Pow(d / Cos(alpha), 2) - Pow(s.H / Sin(alpha), 2)), "Wetted length of the downstream face");
        return OnFace(m, s, a * Sin(alpha), s.K * a * Sin(alpha) * Tan(alpha));
    }

    /// <summary>
    /// The seepage through a dam with no drain: with the gradient along the line for a downstream face of up to 60°, and by the corrected
    /// parabola for a steeper one.
    /// </summary>
    public DamSeepage Casagrande()
    {
        var isSteep = DownstreamSlope.Si * Math.Sqrt(3 * VerticalPermeability.Si / Permeability.Si) < 1;
        using var m = Method.Begin(isSteep ? CasagrandeChart : CasagrandeLine);
        var s = Section(m);
        var (d, alpha) = Face(m, s);
        if (isSteep)
        {
            var y0 = m.Step("y_0", Sqrt(Pow(d, 2) + Pow(s.H, 2)) - d, "Height of the parabola above the downstream toe");
            var c = m.Step("c", 0.32 - 0.06 * (alpha - 60.deg) / 30.deg, "Share of the parabola's outcrop that stays dry");
            return OnFace(m, s, m.Step("a", (1 - c) * y0 / (1 - Cos(alpha)), "Wetted length of the downstream face") * Sin(alpha), s.K * y0);
        }

        var a = m.Step("a", Sqrt(Pow(d, 2) + Pow(s.H, 2)) - Sqrt(Pow(d, 2) - Pow(s.H * Cot(alpha), 2)), "Wetted length of the downstream face");
        return OnFace(m, s, a * Sin(alpha), s.K * a * Pow(Sin(alpha), 2));
    }

    private static (Quantity D, Quantity Alpha) Face(Method m, Transformed s) => (
        m.Step("d", s.Shrunk(s.B - s.Start), "From the start of the parabola to the downstream toe"),
        m.Step("α", Atan(1 / s.Shrunk(s.N)), "Inclination of the downstream face"));

    private DamSeepage OnFace(Method m, Transformed s, Quantity height, Quantity flow)
    {
        height = m.Step("y_e", height, "Height at which the water comes out");
        var exit = m.Step("x_e", s.B - s.N * height, "Where the saturation line ends");
        Method.NotChecked("Erosion and sloughing of the downstream face where the water comes out.");
        return new DamSeepage(this, m.Step("q", flow, "Flow per length"), s.Start, exit, height, 0);
    }

    private Transformed Section(Method m)
    {
        var (height, crest) = (m.Given("H_d", Height, Valid.Length), m.Given("b", CrestWidth, Valid.Depth));
        var (up, down) = (m.Given("n_u", UpstreamSlope, Batter), m.Given("n_d", DownstreamSlope, Batter));
        var (H, k) = (m.Given("H", WaterDepth, Valid.Length), m.Given("k", Permeability, Valid.Permeability));
        Quantity? scale = null;
        if (VerticalPermeability != k)
        {
            scale = m.Step("λ", Sqrt(m.Given("k_v", VerticalPermeability, Valid.Permeability) / k),
                "Horizontal scale of the isotropic section, to which d, α and a belong");
            k = m.Step("k_e", scale.Value * k);
        }

        return new(H, k, down, m.Step("B", crest + (up + down) * height, "Width of the base"), m.Step("x_0", 0.7 * up * H, "Start of the parabola"), scale);
    }

    /// <summary>The section's values, and the scale that makes an anisotropic dam isotropic.</summary>
    private readonly record struct Transformed(Quantity H, Quantity K, Quantity N, Quantity B, Quantity Start, Quantity? Scale)
    {
        public Quantity Shrunk(Quantity x) => Scale is { } scale ? scale * x : x;

        public Quantity Stretched(Quantity x) => Scale is { } scale ? x / scale : x;
    }
}
