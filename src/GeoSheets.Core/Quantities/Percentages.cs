using GeoSheets.Units;

namespace GeoSheets.Quantities;

/// <summary>
/// A percentage is a fraction, but books and people count in percent: w &lt;= 30 with w = 35 % compares 0.35 with 30.
/// This judges a plain number that a sheet compares with, or adds to, a value in %, ppm or the like. A number up to 1
/// is taken for a fraction. The library's own formulas are not judged.
/// </summary>
internal static class Percentages
{
    /// <summary>Up to here a plain number may be a ratio such as a factor of safety, or the 2 of 2 - U.</summary>
    private const double LargestRatio = 2, LargestMinuend = 10;

    private enum Verdict { Meant, Doubtful, Wrong }

    /// <summary>The hint on the product of two values without a dimension.</summary>
    public static Unit? OfProduct(Quantity a, Quantity b)
    {
        var (hint, other) = a.Hint is null ? (b.Hint, a) : (a.Hint, b);
        if (hint is not { IsFraction: true }) return hint;

        // w * 100 is the number of percent, and not 3500 %.
        return other is { Hint: null, Si: 100 } && hint.Text == "%" ? null : hint.Multiple;
    }

    /// <summary>
    /// The hint on a value that is divided by a plain number. A half or a mean is a percentage still; n / (1 - n) is
    /// not.
    /// </summary>
    public static Unit? OfQuotient(Unit? hint, double divisor) =>
        hint is { IsFraction: true } && !double.IsInteger(divisor) ? hint.Multiple : hint;

    public static void Compare(Quantity a, Quantity b)
    {
        if (Pair(a, b) is not var (percentage, plain)) return;
        var verdict = !percentage.Hint!.IsMultiple ? Judge(percentage, plain) : Excess(percentage, plain) switch
        {
            <= 20 => Verdict.Meant,
            > 50 when Math.Abs(percentage.Si) < 1 && Math.Abs(plain) >= LargestMinuend => Verdict.Wrong,
            _ => Verdict.Doubtful,
        };
        Give(verdict, percentage, plain, isSum: false);
    }

    public static void Join(Quantity a, Quantity b, bool isSubtraction)
    {
        if (Pair(a, b) is not var (percentage, plain)) return;
        if (isSubtraction && a.Hint is null && Math.Abs(plain) < LargestMinuend) return;

        // G_s + S_r * e and 28 + 15 * D_r take fractions, but 0.73 * w_L - 14.6 does not.
        var verdict = percentage.Hint!.IsMultiple
            ? Math.Abs(plain) >= 5 && Excess(percentage, plain) > 30 && percentage.Si != 0 ? Verdict.Doubtful : Verdict.Meant
            : Judge(percentage, plain);
        if (verdict == Verdict.Wrong && Math.Abs(plain) < LargestRatio) verdict = Verdict.Doubtful;
        Give(verdict, percentage, plain, isSum: true);
    }

    /// <summary>A strain of 0.8 % passes a limit of 0.5, which was hardly meant to be 50 %.</summary>
    public static bool IsFarBelowFraction(Quantity demand, Quantity limit)
    {
        if (demand.Hint is not { IsFraction: true, IsMultiple: false } unit) return false;
        if (limit is not { Hint: null, Dimension.IsNone: true, Si: > 0 and < 1 }) return false;
        return Excess(demand, limit.Si) > 20 && unit.FromSi(demand.Si) > limit.Si;
    }

    /// <summary>In a formula the other numbers count in percent too, so a unit on this one would not mend it.</summary>
    public static (Phrase Message, Phrase Hint) Words(Quantity percentage, double plain, bool isSum = false)
    {
        var unit = percentage.DisplayUnit;
        var (same, one) = (UnitErrors.AsTyped(Shortened(plain), unit), UnitErrors.AsTyped(1, unit));
        Phrase message = $"The plain number {plain} stands beside {percentage}, which counts as {percentage.Si}.";
        Phrase divide = $"For a formula that takes the number before the unit, divide the value by {one}.";
        return isSum || !IsShort(plain) ? (message, divide) : (message, $"Give it the unit too, as in {same}. {divide}");
    }

    private static (Quantity Percentage, double Plain)? Pair(Quantity a, Quantity b)
    {
        var (percentage, plain) = a.Hint is null ? (b, a) : (a, b);
        var isMixed = percentage.Hint is { IsFraction: true } && plain.Hint is null && plain.Dimension.IsNone;
        return isMixed && Math.Abs(plain.Si) > 1 ? (percentage, plain.Si) : null;
    }

    /// <summary>About 1 where the plain number is a fraction too, and about 100 where it counts in percent.</summary>
    private static double Excess(Quantity percentage, double plain) => Math.Abs(plain / percentage.Si);

    private static Verdict Judge(Quantity percentage, double plain)
    {
        var mayBeRatio = Math.Abs(plain) < LargestRatio || Math.Abs(percentage.Si) >= 1;
        return !mayBeRatio ? Verdict.Wrong : Excess(percentage, plain) switch
        {
            <= 3 => Verdict.Meant,
            <= 20 when Math.Abs(plain) < LargestRatio => Verdict.Doubtful,
            _ => Verdict.Wrong,
        };
    }

    private static void Give(Verdict verdict, Quantity percentage, double plain, bool isSum)
    {
        if (verdict == Verdict.Meant || RunContext.Running is not { MethodDepth: 0 } run) return;

        // A number that was computed may be a true ratio. So may a small one, beside the values that a solver tries.
        var isTrial = run.Trying > 0;
        var isSure = verdict == Verdict.Wrong && IsShort(plain) && !(isTrial && Math.Abs(plain) < LargestRatio);
        var (message, hint) = Words(percentage, plain, isSum);
        if (isSure) throw new CalculationException(Codes.Percentage, message, hint);
        if (!isTrial) run.Warn(Codes.Doubtful, message, hint);
    }

    private static bool IsShort(double plain) => Shortened(plain) == plain;

    private static double Shortened(double plain) => Wording.NumberText.Parse(Wording.NumberText.Round(plain, 6));
}
