using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Html;

/// <summary>A piece of MathML, and a generous guess at its width in ems, from which line breaks are decided.</summary>
internal readonly record struct Box(Markup Markup, double Width, bool IsTall = false)
{
    public static Box operator +(Box a, Box b) => new($"{a.Markup}{b.Markup}", a.Width + b.Width, a.IsTall || b.IsTall);

    public Box Compact() => this with { Markup = Markup.Compact() };

    public static Box Row(IEnumerable<Box> boxes) => Row(boxes.ToArray());

    public static Box Row(params Box[] boxes)
    {
        var (markup, width, isTall) = (new Markup(0, boxes.Length), 0.0, false);
        foreach (var box in boxes)
        {
            markup.AppendFormatted(box.Markup);
            (width, isTall) = (width + box.Width, isTall || box.IsTall);
        }

        return new Box(markup, width, isTall);
    }
}

/// <summary>Typesets a formula as MathML. Each symbol links to the step that gave it.</summary>
internal sealed class MathMl(Page page)
{
    public const double Letter = 0.56, Script = 0.72;

    private static readonly Box Plus = Sign("+").Compact(), Minus = Sign("−").Compact(), Times = Sign("·", 0.8).Compact(),
        Opening = Bracket("(").Compact(), Closing = Bracket(")").Compact();

    // A sheet names the same few symbols and numbers over and over, and a long formula is measured at each level at which it might break.
    private readonly Dictionary<string, Typeset> symbols = [], numbers = [];
    private readonly Dictionary<Term, Typeset> operations = new(ReferenceEqualityComparer.Instance);

    public Box Comma => new($"<mo>{page.Language.ListSeparator}</mo>", 0.5);

    public static Box Sign(string sign, double width = 1.3) => new($"<mo form=\"infix\">{sign}</mo>", width);

    public static Box Bracket(string bracket) => new($"<mo stretchy=\"false\">{bracket}</mo>", 0.4);

    public static Box Name(string name) => new($"<mi mathvariant=\"normal\">{name}</mi>", Letter * name.Length);

    public static Box Fenced(Box inner, string open = "(", string close = ")") => inner.IsTall
        ? new($"<mrow><mo>{open}</mo>{inner.Markup}<mo>{close}</mo></mrow>", inner.Width + 1.3, true)
        : new($"<mrow>{(open == "(" ? Opening : Bracket(open)).Markup}{inner.Markup}{(close == ")" ? Closing : Bracket(close)).Markup}</mrow>",
            inner.Width + 0.8);

