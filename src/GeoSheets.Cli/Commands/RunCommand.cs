using System.CommandLine;
using GeoSheets.Cli.Orders;

namespace GeoSheets.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var sheet = SheetOptions.SheetArgument();
        var json = new Option<bool>("--json") { Description = "Print JSON, whatever the outcome." };
        var command = new Command("run", "Print a sheet's calculation as text or JSON.") { sheet, json };
        var options = new SheetOptions(command, printsWorking: true);
        command.SetAction(call =>
        {
            var product = call.GetValue(json) ? Product.Json : Product.Text;
            var delivery = options.Deliver(call, options.Order(call, call.GetRequiredValue(sheet), product));
            using var output = Console.OpenStandardOutput();
            output.Write(delivery.Product);
            return ExitStatus.Of(delivery.Status);
        });
        return command;
    }
}
