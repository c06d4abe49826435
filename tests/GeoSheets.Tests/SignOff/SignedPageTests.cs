using System.Text;
using GeoSheets.Cli.Disk;
using GeoSheets.Tests.Report;

namespace GeoSheets.Tests.SignOff;

public class SignedPageTests(Browser browser) : IClassFixture<Browser>
{
    /// <summary>Also leaves the two signed examples, and the certificates that verify them, in artifacts/examples.</summary>
    [Theory]
    [InlineData("en", "DRAFT", "Prepared Designer")]
    [InlineData("it", "BOZZA", "Redatto Designer")]
    public async Task Signatures_stand_in_the_title_block_and_lift_the_draft_mark(string language, string draft, string firstRow)
    {
        var text = File.ReadAllText(Repository.PathOf("sheets/walls/cantilever-clay.geosheet"));
        var revisions = "revisions:\n  - { revision: A, date: 2026-03-01, description: First issue, author: Designer }\n";
        var unsigned = Encoding.UTF8.GetBytes(Sheet.Of($"---\nlang: {language}\n{revisions}{text[4..]}").Html);
        var signed = Office.FullySigned(unsigned);
        var examples = Directory.CreateDirectory(Repository.PathOf("artifacts/examples")).FullName;
        File.WriteAllBytes(Path.Combine(examples, $"signed-{language}.html"), signed);
        File.WriteAllLines(Path.Combine(examples, "signers.crt"), Office.Trusted.Select(certificate => certificate.ExportCertificatePem()));
        Assert.Null(Office.Objection(signed));

        await using var report = await browser.Open(Encoding.UTF8.GetString(signed));
        Assert.Equal(
            "title-block, signature prepared, signature checked, signature approved, vouch, verdict pass",
            await report.Evaluate<string>(
                "[...document.body.children].filter(e => e.offsetHeight && e.id != 'review-open')"
                + ".sort((a, b) => a.offsetTop - b.offsetTop).slice(0, 6).map(e => e.className).join(', ')"));
        Assert.DoesNotContain(draft, await report.Evaluate<string>("document.body.innerText"), StringComparison.Ordinal);
        Assert.Empty(report.Trouble);

        Assert.All(Pages(unsigned), page => Assert.Contains(draft, page, StringComparison.Ordinal));
        var pages = Pages(signed);
        Assert.Matches($"First issue.*{firstRow}", pages[0]);
        Assert.All(pages, page => Assert.DoesNotContain(draft, page, StringComparison.Ordinal));
    }

    /// <summary>The fixture was signed with format 1 and keys that no longer exist. It must verify for good: never make it again.</summary>
    [Fact]
    public void A_report_stored_in_format_1_still_verifies_unpacks_and_reproduces()
    {
        using var scratch = new Scratch();
        var (report, signers) = (Repository.PathOf("tests/GeoSheets.Tests/SignOff/Fixtures/format-1.html"),
            Repository.PathOf("tests/GeoSheets.Tests/SignOff/Fixtures/format-1.crt"));

        Assert.Equal(0, Tool.Run(scratch, "verify", report, "--trust", signers, "--require", "approved").Status);
        Assert.Equal(0, Tool.Run(scratch, "extract", report, "-o", "out").Status);
        Assert.Equal(0, Tool.Run(scratch, "reproduce", report, "--trust", signers).Status);
    }

    /// <summary>
    /// The audit writes parts of a page again, so a change to their words or markup would turn stored reports away.
    /// </summary>
    [Fact]
    public void A_stored_report_with_warnings_still_verifies()
    {
        using var scratch = new Scratch();
        var stem = Repository.PathOf("tests/GeoSheets.Tests/SignOff/Fixtures/0.2.0");

        var verify = Tool.Run(scratch, "verify", stem + ".html", "--trust", stem + ".crt");

        Assert.Equal("", verify.Errors);
        Assert.EndsWith("status is pass, with 1 open warning.\n", verify.Output, StringComparison.Ordinal);
    }

    private static string[] Pages(byte[] html)
    {
        Repository.Needs(Tool.IsOnPath("pdftotext"), "poppler's pdftotext");
        using var scratch = new Scratch();
        scratch.Write("report.pdf", PdfPrinter.Find().Print(html));
        var pages = Tool.Start("pdftotext", ["-layout", "report.pdf", "-"], scratch.Folder).Output.Split('\f')[..^1];
        Assert.True(pages.Length > 1);
        return [.. pages.Select(PageText.Squeezed)];
    }
}
