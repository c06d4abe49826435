using GeoSheets.Calculations;

namespace GeoSheets.Tests.Engine;

/// <summary>The origins of steps inside the library, where a formula does not show them.</summary>
public class LineageTests
{
    private const string Site = """
        var H = 6.m; var phi = 30.deg; var gamma = 19.kN_per_m3; var other = 2.0;
        var ground = new Ground([Layer.Drained(20.m, gamma, phi: phi)]);
        """;

    [Fact]
    public void A_result_from_doubles_depends_on_all_that_its_call_was_handed_and_on_nothing_beside_it()
    {
        var run = Run("""
            var cv = 2.m2_per_year; var H = 4.m; var t = 1.year; var other = 2.0;
            var clay = Consolidation.Layered([new(H, cv, 3.MPa), new(2.m, 1.m2_per_year, 5.MPa)], DrainedFaces.TopOnly);
            var U = other * clay.DegreeAt(t);
            """);

        Assert.Equal(["cv", "H", "t"], InputsOf(run, "U_1"));
    }

    [Fact]
    public void A_coefficient_does_not_come_to_depend_on_the_height()
    {
        var run = Run(Site + "var thrust = EarthThrust.Active(ground, H);");

        Assert.Equal(["phi"], InputsOf(run, "K_a"));
    }

    [Fact]
    public void A_typed_parameter_links_to_the_step_that_made_its_layer()
    {
        var run = Run("""
            var z = 3.m;
            var sand = new Layer(2.m, 17.kN_per_m3);
            var clay = new Layer(5.m, 19.kN_per_m3);
            var stress = new Ground([sand, clay]).StressAt(z);
            """);

        var weight = run.AllSteps.Single(step => step.Name == "γ_2");
        Assert.Equal(["clay"], new Upstream(run).Of(weight.Id).Select(step => step.Name));
    }

    [Theory]
    [InlineData("foreach (var factor in new[] { 1.0, 1.1 }) PileRow.InClay(ground, factor * L, 1.m, 2.m);")]
    [InlineData("var rows = new[] { 1.0, 1.1 }.Select(factor => PileRow.InClay(ground, factor * L, 1.m, 2.m)).ToList();")]
    [InlineData("void Try(Ground site, double length) => PileRow.InClay(site, length * 1.m, 1.m, 2.m);\nTry(ground, L.Si);")]
    public void A_check_of_the_library_keeps_its_origins_in_a_loop_a_query_or_a_function(string call)
    {
        var run = Run($"""
            var cu = 80.kPa; var L = 6.m; var other = 2.0;
            var ground = new Ground([Layer.Drained(3.m, 18.kN_per_m3, phi: 30.deg), Layer.Undrained(9.m, 19.kN_per_m3, cu: cu)]);
            {call}
            """);

        Assert.NotEmpty(run.Checks);
        Assert.All(run.Checks, check => Assert.Equal(["cu", "L"], new Upstream(run).InputsOf(check.Step)));
    }

    private static Calculation Run(string code)
    {
        var sheet = Sheet.Of(Sheet.Fenced(code));
        Assert.True(sheet.Status != "error", sheet.Problems);
        Invariants.Hold(sheet);
        return sheet.Calculation;
    }

    private static List<string> InputsOf(Calculation run, string symbol) =>
        new Upstream(run).InputsOf(run.AllSteps.First(step => step.Name.StartsWith(symbol, StringComparison.Ordinal)).Id);
}
