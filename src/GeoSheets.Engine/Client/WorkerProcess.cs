using System.Diagnostics;
using System.Globalization;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Client;

/// <summary>
/// A worker and its pipes. Only another process survives an endless loop, a stack overflow or Environment.Exit; it is no sandbox.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    /// <summary>A healthy worker answers a ping at once, or as soon as it has started.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(3);

    private readonly Process process;
    private readonly Stream input, output;
    private readonly LastWords lastWords;

    public WorkerProcess(int memoryMegabytes, params string[] arguments)
    {
        var start = DotNetHost.For("GeoSheets.Worker.dll", arguments);
        start.Environment["DOTNET_GCHeapHardLimit"] = ((long)memoryMegabytes << 20).ToString("X", CultureInfo.InvariantCulture);

        // A killed runtime would leave its debugging pipes behind in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        process = Process.Start(start)!;
        input = AsFile(process.StandardInput.BaseStream, FileAccess.Write, 0);
        output = AsFile(process.StandardOutput.BaseStream, FileAccess.Read, 64 << 10);
        lastWords = new LastWords(AsFile(process.StandardError.BaseStream, FileAccess.Read, 0));
    }

    public bool HasExited => process.HasExited;

    /// <summary>For a worker that has stopped without an answer.</summary>
    public bool RanOutOfMemory() => lastWords.SayOutOfMemory();

    /// <summary>A worker that has waited may have been killed or stopped meanwhile.</summary>
    public bool Responds() => Ask(FrameKind.Ping, [], LongestSilence, CancellationToken.None) is not null;

    public void Retire() => Ask(FrameKind.Retire, [], LongestSilence, CancellationToken.None);

    /// <summary>Null if the worker has died, or was killed at the limit or on cancellation.</summary>
    public Frame? Ask(FrameKind kind, byte[] payload, TimeSpan limit, CancellationToken cancellation)
    {
        using var deadline = new Timer(_ => Kill(), null, limit, Timeout.InfiniteTimeSpan);
        using var interrupt = cancellation.Register(Kill);
        Send(kind, payload);
        return Receive();
    }

    public void Send(FrameKind kind, byte[] payload)
    {
        try
        {
            Frames.Write(input, kind, payload);
        }
        catch (IOException)
        {
            // The worker has died, which the next read finds out.
        }
    }

    /// <summary>Null when the worker has died.</summary>
    public Frame? Receive() => Frames.Read(output);

    public void Kill()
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

    public void Dispose()
    {
        Kill();
        process.Dispose();
        input.Dispose();
        output.Dispose();
    }

    /// <summary>
    /// On Unix a pipe stream goes through .NET's sockets, which take longer to load than a cached sheet takes to run.
    /// </summary>
    private static Stream AsFile(Stream stream, FileAccess access, int bufferSize)
    {
        if (stream is not System.IO.Pipes.PipeStream { SafePipeHandle: var pipe }) return stream;
        var file = new Microsoft.Win32.SafeHandles.SafeFileHandle(pipe.DangerousGetHandle(), ownsHandle: true);
        pipe.SetHandleAsInvalid();
        return new FileStream(file, access, bufferSize);
    }
}
