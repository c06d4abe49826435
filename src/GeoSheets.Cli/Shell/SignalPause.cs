using System.Runtime.InteropServices;

namespace GeoSheets.Cli.Shell;

/// <summary>Holds Ctrl-C back until it is disposed, so that a file being written leaves no draft beside it.</summary>
internal sealed class SignalPause : IDisposable
{
    /// <summary>A stalled disk must not make the tool deaf.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(1);

    private readonly TaskCompletionSource over = new();
    private readonly PosixSignalRegistration[] handlers;

    public SignalPause() => handlers = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP],
        signal => PosixSignalRegistration.Create(signal, _ => over.Task.Wait(Longest)));

    public void Dispose()
    {
        over.SetResult();
        foreach (var handler in handlers) handler.Dispose();
    }
}
