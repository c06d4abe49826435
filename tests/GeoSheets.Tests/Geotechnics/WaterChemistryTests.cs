using GeoSheets.Calculations;
using GeoSheets.Geotechnics;
using GeoSheets.Tracing;
using static GeoSheets.Data.Readers;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Where a test names no source, its values were calculated apart from GeoSheets, from the published formulas (model-computed).</summary>
public class WaterChemistryTests
{
    internal static WaterAnalysis InMeq(double ca, double mg, double na, double hco3, double so4, double cl) =>
        new("A", Ca: ca.meq_per_L, Mg: mg.meq_per_L, Na: na.meq_per_L, HCO3: hco3.meq_per_L, SO4: so4.meq_per_L, Cl: cl.meq_per_L);

    internal static Table TableOf(string text)
    {
        using var scratch = new Scratch();
        return ReadTable(scratch.Write("lab.csv", text));
    }

    internal static List<Series> Drawn(Plot plot, SeriesKind kind) =>
        [.. ((PlotFigure)((IShowable)plot).ToDatum()).Series.Where(series => series.Kind == kind)];

    internal static void Refuses(string words, Func<object> call) =>
        Assert.Contains(words, Assert.Throws<CalculationException>(call).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(Ion.Na, 16, 34.83)]
    [InlineData(Ion.Mg, 5.5, 22.65)]
    [InlineData(Ion.Ca, 103, 257.23)]
    [InlineData(Ion.Cl, 37, 52.31)]
    [InlineData(Ion.SO4, 49, 51.03)]
    [InlineData(Ion.HCO3, 255, 209.14)]
    public void As_CaCO3_matches_example_7_1_of_Davis(Ion ion, double c, double expected) =>
        Assert.Equal(expected, IonConcentration.AsCaCO3(ion, c.mg_per_L).ValueIn("mg/L"), 0.005 * expected);

    [Fact]
    public void Molar_masses_are_the_sums_of_the_atomic_weights_in_HGC()
    {
        const double H = 1.00794, C = 12.0107, N = 14.0067, O = 15.9994;
        double[] expected =
        [
            40.078, 24.305, 22.98977, 39.0983, N + 4 * H, 55.845, 54.93805, H + C + 3 * O, C + 3 * O, 32.065 + 4 * O,
            35.453, N + 3 * O, N + 2 * O, 18.9984, 79.904,
        ];

        Assert.All(Enum.GetValues<Ion>(), (ion, i) => Assert.Equal(1, IonConcentration.Mass(ion, 1.mmol_per_L).ValueIn("mg/L") / expected[i], 5e-5));
    }

    [Fact]
    public void Moles_and_equivalents_are_told_apart_by_their_unit()
    {
        Assert.Equal(6, IonConcentration.Equivalents(Ion.Ca, 3.mmol_per_L).ValueIn("meq/L"), 12);
        Assert.Equal(1.5, IonConcentration.Molar(Ion.SO4, 3.meq_per_L).ValueIn("mmol/L"), 12);
        Assert.Equal(100, IonConcentration.Mass(Ion.Mg, IonConcentration.Molar(Ion.Mg, 100.mg_per_L)).ValueIn("mg/L"), 10);
        Assert.Equal(44.27, IonConcentration.FromNitrogen(Ion.NO3, 10.mg_per_L).ValueIn("mg/L"), 0.005);
        Refuses("moles or equivalents", () => IonConcentration.Mass(Ion.Ca, 1.mg_per_L / Quantity.Of(20, "g/eq")));
        Refuses("c must be", () => IonConcentration.Equivalents(Ion.Ca, 40));
        Refuses("at least", () => IonConcentration.Equivalents(Ion.Ca, -1.mg_per_L));
    }

