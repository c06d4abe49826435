using System.CommandLine;
using System.Text;
using GeoSheets.Reports;

namespace GeoSheets.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var sheet = SheetOptions.SheetArgument();
        var json = new Option<bool>("--json") { Description = "Print JSON, whatever the outcome." };
        var command = new Command("run", "Print a sheet's calculation as text or JSON.") { sheet, json };
        var options = new SheetOptions(command);
        command.SetAction(call =>
        {
            var (path, asJson) = (call.GetRequiredValue(sheet), call.GetValue(json));
            Rehearsing.Start(path, asJson ? sample => JsonReport.Write(sample, Stream.Null) : sample => TextReport.Write(sample));
            var calculation = options.Run(call, path);
            using var output = Console.OpenStandardOutput();
            if (asJson) JsonReport.Write(calculation, output);
            else if (calculation.Document.Children.Count > 0 || calculation.Status != Status.Error)
            {
                output.Write(Encoding.UTF8.GetBytes(TextReport.Write(calculation)));
            }

            return ExitStatus.Of(calculation);
        });
        return command;
    }
}
