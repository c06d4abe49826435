using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace GeoSheets.Cli.Residents;

/// <summary>The calls of POSIX that .NET does not offer.</summary>
internal static class Unix
{
    private const int KindsOfLimit = 16, OwnerOnlyMask = 0b111_111, GetFlags = 1, ClosesOnExec = 1, LastStandardStream = 2;

    public static string User() => geteuid().ToString(CultureInfo.InvariantCulture);

    /// <summary>This process's resource limits, priority and mask for new files.</summary>
    public static string Limits()
    {
        // The mask can be read only by setting it.
        var mask = umask(OwnerOnlyMask);
        _ = umask(mask);
        var text = new StringBuilder().Append(mask).Append(' ').Append(getpriority(0, 0));
        for (var kind = 0; kind < KindsOfLimit; kind++)
        {
            if (getrlimit(kind, out var limit) == 0) text.Append(' ').Append(limit.Soft).Append('/').Append(limit.Hard);
        }

        return text.ToString();
    }

    /// <summary>Leaves the terminal's session, and lets go of every pipe and file that this process was born with.</summary>
    public static void Detach()
    {
        _ = setsid();
        using var nothing = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        foreach (var entry in Directory.GetFileSystemEntries("/dev/fd"))
        {
            // What the runtime has opened for itself closes on exec. What was inherited cannot have that flag.
            var descriptor = int.Parse(Path.GetFileName(entry), CultureInfo.InvariantCulture);
            if (descriptor <= LastStandardStream) _ = dup2((int)nothing.DangerousGetHandle(), descriptor);
            else if ((fcntl(descriptor, GetFlags) & ClosesOnExec) == 0) _ = close(descriptor);
        }
    }

    [DllImport("libc")]
    private static extern uint geteuid();

    [DllImport("libc")]
    private static extern int umask(int mask);

    [DllImport("libc")]
    private static extern int getpriority(int which, int who);

    [DllImport("libc")]
    private static extern int getrlimit(int kind, out Limit limit);

    [DllImport("libc")]
    private static extern int setsid();

    [DllImport("libc")]
    private static extern int dup2(int from, int to);

    [DllImport("libc")]
    private static extern int fcntl(int descriptor, int command);

    [DllImport("libc")]
    private static extern int close(int descriptor);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Limit(ulong Soft, ulong Hard);
}
