using GeoSheets.Reports.Archive;

namespace GeoSheets.Cli;

/// <summary>Writes a report's files into a folder, and never outside it: the paths come from a file that anyone can edit.</summary>
internal static class Unpacker
{
    /// <summary>Returns the path of the sheet. Nothing is written unless everything can be.</summary>
    public static string Unpack(ReportArchive archive, string folder, bool force)
    {
        if (folder.Length == 0) throw new UsageException(Codes.Usage, "The name of the folder is empty.", "");
        var files = archive.Files.Where(file => file.Content is not null).Select(file => (Path: Inside(folder, file.Path), Bytes: file.Content!)).ToList();
        var sheet = Inside(folder, archive.Sheet);
        if (!files.Exists(file => file.Path == sheet)) throw new UsageException(Codes.NotAReport, "The report does not hold its sheet.", "");
        foreach (var (path, bytes) in files)
        {
            if (!force && File.Exists(path) && !InputFile.Read(path).AsSpan().SequenceEqual(bytes)) throw OutputFile.WouldReplace(path);
        }

        foreach (var (path, bytes) in files) OutputFile.Write(path, bytes);
        return sheet;
    }

    /// <summary>A file that was too large to carry is looked for where the sheet would find it, taking the report to lie beside the sheet.</summary>
    public static void AddLargeFiles(ReportArchive archive, string folder, string besideReport)
    {
        foreach (var file in archive.Files.Where(file => file.Content is null))
        {
            var target = Inside(folder, file.Path);
            var fromSheet = Path.GetRelativePath(Path.GetDirectoryName(Inside(folder, archive.Sheet))!, target);
            var source = Path.Combine(besideReport, fromSheet);
            if (!File.Exists(source) || InputFile.Read(source) is var bytes && Storage.Hashes.Sha256(bytes) != file.Sha256)
            {
                throw new UsageException(Codes.FileNotRead, $"The report needs '{fromSheet}', which was too large for it to carry.",
                    $"Put the file with SHA-256 {file.Sha256} there, relative to the report.");
            }

            OutputFile.Write(target, bytes);
        }
    }

    private static string Inside(string folder, string name)
    {
        var path = folder;
        foreach (var part in name.Split('/'))
        {
            var isPlain = part.Trim('.', ' ').Length > 0 && !part.AsSpan().ContainsAny('\\', '\0') && part.IndexOfAny(Path.GetInvalidFileNameChars()) < 0;
            if (!isPlain || new FileInfo(path = Path.Combine(path, part)).LinkTarget is not null)
            {
                throw new UsageException(Codes.FileNotWritten, $"The report's file '{name}' would lie outside '{folder}'.", "Nothing was written.");
            }
        }

        return path;
    }
}
