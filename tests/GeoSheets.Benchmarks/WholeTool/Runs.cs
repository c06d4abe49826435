using System.Diagnostics;
using System.Globalization;

namespace GeoSheets.Benchmarks.WholeTool;

/// <summary>Starts programs in a folder of their own, with a cache and a resident of their own.</summary>
internal sealed class Runs : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("geosheets-benchmark").FullName;

    public string PathOf(string name) => Path.Combine(folder, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public Process Start(string program, string arguments) => Process.Start(new ProcessStartInfo(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        Environment = { ["GEOSHEETS_CACHE"] = PathOf("cache"), ["XDG_RUNTIME_DIR"] = folder },
    })!;

    /// <summary>From start to exit, in milliseconds. <paramref name="meanwhile"/> is called until the exit.</summary>
    public double Time(string program, string arguments, Action<Process>? meanwhile = null)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(program, arguments);
        var drained = Task.Run(() => process.StandardOutput.BaseStream.CopyTo(Stream.Null));
        while (meanwhile is not null && !process.WaitForExit(1)) meanwhile(process);
        process.WaitForExit();
        var elapsed = clock.Elapsed.TotalMilliseconds;
        drained.Wait();
        return process.ExitCode == 0 ? elapsed : throw new InvalidOperationException($"{program} {arguments} exited with {process.ExitCode}.");
    }

    /// <summary>The highest <see cref="Megabytes"/> that was seen during a run.</summary>
    public double Peak(string program, string arguments)
    {
        var peak = 0.0;
        Time(program, arguments, process => peak = Math.Max(peak, Megabytes(process.Id) + ResidentMegabytes()));
        return peak;
    }

    public double ResidentMegabytes() => Directory.GetFiles(folder, "*.process", SearchOption.AllDirectories)
        .Select(card => Megabytes(Whole(File.ReadAllText(card).Split(' ')[0]))).Sum();

    /// <summary>The resident memory of a process and its workers, with the pages that they share counted once. Linux only; 0 elsewhere.</summary>
    public static double Megabytes(int id)
    {
        try
        {
            var own = File.ReadLines($"/proc/{id}/smaps_rollup").Where(line => line.StartsWith("Pss:", StringComparison.Ordinal))
                .Select(line => Whole(line[4..^2]) / 1024.0);
            var children = Directory.GetDirectories("/proc").Select(path => int.TryParse(Path.GetFileName(path), out var other) ? other : 0)
                .Where(other => other > 0 && ParentOf(other) == id);
            return own.Concat(children.Select(Megabytes)).Sum();
        }
        catch (IOException)
        {
            return 0;
        }
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static int ParentOf(int id)
    {
        try
        {
            return Whole(File.ReadAllText($"/proc/{id}/stat").Split(')')[^1].Split(' ')[2]);
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
