using GeoSheets.Codecs;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Serving;

/// <summary>The life of a worker: it runs sheets or it compiles them, until its client goes.</summary>
internal static class WorkerLoop
{
    /// <param name="role">One of <see cref="Roles"/>.</param>
    /// <param name="plotlyJsonOf">Gives the figure of a value that is a Plotly.NET chart, and null for any other.</param>
    public static void Serve(string role, Func<object, string?> plotlyJsonOf)
    {
        using var client = new ClientLink();
        if (role == Roles.Compiler)
        {
            new Thread(() => CompileAll(client), SheetJob.StackBytes) { IsBackground = true }.Start();
            Thread.Sleep(Timeout.Infinite);
        }

        Console.SetIn(TextReader.Null);
        Tracing.Snapshot.OfForeignValue = value => plotlyJsonOf(value) is { } json ? new PlotlyFigure(json) : null;
        SheetParser.Prepare();
        while (true)
        {
            var (kind, payload) = client.Receive();
            if (kind == FrameKind.Variables) Codec.Read<Variables>(payload, Variables.Code).Adopt();
            if (kind == FrameKind.Request) Run(client, Codec.Read<RunRequest>(payload, RunRequest.Code));
        }
    }

    private static void CompileAll(ClientLink client)
    {
        while (true)
        {
            var code = Codec.Read<SheetCode>(client.Receive().Payload, SheetCode.Code);
            client.Send(FrameKind.Program, Codec.Write(Compile(code), ProgramCodec.Program));
        }
    }

    /// <summary>Too little memory ends the process, so that the next sheet gets a sound compiler.</summary>
    private static SheetProgram Compile(SheetCode code)
    {
        try
        {
            return Compilation.SheetCompiler.Compile(code);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            var fault = SheetJob.OurFault(error);
            var problem = new CodeProblem(Severity.Error, fault.Code, default, fault.Problem, fault.Advice);
            return new SheetProgram([], [], [], [], [problem], 0, HasStaticField: false);
        }
    }

    private static void Run(ClientLink client, RunRequest request)
    {
        using var console = new ConsoleCapture();
        Console.SetOut(console);
        Console.SetError(console);
        Enter(Path.GetDirectoryName(request.Path));

        var result = new SheetJob(request, client).Run();
        result = result with { Calculation = result.Calculation with { ConsoleOutput = console.ToString() } };
        client.Send(FrameKind.Result, Codec.Write(result, RunResult.Code));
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
