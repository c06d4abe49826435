using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

#pragma warning disable CS1591 // Only generated code calls these; Compilation/Guards says where each goes.

internal enum AngleOrigin { Typed, OfTypedNumbers, Computed }

// The guards on angles, rounding and percentages.
public static partial class Tap
{
    /// <summary>
    /// An argument of Math.Sin, Cos or Tan. Radians beyond a full turn are seldom typed, and seldom a round number.
    /// </summary>
    public static T Angle<T>(int site, string function, int origin, T value)
    {
        var angle = QuantityIn(value).Si;
        var size = Math.Abs(angle);
        if (size < 2) return value;

        var isRound = Math.Abs(20 * angle - Math.Round(20 * angle)) <= 1e-9;
        var (isTyped, isBeyondTurn) = ((AngleOrigin)origin == AngleOrigin.Typed, size > 2 * Math.PI);
        var isDoubtful = isTyped
            ? isBeyondTurn || 2 * size % 1 == 0
            : isBeyondTurn && size <= 360 && (isRound || (AngleOrigin)origin == AngleOrigin.OfTypedNumbers);
        if (!isDoubtful) return value;

        // Not as a string, which would make each value a warning of its own kind.
        var digits = NumberText.Round(angle, 6).AsMemory();
        Phrase message = $"Math.{function} takes radians, and {digits} looks like degrees.";
        Phrase hint = $"Write {function}({digits}.deg), or {function}({digits}.rad) if radians are meant.";
        if (isTyped && (isBeyondTurn || size == 5)) throw Refusal(site, Codes.NotAnAngle, message, hint);
        Warn(site, Codes.Radians, message, hint);
        return value;
    }

    /// <summary>A list that is handed to Math.Sin, Cos or Tan item by item.</summary>
    public static IEnumerable<T> Angles<T>(int site, string function, int origin, IEnumerable<T> list) =>
        list.Select(value => Angle(site, function, origin, value));

    /// <summary>A value about to be cut to a whole number, as by (int) or Math.Ceiling.</summary>
    public static T Cut<T>(int site, int function, T value)
    {
        var number = QuantityIn(value).Si;
        if ((Op)function == Op.RoundEven)
        {
            var (even, away) = (Math.Round(number), Math.Round(number, MidpointRounding.AwayFromZero));
            if (even != away)
            {
                Warn(site, Codes.Doubtful, $"Math.Round takes {number} to {even}, the even neighbour.",
                    "Round(x) takes a half away from zero.");
            }
        }
        else if (Recorder.Current is not { Trying: > 0 } && RoundOff.Cut((Op)function, number) is var (problem, hint))
        {
            throw Refusal(site, Codes.RoundOff, problem, hint);
        }

        return value;
    }

    /// <summary>The right side of %. 0.3 % 0.1 is 0.1, but for round-off, where a calculator gives 0.</summary>
    public static T Divisor<T>(int site, T value)
    {
        if (Trace?.Sides.Take(site) is not { } whole || Trace.Recorder.Trying > 0) return value;
        var divisor = QuantityIn(value);
        var shortfall = Math.Abs(divisor.Si) - Math.Abs(whole.Si % divisor.Si);
        if (!(shortfall <= 1e-14 * Math.Abs(whole.Si) && shortfall < 1e-6 * Math.Abs(divisor.Si))) return value;
        throw Refusal(site, Codes.RoundOff,
            $"{divisor} goes into {whole} exactly, but round-off leaves nearly a whole {divisor} over.",
            "Write a - Floor(a, step: b), which allows for round-off.");
    }

    /// <summary>
    /// The typed right side of == or != on plain numbers, which unlike quantities are compared to the last bit.
    /// </summary>
    public static T Equal<T>(int site, T value)
    {
        if (Trace?.Sides.Take(site) is not { } left) return value;
        var right = QuantityIn(value).Si;
        if (left.Si == right || Math.Abs(left.Si - right) > 1e-14 * Math.Abs(right)) return value;
        Warn(site, Codes.Doubtful, $"A value that is {right} but for round-off does not count as equal to it.",
            "Compare with a tolerance: Abs(a - b) < 1e-9.");
        return value;
    }

    /// <summary>A whole number, without a name, as the second argument of Floor, Ceiling or Round.</summary>
    public static T StepOrDecimals<T>(int site, string function, T value)
    {
        // Floor takes it for a step, and Round for decimals. Nobody means 10 decimals of Floor, nor a step of 3 of Round.
        var number = QuantityIn(value).Si;
        var isAmbiguous = function == nameof(Functions.Round) ? number is 5 or 10 or > 15 : number < 10;
        if (!isAmbiguous) return value;

        Phrase message = $"The {number} in {CodeAt(site)} may be a step or a number of decimals.";
        Phrase hint = $"Say which: {function}(x, step: {number}) or {function}(x, decimals: {number}).";
        if (number != 5 || function != nameof(Functions.Round)) throw Refusal(site, Codes.StepOrDecimals, message, hint);
        Warn(site, Codes.Doubtful, message, hint);
        return value;
    }

    /// <summary>The end that a loop's counter is compared with.</summary>
    public static T LoopEnd<T>(int site, int relation, T value)
    {
        if (Trace?.Sides.Take(site) is not { } counter) return value;
        var end = QuantityIn(value);
        if (!(Math.Abs(counter.Si - end.Si) <= 1e-10 * Math.Abs(end.Si))) return value;

        // Quantities ignore the last few bits by themselves.
        var isEqual = counter.Si == end.Si || (typeof(T) == typeof(Quantity) && counter == end);
        if (isEqual || Evaluator.Compare((Op)relation, counter.Si, end.Si) == Evaluator.Compare((Op)relation, 0, 0)) return value;
        Warn(site, Codes.Doubtful, $"The counter misses {end} by round-off, so the loop makes one pass too few or too many.",
            "Count with whole numbers, or write foreach (var z in Range(from, to, step)).");
        return value;
    }

    /// <summary>A typed number by which a quantity is divided. 35 % over 30 was meant to be 1.17, and is 0.0117.</summary>
    public static T DividesPercentage<T>(int site, T value)
    {
        if (Trace?.Sides.Take(site) is not { Hint: { Text: "%", IsMultiple: false } } percentage) return value;
        var divisor = QuantityIn(value).Si;
        if (divisor == 100) ScaledDown(site, isHundredth: true, percentage);

        // A count is a whole number, and the limit of a percentage is of its size.
        var isLikeLimit = typeof(T) == typeof(double) ? divisor >= 5 : divisor >= 20;
        if (isLikeLimit && 100 * percentage.Si / divisor is > 0.2 and < 5) ScaledDown(site, isHundredth: false, percentage);
        return value;
    }

    /// <summary>A quantity that is cast to a plain number, which is compared with this limit.</summary>
    public static Quantity ComparedWith(int site, double limit, Quantity value)
    {
        if (value.Dimension.IsNone) Percentages.Compare(value, limit);
        return value;
    }

    /// <summary>A factor of a product that a typed number makes a hundred times smaller, or about that.</summary>
    public static Quantity ScaledDown(int site, bool isHundredth, Quantity factor)
    {
        if (factor.Hint?.Text != "%" || !factor.Dimension.IsNone) return factor;
        Phrase message = $"{factor} already counts as {factor.Si}, but {CodeAt(site)} seems to take the number of percent.";
        Phrase hint = "If the formula takes the number of percent, divide the percentage by 1.percent.";
        if (isHundredth) throw Refusal(site, Codes.Percentage, message, hint);
        Warn(site, Codes.Doubtful, message, hint);
        return factor;
    }
}
