using GeoSheets.Geotechnics;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>
/// Ten times the layers may cost fifteen times as much. What a call allocates is the same on any machine, and grows with
/// any list that is rebuilt for each layer. LayerBenchmarks measures the time.
/// </summary>
public class ManyLayersTests
{
    private static readonly DesignCode Code = DesignCode.Eurocode7DA1;

    private static readonly Dictionary<string, Func<Ground, object>> Calls = new()
    {
        ["embedded wall"] = ground => EmbeddedWall.Design(ground, Code, 6.m, 1.m, waterDepthInFront: 8.m, wallFriction: 0.5),
        ["gravity wall"] = ground =>
            RetainingWall.Check(WallSection.Gravity(4.m, 3.m, 1.5.m), ground, 3.5.m, Code, deltaBase: 28.deg),
        ["footing"] = ground => SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, 1.m), ground, Code, new(V: 500.kN)),
        ["slope"] = ground => Bishop.Search(new Slope(ground, 6.m, 20.deg)),
        ["settlement"] = ground => Settlement.UnderLoad(ground, SurfaceLoad.Rectangle(100.kPa, 5.m, 5.m)),
    };

    public static TheoryData<string> Names => [.. Calls.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_work_grows_no_faster_than_the_layers(string name)
    {
        long Allocated(int count)
        {
            var ground = new Ground(Enumerable.Range(0, count).Select(i => new Layer(25.m / count, Soil(i))), waterDepth: 7.m);
            var before = GC.GetAllocatedBytesForCurrentThread();
            Calls[name](ground);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first call also pays for the library's tables.
        Allocated(50);
        Assert.InRange(Allocated(500), 0, 15 * Allocated(50));
    }

    private static StratumSoil Soil(int i) => new((18 + i % 3).kN_per_m3, 21.kN_per_m3, (28 + i % 7).deg, (i % 4).kPa,
        compressibility: Compressibility.Modulus((10 + i % 5).MPa));
}
