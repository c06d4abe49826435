using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Running;

/// <summary>What is kept of a muted run.</summary>
internal readonly record struct SampleResult(
    IReadOnlyList<CheckResult> Checks, List<Diagnostic> Warnings, (Phrase Problem, Place Place)? Refusal);

/// <summary>Runs a sheet muted for each of many samples, and counts what came of them.</summary>
internal sealed class SampleRuns(ParsedSheet sheet, LoadedProgram loaded, InputValues inputs, Samples samples)
{
    private readonly Dictionary<string, Tally> failures = [], refusals = [], warnings = [];
    private readonly Dictionary<(object, string), int> lastCounted = [];
    private int done;

    public int Done => Volatile.Read(ref done);

    /// <summary>The run in progress, to be abandoned if it never ends.</summary>
    public SheetRun? Current { get; private set; }

    public SampleOutcomes Run()
    {
        var holes = samples.Names.Select(name => loaded.Program.Inputs.Index().First(input => input.Item.Name == name).Index).ToArray();
        var (statuses, utilisations) = (new byte[samples.Count], new double[samples.Count]);
        for (; done < statuses.Length; Volatile.Write(ref done, done + 1))
        {
            for (var k = 0; k < holes.Length; k++)
            {
                var (unit, value) = (((NumberDatum)inputs.Values[holes[k]]).Unit, samples.Values[done * holes.Length + k]);
                inputs.Values[holes[k]] = new NumberDatum(value * unit.Factor + unit.Offset, value, unit);
            }

            Current = new SheetRun(sheet, loaded, inputs, static _ => { }, isSample: true);
            (var status, utilisations[done]) = Count(Current.Sample());
            statuses[done] = (byte)status;
        }

        return new SampleOutcomes(statuses, utilisations, [.. failures.Values], [.. refusals.Values], [.. warnings.Values]);
    }

    private (Status, double) Count(SampleResult run)
    {
        foreach (var warning in run.Warnings)
        {
            Add(warnings, Tally.KeyOf(warning), warning.Message, warning.Place, warning.Accepted ?? "");
        }

        if (run.Refusal is var (problem, place))
        {
            Add(refusals, $"{problem.Pattern} {place}", problem.In(sheet.Front.Language), place);
            return (Status.Error, double.NaN);
        }

        var (status, greatest) = (run.Checks.Count > 0 ? Status.Pass : Status.Unchecked, double.NaN);
        foreach (var check in run.Checks)
        {
            if (check.Utilisation is { } ratio && !(ratio <= greatest)) greatest = ratio;
            if (check.Status == CheckStatus.Pass) continue;
            status = Status.Fail;
            Add(failures, check.Name, check.Name, check.Place);
        }

        return (status, greatest);
    }

    /// <summary>A sample counts once, however often a loop repeats the same thing in it.</summary>
    private void Add(Dictionary<string, Tally> tallies, string key, string text, Place place, string accepted = "")
    {
        if (!tallies.TryGetValue(key, out var tally)) tallies[key] = new Tally(key, text, place.Line, done, 1) { Accepted = accepted };
        else if (lastCounted[(tallies, key)] != done) tallies[key] = tally with { Count = tally.Count + 1 };
        lastCounted[(tallies, key)] = done;
    }
}
