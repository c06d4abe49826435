namespace GeoSheets.Geotechnics;

/// <summary>Rules for a filter that holds a soil back and lets its water pass. D is a grain size of the filter, and d one of the soil.</summary>
public static class GranularFilter
{
    private static readonly Source Terzaghi = new(
        "Filter rules, after Terzaghi", ["Terzaghi, K. and Peck, R. B. (1948). Soil Mechanics in Engineering Practice. Wiley. Source not checked."],
        ["The soil is a fairly uniform sand or gravel, and neither it nor the filter is gap-graded."], "d15 ≤ d85.");

    private static readonly Source Sherard = new(
        "Retention by a filter, after Sherard and Dunnigan",
        ["USDA NRCS (1994). Gradation design of sand and gravel filters. National Engineering Handbook, part 633, chapter 26. Source not checked."],
        ["The grading is that of the part of the soil finer than 4.75 mm. The soil is neither dispersive nor gap-graded."], "d85 ≤ 4.75 mm.");

    private static readonly Limits Grain = Limits.Of("mm").Above(0), Regraded = Grain.AtMost(4.75), Fines = Limits.Of("%").AtLeast(0).AtMost(100);

    /// <summary>Checks retention, D15 ≤ 4 d85, and drainage, D15 ≥ 4 d15.</summary>
    /// <param name="D15">The size that 15 % of the filter passes.</param>
    /// <param name="d15">The size that 15 % of the soil passes.</param>
    /// <param name="d85">The size that 85 % of the soil passes.</param>
    /// <returns>Whether both hold.</returns>
    public static bool CheckTerzaghi(Quantity D15, Quantity d15, Quantity d85)
    {
        using var m = Method.Begin(Terzaghi);
        (D15, d15, d85) = (m.Given("D_15", D15, Grain), m.Given("d_15", d15, Grain), m.Given("d_85", d85, Grain));
        Ordered.AtMost(d15, d85);
        return Method.Check(D15, m.Step("D_max", 4 * d85),
            "Filter: holds the soil back") & Method.Check(m.Step("D_min", 4 * d15), D15, "Filter: drains freely");
    }

    /// <summary>The largest D15 of a filter that holds a soil back, whatever its content of fines.</summary>
    /// <param name="d85">The size that 85 % of the soil passes, once the gravel above 4.75 mm is left out.</param>
    /// <param name="fines">The share of that soil that passes 0.075 mm.</param>
    public static Quantity LargestD15(Quantity d85, Quantity fines)
    {
        using var m = Method.Begin(Sherard);
        (d85, fines) = (m.Given("d_85", d85, Regraded), m.Given("A", fines, Fines));
        if (fines > 85.percent ? d85 > 0.075.mm : fines < 85.percent && d85 < 0.075.mm)
        {
            throw new CalculationException($"d85 = {d85} and fines = {fines} cannot belong to one soil: d85 is 0.075 mm when the fines are 85 %.");
        }

        return fines > 85.percent ? m.Step("D_max", Max(9 * d85, 0.2.mm), "Category 1, fine silt or clay: fines above 85 %")
            : fines >= 40.percent ? m.Step("D_max", 0.7.mm, "Category 2, sandy silt or clay: fines from 40 to 85 %")
            : fines >= 15.percent ? m.Step("D_max", 0.7.mm + (40.percent - fines) / 25.percent * (Max(4 * d85, 0.7.mm) - 0.7.mm),
                "Category 3, silty or clayey sand: fines from 15 % to below 40 %")
            : m.Step("D_max", 4 * d85, "Category 4, sand or gravel: fines below 15 %");
    }
}
