using GeoSheets.Engine.Protocol;
using GeoSheets.Files;
using GeoSheets.Pdf;
using GeoSheets.Signing;
using GeoSheets.Tests.SignOff;

namespace GeoSheets.Tests.Pdf;

/// <summary>Appendices as the sheet and the HTML report know them.</summary>
public sealed class AppendixTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("missing", "The file 'logs.pdf' does not exist.")]
    [InlineData("text", "The appendix 'logs.pdf' is not a PDF.")]
    [InlineData("locked", "The appendix 'logs.pdf' is encrypted.")]
    [InlineData("restricted", "The appendix 'logs.pdf' is encrypted.")]
    [InlineData("cut", "The appendix 'logs.pdf' is damaged.")]
    [InlineData("corrupt", "The appendix 'logs.pdf' is damaged.")]
    [InlineData("no pages", "The appendix 'logs.pdf' is damaged.")]
    [InlineData("comment", "Page 1 of the appendix 'logs.pdf' has a comment or a field that a printed report would lose.")]
    [InlineData("large", "'logs.pdf' is larger than the limit of 50 MB.")]
    public void An_appendix_that_cannot_be_shown_is_an_error_at_its_name(string fault, string message)
    {
        var bytes = fault switch
        {
            "missing" => null,
            "text" => "Depth;N\n1;12\n"u8.ToArray(),
            "locked" => Encrypted(userPassword: "secret"),
            "restricted" => Encrypted(userPassword: ""),
            "cut" => SamplePdf.Plain()[..^200],
            "corrupt" => WithCorruptStream(),
            "no pages" => SamplePdf.Of([]),
            "comment" => SamplePdf.Of([(595, 842, 0)], mark: "<</Subtype/FreeText/Rect[9 9 99 39]/Contents(Void)>>"),
            _ => new byte[FileDoor.MaxAppendixBytes + 1],
        };
        if (bytes is not null) scratch.Write("logs.pdf", bytes);

        var sheet = Run("[logs.pdf]");

        Assert.Equal("error", sheet.Status);
        var problem = Assert.Single(sheet.Calculation.Diagnostics);
        Assert.Equal((2, 14), (problem.Place.Line, problem.Place.Column));
        Assert.Contains(message, sheet.Problems, StringComparison.Ordinal);
    }

    [Fact]
    public void An_appendix_is_named_once()
    {
        scratch.Write("logs.pdf", SamplePdf.Plain());

        Assert.Contains("'logs.pdf' is given twice.", Run("[logs.pdf, ./logs.pdf]").Problems, StringComparison.Ordinal);
    }

    [Fact]
    public void The_page_lists_each_with_its_hash_under_a_heading_of_the_contents()
    {
        scratch.Write("site/b.pdf", SamplePdf.Plain("B"));
        scratch.Write("a.pdf", SamplePdf.Plain("A"));

        var page = Run("[site/b.pdf, a.pdf]").Page;

        var link = Assert.Single(page.QuerySelectorAll("nav.contents a"));
        var cells = page.QuerySelector(link.GetAttribute("href")).ParentElement.QuerySelectorAll("td");
        Assert.Equal(
            ["site/b.pdf", Hashes.Sha256(SamplePdf.Plain("B")), "a.pdf", Hashes.Sha256(SamplePdf.Plain("A"))],
            cells.Select(cell => cell.TextContent));
    }

    [Fact]
    public void A_signed_report_carries_them_for_extract_reproduce_and_diff()
    {
        scratch.Write("logs.pdf", SamplePdf.Plain());
        var signed = Office.Sign(System.Text.Encoding.UTF8.GetBytes(Run("logs.pdf").Html), Role.Prepared, Office.Designer);
        scratch.Write("sent/wall.html", signed);
        scratch.Write("logs.pdf", SamplePdf.Plain("Revised"));

        Assert.Null(Office.Objection(signed));
        Assert.Equal(0, Tool.Run(scratch, "extract", "sent/wall.html", "-o", "out").Status);
        Assert.Equal(SamplePdf.Plain(), File.ReadAllBytes(scratch.PathOf("out/logs.pdf")));
        var reproduce = Tool.Run(scratch, "reproduce", "sent/wall.html", "--yes");
        Assert.Contains("The bytes are the same", reproduce.Output, StringComparison.Ordinal);
        Assert.Matches(@"logs\.pdf: SHA-256 \w+… -> SHA-256", Tool.Run(scratch, "diff", "sent/wall.html", "wall.geosheet").Output);
    }

    private static byte[] Encrypted(string userPassword)
    {
        var document = PdfFile.Edit(SamplePdf.Plain());
        document.SecuritySettings.OwnerPassword = "owner";
        if (userPassword.Length > 0) document.SecuritySettings.UserPassword = userPassword;
        var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }

    private static byte[] WithCorruptStream()
    {
        var document = PdfFile.Edit(SamplePdf.Plain());
        var scan = document.AddStream(new byte[1000]);
        scan.Stream.Value[^1] ^= 1;
        document.Pages[0].Elements["/Thumb"] = scan;
        return PdfFile.Save(document, []);
    }

    private Sheet Run(string appendices) => Sheet.Run(new RunRequest(
        scratch.Write(
            "wall.geosheet", $"---\nappendices: {appendices}\n---\n" + Sheet.Fenced("var H = 4.m;\nCheck(H < 5.m, \"Height\");"))));
}
