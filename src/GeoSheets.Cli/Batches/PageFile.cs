using System.Text;

namespace GeoSheets.Cli.Batches;

/// <summary>The page of a study or a diff: HTML, or a PDF if its name says so.</summary>
internal sealed class PageFile
{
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

    public void Write(string html)
    {
        var bytes = Encoding.UTF8.GetBytes(html);
        OutputFile.Write(Path, printer?.Print(bytes) ?? bytes);
    }
}
