using System.Globalization;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;
using MathNet.Numerics.Distributions;
using static GeoSheets.Engine.Studies.Outcomes;

namespace GeoSheets.Engine.Studies;

/// <summary>
/// The probability that a sheet does not pass, by seeded sampling. A refused sample may be safe or not, so it gives two
/// bounds.
/// </summary>
internal sealed class MonteCarlo(CaseRunner runner, List<Distribution> inputs, double[] values)
{
    public const int MaxSamples = 10_000_000;
    private const int MaxValues = 50_000_000, MostPerRequest = 2000, LeastRequests = 16, Bins = 40, MostCauses = 3;

    private readonly int count = values.Length / inputs.Count;
    private readonly List<(int Start, SampleOutcomes Outcomes)> parts = [];

    public static Study Run(CaseRunner runner, IReadOnlyList<string> varied, IReadOnlyList<string> correlations, int samples, int seed)
    {
        var inputs = StudyInput.ParseAll(runner, varied).ConvertAll(one => Distribution.Parse(one.Input, one.Text));
        if ((long)samples * inputs.Count > MaxValues) throw new CalculationException(Codes.Limit, $"A study may draw {MaxValues} values at most.", default);
        var study = new MonteCarlo(runner, inputs, Sampler.Draw(inputs, correlations, samples, seed));
        study.RunSamples();
        return study.Conclude(correlations, seed);
    }

    /// <summary>The exact two-sided 95 % interval of Clopper and Pearson, which also holds when no sample fails.</summary>
    public static (double Low, double High) Interval(int failures, int samples) =>
        (failures == 0 ? 0 : Beta.InvCDF(failures, samples - failures + 1, 0.025),
            failures == samples ? 1 : Beta.InvCDF(failures + 1, samples - failures, 0.975));

    private static double Short(double value) => NumberText.Parse(NumberText.Round(value, 3));

    /// <summary>The sign, the first digit and its place, of the number as it is printed.</summary>
    private static string FirstDigit(double? value)
    {
        if (value is not { } number) return "";
        var scientific = Short(number).ToString("E2", CultureInfo.InvariantCulture);
        return scientific.Remove(scientific.IndexOf('.'), ".00".Length);
    }

    private static double? IndexOf(double probability) => probability is 0 or 1 ? null : -Normal.InvCDF(0, 1, probability);

    private static Phrase? IndexInWords(double? index, double? least, double? most) => (index, least, most) switch
    {
        ({ } single, _, _) => (Phrase)$"The reliability index is {Short(single)}.",
        (_, { } from, { } to) => (Phrase)$"The reliability index lies between {Short(from)} and {Short(to)}.",
        (_, { } from, _) => (Phrase)$"The reliability index is {Short(from)} or more.",
        (_, _, { } to) => (Phrase)$"The reliability index is {Short(to)} or less.",
        _ => default(Phrase?),
    };

    private void RunSamples()
    {
        // A fraction widens an input that was typed as a whole number.
        var request = runner.With([.. inputs.Select(input => input.Input.Setting(0.5))]);
        var (names, size) = (inputs.ConvertAll(input => input.Input.Name), Math.Clamp(count / LeastRequests, 1, MostPerRequest));
        runner.Run((count + size - 1) / size, (i, worker) =>
        {
            var result = worker.Run(
                request with { Samples = new Samples(names, values[(i * size * names.Count)..(Math.Min(count, (i + 1) * size) * names.Count)]) });
            return (i * size, result.Samples ?? throw new CalculationException(result.Calculation.FirstError!.Code,
                Phrase.Verbatim(result.Calculation.FirstError.Message), Phrase.Verbatim(result.Calculation.FirstError.Hint)));
        }, parts.Add);
    }

    private int Number(Status status) => parts.Select(part => part.Outcomes.Statuses.AsSpan().Count((byte)status)).Sum();

