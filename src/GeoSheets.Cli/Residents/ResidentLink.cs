using System.Diagnostics;
using System.IO.Pipes;
using System.Net.Sockets;
using GeoSheets.Cli.Orders;
using GeoSheets.Codecs;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Cli.Residents;

/// <summary>
/// A command's connection to the resident. Whatever goes wrong with it gives null, and the command goes on alone.
/// </summary>
internal sealed class ResidentLink(Address address, NamedPipeClientStream pipe) : IDisposable
{
    /// <summary>Beats are counted, not seconds, so that a command which was itself suspended does not blame the resident.</summary>
    private const int MostMissedBeats = 15;

    private const int LongestStartMilliseconds = 5000, PauseMilliseconds = 2;

    private volatile int framesRead;
    private bool isBroken;

    /// <summary>Starts the resident if there is none.</summary>
    public static ResidentLink? Open()
    {
        try
        {
            return Address.OfThisCommand() is { } address ? Connect(address) ?? Start(address) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or SocketException
            or DllNotFoundException)
        {
            return null;
        }
    }

    public Delivery? TryFill(Order order)
    {
        if (isBroken) return null;
        Frame? answer = null;
        var asking = new Thread(() => answer = Ask(order)) { IsBackground = true };
        asking.Start();
        for (var (missed, seen) = (0, framesRead); !asking.Join(Resident.Beat); seen = framesRead)
        {
            missed = framesRead == seen ? missed + 1 : 0;
            if (missed == MostMissedBeats) break;
        }

        if (answer is { Payload: var payload }) return payload.Length > 0 ? Codec.Read<Delivery>(payload, Delivery.Code) : null;
        isBroken = true;
        GiveUp(address, isHung: asking.IsAlive);
        return null;
    }

    public void Dispose() => pipe.Dispose();

    private static ResidentLink? Connect(Address address)
    {
        if (!File.Exists(address.Card)) return null;
        var pipe = new NamedPipeClientStream(".", address.Pipe, PipeDirection.InOut, PipeOptions.CurrentUserOnly);
        try
        {
            pipe.Connect(timeout: 0);
            return new ResidentLink(address, pipe);
        }
        catch (TimeoutException)
        {
            pipe.Dispose();
            return null;
        }
    }

    private static ResidentLink? Start(Address address)
    {
        using var started = Process.Start(HowToStart(address))!;
        for (var waited = 0; waited < LongestStartMilliseconds; waited += PauseMilliseconds)
        {
            if (Connect(address) is { } link) return link;

            // It leaves with success if another command's resident was first.
            if (started.HasExited && started.ExitCode != ExitStatus.Success) break;
            Thread.Sleep(PauseMilliseconds);
        }

        GiveUp(address, isHung: true);
        return null;
    }

    private static ProcessStartInfo HowToStart(Address address)
    {
        var start = DotNetHost.For("geosheets.dll", Resident.Argument, address.Stem);
        start.WorkingDirectory = Path.GetPathRoot(address.Stem);
        if (OperatingSystem.IsWindows())
        {
            // Only through the shell does .NET start a process that inherits no handle.
            return new ProcessStartInfo(start.FileName, start.ArgumentList)
            {
                UseShellExecute = true,
                WindowStyle = ProcessWindowStyle.Hidden,
                WorkingDirectory = start.WorkingDirectory,
            };
        }

        // The rest belongs to this command, and may be secret.
        foreach (var name in start.Environment.Keys.ToList())
        {
            if (!Circumstances.IsReadByRuntime(name)) start.Environment.Remove(name);
        }

        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        return start;
    }

    private Frame? Ask(Order order)
    {
        try
        {
            Frames.Write(pipe, FrameKind.Request, Codec.Write(order, Order.Code));
            Frame? frame;
            while ((frame = Frames.Read(pipe)) is { Kind: FrameKind.Ping }) framesRead++;
            return frame;
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Otherwise every later command would wait for it, or start another from the record that killed it.</summary>
    private static void GiveUp(Address address, bool isHung)
    {
        try
        {
            if (isHung) address.Evict();
            MethodRecord.Discard(address.Folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or AggregateException)
        {
            // That costs the next command only time.
        }
    }
}
