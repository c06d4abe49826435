namespace GeoSheets.Geotechnics;

public sealed partial record Ground
{
    private static readonly Source Growth = new(
        "Strength and stiffness at a depth",
        [],
        ["Within a layer they vary linearly from its top."],
        "Within the layers given.");

    /// <summary>The undrained strength at a depth; at a boundary, that of the layer below it.</summary>
    /// <param name="z">The depth.</param>
    public Quantity UndrainedStrengthAt(Quantity z) =>
        ParameterAt(z, "c_u", "cu", soil => (soil.UndrainedStrength, soil.CuGradient));

    /// <summary>Young's modulus at a depth; at a boundary, that of the layer below it.</summary>
    /// <param name="z">The depth.</param>
    /// <param name="undrained">Whether Eu is wanted, and not the drained modulus.</param>
    public Quantity StiffnessAt(Quantity z, bool undrained = false) => undrained
        ? ParameterAt(z, "E_u", "Eu", soil => (soil.Eu, soil.EuGradient))
        : ParameterAt(z, "E′", "E", soil => (soil.E, soil.EGradient));

    /// <summary>
    /// The undrained strength in pascals at a depth in metres, within an undrained layer or on its boundary.
    /// </summary>
    internal double CuAt(double z, int index)
    {
        var soil = Layers[index].Soil;
        return soil.UndrainedStrength!.Value.Si + soil.CuGradient.Si * (z - TopOf(index));
    }

    /// <summary>For a layer that is taken to drain freely, where the result would differ if it were a clay.</summary>
    internal void DoubtDrainage(int index) => Method.Warn(
        $"{Describe(index)}: its strength is that of a clay, but with neither cu nor k it is taken to drain freely.",
        "Give its permeability: new Layer(thickness, new StratumSoil(gamma, phi: …, k: …)).");

    /// <summary>The refusal of a layer whose soil lacks a parameter.</summary>
    internal CalculationException Lacks(int index, string parameter) =>
        new($"{Describe(index)}: the soil has no {parameter}.", $"Give it one: new StratumSoil(gamma, {parameter}: …).");

    private Quantity ParameterAt(Quantity z, string symbol, string parameter,
        Func<StratumSoil, (Quantity? Top, Quantity Gradient)> read)
    {
        using var m = Method.Begin(Growth);
        z = m.Given("z", Within(z), Valid.Depth);
        var index = IndexAt(z);
        var (given, gradient) = read(Layers[index].Soil);
        var (atTop, whose) = (given ?? throw Lacks(index, parameter), Describe(index));
        if (gradient.Si == 0) return m.Read(symbol, atTop, whose);

        atTop = m.Read(symbol + "_0", atTop, $"{whose}: at its top");
        gradient = m.Read("Δ" + symbol, gradient, $"{whose}: growth with depth");
        var depth = index == 0 ? z : z - m.Step("z_0", z.WithSi(TopOf(index)), $"{whose}: depth of its top");
        return m.Step(symbol, atTop + gradient * depth);
    }
}
