using System.Numerics;
using GeoSheets.Tracing;
using MathNet.Numerics.Integration;

namespace GeoSheets.Geotechnics;

/// <summary>Steady flow under one thin impermeable wall that stops short of the base of a permeable layer.</summary>
public sealed record WallSeepage
{
    private static readonly Source Fragments = new(
        "Flow under a wall, by Pavlovsky's fragments", ["Harr, M. E. (1962). Groundwater and Seepage. McGraw-Hill. Source not checked."],
        [
            "The layer is uniform and isotropic, and is under water on both sides of the wall.",
            "The vertical below the toe is an equipotential, which is exact when the ground is level.",
            "The low side is wide. In a narrow cofferdam, and at a corner, the gradients are higher.",
        ],
        "d < T.");

    private readonly Quantity head, embedment, thickness, step;

    /// <summary>Solves the flow.</summary>
    /// <param name="H">The difference between the water levels.</param>
    /// <param name="d">The embedment below the ground on the low side.</param>
    /// <param name="T">The thickness of the layer below that ground.</param>
    /// <param name="k">The permeability.</param>
    /// <param name="step">How much higher the saturated layer reaches on the high side; 0 if left out. It is H for an excavation that is pumped down to its floor.</param>
    public WallSeepage(Quantity H, Quantity d, Quantity T, Quantity k, Quantity step = default)
    {
        using var m = Method.Begin(Fragments);
        (H, d, T) = (m.Given("H", H, Valid.Length), m.Given("d", d, Valid.Length), m.Given("T", T, Valid.Length));
        (k, step) = (m.Given("k", k, Valid.Permeability), m.Given("Δz", step, Valid.Depth));
        Ordered.Below(d, T);
        (head, embedment, thickness, this.step) = (H, d, T, step);

        var (high, low) = (m.Step("θ_1", 90.deg * (d + step) / (T + step)), m.Step("θ_2", 90.deg * d / T));
        var K = m.Step("K_2", Elliptic(low.Si), "The complete elliptic integral K(sin θ2)");
        var inflow = m.Step("Φ_1", Elliptic(high.Si) / Elliptic(Math.PI / 2 - high.Si), "Form factor of the high side: K(sin θ1)/K(cos θ1)");
        var outflow = m.Step("Φ_2", K.Si / Elliptic(Math.PI / 2 - low.Si), "Form factor of the low side: K(sin θ2)/K(cos θ2)");
        FlowPerLength = m.Step("q", k * H / (inflow + outflow), "Flow per length");
        ToeHead = m.Step("h_t", H * outflow / (inflow + outflow), "Excess head at the toe");
        MeanGradient = m.Step("i_m", ToeHead / d, "Mean gradient from the toe to the ground");
        ExitGradient = m.Step("i_e", NamedNumbers.Pi * ToeHead / (2 * K * T * Sin(low)), "Gradient at the ground, beside the wall");
        PrismHead = m.Step("h_a", m.Step("C", PrismShare(low.Si, K.Si), "Mean over a width d/2 at the toe's level, by integration of the potential") * ToeHead,
            "Mean excess head under Terzaghi's prism");
    }

    /// <summary>The flow per length of wall.</summary>
    public Quantity FlowPerLength { get; }

    /// <summary>The head at the toe, above the water level on the low side.</summary>
    public Quantity ToeHead { get; }

    /// <summary>The mean gradient along the wall on the low side.</summary>
    public Quantity MeanGradient { get; }

    /// <summary>The gradient where the water comes out beside the wall.</summary>
    public Quantity ExitGradient { get; }

    /// <summary>The mean excess head under Terzaghi's prism, which is d deep and d/2 wide.</summary>
    public Quantity PrismHead { get; }

    /// <summary>The section, with Terzaghi's prism. The line below the toe parts the two fragments. Depths are below the ground on the low side.</summary>
    public Drawing Draw()
    {
        using var quiet = Method.Quiet();
        var (zero, side, lowWater) = (head.WithSi(0), 1.2 * (thickness + step), Min(head - step, head.WithSi(0)));
        return new Drawing()
            .Layer(-step, thickness, -side, zero, Hatch.Sand).Layer(zero, thickness, zero, side, Hatch.Sand)
            .Layer(thickness, 1.1 * thickness, -side, side, Hatch.Clay)
            .Water(lowWater - head, -side, zero).Water(lowWater, zero, side).Wall(lowWater - 1.1 * head, embedment)
            .Line([(zero, embedment), (embedment / 2, embedment), (embedment / 2, zero)], dashed: true)
            .Dimension(side / 4, lowWater - head, side / 4, lowWater, "H").Dimension(side / 2, zero, side / 2, embedment, "d")
            .Dimension(0.85 * side, zero, 0.85 * side, thickness, "T");
    }

    /// <summary>K(sin θ), from the arithmetic-geometric mean. MathNet has no elliptic integrals.</summary>
    private static double Elliptic(double theta)
    {
        var (a, b) = (1.0, Math.Cos(theta));
        for (var i = 0; i < 20; i++) (a, b) = ((a + b) / 2, Math.Sqrt(a * b));
        return Math.PI / (2 * a);
    }

    /// <summary>
    /// With lengths in units of 2T/π, the head over that at the toe changes along the toe's level at the rate Im(1/√(sinh x sinh(x + 2iθ)))/K.
    /// Putting x = u² removes the singularity at the toe.
    /// </summary>
    private static double PrismShare(double theta, double K)
    {
        var width = theta / 2;
        double Weighted(double u) => 2 * u * (1 - u * u / width) * (1 / Complex.Sqrt(Math.Sinh(u * u) * Complex.Sinh(new Complex(u * u, 2 * theta)))).Imaginary;
        return 1 + GaussLegendreRule.Integrate(Weighted, 0, Math.Sqrt(width), 128) / K;
    }
}
