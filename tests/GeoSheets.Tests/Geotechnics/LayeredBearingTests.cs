using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.AnnexDByHand;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Bearing on ground that is not uniform: weaker layers, a strength that varies, and water that flows.</summary>
public class LayeredBearingTests
{
    private const string GravelOverClay = """
        var g = new Ground([Layer.Drained(1.3.m, 19.kN_per_m3, phi: 36.deg), Layer.Undrained(10.m, 16.kN_per_m3, cu: 15.kPa)]);
        var pad = Footing.Rectangle(2.m, 2.m, depth: 1.m);

        """;

    private static readonly Footing Pad = Footing.Rectangle(2.m, 2.m, 1.m);

    [Fact]
    public void A_pad_punches_through_thin_gravel_into_soft_clay()
    {
        var sheet = FootingDesignTests.Run(GravelOverClay
            + "var U = SpreadFooting.Check(pad, g, DesignCode.Eurocode7DA1, new FootingAction(V: 1500.kN)).Utilisation;");

        Assert.Equal("fail", sheet.Status);
        Assert.Equal(1.35 * 1500 / (NetUndrained(15, 2.3, 2.3) * 2.3 * 2.3 + 19 * 4), sheet.Si("U"), 1e-9);
        Assert.Contains("load on the footing under which it fails", PageText.Squeezed(sheet.Text), StringComparison.Ordinal);
    }

    [Fact]
    public void A_formula_called_by_name_keeps_its_number_and_warns_only_if_a_layer_fails_first()
    {
        const string Call = "var R = BearingCapacity.Eurocode7(pad, g).Resistance;";
        var sheet = FootingDesignTests.Run(GravelOverClay + Call);

        Assert.Equal(4000 * Drained(Radians(36), 19, 19, 2, 2), sheet.Si("R"), 1e-3);
        Assert.Contains("A weaker layer, number 2, fails under 565.6 kN", sheet.Problems, StringComparison.Ordinal);
        Assert.Empty(FootingDesignTests.Run(GravelOverClay.Replace("1.3.m", "13.m", StringComparison.Ordinal) + Call).Problems);
    }

    [Fact]
    public void The_weakest_layer_need_not_be_the_next_one()
    {
        Layer Clay(double thickness, double cu) => Layer.Undrained(thickness.m, 18.kN_per_m3, cu: cu.kPa);
        var bearing = Bearing(Pad, new Ground([Clay(1.5, 100), Clay(1, 80), Clay(0.5, 20), Clay(9, 200)]));

        Near((NetUndrained(20, 3.5, 3.5) * 3.5 * 3.5 + 18 * 4).kN, bearing.Resistance);
        Assert.Equal(3, bearing.GoverningLayer);
    }

    [Fact]
    public void A_layer_of_unknown_strength_near_the_base_is_refused() => Refuses("has no strength with which to check it",
        () => Bearing(Pad, new Ground([Layer.Drained(2.m, 18.kN_per_m3, phi: 30.deg), new Layer(9.m, 18.kN_per_m3)])));

    [Theory]
    [InlineData(5, 45)]
    [InlineData(-3, 34)]
    public void A_rising_strength_is_taken_at_the_base_and_a_falling_one_below_it(double gradient, double cu)
    {
        var clay = new StratumSoil(18.kN_per_m3, cu: 40.kPa, cuGradient: gradient * 1.kPa / 1.m);

        Near((NetUndrained(cu, 2, 2) + 18).kPa, Bearing(Pad, new Ground([new Layer(8.m, clay)])).Ultimate);
    }

    [Fact]
    public void Artesian_water_and_ru_lower_the_overburden_and_the_weight_below()
    {
        var sand = Layer.Drained(12.m, 20.kN_per_m3, phi: 30.deg);
        var artesian = new Ground([sand], 0.m, gammaWater: 10.kN_per_m3, piezometers: [(10.m, -4.m)]);
        var loaded = new Ground([new Layer(12.m, new StratumSoil(20.kN_per_m3, phi: 30.deg, ru: 0.7))]);

        // In both the pore pressure grows by 14 kPa/m.
        foreach (var ground in new[] { artesian, loaded })
        {
            Near(Drained(Radians(30), 6, 6, 2, 2).kPa, BearingCapacity.Eurocode7(Pad, ground).Ultimate);
            Near((100 - 14 * 4) / (4 * Drained(Radians(30), 6, 6, 2, 2)), Design(Pad, ground, new(V: 100.kN)).BearingUtilisation.Value);
        }
    }

