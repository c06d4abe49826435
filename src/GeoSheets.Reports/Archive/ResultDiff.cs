using System.Text.Json;

namespace GeoSheets.Reports.Archive;

/// <summary>The values, tables and figures that differ between two revisions.</summary>
internal sealed class ResultDiff(ReportArchive before, ReportArchive after, Func<StepPair, string> subjectOf)
{
    /// <summary>Another platform's sine may differ in its last digit.</summary>
    public const double Noise = 1e-12;
    private const int LongestResult = 120, MostRows = 20;

    /// <summary>Of the steps in workings, only the figures are listed.</summary>
    public IEnumerable<Change> Of(List<StepPair> steps, List<StepPair> inner)
    {
        var (oldValues, newValues) = (before.Values(), after.Values());
        var last = steps.Where(pair => pair.IsInBoth).GroupBy(pair => pair.Latest.Name)
            .ToDictionary(same => same.Key, same => same.Last());
        var repeated = Repetitions(steps);
        var figures = inner.Where(pair => pair.Latest is { IsFigure: true, Kind: "shown" });
        foreach (var pair in steps.Concat(figures).Where(pair => !pair.IsInput && !repeated.Contains(pair)))
        {
            if (pair.Old is null or { IsFigure: true } && pair.New is null or { IsFigure: true })
            {
                // A figure that came or went under a name is listed as a formula.
                var isListedHere = pair.IsInBoth || pair.Latest.Name.Length == 0;
                if (isListedHere && pair.Differs(step => step.Result)) yield return Figure(pair);
            }
            else if (pair is ({ } old, { } now) && !IsToldByFormula(pair))
            {
                var isLast = ReferenceEquals(last.GetValueOrDefault(now.Name), pair);
                var (was, value) = isLast
                    ? (oldValues.GetValueOrDefault(old.Name), newValues.GetValueOrDefault(now.Name))
                    : default;
                if (old.Result == now.Result && AreSame(was, value)) continue;
                foreach (var change in Value(subjectOf(pair), Words(old), Words(now), Percent(was, value)))
                {
                    yield return change with { Steps = pair };
                }
            }
        }
    }

    private static JsonElement? Find(JsonElement owner, string name) => owner.TryGetProperty(name, out var value) ? value : null;

    private static double? Number(JsonElement? owner, string name) =>
        owner is { } known && Find(known, name) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : null;

    private static bool AreSame(JsonElement? first, JsonElement? second) =>
        (first, second) is not ({ } a, { } b) ? first is null && second is null : a.ValueKind == b.ValueKind && a.ValueKind switch
        {
            JsonValueKind.Number => Math.Abs(a.GetDouble() - b.GetDouble()) <= Noise * Math.Abs(a.GetDouble()),
            JsonValueKind.Array =>
                a.GetArrayLength() == b.GetArrayLength()
                    && a.EnumerateArray().Zip(b.EnumerateArray()).All(items => AreSame(items.First, items.Second)),

            // A later library may add fields to a result.
            JsonValueKind.Object => a.EnumerateObject().All(field => AreSame(field.Value, Find(b, field.Name))),
            _ => a.ToString() == b.ToString(),
        };

    /// <summary>A value that is only what was typed, whose edit is listed among the formulas.</summary>
    private static bool IsToldByFormula(StepPair pair)
    {
        static bool IsTyped(StoredStep step) => step.Result == step.Formula || (!step.Uses.Any() && step.Result.EndsWith(')'));
        return pair.Differs(step => step.Formula) && IsTyped(pair.Old!) && IsTyped(pair.New!);
    }

    /// <summary>
    /// Where a variable is shown, two steps have one result. A figure goes by its caption, and the rest by their
    /// names.
    /// </summary>
    private static HashSet<StepPair> Repetitions(List<StepPair> steps)
    {
        var named = steps.Where(pair => pair is { IsInBoth: true, Latest.Name.Length: > 0 }).ToLookup(pair => pair.New!["id"]);
        return
        [
            .. from shown in steps
               where shown is { IsInBoth: true, Latest: { Kind: "shown", Formula: "" } }
               from source in shown.New!.Uses.SelectMany(id => named[id])
               where source.Old!.Result == shown.Old!.Result && source.New!.Result == shown.New!.Result
               select shown.Latest.IsFigure ? source : shown,
        ];
    }

    private Change Figure(StepPair pair)
    {
        static string? Place(StoredStep? step) => step is null ? null : $"s{step.Id}";
        string? Side(StoredStep? step) => step is null ? null : Words(step);
        return new Change(subjectOf(pair), Side(pair.Old), Side(pair.New), pair.IsInBoth ? Say("redrawn") : "")
        {
            Steps = pair,
            Pictures = (Place(pair.Old), Place(pair.New)),
        };
    }

    private string Words(StoredStep step) => step.IsFigure ? Say("a figure") : step.Result;

    private string Percent(JsonElement? was, JsonElement? now)
    {
        if ((Number(was, "si"), Number(now, "si")) is not ({ } from and not 0, { } to)) return "";
        var percent = 100 * (to - from) / Math.Abs(from);
        return after.Language.Number((percent > 0 ? "+" : "") + NumberText.Round(percent, 3)) + " %";
    }

    private IEnumerable<Change> Value(string name, string was, string now, string note)
    {
        var parts = Math.Max(was.Length, now.Length) > LongestResult ? Parts(name, was, now) : [];
        return parts.DefaultIfEmpty(new Change(name, Spelling.Shorten(was, 300), Spelling.Shorten(now, 300), note));
    }

    /// <summary>Of a long table or record, the rows or fields that differ: its beginning may be the same in both.</summary>
    private List<Change> Parts(string name, string was, string now)
    {
        var (olds, news) = (Items(was), Items(now));
        List<Change> changes = olds.Count == 0 || news.Count == 0 ? []
            : olds.Count != news.Count ? [.. RevisionText.Lists(olds, news).Select(change => change with { Subject = name })]
            : [.. olds.Zip(news)
                .Select((row, i) =>
                    new Change(was[0] == '[' ? Say($"{name}, row {i + 1}") : name, row.First, row.Second))
                .Where(change => change.Before != change.After)];
        var shown = changes.Take(MostRows)
            .Select(change => change with { Before = Brief(change.Before), After = Brief(change.After) });
        return changes.Count > MostRows
            ? [.. shown, new Change(name, null, Say($"{changes.Count - MostRows} more differences"))]
            : [.. shown];

        static string? Brief(string? text) => text is null ? null : Spelling.Shorten(text, 300);
    }

    /// <summary>What stands between the commas of the outermost brackets.</summary>
    private static List<string> Items(string result)
    {
        var (items, depth, start, isQuoted) = (new List<string>(), 0, 0, false);
        for (var at = 0; at < result.Length && result[^1] is ']' or ')'; at++)
        {
            if ((isQuoted ^= result[at] == '"') || result[at] is not ('[' or '(' or ',' or ']' or ')')) continue;
            var opens = result[at] is '[' or '(';
            if (depth == 1 && !opens) items.Add(result[start..at].Trim());
            if (depth == (opens ? 0 : 1)) start = at + 1;
            depth += opens ? 1 : result[at] == ',' ? 0 : -1;
        }

        return items;
    }

    private string Say(Phrase phrase) => phrase.In(after.Language);
}
