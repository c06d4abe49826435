using GeoSheets.Reports.Formulas;
using static GeoSheets.Reports.Maths.Box;

namespace GeoSheets.Reports.Maths;

/// <summary>Sets a term as a formula. Each symbol links to the step that gave it.</summary>
internal sealed class MathLayout(Typography page, StepIndex index)
{
    private static readonly Box Plus = Sign("+"), Minus = Sign("−"), Times = Sign("·", 0.8);

    // A sheet names the same few symbols and numbers over and over, and a long formula is measured at each level at
    // which it might break.
    private readonly Dictionary<string, Typeset> symbols = [], numbers = [];
    private readonly Dictionary<Term, Typeset> operations = new(ReferenceEqualityComparer.Instance);

    /// <summary>Null where there is no appendix, and code is shown in its place.</summary>
    public CodeNotes? Notes { get; init; }

    public Box Comma => new(Role.Operator.Of(page.Language.ListSeparator), 0.5);

    public Box Word(Phrase words) => Text($"\u00A0{page.Say(words)}\u00A0") with { Width = Letter * page.Say(words).Length + 0.6 };

    public Box SignOf(Op op) => op switch
    {
        Op.Add => Plus,
        Op.Subtract => Minus,
        Op.Multiply => Times,
        Op.And => Word("and"),
        Op.Or => Word("or"),
        _ => Sign(op switch { Op.Less => "<", Op.LessOrEqual => "≤", Op.Greater => ">", Op.GreaterOrEqual => "≥", Op.Equal => "=", _ => "≠" }),
    };

    public Box Of(Term term) => term switch
    {
        Literal literal => Of(literal.Value),
        NamedConstant constant => Name(constant.Name == "pi" ? "π" : constant.Name),
        Variable variable => Symbol(variable.Name, variable.Origin, variable.Value),
        Operation operation =>
            (operations.TryGetValue(operation, out var known) ? known : operations[operation] = new Typeset(Of(operation))).Box,
        Comparison comparison => Row(Of(comparison.Left), SignOf(comparison.Op), Of(comparison.Right)),
        Call { Name: Call.Matches } match => Row(Of(match.Arguments[0].Value), Word("is"), Pattern(match.Arguments[1].Value)),
        Call { Name: Call.Element } element => MatrixLayout.Element(this, element),
        Call call when !Names.IsPath(call.Name) => Of(new Code(CalculatorNotation.Invariant.Of(call), call.Value)),
        Call call => NameOf(call) + List(
            call.Arguments.Select(argument => LabelOf(argument) + Of(ValueOf(call, argument)))).Fenced(),
        Sequence sequence => List(sequence.Items.Select(Of)).Fenced("[", "]"),
        Choice choice => Cases(choice),
        Binder binder => Row(PartsOf(binder).Select(part => part.Term is null ? part.Box : Of(part.Term))),
        Code { Meaning: { } meaning } => Of(meaning),
        _ => Of((Code)term),
    };

    /// <summary>For a leaf too long for one line, which is set as text that can wrap.</summary>
    public string TextOf(Term leaf) =>
        leaf is Literal literal
            ? page.Text(literal.Value).Replace("\n", " ↵ ", StringComparison.Ordinal)
            : new CalculatorNotation(page.Language).Of(leaf);

    public Box NameOf(Call call) => call.Name.Length == 0 ? default
        : call.IsLibrary || call.Value is RecordDatum || Names.IsCompound(call.Name) || call.Name == nameof(Functions.Check)
            ? Compound(Names.Of(call.Name), 0, null)
            : Symbol(call.Name, call.Origin, null);

    /// <summary>
    /// The members of the library's enumerations are translated as its fields are. A name is the author's own text.
    /// </summary>
    public Term ValueOf(Call call, Argument argument) => argument switch
    {
        _ when !call.IsLibrary || argument.Parameter == "name" => argument.Value,
        { Value: Literal { Value: TextDatum member } } => new Literal(new TextDatum(page.Heading(member.Text))),
        { Value: Literal { Value: FlagDatum flag } } => new Literal(new TextDatum(page.ValueOf(new NamedDatum("", flag)))),
        _ => argument.Value,
    };

