namespace GeoSheets.Geotechnics;

/// <summary>How one layer compresses.</summary>
/// <param name="Law">Its compressibility, which holds at its top if the modulus grows.</param>
/// <param name="Growth">The share of that modulus by which it grows in each metre of depth.</param>
internal sealed record LayerCompression(Compressibility Law, double Growth = 0)
{
    /// <summary>The modulus, if one holds for the whole layer.</summary>
    public Quantity? UniformModulus => Growth == 0 ? Law.OnlyModulus : null;

    /// <summary>From a soil's own compressibility, or else from its E and nu. Null if it has neither.</summary>
    public static LayerCompression? OfSoil(Method m, Ground ground, int index)
    {
        var (soil, n, whose) = (ground.Layers[index].Soil, ground.NumberOf(index), ground.Describe(index));
        if (soil.Compressibility is { } own) return new(own);
        if (soil.E is not { } young) return null;

        var E = m.Read($"E′_{n}", young, whose);
        var nu = m.Read($"ν′_{n}", soil.Nu ?? throw ground.Lacks(index, "nu"), whose);
        if (soil.EGradient.Si != 0) m.Read($"ΔE′_{n}", soil.EGradient, $"{whose}: growth with depth");
        var Eed = m.Step($"E_ed_{n}", E * (1 - nu) / ((1 + nu) * (1 - 2 * nu)), $"{whose}: at its top");
        return new(Compressibility.Modulus(Eed), soil.EGradient.Si / young.Si);
    }

    /// <summary>From a list beside the ground.</summary>
    public static List<LayerCompression> Listed(Ground ground, IEnumerable<Compressibility> soils)
    {
        var laws = GivenLists.Read(soils, nameof(soils));
        GivenLists.RequireCount(laws.Count, nameof(soils), ground.Layers.Length, "ground.Layers");
        foreach (var (i, layer) in ground.Layers.Index())
        {
            if (layer.Soil.Compressibility is not { } own || own == laws[i]) continue;
            Method.Warn($"{ground.Describe(i)}: the list replaces the soil's own compressibility.", "Leave the list out.");
        }

        return laws.ConvertAll(law => new LayerCompression(law));
    }

    /// <summary>The compressibility at a depth in metres below the top of the layer.</summary>
    public Compressibility At(double depth)
    {
        if (Growth == 0) return Law;
        var top = Law.OnlyModulus!.Value;
        return Compressibility.Modulus(top.WithSi(top.Si * (1 + Growth * depth)));
    }
}
