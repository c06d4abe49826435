using System.CommandLine;
using GeoSheets.Files;

namespace GeoSheets.Cli.Disk;

/// <summary>Writes what a command makes, whole or not at all, and never over something that cannot be made again.</summary>
internal static class OutputFile
{
    private const int SlowToWrite = 1 << 20;

    private static readonly string[] Precious = [".geosheet", ".md", ".csx", ".ipynb", ".dib", ".pfx", ".p12", ".crt", ".pem", ".key"];

    public static Option<bool> ForceOption() => new("--force") { Description = "Replace the output even if it is a sheet, a key or a signed report." };

    /// <summary>Refuses to replace a sheet, a key, a signed report, or any of the files that the output was made from.</summary>
    public static void Protect(string path, IEnumerable<string> sources)
    {
        if (!File.Exists(path)) return;
        var target = Resolved(path);
        var isPrecious = Precious.Contains(Path.GetExtension(target), StringComparer.OrdinalIgnoreCase)
            || Precious.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
        if (isPrecious || sources.Any(source => File.Exists(source) && Resolved(source).Equals(target, StringComparison.OrdinalIgnoreCase)))
        {
            throw WouldReplace(path);
        }

        if (new FileInfo(target).Length > 0 && IsSigned(InputFile.Read(target)))
        {
            throw new UsageException(Codes.FileNotWritten, $"'{path}' is a signed report, and replacing it would lose its signatures.",
                "Choose another name with -o, or add --force.");
        }
    }

    /// <summary>The sheet, and every file that its run read.</summary>
    public static List<string> SourcesOf(string sheet, Calculation calculation) =>
        SourcesOf(sheet, calculation.Files.Select(file => file.Path));

    public static List<string> SourcesOf(string sheet, IEnumerable<string> read) =>
        [sheet, .. read.Select(file => Path.Combine(Path.GetDirectoryName(sheet) ?? "", file))];

    public static UsageException WouldReplace(string path) =>
        new(Codes.FileNotWritten, $"'{path}' exists, and replacing it would lose it.", "Choose another name with -o, or add --force.");

    public static void Write(string path, ReadOnlySpan<byte> bytes, bool isPrivate = false)
    {
        try
        {
            if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            {
                throw new UsageException(Codes.FileNotWritten, $"'{path}' is a folder.", "Give -o the name of a file.");
            }

            // Renaming a file over a device would destroy the device.
            if (Path.GetFullPath(path) is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/full")
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
                device.Write(bytes);
                return;
            }

            var target = File.Exists(path) ? Resolved(path) : Path.GetFullPath(path);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using var pause = bytes.Length > SlowToWrite ? new SignalPause() : null;
            AtomicFile.Write(target, bytes, isPrivate);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is UnauthorizedAccessException ? "Permission is denied" : error.Message.Split(" : ")[0].TrimEnd('.');
            throw new UsageException(Codes.FileNotWritten, $"'{path}' cannot be written. {cause}.", "Any earlier file of that name is unchanged.");
        }
    }

    public static void Remove(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(Codes.FileNotWritten, $"'{path}' is out of date, and cannot be removed.",
                "Check its permissions, and that no other program holds it. Do not rely on it.");
        }
    }

    /// <summary>False for a file that is missing or empty, as a device or a pipe also seems to be.</summary>
    public static bool HasContent(string path) =>
        File.Exists(path) && new FileInfo(Resolved(path)) is { Exists: true, Length: > 0 };

    public static bool Holds(string path, ReadOnlySpan<byte> mark) =>
        HasContent(path) && InputFile.Read(path).AsSpan().IndexOf(mark) >= 0;

    private static bool IsSigned(ReadOnlySpan<byte> file) =>
        InputFile.IsPdf(file) ? file.IndexOf("/ByteRange"u8) >= 0 : Signing.ReportFile.IsSigned(file);

    private static string Resolved(string path) => File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
