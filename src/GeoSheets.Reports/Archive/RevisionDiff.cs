using System.Text.Json;
using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Archive;

/// <summary><paramref name="Before"/> is null for what was added, and <paramref name="After"/> for what was removed.</summary>
internal sealed record Change(string Subject, string? Before, string? After, string Note = "")
{
    public bool IsMove { get; private init; }

    public static Change Move(string subject, string text, Language language) => new(subject, text, text, ((Phrase)"moved").In(language)) { IsMove = true };

    /// <summary>How many characters two texts share at their start, and then at their end.</summary>
    public static (int Start, int End) Shared(string a, string b)
    {
        var (start, end) = (a.AsSpan().CommonPrefixLength(b), 0);
        while (end < Math.Min(a.Length, b.Length) - start && a[^(end + 1)] == b[^(end + 1)]) end++;
        return (start, end);
    }
}

internal sealed record ChangeGroup(Phrase Title, IReadOnlyList<Change> Changes);

/// <summary>What differs between two revisions. Things are matched by name and content, never by line, so an insertion disturbs nothing else.</summary>
internal sealed class RevisionDiff(ReportArchive before, ReportArchive after)
{
    /// <summary>Another platform's sine may differ in its last digit.</summary>
    private const double Noise = 1e-12;
    private const int LongestResult = 120, MostRows = 20, MostRivals = 200;

    private static readonly string[] Remarks = ["description", "reference", "hidden", "overridden"];

    private readonly List<(JsonElement? Old, JsonElement? New)> steps = Pair(StepsOf(before), StepsOf(after),
        NameOf, step => Text(step, "formula"));

    public Language Language => after.Language;

    public List<ChangeGroup> Groups() =>
    [
        .. new ChangeGroup[]
        {
            new("Checks", [.. Checks()]),
            new("Inputs", [.. steps.Where(IsInput).SelectMany(pair => Differing(pair, "result"))]),
            new("Formulas", [.. steps.Where(pair => !IsInput(pair)).SelectMany(pair => Differing(pair, "formula")),
                .. CheckPairs().Where(IsPair).SelectMany(pair => Differing(pair, "formula")).Distinct()]),
            new("Other code", [.. CodeDiff.Of(before, after, Listed(pair => pair.Old), Listed(pair => pair.New))]),
            new("Results", [.. Results()]),
            new("Files", [.. Files()]),
            new("Text", [.. Front(), .. Lists(Basis(before), Basis(after)), .. Notes(), .. Prose()]),
        }.Where(group => group.Changes.Count > 0),
    ];

    /// <summary>Whether the sheets' own bytes differ, even if nothing that is printed does.</summary>
    public bool SheetsDiffer =>
        before.Files.FirstOrDefault(file => file.Role == "sheet")?.Sha256 != after.Files.FirstOrDefault(file => file.Role == "sheet")?.Sha256;

    /// <summary>A step or a check of another sheet is named as a pack's values are: wall.geosheet:H.</summary>
    public static string NameOf(JsonElement step) =>
        (Text(step, "sheet"), Text(step, "name")) is ({ Length: > 0 } sheet, { Length: > 0 } name) ? $"{sheet}:{name}" : Text(step, "name");

    private static List<JsonElement> StepsOf(ReportArchive archive) =>
        [.. archive.Result.GetProperty("steps").EnumerateArray().Where(step => !step.TryGetProperty("parent", out _))];

