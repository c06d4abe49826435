using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>The highest concentrations that a use of the water allows.</summary>
public sealed class WaterLimits : IShowable
{
    private static readonly Source Directive = new(
        "Limits for drinking water, Directive (EU) 2020/2184",
        ["Directive (EU) 2020/2184, annex I, parts B and C. Source not checked; the limits on Cl, NO3, NO2, NH4 and F were checked against a supplier's table of the Italian ones."], [], "The ions of an analysis.");

    private static readonly Source Comparison = new("Comparison with limit concentrations", [],
        ["A result below detection complies only if its detection limit does."], "The ions of an analysis.");

    private readonly SortedDictionary<Ion, Quantity> limits;
    private readonly bool isDirective;

    /// <summary>No limits yet: add them with <see cref="With"/>.</summary>
    public WaterLimits() => limits = [];

    private WaterLimits(SortedDictionary<Ion, Quantity> limits, bool isDirective) => (this.limits, this.isDirective) = (limits, isDirective);

    /// <summary>The European limits on Na, NH4, Fe, Mn, SO4, Cl, NO3, NO2 and F in drinking water, with the joint limit on nitrate and nitrite.</summary>
    public static WaterLimits DrinkingWater() => new(
        new()
        {
            [Ion.Na] = 200.mg_per_L,
            [Ion.NH4] = 0.5.mg_per_L,
            [Ion.Fe] = 0.2.mg_per_L,
            [Ion.Mn] = 0.05.mg_per_L,
            [Ion.SO4] = 250.mg_per_L,
            [Ion.Cl] = 250.mg_per_L,
            [Ion.NO3] = 50.mg_per_L,
            [Ion.NO2] = 0.5.mg_per_L,
            [Ion.F] = 1.5.mg_per_L,
        },
        isDirective: true);

    /// <summary>These limits with one added or replaced.</summary>
    /// <param name="ion">The ion.</param>
    /// <param name="limit">Its highest concentration.</param>
    public WaterLimits With(Ion ion, Quantity limit) =>
        new(new(limits) { [ion] = IonConcentration.MassOf(IonFacts.Of(ion), limit, nameof(limit)) }, isDirective);

    /// <summary>
    /// Makes a check of the report for each limit. An ion that was not analysed is listed as not checked. A result below detection is checked
    /// by its detection limit, so it fails if the test was too coarse to show compliance.
    /// </summary>
    /// <param name="water">The analysis.</param>
    /// <returns>Whether every check that could be made holds.</returns>
    public bool Verify(WaterAnalysis water)
    {
        using var m = Method.Begin(isDirective ? Directive : Comparison);
        if (!limits.Keys.Any(water.Has)) throw new CalculationException($"The analysis '{water.Name}' has none of the ions that have a limit.");
        var holds = true;
        foreach (var (ion, limit) in limits)
        {
            if (water.Result(ion) is not { } result) continue;
            holds &= Method.Check(Tidy(result.Value), Tidy(limit),
                result.IsBelow ? (Phrase)$"{water.Name}: detection limit of {ion}" : (Phrase)$"{water.Name}: {ion}");
        }

        if (limits.Keys.Where(ion => !water.Has(ion)).ToList() is [_, ..] absent)
        {
            Method.NotChecked($"{water.Name}: the limits on {string.Join(", ", absent)}, which were not analysed.");
        }

        if (!isDirective) return holds;

        if (limits.Except(DrinkingWater().limits).Select(limit => limit.Key).ToList() is [_, ..] own)
        {
            Method.Assume($"The limits on {string.Join(", ", own)} are the sheet's own, not those of the directive.");
        }

        Method.NotChecked("The limits for drinking water on microbes, trace metals, organic substances, pH and conductivity.");
        if (water.Result(Ion.NO3) is not { } nitrate || water.Result(Ion.NO2) is not { } nitrite) return holds;
        return Method.Check(m.Step("N", m.Step("c_NO3", nitrate.Value) / 50.mg_per_L + m.Step("c_NO2", nitrite.Value) / 3.mg_per_L),
            1, $"{water.Name}: nitrate and nitrite together") && holds;
    }

    Datum IShowable.ToDatum() =>
        new RecordDatum(nameof(WaterLimits), [.. limits.Select(limit => new NamedDatum(IonFacts.Of(limit.Key).Formula, NumberDatum.Of(limit.Value)))]);

    private static Quantity Tidy(Quantity c) => LabResult.Tidy(c.ValueIn("mg/L")).mg_per_L;
}
