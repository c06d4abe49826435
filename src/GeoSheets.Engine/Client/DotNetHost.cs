using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GeoSheets.Engine.Client;

internal static class DotNetHost
{
    /// <summary>How to start one of the tool's own programs, on this runtime and with streams of its own.</summary>
    public static ProcessStartInfo For(string assembly, params IEnumerable<string> arguments)
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        var program = Path.Combine(Path.GetDirectoryName(typeof(DotNetHost).Assembly.Location)!, assembly);
        return new ProcessStartInfo(File.Exists(host) ? host : "dotnet", ["exec", program, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
    }
}
