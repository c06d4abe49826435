namespace GeoSheets.Calculations;

internal enum StepKind
{
    /// <summary>A literal that can be overridden.</summary>
    Input,

    /// <summary>A constant, or a list or record of literals.</summary>
    Data,
    Formula,

    /// <summary>A value handed to a library method.</summary>
    Given,

    /// <summary>The condition of an if or a switch.</summary>
    Branch,
    Check,

    /// <summary>A condition without which the sheet's formulas do not apply.</summary>
    Requirement,

    /// <summary>A function or a type, with its formulas.</summary>
    Definition,
    Loop,

    /// <summary>The value in which a loop or a call left a variable.</summary>
    Outcome,

    /// <summary>A statement that is run for its effect.</summary>
    Action,

    /// <summary>A table or a figure.</summary>
    Shown,

    /// <summary>A line of the one pass of a loop that is worked with its numbers.</summary>
    Pass,
}

/// <summary>One line of the calculation. Steps are known by <see cref="Id"/>, because names can be used again.</summary>
internal sealed record Step(StepKind Kind, string Name, Term? Formula, Datum? Result)
{
    public int Id { get; init; }
    public Place Place { get; init; } = new("", 0, 0);
    public string Description { get; init; } = "";
    public string Reference { get; init; } = "";

    /// <summary>The steps on which this one depends directly.</summary>
    public IReadOnlyList<int> Uses { get; init; } = [];

    /// <summary>The conditions that chose <see cref="Formula"/> among the branches of a ?: or a switch.</summary>
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    /// <summary>What the calls in the formula did.</summary>
    public IReadOnlyList<Working> Workings { get; init; } = [];

    /// <summary>The formulas of a function or of a loop's body, without numbers.</summary>
    public IReadOnlyList<OutlineLine> Outline { get; init; } = [];

    /// <summary>For an input given on the command line, the value that the sheet has.</summary>
    public Datum? Replaced { get; init; }

    /// <summary>The steps inside this one's workings, then the step itself: the order in which they ran.</summary>
    public IEnumerable<Step> WithInnerSteps() =>
        Workings.Count == 0 ? [this] : Workings.SelectMany(working => working.Steps).SelectMany(step => step.WithInnerSteps()).Append(this);
}

internal sealed record Decision(Term Condition, bool Holds);

internal enum OutlineKind { Formula, If, Else, Code }

internal sealed record OutlineLine(OutlineKind Kind, int Depth, Term? Target, Term? Formula, string Description)
{
    /// <summary>The names of the calls that stand for the head of a loop. No function can have them.</summary>
    public const string ForEach = "for each", Counting = "for from", While = "as long as";

    /// <summary>What the head of a loop says, where <see cref="Formula"/> is its code.</summary>
    public Term? Meaning { get; init; }
}

internal enum WorkingKind { Method, Function, Solve, Minimize, Integrate, Loop }

/// <summary>The inside of one call or loop.</summary>
internal sealed record Working(WorkingKind Kind, string Title, IReadOnlyList<Step> Steps)
{
    public MethodNote? Method { get; init; }

    /// <summary>The arguments of a call of a sheet's function.</summary>
    public IReadOnlyList<NamedDatum> Arguments { get; init; } = [];

    /// <summary>How a solver closed in on its answer.</summary>
    public SolverTrace? Trace { get; init; }

    /// <summary>The values of a loop, a record for each pass. Null when there were too many to print.</summary>
    public ListDatum? Passes { get; init; }

    /// <summary>How many passes a loop made.</summary>
    public long Count { get; init; }

    /// <summary>The pass, from 1, whose lines are among <see cref="Steps"/>; 0 if none is.</summary>
    public int WorkedPass { get; init; }
}

internal sealed record MethodNote(string Title, IReadOnlyList<string> Citations, IReadOnlyList<string> Assumptions, string Range);

/// <summary>Points are in SI; <paramref name="Answer"/> and <paramref name="Scale"/> give the units of the two axes.</summary>
internal sealed record SolverTrace(NumberDatum Answer, NumberDatum Scale, IReadOnlyList<TracePoint> Curve, IReadOnlyList<TracePoint> Trials);

internal sealed record TracePoint(double X, double Y);
