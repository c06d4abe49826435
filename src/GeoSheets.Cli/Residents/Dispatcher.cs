using GeoSheets.Cli.Orders;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Packs;

namespace GeoSheets.Cli.Residents;

/// <summary>Has a command's orders filled: by the resident while it answers, and else in this process, by the same code.</summary>
internal sealed class Dispatcher : IDisposable
{
    private readonly Workshop workshop;
    private readonly Thread preparing;
    private ResidentLink? resident;

    public Dispatcher(int memoryMegabytes)
    {
        workshop = new Workshop(memoryMegabytes);
        preparing = new Thread(Prepare) { IsBackground = true };
        preparing.Start();
    }

    public Delivery Fill(Order order)
    {
        preparing.Join();
        if (resident?.TryFill(order) is { } delivery) return delivery;
        using var runner = new ReportRunner(workshop);
        return Delivery.Of(order, runner.Run(order.Request));
    }

    public void Dispose()
    {
        preparing.Join();
        resident?.Dispose();
        workshop.Dispose();
    }

    /// <summary>A descriptor that only this command has, as from a shell's &lt;(…), reaches only its own children.</summary>
    private static bool NamesOwnDescriptor(string argument) =>
        argument.Contains("/dev/fd/", StringComparison.Ordinal) || argument.Contains("/proc/self/", StringComparison.Ordinal);

    private void Prepare()
    {
        var mayShare = Environment.GetEnvironmentVariable("GEOSHEETS_RESIDENT") != "0"
            && workshop.MemoryMegabytes == Workshop.DefaultMemoryMegabytes
            && !Array.Exists(Environment.GetCommandLineArgs(), NamesOwnDescriptor);
        try
        {
            resident = mayShare ? ResidentLink.Open() : null;
            if (resident is null) workshop.Prepare();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            // No process can be started. The run tries again, and reports it.
        }
    }
}