    [Fact]
    public void Sums_ratios_and_hardness_match_a_calculation_in_round_equivalents()
    {
        var water = InMeq(6, 2, 2, 5, 1, 3);

        Assert.Equal((10, 9, 1 / 19.0),
            water.Balance() is var b ? (Math.Round(b.Cations.Si, 9), Math.Round(b.Anions.Si, 9), Math.Round(b.Imbalance.Si * 19, 9) / 19) : default);
        Assert.Equal(0.25, water.Ratio([Ion.Na], [Ion.Ca, Ion.Mg]).Si, 12);
        Assert.Equal(1 / 3.0, water.BaseExchangeIndex().Si, 12);
        Assert.Equal(1, water.SodiumAdsorptionRatio().Si, 12);
        Assert.Equal(0.014, water.IonicStrength().ValueIn("mol/L"), 12);
        Assert.Equal(649.993, water.DissolvedSolids().ValueIn("mg/L"), 1e-3);
        Assert.Equal(40.034, water.Hardness().FrenchDegrees.Si, 1e-3);
        Assert.Equal(8 * 56.077 / 2 / 10, water.Hardness().GermanDegrees.Si, 1e-3);
        Assert.Equal(250.215, water.TemporaryHardness().ValueIn("mg/L"), 1e-3);
        Assert.Equal(150.129, water.PermanentHardness().ValueIn("mg/L"), 1e-3);
        Assert.Equal(0, InMeq(1, 1, 8, 8, 1, 1).PermanentHardness().Si);
        Assert.Equal("Ca > Mg = Na+K; HCO3+CO3 > Cl > SO4", water.IonicFormula());
    }

    [Theory]
    [InlineData(0.001, 146.9)]
    [InlineData(0.01, 1412)]
    [InlineData(0.1, 12890)]
    public void The_calculated_conductivity_is_that_of_the_potassium_chloride_standards(double molar, double standard)
    {
        var c = (1000 * molar * (1 - 1e-12)).mmol_per_L;

        Assert.Equal(standard,
            new WaterAnalysis("KCl", Ca: 0, Mg: 0, Na: 0, K: c, HCO3: 0, SO4: 0, Cl: c).CalculatedConductivity().ValueIn("uS/cm"), 0.01 * standard);
    }

    [Fact]
    public void The_standard_of_1413_at_25_degrees_reads_1278_at_20()
    {
        Assert.Equal(1413, WaterConductivity.AtReference(1278.uS_per_cm, 20.degC).ValueIn("uS/cm"), 1.0);
        Assert.Equal(1278, WaterConductivity.AtReference(1413.uS_per_cm, 25.degC, 20.degC).ValueIn("uS/cm"), 1.0);
        Assert.Equal(1300, WaterConductivity.DissolvedSolids(2.dS_per_m, 0.65).ValueIn("mg/L"), 9);
    }

    /// <summary>
    /// The USGS's output for example 3 of PHREEQC, parts A and D: two waters at equilibrium with calcite at 25 °C, in mmol/kg.
    /// From its free ions the pH follows to the difference between the two activity models. Its totals hold ion pairs, 3 % of the calcium in part A.
    /// </summary>
    [Theory]
    [InlineData(1.591, 0, 0, 3.224, 0, 0, 7.297, 0.005)]
    [InlineData(1.646, 0, 0, 3.291, 0, 0, 7.297, 0.02)]
    [InlineData(11.00, 7.618, 144.3, 2.395, 5.658, 169.7, 7.055, 0.02)]
    public void The_pH_of_saturation_is_that_of_PHREEQC_at_equilibrium(double ca, double mg, double na, double hco3,
        double so4, double cl, double pH, double tolerance)
    {
        var water = new WaterAnalysis("A", Ca: ca.mmol_per_L, Mg: mg.mmol_per_L, Na: na.mmol_per_L, HCO3: hco3.mmol_per_L,
            SO4: so4.mmol_per_L, Cl: cl.mmol_per_L, pH: pH, temperature: 25.degC);

        Assert.Equal(pH, water.Saturation().Equilibrium.Si, tolerance);
    }

    [Fact]
    public void Aggressiveness_follows_its_formula_and_warm_water_scales_more()
    {
        var water = new WaterAnalysis("Tap", Ca: 3.meq_per_L, Mg: 0, Na: 2.2.meq_per_L, HCO3: 0.68.meq_per_L,
            SO4: 1.meq_per_L, Cl: 3.52.meq_per_L, pH: 7.5, temperature: 25.degC);

        Assert.Equal(7.5 + Math.Log10(150 * 34), water.Saturation().Aggressiveness.Si, 0.001);
        Assert.True(water.Saturation(60.degC).Langelier > water.Saturation().Langelier);
        Refuses("temperature", () => water.Saturation(95.degC));
    }

