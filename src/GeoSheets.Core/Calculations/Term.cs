namespace GeoSheets.Calculations;

internal enum Op
{
    Add, Subtract, Multiply, Divide, Remainder, Negate, Power,
    Sqrt, Cbrt, Abs, Sign, Min, Max, Sum, Average, Exp, Ln, Log10, Log2,
    Sin, Cos, Tan, Cot, Asin, Acos, Atan, Atan2, Sinh, Cosh, Tanh,

    /// <summary>These three take an optional step as their second operand.</summary>
    Round, Floor, Ceiling,

    /// <summary>.NET's own rounding, which takes a half to the even neighbour.</summary>
    RoundEven,
    Truncate,
    Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual, And, Or, Not,
    Solve, Minimize, Integrate, Map,

    /// <summary>A matrix that is written out. Each operand is a <see cref="Sequence"/>, and holds a row.</summary>
    Matrix,
    Transpose, Inverse, Determinant,
}

/// <summary>
/// A formula, with the values that its leaves had when it ran. The same trees come from a sheet's syntax and from
/// running a library method. Values are null in a part that did not run, and in the definition of a function.
/// </summary>
internal abstract record Term
{
    public sealed override string ToString() => GetType().Name;

    public virtual IEnumerable<Term> Children => [];

    /// <summary>The value that the run recorded for this node, where it recorded one.</summary>
    public virtual Datum? Known => null;

    /// <summary>Whether a condition held; null if it was not evaluated.</summary>
    public bool? Holds => this switch
    {
        Operation { Op: Op.Not } not => !not.Operands[0].Holds,
        Operation { Op: Op.And } and => and.Operands[0].Holds & and.Operands[1].Holds,
        Operation { Op: Op.Or } or => or.Operands[0].Holds | or.Operands[1].Holds,
        _ => (Known as FlagDatum)?.Value,
    };

    public IEnumerable<Term> SelfAndDescendants()
    {
        var pending = new Stack<Term>([this]);
        while (pending.TryPop(out var term))
        {
            yield return term;
            foreach (var child in term.Children.Reverse()) pending.Push(child);
        }
    }
}

internal sealed record Literal(Datum Value) : Term
{
    public override Datum Known => Value;
}

/// <summary>π or e, which stay symbols among the numbers.</summary>
internal sealed record NamedConstant(string Name, double Value) : Term;

/// <summary>A variable, or a path such as layers[1].Thickness. <paramref name="Origin"/> is the step that gave its value, or 0.</summary>
internal sealed record Variable(string Name, Datum? Value, int Origin) : Term
{
    public override Datum? Known => Value;
}

internal sealed record Operation(Op Op, IReadOnlyList<Term> Operands) : Term
{
    public int Depth { get; } = 1 + DeepestOf(Operands);

    public override IEnumerable<Term> Children => Operands;

    private static int DeepestOf(IReadOnlyList<Term> operands)
    {
        var deepest = 0;
        for (var i = 0; i < operands.Count; i++) deepest = Math.Max(deepest, (operands[i] as Operation)?.Depth ?? 0);
        return deepest;
    }
}

internal sealed record Comparison(Op Op, Term Left, Term Right, Datum? LeftValue, Datum? RightValue, Datum? Value) : Term
{
    public override IEnumerable<Term> Children => [Left, Right];

    public override Datum? Known => Value;
}

/// <summary>A call of a sheet's function, a library method or a constructor.</summary>
internal sealed record Call(string Name, IReadOnlyList<Argument> Arguments, Datum? Value, int Origin, bool IsLibrary) : Term
{
    /// <summary>The name of the call that stands for C#'s "value is pattern". No function can have it.</summary>
    public const string Matches = "is";

    /// <summary>
    /// The parameter of a first argument that is the call before this one in a chain, or the call whose member this
    /// is.
    /// </summary>
    public const string Chained = "after a call", MemberOf = "of a call";

    /// <summary>What stands before the dot, if that is a call itself.</summary>
    public Term? Receiver => Arguments is [{ Parameter: Chained or MemberOf } first, ..] ? first.Value : null;

    public bool IsMember => Arguments is [{ Parameter: MemberOf }];

    /// <summary>The arguments between its brackets.</summary>
    public IEnumerable<Argument> OwnArguments => Arguments.Skip(Receiver is null ? 0 : 1);

    /// <summary>
    /// The name of the call that stands for an element of a matrix. Its arguments are the matrix and the indices.
    /// </summary>
    public const string Element = "[]";

    public override IEnumerable<Term> Children => Arguments.Select(argument => argument.Value);

    public override Datum? Known => Value;
}

/// <summary><paramref name="Parameter"/> is always the parameter's name; it is printed only if the author wrote it.</summary>
internal sealed record Argument(string Parameter, bool IsNamed, Term Value);

internal sealed record Sequence(IReadOnlyList<Term> Items) : Term
{
    public override IEnumerable<Term> Children => Items;
}

/// <summary>All branches of a choice. A step that ran holds only the branch taken, so this appears in definitions.</summary>
internal sealed record Choice(Term Condition, Term WhenTrue, Term WhenFalse) : Term
{
    public override IEnumerable<Term> Children => [Condition, WhenTrue, WhenFalse];
}

/// <summary>
/// A formula over a bound variable: a root, a minimum or an integral between two <paramref name="Bounds"/>, or a sum,
/// extreme or map over one list, or, with And and Or, what holds for every or for some item of it.
/// <paramref name="Items"/> are the values that the body gave for that list.
/// </summary>
internal sealed record Binder(Op Op, string Variable, Term Body, IReadOnlyList<Term> Bounds, ListDatum? Items, Datum? Value) : Term
{
    public override IEnumerable<Term> Children => [Body, .. Bounds];

    public override Datum? Known => Value;
}

/// <summary>C# that has no mathematical form, shown as it was written.</summary>
internal sealed record Code(string Text, Datum? Value) : Term
{
    /// <summary>What a page says in its place, if it can be said. It has no values, and is never worked out.</summary>
    public Term? Meaning { get; init; }

    public override Datum? Known => Value;
}
