using GeoSheets.Calculations;
using GeoSheets.Files;
using GeoSheets.Wording;

namespace GeoSheets.Tracing;

/// <summary>
/// Collects the steps of one run. Only the thread that started it traces, but checks, warnings and assumptions
/// reach it from any thread of the run, muted or not. Another thread may read it to report a run that never ends.
/// </summary>
internal sealed class Recorder(Language language, UnitSystem units, Func<Place> currentPlace)
    : RunContext(language, units)
{
    public const int MaxSteps = 100_000;

    /// <summary>More calls than this in one step are a sweep, and the rest of them run muted.</summary>
    private const int MaxWorkingsPerStep = 40, MaxScopeDepth = 8, MaxCitations = 8;

    private readonly List<Step> steps = [];
    private readonly Lineage lineage = new();
    private Scope scope = new(null, null, tracesArithmetic: false);

    /// <summary>The recorder that this thread traces into.</summary>
    public static Recorder? Current => Traced as Recorder;

    /// <summary>The recorder of the run, on whichever thread.</summary>
    public static Recorder? Ambient => Running as Recorder;

    public Lock Gate { get; } = new();
    public Place Place => currentPlace();
    public Findings Findings { get; } = new(language);

    /// <summary>The way by which data files reach the run.</summary>
    public FileDoor? Door { get; init; }

    /// <summary>Whether a design call works every case aloud, and not only those that govern.</summary>
    public bool WorksAllCases { get; set; }

    /// <summary>True for one of many runs of which only the checks are wanted. It is muted from the start.</summary>
    public bool IsSample { get; init; }

    /// <summary>The formula of the check or figure whose call comes next, left here by the sheet's taps.</summary>
    public Step? Announced { get; set; }

    public bool IsListening => Muted == 0;
    public int StepCount => steps.Count;
    public bool IsFull => steps.Count >= MaxSteps;
    public bool HasRoomForWorking => Muted == 0 && scope.Pending.Count < MaxWorkingsPerStep && scope.Depth < MaxScopeDepth;
    public bool HasPendingWorkings => scope.Pending.Count > 0;
    public bool HasWaitingSteps => scope.Waiting.Count > 0;
    public Working? OpenWorking => scope.Header;

    /// <summary>The steps of the innermost open scope.</summary>
    public IReadOnlyList<Step> ScopeSteps => scope.Steps;

    protected override bool TracesArithmetic => scope.TracesArithmetic;

    public Step this[int id] => steps[id - 1];

    private static CalculationException TooManySteps() => new(Codes.Limit, $"The sheet has more than {MaxSteps} steps and checks, which is the limit.",
        "Check the worst value of a loop once, after the loop.");

    /// <summary>Numbers a step and, unless it comes from a muted region, gives it the workings of the calls since the last one.</summary>
    /// <param name="step">The step.</param>
    /// <param name="takesWorkings">False for a step from a muted region.</param>
    /// <param name="isRead">Whether a method took the value from an object that it was handed.</param>
    public Step Add(Step step, bool takesWorkings = true, bool isRead = false)
    {
        lock (Gate)
        {
            if (IsFull) throw TooManySteps();
            Working[] workings = takesWorkings ? [.. scope.Pending] : [];
            if (takesWorkings) scope.Pending.Clear();
            if (takesWorkings && scope.Citations.Count > 0) step = step with { Reference = TakeCitations(step.Reference) };
            var (uses, place) = (UsesOf(step, workings), step.Place.Line > 0 ? step.Place : Place);
            step = step with { Id = steps.Count + 1, Place = place, Workings = workings, Uses = uses };
            if (!IsSample) Link(step, uses, isRead);
            steps.Add(step);
            scope.Steps.Add(step);
            return step;
        }
    }

    /// <summary>
    /// Notes a number that the running statement types as an argument, so that its later uses link to that statement.
    /// </summary>
    public void NoteTyped(Literal number)
    {
        lineage.NoteTyped(number, 0);
        scope.Typed.Add(number);
    }

    /// <summary>Links the steps that wait for the statement which has just run to what it handed to its calls.</summary>
    public void HandOver(IReadOnlyList<int> arguments, IReadOnlyList<int> objects)
    {
        lock (Gate)
        {
            foreach (var (id, uses, need) in scope.Waiting)
            {
                var earlier = (need == Need.Objects ? objects : arguments).Where(used => used > 0 && used < id);
                uses.AddRange([.. earlier.Except(uses)]);
            }

            // In a function, what was handed over may be a parameter, whose origin only the caller knows.
            if (scope.Parent is not null) scope.Served.AddRange(scope.Waiting.Select(step => step with { Need = Need.Arguments }));
            scope.Waiting.Clear();
        }
    }

    /// <summary>Notes where in a file a value came from, for the margin of the step that is being worked out.</summary>
    public void Cite(Phrase origin)
    {
        if (!IsListening || scope.TracesArithmetic) return;
        scope.Citations.RemoveAll(citation => citation.Place != Place);
        var citation = (Place, origin.In(Language));
        if (scope.Citations.Count <= MaxCitations && !scope.Citations.Contains(citation)) scope.Citations.Add(citation);
    }

    public void Open(Working header)
    {
        var traces = header.Kind == WorkingKind.Method || (header.Kind != WorkingKind.Function && scope.TracesArithmetic);
        if (traces && !scope.IsInMethod) lineage.BeginCall();
        lock (Gate) scope = new Scope(scope, header, traces);
    }

    /// <summary>Ends the innermost scope; its working waits for the next step of the scope around it.</summary>
    public void Close(Func<Working, Working>? complete = null)
    {
        lock (Gate)
        {
            if (scope.Parent is null) return;
            if (HasPendingWorkings && !IsFull) Add(new Step(StepKind.Action, "", null, null));
            var working = scope.Header! with { Steps = scope.Steps };
            scope.Parent.Waiting.AddRange(scope.Served.Concat(scope.Waiting));
            scope = scope.Parent;
            scope.Pending.Add(complete is null ? working : complete(working));
        }
    }

    /// <summary>Keeps what ran inside calls that an error cut short.</summary>
    public void CloseAll()
    {
        lock (Gate)
        {
            while (scope.Parent is not null) Close();
            if (HasPendingWorkings && !IsFull) Add(new Step(StepKind.Action, "", null, null));
        }
    }

    public override void Warn(string code, Phrase message, Phrase hint = default, Place? place = null)
    {
        lock (Gate) Findings.Log.Add(code, place ?? Place, message, hint, isTrial: Trying > 0);
    }

    /// <summary><paramref name="isOwn"/> is true for what the sheet says itself, and false for what a method says.</summary>
    public void Assume(string text, bool isOwn)
    {
        lock (Gate) Findings.Assume(text, isOwn);
    }

    public void LeaveUnchecked(string text, bool isOwn, object? topic = null)
    {
        lock (Gate) Findings.LeaveUnchecked(text, isOwn, topic);
    }

    public void Check(bool holds, string? name)
    {
        lock (Gate)
        {
            var mine = Traced == this;
            var step = (mine ? Announced : null) ?? new Step(StepKind.Check, "", null, null) { Place = Place };
            if (mine) Announced = null;
            step = step with { Name = string.IsNullOrWhiteSpace(name) ? step.Name : name, Result = new FlagDatum(holds) };
            if (Trying > 0 && !Findings.IsFirstTrial(step.Place, holds)) return;
            if (Trying > 0 && !holds)
            {
                Warn(Codes.Doubtful, $"The check '{step.Name}' fails for a value that a solver tried.",
                    "To check the answer alone, move the check below the solver.", step.Place);
            }

            step = Add(step, takesWorkings: mine && IsListening);
            var (demand, capacity, utilisation) = Utilisation.Of(step.Formula, id => this[id]);
            Findings.Checks.Add(new CheckResult(step.Name, holds ? CheckStatus.Pass : CheckStatus.Fail, step.Place, step.Id, demand, capacity, utilisation));
        }
    }

    private void Link(Step step, List<int> uses, bool isRead)
    {
        if (Traced != this) return;
        if (IsListening)
        {
            foreach (var number in scope.Typed) lineage.NoteTyped(number, step.Id);
            scope.Typed.Clear();
        }

        // A parameter of the outermost method comes from the sheet, but that of an inner one may have been worked out.
        var isHeld = step.Kind == StepKind.Given && (isRead || scope.Parent is { IsInMethod: false });
        var isMutedCheck = !IsListening && MethodDepth > 0;
        var need = scope.TracesArithmetic ? lineage.Link(step, uses, isHeld) : isMutedCheck ? Need.Arguments : Need.Nothing;
        if (need != Need.Nothing) scope.Waiting.Add(new WaitingStep(step.Id, uses, need));
        else if (MayReadParameter(step)) scope.Served.Add(new WaitingStep(step.Id, uses, Need.Arguments));
    }

    /// <summary>Of a function's parameters, only a quantity carries its origin in with it.</summary>
    private bool MayReadParameter(Step step) => scope.Header is { Kind: WorkingKind.Function, Arguments.Count: > 0 }
        && step.Formula?.SelfAndDescendants().Any(term => term is Variable { Origin: 0 } or Code) == true;

    private string TakeCitations(string reference)
    {
        var cited = scope.Citations.Where(citation => citation.Place == Place).Select((citation, i) => i < MaxCitations ? citation.Text : "…").ToList();
        scope.Citations.Clear();

        // A file is named once for the cells that follow it.
        for (var i = cited.Count - 1; i > 0; i--)
        {
            if (cited[i].Split(", ", 2) is [var file, var cell] && cited[i - 1].StartsWith(file + ", ", StringComparison.Ordinal)) cited[i] = cell;
        }

        return string.Join("; ", cited.Prepend(reference).Where(text => text.Length > 0));
    }

    private static List<int> UsesOf(Step step, Working[] workings)
    {
        var uses = new List<int>();
        var seen = new HashSet<int> { 0 };
        if (step.Formula is not null) Collect(step.Formula);
        foreach (var decision in step.Decisions) Collect(decision.Condition);
        foreach (var id in step.Uses) Use(id);
        foreach (var working in workings)
        {
            // An inner step that nothing else in its working uses is one of that working's results.
            var inner = working.Steps.SelectMany(used => used.Uses).ToHashSet();
            foreach (var result in working.Steps)
            {
                if (!inner.Contains(result.Id) && result.Kind is not (StepKind.Check or StepKind.Pass)) Use(result.Id);
            }
        }

        return uses;

        void Use(int id)
        {
            if (seen.Add(id)) uses.Add(id);
        }

        void Collect(Term term)
        {
            Use(term switch { Variable variable => variable.Origin, Call call => call.Origin, _ => 0 });
            foreach (var child in term.Children) Collect(child);
        }
    }

    private sealed class Scope(Scope? parent, Working? header, bool tracesArithmetic)
    {
        public Scope? Parent => parent;
        public Working? Header => header;
        public bool TracesArithmetic => tracesArithmetic;
        public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;
        public bool IsInMethod { get; } = tracesArithmetic || parent is { IsInMethod: true };
        public List<Step> Steps { get; } = [];
        public List<Literal> Typed { get; } = [];

        /// <summary>Steps that wait for the running statement of this scope.</summary>
        public List<WaitingStep> Waiting { get; } = [];

        /// <summary>Steps that wait only for the statement that opened this scope.</summary>
        public List<WaitingStep> Served { get; } = [];

        public List<Working> Pending { get; } = [];
        public List<(Place Place, string Text)> Citations { get; } = [];
    }
}