    [Fact]
    public void What_was_not_analysed_is_never_zero()
    {
        var water = new WaterAnalysis("B", Ca: 40.mg_per_L, Cl: 0, Na: 5.mg_per_L);

        Refuses("no value of Mg", water.Hardness);
        Refuses("no value of Mg, HCO3, SO4", water.Type);
        Refuses("no value of pH", () => water.Saturation());
        Refuses("Cl is zero", () => water.Ratio(Ion.Na, Ion.Cl));
        Refuses("Nothing can be drawn", new WaterSurvey(water).Piper);
        Assert.Equal("Mg, HCO3, SO4", water.Balance().Lacking);
    }

    [Theory]
    [InlineData("Calcio (mg/l)", "40.078", Ion.Ca, 40.078)]
    [InlineData("Ca2+ (mmol/L)", "1", Ion.Ca, 40.078)]
    [InlineData("Ca++ (meq/l)", "1", Ion.Ca, 20.039)]
    [InlineData("SO₄²⁻ (ppm)", "12", Ion.SO4, 12)]
    [InlineData("Fe (µg/l)", "120", Ion.Fe, 0.12)]
    [InlineData("Ca (mg/L as CaCO3)", "50.043", Ion.Ca, 20.039)]
    [InlineData("Alkalinity (mg CaCO3/L)", "50.043", Ion.HCO3, 61.017)]
    [InlineData("Alkalinity as CaCO3 (mg/L)", "50.043", Ion.HCO3, 61.017)]
    [InlineData("NO3-N (mg/L)", "14.007", Ion.NO3, 62.005)]
    [InlineData("N-NH4 (mg/L)", "14.007", Ion.NH4, 18.039)]
    [InlineData("Nitrate (mg N/L)", "14.007", Ion.NO3, 62.005)]
    [InlineData("Nitrate (as N) (mg/L)", "14.007", Ion.NO3, 62.005)]
    [InlineData("Nitrate (mg/L (as N))", "14.007", Ion.NO3, 62.005)]
    [InlineData("Nitrate (as N)", "14.007", Ion.NO3, 62.005)]
    [InlineData("Nitrate (mg/L as NO3)", "14", Ion.NO3, 14)]
    [InlineData("Alcalinità (mg/l come CaCO3)", "50.043", Ion.HCO3, 61.017)]
    [InlineData("NH4 (µg N/l)", "14007", Ion.NH4, 18.039)]
    [InlineData("NO3_N_mg_L", "14.007", Ion.NO3, 62.005)]
    [InlineData("NO3 (mg-N/L)", "14.007", Ion.NO3, 62.005)]
    [InlineData("NO3 (mg/L N)", "14.007", Ion.NO3, 62.005)]
    [InlineData("Nitrate (NO3) (mg/L as N)", "14.007", Ion.NO3, 62.005)]
    [InlineData("Nitrate (mg NO3/L)", "14", Ion.NO3, 14)]
    [InlineData("Calcium (Ca) (mg/L)", "40", Ion.Ca, 40)]
    [InlineData("Cloruri (Cl)", "40", Ion.Cl, 40)]
    [InlineData("Ammonio (mg/l NH4)", "<0.4", Ion.NH4, 0.2)]
    [InlineData("Potassio (mg K/L)", "3", Ion.K, 3)]
    [InlineData("Fluoruri (µg/l F)", "300", Ion.F, 0.3)]
    [InlineData("Alkalinity (mg/L as HCO3)", "61", Ion.HCO3, 61)]
    [InlineData("Alkalinity as HCO3 (mg/L)", "61", Ion.HCO3, 61)]
    [InlineData("Alkalinity (mmol/L)", "1", Ion.HCO3, 61.017)]
    [InlineData("Alkalinity (meq/L as CaCO3)", "1", Ion.HCO3, 61.017)]
    [InlineData("Alkalinity (mmol/L as CaCO3)", "1", Ion.HCO3, 122.034)]
    [InlineData("Ca (mmol/L as CaCO3)", "1", Ion.Ca, 40.078)]
    [InlineData("Mn_mg_L", "0.3", Ion.Mn, 0.3)]
    [InlineData("F (mg/L)", "<0.2", Ion.F, 0.1)]
    public void A_heading_gives_the_ion_its_unit_and_its_basis(string heading, string cell, Ion ion, double expected) =>
        Assert.Equal(expected, WaterSurvey.Of(TableOf($"Sample,Na,{heading}\nA,1.5,{cell}\n"), unit: "mg/L")["A"].Mass(ion).ValueIn("mg/L"), 9);

