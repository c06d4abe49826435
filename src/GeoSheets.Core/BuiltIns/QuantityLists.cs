using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets;

/// <summary>LINQ's sums and means for quantities. Its own Min and Max already keep units.</summary>
public static class QuantityLists
{
    /// <summary>The sum, with its unit.</summary>
    public static Quantity Sum(this IEnumerable<Quantity> values) => Functions.Sum(values);

    /// <summary>The sum of a value of each item, with its unit.</summary>
    public static Quantity Sum<T>(this IEnumerable<T> items, Func<T, Quantity> selector) => Functions.Sum(items.Select(selector));

    /// <summary>The arithmetic mean, with its unit.</summary>
    public static Quantity Average(this IEnumerable<Quantity> values)
    {
        if (values is Column column) return column.Average();
        var (count, total, sample) = (0, 0.0, default(Quantity));
        foreach (var value in values)
        {
            if (count++ == 0) sample = value;
            if (value.Dimension != sample.Dimension) throw UnitErrors.Mismatch(Calculations.Op.Add, sample, value);
            if (!sample.HasOffset) sample = new Quantity(sample.Si, sample.Dimension, Unit.Shared(sample.Hint, value.Hint));
            total += value.Si;
        }

        return count > 0 ? sample.WithSi(total / count) : throw Functions.EmptyList();
    }

    /// <summary>The arithmetic mean of a value of each item, with its unit.</summary>
    public static Quantity Average<T>(this IEnumerable<T> items, Func<T, Quantity> selector) => items.Select(selector).Average();
}
