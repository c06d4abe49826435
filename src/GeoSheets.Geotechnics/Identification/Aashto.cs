using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>The AASHTO classification of soils for road subgrades, with its group index.</summary>
public static class Aashto
{
    private static readonly Source Standard = new(
        "AASHTO soil classification",
        ["AASHTO M 145. Classification of soils and soil-aggregate mixtures for highway construction purposes."],
        [
            "The first group that fits is taken. Test results are not rounded, so 35.2 % of fines is more than 35 %.",
            "The terms of the group index have no caps. It is zero when negative, and for a non-plastic soil.",
            "The limits and ties follow published programs that apply the standard. Its own wording: source not checked.",
        ],
        "Inorganic soil, in the part that passes 75 mm.");

    /// <summary>The group of a soil with a known grading curve.</summary>
    /// <param name="grading">The curve.</param>
    /// <param name="limits">The limits of the part that passes 0.425 mm.</param>
    public static SoilGroup Classify(GradingCurve grading, AtterbergLimits limits)
    {
        var soil = grading.WithoutCobbles();
        Quantity? p10, p40;
        using (var m = Method.Begin(Grading.Analysis))
        {
            (p10, p40) = (soil.AtSieve(m, "P_10", 2.mm, "Passing the No. 10 sieve, of 2 mm"),
                soil.AtSieve(m, "P_40", 0.425.mm, "Passing the No. 40 sieve, of 0.425 mm"));
        }

        return Classify(soil.Fines, limits, p10, p40);
    }

    /// <summary>The group of a soil with known fractions.</summary>
    /// <param name="fines">The part that passes 0.075 mm, as <c>35.percent</c>.</param>
    /// <param name="limits">The limits of the part that passes 0.425 mm.</param>
    /// <param name="P10">The part that passes the No. 10 sieve, of 2 mm; needed if the soil may be A-1-a.</param>
    /// <param name="P40">The part that passes the No. 40 sieve, of 0.425 mm; needed if it may be .</param>
    public static SoilGroup Classify(Quantity fines, AtterbergLimits limits, Quantity? P10 = null, Quantity? P40 = null)
    {
        using var m = Method.Begin(Standard);
        fines = m.Given("F", fines, Fraction).In("%");
        if (P40 is { } medium)
        {
            P40 = m.Given("P_40", medium, Fraction, nameof(P40)).In("%");
            Ordered.AtLeast(P40.Value, fines, nameof(P40));
        }

        if (P10 is { } coarse)
        {
            P10 = m.Given("P_10", coarse, Fraction, nameof(P10)).In("%");
            Ordered.AtLeast(P10.Value, P40 ?? fines, nameof(P10), P40 is null ? nameof(fines) : nameof(P40));
        }

        var path = new RulePath();
        var isGranular = Percent(fines) <= 35
            ? path.Take(true, $"Fines of {fines} are at most 35 %", "Granular material")
            : path.Take(false, $"Fines of {fines} are above 35 %", "Silt-clay material");
        var symbol = (isGranular ? Clean(path, fines, limits, P10, P40) : null) ?? ByPlasticity(path, limits, isGranular);
        Phrase name = symbol switch
        {
            "A-1-a" or "A-1-b" => (Phrase)"stone fragments, gravel and sand",
            "A-3" => (Phrase)"fine sand",
            "A-4" or "A-5" => (Phrase)"silty soil",
            _ => isGranular ? (Phrase)"silty or clayey gravel and sand" : (Phrase)"clayey soil",
        };
        return path.End(m, symbol, name, GroupIndex(m, path, symbol, isGranular, fines, limits));
    }

    private static Phrase Group(string symbol) => $"Group {symbol}";

