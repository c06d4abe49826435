using System.Security.Cryptography.X509Certificates;
using GeoSheets.Files;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Reviews;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Disk;

/// <summary>Reads the reports, keys and certificates that a command is given.</summary>
internal static class InputFile
{
    private const int MaxBytes = 500 << 20;

    public static byte[] Read(string path)
    {
        try
        {
            if (Directory.Exists(path)) throw new UsageException(Codes.FileNotRead, $"'{path}' is a folder, not a file.", "");
            if (!File.Exists(path)) throw new UsageException(Codes.FileNotRead, $"The file '{path}' does not exist.", "");
            return FileDoor.ReadUpTo(path, MaxBytes)
                ?? throw new UsageException(Codes.Limit, $"'{path}' is larger than the limit of {MaxBytes >> 20} MB.", "");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(Codes.FileNotRead, $"The file '{path}' cannot be read.", "Check its permissions, and that no other program holds it.");
        }
    }

    /// <summary>An HTML report.</summary>
    public static byte[] Report(string path)
    {
        var bytes = Read(path);
        RequireReport(path, bytes);
        return bytes;
    }

    public static void RequireReport(string path, byte[] bytes)
    {
        if (!IsPdf(bytes) && ReportFile.LooksLikeReport(bytes)) return;
        var problem = IsPdf(bytes) ? "is a PDF, not an HTML report" : "is not a GeoSheets report";
        throw new UsageException(Codes.NotAReport, $"'{path}' {problem}.", "Give the HTML file that render wrote.");
    }

    public static bool IsPdf(ReadOnlySpan<byte> bytes) => bytes.StartsWith("%PDF-"u8);

    public static ReportArchive Archive(string path, byte[] report)
    {
        try
        {
            var archive = ReportArchive.Read(report);

            // So that damage shows when the report is opened.
            Review.Of(archive);
            return archive;
        }
        catch (InvalidDataException error)
        {
            throw new UsageException(Codes.NotAReport, $"'{path}' {error.Message}.", "");
        }
    }

    public static List<X509Certificate2> Certificates(IEnumerable<string>? paths) =>
        [.. (paths ?? []).SelectMany(path => Keys.ReadCertificates(Read(path), path))];
}