    private Study Conclude(IReadOnlyList<string> correlations, int seed)
    {
        var (failed, refused, undecided) = (Number(Status.Fail), Number(Status.Error), Number(Status.Unchecked));
        if (undecided == count) throw StudyInput.Refusal("This sheet makes no check.");
        var against = failed + refused + undecided;
        var (least, most) = ((double)failed / count, (double)against / count);
        var (low, high) = (Interval(failed, count).Low, Interval(against, count).High);
        var (leastIndex, mostIndex) = (IndexOf(most), IndexOf(least));
        double? probability = FirstDigit(least) == FirstDigit(most) ? most : null;
        var index = probability is not null && FirstDigit(leastIndex) == FirstDigit(mostIndex) ? leastIndex : null;
        var refusals = Tallies(outcomes => outcomes.Refusals);

        List<Phrase> findings =
        [
            probability is null
                ? (Phrase)$"The probability of failure lies between {Short(least)} and {Short(most)}: it is the first if every sample without a verdict is safe, and the second if none is."
                : (Phrase)$"The probability of failure is {Short(most)}, with a 95 % confidence interval from {Short(low)} to {Short(high)}.",
            $"Of {count} samples, {count - against} pass, {failed} fail and {refused} are refused.",
        ];
        if (undecided > 0) findings.Add($"{undecided} samples reach no check.");
        findings.AddRange(refusals.Take(MostCauses)
            .Select(cause => (Phrase)$"Refused at line {cause.Line} ({cause.Count} of them), for example: {cause.Text}"));
        if (probability is null)
        {
            findings.Add($"With the 95 % confidence of sampling, the bounds are {Short(low)} and {Short(high)}.");
        }
        else if (against > failed)
        {
            findings.Add(
                $"The {against - failed} samples without a verdict count as failures. If all of them were safe, the probability would be {Short(least)}.");
        }

        if (IndexInWords(index, leastIndex, mostIndex) is { } words) findings.Add(words);
        findings.Add("Failure means that a check of the sheet fails, with whatever factors the sheet applies.");
        findings.Add($"The seed is {seed}. The interval is Clopper and Pearson's.");
        if (correlations.Count > 0) findings.Add($"Correlations: {string.Join("; ", correlations)}.");

        return new Study("montecarlo", "Probability of failure", runner.Base.Calculation)
        {
            Findings = findings,
            Figures =
            [
                new("samples", Count(count)), new("seed", Count(seed)), new("passed", Count(count - against)),
                new("failed", Count(failed)), new("refused", Count(refused)), new("unchecked", Count(undecided)),
                new("probability", Outcomes.Number(probability)), new("low", Outcomes.Number(low)),
                new("high", Outcomes.Number(high)), new("reliabilityIndex", Outcomes.Number(index)),
                new("probabilityAtLeast", Outcomes.Number(least)), new("probabilityAtMost", Outcomes.Number(most)),
                new("reliabilityIndexAtLeast", Outcomes.Number(leastIndex)),
                new("reliabilityIndexAtMost", Outcomes.Number(mostIndex)),
            ],
            Parts =
            [
                new StudyPart("inputs", "Inputs", inputs.ConvertAll(input => Row(
                    new("input", new TextDatum(input.Input.Name)), new("distribution", new TextDatum(input.Law.ToString().ToLowerInvariant())),
                    new("mean", input.Input.At(input.Mean) with { Typed = null }), new("deviation", input.Input.At(input.Deviation) with { Typed = null })))),
                new StudyPart("", "Greatest utilisation of each sample, between its 0.1 and 99 % points", [], Histogram()),
                PartOf("failures", "Failing checks", "check", Tallies(outcomes => outcomes.Failures)),
                PartOf("refusals", "Refused samples", "remark", refusals),
            ],
            HasAnswer = refused + undecided < count,
        }.WithWarnings(Tallies(outcomes => outcomes.Warnings), "samples", InputsOf);
    }

    private List<Tally> Tallies(Func<SampleOutcomes, IReadOnlyList<Tally>> of) =>
        Merged(parts.SelectMany(part => of(part.Outcomes), (part, tally) => tally with { First = part.Start + tally.First }));

    private StudyPart PartOf(string key, Phrase caption, string subject, List<Tally> tallies) =>
        new(key, caption, tallies.ConvertAll(tally => Row(
            new(subject, new TextDatum(tally.Text)), new("line", Count(tally.Line)), new("samples", Count(tally.Count)),
            new("example", new TextDatum(InputsOf(tally.First))))));

    private string InputsOf(int sample) =>
        string.Join(", ", inputs.Select((input, k) =>
            input.Input.Setting(NumberText.Parse(NumberText.Round(values[sample * inputs.Count + k], 6)))));

    private PlotFigure? Histogram()
    {
        var ratios = parts.SelectMany(part => part.Outcomes.Utilisations).Where(double.IsFinite).ToArray();
        Array.Sort(ratios);
        var (from, to) = ratios.Length == 0 ? (0, 0) : (ratios[ratios.Length / 1000], ratios[(int)(0.99 * (ratios.Length - 1))]);
        if (!(to > from)) return null;
        var (counts, width) = (new int[Bins], (to - from) / Bins);
        foreach (var ratio in ratios.Where(ratio => ratio >= from && ratio <= to)) counts[Math.Min(Bins - 1, (int)((ratio - from) / width))]++;
        var language = runner.Base.Calculation.Front.Language;
        return new PlotFigure(Axis(Utilisation.In(language)), Axis(((Phrase)"Samples").In(language)),
        [
            new Series(SeriesKind.Bar, "", [.. counts.Select((samples, i) => new TracePoint(from + (i + 0.5) * width, samples))], []),
            new Series(SeriesKind.Guide, "", [new TracePoint(1, 0), new TracePoint(1, counts.Max())], []),
        ]);
    }
}
