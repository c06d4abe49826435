namespace GeoSheets.Geotechnics;

/// <summary>Takes in the lists of readings that a field test gives.</summary>
internal static class FieldSeries
{
    private const int MaxReadings = 100_000;

    /// <summary>Reads the list once, and refuses it if it is empty, endless or holds a value outside the limits.</summary>
    public static Quantity[] Of(IEnumerable<Quantity> values, Limits limits,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(values))] string parameter = "")
    {
        var list = values.Take(MaxReadings + 1).ToArray();
        if (list.Length == 0) throw new CalculationException($"{parameter} is empty, but it must hold at least one value.");
        if (list.Length > MaxReadings) throw new CalculationException($"{parameter} may hold {MaxReadings} values at most.");
        for (var i = 0; i < list.Length; i++) list[i] = limits.Require(list[i], $"{parameter}[{i}]").WithOrigin(null);
        return list;
    }

    public static void RequirePairs(int count, string parameter, int otherCount, string other)
    {
        if (count != otherCount)
        {
            throw new CalculationException($"{parameter} has {count} values and {other} has {otherCount}, but they must have the same number.");
        }
    }
}
