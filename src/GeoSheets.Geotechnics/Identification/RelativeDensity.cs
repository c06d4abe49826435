namespace GeoSheets.Geotechnics;

/// <summary>Where a granular soil lies between its loosest and its densest packing.</summary>
public static class RelativeDensity
{
    private static readonly Source Definition = new(
        "Relative density",
        ["Martinis, P. (2004). Quaderno degli esercizi, Corso di Geotecnica, Università di Trieste, exercise 1.4."],
        ["The soil is granular, and its extreme packings come from tests on the same grading."],
        "0 < emin < emax.");

    /// <summary>The relative density, from void ratios.</summary>
    /// <param name="e">The void ratio of the soil.</param>
    /// <param name="eMin">That of its densest packing.</param>
    /// <param name="eMax">That of its loosest packing.</param>
    public static Quantity FromVoidRatios(Quantity e, Quantity eMin, Quantity eMax)
    {
        using var m = Method.Begin(Definition);
        (e, eMin, eMax) = (m.Given("e", e, Valid.Positive), m.Given("e_min", eMin, Valid.Positive), m.Given("e_max", eMax, Valid.Positive));
        Ordered.Below(eMin, eMax);
        return Judged(m, (eMax - e) / (eMax - eMin));
    }

    /// <summary>The relative density, from dry unit weights or from dry densities.</summary>
    /// <param name="gammaD">The dry unit weight of the soil.</param>
    /// <param name="gammaDMin">That of its loosest packing.</param>
    /// <param name="gammaDMax">That of its densest packing.</param>
    public static Quantity FromDryWeights(Quantity gammaD, Quantity gammaDMin, Quantity gammaDMax)
    {
        using var m = Method.Begin(Definition);
        var (stem, limits) = gammaD.Dimension == 1.kg_per_m3.Dimension ? ("ρ", Limits.Of("g/cm^3").Above(0)) : ("γ", Valid.UnitWeight);
        (gammaD, gammaDMin,
            gammaDMax) = (m.Given(stem + "_d", gammaD, limits), m.Given(stem + "_d_min", gammaDMin, limits), m.Given(stem + "_d_max", gammaDMax, limits));
        Ordered.Below(gammaDMin, gammaDMax);
        return Judged(m, gammaDMax / gammaD * ((gammaD - gammaDMin) / (gammaDMax - gammaDMin)));
    }

    /// <summary>The extreme packings, from the volumes that one dry sample fills when poured and when compacted.</summary>
    /// <param name="mass">The dry mass of the sample.</param>
    /// <param name="looseVolume">Its volume when poured.</param>
    /// <param name="denseVolume">Its volume when compacted.</param>
    /// <param name="Gs">The specific gravity of the grains.</param>
    /// <param name="rhoWater">The density of water; 1 g/cm³ if left out.</param>
    public static PackingLimits Packings(Quantity mass, Quantity looseVolume, Quantity denseVolume, Quantity Gs, Quantity? rhoWater = null)
    {
        using var m = Method.Begin(Definition);
        var volume = Limits.Of("cm^3").Above(0);
        (mass, Gs) = (m.Given("M_s", mass, Limits.Of("g").Above(0)), m.Given("G_s", Gs, Limits.Of("").Above(1)));
        (looseVolume, denseVolume) = (m.Given("V_max", looseVolume, volume), m.Given("V_min", denseVolume, volume));
        var water = m.Given("ρ_w", rhoWater ?? (mass.DisplayUnit.System == UnitSystem.Us ? 1.g_per_cm3.In("lb/ft^3") : 1.g_per_cm3),
            Limits.Of("g/cm^3").Above(0), nameof(rhoWater));
        Ordered.Below(denseVolume, looseVolume);
        var solids = denseVolume.WithSi(mass.Si / (Gs.Si * water.Si));
        if (denseVolume <= solids)
        {
            throw new CalculationException($"denseVolume = {denseVolume}, but it must be more than the {solids} that the grains alone fill.");
        }

        var unit = water.DisplayUnit.Text;
        var (least, most) = (m.Step("ρ_d_min", (mass / looseVolume).In(unit)), m.Step("ρ_d_max", (mass / denseVolume).In(unit)));
        return new PackingLimits(least, most, m.Step("e_min", Gs * water / most - 1), m.Step("e_max", Gs * water / least - 1));
    }

    private static Quantity Judged(Method m, Quantity ratio)
    {
        var density = m.Step("D_r", ratio.In("%"), "Relative density");
        if (LabReadings.Percent(density) is < 0 or > 100)
        {
            Method.Warn($"Dr = {density}: the soil lies outside the packings that the tests reached.", "Check the test results.");
        }

        return density;
    }
}

/// <summary>The loosest and the densest packing of a granular soil.</summary>
public sealed record PackingLimits
{
    internal PackingLimits(Quantity leastDensity, Quantity mostDensity, Quantity leastVoids, Quantity mostVoids) =>
        (MinDryDensity, MaxDryDensity, MinVoidRatio, MaxVoidRatio) = (leastDensity, mostDensity, leastVoids, mostVoids);

    /// <summary>The dry density when loosest.</summary>
    public Quantity MinDryDensity { get; }

    /// <summary>The dry density when densest.</summary>
    public Quantity MaxDryDensity { get; }

    /// <summary>The void ratio when densest.</summary>
    public Quantity MinVoidRatio { get; }

    /// <summary>The void ratio when loosest.</summary>
    public Quantity MaxVoidRatio { get; }
}
