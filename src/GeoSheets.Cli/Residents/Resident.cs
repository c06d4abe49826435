using System.Diagnostics;
using System.IO.Pipes;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;
using GeoSheets.Files;

namespace GeoSheets.Cli.Residents;

/// <summary>
/// The process that stays between commands, with the writers warm, a warm compiler and a spare worker. It runs no sheet's
/// code, and opens none of a command's files.
/// </summary>
internal sealed class Resident(Address address, TimeSpan longestIdle) : IDisposable
{
    public const string Argument = "--be-resident";

    /// <summary>While it fills an order, it gives a sign of life this often.</summary>
    public static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(200);

    private static readonly TimeSpan LookAround = TimeSpan.FromSeconds(1);

    private readonly Workshop workshop = new() { RecordFolder = address.Folder };
    private readonly MethodRecord record = new(address.Folder, "resident");
    private readonly string build = Address.Build();
    private long lastVisit = Stopwatch.GetTimestamp();
    private int visitors;

    public static int Live(string stem)
    {
        if (!OperatingSystem.IsWindows()) Unix.Detach();
        try
        {
            using var resident = new Resident(new Address(stem), longestIdle: TimeSpan.FromMinutes(10));
            resident.record.Play();
            resident.Serve();
            return ExitStatus.Success;
        }
        catch (Exception)
        {
            // Nobody reads its errors, and the command that started it needs only to know that it should go on alone.
            return ExitStatus.Error;
        }
    }

    /// <summary>Returns when it has been idle for long or is out of date, and at once if another has the address.</summary>
    public void Serve()
    {
        using var claim = TryClaim();
        if (claim is null) return;
        new Thread(workshop.Prepare) { IsBackground = true }.Start();
        using var self = Process.GetCurrentProcess();
        var card = Address.CardOf(self);
        var door = NewDoor();
        if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(address.Pipe, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        AtomicFile.Write(address.Card, System.Text.Encoding.ASCII.GetBytes(card), isPrivate: true);
        new Thread(() => Admit(door)) { IsBackground = true }.Start();

        do Thread.Sleep(LookAround);
        while (Volatile.Read(ref visitors) > 0 || (Holds(card) && IsWanted()));
        if (Holds(card)) address.Clear();
    }

    public void Dispose() => workshop.Dispose();

    private bool IsWanted() => Stopwatch.GetElapsedTime(Volatile.Read(ref lastVisit)) < longestIdle
        && Directory.Exists(AppContext.BaseDirectory) && Address.Build() == build;

    private bool Holds(string card) => File.Exists(address.Card) && File.ReadAllText(address.Card) == card;

    private FileStream? TryClaim()
    {
        try
        {
            return new FileStream(address.Lock, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(address.Lock))
        {
            return null;
        }
    }

    private NamedPipeServerStream NewDoor() => new(address.Pipe, PipeDirection.InOut,
        NamedPipeServerStream.MaxAllowedServerInstances, PipeTransmissionMode.Byte, PipeOptions.CurrentUserOnly);

    private void Admit(NamedPipeServerStream door)
    {
        while (true)
        {
            try
            {
                door.WaitForConnection();
            }
            catch (UnauthorizedAccessException)
            {
                continue;
            }

            // The pipe exists only while it has a door, so the next opens before this one can close.
            var visit = new Visit(door, workshop);
            door = NewDoor();
            Interlocked.Increment(ref visitors);
            new Thread(() => Receive(visit)) { IsBackground = true }.Start();
        }
    }

    private void Receive(Visit visit)
    {
        visit.Serve();
        record.Save();
        Volatile.Write(ref lastVisit, Stopwatch.GetTimestamp());
        Interlocked.Decrement(ref visitors);
    }
}
