using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>
/// Drains that lower the pore pressure in a slope while rain keeps the water table where it was.
/// Their efficiency is the share of the mean pore pressure that they remove at their own depth.
/// </summary>
public static class SlopeDrains
{
    private const int Terms = 2000;

    private static readonly Phrase Wet = "The soil is uniform and isotropic, the drains are long and parallel, and recharge holds the water table at its first level. The flow is steady, which in clay takes months.";

    private static readonly Source Trenches = new(
        "Efficiency of trench drains in a slope",
        ["Hutchinson, J. N. (1977). Assessment of the effectiveness of corrective measures in relation to geological conditions and types of slope movement. Bulletin of the IAEG 16. Source not checked."],
        [Wet, "The trenches reach an impermeable base. The efficiency is the series solution of Laplace's equation, not a reading from a chart."],
        "S ≤ 100 D.");

    private static readonly Source Bored = new(
        "A row of sub-horizontal drains", ["Muskat, M. (1937). The Flow of Homogeneous Fluids through Porous Media. McGraw-Hill. Source not checked."],
        [Wet, "The drains are line sinks at atmospheric pressure, in deep soil."], "S ≥ 10 r; D ≥ 10 r.");

    /// <summary>The efficiency of trenches that run down the slope, on the plane of their bottoms.</summary>
    /// <param name="S">The clear distance between two trenches.</param>
    /// <param name="D">Their depth below the water table.</param>
    public static Quantity TrenchEfficiency(Quantity S, Quantity D)
    {
        using var m = Method.Begin(Trenches);
        (S, D) = (m.Given("S", S, Valid.Length), m.Given("D", D, Valid.Length));
        Ordered.AtMost(S, 100 * D, limitName: "100 D");
        var x = m.Step("x", NamedNumbers.Pi * D / S).Si;

        // Beyond the last term tanh is 1, and the rest of the series is its integral.
        var sum = Enumerable.Range(0, Terms).Select(i => Math.Tanh((2 * i + 1) * x) / Math.Pow(2 * i + 1, 3)).Sum() + 1 / (16.0 * Terms * Terms);
        var mean = m.Step("h_m", 8 * S * m.Step("F", sum, "The sum of tanh(n x)/n³ over odd n") / Pow(NamedNumbers.Pi, 3),
            "Mean pressure head between the drains");
        return m.Step("E", 1 - mean / D);
    }

    /// <summary>The efficiency of a row of bored drains, on their own plane.</summary>
    /// <param name="S">The spacing.</param>
    /// <param name="D">Their depth below the water table.</param>
    /// <param name="r">The radius of the bore.</param>
    public static Quantity BoredEfficiency(Quantity S, Quantity D, Quantity r)
    {
        using var m = Method.Begin(Bored);
        return Row(m, S, D, r).E;
    }

    /// <summary>The flow from one bored drain of a row.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="S">The spacing.</param>
    /// <param name="D">The mean depth of the drains below the water table.</param>
    /// <param name="r">The radius of the bore.</param>
    /// <param name="l">The slotted length below the water table.</param>
    public static Quantity BoredFlow(Quantity k, Quantity S, Quantity D, Quantity r, Quantity l)
    {
        using var m = Method.Begin(Bored);
        (k, l) = (m.Given("k", k, Valid.Permeability), m.Given("l", l, Valid.Length));
        (S, var E) = Row(m, S, D, r);
        return m.Step("Q", k * E * S * l);
    }

    private static (Quantity S, Quantity E) Row(Method m, Quantity S, Quantity D, Quantity r)
    {
        (S, D, r) = (m.Given("S", S, Valid.Length), m.Given("D", D, Valid.Length), m.Given("r", r, Valid.Length));
        Ordered.AtLeast(S, 10 * r, limitName: "10 r");
        Ordered.AtLeast(D, 10 * r, limitName: "10 r");
        var x = m.Step("x", 2 * NamedNumbers.Pi * D / S);
        return (S, m.Step("E", x / (x + Ln(S * (1 - Exp(-2 * x)) / (2 * NamedNumbers.Pi * r)))));
    }
}
