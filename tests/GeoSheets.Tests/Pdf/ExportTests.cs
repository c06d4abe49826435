using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using GeoSheets.Cli.Formats;
using GeoSheets.Signing;
using GeoSheets.Tests.SignOff;

namespace GeoSheets.Tests.Pdf;

/// <summary>export, and what the other commands make of a PDF. Most seal a sample, which needs no browser.</summary>
public sealed class ExportTests : IDisposable
{
    private static readonly string Passing = FirstReleaseTests.PathOf("passing.html");
    private static readonly string Signers = FirstReleaseTests.PathOf("signers.crt");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_report_of_the_first_release_is_sealed_with_its_rows_and_its_HTML()
    {
        Poppler.NeedsBrowser();
        scratch.Write("firm.pfx", Office.Designer.Export(X509ContentType.Pkcs12, "secret"));
        scratch.Write("firm.crt", Office.Designer.ExportCertificatePem());

        var export = Tool.RunWith(
            scratch, new() { ["GEOSHEETS_KEY_PASSWORD"] = "secret" }, "export", Passing, "-o", "wall.pdf", "--key", "firm.pfx");

        Assert.Equal("wall.pdf: approved by Approver. Sealed by Designer.\n", export.Output);
        var text = string.Concat(Poppler.Pages(scratch, "wall.pdf"));
        Assert.Matches("(?s)Prepared +Designer.*Checked +Checker.*Approved +Approver.*PASS", text);
        Assert.DoesNotContain("DRAFT", text, StringComparison.Ordinal);
        Assert.Matches("(?s)Total document signed.*Signature is Valid", Poppler.Run(scratch, "pdfsig", "-no-ocsp", "wall.pdf"));
        Poppler.Run(scratch, "pdfdetach", "-saveall", "wall.pdf");
        Assert.Equal(File.ReadAllBytes(Passing), File.ReadAllBytes(scratch.PathOf("report.html")));
        var verify = Tool.Run(scratch, "verify", "--trust", Signers, "firm.crt", "wall.pdf");
        Assert.Matches("(?s)approved by Approver.*sealed by Designer.*wall.pdf: verified", verify.Output);
    }

    [Fact]
    public void Without_a_key_the_copy_shows_the_rows_and_does_not_verify()
    {
        Poppler.NeedsBrowser();

        var export = Tool.Run(scratch, "export", FirstReleaseTests.PathOf("italian.html"), "-o", "wall.pdf");

        Assert.EndsWith("cannot be verified.\n", export.Output, StringComparison.Ordinal);
        Assert.Matches("(?s)Redatto +Designer.*Firmato nonostante.*pagina 1 di", Poppler.Pages(scratch, "wall.pdf")[0]);
        Assert.Matches("^1 .*has no seal", Verify("wall.pdf"));
        Assert.Matches("^2 .*carries no GeoSheets report", Said("extract", "wall.pdf", "-o", "out"));
    }

    [Fact]
    public void An_ECDSA_key_under_a_firms_authority_seals_too()
    {
        scratch.Write("wall.pdf", Sealed(Office.Approver, Office.Branch));

        Assert.Matches("(?s)^0 .*sealed by Approver", Verify("wall.pdf"));
        Assert.Matches("(?s)Total document signed.*Signature is Valid", Poppler.Run(scratch, "pdfsig", "-no-ocsp", "wall.pdf"));
    }

    [Theory]
    [InlineData("page", "was changed after it was sealed")]
    [InlineData("shifted", "was changed after it was sealed")]
    [InlineData("update", "bytes after its end")]
    [InlineData("cut", "cut short")]
    [InlineData("padding", "damaged or was altered")]
    [InlineData("stranger", "'Stranger', who sealed the PDF, is not trusted")]
    [InlineData("draft", "The report is not signed")]
    public void A_PDF_does_not_verify_by_its_attachment_alone(string change, string objection)
    {
        var pdf = Sealed(Office.Designer);
        scratch.Write("wall.pdf", change switch
        {
            "page" => Replaced(pdf, "Borehole", "Boreholf"),
            "shifted" => Replaced(pdf, "Borehole", "Boreholes"),
            "update" => [.. pdf, .. "99 0 obj\nnull\nendobj\n%%EOF\n"u8],
            "cut" => pdf[..^1],
            "padding" => Replaced(pdf, "0000>", "0001>"),
            "stranger" => Sealed(Office.Certificate("Stranger", ECDsa.Create(ECCurve.NamedCurves.nistP256))),
            _ => PdfReport.Sealed(SamplePdf.Plain(), Office.Rendered(), Seal.By([Office.Designer], Office.Now)),
        });

        Assert.Matches($"^1 .*{objection}", Verify("wall.pdf"));
    }

