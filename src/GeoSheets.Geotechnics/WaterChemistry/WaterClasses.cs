namespace GeoSheets.Geotechnics;

/// <summary>The classes of a water by its hardness, its salinity and its effect on soil, pipes and concrete.</summary>
public static class WaterClasses
{
    internal const string Richards = "Richards, L. A., ed. (1954). Diagnosis and Improvement of Saline and Alkali Soils. USDA Handbook 60, chapter 5. Checked against two programs that implement it, not against the handbook.";

    private static readonly Source French = new("Classes of hardness in French degrees",
        ["The scale customary in Italy, as two suppliers of water treatment publish it. No standard fixes it, and others are in use."],
        [], "Any concentration.");
    private static readonly Source American = new(
        "Classes of hardness of the US Geological Survey", ["US Geological Survey. Hardness of water. Checked as others quote it."], [], "Any concentration.");
    private static readonly Source Saline = new("Classes of salinity",
        ["Freeze, R. A. and Cherry, J. A. (1979). Groundwater, table 3.2. Prentice-Hall. Source not checked."], [], "Any concentration.");
    private static readonly Source Irrigated = new("Classes of irrigation water of the US Salinity Laboratory", [Richards], [], "100 to 5000 µS/cm.");
    private static readonly Source Scale = new("Reading of the indices of scaling",
        ["The readings customary in water treatment. No standard fixes them, and authors differ by up to 0.5. Source not checked."], [], "Any index.");
    private static readonly Source Cement = new("Classes of the aggressiveness index",
        ["AWWA C400-77, asbestos-cement pipe. Source not checked."], [], "Any index.");

    private static readonly Source Attack = new(
        "Chemical attack on concrete by groundwater, EN 206", ["EN 206-1:2000, table 2. Checked against published copies of the table and its notes."],
        ["The water is natural, nearly still, and between 5 °C and 25 °C."], "SO4 up to 6000 mg/L, NH4 up to 100 mg/L, pH from 4.");

    private static readonly Limits Index = Limits.Of(""), Ratio = Limits.Of("").AtLeast(0), Charted = Limits.Of("uS/cm").AtLeast(100).AtMost(5000);
    private static readonly Limits Sulfate = Limits.Of("mg/L").AtLeast(0).AtMost(6000), Ammonium = Limits.Of("mg/L").AtLeast(0).AtMost(100),
        Acid = Limits.Of("").AtLeast(4).AtMost(14);

    /// <summary>The class of hardness on the scale of French degrees that is customary in Italy.</summary>
    /// <param name="hardness">The total hardness as calcium carbonate.</param>
    public static WaterClass HardnessFrench(Quantity hardness)
    {
        using var m = Method.Begin(French);
        var degrees = m.Step("H_f", m.Given("H", hardness, IonConcentration.ByMass) / 10.mg_per_L, "In French degrees");
        return new ClassScale("Hf", "", [4, 8, 12, 18, 30])
            .Classify(m, degrees, "very soft water", "soft water", "moderately hard water", "fairly hard water", "hard water", "very hard water");
    }

    /// <summary>The class of hardness of the US Geological Survey.</summary>
    /// <param name="hardness">The total hardness as calcium carbonate.</param>
    public static WaterClass HardnessUsgs(Quantity hardness)
    {
        using var m = Method.Begin(American);
        return new ClassScale("H", "mg/L", [60, 120, 180])
            .Classify(m, m.Given("H", hardness, IonConcentration.ByMass), "soft water", "moderately hard water", "hard water", "very hard water");
    }

    /// <summary>Fresh, brackish, saline or brine.</summary>
    /// <param name="TDS">The dissolved solids.</param>
    public static WaterClass Salinity(Quantity TDS)
    {
        using var m = Method.Begin(Saline);
        return new ClassScale("TDS", "mg/L", [1000, 10_000, 100_000])
            .Classify(m, m.Given("TDS", TDS, IonConcentration.ByMass), "fresh water", "brackish water", "saline water", "brine");
    }

    /// <summary>The hazards of salinity and of sodium to irrigated soil, from C1-S1 to C4-S4.</summary>
    /// <param name="EC">The conductivity at 25 °C.</param>
    /// <param name="SAR">The sodium adsorption ratio.</param>
    public static WaterClass Irrigation(Quantity EC, Quantity SAR)
    {
        using var m = Method.Begin(Irrigated);
        (EC, SAR) = (m.Given("EC", EC, Charted), m.Given("SAR", SAR, Ratio));
        var x = m.Step("x", Log10(EC / 1.uS_per_cm));
        double[] lines = [m.Step("SAR_1", 18.87 - 4.44 * x).Si, m.Step("SAR_2", 31.31 - 6.66 * x).Si, m.Step("SAR_3", 43.75 - 8.87 * x).Si];
        var (salt, sodium) = (new ClassScale("EC", "uS/cm", [250, 750, 2250]).Place(EC), new ClassScale("SAR", "", lines).Place(SAR));
        Phrase[] hazards = ["low hazard", "medium hazard", "high hazard", "very high hazard"];
        var symbol = $"C{salt.Band + 1}-S{sodium.Band + 1}";
        return WaterClass.Of(m, symbol, $"{symbol}", (salt.Finding, $"C{salt.Band + 1}: {hazards[salt.Band]} of salinity"),
            (sodium.Finding, $"S{sodium.Band + 1}: {hazards[sodium.Band]} of sodium"));
    }

