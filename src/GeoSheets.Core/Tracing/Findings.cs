using GeoSheets.Calculations;
using GeoSheets.Texts;

namespace GeoSheets.Tracing;

/// <summary>What a run must report even from a muted region: checks, warnings and the design basis.</summary>
internal sealed class Findings(Language language)
{
    /// <summary>A loop may build the same source anew on every pass.</summary>
    private const int MaxSources = 1000;

    private readonly HashSet<Trial> tried = [];
    private readonly List<Source> sources = [];
    private readonly List<string> assumptions = [], notChecked = [];
    private readonly HashSet<string> assumed = [], left = [];

    public List<CheckResult> Checks { get; } = [];

    public WarningLog Log { get; } = new(language);

    public List<Diagnostic> Warnings => Log.ToList();

    public DesignBasis Basis => new(sources.Count == 0 ? [] : Methods(), assumptions.ToArray(), notChecked.ToArray());

    /// <summary>A solver calls its function many times; each outcome of a check in it is kept once.</summary>
    public bool IsFirstTrial(Place place, bool holds) => tried.Add(new Trial(place, holds));

    public void Use(Source source)
    {
        if (sources.Count < MaxSources && !sources.Contains(source)) sources.Add(source);
    }

    public void Assume(string text)
    {
        if (assumed.Add(text)) assumptions.Add(text);
    }

    public void LeaveUnchecked(string text)
    {
        if (left.Add(text)) notChecked.Add(text);
    }

    private List<MethodNote> Methods() => [.. sources.Select(source => source.In(language)).DistinctBy(method => method.Title)];

    private sealed record Trial(Place Place, bool Holds);
}
