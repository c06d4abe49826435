namespace GeoSheets.Tests.Geotechnics;

/// <summary>What a checker reads in the library's workings.</summary>
public class WorkingTests
{
    private const string Sand = "var g = new Ground([Layer.Drained(30.m, 20.kN_per_m3, phi: 30.deg)], surcharge: 10.kPa);\n";

    [Fact]
    public void A_height_in_the_ground_is_the_difference_of_its_ends()
    {
        var text = Run("var s = new Ground([new Layer(10.m, 18.kN_per_m3), new Layer(9.m, 20.kN_per_m3)], waterDepth: 6.m).StressAt(14.m);").Text;
        foreach (var line in new[] { "h_1 = z_w = 6 m", "h_1_sat = z_1 - z_w", "h_2_sat = z - z_1" })
        {
            Assert.Contains(line, text, StringComparison.Ordinal);
        }

        Assert.DoesNotContain("min(", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Global_factors_have_no_formula_for_over_excavation() =>
        Assert.DoesNotContain("0 * ", Run("var a = DesignCode.Global().OverExcavation(4.m);").Text, StringComparison.Ordinal);

    [Fact]
    public void Defaults_leave_the_results_of_a_design_in_feet_and_psf()
    {
        var sheet = Run("""
            var g = new Ground([Layer.Drained(60.ft, 120.pcf, phi: 32.deg)], waterDepth: 20.ft, surcharge: 250.psf);
            var u = g.StressAt(30.ft).Pore;
            var a = DesignCode.Eurocode7DA1.OverExcavation(10.ft);
            var w = EmbeddedWall.Design(g, DesignCode.Eurocode7DA1, 10.ft, waterDepthInFront: 20.ft);
            """);
        Assert.Equal(9810 * 3.048, sheet.Si("u"), 1e-6);
        Assert.Equal(("psf", "ft"), (sheet.Value("u").GetProperty("unit").GetString(), sheet.Value("a").GetProperty("unit").GetString()));
        Assert.Matches(@"q_k = max.* = 250 psf", sheet.Text);
    }

    [Fact]
    public void A_surcharge_that_nobody_factors_is_declared()
    {
        const string Words = "is taken as a design value";
        Assert.Contains(Words, Run(Sand + "var d = g.Factored(new MaterialFactors(\"M2\", 1.25, 1.25, 1.4));").Text, StringComparison.Ordinal);
        Assert.DoesNotContain(Words, Run(Sand + "var w = EmbeddedWall.Design(g, DesignCode.Ntc2018, 4.m);").Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("new DesignCode(\"A1\", DesignCode.Eurocode7DA1.Combinations(Structure.EmbeddedWall)[0])", true)]
    [InlineData("DesignCode.Global(passive: 1)", true)]
    [InlineData("DesignCode.Global()", false)]
    [InlineData("DesignCode.Eurocode7DA1", false)]
    public void Factors_that_cancel_out_of_the_embedment_are_warned_of(string code, bool warns) =>
        Assert.Equal(warns, Run(Sand + $"var w = EmbeddedWall.Design(g, {code}, 4.m);").Problems.Contains("has no margin", StringComparison.Ordinal));

    private static Sheet Run(string code)
    {
        var sheet = Sheet.Of(Sheet.Fenced(code));
        Assert.True(sheet.Status != "error", sheet.Problems);
        return sheet;
    }
}