    [Fact]
    public void The_commands_that_read_a_report_take_a_sealed_PDF_and_tell_of_a_broken_seal()
    {
        scratch.Write("wall.pdf", Sealed(Office.Designer));
        scratch.Write("changed.pdf", Replaced(Sealed(Office.Designer), "Borehole", "Boreholf"));

        Assert.Matches("(?s)^0 .*attached report.*reproduced", Said("reproduce", "wall.pdf", "--trust", Signers));
        Assert.Matches("(?s)^0 .*No differences", Said("diff", "wall.pdf", Passing));
        Assert.Matches("(?s)^1 .*changed after it was sealed", Said("diff", "changed.pdf", Passing));
        Assert.Matches("(?s)^0 .*wall.geosheet.*changed after it was sealed", Said("extract", "changed.pdf", "-o", "out"));
        Assert.Matches("^1 .*is not exported", Said("export", "changed.pdf", "-o", "back.html"));
        Assert.Equal(0, Tool.Run(scratch, "export", "wall.pdf", "-o", "back.html").Status);
        Assert.Equal(File.ReadAllBytes(Passing), File.ReadAllBytes(scratch.PathOf("back.html")));
    }

    [Fact]
    public void A_sealed_PDF_is_neither_replaced_nor_signed()
    {
        Poppler.NeedsBrowser();
        var pdf = Sealed(Office.Designer);
        scratch.Write("wall.pdf", pdf);

        Assert.Matches("^2 .*would lose its signatures", Said("export", Passing, "-o", "wall.pdf"));
        Assert.Matches("^2 .*is a PDF", Said("sign", "wall.pdf", "--key", "absent.pfx", "--role", "checked"));
        Assert.Equal(pdf, File.ReadAllBytes(scratch.PathOf("wall.pdf")));
    }

    [Fact]
    public void An_altered_report_and_a_seal_on_a_draft_are_refused_and_nothing_is_written()
    {
        Poppler.NeedsBrowser();
        scratch.Write("signed.html", Replaced(File.ReadAllBytes(Passing), "Retained height", "Retained depth"));
        scratch.Write("edited.html", Replaced(Office.Rendered(), "<main>", "<main><p>Agreed.</p>"));
        scratch.Write("draft.html", Office.Rendered());

        Assert.Matches("^1 .*the report was changed", Said("export", "signed.html", "-o", "wall.pdf"));
        Assert.Matches("^1 .*edited after it was rendered", Said("export", "edited.html", "-o", "wall.pdf"));
        Assert.Matches("^2 .*is a draft", Said("export", "draft.html", "-o", "wall.pdf", "--key", "absent.pfx"));
        Assert.Matches("^2 .*Only a PDF", Said("export", Passing, "-o", "wall.html", "--key", "absent.pfx"));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "wall.*"));
    }

    [Fact]
    public void A_certificate_that_may_not_sign_a_report_may_not_seal_one()
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var expired = Office.Certificate("Expired", key, startsInDays: -60);
        var server = Office.Certificate("Server", key, purposes: ["1.3.6.1.5.5.7.3.1"]);

        Assert.Matches("not valid at the time", Assert.Throws<SigningException>(() => Seal.By([expired], Office.Now)).Message);
        Assert.Matches("not for signing documents", Assert.Throws<SigningException>(() => Seal.By([server], Office.Now)).Message);
    }

    [Fact]
    public void An_extension_that_is_not_written_is_refused_before_anything_runs()
    {
        scratch.Write("wall.geosheet", Sheet.Fenced("Console.WriteLine(\"It ran\");"));

        Assert.Matches(@"\A2 geosheets: error GS0001: 'wall.odt' cannot be written",
            Said("render", "wall.geosheet", "-o", "wall.odt"));
        Assert.Matches("^2 .*writes no .odt", Said("export", "absent.html", "-o", "wall.odt"));
        Assert.False(File.Exists(scratch.PathOf("wall.odt")));
        Assert.All(["wall.HTM", "wall", "/dev/stdout", "v1.2/wall"], name => Assert.Equal(Format.Html, ReportFormat.Of(name).Kind));
    }

    private static byte[] Sealed(params X509Certificate2[] certificates) =>
        PdfReport.Sealed(SamplePdf.Plain(), File.ReadAllBytes(Passing), Seal.By(certificates, Office.Now));

    private static byte[] Replaced(byte[] file, string text, string other)
    {
        Assert.Contains(text, Encoding.Latin1.GetString(file), StringComparison.Ordinal);
        return Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(file).Replace(text, other, StringComparison.Ordinal));
    }

    private string Verify(string pdf)
    {
        scratch.Write("office.crt", string.Join('\n', Office.Trusted.Select(certificate => certificate.ExportCertificatePem())));
        return Said("verify", pdf, "--trust", Signers, "office.crt");
    }

    /// <summary>The exit status, then all that was printed.</summary>
    private string Said(params string[] arguments)
    {
        var outcome = Tool.Run(scratch, arguments);
        return $"{outcome.Status} {outcome.Output}{outcome.Errors}";
    }
}
