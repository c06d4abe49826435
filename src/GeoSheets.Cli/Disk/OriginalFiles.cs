using System.Text.Json;
using GeoSheets.Files;
using GeoSheets.Reports;
using GeoSheets.Reports.Archive;

namespace GeoSheets.Cli.Disk;

/// <summary>
/// The data files of a report that is being reproduced. An excerpt is only the report's word for what its file held, so
/// the file itself is used wherever it can be found.
/// </summary>
internal sealed class OriginalFiles(ReportArchive archive)
{
    private readonly List<string> remarks = [];

    /// <summary>The files beside the report that have the right name and another hash.</summary>
    private readonly List<(ArchivedFile Stored, string Name, string Target, byte[] Bytes)> changed = [];
    private bool areSame = true;

    /// <summary>Each file is looked for where the sheet would find it, taking the report to lie beside the sheet.</summary>
    public void CopyInto(string folder, string besideReport)
    {
        foreach (var file in archive.Files.Where(file => file.Content is null))
        {
            var target = Unpacker.Inside(folder, file.Path);
            var name = Path.GetRelativePath(Path.GetDirectoryName(Unpacker.Inside(folder, archive.Sheet))!, target);
            var source = Path.Combine(besideReport, name);
            var bytes = File.Exists(source) ? InputFile.Read(source) : null;
            if (bytes is not null && Hashes.Sha256(bytes) == file.Sha256)
            {
                OutputFile.Write(target, bytes);
                remarks.Add($"{name}: read from the original beside the report.");
            }
            else if (file.Excerpt is null)
            {
                throw new UsageException(Codes.FileNotRead,
                    $"The report needs '{name}', of which the sheet read too much for it to carry.",
                    $"Put the file with SHA-256 {file.Sha256} there, relative to the report.");
            }
            else if (bytes is null)
            {
                remarks.Add($"{name}: read from the report's excerpt. Put the original beside the report to test the excerpt too.");
            }
            else
            {
                changed.Add((file, name, target, bytes));
            }
        }
    }

    /// <summary>
    /// A file may have been saved anew, or changed where the sheet does not look. Only a second run tells, with that file in
    /// the place of the excerpt.
    /// </summary>
    public void TryChanged(Calculation fromExcerpts, Func<Calculation> run)
    {
        if (changed.Count == 0) return;
        foreach (var file in changed) OutputFile.Write(file.Target, file.Bytes);
        var fromFiles = run();
        foreach (var (stored, name, _, _) in changed)
        {
            var isSame = ReadingsOf(stored, fromExcerpts) is { } carried && carried == ReadingsOf(stored, fromFiles);
            var outcome = isSame
                ? "What the sheet reads of it is the same."
                : "It gives other values than the excerpt, or other rows. Render the sheet again, and compare with diff.";
            remarks.Add($"{name}: the file beside the report is NOT the one that the report names: its SHA-256 differs. {outcome}");
            areSame &= isSame;
        }
    }

    /// <summary>The page says whether the first run had the file or an excerpt, and this run is to give the same page.</summary>
    public Calculation AsFirstRun(Calculation calculation) => calculation with
    {
        Files = [.. calculation.Files.Select(
            file => file with { IsFromExcerpt = StoredAs(file, calculation)?.IsFromExcerpt ?? file.IsFromExcerpt })],
    };

    /// <summary>
    /// Says how each file was read, and whether all give what their excerpts do. Another version may read other cells for the
    /// same results.
    /// </summary>
    public bool Report(Calculation calculation)
    {
        foreach (var file in archive.Engine == Calculation.EngineVersion ? calculation.Files : [])
        {
            if (StoredAs(file, calculation)?.Excerpt is not { } carried || carried.AsSpan().SequenceEqual(file.Excerpt)) continue;
            remarks.Add($"{file.Path}: the excerpt in the report is not what the sheet reads of this file. Do not rely on the report.");
            areSame = false;
        }

        foreach (var remark in remarks) Console.WriteLine(TextReport.Printable(remark));
        return areSame;
    }

    /// <summary>The excerpt that a run made of a file, without the file's hash.</summary>
    private string? ReadingsOf(ArchivedFile stored, Calculation run) =>
        run.Files.FirstOrDefault(file => StoredAs(file, run)?.Path == stored.Path)?.Excerpt is { } excerpt
            ? JsonElement.Parse(excerpt).GetProperty("readings").GetRawText()
            : null;

    private ArchivedFile? StoredAs(UsedFile file, Calculation calculation) =>
        new VirtualRoot(calculation.Files).PathOf(file.Path) is var path
            ? archive.Files.FirstOrDefault(stored => stored.Path == path)
            : null;
}
