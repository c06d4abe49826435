using BenchmarkDotNet.Attributes;
using GeoSheets.Geotechnics;

namespace GeoSheets.Benchmarks;

/// <summary>
/// One site cut into few layers and into many, as a cone test gives it. Time should grow no faster than the layers.
/// </summary>
public class LayerBenchmarks
{
    private Ground site = null!;

    [Params(50, 500)]
    public int Layers { get; set; }

    [GlobalSetup]
    public void Cut()
    {
        StratumSoil Soil(int i) => new((18 + i % 3).kN_per_m3, 21.kN_per_m3, phi: (28 + i % 7).deg, c: (i % 4).kPa,
            compressibility: Compressibility.Modulus((10 + i % 5).MPa));

        site = new Ground(Enumerable.Range(0, Layers).Select(i => new Layer(25.m / Layers, Soil(i))), waterDepth: 4.m);
    }

    [Benchmark]
    public EmbeddedWallDesign AnchoredWall() =>
        EmbeddedWall.Design(site, DesignCode.Eurocode7DA1, 6.m, anchorDepth: 1.m, waterDepthInFront: 6.m, wallFriction: 0.5);

    [Benchmark]
    public RetainingWallDesign GravityWall() =>
        RetainingWall.Check(WallSection.Gravity(4.m, 3.m, 1.5.m), site, 3.5.m, DesignCode.Eurocode7DA1, deltaBase: 28.deg);

    [Benchmark]
    public FootingDesign Pad() =>
        SpreadFooting.Check(Footing.Rectangle(2.m, 2.m, 1.m), site, DesignCode.Eurocode7DA1, new FootingAction(V: 1000.kN));

    [Benchmark]
    public OedometricSettlement Raft() => Settlement.UnderLoad(site, SurfaceLoad.Rectangle(100.kPa, 5.m, 5.m));

    [Benchmark]
    public SlopeDesign Cutting() => Bishop.Check(new Slope(site, 6.m, 20.deg), DesignCode.Eurocode7DA1);
}
