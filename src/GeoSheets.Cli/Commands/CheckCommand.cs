using System.CommandLine;
using GeoSheets.Cli.Batches;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "Sheets, or folders to search for .geosheet files.", Arity = ArgumentArity.OneOrMore };
        var command = new ResultCommand("check", "Run sheets, and print a line for each.") { paths };
        var (gate, options) = (new Gate(command), new SheetOptions(command));
        command.Withdraw = gate.Withdraw;
        command.SetAction(call =>
        {
            using var dispatcher = options.NewDispatcher(call);
            var (named, summaries) = (call.GetRequiredValue(paths), new List<CaseSummary>());
            var namedInFull = named.Where(path => path.Length > 0).Select(FullPath).ToHashSet();
            var sheets = named.SelectMany(SheetsIn)
                .Where(found => found.Problem?.Code != Codes.Hidden || !namedInFull.Contains(FullPath(found.Path)));
            foreach (var (path, problem) in sheets.DistinctBy(found => found.Path).ToList())
            {
                var calculation = problem is null ? options.Run(call, path, dispatcher: dispatcher) : PassedOver(path, problem);
                summaries.Add(CaseSummary.Of(path, "", calculation));
                Console.WriteLine(StatusLine.Of(summaries[^1]));
            }

            return gate.Conclude(call, summaries);
        });
        return command;
    }

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private static Calculation PassedOver(string path, Diagnostic problem)
    {
        var calculation = new Calculation(Path.GetFileName(path), new FrontMatter()) { Diagnostics = [problem] };
        Terminal.Report(calculation, path);
        return calculation;
    }

    private static List<Found> SheetsIn(string path)
    {
        if (path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path))
        {
            throw new UsageException(Codes.Usage, $"'{path}' is not an option of check.", "Run geosheets check --help.");
        }

        if (!Directory.Exists(path)) return [new Found(path)];
        var found = SheetSearch.In(path);
        if (found.Exists(one => one.Problem?.Severity != Severity.Warning)) return found;
        var hint = found.Count > 0 ? $"These are hidden or lead nowhere: {Table.Listed(found.Select(one => one.Path))}." : "";
        throw new UsageException(Codes.FileNotRead, $"The folder '{path}' holds no .geosheet file.", hint);
    }
}
