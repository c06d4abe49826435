using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using GeoSheets.Cli.Disk;
using GeoSheets.Pdf;
using PdfSharp.Pdf;

namespace GeoSheets.Tests.Pdf;

/// <summary>One PDF with contents and appendices, printed once for all these tests.</summary>
public sealed class BoundPdfTests(BoundPdfTests.Printed printed) : IClassFixture<BoundPdfTests.Printed>
{
    private const string Title = "Quay <North> & γ";

    private static readonly string LongHeading = string.Join(' ', Enumerable.Repeat("Heave and piping", 12));

    private static readonly (int Width, int Height, int Turn)[] Logs =
        [(595, 842, 0), (842, 595, 0), (595, 842, 90), (595, 842, 180), (595, 842, 270), (1191, 842, 0)];

    private string[] Pages => field ??= Poppler.Pages(printed.Folder, "wall.pdf");

    private int FirstOfLogs => Pages.Length - Logs.Length;

    [Fact]
    public void The_contents_and_the_bookmarks_give_the_page_on_which_each_heading_stands()
    {
        var contents = Pages[0][Pages[0].IndexOf("Contents", StringComparison.Ordinal)..];
        var bookmarks = Poppler.Run(printed.Folder, "pdftohtml", "-xml", "-stdout", "-i", "-l", "1", "wall.pdf");
        string[] headings = [.. "ABCDEF".Select(letter => $"Part {letter}"), "Appended documents"];
        var expected = headings
            .Select(heading => (heading, 1 + Array.FindLastIndex(Pages, page => Regex.IsMatch(page, $"(?m)^ *{heading}$"))))
            .Concat([("logs.pdf", FirstOfLogs), ("site/lab.pdf", Pages.Length)]).ToList();

        Assert.True(expected.DistinctBy(entry => entry.Item2).Count() > 4);
        foreach (var (heading, page) in expected)
        {
            Assert.Matches($@"{heading} +{page}\s", contents);
            Assert.Contains($"<item page=\"{page}\">{heading}</item>", bookmarks, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_heading_that_wraps_keeps_its_spaces_in_its_bookmark() => Assert.Contains(
        $">{LongHeading}</item>",
        Poppler.Run(printed.Folder, "pdftohtml", "-xml", "-stdout", "-i", "-l", "1", "wall.pdf"),
        StringComparison.Ordinal);

    [Fact]
    public void Every_page_has_the_running_heads_and_its_number_in_the_whole_file() => Assert.All(
        Pages, (page, i) => Assert.Matches($@"(?s)Harbour +DRAFT +Job 24-117.*page {i + 1} of {Pages.Length}\s", page));

    [Fact]
    public void An_appendix_keeps_its_stamps_and_not_its_hidden_layers() => Assert.All(Pages[(FirstOfLogs - 1)..], page =>
    {
        Assert.Contains("Stamped", page, StringComparison.Ordinal);
        Assert.DoesNotContain("Superseded", page, StringComparison.Ordinal);
    });

    [Theory]
    [InlineData(0, 595, 842, false, false)]
    [InlineData(1, 842, 595, false, false)]
    [InlineData(2, 842, 595, true, false)]
    [InlineData(3, 595, 842, true, true)]
    [InlineData(4, 842, 595, false, true)]
    [InlineData(5, 1191, 842, false, false)]
    public void A_page_of_an_appendix_is_whole_and_turned_as_a_reader_shows_it(
        int index, int width, int height, bool isRight, bool isLow)
    {
        var number = $"{FirstOfLogs + index}";
        var words = Poppler.Run(printed.Folder, "pdftotext", "-bbox", "-f", number, "-l", number, "wall.pdf", "-");
        double[] Numbers(string pattern) =>
            [.. Regex.Match(words, pattern).Groups.Values.Skip(1)
                .Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture))];
        double[] BoxOf(string word) => Numbers($"xMin=\"(\\S+)\" yMin=\"(\\S+)\" xMax=\"(\\S+)\" yMax=\"(\\S+)\">{word}<");
        var (paper, first, last) = (Numbers("page width=\"(\\S+)\" height=\"(\\S+)\""), BoxOf("Borehole"), BoxOf("Corner"));
        var scale = Numbers(@"(?s)>at<.*?>(\d+)<")[0] / 100;

        Assert.Equal(width, paper[0], tolerance: 2.0);
        Assert.Equal(height, paper[1], tolerance: 2.0);
        Assert.Equal((isRight, isLow), (first[0] > last[0], first[1] > last[1]));
        Assert.InRange(scale, 0.8, 0.95);
        Assert.Equal(scale * width, Math.Max(first[2], last[2]) - Math.Min(first[0], last[0]), tolerance: 8.0);
        Assert.True(Math.Min(first[1], last[1]) > BoxOf("logs.pdf")[3] && Math.Max(first[3], last[3]) < BoxOf("page")[1]);
    }

    [Fact]
    public void It_has_its_title_and_every_link_leads_somewhere()
    {
        var document = PdfFile.Edit(File.ReadAllBytes(printed.Folder.PathOf("wall.pdf")));
        var links = document.Pages.Cast<PdfPage>().SelectMany(page => page.Items("/Annots")).Cast<PdfDictionary>().ToList();
        var known = Poppler.Run(printed.Folder, "pdfinfo", "-dests", "wall.pdf");

        Assert.Matches($"Title: +{Title}\n", Poppler.Run(printed.Folder, "pdfinfo", "wall.pdf"));
        Assert.True(links.Count > 9);
        Assert.All(links, link => Assert.Contains($"\"{link.Elements.GetName("/Dest")[1..]}\"", known, StringComparison.Ordinal));
    }

    [Fact]
    public void Exporting_the_draft_gives_the_same_bytes_as_rendering_it()
    {
        var folder = printed.Folder;
        Tool.Run(folder, "render", "wall.geosheet");

        var export = Tool.Run(folder, "export", "wall.html", "-o", "again.pdf");

        Assert.Equal("again.pdf: a draft.\n", export.Output);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("wall.pdf")), File.ReadAllBytes(folder.PathOf("again.pdf")));
        Assert.Equal(2, Tool.Run(folder, "export", "wall.html", "-o", "logs.pdf").Status);
    }

    [Fact]
    public void The_browser_reaches_no_server_even_for_a_page_without_a_policy()
    {
        Poppler.NeedsBrowser();
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();

        PdfPrinter.Find().Print(Encoding.UTF8.GetBytes($"<!DOCTYPE html><img src=\"http://{server.LocalEndpoint}/x.png\">"));

        Assert.False(server.Pending());
    }

    public sealed class Printed : IDisposable
    {
        private readonly Scratch scratch = new();

        internal Scratch Folder => field ??= Print();

        public void Dispose() => scratch.Dispose();

        private Scratch Print()
        {
            Poppler.NeedsBrowser();
            var parts = "ABCDEF".Select(letter => $"## Part {letter}\n\n" + string.Concat(Enumerable.Repeat("Words.\n\n", 20)));
            scratch.Write("logs.pdf", SamplePdf.Of(Logs));
            scratch.Write("site/lab.pdf", SamplePdf.Plain("Triaxial"));
            scratch.Write("wall.geosheet",
                $"---\ntitle: {Title}\nproject: Harbour\njob: 24-117\nappendices: [logs.pdf, site/lab.pdf]\n---\n"
                + string.Concat(parts) + $"#### {LongHeading}\n\nSee [the plan](plan.html).\n\n"
                + Sheet.Fenced("var phi = 30.deg;\nvar K = Rankine.Ka(phi);"));
            var render = Tool.Run(scratch, "render", "wall.geosheet", "-o", "wall.pdf");
            Assert.True(render.Status == 0, render.Errors);
            return scratch;
        }
    }
}
