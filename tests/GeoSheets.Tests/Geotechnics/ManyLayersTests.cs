using System.Diagnostics;
using GeoSheets.Geotechnics;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Ten times the layers take at most fifteen times as long. These run alone, since other tests would share the cores.</summary>
[Collection(typeof(ManyLayersTests))]
[CollectionDefinition(DisableParallelization = true)]
public class ManyLayersTests
{
    [Fact]
    public void A_footing_takes_time_in_proportion_to_the_layers() => GrowsLinearly(rounds: 15,
        ground => SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, 1.m), ground, DesignCode.Eurocode7DA1, new(V: 500.kN)),
        (i, count) => Layer.Drained(25.m / count, 19.kN_per_m3, phi: (36 - 8.0 * i / count).deg));

    [Fact]
    public void A_slope_takes_time_in_proportion_to_the_layers() => GrowsLinearly(rounds: 2,
        ground => Bishop.Search(new Slope(ground, 6.m, 20.deg)),
        (i, count) => Layer.Drained(25.m / count, (18 + i % 3).kN_per_m3, 21.kN_per_m3, (28 + i % 7).deg, (i % 4).kPa));

    private static void GrowsLinearly(int rounds, Action<Ground> call, Func<int, int, Layer> layer)
    {
        double Seconds(int count, int calls)
        {
            var ground = new Ground(Enumerable.Range(0, count).Select(i => layer(i, count)), waterDepth: 8.m);
            var watch = Stopwatch.StartNew();
            for (var i = 0; i < calls; i++) call(ground);
            return watch.Elapsed.TotalSeconds / calls;
        }

        // Both sizes run about as long, and in turn, so that a busy machine slows them alike.
        var ratios = Enumerable.Range(0, rounds).Select(_ => Seconds(500, calls: 1) / Seconds(50, calls: 5)).Order().ToList();
        Assert.InRange(ratios[(rounds - 1) / 2], 0, 15);
    }
}
