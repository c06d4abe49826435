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
        var (csv, xlsx) = (Readers.ReadTable(scratch.PathOf("out/summary.csv")), Readers.ReadTable(scratch.PathOf("out/summary.xlsx")));
        Assert.Equal(("'=1+1 <b>", "=1+1 <b>"), (csv["Remarks"].Text(0), xlsx["Remarks"].Text(0)));
        Assert.All([csv, xlsx], summary => Assert.Equal(("007", "fail", "pass"), (summary["ID"].Text(0), summary["status"].Text(0), summary["table: Status"].Text(0))));
        var index = new HtmlParser().ParseDocument(File.ReadAllText(scratch.PathOf("out/index.html")));
        Assert.Equal(["007", "=1+1 <b>", "pass", "Clay"], index.QuerySelectorAll("tbody tr:first-child td").TakeLast(4).Select(cell => cell.TextContent));
    }

    [Fact]
    public void Only_a_column_of_numbers_is_worth_a_warning()
    {
        Assert.Equal((0, ""), Batch("name,D (m),Remarks,Date\nNorth,2,wet,2026-03-01\n") is var words ? (words.Status, words.Errors) : default);

        var numbers = Batch("name,D (m),Chainage (m)\nNorth,2,120\n");
        Assert.Equal(0, numbers.Status);
        Assert.Contains("change no result: Chainage (m)", numbers.Errors, StringComparison.Ordinal);
    }

    private Outcome Batch(string table)
    {
        scratch.Write("c.csv", table);
        return Tool.Run(scratch, "batch", "s.geosheet", "--cases", "c.csv", "-o", "out");
    }
}
