using System.CommandLine;
using GeoSheets.Cli.Residents;

namespace GeoSheets.Cli.Commands;

internal static class ResidentCommand
{
    private const string NoneRunning = "No resident process is running.";

    public static Command Create()
    {
        var status = new Command("status", "Say whether one is running.");
        status.SetAction(_ =>
        {
            var running = Address.All().Select(address => address.Holder()).OfType<System.Diagnostics.Process>().ToList();
            foreach (var process in running) Console.WriteLine($"A resident is running as process {process.Id}.");
            if (running.Count == 0) Console.WriteLine(NoneRunning);
        });
        var stop = new Command("stop", "End it now. The next run starts another.");
        stop.SetAction(_ =>
        {
            var stopped = Address.All().Count(address => address.Evict());
            Console.WriteLine(
                stopped switch { 0 => NoneRunning, 1 => "Stopped the resident.", _ => $"Stopped {stopped} residents." });
        });
        return new Command("resident",
            "The process that stays for ten minutes after a run, to make the next one quick.") { status, stop };
    }
}
