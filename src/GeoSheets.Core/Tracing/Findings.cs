using GeoSheets.Calculations;
using GeoSheets.Wording;

namespace GeoSheets.Tracing;

/// <summary>What a run must report even from a muted region: checks, warnings and the design basis.</summary>
internal sealed class Findings(Language language)
{
    /// <summary>A loop may build the same source anew on every pass.</summary>
    private const int MaxSources = 1000;

    /// <summary>Past this, as in a sweep, what is not checked stays listed.</summary>
    private const int MaxTopics = 1000;

    private readonly HashSet<Trial> tried = [];
    private readonly List<Source> sources = [];
    private readonly List<string> assumptions = [];
    private readonly HashSet<string> assumed = [];
    private readonly List<Omission> omissions = [];
    private readonly HashSet<Omission> omitted = [];
    private readonly HashSet<object> covered = [];
    private readonly List<Statement> statements = [];
    private Statement? running;

    public List<CheckResult> Checks { get; } = [];

    public WarningLog Log { get; } = new(language);

    public List<Diagnostic> Warnings => Log.ToList();

    public DesignBasis Basis => new(sources.Count == 0 ? [] : Methods(), assumptions.ToArray(), NotChecked())
    {
        Parts = statements.ConvertAll(statement => new BasisPart(statement.Place,
            [.. statement.Sources.Select(source => source.In(language).Title).Distinct()],
            [.. statement.Assumptions.Distinct()],
            [.. statement.Omissions.Where(IsOpen).Select(omission => omission.Text).Distinct()])),
    };

    /// <summary>Gives the place of the sheet's statement that is running.</summary>
    public Func<Place>? StatementPlace { get; set; }

    private Statement Running
    {
        get
        {
            if (running is null) statements.Add(running = new Statement(StatementPlace?.Invoke() ?? new Place("", 0, 0)));
            return running;
        }
    }

    public void BeginStatement() => running = null;

    /// <summary>A solver calls its function many times; each outcome of a check in it is kept once.</summary>
    public bool IsFirstTrial(Place place, bool holds) => tried.Add(new Trial(place, holds));

    public void Use(Source source)
    {
        var own = Running.Sources;
        if (own.Count >= MaxSources || own.Contains(source)) return;
        own.Add(source);
        if (sources.Count < MaxSources && !sources.Contains(source)) sources.Add(source);
    }

    public void Assume(string text, bool isOwn)
    {
        if (!isOwn) Running.Assumptions.Add(text);
        if (assumed.Add(text)) assumptions.Add(text);
    }

    public void LeaveUnchecked(string text, bool isOwn, object? topic)
    {
        var omission = new Omission(text, omitted.Count < MaxTopics ? topic : null);
        if (!isOwn) Running.Omissions.Add(omission);
        if (omitted.Add(omission)) omissions.Add(omission);
    }

    public void Cover(object topic)
    {
        if (covered.Count < MaxTopics) covered.Add(topic);
    }

    private bool IsOpen(Omission omission) => omission.Topic is null || !covered.Contains(omission.Topic);

    private string[] NotChecked() => [.. omissions.Where(IsOpen).Select(omission => omission.Text).Distinct()];

    private List<MethodNote> Methods() => [.. sources.Select(source => source.In(language)).DistinctBy(method => method.Title)];

    private sealed record Statement(Place Place)
    {
        public List<Source> Sources { get; } = [];
        public HashSet<string> Assumptions { get; } = [];
        public HashSet<Omission> Omissions { get; } = [];
    }

    private sealed record Omission(string Text, object? Topic);

    private sealed record Trial(Place Place, bool Holds);
}
