namespace GeoSheets.Cli.Formats;

internal enum Format { Html, Pdf, Word }

/// <summary>Turns a report's HTML into the format that the name of the output asks for.</summary>
internal sealed class ReportFormat(Format kind, Func<byte[], byte[]> convert)
{
    public Format Kind => kind;

    /// <summary>Refuses before any work is done. A name without an extension, such as /dev/stdout, gets HTML.</summary>
    public static ReportFormat Of(string path, string? template = null) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".docx" => new(Format.Word, WordFormat.Converter(template)),
        _ when template is not null =>
            throw new UsageException(Codes.Usage, "Only a Word file takes a template.",
                "End the name in .docx, or leave out --template."),
        "" or ".html" or ".htm" => new(Format.Html, html => html),
        ".pdf" => Printed(PdfPrinter.Find()),
        var other => throw new UsageException(
            Codes.Usage, $"'{path}' cannot be written: GeoSheets writes no {other} report.",
            "End the name in .html, .pdf or .docx."),
    };

    public byte[] Convert(byte[] reportHtml) => convert(reportHtml);

    private static ReportFormat Printed(PdfPrinter printer) => new(Format.Pdf, html => PdfReport.Write(html, printer));
}
