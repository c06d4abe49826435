using System.Collections.Concurrent;
using System.Diagnostics;
using GeoSheets.Codecs;
using GeoSheets.Engine.Protocol;
using GeoSheets.Engine.Serving;

namespace GeoSheets.Worker;

/// <summary>Runs the sheets that arrive on standard input, and answers on standard output.</summary>
internal static class Program
{
    private static void Main()
    {
        WarmUp.Start(Engine.Parsing.SheetParser.Rehearse);
        using var output = Console.OpenStandardOutput();
        using var requests = new BlockingCollection<byte[]>();
        new Thread(() => Listen(requests)) { IsBackground = true }.Start();
        Console.SetIn(TextReader.Null);
        Tracing.Snapshot.OfForeignValue = PlotlyCharts.ToFigure;

        while (true)
        {
            var request = Codec.Read<RunRequest>(requests.Take(), RunRequest.Code);
            using var console = new ConsoleCapture();
            Console.SetOut(console);
            Console.SetError(console);
            Enter(Path.GetDirectoryName(request.Path));

            var result = new SheetJob(request,
                (place, line) => Frames.Write(output, FrameKind.Progress, Codec.Write(new Progress(place, line), Progress.Code))).Run();
            result = result with { Calculation = result.Calculation with { ConsoleOutput = console.ToString() } };
            Frames.Write(output, FrameKind.Result, Codec.Write(result, RunResult.Code));
        }
    }

    /// <summary>The input closes when the tool ends, however it ends; no worker outlives it, even in an endless loop.</summary>
    private static void Listen(BlockingCollection<byte[]> requests)
    {
        using var input = Console.OpenStandardInput();
        while (Frames.Read(input) is var (_, payload)) requests.Add(payload);
        Process.GetCurrentProcess().Kill();
    }

    private static void Enter(string? folder)
    {
        try
        {
            if (folder is not null) Environment.CurrentDirectory = folder;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The sheet in it cannot be read either, and that gets the diagnostic.
        }
    }
}
