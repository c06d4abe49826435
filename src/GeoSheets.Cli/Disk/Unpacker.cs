using System.Text.Encodings.Web;
using System.Text.Json;
using GeoSheets.Files;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Reviews;

namespace GeoSheets.Cli.Disk;

/// <summary>Writes a report's files into a folder, and never outside it: the paths come from a file that anyone can edit.</summary>
internal static class Unpacker
{
    /// <summary>Returns the path of the sheet. Nothing is written unless everything can be.</summary>
    public static string Unpack(ReportArchive archive, string folder, bool force)
    {
        if (folder.Length == 0) throw new UsageException(Codes.Usage, "The name of the folder is empty.", "");
        var files = archive.Files.Where(file => (file.Content ?? file.Excerpt) is not null)
            .Select(file => (Path: Inside(folder, NameOf(file)), Bytes: file.Content ?? Readable(file.Excerpt!))).ToList();
        var sheet = Inside(folder, archive.Sheet);
        if (!files.Exists(file => file.Path == sheet)) throw new UsageException(Codes.NotAReport, "The report does not hold its sheet.", "");
        if (CommentsOf(archive, folder) is { } comments && !files.Exists(file => file.Path == comments.Path)) files.Add(comments);
        foreach (var (path, bytes) in files)
        {
            if (!force && File.Exists(path) && !InputFile.Read(path).AsSpan().SequenceEqual(bytes)) throw OutputFile.WouldReplace(path);
        }

        foreach (var (path, bytes) in files) OutputFile.Write(path, bytes);
        return sheet;
    }

    /// <summary>The file of comments that the report prints, if it has one.</summary>
    public static (string Path, byte[] Bytes)? CommentsOf(ReportArchive archive, string folder) =>
        Review.Of(archive).Comments is { } file
            ? (Inside(folder, file.Name), System.Text.Encoding.UTF8.GetBytes(file.Source))
            : null;

    /// <summary>What was written for a file, for the user.</summary>
    public static string Describe(ArchivedFile file, string folder) => file switch
    {
        { Content: not null } => Path.Combine(folder, file.Path),
        { Excerpt: not null } => $"{Path.Combine(folder, NameOf(file))}: an excerpt, "
            + $"with only what the sheet read of {file.Path} (SHA-256 {file.Sha256})",
        _ => $"{file.Path}: too large for the report to carry; SHA-256 {file.Sha256}",
    };

    public static string Inside(string folder, string name)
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

    /// <summary>An excerpt has a name of its own, so that it can neither replace its file nor be taken for it.</summary>
    private static string NameOf(ArchivedFile file) => file.Content is null ? file.Path + FileDoor.ExcerptEnding : file.Path;

    private static byte[] Readable(byte[] excerpt)
    {
        var bytes = new MemoryStream();
        try
        {
            var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
            using var writer = new Utf8JsonWriter(bytes, options);
            JsonElement.Parse(excerpt).WriteTo(writer);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new UsageException(Codes.NotAReport, "The report is damaged: an excerpt in it cannot be read.", "");
        }

        return bytes.ToArray();
    }
}
