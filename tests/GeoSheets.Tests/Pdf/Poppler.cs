using GeoSheets.Cli.Disk;

namespace GeoSheets.Tests.Pdf;

/// <summary>Reads our PDFs with programs that share no code with what wrote them.</summary>
internal static class Poppler
{
    public static void NeedsBrowser() => Repository.Needs(PdfPrinter.FindBrowser() is not null, "Chromium, Chrome or Edge");

    public static string Run(Scratch scratch, string program, params string[] arguments)
    {
        Repository.Needs(Tool.IsOnPath(program), $"poppler's {program}");
        var outcome = Tool.Start(program, arguments, scratch.Folder);
        Assert.DoesNotContain("Syntax", outcome.Errors, StringComparison.Ordinal);
        return outcome.Output;
    }

    public static string[] Pages(Scratch scratch, string pdf) => Run(scratch, "pdftotext", "-layout", pdf, "-").Split('\f')[..^1];
}
