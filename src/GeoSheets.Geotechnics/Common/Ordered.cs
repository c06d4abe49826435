using System.Runtime.CompilerServices;

namespace GeoSheets.Geotechnics;

/// <summary>Refuses two parameters that are in the wrong order, naming both.</summary>
internal static class Ordered
{
    public static void Below(Quantity value, Quantity limit, [CallerArgumentExpression(nameof(value))] string name = "",
        [CallerArgumentExpression(nameof(limit))] string limitName = "")
    {
        if (value >= limit) throw new CalculationException($"{name} = {value}, but it must be less than {limitName} = {limit}.");
    }

    public static void AtMost(Quantity value, Quantity limit, [CallerArgumentExpression(nameof(value))] string name = "",
        [CallerArgumentExpression(nameof(limit))] string limitName = "")
    {
        if (value > limit) throw new CalculationException($"{name} = {value}, but it must be at most {limitName} = {limit}.");
    }

    public static void AtLeast(Quantity value, Quantity limit, [CallerArgumentExpression(nameof(value))] string name = "",
        [CallerArgumentExpression(nameof(limit))] string limitName = "")
    {
        if (value < limit) throw new CalculationException($"{name} = {value}, but it must be at least {limitName} = {limit}.");
    }
}