    /// <summary>Within each name, things of equal content pair up first; the rest pair in order.</summary>
    private static List<(JsonElement? Old, JsonElement? New)> Pair(List<JsonElement> olds, List<JsonElement> news,
        Func<JsonElement, string> name, Func<JsonElement, string> content)
    {
        var partners = new int?[news.Count];
        var free = Enumerable.Range(0, olds.Count).ToHashSet();
        foreach (var key in (Func<JsonElement, (string, string)>[])
        [
            item => (name(item), content(item)), item => (name(item), name(item).Length > 0 ? "" : Text(item, "kind")),
        ])
        {
            var waiting = free.Order().GroupBy(i => key(olds[i])).ToDictionary(group => group.Key, group => new Queue<int>(group));
            for (var i = 0; i < news.Count; i++)
            {
                if (partners[i] is null && waiting.TryGetValue(key(news[i]), out var queue) && queue.TryDequeue(out var old))
                {
                    free.Remove((partners[i] = old).Value);
                }
            }
        }

        return
        [
            .. news.Select((item, i) => (partners[i] is { } old ? olds[old] : default(JsonElement?), (JsonElement?)item)),
            .. free.Order().Select(i => ((JsonElement?)olds[i], default(JsonElement?))),
        ];
    }

    private static bool IsPair((JsonElement? Old, JsonElement? New) pair) => pair is (not null, not null);

    private static bool IsInput((JsonElement? Old, JsonElement? New) pair) =>
        new[] { pair.Old, pair.New }.All(step => step is null || Text(step.Value, "kind") is "input" or "data");

    private static string Subject((JsonElement? Old, JsonElement? New) pair) =>
        (pair.New ?? pair.Old)!.Value is var step && NameOf(step) is { Length: > 0 } name
            ? name : Text(step, "label") is { Length: > 0 } label ? $"({label})" : Text(step, "description");

    private static IEnumerable<Change> Differing((JsonElement? Old, JsonElement? New) pair, string field)
    {
        // A record of literals is printed rounded, but its formula has them as typed.
        string? Of(JsonElement? step) => step is not { } known ? null : Text(known, field == "result" && Text(known, "kind") == "data" ? "formula" : field)
            + (field == "formula" && known.TryGetProperty("conditions", out var conditions)
                ? $" [{string.Join("; ", conditions.EnumerateArray().Select(condition => Text(condition, "formula")))}]"
                : "");
        return Of(pair.Old) == Of(pair.New) ? [] : [new Change(Subject(pair), Of(pair.Old), Of(pair.New))];
    }

    private static JsonElement? Find(JsonElement owner, string name) => owner.TryGetProperty(name, out var value) ? value : null;

    private static double? Number(JsonElement? owner, string name) =>
        owner is { } known && Find(known, name) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : null;

    private static bool AreSame(JsonElement? first, JsonElement? second) =>
        (first, second) is not ({ } a, { } b) ? first is null && second is null : a.ValueKind == b.ValueKind && a.ValueKind switch
        {
            JsonValueKind.Number => Math.Abs(a.GetDouble() - b.GetDouble()) <= Noise * Math.Abs(a.GetDouble()),
            JsonValueKind.Array =>
                a.GetArrayLength() == b.GetArrayLength() && a.EnumerateArray().Zip(b.EnumerateArray()).All(items => AreSame(items.First, items.Second)),

            // A later library may add fields to a result.
            JsonValueKind.Object => a.EnumerateObject().All(field => AreSame(field.Value, Find(b, field.Name))),
            _ => a.ToString() == b.ToString(),
        };

    private static List<string> Basis(ReportArchive archive) =>
    [
        .. TextList(archive.Result, "assumptions").Select(text => ((Phrase)$"Assumed: {text}").In(archive.Language)),
        .. TextList(archive.Result, "notChecked").Select(text => ((Phrase)$"Not checked: {text}").In(archive.Language)),
        .. archive.Result.GetProperty("diagnostics").EnumerateArray().Select(diagnostic =>
            $"{Text(diagnostic, "code")}: {Text(diagnostic, "message")}"
            + (Text(diagnostic, "accepted") is { Length: > 0 } reason ? " " + Words.Reason(reason).In(archive.Language) : "")),
    ];

    /// <summary>For lists whose order means nothing.</summary>
    private static IEnumerable<Change> Lists(List<string> olds, List<string> news)
    {
        var diff = new ListDiff(olds, news);
        return diff.Removed.Select(i => new Change("", olds[i], null))
            .Concat(diff.Added.Select(i => new Change("", null, news[i])));
    }

