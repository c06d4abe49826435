using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets;

public static partial class Functions
{
    private const int LongestRange = 10_000_000;

    /// <summary>The least of two or more values of one kind.</summary>
    public static Quantity Min(Quantity a, Quantity b, params ReadOnlySpan<Quantity> others) => Extreme(Op.Min, a, b, others);

    /// <summary>The least of two or more numbers.</summary>
    public static double Min(double a, double b, params ReadOnlySpan<double> others)
    {
        foreach (var other in others) b = Math.Min(b, other);
        return Math.Min(a, b);
    }

    /// <summary>The lesser of two whole numbers.</summary>
    public static int Min(int a, int b) => Math.Min(a, b);

    /// <summary>The least value of a list.</summary>
    public static Quantity Min(IEnumerable<Quantity> values) => Extreme(Op.Min, values);

    /// <summary>The least number of a list.</summary>
    public static double Min(IEnumerable<double> values) => Min(values.Select(value => (Quantity)value)).Si;

    /// <summary>The least number of a list.</summary>
    public static int Min(IEnumerable<int> values) => values.Min();

    /// <summary>The greatest of two or more values of one kind.</summary>
    public static Quantity Max(Quantity a, Quantity b, params ReadOnlySpan<Quantity> others) => Extreme(Op.Max, a, b, others);

    /// <summary>The greatest of two or more numbers.</summary>
    public static double Max(double a, double b, params ReadOnlySpan<double> others)
    {
        foreach (var other in others) b = Math.Max(b, other);
        return Math.Max(a, b);
    }

    /// <summary>The greater of two whole numbers.</summary>
    public static int Max(int a, int b) => Math.Max(a, b);

    /// <summary>The greatest value of a list.</summary>
    public static Quantity Max(IEnumerable<Quantity> values) => Extreme(Op.Max, values);

    /// <summary>The greatest number of a list.</summary>
    public static double Max(IEnumerable<double> values) => Max(values.Select(value => (Quantity)value)).Si;

    /// <summary>The greatest number of a list.</summary>
    public static int Max(IEnumerable<int> values) => values.Max();

    /// <summary>The sum of values of one kind; when there are none, a 0 that can be added to any kind.</summary>
    public static Quantity Sum(params IEnumerable<Quantity> values)
    {
        if (values is Column column) return column.Sum();
        Quantity? total = null;
        foreach (var value in values) total = total is { } sum ? sum + value : value;
        return total ?? new Quantity(0, Dimension.None, Unit.OfEmptySum);
    }

    /// <summary>The sum of numbers.</summary>
    public static double Sum(params IEnumerable<double> values) => values.Sum();

    /// <summary>The sum of a list of whole numbers.</summary>
    public static int Sum(IEnumerable<int> values) => values.Sum();

    /// <summary>The mean of values of one kind.</summary>
    public static Quantity Average(params IEnumerable<Quantity> values) => values.Average();

    /// <summary>The mean of numbers.</summary>
    public static double Average(params IEnumerable<double> values) => Average(values.Select(value => (Quantity)value)).Si;

    /// <summary>The values from one end to the other in equal steps. The far end is included when a step lands on it.</summary>
    public static IReadOnlyList<Quantity> Range(Quantity from, Quantity to, Quantity step)
    {
        Quantity.RequireComparable(from, to);
        step.RefuseOffset();
        var sample = from.IsPlainZero ? to : from;
        if (sample.Dimension != step.Dimension) throw UnitErrors.Mismatch(Op.Add, sample, step);
        var steps = Evaluator.ToStep(Op.Floor, (to.Si - from.Si) / step.Si * (1 + 1e-12), 1);
        if (!(steps >= 0) || step.Si == 0) throw new CalculationException($"Steps of {step} do not lead from {from} to {to}.", "Check the sign of the step.");
        if (steps >= LongestRange) throw new CalculationException(Codes.Limit, $"A range may hold {LongestRange} values at most.", "Use a larger step.");

        var values = new Quantity[(int)steps + 1];
        for (var i = 0; i < values.Length; i++) values[i] = sample.WithSi(from.Si + i * step.Si);
        if (Math.Abs(values[^1].Si - to.Si) <= 1e-9 * Math.Abs(step.Si)) values[^1] = sample.WithSi(to.Si);
        return values;
    }

    /// <summary>The numbers from one end to the other in equal steps. The far end is included when a step lands on it.</summary>
    public static IReadOnlyList<double> Range(double from, double to, double step = 1) => [.. Range((Quantity)from, to, step).Select(value => value.Si)];

    /// <summary>The whole numbers from one end to the other, both included.</summary>
    public static IReadOnlyList<int> Range(int from, int to, int step = 1) => [.. Range((double)from, to, step).Select(value => (int)value)];

    private static Quantity Extreme(Op op, Quantity a, Quantity b, ReadOnlySpan<Quantity> others)
    {
        var extreme = Pick(op, a, b);
        foreach (var other in others) extreme = Pick(op, extreme, other);
        return others.IsEmpty ? extreme.WithOrigin(Origins.Of(op, a, b)) : extreme.WithOrigin(Origins.OfAll(op, [a, b, .. others]));
    }

    private static Quantity Extreme(Op op, IEnumerable<Quantity> values)
    {
        if (values is Column column) return op == Op.Min ? column.Min() : column.Max();
        Quantity? extreme = null;
        foreach (var value in values) extreme = extreme is { } soFar ? Pick(op, soFar, value) : value;
        return extreme ?? throw EmptyList();
    }

    private static Quantity Pick(Op op, Quantity a, Quantity b)
    {
        Quantity.RequireComparable(a, b);
        var value = op == Op.Min ? Math.Min(a.Si, b.Si) : Math.Max(a.Si, b.Si);
        if (a.Dimension != b.Dimension) return (a.IsPlainZero ? b : a).WithSi(value);
        return new Quantity(value, a.Dimension, a.HasOffset ? a.Hint : Unit.Shared(a.Hint, b.Hint));
    }

    internal static CalculationException EmptyList() =>
        new("The list is empty, so it has no least, greatest or mean value.", "Check the filter or the range that made it.");
}
