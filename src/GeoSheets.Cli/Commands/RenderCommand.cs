using System.CommandLine;
using GeoSheets.Reports;
using GeoSheets.Reports.Batches;
using GeoSheets.Reports.Html;

namespace GeoSheets.Cli.Commands;

internal static class RenderCommand
{
    public static Command Create()
    {
        var (sheet, force) = (SheetOptions.SheetArgument(), OutputFile.ForceOption());
        var output = new Option<string>("--output", "-o")
        {
            Description = "The file to write; a .pdf is printed through a browser. [default: the sheet's name with .html]",
            HelpName = "FILE",
        };
        var command = new Command("render", "Write a sheet's report as one self-contained HTML file, or as a PDF.") { sheet, output, force };
        var options = new SheetOptions(command);
        command.SetAction(call =>
        {
            var path = call.GetRequiredValue(sheet);
            var target = call.GetValue(output) is { Length: > 0 } chosen ? chosen : Path.ChangeExtension(path, ".html");
            var printer = PdfPrinter.For(target);
            Rehearsing.Start(path, Rehearse);
            var calculation = options.Run(call, path);

            // There is nothing to report on a sheet that could not even be opened.
            if (!File.Exists(path) && calculation.Files.Count == 0) return ExitStatus.Error;
            if (!call.GetValue(force)) OutputFile.Protect(target, OutputFile.SourcesOf(path, calculation));
            var html = HtmlReport.WriteUtf8(calculation);
            OutputFile.Write(target, printer?.Print(html) ?? html);
            Console.WriteLine(CheckCommand.Line(CaseSummary.Of(target, "", calculation)));
            foreach (var file in calculation.Files.Where(file => file.Role == FileRole.Data))
            {
                var carried = Carried(file, isPrinted: printer is not null);
                Console.WriteLine(TextReport.Printable($"  data file {file.Path}: the report carries {carried}"));
            }

            return ExitStatus.Of(calculation);
        });
        return command;
    }

    private static string Carried(UsedFile file, bool isPrinted) => isPrinted || file.Excerpt is null
        ? "only its SHA-256"
        : $"its SHA-256 and what the sheet read of it{(file.ColumnsRead.Length > 0 ? $" ({file.ColumnsRead})" : "")}";

    private static void Rehearse(Calculation calculation) =>
        _ = (HtmlReport.WriteUtf8(calculation), CheckCommand.Line(CaseSummary.Of("", "", calculation)), Console.Out);
}
