using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using GeoSheets.Codecs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Client;

/// <summary>
/// Runs sheets in a worker process, one at a time. Only another process survives an endless loop, a stack overflow or
/// Environment.Exit. The worker is kept for the next sheet while it is healthy; it is no sandbox.
/// </summary>
internal sealed class SheetRunner(int memoryMegabytes = SheetRunner.DefaultMemoryMegabytes) : IDisposable
{
    public const int DefaultMemoryMegabytes = 2048;

    private Process? worker;
    private Stream? input, output;
    private LastWords? lastWords;

    /// <summary>Starts the worker ahead of the first sheet, so that its start overlaps the caller's own.</summary>
    public SheetRunner Started()
    {
        Start();
        return this;
    }

    public RunResult Run(RunRequest request, CancellationToken cancellation = default)
    {
        var process = Start();
        var progress = new Progress(new Place(Path.GetFileName(request.Path), 1, 1), "");

        // The worker keeps its own time; this is for one that is too stuck to say so.
        using var backstop = new Timer(_ => Kill(process), null, TimeSpan.FromSeconds(request.CompileSeconds + request.TimeoutSeconds + 10),
            Timeout.InfiniteTimeSpan);
        using var interrupt = cancellation.Register(() => Kill(process));
        try
        {
            Frames.Write(input!, FrameKind.Request, Codec.Write(request, RunRequest.Code));
        }
        catch (IOException)
        {
            // The worker has died already, which the read below finds out.
        }

        while (Frames.Read(output!) is var (kind, payload))
        {
            if (kind == FrameKind.Progress)
            {
                progress = Codec.Read<Progress>(payload, Progress.Code);
                continue;
            }

            var result = Codec.Read<RunResult>(payload, RunResult.Code);
            interrupt.Unregister();
            if (result.IsSpent || cancellation.IsCancellationRequested) Dispose();
            return result;
        }

        Dispose();
        var cause = lastWords!.SayOutOfMemory()
            ? Running.RunErrors.OutOfMemory(memoryMegabytes)
            : new CalculationException(Codes.Stopped, "The process that runs the sheet stopped without an answer.",
                "Look for endless recursion, an error on another thread, too little memory, or code that ends the process.");
        var crash = new Diagnostic(Severity.Error, cause.Code, progress.Place, cause.Problem.ToString(), cause.Advice.ToString(), progress.SourceLine);
        return new RunResult(new Calculation(Path.GetFileName(request.Path), new FrontMatter()) { Diagnostics = [crash] }, Compiled: false, IsSpent: true);
    }

    public void Dispose()
    {
        if (worker is null) return;
        Kill(worker);
        worker.Dispose();
        input?.Dispose();
        output?.Dispose();
        worker = null;
    }

    private Process Start()
    {
        if (worker is { HasExited: false }) return worker;
        Dispose();

        var host = Path.GetFullPath(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        var folder = Path.GetDirectoryName(typeof(SheetRunner).Assembly.Location)!;
        var start = new ProcessStartInfo(File.Exists(host) ? host : "dotnet", ["exec", Path.Combine(folder, "GeoSheets.Worker.dll")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        start.Environment["DOTNET_GCHeapHardLimit"] = ((long)memoryMegabytes << 20).ToString("X", CultureInfo.InvariantCulture);

        // A killed runtime would leave its debugging pipes behind in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        worker = Process.Start(start)!;
        (input, output) = (AsFile(worker.StandardInput.BaseStream, FileAccess.Write, 0), AsFile(worker.StandardOutput.BaseStream, FileAccess.Read, 64 << 10));
        lastWords = new LastWords(AsFile(worker.StandardError.BaseStream, FileAccess.Read, 0));
        return worker;
    }

    /// <summary>On Unix a pipe stream goes through .NET's sockets, which take longer to load than a cached sheet takes to run.</summary>
    private static Stream AsFile(Stream stream, FileAccess access, int bufferSize)
    {
        if (stream is not System.IO.Pipes.PipeStream { SafePipeHandle: var pipe }) return stream;
        var file = new Microsoft.Win32.SafeHandles.SafeFileHandle(pipe.DangerousGetHandle(), ownsHandle: true);
        pipe.SetHandleAsInvalid();
        return new FileStream(file, access, bufferSize);
    }

    private static void Kill(Process process)
    {
        try
        {
            process.Kill();
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended first.
        }
    }
}
