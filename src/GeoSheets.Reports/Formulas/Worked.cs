namespace GeoSheets.Reports.Formulas;

/// <summary>
/// A formula as every report prints it: symbols, numbers, result. The numbers get as many digits as a pocket calculator
/// needs to arrive at the printed result.
/// </summary>
internal sealed record Worked(Term? Formula, Term? Numbers, Term? Result, bool IsAboutZero = false)
{
    /// <summary>In units of the result's last digit. Rounding the result itself takes up to a half.</summary>
    private const double Slack = 1.4;

    /// <summary>A sum this much smaller than its terms is what binary arithmetic leaves of zero.</summary>
    private const double RoundOff = 1e-14;

    /// <summary>The digits that the numbers needed.</summary>
    public int Digits { get; private init; }

    /// <summary>The formula, the numbers and the result in calculator notation, which both the page and its archive need.</summary>
    public string[] Texts => field ??= Array.ConvertAll([Formula, Numbers, Result], CalculatorNotation.Invariant.Of);

    /// <summary>
    /// <paramref name="zeroBelow"/> is the size, in SI, under which the residual of an equation counts as zero.
    /// <paramref name="digitsInside"/> gives the digits that a value has in the working of this formula's call.
    /// </summary>
    public static Worked Of(Term? formula, Datum? result, int digits, double zeroBelow = 0, Func<double, int>? digitsInside = null)
    {
        if (formula is not null && result is FlagDatum && formula.Holds is not null && formula is not Literal)
        {
            return new Worked(formula, AsWritten(formula, digits), new Literal(result));
        }

        if (result is RecordDatum record && formula is Call { IsLibrary: false } parts && HasWorkedMembers(parts))
        {
            var members = parts with { Arguments = [.. parts.Arguments.Select(part => part with { Value = NumbersOfMember(part.Value, record, digits) })] };
            return new Worked(formula, members, new Literal(Substitution.Rounded(result, digits)));
        }

        if (result is MatrixDatum matrix) return PrintedMatrix.Work(formula, matrix, digits);
        if (result is not NumberDatum number)
        {
            return new Worked(formula, formula is null ? null : Substitution.Of(formula, digits),
                result is null or NoDatum ? null : new Literal(Substitution.Rounded(result, digits)));
        }

        var isZero = number.Si == 0 || Math.Abs(number.Si) < zeroBelow || (formula is not null && IsRoundOff(Substitution.Of(formula, Substitution.Unrounded)));
        var printed = isZero && number.Unit.Offset == 0 ? number.Written("0") : number.Rounded(digits);
        var (numbers, needed) = formula switch
        {
            null => default,
            Call { Name: Call.Element } element when PrintedMatrix.DigitsOfElement(element, printed, digits) is var enough =>
                (Substitution.Of(element, enough), enough),
            Call or Binder { Op: Op.Integrate } => ArgumentsFor(formula, digits, digitsInside),
            _ => NumbersFor(formula, printed, digits),
        };
        return new Worked(formula, numbers, new Literal(printed), isZero && number.Si != 0) { Digits = needed };
    }

    /// <summary>Whether this is a tuple or a record with arithmetic in it, which then has a numbers part.</summary>
    public static bool HasWorkedMembers(Term formula) => formula is Call { Value: RecordDatum } && formula.Children.Any(part => part is Operation);

    /// <summary>The two sides of a comparison in one unit, with enough digits to show which way it went.</summary>
    public static (NumberDatum Left, NumberDatum Right, int Digits) Sides(Op op, NumberDatum left, NumberDatum right, bool holds, int digits)
    {
        if (left.Unit.Dimension == right.Unit.Dimension
            && (left.Unit.Factor, left.Unit.Offset) != (right.Unit.Factor, right.Unit.Offset))
        {
            var unit = op is Op.Greater or Op.GreaterOrEqual ? UnitOfSides(limit: left, right) : UnitOfSides(limit: right, left);
            (left, right) = (left.In(unit), right.In(unit));
        }

        while (digits < NumberText.AllDigits && Evaluator.Compare(op, left.Rounded(digits).Value, right.Rounded(digits).Value) != holds) digits++;
        return (left.Rounded(digits), right.Rounded(digits), digits);
    }

