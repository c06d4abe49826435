using System.Text;

namespace GeoSheets.Cli.Batches;

/// <summary>The page of a study or a diff: HTML, or a PDF if its name says so.</summary>
internal sealed class PageFile
{
    private const int PdfHead = 4096;

    private static readonly string[] Pages = [".html", ".htm", ".pdf"];

    private readonly PdfPrinter? printer;

    /// <summary>Refuses before the work is done. A page replaces only a page, never a table or whatever else has the name.</summary>
    public PageFile(string path, IEnumerable<string> sources, bool force)
    {
        var extension = System.IO.Path.GetExtension(Path = path).ToLowerInvariant();
        if (!force) OutputFile.Protect(path, sources);
        if (!force && !Pages.Contains(extension) && File.Exists(path) && new FileInfo(path).Length > 0
            && !InputFile.Read(path).AsSpan().StartsWith("<!DOCTYPE html>"u8)) throw OutputFile.WouldReplace(path);
        printer = PdfPrinter.For(path);
    }

    public string Path { get; }

    /// <summary>
    /// Removes the page of an earlier study. A PDF is known by the headless browser that printed it, unless it was
    /// signed since.
    /// </summary>
    public static void WithdrawStudy(string path)
    {
        if (!OutputFile.HasContent(path)) return;
        var bytes = InputFile.Read(path).AsSpan();
        var isOurs = bytes.StartsWith("%PDF"u8)
            ? bytes[..Math.Min(bytes.Length, PdfHead)].IndexOf("HeadlessChrome"u8) >= 0 && bytes.IndexOf("/ByteRange"u8) < 0
            : bytes.IndexOf(Encoding.UTF8.GetBytes(Reports.Studies.StudyReport.Mark)) >= 0
            && !Signing.ReportFile.LooksLikeReport(bytes);
        if (isOurs) OutputFile.Remove(path);
    }

    public void Write(string html)
    {
        var bytes = Encoding.UTF8.GetBytes(html);
        OutputFile.Write(Path, printer?.Print(bytes) ?? bytes);
    }
}
