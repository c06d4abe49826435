using System.Collections.Concurrent;
using System.Diagnostics;
using GeoSheets.Codecs;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Serving;

/// <summary>A worker's end of the pipe, on its standard input and output.</summary>
internal sealed class ClientLink : IDisposable
{
    private readonly Stream output = Console.OpenStandardOutput();
    private readonly BlockingCollection<Frame> received = [];

    public ClientLink() => new Thread(Listen) { IsBackground = true }.Start();

    public Frame Receive() => received.Take();

    public void Send(FrameKind kind, byte[] payload)
    {
        lock (output) Frames.Write(output, kind, payload);
    }

    public void Report(Place place, string sourceLine) =>
        Send(FrameKind.Progress, Codec.Write(new Progress(place, sourceLine), Progress.Code));

    /// <exception cref="CalculationException">The compiler has died.</exception>
    public SheetProgram Compile(SheetCode code)
    {
        Send(FrameKind.Code, Codec.Write(code, SheetCode.Code));
        return Receive() switch
        {
            (FrameKind.Program, var program) => Codec.Read<SheetProgram>(program, ProgramCodec.Program),
            (FrameKind.CompilerOutOfMemory, _) => throw WorkerErrors.OutOfMemory(),
            _ => throw WorkerErrors.CompilerStopped(),
        };
    }

    public void Dispose()
    {
        output.Dispose();
        received.Dispose();
    }

    /// <summary>The input closes when the client ends, however it ends; no worker outlives it, even in an endless loop.</summary>
    private void Listen()
    {
        using var input = Console.OpenStandardInput();
        while (Frames.Read(input) is { } frame)
        {
            if (frame.Kind == FrameKind.Ping) Send(FrameKind.Ping, []);
            else received.Add(frame);
        }

        Process.GetCurrentProcess().Kill();
    }
}
