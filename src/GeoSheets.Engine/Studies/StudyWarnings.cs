using GeoSheets.Engine.Protocol;
using static GeoSheets.Engine.Studies.Outcomes;

namespace GeoSheets.Engine.Studies;

/// <summary>Puts the warnings of a study's runs beside its answer, which may rest on any of them.</summary>
internal static class StudyWarnings
{
    public static Study WithWarningsOf(this Study study, IReadOnlyList<Calculation> runs)
    {
        var tallies = runs.SelectMany((run, i) => TalliesOf(run, i).DistinctBy(tally => tally.Key));
        return study.WithWarnings(tallies, "runs", i => string.Join(", ", runs[i].Settings.Except(study.Base.Settings)));
    }

    /// <summary>
    /// <paramref name="counted"/> names the column of counts, and <paramref name="inputsOf"/> describes a run by its
    /// number.
    /// </summary>
    public static Study WithWarnings(this Study study, IEnumerable<Tally> tallies, string counted, Func<int, string> inputsOf)
    {
        var rows = Merged(tallies)
            .Select(tally => (Tally: tally, Count: (Datum)Count(tally.Count), Example: inputsOf(tally.First))).ToList();

        // The sheet's own values may warn where no run does, and a sample has none of the compiler's warnings.
        var own = TalliesOf(study.Base, 0).ExceptBy(rows.Select(row => row.Tally.Key), tally => tally.Key).ToList();
        rows.AddRange(own.Select(tally => (tally, Number(null), "")));

        var open = rows.Count(row => row.Tally.Accepted.Length == 0);
        var part = new StudyPart("warnings", "Warnings", rows.ConvertAll(row => Row(
            new("remark", new TextDatum(row.Tally.Text)), new("line", Count(row.Tally.Line)), new(counted, row.Count),
            new("example", new TextDatum(row.Example)), new("accepted", new TextDatum(row.Tally.Accepted)))));
        Phrase doubt = $"Open warnings: {open}. They are listed below, and the answer is in doubt until each is mended or accepted.";
        return study with
        {
            OpenWarnings = open,
            Findings = open > 0 ? [.. study.Findings.Take(1), doubt, .. study.Findings.Skip(1)] : study.Findings,
            Parts = [.. study.Parts, part],
        };
    }

    private static IEnumerable<Tally> TalliesOf(Calculation run, int number) => run.Diagnostics
        .Where(diagnostic => diagnostic.Severity == Severity.Warning)
        .Select(warning => new Tally(Tally.KeyOf(warning), warning.Message, warning.Place.Line, number, 1)
        {
            Accepted = warning.Accepted ?? "",
        });
}