    /// <summary>The numbers of a condition are stated as they are: a failed a ≤ b reads 5 &gt; 3.</summary>
    public static Worked Condition(Term condition, int digits)
    {
        var facts = Atoms(condition).Where(atom => atom.Holds is not null).Select(atom => Fact(atom, digits)).ToList();
        if (facts.Count == 0) return new Worked(condition, null, null);
        static Term And(Term a, Term b) => new Operation(Op.And, [a, b]);
        return new Worked(condition, facts.Select(fact => fact.Numbers).Aggregate(And), facts.Select(fact => fact.Values).Aggregate(And));
    }

    /// <summary>
    /// How far, in SI, a calculator may be from a printed result. A zero is judged beside a size, if there is one.
    /// </summary>
    public static double Tolerance(NumberDatum printed, int digits, double size) => printed.Value != 0
        ? Slack * NumberText.LastPlace(printed.Value, digits) * printed.Unit.Factor
        : Math.Min(printed.Unit.Factor / 2, Math.Pow(10, 1 - digits) * (size > 0 ? size : printed.Unit.Factor));

    /// <summary>A unit that the author typed or chose, the limit's first.</summary>
    private static UnitLabel UnitOfSides(NumberDatum limit, NumberDatum other)
    {
        static bool IsUsual(UnitLabel unit) => Array.Exists([UnitSystem.Si, UnitSystem.Us],
            system => Units.UsualUnits.For(unit.Dimension, hint: null, system).Text == unit.Text);

        if (limit.Typed is not null) return limit.Unit;
        return other.Typed is not null || (IsUsual(limit.Unit) && !IsUsual(other.Unit)) ? other.Unit : limit.Unit;
    }

    /// <summary>A truth value stands between equals signs, so its comparisons keep their own signs: wet = 10 m &gt; 20 m = false.</summary>
    private static Term AsWritten(Term condition, int digits) => condition switch
    {
        Operation { Op: Op.And or Op.Or or Op.Not } logic =>
            new Operation(logic.Op, [.. logic.Operands.Select(operand => operand.Holds is null ? operand : AsWritten(operand, digits))]),
        Comparison comparison => (Comparison)Fact(comparison, digits).Numbers with { Op = comparison.Op },
        _ => Substitution.Of(condition, digits),
    };

    private static IEnumerable<Term> Atoms(Term condition) =>
        condition is Operation { Op: Op.And or Op.Or or Op.Not } logic ? logic.Operands.SelectMany(Atoms) : [condition];

    private static (Term Numbers, Term Values) Fact(Term atom, int digits)
    {
        var holds = atom.Holds == true;
        if (atom is not Comparison comparison)
        {
            var stated = atom is Call ? Substitution.Of(atom, digits) : atom;
            stated = holds ? stated : new Operation(Op.Not, [stated]);
            return (stated, stated);
        }

        var op = holds ? comparison.Op : Opposite(comparison.Op);
        if (comparison is not { LeftValue: NumberDatum a, RightValue: NumberDatum b })
        {
            var texts = (Comparison)Substitution.Of(comparison, digits) with { Op = op };
            return (texts, texts);
        }

        var (left, right, needed) = Sides(comparison.Op, a, b, holds, digits);
        return (
            comparison with
            {
                Op = op,
                Left = NumbersFor(comparison.Left, a.Rounded(needed), needed, isRoot: false).Numbers,
                Right = NumbersFor(comparison.Right, right, needed, isRoot: false).Numbers
            },
            comparison with { Op = op, Left = new Literal(left), Right = new Literal(right) });
    }

