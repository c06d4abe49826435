using System.Globalization;
using System.Text;

namespace GeoSheets.Cli.Residents;

/// <summary>
/// What a process has from its parent, and cannot be handed later: its rights and limits, its view of the disk and the network,
/// and the variables that the runtime reads as it starts. A resident serves only commands whose circumstances are its own.
/// </summary>
internal static class Circumstances
{
    private static readonly string[] RuntimePrefixes =
        ["DOTNET_", "COMPlus_", "CORECLR_", "LD_", "DYLD_", "GLIBC_", "MALLOC_", "OPENSSL_", "SSL_"];

    /// <summary>The SDK sets these for what it starts, some of them anew each time. The runtime does not read them.</summary>
    private static readonly string[] SdkPrefixes = ["DOTNET_CLI_", "DOTNET_HOST_", "DOTNET_ROOT", "DOTNET_LAUNCH_"];

    private static readonly string[] LinuxRights = ["Uid:", "Gid:", "Groups:", "CapEff:", "NoNewPrivs:", "Seccomp",
        "Cpus_allowed:"];
    private static readonly string[] LinuxViews = ["ns/mnt", "ns/net", "ns/pid", "ns/user", "root"];

    public static bool IsReadByRuntime(string variable) =>
        StartsWithAny(variable, RuntimePrefixes) && !StartsWithAny(variable, SdkPrefixes);

    public static string OfThisProcess()
    {
        var facts = new List<string>();
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (IsReadByRuntime(name)) facts.Add(name + "=" + Environment.GetEnvironmentVariable(name));
        }

        facts.Sort(string.CompareOrdinal);

        // These two follow the limits of a control group, or of a job on Windows.
        facts.Add(Environment.ProcessorCount.ToString(CultureInfo.InvariantCulture));
        facts.Add(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes.ToString(CultureInfo.InvariantCulture));
        facts.Add(Environment.IsPrivilegedProcess ? "privileged" : "");
        if (!OperatingSystem.IsWindows()) facts.Add(Unix.Limits());
        if (OperatingSystem.IsLinux()) AddLinux(facts);
        return string.Join('\n', facts);
    }

    private static void AddLinux(List<string> facts)
    {
        foreach (var line in Encoding.ASCII.GetString(File.ReadAllBytes("/proc/self/status")).Split('\n'))
        {
            if (StartsWithAny(line, LinuxRights)) facts.Add(line);
        }

        foreach (var view in LinuxViews) facts.Add(new FileInfo("/proc/self/" + view).LinkTarget ?? "");
    }

    private static bool StartsWithAny(string text, string[] starts) =>
        Array.Exists(starts, start => text.StartsWith(start, StringComparison.Ordinal));
}