    [Theory]
    [InlineData(BearingMethod.Eurocode7)]
    [InlineData(BearingMethod.Hansen)]
    [InlineData(BearingMethod.Vesic)]
    [InlineData(BearingMethod.Meyerhof)]
    [InlineData(BearingMethod.Terzaghi)]
    public void A_weaker_layer_counts_less_the_deeper_it_lies_and_in_full_just_under_the_base(BearingMethod method)
    {
        var (footing, action) = (Footing.Strip(1.1.m, 1.1.m), new FootingAction(V: 100.kN_per_m));
        var clay = Layer.Undrained(30.m, 19.kN_per_m3, cu: 40.kPa);
        Quantity Resistance(params Layer[] layers) => Design(footing, new Ground(layers), action, method).Bearing.Resistance;
        Quantity Under(double cover) => Resistance(Layer.Drained((1.1 + cover).m, 19.kN_per_m3, phi: 33.deg), clay);

        var resistances = Enumerable.Range(0, 60).Select(i => Under(1e-7 + 0.13 * i).Si).ToList();
        Near(Resistance(clay), Under(1e-7), 1e-6);
        Assert.Equal(resistances.Order(), resistances);
        Near(Resistance(Layer.Drained(30.m, 19.kN_per_m3, phi: 33.deg)), Under(20));
    }

    [Fact]
    public void A_wall_on_a_crust_fails_in_the_clay_below()
    {
        bool Bears(double cu)
        {
            var ground = new Ground(
                [Layer.Drained(4.5.m, 19.kN_per_m3, phi: 36.deg), Layer.Undrained(15.m, 17.kN_per_m3, cu: cu.kPa)]);
            var design = RetainingWall.Check(WallSection.Gravity(4.m, 3.m, 1.5.m), ground, 3.m, DesignCode.Eurocode7DA1,
                deltaBase: 30.deg);
            return design.Checks.Single(check => check.Name == "Bearing").Passes;
        }

        // The wall presses with over 70 kPa, and the soft clay bears 5.14 × 8 kPa beyond an overburden of about 15 kPa.
        Assert.Equal((false, true), (Bears(8), Bears(150)));
    }

    [Fact]
    public void Splitting_any_layer_changes_nothing()
    {
        var random = new Random(15);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        for (var round = 0; round < 200; round++)
        {
            List<Layer> whole = [], split = [];
            for (var i = 0; i < 4; i++)
            {
                var (thickness, share, isClay) = (Between(0.6, 3), Between(0.1, 0.9), random.Next(2) == 0);
                var (gamma, phi, cu, gradient) = (Between(16, 21), Between(22, 40), Between(30, 120), Between(-8, 8));
                StratumSoil From(double depth) => isClay
                    ? new(gamma.kN_per_m3, cu: (cu + gradient * depth).kPa, cuGradient: gradient * 1.kPa / 1.m)
                    : new(gamma.kN_per_m3, phi: phi.deg);
                whole.Add(new Layer(thickness.m, From(0)));
                split.AddRange(new Layer((share * thickness).m, From(0)),
                    new Layer(((1 - share) * thickness).m, From(share * thickness)));
            }

            var (water, method) = (Between(0, 6).m, round % 2 == 0 ? BearingMethod.Hansen : BearingMethod.Eurocode7);
            var (footing, action) = (round % 3 == 0 ? Footing.Circle(2.m, 1.m) : Pad, new FootingAction(600.kN, 30.kN, MB: 60.kNm));
            Near(Design(footing, new Ground(whole, water), action, method).BearingUtilisation.Value,
                Design(footing, new Ground(split, water), action, method).BearingUtilisation.Value, 1e-9);
        }
    }

    private static BearingResistance Bearing(Footing footing, Ground ground) => Design(footing, ground, new(V: 500.kN)).Bearing;

    private static FootingDesign Design(Footing footing, Ground ground, FootingAction action,
        BearingMethod method = BearingMethod.Eurocode7) =>
        SpreadFooting.Check(footing, ground, DesignCode.Global(bearing: 1), action, deltaBase: 25.deg, method: method);
}
