using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets;

public static partial class Functions
{
    /// <summary>A table of a function's values, as the trials of a hand calculation: <c>Show(Trials(M, 4.m, 4.5.m, 5.m))</c>.</summary>
    /// <param name="f">The function, usually the one that <c>Solve</c> is given.</param>
    /// <param name="values">The values to try, such as <c>Range(4.m, 5.m, 0.5.m)</c>.</param>
    public static TrialTable Trials(Func<Quantity, Quantity> f, params IEnumerable<Quantity> values) => new(f.Method, values, f);

    /// <inheritdoc cref="Trials(Func{Quantity, Quantity}, IEnumerable{Quantity})"/>
    public static TrialTable Trials(Func<double, double> f, params IEnumerable<double> values) => new(f.Method, values.Select(x => (Quantity)x), x => f(x.Si));
}

/// <summary>The values of a function at trial points, for <see cref="Functions.Show"/>.</summary>
public sealed class TrialTable : IShowable
{
    private const int MaxTrials = 1000;

    private readonly ListDatum rows;

    internal TrialTable(System.Reflection.MethodInfo function, IEnumerable<Quantity> values, Func<Quantity, Quantity> f)
    {
        var xs = values.Take(MaxTrials + 1).ToList();
        if (xs.Count > MaxTrials) throw new CalculationException(Codes.Limit, $"A table of trials may hold {MaxTrials} values at most.", "Use a larger step.");

        // A lambda has only the name that the compiler gave it.
        var (variable, result) = (function.GetParameters()[^1].Name ?? "x", function.Name.StartsWith('<') ? ((Phrase)"Residual").Spoken() : function.Name);
        using (Muting.Begin(isTrial: true))
        {
            rows = new ListDatum([.. xs.Select(
                x => new RecordDatum("", [new NamedDatum(variable, NumberDatum.Of(x)), new NamedDatum(result, NumberDatum.Of(f(x)))]))], IsWhole: true);
        }
    }

    Datum IShowable.ToDatum() => rows;
}
