using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;
using static GeoSheets.Engine.Studies.Outcomes;

namespace GeoSheets.Engine.Studies;

/// <summary>Finds the values of an input at which all checks just pass. It goes by the status, so it also serves checks without a utilisation.</summary>
internal sealed class LimitSearch(CaseRunner runner, StudyInput input)
{
    private const int Intervals = 40, Digits = 6, MaxLimits = 6;

    private readonly List<Calculation> bisections = [];

    public static Study Run(CaseRunner runner, IReadOnlyList<string> varied)
    {
        if (StudyInput.ParseAll(runner, varied) is not [var (input, range)]) throw StudyInput.Refusal("A limit is found for one input.");
        if (range.Length == 0 && input.Own.Value == 0)
        {
            throw StudyInput.Refusal($"'{input.Name}' is zero, so it needs a range.", $"Write --vary \"{input.Name}={input.Text(0)}..{input.Text(10)}\".");
        }

        return new LimitSearch(runner, input).Search(range.Length > 0
            ? input.Points(range, Intervals + 1)
            : [.. Enumerable.Range(0, Intervals + 1)
                .Select(i => NumberText.Parse(NumberText.Round(input.Own.Value * Math.Pow(10, 2.0 * i / Intervals - 1), Digits))).Order()]);
    }

    private static bool Passes(Calculation run) => run.Status == Status.Pass;

    private Calculation At(double value)
    {
        bisections.AddRange(runner.Run([[input.Setting(value)]]));
        return bisections[^1];
    }

    private Study Search(List<double> xs)
    {
        var runs = runner.Run(xs.ConvertAll(x => (IReadOnlyList<string>)[input.Setting(x)]));
        if (!runs.Exists(run => run.Checks.Count > 0))
        {
            throw StudyInput.Refusal(runs[0].FirstError is { } error ? Phrase.Verbatim(error.Message) : "This sheet makes no check.");
        }

        var changes = Enumerable.Range(1, xs.Count - 1).Where(i => Passes(runs[i]) != Passes(runs[i - 1])).ToList();
        var ends = changes.Take(MaxLimits)
            .Select(i => Passes(runs[i]) ? Close(xs[i], xs[i - 1]) : Close(xs[i - 1], xs[i])).ToList();

        var (from, to) = (input.Text(xs[0]), input.Text(xs[^1]));
        var limits = ends.FindAll(end => end.Beyond.Status == Status.Fail);
        var edges = ends.FindAll(end => end.Beyond.Status != Status.Fail);
        List<Phrase> findings = [.. limits.Concat(edges).Select(Describe)];
        if (ends.Count == 0)
        {
            findings.Add(Passes(runs[0])
                ? (Phrase)$"All checks pass for every {input.Name} tried, so there is no limit in this range."
                : (Phrase)$"No {input.Name} that was tried passes all checks.");
        }

        if (changes.Count > MaxLimits) findings.Add($"The status changes {changes.Count} times; only the first {MaxLimits} were followed up.");
        findings.Add($"{xs.Count} values from {from} to {to} were tried, of which {runs.Count(run => run.Status == Status.Error)} are refused. A change between two of them that agree would be missed.");

        var lines = CheckNames(runs).SelectMany(check =>
            Broken(check, xs.Zip(runs.Select(run => UtilisationOf(run, check)))
                .Select(point => point with { Second = point.Second <= 3 ? point.Second : null }))).ToList();

        // The line at 1 would stretch the axis over values that gave no utilisation.
        var drawn = lines.SelectMany(line => line.Points, (_, point) => point.X).Concat(limits.Select(limit => limit.Value)).Distinct().ToList();
        var guide = drawn.Count > 1 ? LimitLine(drawn.Min(), drawn.Max()) : LimitLine(xs[0], xs[^1]);
        var chart = new PlotFigure(Axis(input.Name, input.Own.Unit), Axis(Utilisation.In(runs[0].Front.Language)), [guide, .. lines]);
        List<RecordDatum> Rows(List<Limit> found) => found.ConvertAll(limit => Row(
            new(input.Name, input.At(limit.Value)), new("passes", new TextDatum(limit.IsLeast ? "above" : "below")),
            new("check", new TextDatum(limit.Beyond.Governing?.Name ?? "")), new("remark", new TextDatum(limit.Remark))));
        return new Study("limit", $"Limit of {input.Name}", runner.Base.Calculation)
        {
            Findings = findings,
            Parts =
            [
                new StudyPart("limits", "Utilisations up to 3", Rows(limits), chart),
                new StudyPart("edges", "Where the sheet stops giving a verdict", Rows(edges)),
                RefusalsOf(runs, xs),
            ],
            HasAnswer = limits.Count > 0,
        }.WithWarningsOf([.. runs, .. bisections]);
    }

    private StudyPart RefusalsOf(List<Calculation> runs, List<double> xs)
    {
        var tallies = runs.Select((run, i) =>
            run.FirstError is { } error ? new Tally(Tally.KeyOf(error), error.Message, error.Place.Line, i, 1) : null);
        return new StudyPart("refusals", "Refused runs", Merged(tallies.OfType<Tally>()).ConvertAll(tally => Row(
            new("remark", new TextDatum(tally.Text)), new("line", Count(tally.Line)), new("runs", Count(tally.Count)),
            new("example", new TextDatum(input.Setting(xs[tally.First]))))));
    }

    /// <summary>Bisects among the values that print in full, so the answer is one that was run and passed.</summary>
    private Limit Close(double passing, double failing)
    {
        var (isLeast, smallest) = (passing > failing, 1e-9 * Math.Abs(passing - failing));
        while (NumberText.Parse(NumberText.Round((passing + failing) / 2, Digits)) is var middle
            && (middle - passing) * (middle - failing) < 0 && Math.Abs(passing - failing) > smallest)
        {
            if (Passes(At(middle))) passing = middle;
            else failing = middle;
        }

        return new Limit(passing, isLeast, At(failing));
    }

    private Phrase Describe(Limit limit)
    {
        var value = runner.Base.Calculation.Front.Language.Number(input.Text(limit.Value));
        Phrase side = limit.IsLeast
            ? (Phrase)$"All checks just pass at {input.Name} = {value}, and above it."
            : (Phrase)$"All checks just pass at {input.Name} = {value}, and below it.";
        Phrase beyond = limit.IsLeast ? (Phrase)"Below it" : (Phrase)"Above it";
        return limit.Beyond.Governing is { } check
            ? (Phrase)$"{side} {beyond}, {check.Name} fails."
            : (Phrase)$"{input.Name} = {value} passes, but is no limit of the design. {beyond} the sheet gives no verdict: {limit.Remark}";
    }

    private sealed record Limit(double Value, bool IsLeast, Calculation Beyond)
    {
        public string Remark => Beyond.Status == Status.Unchecked
            ? ((Phrase)"No check runs there.").In(Beyond.Front.Language)
            : Outcomes.Remark(Beyond);
    }
}
