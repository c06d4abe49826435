using GeoSheets.Pdf;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Printing;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Formats;

/// <summary>Makes a report's PDF: its page as a browser prints it, with true page numbers, and then its appendices.</summary>
internal static class PdfReport
{
    /// <summary>A proof finds the page numbers, and the first print bears them out. The others are a reserve.</summary>
    private const int MostPrints = 3;

    /// <summary>A browser rounds the size of its paper, by less than so many points.</summary>
    private const double Rounding = 2;

    public static byte[] Write(byte[] report, PdfPrinter printer)
    {
        var archive = ReportArchive.Read(report);
        var sheets = archive.Appendices.SelectMany(appendix => SheetsOf(appendix.Name, appendix.File, archive)).ToList();
        var pdf = Print(new PageToPrint(report, archive.Language, sheets.ConvertAll(sheet => sheet.Frame)), printer);
        foreach (var (index, (page, frame)) in sheets.Index())
        {
            var number = pdf.PageCount - sheets.Count + index + 1;
            RequirePaper(pdf, number, frame);
            pdf.Draw(page, number, frame.Area);
        }

        return pdf.Finish($"GeoSheets {Calculation.EngineVersion}", report);
    }

    public static byte[] Sealed(byte[] pdf, byte[] signedReport, Seal seal)
    {
        var sealedPdf = SealedPdf.Write(pdf, signedReport, seal.Name, seal.Cms.Time, seal.Room, seal.Sign);

        // Never hand back what would not verify.
        var (content, cms) = SealedPdf.SignatureIn(sealedPdf)!.Value;
        Seal.Open(content, cms);
        return sealedPdf;
    }

    private static PrintedPdf Print(PageToPrint page, PdfPrinter printer)
    {
        var numbers = new Dictionary<string, int>();
        if (page.Targets.Count > 0) numbers = new PrintedPdf(printer.Print(page.Numbered(numbers), isProof: true)).Targets;
        for (var print = 0; print < MostPrints; print++)
        {
            var pdf = new PrintedPdf(printer.Print(page.Numbered(numbers)));
            if (page.Targets.All(id => numbers.GetValueOrDefault(id) == pdf.Targets.GetValueOrDefault(id))) return pdf;
            numbers = pdf.Targets;
        }

        throw new UsageException(Codes.FileNotWritten,
            "The browser breaks the pages differently each time, so the contents would be wrong.",
            "Try again, or with another browser.");
    }

    private static IEnumerable<(AppendixPage Page, AppendixFrame Frame)> SheetsOf(
        string name, ArchivedFile file, ReportArchive archive)
    {
        try
        {
            var pages = AppendixPage.AllOf(file.Content ?? []);
            return pages.Select(
                (page, index) => (page, new AppendixFrame(name, index + 1, pages.Count, (page.Width, page.Height))));
        }
        catch (PdfException) when (ReportArchive.Text(archive.Result, "status") == "error")
        {
            // The report's first page says what is wrong with the file.
            return [];
        }
        catch (PdfException)
        {
            throw new UsageException(Codes.NotAReport, $"The report's appendix '{name}' cannot be read as a PDF.", "");
        }
    }

    private static void RequirePaper(PrintedPdf pdf, int number, AppendixFrame frame)
    {
        var (width, height) = number > 1 ? pdf.SizeOf(number) : default;
        if (Math.Abs(width - frame.Width) < Rounding && Math.Abs(height - frame.Height) < Rounding) return;
        throw new UsageException(Codes.FileNotWritten, $"The browser did not give the appendix '{frame.Name}' its paper.",
            "Use Chromium, Chrome or Edge of version 131 or later.");
    }
}
