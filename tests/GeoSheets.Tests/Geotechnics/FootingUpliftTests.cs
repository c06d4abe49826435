using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

public class FootingUpliftTests
{
    private static readonly Layer Sand = Layer.Drained(40.m, 20.kN_per_m3, phi: 34.deg);

    [Theory]
    [InlineData(65)]
    [InlineData(90)]
    public void A_footing_that_the_wind_lifts_fails(double wind)
    {
        var pad = Footing.Rectangle(2.m, 2.m, depth: 1.m);
        var design = SpreadFooting.Check(pad, new Ground([Sand]), DesignCode.Eurocode7UK, new(V: 100.kN), [new(V: -wind.kN)]);
        Near(1.5 * wind / (0.9 * 100), design.Utilisation);
        Assert.Equal((false, "UPL"), (design.Passes, design.Combination));
    }

    [Fact]
    public void A_raft_under_water_is_judged_by_the_factors_for_uplift()
    {
        var raft = Footing.Rectangle(10.m, 10.m, depth: 3.m);
        var design = SpreadFooting.Check(raft, new Ground([Sand], waterDepth: 0.m), DesignCode.Eurocode7DA1, new(V: 3800.kN));
        Near(9.81 * 3 * 100 / (0.9 * 3800), design.Utilisation);
        Assert.True(design.Passes);
    }
}
