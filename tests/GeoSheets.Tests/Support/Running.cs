using System.Diagnostics;

namespace GeoSheets.Tests.Support;

/// <summary>A program that keeps running while a test talks to it.</summary>
internal sealed class Running : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public Running(string program, string[] arguments, Scratch scratch, Dictionary<string, string> environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["GEOSHEETS_CACHE"] = scratch.PathOf(".cache");
        foreach (var (name, value) in environment ?? []) start.Environment[name] = value;
        Process = Process.Start(start);
        Process.BeginErrorReadLine();
    }

    public static string ToolPath => Path.Combine(AppContext.BaseDirectory, "geosheets.dll");

    public Process Process { get; }

    public static async Task Until(Func<bool> holds)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!holds()) await Task.Delay(50, patience.Token);
    }

    public async Task<string> Line() =>
        await Process.StandardOutput.ReadLineAsync().WaitAsync(Patience) ?? throw new EndOfStreamException("The program ended.");

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.WaitForExit(Patience);
        Process.Dispose();
    }
}
