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

    private readonly Lock compilersTurn = new(), gate = new();
    private WorkerProcess? spare, compiler;
    private bool isClosed;

    public int MemoryMegabytes => memoryMegabytes;

    /// <summary>Starts a worker for the next run, unless there is one.</summary>
    public void Prepare()
    {
        lock (gate)
        {
            if (!isClosed) spare ??= new WorkerProcess(Roles.Runner, memoryMegabytes);
        }
    }

    /// <summary>A worker that has run nothing. It is the caller's to dispose of.</summary>
    public WorkerProcess TakeWorker()
    {
        WorkerProcess? waiting;
        lock (gate) (waiting, spare) = (spare, null);
        return IfResponding(waiting) ?? new WorkerProcess(Roles.Runner, memoryMegabytes);
    }

    /// <summary>Gives the answer to a <see cref="FrameKind.Code"/>.</summary>
    public Frame Compile(byte[] code, TimeSpan limit, CancellationToken cancellation)
    {
        if (!compilersTurn.TryEnter(LongestQueue))
        {
            using var another = new WorkerProcess(Roles.Compiler, memoryMegabytes);
            return Ask(another, code, limit, cancellation);
        }

        try
        {
            compiler = IfResponding(compiler) ?? new WorkerProcess(Roles.Compiler, memoryMegabytes);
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
