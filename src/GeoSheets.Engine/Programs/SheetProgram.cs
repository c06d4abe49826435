using GeoSheets.Engine.Parsing;

namespace GeoSheets.Engine.Programs;

/// <summary>
/// A compiled sheet: code whose inputs are holes, and all that is needed to explain a run of it without the compiler.
/// <paramref name="Assembly"/> is empty when the code has errors; its inputs and checks are then known as far as they could be.
/// </summary>
internal sealed record SheetProgram(
    byte[] Assembly,
    IReadOnlyList<Site> Sites,
    IReadOnlyList<SheetVariable> Variables,
    IReadOnlyList<InputHole> Inputs,
    IReadOnlyList<CodeProblem> Problems,
    int SlotCount,
    bool HasStaticField)
{
    public const string ScriptClass = "Submission#0";

    public bool CanRun => Assembly.Length > 0;
}

/// <summary><paramref name="TupleNames"/> are the names of a tuple's elements, which exist only at compile time.</summary>
internal sealed record SheetVariable(string Name, bool IsTopLevel, IReadOnlyList<string> TupleNames);

/// <summary>
/// The literal of an input. <paramref name="Kind"/> is what its variable can hold, and <paramref name="CanWiden"/> says that
/// the type was inferred, so that retyping a whole number as 2.5 is legal. <paramref name="Compiled"/> is its value at compile time.
/// </summary>
internal sealed record InputHole(string Name, CodeSpan Span, LiteralKind Kind, bool CanWiden, Datum Compiled);

internal sealed record CodeProblem(Severity Severity, string Code, CodeSpan Span, Phrase Message, Phrase Hint);

/// <summary>A place in the code at which the running sheet calls a <see cref="Running.Tap"/>.</summary>
internal sealed record Site(CodeSpan Span)
{
    public const int None = -1;

    public StepKind Kind { get; init; } = StepKind.Action;
    public string Name { get; init; } = "";

    /// <summary>The variable that this site gives a value.</summary>
    public int Variable { get; init; } = None;

    /// <summary>For an input its hole; for an {{expression}} its number; for an Accept the site of its statement.</summary>
    public int Index { get; init; } = None;

    /// <summary>A formula with a <see cref="Hole"/> for each value, and a variable's number in the place of each origin.</summary>
    public Term? Template { get; init; }

    /// <summary>Where the template's sums, differences and comparisons stand, in the order of <see cref="Term.SelfAndDescendants"/>.</summary>
    public IReadOnlyList<CodeSpan> Operators { get; init; } = [];

    public string Description { get; init; } = "";
    public string Reference { get; init; } = "";
    public IReadOnlyList<OutlineLine> Outline { get; init; } = [];

    /// <summary>Variables that are read out of the template's sight: inside functions, lambdas and loops.</summary>
    public IReadOnlyList<int> Reads { get; init; } = [];

    /// <summary>Variables that are, or may be, changed here.</summary>
    public IReadOnlyList<int> Writes { get; init; } = [];

    /// <summary>The parameters of a function, or the names of a tuple's elements.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The branch that decides whether this site runs.</summary>
    public int Guard { get; init; } = None;

    /// <summary>The loop in whose table this site has a column.</summary>
    public int Loop { get; init; } = None;

    public SiteTraits Traits { get; init; }

    public bool Has(SiteTraits trait) => (Traits & trait) != 0;
}

[Flags]
internal enum SiteTraits
{
    None = 0,
    TopLevel = 1,

    /// <summary>It calls .NET, which might end the process without a word.</summary>
    CallsOut = 2,

    /// <summary>A check or a loop that only some runs are meant to reach.</summary>
    Conditional = 4,

    /// <summary>A function whose steps are never shown, such as a LINQ lambda.</summary>
    Silent = 8,

    /// <summary>The lambda of a solver, whose steps belong to the solver's working.</summary>
    Equation = 16,

    /// <summary>An Accept outside loops and functions.</summary>
    RunsOnce = 32,

    /// <summary>A check in a function that nothing calls.</summary>
    Uncalled = 64,

    /// <summary>A loop that makes checks, or works out the condition of one.</summary>
    MakesChecks = 128,

    /// <summary>A loop that works out a value which a check compares.</summary>
    FeedsCheck = 256,
}
