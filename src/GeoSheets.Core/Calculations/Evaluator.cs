namespace GeoSheets.Calculations;

/// <summary>A value in SI, with a bound on the error that binary arithmetic may have put into it.</summary>
internal readonly record struct Estimate(double Value, double Error);

/// <summary>
/// Works a printed formula out again from the numbers at its leaves, as a checker would. The result decides how many
/// digits a line needs, and proves that the formula is the one that ran. It is NaN where a leaf has no number.
/// </summary>
internal static class Evaluator
{
    /// <summary>A leaf is itself the result of earlier steps, so it is allowed some tens of roundings.</summary>
    private const double LeafError = 4e-15;

    public static Estimate Evaluate(Term term)
    {
        if (term is not Operation operation)
        {
            var value = term is NamedConstant constant ? constant.Value : (term.Known as NumberDatum)?.Si ?? double.NaN;
            return new Estimate(value, term.Known is NumberDatum { Typed: not null } ? Math.Abs(value) * 1.2e-16 : Math.Abs(value) * LeafError);
        }

        var parts = operation.Operands;
        if (operation.Op == Op.Determinant) return MatrixEvaluator.Determinant(parts[0]);
        if (parts.Count == 1 && !IsList(parts[0])) return Combine(operation.Op, [Evaluate(parts[0])]);
        if (parts.Count == 2 && !IsList(parts[0]) && !IsList(parts[1])) return Combine(operation.Op, [Evaluate(parts[0]), Evaluate(parts[1])]);
        var operands = new List<Estimate>();
        foreach (var part in parts) Collect(part, operands);
        return operands.Count == 0 ? new Estimate(double.NaN, 0) : Combine(operation.Op, operands.ToArray());
    }

    public static bool Compare(Op op, double left, double right) => op switch
    {
        Op.Less => left < right,
        Op.LessOrEqual => left <= right,
        Op.Greater => left > right,
        Op.GreaterOrEqual => left >= right,
        Op.Equal => left == right,
        _ => left != right,
    };

    /// <summary>Rounds to a multiple of a step. 0.3 / 0.1 falls just short of 3 in binary, and must still count as 3.</summary>
    public static double ToStep(Op op, double value, double step)
    {
        var steps = value / step;
        var halves = Math.Round(2 * steps) / 2;
        if (Math.Abs(steps - halves) <= 1e-14 * Math.Abs(steps)) steps = halves;
        var whole = op switch { Op.Floor => Math.Floor(steps), Op.Ceiling => Math.Ceiling(steps), _ => Math.Round(steps, MidpointRounding.AwayFromZero) };
        var perUnit = Math.Round(1 / step);
        return perUnit >= 1 && Math.Abs(perUnit * step - 1) < 1e-15 ? whole / perUnit : whole * step;
    }

    private static bool IsList(Term operand) => operand is Sequence || operand.Known is ListDatum;

    private static Estimate Combine(Op op, ReadOnlySpan<Estimate> operands)
    {
        var values = operands.Length <= 2 ? stackalloc double[operands.Length] : new double[operands.Length];
        for (var i = 0; i < values.Length; i++) values[i] = operands[i].Value;
        var result = Apply(op, values);
        return new Estimate(result, Math.Abs(result) * 2.3e-16 + Propagated(op, operands, values, result));
    }

    private static void Collect(Term operand, List<Estimate> operands)
    {
        if (operand is Sequence sequence) operands.AddRange(sequence.Items.Select(Evaluate));
        else if (operand.Known is ListDatum { IsWhole: true } list) operands.AddRange(list.Items.Select(item => Evaluate(new Literal(item))));
        else operands.Add(Evaluate(operand));
    }

    private static double Propagated(Op op, ReadOnlySpan<Estimate> operands, Span<double> values, double result)
    {
        if (op is Op.Round or Op.RoundEven or Op.Floor or Op.Ceiling or Op.Truncate or Op.Sign or Op.Remainder) return 0;
        var error = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            if (op is Op.Add or Op.Subtract or Op.Sum or Op.Average)
            {
                error += operands[i].Error;
                continue;
            }

            // Twice the error, because once can vanish in the rounding of the sum.
            values[i] += 2 * operands[i].Error;
            var change = Math.Abs(Apply(op, values) - result);
            values[i] = operands[i].Value;
            if (double.IsFinite(change)) error += change;
        }

        return error;
    }

    private static double Apply(Op op, ReadOnlySpan<double> x) => op switch
    {
        Op.Add => x[0] + x[1],
        Op.Subtract => x[0] - x[1],
        Op.Multiply => x[0] * x[1],
        Op.Divide => x[0] / x[1],
        Op.Remainder => x[0] % x[1],
        Op.Negate => -x[0],
        Op.Power => Math.Pow(x[0], x[1]),
        Op.Sqrt => Math.Sqrt(x[0]),
        Op.Cbrt => Math.Cbrt(x[0]),
        Op.Abs => Math.Abs(x[0]),
        Op.Sign => double.IsNaN(x[0]) ? x[0] : Math.Sign(x[0]),
        Op.Min => x.ToArray().Aggregate(Math.Min),
        Op.Max => x.ToArray().Aggregate(Math.Max),
        Op.Sum => x.ToArray().Sum(),
        Op.Average => x.ToArray().Average(),
        Op.Exp => Math.Exp(x[0]),
        Op.Ln => Math.Log(x[0]),
        Op.Log10 => Math.Log10(x[0]),
        Op.Log2 => Math.Log2(x[0]),
        Op.Sin => Math.Sin(x[0]),
        Op.Cos => Math.Cos(x[0]),
        Op.Tan => Math.Tan(x[0]),
        Op.Cot => 1 / Math.Tan(x[0]),
        Op.Asin => Math.Asin(x[0]),
        Op.Acos => Math.Acos(x[0]),
        Op.Atan => Math.Atan(x[0]),
        Op.Atan2 => Math.Atan2(x[0], x[1]),
        Op.Sinh => Math.Sinh(x[0]),
        Op.Cosh => Math.Cosh(x[0]),
        Op.Tanh => Math.Tanh(x[0]),
        Op.Round or Op.Floor or Op.Ceiling => ToStep(op, x[0], x.Length > 1 ? x[1] : 1),
        Op.RoundEven => Math.Round(x[0]),
        Op.Truncate => Math.Truncate(x[0]),
        _ => double.NaN,
    };
}
