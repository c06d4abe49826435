using System.Collections.Concurrent;

namespace GeoSheets.Engine.Running;

/// <summary>
/// Brings a sheet back to its own thread after an await, because only that thread is traced. The run ends when all that
/// the sheet started has ended too, so that neither a check nor an error is left behind in it.
/// </summary>
internal sealed class AwaitPump : SynchronizationContext
{
    private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> queue = new();
    private readonly ConcurrentQueue<object> started = new();
    private readonly HashSet<Exception> handled = [];
    private int asyncVoids;

    public void Run(Func<Task> start)
    {
        SetSynchronizationContext(this);
        Finish(start());
        do
        {
            PumpUntil(() => Volatile.Read(ref asyncVoids) == 0 && queue.IsEmpty);
            while (started.TryDequeue(out var work))
            {
                if (work is Thread thread) PumpUntil(() => !thread.IsAlive);
                else Finish((Task)work, mayHaveBeenCaught: true);
            }
        }
        while (Volatile.Read(ref asyncVoids) > 0 || !queue.IsEmpty);
    }

    /// <summary>Takes a task or a thread.</summary>
    public void WaitFor(object work)
    {
        if (work is Thread or Task { IsCompletedSuccessfully: false }) started.Enqueue(work);
    }

    /// <summary>Notes an error that a catch of the sheet has dealt with.</summary>
    public void Handled(Exception error)
    {
        if (!started.IsEmpty) handled.Add(error);
    }

    public override void Post(SendOrPostCallback d, object? state) => queue.Enqueue((d, state));

    public override void OperationStarted() => Interlocked.Increment(ref asyncVoids);

    public override void OperationCompleted() => Interlocked.Decrement(ref asyncVoids);

    private void Finish(Task task, bool mayHaveBeenCaught = false)
    {
        PumpUntil(() => task.IsCompleted);
        var isDealtWith = mayHaveBeenCaught
            && (task.IsCanceled || (task.Exception is { } error && handled.Contains(RunErrors.Innermost(error))));
        if (!isDealtWith) task.GetAwaiter().GetResult();
    }

    private void PumpUntil(Func<bool> isDone)
    {
        while (!isDone())
        {
            if (queue.TryDequeue(out var work)) work.Callback(work.State);
            else Thread.Sleep(1);
        }
    }
}
