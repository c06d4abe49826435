using System.CommandLine;
using GeoSheets.Cli.Batches;
using GeoSheets.Data.Values;
using GeoSheets.Engine.Client;
using GeoSheets.Reports;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Commands;

internal sealed class BatchCommand
{
    private const int MaxCasesReported = 20;

    private readonly Argument<string> sheet = SheetOptions.SheetArgument();
    private readonly Option<string> cases = new("--cases")
    {
        Description = "A CSV or XLSX table with a column for each input, perhaps one called name, and any to carry into the summary.",
        HelpName = "TABLE",
        Required = true,
    };
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The folder for the reports, the index and the summaries. [default: SHEET-cases; with --json, none]",
        HelpName = "DIR",
    };
    private readonly Option<bool> json = new("--json") { Description = "Print an array with the JSON of each case." };
    private readonly Option<bool> keepEmpty = new("--keep-empty") { Description = "Use the sheet's own value where a cell is empty." };
    private readonly Option<string[]> carry = new("--carry")
    {
        Description = "A column that sets nothing, and only goes into the summary. May be repeated.",
        HelpName = "COLUMN",
    };
    private readonly Option<string> worksheet = new("--worksheet") { Description = "Which worksheet holds the cases.", HelpName = "NAME" };
    private readonly Option<string> separator = new("--separator")
    {
        Description = "What divides the table's columns: a character, tab or blank.",
        HelpName = "SIGN",
    };
    private readonly Option<string> decimalMark = new("--decimal-mark") { Description = "The table's decimal mark, . or ,", HelpName = "SIGN" };
    private readonly Option<int> headerRow = new("--header-row") { Description = "The line of the table's headings.", HelpName = "LINE" };
    private readonly Option<string> hidden =
        new("--hidden") { Description = "Whether hidden rows and columns count.", HelpName = "keep|skip" };
    private readonly Option<string> struck =
        new("--struck") { Description = "Whether struck-out rows and cells count.", HelpName = "keep|skip" };
    private readonly Option<string> real =
        new("--real") { Description = "Values that only look like marks for missing ones.", HelpName = "-99" };
    private readonly Option<bool> force = OutputFile.ForceOption();
    private readonly ResultCommand command;
    private readonly SheetOptions options;
    private readonly Gate gate;

    private BatchCommand()
    {
        command = new ResultCommand("batch", "Run a sheet for each row of a table.")
        {
            sheet,
            cases,
            output,
            json,
            keepEmpty,
            carry,
            worksheet,
            separator,
            decimalMark,
            headerRow,
            hidden,
            struck,
            real,
            force,
        };
        (gate, options) = (new Gate(command), new SheetOptions(command, runsMany: true, printsWorking: true));
        command.Withdraw = Withdraw;
        command.SetAction(Run);
    }

    public static Command Create() => new BatchCommand().command;

    private string? FolderOf(ParseResult call) => ResultCommand.Target(call, output, json, sheet, "-cases");

    private void Withdraw(ParseResult call)
    {
        try
        {
            if (FolderOf(call) is not { } folder) return;
            EarlierBatch.Withdraw(folder, ResultCommand.Given(call, sheet), ResultCommand.Given(call, cases));
        }
        finally
        {
            gate.Withdraw(call);
        }
    }

    private int Run(ParseResult call)
    {
        var (path, tablePath, asJson) = (call.GetRequiredValue(sheet), call.GetRequiredValue(cases), call.GetValue(json));
        using var runner = options.NewCaseRunner(call, path);
        var own = runner.Base.Calculation;
        List<string> sources = [tablePath, .. OutputFile.SourcesOf(path, own)];
        if (runner.Base.Inputs is not { } inputs)
        {
            Terminal.Report(own, path);
            if (asJson) Terminal.PrintJson(own, asArray: true);
            return gate.Conclude(call, [CaseSummary.Of(path, "", own)]);
        }

        var table = Terminal.WithRemarks(
            () => new CaseTable(tablePath, TableOptionsOf(call), inputs, own, call.GetValue(carry) ?? []), out var remarks);
        if (table.Inputs.Intersect(own.Settings.Select(CaseRunner.NameIn)).FirstOrDefault() is { } twice)
        {
            throw new UsageException(Codes.Override, $"'{twice}' is both a column and given with --set.", "Remove one of them.");
        }

        var rows = Enumerable.Range(0, table.Count).Select(row => table.At(row, call.GetValue(keepEmpty))).ToList();
        var folder = FolderOf(call) is { } target ? new BatchFolder(target, rows) : null;
        folder?.Prepare(sources, call.GetValue(force));

        var summaries = RunAll(runner, rows, remarks, folder, asJson)
            .Select((one, row) => one with { Carried = table.Carried(row) }).ToList();

        // A doubt about the table, such as a row that was left out, is one about the whole batch.
        var ofTable = new CaseSummary(tablePath, "", Status.Pass, null, [], remarks.Warnings, []);
        folder?.WriteSummaries(own, tablePath, remarks, table.Inputs, summaries);
        var status = gate.Conclude(call, ofTable.OpenWarnings > 0 ? [.. summaries, ofTable] : summaries);
        ReportProblems(path, tablePath, rows, summaries);
        if (!asJson)
        {
            Console.Write(
                TextReport.Printable(
                    string.Concat(summaries.Select(one => StatusLine.Of(one) + "\n")) + folder!.Index + "\n"));
        }

        return status;
    }

    private static List<CaseSummary> RunAll(CaseRunner runner, List<Case> rows, TableRemarks remarks,
        BatchFolder? folder, bool asJson)
    {
        var summaries = new List<CaseSummary>();
        using var stdout = new BufferedStream(Console.OpenStandardOutput(), 1 << 16);
        runner.Run(rows.Count, (i, worker) =>
        {
            var request = runner.With(rows[i].Settings);
            var calculation = rows[i].Fault is { } fault
                ? new Calculation(runner.Base.Calculation.FileName, runner.Base.Calculation.Front) { Diagnostics = [fault], Settings = request.Settings }
                : worker.Run(request).Calculation;
            var bytes = new MemoryStream();
            if (asJson) JsonReport.Write(calculation, bytes, rows[i].Name, remarks);
            folder?.WriteReport(i, calculation);
            return (Summary: CaseSummary.Of(rows[i].Name, folder?.FileOf(i) ?? "", calculation), Json: bytes);
        }, done =>
        {
            if (asJson) stdout.Write(summaries.Count == 0 ? "[\n"u8 : ",\n"u8);
            done.Json.WriteTo(stdout);
            summaries.Add(done.Summary);
        });
        if (asJson) stdout.Write("\n]\n"u8);
        return summaries;
    }

    /// <summary>What many cases share is said once.</summary>
    private static void ReportProblems(string sheetPath, string tablePath, List<Case> rows, List<CaseSummary> summaries)
    {
        var problems = summaries.Index().SelectMany(one => one.Item.Diagnostics, (one, diagnostic) => (Case: rows[one.Index], Diagnostic: diagnostic))
            .GroupBy(problem => (problem.Diagnostic.Place, problem.Diagnostic.Message, problem.Diagnostic.Accepted))
            .OrderByDescending(same => same.First().Diagnostic.Severity).ThenBy(same => same.Key.Accepted is not null).ToList();
        foreach (var same in problems.Take(MaxCasesReported))
        {
            var (first, diagnostic) = same.First();
            var others = same.Count() > 1 ? $" and {same.Count() - 1} more" : "";
            Console.Error.Write(TextReport.Printable(Terminal.Format(diagnostic, Path.GetDirectoryName(first.Fault == diagnostic ? tablePath : sheetPath) ?? "")
                + $"  in case '{first.Name.ReplaceLineEndings(" ")}' ({tablePath}, line {first.Line}){others}\n"));
        }

        if (problems.Count > MaxCasesReported)
        {
            Console.Error.WriteLine($"{problems.Count - MaxCasesReported} more errors and warnings are in the cases' own output.");
        }
    }

    private TableOptions TableOptionsOf(ParseResult call) => new()
    {
        Worksheet = call.GetValue(worksheet),
        Separator = TableOptions.SeparatorOf(call.GetValue(separator)),
        DecimalMark = TableOptions.DecimalMarkOf(call.GetValue(decimalMark)),
        HeaderRow = call.GetValue(headerRow),
        Hidden = TableOptions.ChoiceOf(call.GetValue(hidden), hidden.Name),
        Struck = TableOptions.ChoiceOf(call.GetValue(struck), struck.Name),
        Real = ValueList.Of(call.GetValue(real)),
        AreFlags = true,
    };
}
