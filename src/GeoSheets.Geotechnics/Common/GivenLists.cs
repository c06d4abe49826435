namespace GeoSheets.Geotechnics;

/// <summary>Takes in a list that is a parameter: once, within a bound, and with every item checked.</summary>
internal static class GivenLists
{
    private const int MaxItems = 10_000;

    public static List<Quantity> Read(IEnumerable<Quantity> values, Limits limits, string parameter, int most = MaxItems) =>
        [.. Read(values, parameter, most).Select((value, i) => limits.Require(value, $"{parameter}[{i}]"))];

    public static List<T> Read<T>(IEnumerable<T> items, string parameter, int most = MaxItems)
    {
        var list = items?.Take(most + 1).ToList() ?? [];
        if (list.Count == 0 || list.Exists(item => item is null)) throw new CalculationException($"{parameter} needs at least one item, and none may be null.");
        return list.Count <= most ? list : throw new CalculationException($"{parameter} may hold at most {most} items.");
    }

    public static void RequireCount(int count, string parameter, int expected, string other)
    {
        if (count != expected) throw new CalculationException($"{parameter} has {count} items, but it needs as many as {other}, which has {expected}.");
    }

    public static void RequireRising(List<Quantity> values, string parameter, Phrase hint = default)
    {
        for (var i = 1; i < values.Count; i++)
        {
            if (values[i] <= values[i - 1])
            {
                throw new CalculationException($"{parameter}[{i}] = {values[i]}, but it must be more than the item before it, {values[i - 1]}.", hint);
            }
        }
    }
}