    /// <summary>A-1 or A-3, or null if the soil is neither.</summary>
    private static string? Clean(RulePath path, Quantity fines, AtterbergLimits limits, Quantity? p10, Quantity? p40)
    {
        var (f, index) = (Percent(fines), limits.PlasticityIndex);
        if (f > 25) return path.Take<string?>(null, $"Fines of {fines} are above 25 %", "Neither A-1 nor A-3");
        if (Percent(index) > 6) return path.Take<string?>(null, $"PI = {index} is above 6 %", "Neither A-1 nor A-3");

        var medium = p40 ?? throw Lacks("P40");
        if (Percent(medium) > 50)
        {
            return f <= 10 && !limits.IsPlastic
                ? path.Take("A-3", $"P40 = {medium} is above 50 %, and the fines are non-plastic and at most 10 %", Group("A-3"))
                : path.Take<string?>(null, $"P40 = {medium} is above 50 %, and the fines are plastic or above 10 %", "Neither A-1 nor A-3");
        }

        path.Take(0, $"P40 = {medium} is at most 50 %, the fines at most 25 % and PI = {index} at most 6 %", Group("A-1"));
        if (f > 15 || Percent(medium) > 30) return path.Take("A-1-b", "P40 is above 30 %, or the fines are above 15 %", Group("A-1-b"));
        var coarse = p10 ?? throw Lacks("P10");
        return Percent(coarse) <= 50
            ? path.Take("A-1-a", $"P10 = {coarse} is at most 50 %, P40 at most 30 % and the fines at most 15 %", Group("A-1-a"))
            : path.Take("A-1-b", $"P10 = {coarse} is above 50 %", Group("A-1-b"));

        CalculationException Lacks(string parameter) => new($"With fines = {fines} and PI = {index}, the group depends on {parameter}, which is not given.");
    }

    private static string ByPlasticity(RulePath path, AtterbergLimits limits, bool isGranular)
    {
        var index = limits.PlasticityIndex;
        var number = Percent(index) <= 10
            ? path.Take(4, $"PI = {index} is at most 10 %", "They behave as a silt")
            : path.Take(6, $"PI = {index} is above 10 %", "They behave as a clay");
        var isHigh = limits.KnownLiquidLimit is { } known && Percent(known) > 40;
        var symbol = (isGranular ? "A-2-" : "A-") + (char)('0' + number + (isHigh ? 1 : 0));
        if (limits.KnownLiquidLimit is not { } liquid) return path.Take(symbol, "They have no liquid limit", Group(symbol));

        path.Take(0, isHigh ? (Phrase)$"LL = {liquid} is above 40 %" : (Phrase)$"LL = {liquid} is at most 40 %", Group(symbol));
        return symbol != "A-7" ? symbol
            : Percent(limits.PlasticLimit) >= 30 ? path.Take("A-7-5", "PI is at most LL − 30 %", Group("A-7-5"))
            : path.Take("A-7-6", "PI is above LL − 30 %", Group("A-7-6"));
    }

    private static int GroupIndex(Method m, RulePath path, string symbol, bool isGranular, Quantity fines, AtterbergLimits limits)
    {
        if (!limits.IsPlastic || (isGranular && symbol is not ("A-2-6" or "A-2-7")))
        {
            return path.Take(0, "The soil is non-plastic, or granular with PI at most 10 %", $"Group index {0}");
        }

        var (f, index) = (m.Step("f", Plain(100 * fines), "The percentages as plain numbers"), m.Step("I_p", Plain(100 * limits.PlasticityIndex)));
        var value = isGranular
            ? m.Step("GI", 0.01 * (f - 15) * (index - 10), "Group index, which for A-2 has only the term in PI")
            : m.Step("GI", (f - 35) * (0.2 + 0.005 * (m.Step("w_L", Plain(100 * limits.LiquidLimit)) - 40)) + 0.01 * (f - 15) * (index - 10), "Group index");
        var whole = (int)Math.Max(0, Math.Round(Math.Round(value.Si, 9), MidpointRounding.AwayFromZero));
        return path.Take(whole, $"GI = {value}, taken to the nearest whole number that is not negative", $"Group index {whole}");
    }
}