    public Box LabelOf(Argument argument) =>
        argument.IsNamed ? Named(argument.Parameter, 0, null, isInside: true) + Sign("=") : default;

    /// <summary>C#'s patterns read much as words do, once a member of an enumeration has lost its type.</summary>
    public static Box Pattern(Term pattern) => Text(string.Join(' ', ((Code)pattern).Text.Split(' ')
        .Select(word => word is [>= 'A' and <= 'Z', ..] ? word.Split('.')[^1] : word.Trim('"'))), "string");

    /// <summary>In a fraction the bar does the work of brackets, and beside one none are needed.</summary>
    public static bool NeedsBrackets(Operation parent, int index) =>
        Brackets.Around(parent, index) && !(parent.Op == Op.Multiply && parent.Operands[index] is Operation { Op: Op.Divide });

    public Box Symbol(string name, int origin = 0, Datum? value = null) =>
        (symbols.TryGetValue(name, out var known) && known.Origin == origin && known.Value == value
            ? known
            : symbols[name] = new Typeset(
            Names.IsCompound(name) ? Path(name, origin, value) : NewSymbol(name, origin, value), value, origin)).Box;

    /// <summary>Lets go of the formulas of the last step.</summary>
    public void Forget() => operations.Clear();

    private Box Of(Code code)
    {
        if (Notes is null || code.Text.Length == 0) return Text(code.Text, "code");
        var number = Notes.NumberOf(code.Text);
        var words = $"⟨{page.Say($"code {CodeNotes.LabelOf(number)}")}⟩";
        return new Box(Role.MathText.Of(Role.Link.Of(words).To(CodeNotes.IdOf(number))).As("label"), Letter * words.Length);
    }

    /// <summary>One of the library's own values, such as a design code, goes by the name that it has.</summary>
    private Box Path(string path, int origin, Datum? value)
    {
        if (!Names.IsPath(path)) return Of(new Code(path, value));
        var names = Names.Of(path);
        var own = (value as RecordDatum)?.Fields.FirstOrDefault(field => field.Name == "Name")?.Value;
        return names is { Type.Length: > 0, Owners.Count: 0 } && origin == 0 && own is TextDatum { Text: { Length: > 0 } name }
            ? Text(name, "string")
            : Compound(names, origin, value);
    }

    private Box Compound(Names names, int origin, Datum? value)
    {
        var hasType = names.Type.Length > 0;
        var type = hasType
            ? Text($"{page.Heading(names.Type)}{(Typography.IsWord(names.Member) ? ":" : "")}\u00A0", "string")
            : default;
        var owners = string.Join(", ", names.Owners.Select(owner => owner == "^1" ? page.Say("last") : Owner(owner)));
        var member = Named(names.Member, origin, value, isInside: hasType);
        if (owners.Length == 0) return type + member;
        return type + (member.Node!.Role == Role.Sub ? member.Fenced() : member).Lowered(Text(owners));
    }

    /// <summary>A variable is the author's own name, and is printed as it is where it was defined. A member has words.</summary>
    public string Owner(string name) => name is [>= 'A' and <= 'Z', ..] || !Typography.IsWord(name) ? page.Plain(name) : name;

    /// <summary>A member or a parameter, as its symbol or its words.</summary>
    private Box Named(string name, int origin, Datum? value, bool isInside)
    {
        if (!Typography.IsWord(name)) return NewSymbol(Typography.AsSymbol(name), origin, value);
        var words = isInside ? page.Plain(name) : page.Heading(name);
        return new Box(Role.MathText.Of(Linked(words, origin, value)).As("string"), Letter * words.Length);
    }

    private Box NewSymbol(string name, int origin, Datum? value)
    {
        var (stem, subscript, primes) = Calculations.Symbol.Of(name);
        var symbol = Role.Identifier.Of(Linked(stem, origin, value));
        if (primes > 0) symbol = Role.MathRow.Of(symbol, Role.Prime.Of(new string('′', primes)));
        var width = (stem.Length == 1 ? 0.8 : Letter * stem.Length) + 0.3 * primes;
        return subscript.Length == 0
            ? new Box(symbol, width)
            : new Box(Role.Sub.Of(symbol, Role.MathText.Of(subscript)), width + Script * Letter * subscript.Length);
    }

