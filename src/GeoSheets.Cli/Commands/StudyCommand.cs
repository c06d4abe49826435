using System.CommandLine;
using System.Text;
using GeoSheets.Cli.Batches;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Studies;
using GeoSheets.Reports.Studies;

namespace GeoSheets.Cli.Commands;

internal static class StudyCommand
{
    public static Command Create()
    {
        var results = new Option<string[]>("--result")
        {
            Description = "A value or a check to chart. May be repeated. [default: every check]",
            HelpName = "NAME",
        };
        var by = new Option<string>("--by") { Description = "How far to move an input that has no range. [default: 10]", HelpName = "PERCENT" };
        var correlate = new Option<string[]>("--correlate")
        {
            Description = "The correlation of two inputs, as in \"c_u,gamma=0.4\". May be repeated.",
            HelpName = "A,B=RHO",
        };
        var samples = new Option<string>("--samples") { Description = "How many to draw. [default: 10000]", HelpName = "N" };
        var seed = new Option<string>("--seed") { Description = "The same seed gives the same samples. [default: 1]", HelpName = "N" };
        return new Command("study", "Run a sheet over many values of its inputs, without editing it.")
        {
            Kind("sweep", "Chart results or utilisations over one input or two.",
                "\"H=8..12 m\", \"H=8..12 m by 0.5 m\" or \"H=8;10;12 m\". Once or twice.", [results],
                (call, runner, varied) => Sweep.Run(runner, varied, call.GetValue(results) ?? [])),
            Kind("tornado", "Rank the inputs by their effect on each check.",
                "An input, with or without a range: \"c_u=80..120 kPa\". May be repeated. [default: every input]", [by],
                (call, runner, varied) => Tornado.Run(runner, varied, SheetOptions.Number(call, by, 10, 0.001, 100))),
            Kind("limit", "Find the value of an input at which all checks just pass.",
                "\"d_prov=3..8 m\", or a name alone to search from a tenth to ten times its value.", [],
                (_, runner, varied) => LimitSearch.Run(runner, varied)),
            Kind("montecarlo", "Estimate the probability of failure.",
                "\"c_u=lognormal(100 kPa, 20%)\", normal(mean, spread) or uniform(from, to). May be repeated.", [correlate, samples, seed],
                (call, runner, varied) => MonteCarlo.Run(
                    runner, varied, call.GetValue(correlate) ?? [], (int)SheetOptions.Number(call, samples, 10_000, 1, MonteCarlo.MaxSamples),
                    (int)SheetOptions.Number(call, seed, 1, 0, int.MaxValue))),
        };
    }

    private static ResultCommand Kind(string name, string description, string varying, Option[] own,
        Func<ParseResult, CaseRunner, string[], Study> run)
    {
        var (sheet, force) = (SheetOptions.SheetArgument(), OutputFile.ForceOption());
        var vary = new Option<string[]>("--vary") { Description = varying, HelpName = "NAME=…", Required = name != "tornado" };
        var output = new Option<string>("--output", "-o")
        {
            Description = $"The page with the charts. [default: SHEET-{name}.html; with --json, none]",
            HelpName = "FILE",
        };
        var json = new Option<bool>("--json") { Description = "Print JSON instead of text." };
        var command = new ResultCommand(name, description) { sheet, vary };
        foreach (var option in (Option[])[.. own, output, json, force]) command.Add(option);
        var options = new SheetOptions(command, runsMany: true);
        string? TargetOf(ParseResult call) => ResultCommand.Target(call, output, json, sheet, $"-{name}.html");
        command.Withdraw = call =>
        {
            if (TargetOf(call) is { } target) PageFile.WithdrawStudy(target);
        };
        command.SetAction(call =>
        {
            var path = call.GetRequiredValue(sheet);
            using var runner = options.NewCaseRunner(call, path);
            var calculation = runner.Base.Calculation;
            Terminal.Report(calculation, path);
            if (runner.Base.Inputs is null)
            {
                if (call.GetValue(json)) Terminal.PrintJson(calculation, asArray: false);
                return ExitStatus.Error;
            }

            var sources = OutputFile.SourcesOf(path, calculation);
            var page = TargetOf(call) is { } target ? new PageFile(target, sources, call.GetValue(force)) : null;
            var study = run(call, runner, call.GetValue(vary) ?? []);
            Print(new StudyReport(study), page, call.GetValue(json));
            return study.HasAnswer ? ExitStatus.Success : ExitStatus.Failure;
        });
        return command;
    }

    private static void Print(StudyReport report, PageFile? page, bool asJson)
    {
        page?.Write(report.ToHtml());
        using var output = Console.OpenStandardOutput();
        if (asJson) report.WriteJson(output);
        else output.Write(Encoding.UTF8.GetBytes($"{report.ToText()}\n{Reports.TextReport.Printable(page!.Path)}\n"));
    }
}
