using GeoSheets.Reports;
using GeoSheets.Reports.Archive;

namespace GeoSheets.Cli;

/// <summary>
/// The data files of a report that is being reproduced. An excerpt is only the report's word for what its file held, so
/// the file itself is used wherever it can be found.
/// </summary>
internal sealed class OriginalFiles(ReportArchive archive)
{
    private readonly List<string> remarks = [];

    /// <summary>Each file is looked for where the sheet would find it, taking the report to lie beside the sheet.</summary>
    public void CopyInto(string folder, string besideReport)
    {
        foreach (var file in archive.Files.Where(file => file.Content is null))
        {
            var target = Unpacker.Inside(folder, file.Path);
            var name = Path.GetRelativePath(Path.GetDirectoryName(Unpacker.Inside(folder, archive.Sheet))!, target);
            var source = Path.Combine(besideReport, name);
            var bytes = File.Exists(source) ? InputFile.Read(source) : null;
            if (bytes is not null && Storage.Hashes.Sha256(bytes) == file.Sha256)
            {
                OutputFile.Write(target, bytes);
                remarks.Add($"{name}: read from the original beside the report.");
            }
            else if (file.Excerpt is null)
            {
                throw new UsageException(Codes.FileNotRead, $"The report needs '{name}', of which the sheet read too much for it to carry.",
                    $"Put the file with SHA-256 {file.Sha256} there, relative to the report.");
            }
            else
            {
                var advice = bytes is null
                    ? "Put the original beside the report to test the excerpt too."
                    : "The file beside the report is NOT the one that the report names: its SHA-256 differs.";
                remarks.Add($"{name}: read from the report's excerpt. {advice}");
            }
        }
    }

    /// <summary>The page says whether the first run had the file or an excerpt, and this run is to give the same page.</summary>
    public Calculation AsFirstRun(Calculation calculation) => calculation with
    {
        Files = [.. calculation.Files.Select(file => file with { IsFromExcerpt = StoredAs(file, calculation)?.IsFromExcerpt ?? file.IsFromExcerpt })],
    };

    /// <summary>Says how each file was read, and gives the exit status. Another version may read other cells for the same results.</summary>
    public int Report(Calculation calculation)
    {
        var status = ExitStatus.Success;
        foreach (var file in archive.Engine == Calculation.EngineVersion ? calculation.Files : [])
        {
            if (StoredAs(file, calculation)?.Excerpt is not { } carried || carried.AsSpan().SequenceEqual(file.Excerpt)) continue;
            remarks.Add($"{file.Path}: the excerpt in the report is not what the sheet reads of this file. Do not rely on the report.");
            status = ExitStatus.Failure;
        }

        foreach (var remark in remarks) Console.WriteLine(TextReport.Printable(remark));
        return status;
    }

    private ArchivedFile? StoredAs(UsedFile file, Calculation calculation) =>
        new VirtualRoot(calculation.Files).PathOf(file.Path) is var path ? archive.Files.FirstOrDefault(stored => stored.Path == path) : null;
}