    [Fact]
    public void The_basis_in_a_heading_outlasts_what_the_sheet_states()
    {
        var mixed = WaterSurvey.Of(TableOf("Sample,NO3 (mg/L as NO3),NH4 (mg/L)\nW1,50,14.007\n"), asNitrogen: true)[0];
        var restated = WaterSurvey.Of(TableOf("Sample,Nitrate (as N)\nW1,14007\n").WithUnit("ug/L", "Nitrate"))[0];

        Assert.Equal(50, mixed.Mass(Ion.NO3).ValueIn("mg/L"), 9);
        Assert.Equal(18.039, mixed.Mass(Ion.NH4).ValueIn("mg/L"), 9);
        Assert.Equal(62.005, restated.Mass(Ion.NO3).ValueIn("mg/L"), 9);
    }

    [Theory]
    [InlineData("NO2 (mg/L as NO3)")]
    [InlineData("NH4 as NH3 (mg/L)")]
    [InlineData("SO4 (mg S/L)")]
    [InlineData("Ca (mg/L as N)")]
    [InlineData("NO3-N (mg/L as NO3)")]
    public void A_basis_that_is_not_converted_is_refused(string heading) =>
        Refuses("cannot be converted", () => WaterSurvey.Of(TableOf($"Sample,{heading}\nW1,5\n")));

    [Fact]
    public void Field_readings_keep_their_own_units()
    {
        var water = WaterSurvey.Of(TableOf("Sample,Ca (mg/L),T (K),pH (s.u.)\nW1,40,288.15,7.2\n"))[0];

        Assert.Equal(15, water.Temperature.ValueIn("degC"), 9);
        Assert.Equal(7.2, water.pH.Si);
        Refuses("no unit for the column 'Temp'", () => WaterSurvey.Of(TableOf("Sample,Ca (mg/L),Temp\nW1,40,12\n")));
    }

    [Theory]
    [InlineData("NO3 (mg N/L)", null)]
    [InlineData("NO3 (mg N/L)", "mg/L")]
    [InlineData("NO3 (mg/l as N)", null)]
    public void A_monitored_value_keeps_its_basis(string heading, string? unit) =>
        Assert.Equal(3, MonitoringSeries.Of(TableOf($"Sample,{heading}\nW1,2\nW2,4\n"), "NO3", unit: unit).Mean().ValueIn("mg/L"), 9);

