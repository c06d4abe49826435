using GeoSheets.Pdf;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Formats;

/// <summary>A report that a command is given: its HTML file, or a sealed PDF that carries that file.</summary>
internal sealed class GivenReport
{
    private const string HowToSeal = "Give the HTML report, or a PDF that geosheets export made with --key.";

    private readonly string path;
    private readonly byte[] file;

    /// <exception cref="UsageException">The file cannot be read, or is neither a report nor a PDF.</exception>
    public GivenReport(string path)
    {
        this.path = path;
        file = InputFile.Read(path);
        if (!IsPdf) InputFile.RequireReport(path, file);
    }

    public bool IsPdf => InputFile.IsPdf(file);

    /// <exception cref="UsageException">The file is a PDF without a report in it.</exception>
    public byte[] Html => field ??= IsPdf ? Attachment() : file;

    /// <summary>The seal of a PDF, once it is known to cover every byte. Null for HTML.</summary>
    /// <exception cref="SigningException">The PDF has no seal, or is not as it was sealed.</exception>
    public Seal? OpenSeal() => IsPdf ? SealOfPdf() : null;

    private Seal SealOfPdf()
    {
        try
        {
            var (content, cms) = SealedPdf.SignatureIn(file)
                ?? throw new SigningException("The PDF has no seal, so nothing vouches for its pages.", HowToSeal);
            return Seal.Open(content, cms);
        }
        catch (InvalidDataException problem)
        {
            throw new SigningException($"The PDF {problem.Message}.");
        }
    }

    private byte[] Attachment()
    {
        try
        {
            return SealedPdf.ReportIn(file) is { } report && ReportFile.LooksLikeReport(report)
                ? report
                : throw new UsageException(Codes.NotAReport, $"'{path}' is a PDF that carries no GeoSheets report.", HowToSeal);
        }
        catch (PdfException problem)
        {
            var state = problem.Fault == PdfFault.Encrypted ? "encrypted" : "damaged";
            throw new UsageException(Codes.NotAReport, $"'{path}' is {state}, and no report can be read from it.", HowToSeal);
        }
    }
}
