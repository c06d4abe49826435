using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets.Fits;

/// <summary>One coordinate of the points of a fit, with the formulas of the sums over it.</summary>
internal sealed class LineTerms(string name, Quantity[] values, Quantity mean)
{
    private Operation Formula => new(Op.Subtract, [new Variable(name + "_i", null, 0), Origins.TermOf(mean)]);

    private int Count => values.Length;

    public static Quantity Mean(Method method, string name, Quantity[] values, double si)
    {
        var mean = values[0].WithSi(si);
        if (!method.IsRecording) return mean;
        var items = mean.HasOffset ? null : Items(values.Length, i => values[i]);
        return mean.WithOrigin(new Binder(Op.Average, "", new Variable(name, null, 0), [], items, NumberDatum.Of(mean)));
    }

    public static Quantity SumOfProducts(Method method, LineTerms a, LineTerms b, double si)
    {
        Quantity Product(int i) => a.Factor(i) * b.Factor(i);
        var sum = Product(0).WithSi(si);
        if (!method.IsRecording) return sum;
        var body = a == b
            ? new Operation(Op.Power, [a.Formula, Origins.TermOf(2)])
            : new Operation(Op.Multiply, [a.Formula, b.Formula]);
        var points = new Variable($"1…{a.Count}", null, 0);
        return sum.WithOrigin(new Binder(Op.Sum, "i", body, [points], Items(a.Count, Product), NumberDatum.Of(sum)));
    }

    public Quantity Deviation(int i)
    {
        var deviation = values[i].Si - mean.Si;
        var si = Math.Abs(deviation) < 1e-14 * Math.Abs(mean.Si) ? 0 : deviation;
        return new Quantity(si, mean.Dimension, mean.HasOffset ? Temperatures.Difference : mean.Hint);
    }

    /// <summary>The terms of a sum are printed where they are few, as a sheet's own are.</summary>
    private static ListDatum? Items(int count, Func<int, Quantity> item) => count > Snapshot.BriefItems
        ? null
        : new ListDatum([.. Enumerable.Range(0, count).Select(i => NumberDatum.Of(item(i)))], IsWhole: true);

    /// <summary>A product of percentages is no percentage.</summary>
    private Quantity Factor(int i) => mean.Dimension.IsNone ? Deviation(i).Si : Deviation(i);
}