    /// <summary>An edited paragraph stands under its earlier self, which is the one that shares most words with it.</summary>
    private IEnumerable<Change> Prose()
    {
        List<string> olds = [.. before.Prose], news = [.. after.Prose];
        var diff = new ListDiff(olds, news);
        var removed = diff.Removed.ConvertAll(
            i => (Change: new Change("", olds[i], null), Words: olds[i].Split(' ').ToHashSet()));
        foreach (var added in diff.Added.Select(i => new Change("", null, news[i])))
        {
            var words = added.After!.Split(' ').ToHashSet();
            double Likeness(int i) => (double)words.Count(removed[i].Words.Contains) / Math.Max(words.Count, removed[i].Words.Count);
            if (removed.Count > 0 && Enumerable.Range(0, Math.Min(removed.Count, MostRivals)).MaxBy(Likeness) is var earlier && Likeness(earlier) > 0.3)
            {
                yield return removed[earlier].Change;
                removed.RemoveAt(earlier);
            }

            yield return added;
        }

        foreach (var (change, _) in removed) yield return change;
        foreach (var i in diff.Moved) yield return Change.Move("", news[i], Language);
    }

    private List<(JsonElement? Old, JsonElement? New)> CheckPairs() => Pair(
        [.. before.Result.GetProperty("checks").EnumerateArray()], [.. after.Result.GetProperty("checks").EnumerateArray()],
        NameOf, check => Text(check, "formula"));

    private IEnumerable<Change> Checks()
    {
        string? Of(JsonElement? check) =>
            check is { } known
                ? Outcome(Text(known, "status")) + (Number(known, "utilisation") is { } ratio ? $" ({Language.Number(Words.Utilisation(ratio))})" : "")
                : null;
        bool Flipped((JsonElement? Old, JsonElement? New) pair) => pair is ({ } old, { } now) && Text(old, "status") != Text(now, "status");
        var (was, isNow) = (Text(before.Result, "status"), Text(after.Result, "status"));
        var changed = CheckPairs()
            .Where(pair => pair is not ({ } old, { } now) || Flipped(pair) || !AreSame(Find(old, "utilisation"), Find(now, "utilisation")));
        return changed.OrderByDescending(Flipped).Select(pair => new Change(Subject(pair), Of(pair.Old), Of(pair.New), Flipped(pair) ? Say("FLIPPED") : ""))
            .Prepend(new Change(Say("The sheet"), Outcome(was), Outcome(isNow), Say("FLIPPED"))).Skip(was == isNow ? 1 : 0);
    }

    private IEnumerable<Change> Results()
    {
        var last = steps.Where(IsPair).GroupBy(Subject).ToDictionary(same => same.Key, same => Text(same.Last().New!.Value, "id"));
        var (oldValues, newValues) = (before.Values(), after.Values());
        foreach (var pair in steps.Where(pair => IsPair(pair) && !IsInput(pair)))
        {
            var (name, was, now) = (Subject(pair), Text(pair.Old!.Value, "result"), Text(pair.New!.Value, "result"));
            var isLast = last[name] == Text(pair.New.Value, "id");
            var (a, b) = isLast ? (oldValues.GetValueOrDefault(name), newValues.GetValueOrDefault(name)) : default;
            if (was == now && AreSame(a, b)) continue;
            var note = (Number(a, "si"), Number(b, "si")) is ({ } from and not 0, { } to) && 100 * (to - from) / Math.Abs(from) is var percent
                ? Language.Number((percent > 0 ? "+" : "") + NumberText.Round(percent, 3)) + " %"
                : "";
            if (was.StartsWith("figure ", StringComparison.Ordinal) && now.StartsWith("figure ", StringComparison.Ordinal)) note = Say("redrawn");
            var parts = Math.Max(was.Length, now.Length) > LongestResult ? Parts(name, was, now) : [];
            foreach (var change in parts.DefaultIfEmpty(new Change(name, Spelling.Shorten(was, 300), Spelling.Shorten(now, 300), note))) yield return change;
        }
    }

