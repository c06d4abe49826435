using System.Runtime.CompilerServices;

namespace GeoSheets.Geotechnics;

/// <summary>Checks the lists of readings that a test or a section is given as.</summary>
internal static class LabReadings
{
    public const int Most = 100_000;

    /// <summary>A longer list is shown as a table, and not as a step for each value.</summary>
    public const int MostNamed = 8;

    public static readonly Limits Fraction = Limits.Of("%").AtLeast(0).AtMost(100);

    /// <summary>Enumerates once. A refusal names the reading by its index.</summary>
    public static List<Quantity> Of(IEnumerable<Quantity> values, Limits limits, int least = 1,
        [CallerArgumentExpression(nameof(values))] string parameter = "")
    {
        var list = Bounded(values, parameter);
        if (list.Count < least) throw new CalculationException($"{parameter} has {list.Count} values, but needs at least {least}.");
        return [.. list.Select((value, i) => limits.Require(value, $"{parameter}[{i}]"))];
    }

    public static List<T> Bounded<T>(IEnumerable<T>? values, string parameter, int most = Most)
    {
        var list = values?.Take(most + 1).ToList() ?? [];
        return list.Count <= most
            ? list
            : throw new CalculationException(Codes.Limit, $"{parameter} has more than {most} values, which is the limit.", default);
    }

    public static List<T> Listed<T>(IEnumerable<T>? items, string parameter, int least = 1, int most = Most)
        where T : class
    {
        var list = Bounded(items, parameter, most);
        if (list.Count < least) throw new CalculationException($"{parameter} has {list.Count} values, but needs at least {least}.");
        return list.Exists(item => item is null) ? throw new CalculationException($"{parameter} has an empty entry.") : list;
    }

    /// <summary>The number of a choice. A cast can make an enum that is none of its choices.</summary>
    public static int Chosen<T>(T choice, string parameter)
        where T : struct, Enum =>
        Array.IndexOf(Enum.GetValues<T>(), choice) is >= 0 and var index
            ? index
            : throw new CalculationException($"{parameter} = {choice}, which is none of its choices.");

    public static void RequireAsMany(List<Quantity> first, string firstName, List<Quantity> second, string secondName)
    {
        if (first.Count != second.Count)
        {
            throw new CalculationException($"{firstName} has {first.Count} values and {secondName} has {second.Count}, but they must have as many.");
        }
    }

    /// <summary>Gives the values of a short list the symbols H_1, H_2 and so on.</summary>
    public static List<Quantity> Named(Method m, string stem, List<Quantity> values) => !m.IsRecording ? values
        : values.Count > MostNamed ? values.ConvertAll(Bare)
        : [.. values.Select((value, i) => m.Given($"{stem}_{i + 1}", value, Limits.Of(value.DisplayUnit.Text)))];

    /// <summary>The value without its formula, for arithmetic that a table shows.</summary>
    public static Quantity Bare(Quantity value) => value.WithOrigin(null);

    /// <summary>A ratio shown as a plain number, whatever percentages it came from.</summary>
    public static Quantity Plain(Quantity ratio) => ratio.In("");

    /// <summary>A ratio in per cent, free of the round-off that would move it across a class limit.</summary>
    public static double Percent(Quantity ratio) => Math.Round(100 * ratio.Si, 9);

    public static bool IsUs(Quantity value) => value.DisplayUnit.System == UnitSystem.Us;

    public static CalculationException NeedsOneOf(string first, string second) => new($"Give either {first} or {second}, and not both.");
}
