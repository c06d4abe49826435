using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.ReferenceValues;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>By hand from EN 1990, expressions 6.10 to 6.16 and Tab. A1.1.</summary>
public class LoadCombinationTests
{
    private static readonly ActionFactors A1 = new("A1", 1.35, 1, 1.5);

    private static readonly Load[] Loads =
    [
        Load.Permanent(500.kN), Load.Permanent(-40.kN), Load.Variable(120.kN, Psi.Residential),
        Load.Variable(100.kN, Psi.Snow), Load.Variable(10.kN), Load.Variable(-70.kN, Psi.Wind),
    ];

    [Fact]
    public void Each_situation_has_its_shares()
    {
        Close(1.35 * 500 - 40 + 1.5 * (0.7 * 120 + 100 + 10), LoadCombination.Persistent(Loads, A1).Value, "kN");
        Close(460 + 0.3 * 120 + 10 + 80, LoadCombination.Seismic(Loads, -80.kN).Value, "kN");
        Close(460 + 0.7 * 120 + 100 + 10, LoadCombination.Characteristic(Loads), "kN");
        Close(460 + 0.5 * 120 + 10, LoadCombination.Frequent(Loads), "kN");
        Close(460 + 0.3 * 120 + 10, LoadCombination.QuasiPermanent(Loads), "kN");
    }

    [Fact]
    public void No_other_leading_action_gives_more()
    {
        var random = new Random(6);
        for (var round = 0; round < 100; round++)
        {
            var drawn = Enumerable.Range(0, 4).Select(_ => (Q: 100 * random.NextDouble(), Share: random.NextDouble())).ToList();
            var greatest = drawn.Select(leading => drawn.Select(one => one == leading ? one.Q : one.Share * one.Q).Sum()).Max();

            Close(1.5 * greatest,
                LoadCombination.Persistent(drawn.Select(one => Load.Variable(one.Q.kN, new(one.Share, 0, 0))), A1).Value,
                "kN");
        }
    }

    [Fact]
    public void An_anchors_load_keeps_its_shares() => Close(0.3 * 100,
        LoadCombination.QuasiPermanent([GroundAnchor.AxialLoad(Load.Variable(50.kN_per_m, Psi.Lorries), 2.m)]), "kN");

    [Fact]
    public void What_would_give_a_wrong_sum_is_refused()
    {
        Refuses("factored twice", () => LoadCombination.Persistent([LoadCombination.Persistent(Loads, A1)], A1));
        Refuses("No load is positive", () => LoadCombination.Persistent([Load.Permanent(-5.kN), Load.Variable(-2.kN)], A1));
        Refuses("at least one item", () => LoadCombination.Frequent([]));
        Refuses("psi0 = 70", () => new Psi(70, 0.5, 0.3));
        Refuses("at most psi1", () => new Psi(0.7, 0.3, 0.5));
    }

    [Fact]
    public void The_working_names_the_leading_action() => Assert.Contains("Leading variable action", FootingDesignTests.Run("""
        Load[] loads = [Load.Permanent(50.kN), Load.Variable(12.kN, Psi.Snow), Load.Variable(-3.kN), Load.Variable(9.kN, Psi.Wind)];
        var E = LoadCombination.Persistent(loads, DesignCode.Ntc2018.Combinations(Structure.Footing)[0].Actions).Value;
        """).Text, StringComparison.Ordinal);
}
