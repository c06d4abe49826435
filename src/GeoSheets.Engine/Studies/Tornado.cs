using GeoSheets.Engine.Client;
using static GeoSheets.Engine.Studies.Outcomes;

namespace GeoSheets.Engine.Studies;

/// <summary>Ranks the inputs by how far each moves the utilisation of each check, one input at a time.</summary>
internal static class Tornado
{
    private const int MaxBars = 15;

    public static Study Run(CaseRunner runner, IReadOnlyList<string> varied, double percent)
    {
        var own = runner.Base.Calculation;
        if (own.FirstError is { } error) throw StudyInput.Refusal($"The sheet must run with its own values first: {error.Message}");
        if (CheckNames([own]) is not { Count: > 0 } checks) throw StudyInput.Refusal("The sheet has no check with a utilisation to chart.");

        var chosen = varied.Count > 0 ? StudyInput.ParseAll(runner, varied) : [.. StudyInput.All(runner).Select(input => (input, ""))];
        var ranges = chosen.ConvertAll(one => (one.Input, Ends: one.Text.Length > 0 ? one.Input.Range(one.Text) : Around(one.Input.Own.Value, percent)));
        var still = ranges.FindAll(range => range.Ends.From == range.Ends.To);
        ranges.RemoveAll(still.Contains);
        var runs = runner.Run([.. ranges.SelectMany(range => (string[][])[[range.Input.Setting(range.Ends.From)], [range.Input.Setting(range.Ends.To)]])]);
        var swings = ranges.Select((range, i) => new Swing(range.Input, range.Ends.From, range.Ends.To, runs[2 * i], runs[2 * i + 1])).ToList();

        List<Phrase> findings = [.. checks.Where(_ => swings.Count > 0).Select(check => Leader(own, check, swings))];
        findings.Add(chosen.TrueForAll(one => one.Text.Length > 0)
            ? (Phrase)"Each input is moved alone, to the ends of its range."
            : (Phrase)$"Each input is moved alone, by {percent} % down and up unless it has a range.");
        if (runs.Count(run => run.Status == Status.Error) is > 0 and var refused)
        {
            findings.Add($"{refused} of {runs.Count} runs are refused. The tables say why, and those inputs may matter more than they show.");
        }

        if (own.Checks.Select(check => check.Name).Except(checks).ToList() is { Count: > 0 } others)
        {
            findings.Add($"Not ranked, because they have no utilisation: {Table.Listed(others)}.");
        }

        if (still.Count > 0) findings.Add($"Not varied, because they are zero and have no range: {Table.Listed(still.Select(range => range.Input.Name))}.");
        return new Study("tornado", "Effect of each input", own)
        {
            Findings = findings,
            Parts = [.. checks.Select(check => Part(own, check, swings))],
            HasAnswer = runs.Exists(run => run.Status != Status.Error),
        }.WithWarningsOf(runs);
    }

    private static (double From, double To) Around(double value, double percent) =>
        (value - Math.Abs(value) * percent / 100, value + Math.Abs(value) * percent / 100);

    private static List<Swing> Ranked(Calculation own, string check, List<Swing> swings) =>
        [.. swings.OrderByDescending(swing => swing.Breaks(check)).ThenByDescending(swing => swing.IsRefused)
            .ThenByDescending(swing => swing.Size(own, check))];

    private static Phrase Leader(Calculation own, string check, List<Swing> swings)
    {
        var first = Ranked(own, check, swings)[0];
        if (first.IsRefused && !first.Breaks(check))
        {
            var unknown = Table.Listed(swings.Where(swing => swing.IsRefused).Select(swing => swing.Input.Name));
            return $"What {check} depends on most is not known: a run is refused for {unknown}.";
        }

        return first.Size(own, check) > 0 || first.Breaks(check)
            ? (Phrase)$"{check} depends most on {first.Input.Name}."
            : (Phrase)$"{check} depends on none of the inputs varied.";
    }

    private static StudyPart Part(Calculation own, string check, List<Swing> swings)
    {
        var (ranked, middle, language) = (Ranked(own, check, swings), UtilisationOf(own, check) ?? 0, own.Front.Language);
        var rows = ranked.ConvertAll(swing => Row(
            new("check", new TextDatum(check)), new("input", new TextDatum(swing.Input.Name)),
            new("lower", swing.Input.At(swing.From)), new("upper", swing.Input.At(swing.To)),
            new("atLower", Number(UtilisationOf(swing.Lower, check))), new("atUpper", Number(UtilisationOf(swing.Upper, check))),
            new("swing", Number(swing.IsRefused ? null : swing.Size(own, check))),
            new("remark", new TextDatum((swing.Lower.FirstError ?? swing.Upper.FirstError)?.Message
                ?? (swing.Breaks(check) ? ((Phrase)"At one end the check fails and has no utilisation.").In(language) : "")))));
        var shown = ranked.Where(swing => swing.Size(own, check) > 0).Take(MaxBars).ToList();
        Series Bars(Phrase name, Func<Swing, Calculation> run) =>
            new(SeriesKind.Span, name.In(language), shown.ConvertAll(swing => new TracePoint(middle, UtilisationOf(run(swing), check) ?? middle)),
                shown.ConvertAll(swing => swing.Input.Name));

        var chart = shown.Count == 0
            ? null
            : new PlotFigure(Axis(Utilisation.In(language)), Axis(""), [Bars("Lower value", swing => swing.Lower), Bars("Upper value", swing => swing.Upper)]);
        return new StudyPart("effects", $"{check}: utilisation {NumberText.Parse(NumberText.Round(middle, 4))} with the sheet's own values", rows, chart);
    }

    private sealed record Swing(StudyInput Input, double From, double To, Calculation Lower, Calculation Upper)
    {
        /// <summary>The effect is then unknown, and may be the greatest.</summary>
        public bool IsRefused => Lower.Status == Status.Error || Upper.Status == Status.Error;

        /// <summary>A capacity that falls to zero has no ratio, and is the greatest effect of all.</summary>
        public bool Breaks(string check) =>
            Lower.Checks.Concat(Upper.Checks).Any(other => other.Name == check && other is { Status: CheckStatus.Fail, Utilisation: null });

        public double Size(Calculation own, string check) =>
            ((Calculation[])[own, Lower, Upper]).Select(run => UtilisationOf(run, check)).ToList() is var ratios ? ratios.Max() - ratios.Min() ?? 0 : 0;
    }
}
