namespace GeoSheets.Geotechnics;

/// <summary>Bounds on the height to which a vertical cut in clay stands without support. The true height lies between them.</summary>
public sealed record VerticalCut
{
    private static readonly Source Bounds = new(
        "Unsupported vertical cut in clay",
        ["Chen, W. F. (1975). Limit Analysis and Soil Plasticity. Elsevier, Amsterdam."],
        ["The clay is uniform and undrained, and no water stands in its cracks.", "Design on the lower bound: the upper one needs a clay that takes tension."],
        "q < 2·cu; short term only.");

    private VerticalCut(Quantity lower, Quantity upper) => (LowerBound, UpperBound) = (lower, upper);

    /// <summary>The height that certainly stands, from a field of stress. It is a design value if the strength was.</summary>
    public Quantity LowerBound { get; }

    /// <summary>The height that certainly falls, from a plane wedge.</summary>
    public Quantity UpperBound { get; }

    /// <summary>The bounds for a cut in undrained clay.</summary>
    /// <param name="cu">Undrained strength, with any factor of safety already applied.</param>
    /// <param name="gamma">Total unit weight.</param>
    /// <param name="q">A uniform surcharge behind the cut.</param>
    public static VerticalCut Undrained(Quantity cu, Quantity gamma, Quantity q = default)
    {
        using var m = Method.Begin(Bounds);
        (cu, gamma) = (m.Given("c_u", cu, Valid.Strength), m.Given("γ", gamma, Valid.UnitWeight));
        var isLoaded = Valid.Stress.Require(q) > 0;
        if (isLoaded) q = m.Given("q", q, Valid.Stress);
        if (q >= 2 * cu) throw new CalculationException($"q = {q}, but it must be less than 2·cu = {2 * cu}: no vertical cut can stand.");
        Method.NotChecked("The cut in the long term, with water in its cracks, or along fissures.");
        return new VerticalCut(
            m.Step("h_l", (isLoaded ? 2 * cu - q : 2 * cu) / gamma, "Lower bound on the height"),
            m.Step("h_u", (isLoaded ? 4 * cu - 2 * q : 4 * cu) / gamma, "Upper bound on the height"));
    }

    /// <summary>A section of the cut at its upper bound, with the wedge that slides and the lower bound beside it.</summary>
    public Drawing Draw()
    {
        var (zero, h) = (UpperBound.WithSi(0), UpperBound);
        return new Drawing()
            .Area([(zero, zero), (1.4 * h, zero), (1.4 * h, 1.2 * h), (-0.6 * h, 1.2 * h), (-0.6 * h, h), (zero, h)], Hatch.Clay)
            .Line([(zero, h), (h, zero)], dashed: true)
            .Dimension(-0.1 * h, zero, -0.1 * h, LowerBound, "h_l")
            .Dimension(1.5 * h, zero, 1.5 * h, h, "h_u");
    }
}
