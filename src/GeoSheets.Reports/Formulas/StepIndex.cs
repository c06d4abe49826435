namespace GeoSheets.Reports.Formulas;

/// <summary>Numbers the steps as a reader sees them (7, and 7.1 inside it), and works each out once.</summary>
internal sealed class StepIndex
{
    /// <summary>A residual this far below the function's own values is zero.</summary>
    private const double Solved = 1e-9;

    private readonly Dictionary<int, Entry> entries = [];

    public StepIndex(Calculation calculation)
    {
        var numbering = new SheetNumbering(calculation);
        foreach (var block in calculation.Blocks)
        {
            var home = new Home(block.Sheet, block.Mode is BlockMode.Hide or BlockMode.Used, numbering.DigitsOf(block));
            foreach (var (step, label) in block.Steps.Zip(numbering.Next(block))) Add(step, label, null, null, home, 0);
        }
    }

    public int Count => entries.Count;

    public Entry this[int id] => entries[id];

    public Entry? Find(int id) => entries.GetValueOrDefault(id);

    private void Add(Step step, string label, Step? parent, Working? within, Home home, double zeroBelow)
    {
        var returns = step is { Kind: StepKind.Formula, Name: "" } && within?.Kind == WorkingKind.Function && ReferenceEquals(within.Steps[^1], step);
        var isLast = within is not null && ReferenceEquals(within.Steps[^1], step);
        var inner = 0;
        foreach (var working in step.Workings)
        {
            var residual = working is { Kind: WorkingKind.Solve, Trace: { } trace }
                ? Solved * trace.Trials.Concat(trace.Curve.Take(1)).Max(point => Math.Abs(point.Y))
                : isLast && step.Formula is null or Call ? zeroBelow : 0;
            foreach (var part in working.Steps)
            {
                Add(part, part.Kind == StepKind.Shown ? "" : $"{label}.{++inner}".TrimStart('.'), step, working, home, residual);
            }
        }

        Term? target = step.Name.Length > 0 && step.Kind is not (StepKind.Check or StepKind.Shown) ? new Variable(step.Name, null, 0) : null;
        Func<double, int>? digitsInside = step is { Formula: Call, Workings: [.., var call] } ? value =>
            DigitsOf(value, call, home.Digits) : null;
        entries[step.Id] = new Entry(step, label, parent, home.IsHidden, target, home.Digits, isLast ? zeroBelow : 0, digitsInside)
        {
            IsOfLibrary = within?.Kind == WorkingKind.Method,
            Sheet = home.Sheet,
        };
        if (returns) entries[step.Id] = entries[step.Id] with { Target = Signature(within!, home.Digits) };
    }

    /// <summary>The most digits with which a value stands among the numbers of a working.</summary>
    private int DigitsOf(double si, Working working, int digits)
    {
        var most = digits;
        foreach (var step in working.Steps)
        {
            if (step.Formula?.SelfAndDescendants()
                .Any(term => term.Known is NumberDatum { Typed: null } number && Math.Abs(number.Si - si) <= 1e-12 * Math.Abs(si)) == true)
            {
                most = Math.Max(most, entries[step.Id].Worked.Digits);
            }
        }

        return most;
    }

    private Term Signature(Working call, int digits) => call.Arguments.Count == 0
        ? new Variable(call.Title, null, 0)
        : new Call(call.Title,
            [.. call.Arguments.Select(
                argument => new Argument(argument.Name, false, ArgumentOf(argument, call, digits)))],
            null, 0, IsLibrary: false);

    private Term ArgumentOf(NamedDatum argument, Working call, int digits) => argument.Value switch
    {
        NumberDatum number => new Literal(number.Rounded(DigitsOf(number.Si, call, digits))),
        var other => Substitution.IsScalar(other) ? new Literal(other) : new Variable(argument.Name, null, 0),
    };

    /// <summary>What a step takes from its block.</summary>
    private sealed record Home(string Sheet, bool IsHidden, int Digits);

    /// <summary><paramref name="Target"/> is what stands left of the first equals sign.</summary>
    internal sealed record Entry(Step Step, string Label, Step? Parent, bool IsHidden, Term? Target, int Digits,
        double ZeroBelow, Func<double, int>? DigitsInside)
    {
        public bool IsOfLibrary { get; init; }

        /// <inheritdoc cref="Block.Sheet"/>
        public string Sheet { get; init; } = "";

        public Worked Worked => field ??= WorkOut();

        private Worked WorkOut() => Step is { Kind: StepKind.Branch, Formula: Call { Name: Call.Matches } match }
            ? new Worked(match, Substitution.Of(match, Digits), null)
            : Step is { Kind: StepKind.Branch or StepKind.Check or StepKind.Requirement, Formula: { } condition }
                ? Worked.Condition(condition, Digits)
                : Worked.Of(Step.Formula, Step.Result, Digits, ZeroBelow, DigitsInside);
    }
}
