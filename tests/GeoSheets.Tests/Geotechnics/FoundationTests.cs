using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

public class FoundationTests
{
    private static readonly Ground Sand = new([Layer.Drained(20.m, 18.kN_per_m3, phi: 30.deg, c: 10.kPa)]);
    private static readonly Footing Pad = Footing.Rectangle(2.m, 3.m, 1.5.m);
    private static readonly Quantity[] Movements = [2.mm, 5.mm, 9.mm, 15.mm, 30.mm];

    public static TheoryData<string, double, double> Codes => new()
    {
        { "DA2", 1.35 * 1000 + 1.5 * 400, 1.4 },
        { "NTC", 1.3 * 1000 + 1.5 * 400, 2.3 },
        { "Global", 1400, 3 },
    };

    /// <summary>The pad is that of case O-bearing-hansen, which fails at 1556.076051 kPa.</summary>
    [Theory]
    [MemberData(nameof(Codes))]
    public void A_central_load_has_the_factors_of_its_code(string code, double load, double factor)
    {
        var design = SpreadFooting.Check(Pad, Sand, code == "DA2" ? DesignCode.Eurocode7DA2 : code == "NTC" ? DesignCode.Ntc2018 : DesignCode.Global(),
            new(V: 1000.kN), [new(V: 400.kN)], method: BearingMethod.Hansen);
        Near(load * factor / (6 * 1556.076051), design.BearingUtilisation.Value);
        Assert.True(design.Passes);
    }

    [Fact]
    public void Sliding_has_the_least_weight_the_greatest_shear_and_the_uplift()
    {
        var wet = new Ground(Sand.Layers, waterDepth: 0.5.m, surcharge: 20.kPa, gammaWater: 10.kN_per_m3);
        var design = SpreadFooting.Check(Footing.Strip(2.m, 1.5.m), wet, DesignCode.Ntc2018, new(V: 200.kN_per_m, HB: 20.kN_per_m),
            [new(V: 90.kN_per_m), new(HB: 10.kN_per_m), new(HB: -8.kN_per_m)], 25.deg);
        Near((1.3 * 20 + 1.5 * 10) * 1.1 / ((200 - 1.3 * 20) * Math.Tan(25 * Math.PI / 180)), design.SlidingUtilisation.Value, 1e-12);
        Near(17.kPa, design.Bearing.Overburden, 1e-12);
    }

    [Fact]
    public void Design_Approach_3_factors_the_structure_and_the_soil()
    {
        var clay = new Ground([Layer.Undrained(20.m, 19.kN_per_m3, cu: 70.kPa)]);
        var design = SpreadFooting.Check(Footing.Strip(2.m), clay, DesignCode.Eurocode7DA3, new(V: 100.kN_per_m), method: BearingMethod.Meyerhof);
        Near(135 / (2 * 50 * (Math.PI + 2)), design.BearingUtilisation.Value, 1e-12);
    }

    [Fact]
    public void A_circle_may_be_turned_and_any_units_give_the_same_design()
    {
        var circle = Footing.Circle(3.m, 1.m);
        var along = SpreadFooting.Check(circle, Sand, DesignCode.Eurocode7DA1, new(V: 900.kN), [new(HB: 100.kN, MB: 300.kNm)], 28.deg, BearingMethod.Vesic);
        var turned = SpreadFooting.Check(
            Footing.Circle(3.m.In("ft"), 100.cm), Sand, DesignCode.Eurocode7DA1, new(V: 900.kN.In("kip")),
            [new(HB: -60.kN, HL: 80.kN.In("tf"), MB: -180.kNm, ML: 240.kNm.In("kip*ft"))], 28.deg, BearingMethod.Vesic);
        Near(along.BearingUtilisation.Value, turned.BearingUtilisation.Value, 1e-10);
        Near(along.SlidingUtilisation.Value, turned.SlidingUtilisation.Value, 1e-10);
        Near(0.5 / 0.9, turned.EccentricityUtilisation, 1e-10);
    }

    [Theory]
    [InlineData(BearingMethod.Hansen, 0, 800)]
    [InlineData(BearingMethod.Hansen, 900, 0)]
    [InlineData(BearingMethod.Meyerhof, 900, 0)]
    public void A_footing_that_tips_or_slides_fails_instead_of_being_refused(BearingMethod method, double H, double M)
    {
        var design = SpreadFooting.Check(Pad, Sand, DesignCode.Ntc2018, new(V: 1000.kN), [new(HB: H.kN, MB: M.kNm)], 30.deg, method);
        Assert.Equal((false, null), (design.Passes, design.BearingUtilisation));
    }

