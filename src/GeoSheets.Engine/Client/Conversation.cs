using GeoSheets.Codecs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Client;

/// <summary>One run as the client sees it: the request, any code that the worker wants compiled, and the result.</summary>
internal static class Conversation
{
    /// <summary>The worker keeps its own time. This much later, it is too stuck to say so.</summary>
    private const double GraceSeconds = 10;

    public static RunResult Hold(WorkerProcess worker, RunRequest request, Workshop workshop, CancellationToken cancellation)
    {
        var longest = TimeSpan.FromSeconds(request.CompileSeconds + request.TimeoutSeconds + GraceSeconds);
        using var backstop = new Timer(_ => worker.Kill(), null, longest, Timeout.InfiniteTimeSpan);
        using var interrupt = cancellation.Register(worker.Kill);
        var name = request.Name;
        var progress = new Progress(new Place(name, 1, 1), "");
        worker.Send(FrameKind.Request, Codec.Write(request, RunRequest.Code));
        while (worker.Receive() is var (kind, payload))
        {
            switch (kind)
            {
                case FrameKind.Progress:
                    progress = Codec.Read<Progress>(payload, Progress.Code);
                    break;
                case FrameKind.Code:
                    var answer = workshop.Compile(payload, TimeSpan.FromSeconds(request.CompileSeconds + 1), cancellation);
                    worker.Send(answer.Kind, answer.Payload);
                    break;
                case FrameKind.Result:
                    return Codec.Read<RunResult>(payload, RunResult.Code);
            }
        }

        var cause = worker.RanOutOfMemory() ? WorkerErrors.OutOfMemory(workshop.MemoryMegabytes) : WorkerErrors.Stopped();
        var crash = new Diagnostic(Severity.Error, cause.Code, progress.Place, cause.Message, cause.Hint, progress.SourceLine);
        return new RunResult(new Calculation(name, new FrontMatter()) { Diagnostics = [crash] }, Compiled: false, IsSpent: true);
    }
}
