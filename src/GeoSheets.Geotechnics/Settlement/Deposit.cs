namespace GeoSheets.Geotechnics;

/// <summary>The part of a ground that consolidates, with the constants that its soils give.</summary>
internal sealed class Deposit
{
    /// <summary>A modulus that grows is followed in parts, over each of which it changes by no more than this factor.</summary>
    private const double StepInModulus = 1.05;

    private const int MaxParts = 40;

    private readonly Method m;
    private readonly Ground ground;
    private readonly List<(int Index, double Top, double Foot)> spans;

    public Deposit(Method m, Ground ground, Quantity from, Quantity? to)
    {
        (this.m, this.ground) = (m, ground);
        var top = Valid.Depth.Require(from).Si == 0 ? ground.Depth.WithSi(0) : m.Given("z_1", from, Valid.Depth);
        var foot = m.Given("z_2", to ?? ground.Depth, Valid.Length, nameof(to));
        if (foot > ground.Depth) throw ground.EndsAbove(foot, nameof(to));
        if (top >= foot) throw new CalculationException($"The range from {top} to {foot} is empty.", "Give the lower end first.");

        Thickness = top.Si == 0 ? foot : foot - top;
        spans =
        [
            .. from i in Enumerable.Range(0, ground.Layers.Length)
               let span = (Index: i, Top: Math.Max(top.Si, ground.TopOf(i)), Foot: Math.Min(foot.Si, ground.FootOf(i)))
               where span.Foot - span.Top > 1e-12 * Thickness.Si
               select span,
        ];
    }

    public Quantity Thickness { get; }

    /// <summary>The coefficient of a deposit that has only one.</summary>
    public Quantity OnlyCoefficient()
    {
        var index = spans[0].Index;
        if (spans.Count > 1 || ground.Layers[index].Soil.EGradient.Si != 0)
        {
            throw new CalculationException("The range holds several layers, or a stiffness that changes with depth.",
                "Use Consolidation.Layered, or narrow the range with from: and to:.");
        }

        return ground.Layers[index].Soil.Cv is { } cv
            ? m.Read("c_v", cv, ground.Describe(index))
            : m.Step("c_v", Layers()[0].cv, ground.Describe(index));
    }

    public List<ConsolidatingLayer> Layers() => [.. spans.SelectMany(span => PartsOf(span.Index, span.Top, span.Foot))];

    private IEnumerable<ConsolidatingLayer> PartsOf(int index, double top, double foot)
    {
        var (soil, law) = (ground.Layers[index].Soil, LayerCompression.OfSoil(m, ground, index));
        if (soil is { Cv: null, Permeability: null }) throw ground.Lacks(index, "cv");
        if (law is not { Growth: not 0 })
        {
            yield return Part(index, foot - top, law?.Law.LoadingModulus ?? ModulusFromFlow(index));
            yield break;
        }

        Quantity ModulusAt(double z) => law.At(z - ground.TopOf(index)).OnlyModulus!.Value;
        var (upper, lower) = (ModulusAt(top), ModulusAt(foot));
        var logRatio = Math.Log(lower.Si / upper.Si);
        var count = (int)Math.Clamp(Math.Ceiling(Math.Abs(logRatio) / Math.Log(StepInModulus)), 1, MaxParts);
        if (count == 1)
        {
            yield return Part(index, foot - top, ModulusAt((top + foot) / 2));
            yield break;
        }

        for (var i = 0; i < count; i++)
        {
            // The logarithmic mean gives the part the settlement that it has with the modulus that grows.
            var rise = upper.Si * (Math.Exp(logRatio * (i + 1) / count) - Math.Exp(logRatio * i / count));
            yield return Part(index, (foot - top) * rise / (lower.Si - upper.Si), upper.WithSi(rise * count / logRatio));
        }
    }

    private ConsolidatingLayer Part(int index, double thickness, Quantity Eed)
    {
        var soil = ground.Layers[index].Soil;
        using var quiet = spans.Count > 1 || soil.EGradient.Si != 0 ? Method.Quiet() : default;
        var cv = soil.Cv ?? Consolidation.Coefficient(soil.Permeability!.Value, Eed, ground.GammaWater);
        if (soil is { Cv: not null, Permeability: { } k } && k.Si * Eed.Si / ground.GammaWater.Si / cv.Si is < 0.5 or > 2)
        {
            Method.Warn($"{ground.Describe(index)}: its cv is used, but k and the modulus give over twice that, or under half.",
                "Check the three, or leave one out.");
        }

        return new ConsolidatingLayer(Thickness.WithSi(thickness), cv, Eed);
    }

    /// <summary>Compression indices give no one modulus, but cv and k together do.</summary>
    private Quantity ModulusFromFlow(int index)
    {
        if (ground.Layers[index].Soil is { Cv: { } cv, Permeability: { } k })
        {
            return (ground.GammaWater * Thickness).WithSi(cv.Si * ground.GammaWater.Si / k.Si);
        }

        throw new CalculationException($"{ground.Describe(index)}: the soil needs two of cv, k and a modulus.",
            "A modulus is Compressibility.Modulus, or E with nu. Leave out a layer that drains freely with from: and to:.");
    }
}
