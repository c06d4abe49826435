using GeoSheets.Calculations;
using GeoSheets.Wording;

namespace GeoSheets.Tracing;

/// <summary>
/// The warnings of a run. Only an exact repeat is dropped; those beyond the limits are counted in a warning of their
/// own. The warnings of a statement that is followed by an Accept are held apart until that has run.
/// </summary>
internal sealed class WarningLog(Language language)
{
    /// <summary>A loop can raise one warning for thousands of values.</summary>
    private const int MaxValuesOfOneKind = 10;

    private const int MaxKinds = 500, WholeRun = -1;

    private readonly List<Scope> scopes = [new(WholeRun)];

    public static Phrase NotListed(long count) => $"Further warnings are not listed: {count}.";

    /// <summary>Of the warnings at the values that a solver tries, the first stands for all of its kind.</summary>
    public void Add(string code, Place place, Phrase message, Phrase hint, bool isTrial)
    {
        var group = scopes[^1].GroupOf(new Kind(code, place, message.Pattern, NamesIn(message), Accepted: null));
        if (isTrial && group.Listed.Count > 0) return;
        if (group.IsFull && group.Unlisted > 0) group.Unlisted++;
        else group.Add((message.In(language), hint.In(language)));
    }

    /// <summary>Starts the statement that the Accept known by <paramref name="key"/> stands for.</summary>
    public void Watch(int key)
    {
        Close(key, reason: null);
        scopes.Add(new Scope(key));
    }

    /// <summary>Accepts the warnings since <see cref="Watch"/>. False if none was open.</summary>
    public bool Accept(int key, string reason) => Close(key, reason);

    public List<Diagnostic> ToList()
    {
        var all = new Scope(WholeRun);
        foreach (var scope in scopes) scope.MoveInto(all, reason: null);

        var warnings = new List<Diagnostic>();
        foreach (var (kind, group) in all.Groups)
        {
            Diagnostic Warning(string message, string hint) =>
                new(Severity.Warning, kind.Code, kind.Place, message, hint, "") { Accepted = kind.Accepted };

            warnings.AddRange(group.Listed.Select(words => Warning(words.Message, words.Hint)));
            if (group.Unlisted > 0) warnings.Add(Warning(NotListed(group.Unlisted).In(language), ""));
        }

        return warnings;
    }

    /// <summary>The files, columns and layers that a warning names, as opposed to its numbers.</summary>
    private static string NamesIn(Phrase phrase) => string.Join('\0', phrase.Values.Select(value => value switch
    {
        Phrase inner => inner.Pattern + NamesIn(inner),
        string name => name,
        _ => "",
    }));

    private bool Close(int key, string? reason)
    {
        var first = scopes.FindLastIndex(scope => scope.Key == key);
        if (first < 0) return false;

        var closing = scopes[first..];
        scopes.RemoveRange(first, closing.Count);
        foreach (var scope in closing) scope.MoveInto(scopes[^1], reason);
        return closing.Exists(scope => scope.Groups.Keys.Any(kind => kind.Accepted is null));
    }

    private sealed record Kind(string Code, Place Place, string Pattern, string Names, string? Accepted);

    private sealed class Group(int capacity)
    {
        public List<(string Message, string Hint)> Listed { get; } = [];
        public long Unlisted { get; set; }
        public bool IsFull => Listed.Count >= capacity;

        public void Add((string Message, string Hint) words)
        {
            if (Listed.Contains(words)) return;
            if (IsFull) Unlisted++;
            else Listed.Add(words);
        }
    }

    private sealed class Scope(int key)
    {
        public int Key => key;
        public OrderedDictionary<Kind, Group> Groups { get; } = [];

        public Group GroupOf(Kind kind)
        {
            if (Groups.TryGetValue(kind, out var known)) return known;

            // Past the limit, all the further warnings of one line are only counted.
            if (Groups.Count >= MaxKinds) kind = kind with { Pattern = "", Names = "" };
            Groups.TryAdd(kind, new Group(Groups.Count >= MaxKinds ? 0 : MaxValuesOfOneKind));
            return Groups[kind];
        }

        public void MoveInto(Scope outer, string? reason)
        {
            foreach (var (kind, group) in Groups)
            {
                var target = outer.GroupOf(kind with { Accepted = kind.Accepted ?? reason });
                foreach (var words in group.Listed) target.Add(words);
                target.Unlisted += group.Unlisted;
            }
        }
    }
}