    /// <summary>Whether a water dissolves or deposits calcite, by Langelier's index.</summary>
    /// <param name="LSI">Langelier's saturation index.</param>
    /// <param name="tolerance">How far from zero the water still counts as balanced; 0.3 if left out.</param>
    public static WaterClass Langelier(Quantity LSI, Quantity? tolerance = null)
    {
        using var m = Method.Begin(Scale);
        var band = Ratio.Require(tolerance ?? 0.3, nameof(tolerance)).Si;
        return new ClassScale("LSI", "", [-band, band], 0).Classify(m, m.Given("LSI", LSI, Index), "corrosive", "balanced", "scale-forming");
    }

    /// <summary>Whether a water forms scale or corrodes, by Ryznar's index. Between 6 and 7 it is balanced.</summary>
    /// <param name="RSI">Ryznar's stability index.</param>
    public static WaterClass Ryznar(Quantity RSI)
    {
        using var m = Method.Begin(Scale);
        return new ClassScale("RSI", "", [6, 7], 1).Classify(m, m.Given("RSI", RSI, Index), "scale-forming", "balanced", "corrosive");
    }

    /// <summary>How aggressive a water is to pipes of cement.</summary>
    /// <param name="AI">The aggressiveness index.</param>
    public static WaterClass Aggressiveness(Quantity AI)
    {
        using var m = Method.Begin(Cement);
        return new ClassScale("AI", "", [10, 12], 0, 1).Classify(m, m.Given("AI", AI, Index), "highly aggressive", "moderately aggressive", "not aggressive");
    }

    /// <summary>The exposure class of concrete in groundwater: "none", "XA1", "XA2" or "XA3". The report lists what was left out as not checked.</summary>
    /// <param name="SO4">Sulfate.</param>
    /// <param name="pH">The pH.</param>
    /// <param name="Mg">Magnesium.</param>
    /// <param name="NH4">Ammonium.</param>
    /// <param name="CO2">Aggressive carbon dioxide.</param>
    public static WaterClass ConcreteExposure(Quantity SO4, Quantity pH, Quantity? Mg = null, Quantity? NH4 = null, Quantity? CO2 = null)
    {
        using var m = Method.Begin(Attack);
        var (sulfate, acid) = (new ClassScale("SO4", "mg/L", [200, 600, 3000], 0).Place(m.Given("c_SO4", SO4, Sulfate)),
            new ClassScale("pH", "", [4.5, 5.5, 6.5], 0, 1).Place(m.Given("pH", pH, Acid)));
        List<(int Band, Phrase Finding)> found = [sulfate, (3 - acid.Band, acid.Finding)];
        List<string> absent = [];
        Add("Mg", Mg, IonConcentration.ByMass, [300, 1000, 3000]);
        Add("NH4", NH4, Ammonium, [15, 30, 60]);
        Add("CO2", CO2, IonConcentration.ByMass, [15, 40, 100]);

        // The class is the worst of all, so a characteristic that is left out can only have lowered it.
        if (absent.Count > 0)
        {
            Method.Warn($"The class may be higher, since it leaves out {string.Join(", ", absent)}.", "Give them.");
        }

        var (worst, rules) = (found.Max(item => item.Band), found.ConvertAll(item => (item.Finding, Name(item.Band))));
        if (worst > 0 && found.Count(item => item.Band == worst) > 1)
        {
            if (worst == 3)
            {
                throw new CalculationException("Two characteristics of the water reach XA3, which is beyond the classes of EN 206.",
                    "A special study is needed.");
            }

            rules.Add(($"Two or more characteristics give {Name(worst)}", Name(++worst)));
        }

        return WaterClass.Of(m, worst == 0 ? "none" : $"XA{worst}", Name(worst), rules);

        static Phrase Name(int band) => band == 0 ? "no chemical attack" : (Phrase)$"{"XA" + band}";

        void Add(string symbol, Quantity? value, Limits limits, double[] bounds)
        {
            if (value is { } c) found.Add(new ClassScale(symbol, "mg/L", bounds, 0).Place(m.Given("c_" + symbol, c, limits, symbol)));
            else absent.Add(symbol);
        }
    }
}