    /// <summary>Of a long table or record, the rows or fields that differ: its beginning may be the same in both.</summary>
    private List<Change> Parts(string name, string was, string now)
    {
        var (olds, news) = (Items(was), Items(now));
        List<Change> changes = olds.Count == 0 || news.Count == 0 ? []
            : olds.Count != news.Count ? [.. Lists(olds, news).Select(change => change with { Subject = name })]
            : [.. olds.Zip(news).Select((row, i) => new Change(was[0] == '[' ? Say($"{name}, row {i + 1}") : name, row.First, row.Second))
                .Where(change => change.Before != change.After)];
        var shown = changes.Take(MostRows).Select(change => change with { Before = Brief(change.Before), After = Brief(change.After) });
        return changes.Count > MostRows ? [.. shown, new Change(name, null, Say($"{changes.Count - MostRows} more differences"))] : [.. shown];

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

    /// <summary>The places, on one side, of the steps and checks whose change has a line of its own.</summary>
    private HashSet<(string, int)> Listed(Func<(JsonElement? Old, JsonElement? New), JsonElement?> side) =>
    [
        .. steps.Concat(CheckPairs()).Where(pair => Text((pair.New ?? pair.Old)!.Value, "kind") != "shown"
                && (IsPair(pair) ? Remarks : []).Append(IsInput(pair) ? "result" : "formula").Any(field => Differing(pair, field).Any()))
            .Select(side).OfType<JsonElement>().Select(step => (Text(step, "file"), (int)(Number(step, "line") ?? 0))),
    ];

    /// <summary>English keeps the words of the JSON.</summary>
    private string Outcome(string status) => Language == Language.English ? status : Say(status switch
    {
        "pass" => Words.Of(Status.Pass),
        "fail" => Words.Of(Status.Fail),
        "error" => Words.Of(Status.Error),
        "unchecked" => Words.Of(Status.Unchecked),
        _ => Words.Of(CheckStatus.NotEvaluated),
    });

    public IEnumerable<Change> Files()
    {
        static Dictionary<string, string> Hashes(ReportArchive archive) =>
            archive.Result.GetProperty("files").EnumerateArray().Skip(1).DistinctBy(file => Text(file, "path"))
            .ToDictionary(file => Text(file, "path"), file => "SHA-256 " + Spelling.Shorten(Text(file, "sha256"), 16));
        return Fields(Hashes(before), Hashes(after));
    }

    private IEnumerable<Change> Front()
    {
        static Dictionary<string, string> Entries(ReportArchive archive) =>
            archive.Front.EnumerateObject().DistinctBy(entry => entry.Name).Select(entry => (entry.Name, entry.Value.ToString()))
                .Append(("GeoSheets", archive.Engine)).ToDictionary();
        return Fields(Entries(before), Entries(after));
    }

    private IEnumerable<Change> Notes() =>
        steps.Concat(CheckPairs()).Where(IsPair).SelectMany(pair => Remarks.SelectMany(field => Differing(pair, field).Select(change => field switch
    {
        "description" => change with { Note = Say("description") },
        "reference" => change with { Note = Say("reference") },
        _ => Say(field == "hidden" ? (Phrase)"in a hidden block" : (Phrase)"overridden with --set") is var mark && change.After == ""
            ? new Change(change.Subject, mark, null)
            : new Change(change.Subject, null, mark),
    })));

    private static IEnumerable<Change> Fields(Dictionary<string, string> olds, Dictionary<string, string> news) =>
        news.Keys.Union(olds.Keys).Select(key => new Change(key, olds.GetValueOrDefault(key), news.GetValueOrDefault(key)))
            .Where(change => change.Before != change.After);

    private string Say(Phrase phrase) => phrase.In(Language);
}
