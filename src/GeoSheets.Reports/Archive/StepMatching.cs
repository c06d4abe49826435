namespace GeoSheets.Reports.Archive;

/// <summary>
/// Finds each step's earlier self by what it is and says, never by its line or its number. So an insertion disturbs
/// nothing else.
/// </summary>
internal sealed class StepMatching
{
    /// <summary>Beyond this many on either side, edited steps of one name or kind pair up in order.</summary>
    private const int MostRivals = 100;

    /// <summary>The share of its code that a step without a name must keep, and what it gains by keeping its place.</summary>
    private const double Alike = 0.6, SamePlace = 0.3;

    private readonly List<StoredStep> olds, news;

    /// <summary>For each new step, the index of its old one.</summary>
    private readonly int?[] partners;
    private readonly SortedSet<int> free;

    private StepMatching(List<StoredStep> olds, List<StoredStep> news)
    {
        (this.olds, this.news) = (olds, news);
        partners = new int?[news.Count];
        free = [.. Enumerable.Range(0, olds.Count)];
    }

    /// <summary>In the new order, and then what was removed.</summary>
    public static List<StepPair> Of(IEnumerable<StoredStep> olds, IEnumerable<StoredStep> news) =>
        new StepMatching([.. olds], [.. news]).Match();

    /// <summary>The steps in the workings of these, at any depth. They are matched within their own call.</summary>
    public static List<StepPair> Inside(List<StepPair> outer, List<StoredStep> olds, List<StoredStep> news)
    {
        static Dictionary<int, List<StoredStep>> ByParent(List<StoredStep> steps) =>
            steps.Where(step => step.Parent != 0).GroupBy(step => step.Parent)
                .ToDictionary(same => same.Key, same => same.ToList());
        static List<StoredStep> Take(Dictionary<int, List<StoredStep>> workings, StoredStep? step) =>
            step is not null && workings.Remove(step.Id, out var steps) ? steps : [];

        var (oldWorkings, newWorkings, all) = (ByParent(olds), ByParent(news), outer.ToList());
        for (var i = 0; i < all.Count; i++)
        {
            var (was, now) = (Take(oldWorkings, all[i].Old), Take(newWorkings, all[i].New));
            if (was.Count + now.Count > 0) all.AddRange(Of(was, now));
        }

        return all[outer.Count..];
    }

    /// <summary>
    /// A design call names a check by its limit state, and after a comma by the case that governs, which may change.
    /// </summary>
    public static string LimitStateOf(string check) => check.Split(", ")[0];

    /// <summary>Only steps of one family can be each other's selves, unless one was renamed.</summary>
    private static string FamilyOf(StoredStep step) =>
        step.Name.Length > 0 ? step.Name : $"{step.Sheet}\n{step.Kind}\n{step.IsFigure}";

    private static string? Unless(string text, string key) => text.Length > 0 ? key : null;

    private static double Likeness(StoredStep old, StoredStep now)
    {
        var hasCode = old.Code.Length > 0 && now.Code.Length > 0;
        HashSet<string> Words(StoredStep step) =>
            [.. StoredCode.Tokens(hasCode ? step.Code : $"{step.Formula} {step.Description}")];
        var (first, second) = (Words(old), Words(now));
        var most = Math.Max(first.Count, second.Count);
        return most == 0 ? 1 : (double)first.Count(second.Contains) / most;
    }

    private List<StepPair> Match()
    {
        MatchEqual(step => $"{step.File}\n{step.Formula}\n{step.Description}\n{step.Code}");
        MatchEqual(step => step.Name.Length > 0 ? step.Formula : Unless(step.Description, step.Description));
        MatchEqual(step => Unless(step.Formula, step.Formula));
        MatchEqual(step => step.Kind == "shown" ? step.Result : null);
        MatchEdited();
        MatchEqual(step => Unless(step.Name, ""));

        // What stands before the equals sign tells one design call from another.
        MatchEqual(step => step.Kind == "check" ? step.Code.Split('=')[0] : null, step => LimitStateOf(step.Name));
        MatchRenamed();
        var present = news.Select((step, i) => new StepPair(partners[i] is { } old ? olds[old] : null, step));
        return [.. present, .. free.Select(i => new StepPair(olds[i], null))];
    }

    /// <summary>Steps of one family with equal keys pair up in order. A step whose key is null waits.</summary>
    private void MatchEqual(Func<StoredStep, string?> key, Func<StoredStep, string>? familyOf = null)
    {
        familyOf ??= FamilyOf;
        var waiting = free.GroupBy(i => (familyOf(olds[i]), key(olds[i])))
            .ToDictionary(same => same.Key, same => new Queue<int>(same));
        foreach (var i in Unmatched())
        {
            if (key(news[i]) is { } own && waiting.TryGetValue((familyOf(news[i]), own), out var queue) && queue.Count > 0)
            {
                Join(queue.Dequeue(), i);
            }
        }
    }

    /// <summary>The most alike pair up first.</summary>
    private void MatchEdited()
    {
        var waiting = free.ToLookup(i => FamilyOf(olds[i]));
        foreach (var family in Unmatched().GroupBy(i => FamilyOf(news[i])))
        {
            var rivals = waiting[family.Key].ToList();
            var isCrowded = Math.Max(rivals.Count, family.Count()) > MostRivals;
            var candidates = isCrowded ? rivals.Zip(family) : rivals.SelectMany(_ => family, (old, now) => (old, now));
            var scored = candidates.Select(pair => (Old: pair.Item1, New: pair.Item2, Score: Score(pair.Item1, pair.Item2)));
            foreach (var (old, now, score) in scored.OrderByDescending(pair => pair.Score).ToList())
            {
                var isOpen = partners[now] is null && free.Contains(old);
                if (isOpen && (score >= Alike || news[now].Name.Length > 0)) Join(old, now);
            }
        }
    }

    /// <summary>The same step under another name, in the same place.</summary>
    private void MatchRenamed()
    {
        static string Content(StoredStep step) => $"{step.Sheet}\n{step.Kind}\n{step.Formula}\n{step.Description}\n{step.Result}";
        var waiting = free.Where(i => olds[i].Name.Length > 0).ToLookup(i => Content(olds[i]));
        foreach (var now in Unmatched().Where(i => news[i].Name.Length > 0))
        {
            var earlier = waiting[Content(news[now])].Take(MostRivals)
                .FirstOrDefault(old => free.Contains(old) && KeepsPlace(old, now), -1);
            if (earlier >= 0) Join(earlier, now);
        }
    }

    private double Score(int old, int now) => Likeness(olds[old], news[now]) + (KeepsPlace(old, now) ? SamePlace : 0);

    /// <summary>Whether they follow the same step, not counting those that came or went.</summary>
    private bool KeepsPlace(int old, int now)
    {
        var (before, after) = (old - 1, now - 1);
        while (before >= 0 && free.Contains(before)) before--;
        while (after >= 0 && partners[after] is null) after--;
        return before == (after < 0 ? -1 : partners[after]);
    }

    private List<int> Unmatched() => [.. Enumerable.Range(0, news.Count).Where(i => partners[i] is null)];

    private void Join(int old, int now)
    {
        partners[now] = old;
        free.Remove(old);
    }
}