    [Fact]
    public void A_limit_of_the_sheet_is_not_put_down_to_the_directive()
    {
        var water = new WaterAnalysis("A", Cl: 300.mg_per_L);

        Assert.Contains("limits on Cl are the sheet's own", Data.Files.Said(() => WaterLimits.DrinkingWater().With(Ion.Cl, 400.mg_per_L).Verify(water)),
            StringComparison.Ordinal);
        Assert.DoesNotContain("sheet's own", Data.Files.Said(() => WaterLimits.DrinkingWater().Verify(water)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_that_could_be_misread_is_refused()
    {
        Refuses("no unit", () => WaterSurvey.Of(TableOf("Sample,Ca\nW1,40\n")));
        Refuses("twice", () => WaterSurvey.Of(TableOf("Sample,Ca,Calcium\nA,1,2\n"), unit: "mg/L"));
        Refuses("above the range", () => WaterSurvey.Of(TableOf("Sample,Ca,Cl\nA,1,5\nB,1,>500\n"), unit: "mg/L"));
        Refuses("line 2 (Ca)", () => WaterSurvey.Of(TableOf("Sample,Ca\nA,-1\n"), unit: "mg/L"));
        Refuses("names an ion", () => WaterSurvey.Of(TableOf("Sample,Depth\nW1,12\n")));
    }

    [Fact]
    public void The_report_states_what_was_missing_or_below_detection()
    {
        using var scratch = new Scratch();
        scratch.Write("lab.csv", "Sample,Ca,Mg,Na,HCO3,SO4,Cl,Zinc\nA,40,12,23,183,<2,35,1\nB,40,12,23,183,trace,35,2\nC,40,12,23,183,3,35,2\n");
        var sheet = Sheet.Run(new GeoSheets.Engine.Protocol.RunRequest(
            scratch.Write("s.geosheet",
                Sheet.Fenced("Show(WaterSurvey.Of(ReadTable(\"lab.csv\"), unit: \"mg/L\", belowDetection: BelowDetection.AsZero).Schoeller());"))));

        Assert.All((string[])
        [
            "count as zero: SO4 (1/3)", "left out of sums: SO4 (1/3)", "not read as part of the analyses: Zinc",
            "'trace' is no number", "missing: B (SO4)", "'A' has a gap",
        ],
            words => Assert.Contains(words, sheet.Text + sheet.Problems, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(50, 0, true)]
    [InlineData(50.001, 0, false)]
    [InlineData(45, 0.29, true)]
    [InlineData(45, 0.31, false)]
    public void Drinking_water_is_limited_in_nitrate_and_with_nitrite(double nitrate, double nitrite, bool complies) =>
        Assert.Equal(complies, WaterLimits.DrinkingWater().Verify(new WaterAnalysis("A", NO3: nitrate.mg_per_L, NO2: nitrite.mg_per_L)));

    [Fact]
    public void A_result_below_detection_complies_only_if_its_limit_does()
    {
        var limits = new WaterLimits().With(Ion.Mn, 50.ug_per_L);
        bool Complies(double limit) => limits.Verify(new WaterAnalysis("A", Mn: limit.mg_per_L, undetected: [Ion.Mn]));

        Assert.Equal((true, false), (Complies(0.05), Complies(0.06)));
        Refuses("none of the ions", () => limits.Verify(InMeq(1, 1, 1, 1, 1, 1)));
    }

    /// <summary>The construction of WQChartPy: the point in the diamond lies on a line at 60° from each of the other two.</summary>
    [Fact]
    public void Pipers_diamond_is_the_projection_of_its_triangles()
    {
        var points = Drawn(new WaterSurvey(InMeq(5, 2, 3, 1, 6, 3)).Piper(), SeriesKind.Scatter).Single().Points;
        var (cation, anion, diamond, root) = (points[0], points[1], points[2], Math.Sqrt(3));

        Assert.Equal(0.4, cation.X, 9);
        Assert.Equal(0.1 * root, cation.Y, 9);
        Assert.Equal(0.3 * root, anion.Y, 9);
        Assert.Equal(root, (diamond.Y - cation.Y) / (diamond.X - cation.X), 9);
        Assert.Equal(-root, (diamond.Y - anion.Y) / (diamond.X - anion.X), 9);
    }

    [Fact]
    public void The_other_diagrams_draw_the_equivalents()
    {
        var survey = new WaterSurvey(InMeq(5, 2, 3, 1.5, 6, 2.5));
        static double Area(Series shape) =>
            Math.Abs(Enumerable.Sum(shape.Points.Select((p, i) => shape.Points[(i + 1) % shape.Points.Count] is var q ? p.X * q.Y - q.X * p.Y : 0))) / 2;
        static void Near(double[] expected, IEnumerable<double> actual, double tolerance = 1e-9) =>
            Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);

        Near([7.5, 15], Drawn(survey.LangelierLudwig(), SeriesKind.Scatter).Single().Points.SelectMany(p => (double[])[p.X, p.Y]));
        Near([5, 2, 3, 2.5, 6, 1.5], Drawn(survey.Schoeller(), SeriesKind.Line).Single().Points.Select(p => Math.Pow(10, p.Y)));
        Near([-3, -5, -2, 6, 1.5, 2.5], Drawn(survey.Stiff(), SeriesKind.Area).Single().Points.Select(p => p.X));
        Near([5, 7, 10, 1.5, 7.5, 10], Drawn(survey.Collins(), SeriesKind.Area).Select(bar => bar.Points[2].Y));
        Near([5, 2, 3, 1.5, 6, 2.5], Drawn(survey.Pie(), SeriesKind.Area).Select(slice => 20 * Area(slice) / Math.PI), 0.005);
        Near([3, 5, 2, 6, 1.5, 2.5, 3], Drawn(survey.Radial(), SeriesKind.Line).Single().Points.Select(p => double.Hypot(p.X, p.Y)));
    }

    [Fact]
    public void The_balances_of_the_USGS_are_reproduced()
    {
        var table = ReadTable(FieldData.PathOf("water-ion-balance-meq.csv"));
        var survey = WaterSurvey.Of(table, unit: "meq/L");

        // The file has three decimals, and its sums hold 0.001 meq/L of hydrogen.
        Assert.All(survey.Balances(), (balance, i) => Assert.Equal(table[i]["Pct_Diff"].Si, balance.Imbalance.ValueIn("%"), 0.05));
        Assert.Equal(("00300038", "HCO3"), (survey[0].Name, survey.Balances()[0].Lacking));
        Assert.Equal(3 * 21, Drawn(survey.Piper(), SeriesKind.Scatter).Single().Points.Count);
    }

    [Fact]
    public void Hems_groundwaters_balance_and_go_into_every_diagram()
    {
        var survey = WaterSurvey.Of(ReadTable(FieldData.PathOf("water-hem-groundwater.csv")), unit: "mg/L");

        Assert.Equal([-0.2543749141, -0.008558828689, 0.123786932, -0.00950727014],
            survey.Balances().Select(balance => balance.Imbalance.ValueIn("%")), (a, b) => Math.Abs(a - b) < 1e-8);
        Assert.Equal(["mixed-HCO3", "Ca-HCO3", "Na-Cl", "Na-SO4"], survey.Select(water => water.Type().Symbol));
        Assert.All([survey.Piper(), survey.LangelierLudwig()], plot => Assert.Equal(4, Drawn(plot, SeriesKind.Scatter).Count));
        Assert.All([survey.Schoeller(), survey.Radial()], plot => Assert.Equal(4, Drawn(plot, SeriesKind.Line).Count));
        Assert.Equal([4, 24, 24], ((Plot[])[survey.Stiff(), survey.Collins(), survey.Pie()]).Select(plot => Drawn(plot, SeriesKind.Area).Count));
    }

    [Fact]
    public void The_Menominee_keeps_its_flags_and_gaps()
    {
        var table = ReadTable(FieldData.PathOf("water-menominee-river.csv"));
        var survey = WaterSurvey.Of(table, name: "sample.dt", unit: "mg/L", asNitrogen: true, group: "season");
        var trend = MonitoringSeries.Of(table, "Sulfate", "sample.dt", "mg/L").Trend();

        Assert.Equal((9, 29, "SO4, Cl"),
            (survey.Count(water => water.IsBelowDetection(Ion.NO3)), survey.Count(water => water.IsBelowDetection(Ion.F)), survey.Balances()[25].Lacking));
        Assert.Equal(-3.151101529, survey[0].Balance().Imbalance.ValueIn("%"), 8);
        Assert.Equal(13.82491023, survey[36].Balance().Imbalance.ValueIn("%"), 7);
        Assert.Equal(["winter", "summer"], Drawn(survey.Piper(), SeriesKind.Scatter).Select(series => series.Name));
        Assert.Equal(0.17, MonitoringSeries.Of(table, "Nitrate", unit: "mg/L").Percentile(75.percent).ValueIn("mg/L"), 12);
        Refuses("12 analyses at most", survey.Stiff);
        Assert.Equal((45, 0.547258, 0.121034), (trend.S.Si, Math.Round(trend.Probability.Si, 6), Math.Round(trend.Rate.ValueIn("mg/L/year"), 6)));
    }
}