    private static Op Opposite(Op op) => op switch
    {
        Op.Less => Op.GreaterOrEqual,
        Op.LessOrEqual => Op.Greater,
        Op.Greater => Op.LessOrEqual,
        Op.GreaterOrEqual => Op.Less,
        Op.Equal => Op.NotEqual,
        _ => Op.Equal,
    };

    private static Term NumbersOfMember(Term formula, RecordDatum record, int digits)
    {
        var (value, error) = Evaluator.Evaluate(formula);
        var result = record.Fields.Select(field => field.Value).OfType<NumberDatum>().FirstOrDefault(field => Math.Abs(field.Si - value) <= 100 * error);
        return result is null ? Substitution.Of(formula, digits, isRoot: false) : NumbersFor(formula, result.Rounded(digits), digits, isRoot: false).Numbers;
    }

    private static (Term Numbers, int Digits) NumbersFor(Term formula, NumberDatum printed, int digits, bool isRoot = true)
    {
        var numbers = Substitution.Of(formula, digits, isRoot);
        if (numbers is not Operation) return (numbers, digits);

        var tolerance = Tolerance(printed, digits, printed.Value == 0 ? SizeOfTerms(numbers) : 0);
        var needed = digits;
        while (needed < NumberText.AllDigits && !(Math.Abs(Evaluator.Evaluate(numbers).Value - printed.Si) <= tolerance))
        {
            if (needed == digits && double.IsNaN(Evaluator.Evaluate(Substitution.Of(formula, Substitution.Unrounded, isRoot)).Value)) break;
            numbers = Substitution.Of(formula, ++needed, isRoot);
        }

        return (numbers, needed);
    }

    /// <summary>
    /// A call cannot be worked out here. So its arguments get the digits that its own working needs of them, and an integral's
    /// limits those that keep the distance between them.
    /// </summary>
    private static (Term Numbers, int Digits) ArgumentsFor(Term call, int digits, Func<double, int>? digitsInside)
    {
        var needed = digits;
        foreach (var part in call is Binder { Bounds: [var from, var to] } ? [new Operation(Op.Subtract, [to, from])] : call.Children)
        {
            var exact = Evaluator.Evaluate(Substitution.Of(part, Substitution.Unrounded, isRoot: false)).Value;
            if (!double.IsFinite(exact) || exact == 0 || IsRoundOff(part)) continue;
            var wanted = Math.Max(digits, digitsInside?.Invoke(exact) ?? 0);
            needed = Math.Max(needed, Math.Max(wanted, part is Operation ? NumbersFor(part, NumberDatum.Plain(exact), wanted, isRoot: false).Digits : 0));
        }

        return (Substitution.Of(call, needed), needed);
    }

    public static bool IsRoundOff(Term numbers) => numbers is Operation operation && operation.Op switch
    {
        Op.Add or Op.Subtract or Op.Sum => Math.Abs(Evaluator.Evaluate(operation).Value) <= RoundOff * SizeOfTerms(operation),
        Op.Multiply => operation.Operands.Any(IsRoundOff),
        Op.Divide or Op.Negate or Op.Abs => IsRoundOff(operation.Operands[0]),
        Op.Sin or Op.Cos or Op.Tan or Op.Cot =>
            Math.Abs(Evaluator.Evaluate(operation).Value) <= 1e-15 * Math.Min(100, Math.Abs(Evaluator.Evaluate(operation.Operands[0]).Value)),
        _ => false,
    };

    /// <summary>The sum of the sizes of a sum's terms; 0 for anything but a sum.</summary>
    private static double SizeOfTerms(Term term)
    {
        if (term is not Operation { Op: Op.Add or Op.Subtract or Op.Sum } sum) return 0;
        var total = 0.0;
        foreach (var operand in sum.Operands) total += SizeOfTerms(operand) is > 0 and var size ? size : Math.Abs(Evaluator.Evaluate(operand).Value);
        return total;
    }
}
