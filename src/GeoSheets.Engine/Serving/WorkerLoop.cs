using GeoSheets.Codecs;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Serving;

/// <summary>The life of a worker: it runs sheets or it compiles them, until its client goes.</summary>
internal static class WorkerLoop
{
    /// <param name="arguments">One of <see cref="Roles"/>, and perhaps the folder of its <see cref="MethodRecord"/>.</param>
    /// <param name="plotlyJsonOf">Gives the figure of a value that is a Plotly.NET chart, and null for any other.</param>
    public static void Serve(string[] arguments, Func<object, string?> plotlyJsonOf)
    {
        var record = arguments is [var role, var folder] ? new MethodRecord(folder, role) : null;
        record?.Play();
        using var client = new ClientLink();
        if (arguments[0] == Roles.Compiler)
        {
            new Thread(() => CompileAll(client, record), SheetJob.StackBytes) { IsBackground = true }.Start();
            Thread.Sleep(Timeout.Infinite);
        }

        Console.SetIn(TextReader.Null);
        Tracing.Snapshot.OfForeignValue = value => plotlyJsonOf(value) is { } json ? new PlotlyFigure(json) : null;
        SheetParser.Prepare();
        while (true)
        {
            var (kind, payload) = client.Receive();
            if (kind == FrameKind.Variables) Codec.Read<Variables>(payload, Variables.Code).Adopt();
            if (kind == FrameKind.Retire) Retire(client, record);
            if (kind == FrameKind.Request) Run(client, Codec.Read<RunRequest>(payload, RunRequest.Code));
        }
    }

    private static void Retire(ClientLink client, MethodRecord? record)
    {
        record?.Save();
        client.Send(FrameKind.Retire, []);
    }

    private static void CompileAll(ClientLink client, MethodRecord? record)
    {
        while (true)
        {
            var code = Codec.Read<SheetCode>(client.Receive().Payload, SheetCode.Code);
            var program = Compile(code);
            client.Send(FrameKind.Program, Codec.Write(program, ProgramCodec.Program));

            // A sheet with an error has not shown the way through the emitter.
            if (program.CanRun) record?.Save();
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