    /// <summary>The cases O-bearing-meyerhof-inclined and O-bearing-vesic-inclined.</summary>
    [Fact]
    public void A_comparison_leaves_out_a_method_that_does_not_apply_and_says_why()
    {
        var methods = BearingCapacity.Compare(Pad, Sand, new FootingLoad(1200.kN, HB: 200.kN, eB: 0.15.m));
        Assert.Null(methods.By(BearingMethod.Terzaghi));
        Near(880.5341133.kPa, methods.LeastUltimate);
        Near(1170.986532.kPa, methods.GreatestUltimate);

        var sheet = Sheet.Of(Sheet.Fenced(
            "var c = BearingCapacity.Compare(Footing.Strip(1.m, 2.m), new Ground([Layer.Drained(9.m, 18.kN_per_m3, phi: 30.deg)]));\nShow(c.FactorTable());"));
        Assert.Contains("after Terzaghi, which does not apply. depth = 2 m", PageText.Squeezed(sheet.Text), StringComparison.Ordinal);
        Invariants.Hold(sheet);
    }

    /// <summary>Case davisson-offset, from the tests of geoeq/geoeq.</summary>
    [Fact]
    public void Davissons_offset_matches_a_peer() => Assert.Equal(6.35, PileLoadTest.DavissonOffset(304.8.mm).ValueIn("mm"), 0.01);

    /// <summary>The line is w = 6.35 mm + Q·0.01 mm/kN, and the last leg w = 12 mm + (Q − 1000 kN)·0.09 mm/kN.</summary>
    [Fact]
    public void Davissons_limit_lies_between_two_readings() =>
        Near(1054.375.kN, PileLoadTest.Davisson([500.kN, 1000.kN, 1200.kN], [4.mm, 12.mm, 30.mm], 1.ft, 20.m, 20.GPa, 0.1.m2).Ultimate, 1e-12);

    [Fact]
    public void Each_fit_recovers_its_own_curve_in_any_units()
    {
        var random = new Random(21);
        for (var round = 0; round < 50; round++)
        {
            var (limit, scale) = ((100 + 900 * random.NextDouble()).kip, (3 + 60 * random.NextDouble()).mm);
            Near(0.9 * limit,
                PileLoadTest.Hyperbola(Movements.Select(w => (limit * w / (scale + w)).In("tf")), Movements.Select(w => w.In("in"))).Ultimate, 1e-9);
            Near(limit, PileLoadTest.Exponential(Movements.Select(w => (limit * (1 - Functions.Exp(-w / scale))).In("MN")), Movements).Ultimate, 1e-8);
        }
    }

    [Fact]
    public void A_long_extrapolation_is_warned_of() => Assert.Contains(
        "it is a guess", Sheet.Of(Sheet.Fenced("var Q = PileLoadTest.Hyperbola([100.kN, 190.kN, 270.kN], [1.mm, 2.mm, 3.mm]).Ultimate;")).Problems,
        StringComparison.Ordinal);

    [Fact]
    public void Bad_input_is_refused()
    {
        var straight = Array.ConvertAll(Movements, w => w * 50.kN_per_mm);
        Refuses("at least 3", () => PileLoadTest.Hyperbola(straight[..2], Movements[..2]));
        Refuses("settlements has 4 items", () => PileLoadTest.Hyperbola(straight, Movements[..4]));
        Refuses("loads[0] = 0 kN", () => PileLoadTest.Hyperbola([0.kN, 1.kN, 2.kN], Movements[..3]));
        Refuses("loads[2] = 1 kN", () => PileLoadTest.Exponential([1.kN, 2.kN, 1.kN], Movements[..3]));
        Refuses("loads[0] must be a force", () => PileLoadTest.Hyperbola(Movements, straight));
        Refuses("do not bend", () => PileLoadTest.Hyperbola(straight, Movements));
        Refuses("No ultimate load", () => PileLoadTest.Exponential(straight, Movements));
        Refuses("was not reached", () => PileLoadTest.Davisson(straight[..3], Movements[..3], 0.3.m, 30.m, 20.GPa));
        Refuses("qUlt must be a pressure", () => Winkler.UnderFooting(100.kN));
        Refuses("V = -1 kN", () => BearingCapacity.Compare(Pad, Sand, new FootingLoad(-1.kN)));
        Refuses("friction angle of the base", () => SpreadFooting.Check(Pad, Sand, DesignCode.Ntc2018, new(V: 100.kN, HB: 1.kN)));
        Refuses("lifts off", () => SpreadFooting.Check(Pad, Sand, DesignCode.Ntc2018, new(V: 100.kN), [new(V: -70.kN, MB: 5.kNm)]));
        Refuses("variable[0].MB must be a moment", () => SpreadFooting.Check(Pad, Sand, DesignCode.Ntc2018, new(V: 100.kN), [new(MB: 7.kN)]));
        Refuses("factored twice", () => SpreadFooting.Check(Pad, new Ground(Sand.Layers, basis: ValueBasis.Design), DesignCode.Ntc2018, new(V: 100.kN)));
    }
}
