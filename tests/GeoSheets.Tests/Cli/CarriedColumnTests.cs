using AngleSharp.Html.Parser;
using GeoSheets.Data;

namespace GeoSheets.Tests.Cli;

public sealed class CarriedColumnTests : IDisposable
{
    private readonly Scratch scratch = new();

    public CarriedColumnTests() => scratch.Write("s.geosheet", Sheet.Fenced("""
        var D = 1.m;
        var H = 5.m; // Retained height
        var gamma_sat = 20.kN_per_m3;
        var phi_eff = 30.deg;
        var c_u = 50.kPa;
        var surcharge = 10.kPa;
        var factors = new[] { 1.0, 1.35 };
        var soil = Layer.Undrained(20.m, gamma_sat, cu: c_u, name: "Clay");
        var K_a = Rankine.Ka(phi_eff, beta: 0.deg);
        Check(D <= H, "Depth");
        """));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("surchage (kPa)", "Did you mean 'surcharge'?")]
    [InlineData("cu (kPa)", "Did you mean 'c_u'?")]
    [InlineData("C u (kPa)", "Did you mean 'c_u'?")]
    [InlineData("γ_sat (kN/m3)", "Did you mean 'gamma_sat'?")]
    [InlineData("GammaSat (kN/m3)", "Did you mean 'gamma_sat'?")]
    [InlineData("ϕ' (deg)", "Did you mean 'phi_eff'?")]
    [InlineData("phi (deg)", "Did you mean 'phi_eff'?")]
    [InlineData("H m", "Did you mean 'H'?")]
    [InlineData("Wall H (m)", "Did you mean 'H'?")]
    [InlineData("Height (m)", "Did you mean 'H'?")]
    [InlineData("Wall height (m)", "Did you mean 'H'?")]
    [InlineData("Total heights (ft)", "Did you mean 'H'?")]
    [InlineData("K_a", "cannot be set")]
    [InlineData("Ka", "cannot be set")]
    [InlineData("factors", "cannot be set")]
    [InlineData("soil.Thickness (m)", "cannot be set")]
    [InlineData("beta (deg)", "cannot be set")]
    public void A_column_that_looks_meant_to_set_something_is_refused(string heading, string advice)
    {
        var batch = Batch($"name,D (m),{heading}\nNorth,2,3\n");

        Assert.Equal(2, batch.Status);
        Assert.Contains(advice, batch.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_without_any_input_is_refused() =>
        Assert.Contains("No column of 'c.csv' is an input", Batch("name,remarks\nNorth,wet\n").Errors, StringComparison.Ordinal);

    [Fact]
    public void Other_columns_reach_the_summaries_as_text()
    {
        var batch = Batch("ID,name,D (m),Remarks,Status,Soil\n007,North,6,=1+1 <b>,pass,Clay\nP2,South,2,,,\n");

        Assert.Equal(1, batch.Status);
        var (csv, xlsx) =
            (Readers.ReadTable(scratch.PathOf("out/summary.csv")),
                Readers.ReadTable(scratch.PathOf("out/summary.xlsx")));
        Assert.Equal(("'=1+1 <b>", "=1+1 <b>"), (csv["Remarks"].Text(0), xlsx["Remarks"].Text(0)));
        Assert.All([csv, xlsx],
            summary => Assert.Equal(("007", "fail", "pass"),
                (summary["ID"].Text(0), summary["status"].Text(0), summary["table: Status"].Text(0))));
        var index = new HtmlParser().ParseDocument(File.ReadAllText(scratch.PathOf("out/index.html")));
        Assert.Equal(["007", "=1+1 <b>", "pass", "Clay"],
            index.QuerySelectorAll("tbody tr:first-child td").TakeLast(4).Select(cell => cell.TextContent));
    }

    [Theory]
    [InlineData("Remarks,Date", "wet,2026-03-01")]
    [InlineData("No,Chainage", "1,0+020")]
    [InlineData("Lift height (h)", "3")]
    public void A_column_that_fits_no_input_leaves_the_batch_green(string headings, string cells)
    {
        var batch = Batch($"name,D (m),{headings}\nNorth,2,{cells}\n", "--strict");

        Assert.Equal(0, batch.Status);
        Assert.DoesNotContain("warning", batch.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Chainage (m)", "120")]
    [InlineData("Chainage", "120 m")]
    [InlineData("Chainage", "120")]
    public void Numbers_that_would_fit_an_input_are_an_open_warning(string heading, string cell)
    {
        var batch = Batch($"name,D (m),{heading}\nNorth,2,{cell}\n", "--strict");

        Assert.Equal(1, batch.Status);
        Assert.Matches("changes no result.*--carry \"Chainage\"", batch.Errors);
        Assert.Contains("PASS, with 1 open warning", File.ReadAllText(scratch.PathOf("out/index.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_user_may_say_that_a_column_is_only_carried()
    {
        const string Cases = "name,D (m),Chainage (m),Fence height (m)\nNorth,2,120,1.8\n";
        var batch = Batch(Cases, "--strict", "--carry", "chainage", "--carry", "Fence height (m)");

        Assert.Equal((0, ""), (batch.Status, batch.Errors));
        Assert.Equal(1.8.m, Readers.ReadTable(scratch.PathOf("out/summary.csv"))["Fence height"][0]);
        Assert.Contains("no column 'D' to carry", Batch(Cases, "--carry", "D").Errors, StringComparison.Ordinal);
    }

    private Outcome Batch(string table, params string[] options)
    {
        scratch.Write("c.csv", table);
        return Tool.Run(scratch, ["batch", "s.geosheet", "--cases", "c.csv", "-o", "out", .. options]);
    }
}
