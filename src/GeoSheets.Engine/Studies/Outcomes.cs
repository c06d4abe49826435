using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Studies;

/// <summary>What the studies read from a run.</summary>
internal static class Outcomes
{
    public static readonly Phrase Utilisation = "Utilisation";

    /// <summary>The worst of the checks with this name; null after an error, and where one of them has no ratio.</summary>
    public static double? UtilisationOf(Calculation run, string check) =>
        run.Checks.Where(other => other.Name == check).ToList() is { Count: > 0 } same && run.Status != Status.Error
            && !same.Exists(other => other is { Utilisation: null, Status: CheckStatus.Fail })
            ? same.Max(other => other.Utilisation)
            : null;

    public static List<string> CheckNames(IEnumerable<Calculation> runs) =>
        [.. runs.SelectMany(run => run.Checks).Where(check => check.Utilisation is not null).Select(check => check.Name).Distinct()];

    public static NamedDatum StatusOf(Calculation run) => new("status", new TextDatum(run.Status.ToString().ToLowerInvariant()));

    /// <summary>Why a run was refused, or else its first open warning.</summary>
    public static string Remark(Calculation run) =>
        (run.FirstError ?? run.Diagnostics.FirstOrDefault(diagnostic => diagnostic.IsOpenWarning))?.Message ?? "";

    /// <summary>Each kind once, with its earliest case, and the commonest first.</summary>
    public static List<Tally> Merged(IEnumerable<Tally> tallies) =>
    [
        .. tallies.GroupBy(tally => tally.Key).Select(same => same.First() with { Count = same.Select(tally => tally.Count).Sum() })
            .OrderByDescending(tally => tally.Count),
    ];

    public static Datum Number(double? value) => value is { } number && double.IsFinite(number) ? NumberDatum.Plain(number) : new TextDatum("");

    public static NumberDatum Count(long count) => NumberDatum.Plain(count, $"{count}");

    public static RecordDatum Row(params IEnumerable<NamedDatum> fields) => new("", [.. fields]);

    public static Axis Axis(string title, UnitLabel? unit = null) => new(title, unit ?? UnitLabel.None, IsLog: false, IsReversed: false);

    /// <summary>A line with a gap wherever a run gave no value, so that nothing is drawn through a refusal.</summary>
    public static IEnumerable<Series> Broken(string name, IEnumerable<(double X, double? Y)> points)
    {
        var stretch = new List<TracePoint>();
        foreach (var (x, y) in points.Append((0, null)))
        {
            if (y is { } value) stretch.Add(new TracePoint(x, value));
            if (y is not null || stretch.Count == 0) continue;
            yield return new Series(stretch.Count > 1 ? SeriesKind.Line : SeriesKind.Scatter, name, stretch, []);
            stretch = [];
        }
    }

    public static Series LimitLine(double from, double to) => new(SeriesKind.Guide, "", [new TracePoint(from, 1), new TracePoint(to, 1)], []);
}
