using GeoSheets.Geotechnics;
using static GeoSheets.Geotechnics.BearingMethod;
using static GeoSheets.Tests.Geotechnics.WallAssert;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>
/// A hair's change of an input may not change a resistance, wherever the code takes another branch. The exceptions are
/// steps in the authors' own formulas, which are pinned here and listed in docs/differences.md.
/// </summary>
public class BearingContinuityTests
{
    private const double Hair = 1e-7;

    private static readonly Dictionary<string, (Func<Case, Case> Before, Func<Case, Case> After)> Edges = new()
    {
        ["eccentricity"] = (x => x with { EB = 0, EL = 0 }, x => x with { EB = Hair, EL = 0 }),
        ["second eccentricity"] = (x => x with { EL = 0 }, x => x with { EL = Hair }),
        ["shear"] = (x => x with { H = 0 }, x => x with { H = Hair }),
        ["depth of one width"] = (x => x with { D = x.B - Hair }, x => x with { D = x.B + Hair }),
        ["surface"] = (x => x with { D = 0 }, x => x with { D = Hair }),
        ["water at the base"] = (x => x with { Water = x.D - Hair }, x => x with { Water = x.D + Hair }),
        ["water a width down"] = (x => x.Central with { Water = x.D + x.B - Hair },
            x => x.Central with { Water = x.D + x.B + Hair }),
        ["square"] = (x => x with { L = x.B - Hair, EB = 0, EL = 0 }, x => x with { L = x.B + Hair, EB = 0, EL = 0 }),
        ["slope"] = (x => x with { Beta = 0 }, x => x with { Beta = Hair }),
        ["water under a slope"] = (x => x with { Beta = 10, Water = x.D - Hair }, x => x with { Beta = 10, Water = x.D + Hair }),
    };

    public static TheoryData<BearingMethod, string> Sweeps =>
    [
        .. from method in Enum.GetValues<BearingMethod>()
           from edge in Edges.Keys
           where Covers(method, edge) && !IsTheAuthors(method, edge)
           select (method, edge),
    ];

    [Theory]
    [MemberData(nameof(Sweeps))]
    public void The_resistance_has_no_step(BearingMethod method, string edge)
    {
        foreach (var drawn in Cases())
        {
            var x = method == Terzaghi ? drawn.Central : drawn;
            var (before, after) = (Edges[edge].Before(x), Edges[edge].After(x));
            if (method == Terzaghi) (before, after) = (before.Central, after.Central);
            Near(before.By(method), after.By(method), 1e-5);
        }
    }

    /// <summary>
    /// The undrained formulas round 1/Nc to 0.2, and Hansen's and Vesic's add the terms that the drained ones
    /// multiply.
    /// </summary>
    [Theory]
    [InlineData(Terzaghi, 1e-5)]
    [InlineData(Meyerhof, 1e-5)]
    [InlineData(Eurocode7, 0.005)]
    [InlineData(Hansen, 0.05)]
    [InlineData(Vesic, 0.05)]
    public void As_friction_vanishes_the_drained_formula_comes_to_the_undrained(BearingMethod method, double step)
    {
        foreach (var x in Cases().Select(drawn => drawn.Central with { C = 50, Water = 40 }))
        {
            Near((x with { Phi = 0 }).By(method), (x with { Phi = 1e-5 }).By(method), step);
        }
    }

    [Fact]
    public void A_circle_under_a_central_load_is_a_square_of_its_area()
    {
        var circle = new Case(IsCircle: true, B: 2, L: 2, D: 1, Phi: 30, C: 0, Water: 40);
        var expected = AnnexDByHand.Drained(Math.PI / 6, 18, 18, Math.Sqrt(Math.PI), Math.Sqrt(Math.PI));

        Near(expected.kPa, circle.By(Eurocode7));
    }

    [Fact]
    public void The_authors_steps_are_kept()
    {
        var clay = new Case(IsCircle: false, B: 2, L: 2, D: 2, Phi: 0, C: 50, Water: 40);
        var net = (Math.PI + 2) * 50;

        Near((net * 0.4 * (1 - Math.PI / 4)).kPa, clay.By(Hansen) - (clay with { D = 2 + Hair }).By(Hansen), 1e-5);
        Near((net * 0.2 * 1.2).kPa, clay.By(Meyerhof) - (clay with { H = Hair }).By(Meyerhof), 1e-5);
    }

    private static bool IsTheAuthors(BearingMethod method, string edge) =>
        (method, edge) is (Hansen or Vesic, "depth of one width") or (Meyerhof, "shear");

    private static bool Covers(BearingMethod method, string edge) => edge.Contains("slope", StringComparison.Ordinal)
        ? method is Hansen or Vesic
        : method != Terzaghi || edge is not ("eccentricity" or "second eccentricity" or "shear" or "depth of one width");

    private static IEnumerable<Case> Cases()
    {
        var random = new Random(31);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        for (var i = 0; i < 60; i++)
        {
            var (B, isClay) = (Between(1.5, 3), i % 3 == 0);
            var (phi, c) = isClay ? (0, Between(60, 120)) : (Between(20, 42), Between(0, 15));
            yield return new Case(i % 2 == 0, B, B * Between(1, 2), B * Between(0.1, 0.9), phi, c, Between(0, 6))
            {
                H = Between(1, 40),
                EB = Between(0.01, 0.15),
                EL = Between(0.01, 0.15),
            };
        }
    }

    private sealed record Case(bool IsCircle, double B, double L, double D, double Phi, double C, double Water,
        double H = 0, double EB = 0, double EL = 0, double Beta = 0)
    {
        public Case Central => this with { H = 0, EB = 0, EL = 0 };

        public Quantity By(BearingMethod method)
        {
            var footing = IsCircle ? Footing.Circle(B.m, D.m, beta: Beta.deg) : Footing.Rectangle(B.m, L.m, D.m, beta: Beta.deg);
            var ground = new Ground([Layer.Drained(50.m, 18.kN_per_m3, 20.kN_per_m3, Phi.deg, C.kPa)], Water.m);
            Func<Footing, Ground, FootingLoad, BearingResistance> formula = method switch
            {
                Terzaghi => BearingCapacity.Terzaghi,
                Meyerhof => BearingCapacity.Meyerhof,
                Hansen => BearingCapacity.Hansen,
                Vesic => BearingCapacity.Vesic,
                _ => BearingCapacity.Eurocode7,
            };
            return formula(footing, ground, new FootingLoad(800.kN, H.kN, eB: EB.m, eL: EL.m)).Ultimate;
        }
    }
}