    private Node Linked(string text, int origin, Datum? value)
    {
        if (index.Find(origin) is not { } entry) return text;
        var link = Role.Link.Of(text).To($"s{origin}");
        value ??= entry.Step.Result;
        return Substitution.IsScalar(value) ? link.Telling(Spelling.Shorten(page.Text(value!))) : link;
    }

    /// <summary>The fixed words and the formulas of a solver or a sum, in order.</summary>
    public IEnumerable<(Box Box, Term? Term)> PartsOf(Binder binder)
    {
        var variable = Symbol(binder.Variable.Length > 0 ? binder.Variable : "x");
        var (open, close) = Brackets.Of(binder.Body) <= Binding.Sign ? (Bracket("("), Bracket(")")) : default;
        var name = binder.Op == Op.Sum ? "∑" : Brackets.NameOf(binder.Op);
        var range = binder.Bounds is [var low, var high]
            ? Row(Space(1), Of(low), Sign("≤"), variable, Sign("≤"), Of(high))
            : default;
        return binder switch
        {
            { Op: Op.Solve } =>
                [(Word("root of"), null), (default, binder.Body),
                    (Sign("=") + new Box(Role.Number.Of("0"), Letter), null), (range, null)],
            { Op: Op.Minimize } => [(variable + Word("that minimises"), null), (default, binder.Body), (range, null)],
            { Op: Op.Integrate, Bounds: [var from, var to] } =>
                [(Integral(Of(from), Of(to)) + open, null), (default, binder.Body),
                    (Row(close, Space(0.2), Name("d"), variable), null)],
            { Op: Op.And or Op.Or, Bounds: [var list] } =>
            [
                (Bracket("("), null),
                (default, binder.Body),
                (Row(binder.Op == Op.And ? Word("for every") : Word("for some"), variable, Word("in")), null),
                (default, list),
                (Bracket(")"), null),
            ],
            { Op: Op.Map } =>
                [(default, binder.Body), (Row(Word("for each"), variable, Word("in")), null),
                    (default, binder.Bounds[0])],
            { Bounds: [Variable list] } =>
                [(Under(name, Row(variable, Sign("∈"), Of(list))) + open, null), (default, binder.Body), (close, null)],
            { Bounds: [var list] } =>
                [(Name(name) + Bracket("("), null), (default, binder.Body), (Row(Word("for each"), variable, Word("in")), null),
                    (default, list), (Bracket(")"), null)],
            _ => [(Name(name) + Bracket("("), null), (default, binder.Body), (Bracket(")"), null)],
        };
    }

    public static IEnumerable<(Term Value, Term? Condition)> Branches(Choice choice) =>
        [(choice.WhenTrue, choice.Condition),
            .. choice.WhenFalse switch { Choice next => Branches(next), Code { Text: "" } => [], var last => [(last, null)] }];

    private static Box Integral(Box from, Box to) =>
        new(Role.SubSup.Of(Role.Operator.Of("∫"), from.Part, to.Part), 1.2 + Script * Math.Max(from.Width, to.Width), true);

    private static Box Under(string name, Box below) =>
        new(Role.Below.Of(Role.BigOperator.Of(name), below.Part), Math.Max(2, Script * below.Width), true);

    public Box List(IEnumerable<Box> items) => Row(items.SelectMany(item => new[] { Comma, item }).Skip(1));

    private Box Of(Datum datum)
    {
        if (datum is ListDatum list) return List(list.Items.Select(Of)).Fenced("[", "]");
        if (datum is MatrixDatum matrix) return MatrixLayout.Grid(this, PrintedMatrix.AsFormula(matrix));
        if (datum is not NumberDatum number) return Text(page.Text(datum), datum is TextDatum ? "string" : "");

        number = number.Rounded(page.Digits);
        return (numbers.TryGetValue(number.Typed!, out var known) && known.Value == number
            ? known
            : numbers[number.Typed!] = new Typeset(Number(number), number)).Box;
    }

