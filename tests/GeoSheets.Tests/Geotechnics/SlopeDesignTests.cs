using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>The terms and situations of a slope's design call, and slices in ground that is not uniform.</summary>
public class SlopeDesignTests
{
    /// <summary>The utilisation is from a separate search (model-computed), to three figures.</summary>
    [Fact]
    public void A_steep_cut_in_stiff_clay_fails_in_the_long_term()
    {
        var sheet = FootingDesignTests.Run("""
            var g = new Ground([new Layer(30.m, 20.kN_per_m3, phi: 22.deg, c: 2.kPa, cu: 100.kPa)]);
            var U = Bishop.Check(new Slope(g, 8.m, 45.deg), DesignCode.Eurocode7DA1).Utilisation;
            """);

        Assert.Equal("fail", sheet.Status);
        Assert.Equal(2.17, sheet.Si("U"), 0.02);
        Assert.DoesNotContain("Stability in the long term", sheet.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("excavation", sheet.Text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void In_an_earthquake_NTC_asks_for_a_fifth_over_the_characteristic_strength()
    {
        var cut = new Slope(new Ground([Layer.Drained(30.m, 20.kN_per_m3, phi: 30.deg, c: 8.kPa)]), 8.m, 30.deg);
        var design = Bishop.Check(cut, DesignCode.Ntc2018, kh: 0.12);

        Assert.Equal((true, "SLV"), (design.Passes, design.Combination));
        Near(1.2, design.RequiredFactor);
        Near(Bishop.Search(cut, kh: 0.12).FactorOfSafety, design.FactorOfSafety);
    }

    [Theory]
    [InlineData(2, null, 0)]
    [InlineData(-1, null, 0)]
    [InlineData(0, 0.3, 0)]
    [InlineData(0, null, 3)]
    public void The_slices_have_the_strength_and_the_water_at_their_bases(double gradient, double? ru, double excessHead)
    {
        var isClay = gradient != 0;
        var soil = isClay
            ? new StratumSoil(20.kN_per_m3, cu: 40.kPa, cuGradient: gradient * 1.kPa / 1.m)
            : new StratumSoil(20.kN_per_m3, phi: 30.deg, c: 5.kPa, ru: ru);
        var ground = excessHead == 0
            ? new Ground([new Layer(20.m, soil)])
            : new Ground([new Layer(20.m, soil)], 6.m, gammaWater: 10.kN_per_m3, piezometers: [(16.m, (6 - excessHead).m)]);

        var expected = ByStrips(
            z => isClay ? 40 + gradient * z : 5,
            isClay ? 0 : Math.Tan(Math.PI / 6),
            (z, height) => ru * 20 * height ?? (excessHead == 0 ? 0 : (10 + excessHead) * Math.Max(0, z - 6)));
        Near(expected, Bishop.Circle(new Slope(ground, 6.m, 45.deg), 2.m, -4.m, 14.m, slices: 400).FactorOfSafety, 2e-4);
    }

    [Fact]
    public void A_clay_whose_strength_grows_may_be_split_anywhere()
    {
        Layer Clay(double thickness, double cu) =>
            new(thickness.m, new StratumSoil(19.kN_per_m3, cu: cu.kPa, cuGradient: 1.7.kPa / 1.m));
        Quantity Factor(params Layer[] layers) =>
            Bishop.Search(new Slope(new Ground(layers), 6.m, 30.deg), circles: 300).FactorOfSafety;

        Near(Factor(Clay(20, 15)), Factor(Clay(4.3, 15), Clay(15.7, 15 + 1.7 * 4.3)), 1e-9);
    }

    [Fact]
    public void Among_many_layers_a_thin_weak_one_is_still_found()
    {
        Quantity Factor(Func<int, double> gamma)
        {
            var layers = Enumerable.Range(0, 80)
                .Select(i => Layer.Undrained(0.25.m, gamma(i).kN_per_m3, cu: (i is 33 or 34 ? 5 : 60).kPa));
            return Bishop.Search(new Slope(new Ground(layers), 6.m, 30.deg)).FactorOfSafety;
        }

        // Equal weights are joined into three strata, each with a grid of its own.
        Assert.InRange((Factor(i => 19 + 1e-6 * i) / Factor(_ => 19)).Si, 0.97, 1.01);
    }

    /// <summary>
    /// Bishop's formula on thin strips, for the circle of 14 m about (2, −4) in a slope of 6 m at 45°. In kN and
    /// metres.
    /// </summary>
    private static double ByStrips(Func<double, double> cohesion, double tanPhi, Func<double, double, double> pore)
    {
        const int Strips = 20_000;
        var (left, right) = (2 - Math.Sqrt(14 * 14 - 10 * 10), 2 + Math.Sqrt(14 * 14 - 4 * 4));
        var factor = 1.0;
        for (var round = 0; round < 60; round++)
        {
            var (resisting, driving) = (0.0, 0.0);
            for (var i = 0; i < Strips; i++)
            {
                var x = left + (i + 0.5) * (right - left) / Strips;
                var sin = (x - 2) / 14;
                var cos = Math.Sqrt(1 - sin * sin);
                var z = 14 * cos - 4;
                var height = z - Math.Clamp(6 - x, 0, 6);
                resisting += (cohesion(z) + (20 * height - pore(z, height)) * tanPhi) / (cos + sin * tanPhi / factor);
                driving += 20 * height * sin;
            }

            factor = resisting / driving;
        }

        return factor;
    }
}
