using System.Security.Cryptography;
using GeoSheets.Files;

namespace GeoSheets.Engine.Programs;

/// <summary>
/// A folder of bounded size whose files carry their own hash. An entry is code that will run, so the folder is used only
/// if it is private. Any fault is a miss, and costs only time.
/// </summary>
internal sealed class CacheFolder(string folder)
{
    private const int MaxEntries = 500;
    private const long MaxBytes = 200 << 20;

    /// <summary>Null on a machine that gives the user no home.</summary>
    public static string? Default()
    {
        if (Environment.GetEnvironmentVariable("GEOSHEETS_CACHE") is { Length: > 0 } chosen) return Path.GetFullPath(chosen);
        var root = OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] xdg ? xdg
            : Environment.GetEnvironmentVariable("HOME") is ['/', ..] home ? Path.Combine(home, ".cache") : "";
        return root.Length == 0 ? null : Path.Combine(root, "geosheets");
    }

    /// <summary>Only files with this mark are ever deleted, so the folder may hold others.</summary>
    private string PathOf(string name) => Path.Combine(folder, name + ".cached");

    public ArraySegment<byte>? Read(string name)
    {
        try
        {
            if (!File.Exists(PathOf(name)) || !PrivateFolder.IsPrivate(folder)) return null;
            var bytes = new ArraySegment<byte>(File.ReadAllBytes(PathOf(name)));
            if (bytes.Count < SHA256.HashSizeInBytes) return null;
            var body = bytes[SHA256.HashSizeInBytes..];
            return bytes.AsSpan().StartsWith(SHA256.HashData(body)) ? body : default(ArraySegment<byte>?);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(string name, byte[] body)
    {
        try
        {
            if (!PrivateFolder.TryCreate(folder)) return;
            AtomicFile.Write(PathOf(name), [.. SHA256.HashData(body), .. body], isPrivate: true);
            Trim();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The home is read-only, or the disk is full.
        }
    }

    private void Trim()
    {
        var (count, bytes) = (0, 0L);
        var entries = new DirectoryInfo(folder).GetFiles("*.cached*");
        Array.Sort(entries, (a, b) => b.LastWriteTimeUtc.CompareTo(a.LastWriteTimeUtc));
        foreach (var entry in entries)
        {
            if (++count > MaxEntries || (bytes += entry.Length) > MaxBytes) entry.Delete();
        }
    }
}