    private Box Number(NumberDatum number)
    {
        var parts = number.Typed!.Split('e');
        var (figures, unit) = (page.Figures(parts[0]), page.SpacedUnit(number));
        var box = new Box(Role.Number.Of(figures), 0.5 * figures.Length + 0.1);
        if (parts is [_, var power])
        {
            var scale = Role.Sup.Of(Role.Number.Of("10"), Role.Number.Of(power.Replace('-', '−')));
            box += new Box(Node.All(Role.Times.Of("×"), scale), 2 + 0.45 * power.Length);
        }

        return unit.Length == 0 ? box : box + Text(unit, "u");
    }

    private Box Of(Operation operation)
    {
        var x = operation.Operands;
        switch (operation.Op)
        {
            case Op.Add or Op.Subtract or Op.Multiply or Op.And or Op.Or:
                return Chain(operation);
            case Op.Divide:
                var (above, below) = (Of(x[0]), Of(x[1]));
                return new Box(Role.Fraction.Of(above.Part, below.Part), Math.Max(above.Width, below.Width) + 0.4, true);
            case Op.Power
                when x is [Operation { Op: Op.Sin or Op.Cos or Op.Tan or Op.Cot } trig,
                    Literal { Value: NumberDatum { Value: 2 or 3 or 4 } }]:
                return Name(Brackets.NameOf(trig.Op)).Raised(Of(x[1])) + Of(trig.Operands[0]).Fenced();
            case Op.Power:
                var isFunction = x[0] is Operation { Op: Op.Exp or Op.Sqrt or Op.Cbrt };
                return (isFunction ? Of(x[0]).Fenced() : Operand(operation, 0)).Raised(Of(x[1]));
            case Op.Matrix:
                return MatrixLayout.Grid(this, operation);
            case Op.Transpose or Op.Inverse:
                return Operand(operation, 0).Raised(MatrixLayout.Mark(operation.Op));
            case Op.Negate:
                return new Box(Role.Prefix.Of("−"), 0.8) + Operand(operation, 0);
            case Op.Not:
                return Word("not") + Operand(operation, 0);
            case Op.Sqrt or Op.Cbrt:
                var under = Of(x[0]);
                var root = operation.Op == Op.Sqrt ? Role.Sqrt.Of(under.Node) : Role.Root.Of(under.Part, Role.Number.Of("3"));
                return new Box(root, under.Width + 1.4, under.IsTall);
            case Op.Abs:
                var (inner, bar) = (Of(x[0]), Role.TightBracket.Of("|"));
                return inner.IsTall ? inner.Fenced("|", "|") : new Box(Role.MathRow.Of(bar, inner.Node, bar), inner.Width + 0.6);
            default:
                var name = operation.Op == Op.Log10
                    ? new Box(Role.Sub.Of(Role.Identifier.Of("log"), Role.Number.Of("10")), 2.2)
                    : Name(Brackets.NameOf(operation.Op));
                return name + List(x.Select(Of)).Fenced();
        }
    }

    /// <summary>A long sum is a deep tree, so it is walked in a loop.</summary>
    private Box Chain(Operation last)
    {
        var links = Brackets.Chain(last, op => op == last.Op || (op, last.Op) is (Op.Add, Op.Subtract) or (Op.Subtract, Op.Add));
        var boxes = new Box[2 * links.Count - 1];
        for (var i = 0; i < links.Count; i++)
        {
            if (i > 0) boxes[2 * i - 1] = SignOf(links[i].Parent.Op);
            boxes[2 * i] = Operand(links[i].Parent, links[i].Index);
        }

        return Row(boxes);
    }

    private Box Operand(Operation parent, int index) =>
        NeedsBrackets(parent, index) ? Of(parent.Operands[index]).Fenced() : Of(parent.Operands[index]);

    private Box Cases(Choice choice)
    {
        var rows = Branches(choice)
            .Select(branch =>
                (Value: Of(branch.Value),
                    When: branch.Condition is null ? Word("otherwise") : Word("if") + Of(branch.Condition))).ToList();
        var grid = Role.Grid.Of(
            rows.Select(row => Role.GridRow.Of(Role.GridCell.Of(row.Value.Node), Role.GridCell.Of(row.When.Node))));
        return new Box(Role.MathRow.Of(Role.Operator.Of("{"), grid.As("cases")),
            rows.Max(row => row.Value.Width) + rows.Max(row => row.When.Width) + 2.5, true);
    }

    private sealed record Typeset(Box Box, Datum? Value = null, int Origin = 0);
}
