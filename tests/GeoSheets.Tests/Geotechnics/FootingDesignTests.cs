using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.AnnexDByHand;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>
/// What a footing's design call chooses by itself: the formula, the terms, the leading action and the earthquake.
/// </summary>
public class FootingDesignTests
{
    private static readonly Ground Sand = new([Layer.Drained(12.m, 18.kN_per_m3, phi: 32.deg)]);
    private static readonly Footing Pad = Footing.Rectangle(1.5.m, 1.5.m, depth: 1.5.m);
    private static readonly double PadOnSand = 2.25 * Drained(Radians(32), 27, 18, 1.5, 1.5);

    [Fact]
    public void Eurocode_7_and_a_code_made_from_it_use_Annex_D()
    {
        var expected = 1500 / (2.25 * Drained(Reduced(32), 27, 18, 1.5, 1.5));
        DesignCode[] codes = [DesignCode.Eurocode7DA1, DesignCode.Eurocode7UK, DesignCode.Eurocode7UK.With("Firm", sliding: 1.2)];

        Assert.Equal(1.109, expected, 0.0005);
        Assert.All(codes, code => Near(expected, SpreadFooting.Check(Pad, Sand, code, new(V: 1500.kN)).Utilisation));
        Assert.True(SpreadFooting.Check(Pad, Sand, codes[0], new(V: 1500.kN), method: BearingMethod.Hansen).Passes);
    }

    [Fact]
    public void Beside_a_slope_Annex_D_loses_what_Hansen_takes_off()
    {
        var footing = Footing.Rectangle(1.5.m, 1.5.m, 1.5.m, beta: 10.deg);
        var resistance = PadOnSand * Math.Pow(1 - Math.Tan(Radians(10)) / 2, 5) / 1.4;

        Near(1350 / resistance, SpreadFooting.Check(footing, Sand, DesignCode.Eurocode7DA2, new(V: 1000.kN)).Utilisation);
        Refuses("needs level ground",
            () => SpreadFooting.Check(footing, Sand, DesignCode.Eurocode7DA2, new(V: 1000.kN), method: BearingMethod.Eurocode7));
    }

    [Fact]
    public void A_clay_with_both_sets_of_parameters_fails_in_the_long_term()
    {
        var clay = new Ground([new Layer(30.m, 20.kN_per_m3, phi: 20.deg, cu: 150.kPa)], waterDepth: 0.m);
        var design = SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, 0.5.m), clay, DesignCode.Eurocode7DA1, new(V: 2000.kN));

        Near((2000 - 9.81 * 0.5 * 4) / (4 * Drained(Reduced(20), 10.19 * 0.5, 10.19, 2, 2)), design.Utilisation);
        Assert.Equal((false, "DA1-2, long term: 1 G"), (design.Passes, design.GoverningCase));
    }

    [Theory]
    [InlineData(300, 100, 300 + 0.5 * 100)]
    [InlineData(100, 400, 0.7 * 100 + 400)]
    public void Each_variable_action_leads_in_turn(double imposed, double snow, double combined)
    {
        FootingAction[] variable = [new(V: imposed.kN, Psi: Psi.Residential), new(V: snow.kN, Psi: Psi.Snow)];
        var design = SpreadFooting.Check(Pad, Sand, DesignCode.Eurocode7DA2, new(V: 500.kN), variable);

        Near((1.35 * 500 + 1.5 * combined) * 1.4 / PadOnSand, design.Utilisation);
    }

    /// <summary>Paolucci and Pecker's factor, and NTC's Tab. 7.11.II.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void An_earthquake_has_the_lasting_loads_the_worse_direction_and_the_inertia_of_the_soil(int sign)
    {
        var design = SpreadFooting.Check(
            Pad, Sand, DesignCode.Ntc2018, new(V: 500.kN, HB: 20.kN), [new(V: 100.kN, Psi: Psi.Residential)], 30.deg,
            BearingMethod.Eurocode7, kh: 0.15, kv: 0.075, seismic: new(HB: sign * 120.kN, MB: sign * 60.kNm));

        double Used(double weight, double kv)
        {
            var (V, lightened) = (weight * (1 - kv), 1 - Math.Max(0, kv));
            var width = 1.5 - 2 * 60 / V;
            var inertia = lightened * Math.Pow(1 - 0.15 / (lightened * Math.Tan(Radians(32))), 0.35);
            return 2.3 * V / (width * 1.5 * inertia * Drained(Radians(32), 27, 18, width, 1.5, 140 / V));
        }

        Near(new[] { Used(500, 0.075), Used(530, 0.075), Used(500, -0.075), Used(530, -0.075) }.Max(),
            design.BearingUtilisation.Value);
        Near(1.1 * 140 / (500 * 0.925 * Math.Tan(Radians(30))), design.SlidingUtilisation.Value);
        Near(60 / (500 * 0.925) / 0.5, design.EccentricityUtilisation);
    }

    [Theory]
    [InlineData("kh: 0.2", "No seismic action is given", 0.2 * 500)]
    [InlineData("seismic: new FootingAction(HB: 70.kN)", "inertia of the soil under the footing is left out", 70)]
    public void Half_an_earthquake_is_checked_with_a_warning(string given, string words, double shear)
    {
        var sheet = Run($"""
            var g = new Ground([Layer.Drained(12.m, 18.kN_per_m3, phi: 32.deg)]);
            var d = SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, 1.m), g, DesignCode.Ntc2018, new FootingAction(V: 500.kN),
                deltaBase: 30.deg, {given});
            var U = d.SlidingUtilisation.Value;
            """);

        Assert.Contains(words, sheet.Problems, StringComparison.Ordinal);
        Assert.Equal(1.1 * shear / (500 * Math.Tan(Radians(30))), sheet.Si("U"), 1e-9);
    }

    [Theory]
    [InlineData("HB: 900.kN", "it slides before it fails in bearing")]
    [InlineData("MB: 900.kNm", "the footing overturns")]
    public void A_footing_without_bearing_resistance_is_told_why(string action, string words) => Assert.Contains(words, Run($"""
        var g = new Ground([Layer.Drained(12.m, 18.kN_per_m3, phi: 32.deg)]);
        var d = SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, 1.m), g, DesignCode.Ntc2018, new FootingAction(V: 500.kN, {action}),
            deltaBase: 30.deg);
        """).Problems, StringComparison.Ordinal);

    [Theory]
    [InlineData("", true)]
    [InlineData("var r = BearingCapacity.Eurocode7(Footing.Strip(3.m, 1.m), g.LongTerm());", true)]
    [InlineData("var r = BearingCapacity.Eurocode7(f, g.LongTerm().Factored(new MaterialFactors(\"M2\", 1.25, 1.25, 1.4)));", false)]
    public void The_long_term_is_unchecked_until_the_sheet_checks_it_for_that_footing(string more, bool isListed)
    {
        var sheet = Run($"""
            var g = new Ground([new Layer(12.m, 20.kN_per_m3, phi: 25.deg, cu: 90.kPa)]);
            var f = Footing.Strip(2.m, depth: 1.m);
            Check(200.kN_per_m <= BearingCapacity.Eurocode7(f, g).Resistance, "Short term");
            {more}
            """);

        Assert.Equal(isListed, sheet.Text.Contains("Stability in the long term", StringComparison.Ordinal));
    }

    internal static Sheet Run(string code)
    {
        var sheet = Sheet.Of(Sheet.Fenced(code));
        Assert.True(sheet.Status != "error", sheet.Problems);
        Invariants.Hold(sheet);
        return sheet;
    }
}
