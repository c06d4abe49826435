using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Client;

/// <summary>
/// What runs may share, because no sheet's code has touched it: a warm compiler, and a spare worker that has been started
/// ahead. A command has one for as long as it lasts, and the resident has one for all commands.
/// </summary>
internal sealed class Workshop(int memoryMegabytes = Workshop.DefaultMemoryMegabytes) : IDisposable
{
    public const int DefaultMemoryMegabytes = 2048;

    /// <summary>After this, a cold compiler is likely to be quicker than the one that is busy.</summary>
    private static readonly TimeSpan LongestQueue = TimeSpan.FromSeconds(2);

    /// <summary>Starting a worker slows the run that is going on, which pays only if the next is close behind.</summary>
    private const int QuickSuccessionMilliseconds = 400;

    private readonly Lock compilersTurn = new(), gate = new();
    private WorkerProcess? spare, compiler;
    private long lastTaken;
    private bool isClosed;

    public int MemoryMegabytes => memoryMegabytes;

    /// <summary>The folder of the workers' <see cref="MethodRecord"/>s, if they keep any.</summary>
    public string? RecordFolder { get; init; }

    /// <summary>Starts a worker for the next run, unless there is one.</summary>
    public void Prepare()
    {
        lock (gate)
        {
            if (!isClosed) spare ??= Start(Roles.Runner);
        }
    }

    /// <summary>A worker that has run nothing. It is the caller's to dispose of.</summary>
    public WorkerProcess TakeWorker()
    {
        WorkerProcess? waiting;
        lock (gate) (waiting, spare) = (spare, null);
        var worker = IfResponding(waiting) ?? Start(Roles.Runner);
        var now = Environment.TickCount64;
        if (now - Interlocked.Exchange(ref lastTaken, now) < QuickSuccessionMilliseconds) Prepare();
        return worker;
    }

    /// <summary>Gives the answer to a <see cref="FrameKind.Code"/>.</summary>
    public Frame Compile(byte[] code, TimeSpan limit, CancellationToken cancellation)
    {
        if (!compilersTurn.TryEnter(LongestQueue))
        {
            using var another = Start(Roles.Compiler);
            return Ask(another, code, limit, cancellation);
        }

        try
        {
            compiler = IfResponding(compiler) ?? Start(Roles.Compiler);
            return Ask(compiler, code, limit, cancellation);
        }
        finally
        {
            compilersTurn.Exit();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            spare?.Dispose();
            compiler?.Kill();
        }
    }

    private WorkerProcess Start(string role) => new(memoryMegabytes, RecordFolder is null ? [role] : [role, RecordFolder]);

    private static Frame Ask(WorkerProcess compiler, byte[] code, TimeSpan limit, CancellationToken cancellation) =>
        compiler.Ask(FrameKind.Code, code, limit, cancellation)
            ?? new Frame(compiler.RanOutOfMemory() ? FrameKind.CompilerOutOfMemory : FrameKind.CompilerStopped, []);

    private static WorkerProcess? IfResponding(WorkerProcess? worker)
    {
        if (worker is null || worker.Responds()) return worker;
        worker.Dispose();
        return null;
    }
}
