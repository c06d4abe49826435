using GeoSheets.Calculations;
using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets.Quantities;

/// <summary>The refusals of unit arithmetic, kept out of the operators so that those stay small enough to inline.</summary>
internal static class UnitErrors
{
    public static CalculationException Mismatch(Op op, Quantity a, Quantity b)
    {
        var message = op switch
        {
            Op.Add => (Phrase)$"Cannot add {a} and {b}: one is {a.Kind}, the other {b.Kind}.",
            Op.Subtract => (Phrase)$"Cannot subtract {b} from {a}: one is {b.Kind}, the other {a.Kind}.",
            _ => (Phrase)$"Cannot compare {a} with {b}: one is {a.Kind}, the other {b.Kind}.",
        };
        return new CalculationException(Codes.UnitMismatch, message, HintFor(a, b));
    }

    public static CalculationException NotPlain(Quantity value) => new(
        Codes.UnitMismatch,
        $"{value} is {value.Kind}, but a plain number is needed here.",
        $"Divide the unit out, as in x / {AsTyped(1, value.DisplayUnit)}.");

    public static CalculationException NotAnAngle(string name, Quantity value) => new(
        Codes.NotAnAngle,
        $"{name} needs an angle, but {value} is {value.Kind}.",
        !value.Dimension.IsNone ? (Phrase)"An angle is written like 30.deg."
        : NumberText.Exact(value.Si) is { Length: <= 8 } typed ? (Phrase)$"Write {typed}.deg for degrees, or multiply by 1.rad for radians."
        : (Phrase)"Multiply by 1.rad for radians, or by 1.deg for degrees.");

    public static CalculationException OffsetScale(Quantity value) => new(
        Codes.OffsetUnit,
        $"{value} is a reading on a scale that does not start at zero, so it cannot be scaled or added to another reading.",
        "Write T.In(\"K\") for the absolute temperature, or (T - 0.degC) / 1.K for the number of degrees.");

    /// <summary>A value as it would be typed in a sheet: 5.kN_per_m3.</summary>
    public static string AsTyped(double value, Unit unit)
    {
        var number = NumberText.Exact(value);
        if (unit.Text.Length == 0) return number;
        return SuffixOf(unit) is { } suffix ? $"{number}.{suffix}" : $"Quantity.Of({number}, \"{unit.Text}\")";
    }

    private static string? SuffixOf(Unit unit) => UnitSuffixes.Names.FirstOrDefault(name => UnitParser.Parse(name).Text == unit.Text);

    private static Phrase HintFor(Quantity a, Quantity b)
    {
        if (a.Dimension.IsNone || b.Dimension.IsNone)
        {
            var (plain, other) = a.Dimension.IsNone ? (a, b) : (b, a);
            return $"If the number has a unit, write it: {AsTyped(plain.Si, other.DisplayUnit)}.";
        }

        var ratio = a.Dimension / b.Dimension;
        if (ratio.AsPowerOf(Dimension.Angle) is 1 or -1) return "An angle is not a plain number. Divide it by 1.rad, as in R * theta / 1.rad.";
        var (shorter, missing) = ratio[BaseDimension.Length] > 0 ? (b, ratio) : (a, b.Dimension / a.Dimension);
        if (missing.AsPowerOf(Dimension.Length) is 1 or 2 or 3)
        {
            return $"They would match if {shorter} were multiplied by {new Quantity(1, missing).Kind}.";
        }

        return "Both sides need units of the same kind. Look for a missing factor or a wrong unit.";
    }
}
