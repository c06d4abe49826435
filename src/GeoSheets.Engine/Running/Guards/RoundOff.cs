namespace GeoSheets.Engine.Running;

/// <summary>
/// Catches (int)(0.3 / 0.1), which is 2, and Math.Ceiling(2.1 / 0.3), which is 8. A pocket calculator gives 3 and 7.
/// </summary>
internal static class RoundOff
{
    private const double Share = 1e-14;

    /// <summary>The refusal, if round-off decides to which whole number the value is cut.</summary>
    public static (Phrase Problem, Phrase Hint)? Cut(Op function, double value)
    {
        var nearest = Math.Round(value);
        if (!(Math.Abs(value - nearest) <= Share * Math.Abs(nearest))) return null;
        var cut = function switch { Op.Floor => Math.Floor(value), Op.Ceiling => Math.Ceiling(value), _ => Math.Truncate(value) };
        if (cut == nearest) return null;

        Phrase problem = $"A value that is {nearest} but for round-off was cut to {cut}.";
        Phrase hint = "Use Floor(x) or Ceiling(x), which allow for round-off, as in (int)Floor(x).";
        return (problem, hint);
    }
}
