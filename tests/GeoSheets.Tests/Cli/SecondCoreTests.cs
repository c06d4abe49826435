using GeoSheets.Reports;
using GeoSheets.Reports.Html;

namespace GeoSheets.Tests.Cli;

/// <summary>Work done ahead on another core must change nothing. It also swallows its faults, so they would go unseen.</summary>
public class SecondCoreTests
{
    [Fact]
    public void A_long_report_has_the_same_bytes_on_one_core_as_on_several()
    {
        using var scratch = new Scratch();
        var steps = Enumerable.Range(1, 600).Select(i => $"var z_{i} = (z_{i - 1} + Sqrt(z_0 * {i}.mm)) / 1.01; // Level {i}");
        scratch.Write("long.geosheet", Sheet.Fenced($"var z_0 = 1.m;\n{string.Join('\n', steps)}\nCheck(z_600 < 1.km, \"Depth\");"));

        foreach (var cores in (string[])["1", "4"])
        {
            Assert.Equal(0, Tool.RunWith(scratch, new() { ["DOTNET_PROCESSOR_COUNT"] = cores }, "render", "long.geosheet", "-o", $"{cores}.html").Status);
        }

        Assert.Equal(File.ReadAllBytes(scratch.PathOf("1.html")), File.ReadAllBytes(scratch.PathOf("4.html")));
    }

    [Theory]
    [InlineData("", "<msqrt>")]
    [InlineData("Check(a < b)", "class=\"checks\"")]
    [InlineData("var d = Solve(f)", "class=\"plot\"")]
    [InlineData("Show(x)", "class=\"working method\"")]
    [InlineData("new Drawing()", "class=\"drawing\"")]
    [InlineData("new Plot()", "class=\"chart\"")]
    public void A_rehearsal_reaches_the_part_of_the_page_that_the_sheet_suggests(string sheet, string part)
    {
        var pages = new List<string>();
        Rehearsal.Play(sheet, sample =>
        {
            JsonReport.Write(sample, Stream.Null);
            pages.Add(HtmlReport.Write(sample) + TextReport.Write(sample));
        });

        Assert.Equal(sheet.Length == 0 ? 1 : 2, pages.Count);
        Assert.Contains(part, pages[^1], StringComparison.Ordinal);
    }
}
