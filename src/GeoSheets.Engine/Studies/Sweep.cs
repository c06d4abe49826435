using GeoSheets.Engine.Client;
using static GeoSheets.Engine.Studies.Outcomes;

namespace GeoSheets.Engine.Studies;

/// <summary>Results or utilisations over a range of one input, or a grid of two.</summary>
internal static class Sweep
{
    private const int FirstPoints = 21, SecondPoints = 5, MaxRuns = 10_000;

    public static Study Run(CaseRunner runner, IReadOnlyList<string> varied, IReadOnlyList<string> results)
    {
        if (varied.Count is not (1 or 2)) throw StudyInput.Refusal("A sweep varies one input or two.");
        var axes = StudyInput.ParseAll(runner, varied)
            .Select((one, i) => (one.Input, Points: one.Input.Points(one.Text, i == 0 ? FirstPoints : SecondPoints))).ToList();
        if (axes.Aggregate(1L, (count, axis) => count * axis.Points.Count) > MaxRuns)
        {
            throw new CalculationException(Codes.Limit, $"A sweep may make {MaxRuns} runs at most.", "Use a larger step.");
        }

        var cases = (axes.Count == 1
            ? axes[0].Points.Select(x => new[] { x })
            : axes[1].Points.SelectMany(_ => axes[0].Points, (y, x) => new[] { x, y })).ToList();
        var runs = runner.Run(cases.ConvertAll(values => (IReadOnlyList<string>)[.. values.Select((value, i) => axes[i].Input.Setting(value))]));
        var measures = results.Count > 0
            ? [.. results.Distinct().Select(name => Measure.Of(name, [runner.Base.Calculation, .. runs]))]
            : CheckNames(runs).ConvertAll(check => new Measure(check, null));
        if (measures.Count == 0 && !runs.TrueForAll(run => run.Status == Status.Error))
        {
            throw StudyInput.Refusal("The sheet has no check with a utilisation to chart.", "Name a result with --result.");
        }

        var rows = runs.Select((run, i) => Row(
        [
            .. cases[i].Select((value, k) => new NamedDatum(axes[k].Input.Name, axes[k].Input.At(value))),
            .. measures.Where(measure => !axes.Exists(axis => axis.Input.Name == measure.Name))
                .Select(measure => new NamedDatum(measure.Name, measure.Datum(run))),
            StatusOf(run), new NamedDatum("openWarnings", Count(run.OpenWarnings)),
            new NamedDatum("remark", new TextDatum(Remark(run))),
        ]));
        var (passed, refused) = (runs.Count(run => run.Status == Status.Pass), runs.Count(run => run.Status == Status.Error));
        return new Study("sweep", $"Sweep of {string.Join(", ", axes.Select(axis => axis.Input.Name))}", runner.Base.Calculation)
        {
            Findings = [$"Of {runs.Count} runs, {passed} pass, {runs.Count(run => run.Status == Status.Fail)} fail and {refused} are refused."],
            Parts = [.. measures.Select(measure => Chart(measure, axes, runs)), new StudyPart("runs", "All runs", [.. rows])],
            HasAnswer = refused < runs.Count,
        }.WithWarningsOf(runs);
    }

    private static StudyPart Chart(Measure measure, List<(StudyInput Input, List<double> Points)> axes, List<Calculation> runs)
    {
        var (input, xs) = axes[0];
        var lines = runs.Chunk(xs.Count).SelectMany(
            (line, i) => Broken(axes.Count > 1 ? $"{axes[1].Input.Name} = {axes[1].Input.Text(axes[1].Points[i])}" : "", xs.Zip(line.Select(measure.Value))));
        var y = measure.Unit is null ? Axis(Utilisation.In(runs[0].Front.Language)) : Axis(measure.Name, measure.Unit);
        return new StudyPart("", Phrase.Verbatim(measure.Name), [],
            new PlotFigure(Axis(input.Name, input.Own.Unit), y, measure.Unit is null ? [LimitLine(xs[0], xs[^1]), .. lines] : [.. lines]));
    }

    /// <summary>A value such as d or wall.MaxMoment, or else the utilisation of a check, for which <paramref name="Unit"/> is null.</summary>
    private sealed record Measure(string Name, UnitLabel? Unit)
    {
        public static Measure Of(string name, List<Calculation> runs)
        {
            if (runs.Select(run => Find(run, name)).FirstOrDefault(value => value is not null) is { } sample) return new Measure(name, sample.Unit);
            var known = CheckNames(runs);
            if (known.Contains(name)) return new Measure(name, null);
            known.AddRange(runs.SelectMany(run => run.Values).Where(value => value.Value is NumberDatum).Select(value => value.Name).Distinct());
            throw StudyInput.Refusal($"The sheet has no numeric result or check '{Spelling.Shorten(name)}'.",
                Spelling.Nearest(name, known) is { } near ? (Phrase)$"Did you mean '{near}'?" : (Phrase)$"It has {Table.Listed(known)}.");
        }

        public double? Value(Calculation run) => Unit is null ? UtilisationOf(run, Name) : (Datum(run) as NumberDatum)?.Value;

        public Datum Datum(Calculation run) => Unit is null ? Number(Value(run))
            : run.Status != Status.Error && Find(run, Name) is { } value && value.Unit.Dimension == Unit.Dimension ? value.In(Unit) : Number(null);

        private static NumberDatum? Find(Calculation run, string path) =>
            path.Split('.').Aggregate((Datum?)new RecordDatum("", run.Values),
                (owner, name) => (owner as RecordDatum)?.Fields.FirstOrDefault(field => field.Name == name)?.Value) as NumberDatum;
    }
}
