using System.Diagnostics;
using System.Globalization;
using System.Text;
using GeoSheets.Files;

namespace GeoSheets.Cli.Residents;

/// <summary>
/// Where the resident of one build and one set of circumstances is found: a pipe, and a card that names its process.
/// Both lie in a folder that is the user's alone.
/// </summary>
internal sealed class Address(string path)
{
    private const string CardEnding = ".process";

    public string Stem => path;
    public string Folder => Path.GetDirectoryName(path)!;
    public string Card => path + CardEnding;

    /// <summary>Of residents that start together, the one that locks this file stays.</summary>
    public string Lock => path + ".lock";

    /// <summary>On Unix it is a socket in the folder. Windows keeps pipes apart from files.</summary>
    public string Pipe => OperatingSystem.IsWindows() ? "geosheets-" + Digest(path) : path;

    /// <summary>Differs once a file of the tool has been built, installed or removed.</summary>
    public static string Build()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        var stamps = folder.LastWriteTimeUtc.Ticks;
        foreach (var file in folder.GetFiles("*.dll")) stamps += file.LastWriteTimeUtc.Ticks + file.Length;
        return string.Join('\n', folder.FullName, Environment.Version.ToString(), stamps.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>Null if the user has no private folder.</summary>
    public static Address? OfThisCommand()
    {
        var folder = UsersFolder();
        if (new DirectoryInfo(folder).LinkTarget is not null || !PrivateFolder.TryCreate(folder)) return null;
        return new Address(Path.Combine(folder, Digest(Build() + Circumstances.OfThisProcess())));
    }

    /// <summary>Those of all this user's residents, of whichever build.</summary>
    public static List<Address> All()
    {
        var folder = UsersFolder();
        if (!Directory.Exists(folder) || !PrivateFolder.IsPrivate(folder)) return [];
        return [.. Directory.GetFiles(folder, "*" + CardEnding).Order(StringComparer.Ordinal)
            .Select(card => new Address(card[..^CardEnding.Length]))];
    }

    /// <summary>The number of a process is used again, so a card also gives the time at which it started.</summary>
    public static string CardOf(Process process) =>
        FormattableString.Invariant($"{process.Id} {process.StartTime.ToUniversalTime().Ticks}");

    /// <summary>Null if the resident has gone.</summary>
    public Process? Holder()
    {
        try
        {
            var card = Array.ConvertAll(File.ReadAllText(Card).Split(' '), part => long.Parse(part, CultureInfo.InvariantCulture));
            var process = Process.GetProcessById((int)card[0]);
            var isSame = Math.Abs(process.StartTime.ToUniversalTime().Ticks - card[^1]) < TimeSpan.TicksPerSecond;

            // A process that has ended stays listed, without memory, until it is reaped.
            return isSame && process.WorkingSet64 > 0 ? process : null;
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException or InvalidOperationException
            or System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }

    /// <summary>Ends the resident and its workers, even if they hang. Its commands then go on by themselves.</summary>
    /// <returns>Whether there was one.</returns>
    public bool Evict()
    {
        using var holder = Holder();
        holder?.Kill(entireProcessTree: true);
        Clear();
        return holder is not null;
    }

    public void Clear()
    {
        File.Delete(Card);
        if (OperatingSystem.IsWindows()) return;
        File.Delete(path);
        File.Delete(Lock);
    }

    /// <summary>Anyone may make a folder in the temporary one, and only an ordinary user can tell that it is not theirs.</summary>
    private static string UsersFolder()
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "geosheets", "resident");
        }

        var parent = Environment.GetEnvironmentVariable("XDG_RUNTIME_DIR") is ['/', ..] given && Directory.Exists(given) ? given
            : Environment.IsPrivilegedProcess ? "/var/run"
            : Path.GetTempPath();
        return Path.Combine(parent, "geosheets-" + Unix.User());
    }

    /// <summary>FNV-1a, since a socket's path must be short, and loading cryptography would take a tenth of a run.</summary>
    private static string Digest(string text)
    {
        const ulong Basis = 14695981039346656037, Prime = 1099511628211;
        var hash = Basis;
        foreach (var one in Encoding.UTF8.GetBytes(text)) hash = unchecked((hash ^ one) * Prime);
        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