    public Box Word(Phrase words) => new($"<mtext>&nbsp;{page.Say(words)}&nbsp;</mtext>", Letter * page.Say(words).Length + 0.6);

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
        Operation operation => (operations.TryGetValue(operation, out var known) ? known : operations[operation] = new Typeset(Of(operation))).Box,
        Comparison comparison => Box.Row(Of(comparison.Left), SignOf(comparison.Op), Of(comparison.Right)),
        Call { Name: Call.Matches } match => Box.Row(Of(match.Arguments[0].Value), Word("is"), Of(match.Arguments[1].Value)),
        Call { Name: Call.Element } element => MatrixMl.Element(this, element),
        Call call => NameOf(call) + Fenced(List(call.Arguments.Select(argument => LabelOf(argument) + Of(ValueOf(call, argument))))),
        Sequence sequence => Fenced(List(sequence.Items.Select(Of)), "[", "]"),
        Choice choice => Cases(choice),
        Binder binder => Box.Row(PartsOf(binder).Select(part => part.Term is null ? part.Box : Of(part.Term))),
        _ => new Box($"<mtext class=\"code\">{((Code)term).Text}</mtext>", Letter * ((Code)term).Text.Length),
    };

    /// <summary>For a leaf too long for one line, which is set as text that can wrap.</summary>
    public string TextOf(Term leaf) =>
        leaf is Literal literal ? page.Text(literal.Value).Replace("\n", " ↵ ", StringComparison.Ordinal) : new CalculatorNotation(page.Language).Of(leaf);

    public Box NameOf(Call call) =>
        call.IsLibrary || call.Value is RecordDatum || call.Name.Length == 0 ? Name(call.Name) : Symbol(call.Name, call.Origin, null);

    /// <summary>The members of the library's enumerations are translated as its fields are. A name is the author's own text.</summary>
    public Term ValueOf(Call call, Argument argument) => call.IsLibrary && argument is { Parameter: not "name", Value: Literal { Value: TextDatum member } }
        ? new Literal(new TextDatum(page.Language.Translate("." + member.Text)[1..]))
        : argument.Value;

    public static Box LabelOf(Argument argument) =>
        argument.IsNamed ? new Box($"<mtext class=\"label\">{argument.Parameter}:&nbsp;</mtext>", Letter * (argument.Parameter.Length + 1)) : default;

    /// <summary>In a fraction the bar does the work of brackets, and beside one none are needed.</summary>
    public static bool NeedsBrackets(Operation parent, int index) =>
        Brackets.Around(parent, index) && !(parent.Op == Op.Multiply && parent.Operands[index] is Operation { Op: Op.Divide });

    public Box Symbol(string name, int origin = 0, Datum? value = null) =>
        (symbols.TryGetValue(name, out var known) && known.Origin == origin && known.Value == value
            ? known
            : symbols[name] = new Typeset(NewSymbol(name, origin, value).Compact(), value, origin)).Box;

    /// <summary>Lets go of the formulas of the last step.</summary>
    public void Forget() => operations.Clear();

    private Box NewSymbol(string name, int origin, Datum? value)
    {
        var (stem, subscript, primes) = Calculations.Symbol.Of(name);
        var shown = page.Index.Find(origin) is { } entry
            ? Markup.Of($"<a href=\"#s{origin}\"{Markup.If(Substitution.IsScalar(value ?? entry.Step.Result), $" title=\"{Spelling.Shorten(page.Text(value ?? entry.Step.Result ?? NoDatum.Instance))}\"")}>{stem}</a>")
            : Markup.Of($"{stem}");
        Markup symbol = $"<mi>{shown}</mi>";
        if (primes > 0) symbol = $"<mrow>{symbol}<mo class=\"prime\" lspace=\"0\" rspace=\"0\">{new string('′', primes)}</mo></mrow>";
        var width = (stem.Length == 1 ? 0.8 : Letter * stem.Length) + 0.3 * primes;
        return subscript.Length == 0
            ? new Box(symbol, width)
            : new Box($"<msub>{symbol}<mtext>{subscript}</mtext></msub>", width + Script * Letter * subscript.Length);
    }

    /// <summary>The fixed words and the formulas of a solver or a sum, in order.</summary>
    public IEnumerable<(Box Box, Term? Term)> PartsOf(Binder binder)
    {
        var variable = Symbol(binder.Variable.Length > 0 ? binder.Variable : "x");
        var (open, close) = Brackets.Of(binder.Body) <= Binding.Sign ? (Bracket("("), Bracket(")")) : default;
        var name = binder.Op == Op.Sum ? "∑" : Brackets.NameOf(binder.Op);
        var range = binder.Bounds is [var low, var high]
            ? Box.Row(new Box($"<mspace width=\"1em\"/>", 1), Of(low), Sign("≤"), variable, Sign("≤"), Of(high))
            : default;
        return binder switch
        {
            { Op: Op.Solve } => [(Word("root of"), null), (default, binder.Body), (Sign("=") + new Box($"<mn>0</mn>", Letter), null), (range, null)],
            { Op: Op.Minimize } => [(variable + Word("that minimises"), null), (default, binder.Body), (range, null)],
            { Op: Op.Integrate, Bounds: [var from, var to] } =>
                [(Integral(Of(from), Of(to)) + open, null), (default, binder.Body),
                    (Box.Row(close, new Box($"<mspace width=\"0.2em\"/>", 0.2), Name("d"), variable), null)],
            { Op: Op.Map } => [(default, binder.Body), (Box.Row(Word("for each"), variable, Word("in")), null), (default, binder.Bounds[0])],
            { Bounds: [Variable list] } => [(Under(name, Box.Row(variable, Sign("∈"), Of(list))) + open, null), (default, binder.Body), (close, null)],
            { Bounds: [var list] } =>
                [(Name(name) + Bracket("("), null), (default, binder.Body), (Box.Row(Word("for each"), variable, Word("in")), null),
                    (default, list), (Bracket(")"), null)],
            _ => [(Name(name) + Bracket("("), null), (default, binder.Body), (Bracket(")"), null)],
        };
    }

    public static IEnumerable<(Term Value, Term? Condition)> Branches(Choice choice) =>
        [(choice.WhenTrue, choice.Condition),
            .. choice.WhenFalse switch { Choice next => Branches(next), Code { Text: "" } => [], var last => [(last, null)] }];

    private static Box Integral(Box from, Box to) =>
        new($"<msubsup><mo>∫</mo><mrow>{from.Markup}</mrow><mrow>{to.Markup}</mrow></msubsup>", 1.2 + Script * Math.Max(from.Width, to.Width), true);

    private static Box Under(string name, Box below) =>
        new($"<munder><mo movablelimits=\"false\">{name}</mo><mrow>{below.Markup}</mrow></munder>", Math.Max(2, Script * below.Width), true);

    private static Box Raised(Box lower, Box exponent) =>
        new($"<msup><mrow>{lower.Markup}</mrow><mrow>{exponent.Markup}</mrow></msup>", lower.Width + Script * exponent.Width, lower.IsTall);

    public Box List(IEnumerable<Box> items) => Box.Row(items.SelectMany(item => new[] { Comma, item }).Skip(1));

    private Box Of(Datum datum)
    {
        if (datum is ListDatum list) return Fenced(List(list.Items.Select(Of)), "[", "]");
        if (datum is MatrixDatum matrix) return MatrixMl.Grid(this, PrintedMatrix.AsFormula(matrix));
        if (datum is not NumberDatum number)
        {
            return new Box($"<mtext{Markup.If(datum is TextDatum, $" class=\"string\"")}>{page.Text(datum)}</mtext>", Letter * page.Text(datum).Length);
        }

        number = number.Rounded(page.Digits);
        return (numbers.TryGetValue(number.Typed!, out var known) && known.Value == number
            ? known
            : numbers[number.Typed!] = new Typeset(Number(number).Compact(), number)).Box;
    }

    private Box Number(NumberDatum number)
    {
        var parts = number.Typed!.Split('e');
        var (figures, unit) = (page.Figures(parts[0]), page.SpacedUnit(number));
        var box = new Box($"<mn>{figures}</mn>", 0.5 * figures.Length + 0.1);
        if (parts is [_, var power])
        {
            box += new Box($"<mo lspace=\"0.1em\" rspace=\"0.1em\">×</mo><msup><mn>10</mn><mn>{power.Replace('-', '−')}</mn></msup>", 2 + 0.45 * power.Length);
        }

        return unit.Length == 0 ? box : box + new Box($"<mtext class=\"u\">{unit}</mtext>", Letter * unit.Length);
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
                return new Box($"<mfrac><mrow>{above.Markup}</mrow><mrow>{below.Markup}</mrow></mfrac>", Math.Max(above.Width, below.Width) + 0.4, true);
            case Op.Power when x is [Operation { Op: Op.Sin or Op.Cos or Op.Tan or Op.Cot } trig, Literal { Value: NumberDatum { Value: 2 or 3 or 4 } }]:
                return Raised(Name(Brackets.NameOf(trig.Op)), Of(x[1])) + Fenced(Of(trig.Operands[0]));
            case Op.Power:
                return Raised(x[0] is Operation { Op: Op.Exp or Op.Sqrt or Op.Cbrt } ? Fenced(Of(x[0])) : Operand(operation, 0), Of(x[1]));
            case Op.Matrix:
                return MatrixMl.Grid(this, operation);
            case Op.Transpose or Op.Inverse:
                return Raised(Operand(operation, 0), MatrixMl.Mark(operation.Op));
            case Op.Negate:
                return new Box($"<mo form=\"prefix\">−</mo>", 0.8) + Operand(operation, 0);
            case Op.Not:
                return Word("not") + Operand(operation, 0);
            case Op.Sqrt or Op.Cbrt:
                var under = Of(x[0]);
                return new Box(operation.Op == Op.Sqrt
                    ? Markup.Of($"<msqrt>{under.Markup}</msqrt>")
                    : Markup.Of($"<mroot><mrow>{under.Markup}</mrow><mn>3</mn></mroot>"), under.Width + 1.4, under.IsTall);
            case Op.Abs:
                return Of(x[0]) is var inner && inner.IsTall
                    ? Fenced(inner, "|", "|")
                    : inner with { Markup = $"<mrow><mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">|</mo>{inner.Markup}<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">|</mo></mrow>", Width = inner.Width + 0.6 };
            default:
                var name = operation.Op == Op.Log10 ? new Box($"<msub><mi>log</mi><mn>10</mn></msub>", 2.2) : Name(Brackets.NameOf(operation.Op));
                return name + Fenced(List(x.Select(Of)));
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

        return Box.Row(boxes);
    }

    private Box Operand(Operation parent, int index) => NeedsBrackets(parent, index) ? Fenced(Of(parent.Operands[index])) : Of(parent.Operands[index]);

    private Box Cases(Choice choice)
    {
        var rows = Branches(choice)
            .Select(branch => (Value: Of(branch.Value), When: branch.Condition is null ? Word("otherwise") : Word("if") + Of(branch.Condition))).ToList();
        return new Box(
            $"<mrow><mo>{{</mo><mtable class=\"cases\" displaystyle=\"true\">{rows.Select(row => Markup.Of($"<mtr><mtd>{row.Value.Markup}</mtd><mtd>{row.When.Markup}</mtd></mtr>"))}</mtable></mrow>",
            rows.Max(row => row.Value.Width) + rows.Max(row => row.When.Width) + 2.5, true);
    }

    private sealed record Typeset(Box Box, Datum? Value = null, int Origin = 0);
}
