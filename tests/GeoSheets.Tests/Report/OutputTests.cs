using System.Text;
using GeoSheets.Cli.Disk;

namespace GeoSheets.Tests.Report;

public sealed class OutputTests : IDisposable
{
    private const string Clay = "sheets/walls/cantilever-clay.geosheet";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_wall_in_clay_is_small_and_forbids_every_request()
    {
        var sheet = Sheet.At(Clay);

        Assert.InRange(Encoding.UTF8.GetByteCount(sheet.Html), 1, 200_000);
        Assert.StartsWith("default-src 'none';", sheet.Page.QuerySelector("meta[http-equiv='Content-Security-Policy']").GetAttribute("content"),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_sheet_gives_the_same_bytes_in_any_folder_locale_and_time_zone()
    {
        var text = File.ReadAllText(Repository.PathOf(Clay)) + Sheet.Fenced("Show(new Plot().Line([0.5, 1.5], [H, d]), $\"{1.5} {d}\");");
        scratch.Write("a/wall.geosheet", text);
        scratch.Write("b/deeper/wall.geosheet", text);

        Tool.RunWith(scratch, new() { ["LC_ALL"] = "C", ["TZ"] = "UTC" }, "render", "a/wall.geosheet", "--no-cache");
        Tool.RunWith(scratch, new() { ["LC_ALL"] = "it_IT.UTF-8", ["TZ"] = "Asia/Tokyo" }, "render", scratch.PathOf("b/deeper/wall.geosheet"));

        Assert.Equal(File.ReadAllBytes(scratch.PathOf("a/wall.html")), File.ReadAllBytes(scratch.PathOf("b/deeper/wall.html")));
    }

    [Theory]
    [InlineData("a4", "A4")]
    [InlineData("letter", "letter")]
    public void Every_page_of_a_PDF_has_the_job_and_its_number_and_tables_repeat_their_header(string paper, string size)
    {
        Repository.Needs(PdfPrinter.FindBrowser() is not null && Tool.IsOnPath("pdftotext"), "a browser and poppler's pdftotext");
        scratch.Write("wall.geosheet", $"---\nproject: Quay \"North\" è\njob: 24-117\nrevision: B\npaper: {paper}\n---\n" + Sheet.Fenced("""
            var K = Rankine.Ka(30.deg);
            Show(Range(1, 120).Select(i => new { Station = i, Depth = i * 1.m }));
            Show(new Plot("Abscissa", "Ordinate").Line([1, 2], [3, 4]));
            """));

        Assert.Equal(0, Tool.Run(scratch, "render", "wall.geosheet", "-o", "wall.pdf").Status);

        var pages = Tool.Start("pdftotext", ["-layout", "wall.pdf", "-"], scratch.Folder).Output.Split('\f')[..^1];
        Assert.InRange(pages.Length, 3, 6);
        Assert.All(pages, (page, i) => Assert.Matches($"(?s)Quay \"North\" è +DRAFT +Job 24-117 · Rev. B.*page {i + 1} of {pages.Length}", page));
        Assert.True(pages.Count(page => page.Contains("Station", StringComparison.Ordinal)) >= 3);
        Assert.Matches("(?s)Rankine.s earth pressure.*Abscissa", string.Concat(pages));
        Assert.Contains($"({size})", Tool.Start("pdfinfo", ["wall.pdf"], scratch.Folder).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_tool_translates_the_names_of_the_librarys_results()
    {
        scratch.Write("it.geosheet", "---\nlang: it\n---\n" + Sheet.Fenced("Show(new[] { new { Coefficient = 0.5 } });"));

        Tool.Run(scratch, "render", "it.geosheet");

        Assert.Contains(">Coefficiente<", File.ReadAllText(scratch.PathOf("it.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_browser_the_tool_says_how_to_get_one()
    {
        scratch.Write("wall.geosheet", Sheet.Fenced("var x = 1.0;"));

        var render = Tool.RunWith(scratch, new() { ["GEOSHEETS_BROWSER"] = scratch.PathOf("absent") }, "render", "wall.geosheet", "-o", "wall.pdf");

        Assert.Equal(2, render.Status);
        Assert.Contains("Install Chromium, Chrome or Edge", render.Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(scratch.PathOf("wall.pdf")));
    }
}
