using GeoSheets.Codecs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Client;

/// <summary>
/// Runs sheets one at a time, each in a worker that no other sheet has used. A healthy worker is kept for the next run of
/// the same sheet. <paramref name="variables"/> are the environment of the runs, if it is not that of this process.
/// </summary>
internal sealed class SheetRunner(Workshop workshop, Variables? variables = null) : IDisposable
{
    private WorkerProcess? worker;
    private string sheet = "";

    public RunResult Run(RunRequest request, CancellationToken cancellation = default)
    {
        if (worker is not { HasExited: false } || request.Path != sheet)
        {
            Dispose();
            (worker, sheet) = (workshop.TakeWorker(), request.Path);
            worker.Send(FrameKind.Variables, Codec.Write(variables ?? Variables.OfThisProcess(), Variables.Code));
        }

        var result = Conversation.Hold(worker, request, workshop, cancellation);
        if (result.IsSpent || cancellation.IsCancellationRequested) Dispose();
        return result;
    }

    /// <summary>Ends the worker, once it has added to the workshop's record.</summary>
    public void Retire()
    {
        worker?.Retire();
        Dispose();
    }

    public void Dispose()
    {
        worker?.Dispose();
        worker = null;
    }
}
