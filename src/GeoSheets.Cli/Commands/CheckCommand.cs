using System.CommandLine;
using GeoSheets.Cli.Batches;
using GeoSheets.Reports;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "Sheets, or folders to search for .geosheet files.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("check", "Run sheets, and print a line for each.") { paths };
        var (gate, options) = (new Gate(command), new SheetOptions(command));
        command.SetAction(call =>
        {
            using var runner = options.NewRunner(call);
            var (sheets, summaries) = (call.GetRequiredValue(paths).SelectMany(SheetsIn).Distinct().ToList(), new List<CaseSummary>());
            foreach (var sheet in sheets)
            {
                summaries.Add(CaseSummary.Of(sheet, "", options.Run(call, sheet, runner: runner)));
                Console.WriteLine(Line(summaries[^1]));
            }

            return gate.Conclude(call, summaries, sheets);
        });
        return command;
    }

    /// <summary>The name, the status as in the JSON, the check that governs, and the warnings that are open.</summary>
    public static string Line(CaseSummary one)
    {
        var utilisation = one.Governing?.Utilisation is { } ratio ? $", utilisation {Words.Utilisation(ratio)}" : "";
        var governing = one.Governing is { } check ? $" ({check.Name}{utilisation})" : "";
        return TextReport.Printable($"{one.Name}: {one.StatusWord}{governing}{WithWarnings(one.OpenWarnings)}".ReplaceLineEndings(" "));
    }

    public static string WithWarnings(int open) => open > 0 ? $", with {Words.OpenWarnings(open).In(Texts.Language.English)}" : "";

    private static IEnumerable<string> SheetsIn(string path)
    {
        if (path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path))
        {
            throw new UsageException(Codes.Usage, $"'{path}' is not an option of check.", "Run geosheets check --help.");
        }

        if (!Directory.Exists(path)) return [path];
        var sheets = Search(path).Order(StringComparer.Ordinal).ToList();
        return sheets.Count > 0 ? sheets : throw new UsageException(Codes.FileNotRead, $"The folder '{path}' holds no .geosheet file.", "");
    }

    /// <summary>A folder may hold notebooks of other kinds, so only those that name GeoSheets count.</summary>
    private static bool IsSheet(string path) => path.EndsWith(".geosheet", StringComparison.OrdinalIgnoreCase)
        || (Engine.Notebooks.Notebook.IsNotebook(path) && InputFile.Read(path).AsSpan().IndexOf("GeoSheets"u8) >= 0);

    /// <summary>Links to folders are not followed, because they can form a circle.</summary>
    private static IEnumerable<string> Search(string folder) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Where(IsSheet)
            .Concat(Directory.EnumerateDirectories(folder, "*",
                new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint }).SelectMany(Search));
}
