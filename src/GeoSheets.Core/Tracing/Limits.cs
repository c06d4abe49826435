using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets;

/// <summary>The dimension and the range that a parameter of a method may have.</summary>
public sealed class Limits
{
    private readonly Unit unit;
    private readonly Quantity? lower, upper;
    private readonly bool lowerIncluded, upperIncluded;

    private Limits(Unit unit, Quantity? lower, bool lowerIncluded, Quantity? upper, bool upperIncluded)
    {
        this.unit = unit;
        (this.lower, this.lowerIncluded, this.upper, this.upperIncluded) = (lower, lowerIncluded, upper, upperIncluded);
    }

    /// <summary>Any finite value of the same kind as <paramref name="unit"/>, in which the bounds are then given.</summary>
    public static Limits Of(string unit) => new(UnitParser.Parse(unit), null, false, null, false);

    /// <summary>Adds a lower bound that is allowed.</summary>
    public Limits AtLeast(double bound) => new(unit, Quantity.From(bound, unit), true, upper, upperIncluded);

    /// <summary>Adds a lower bound that is not allowed.</summary>
    public Limits Above(double bound) => new(unit, Quantity.From(bound, unit), false, upper, upperIncluded);

    /// <summary>Adds an upper bound that is allowed.</summary>
    public Limits AtMost(double bound) => new(unit, lower, lowerIncluded, Quantity.From(bound, unit), true);

    /// <summary>Adds an upper bound that is not allowed.</summary>
    public Limits Below(double bound) => new(unit, lower, lowerIncluded, Quantity.From(bound, unit), false);

    /// <summary>The value, if it is within these limits. A plain 0, which is what an omitted parameter holds, gets the unit.</summary>
    /// <exception cref="CalculationException">It is not; the message names the parameter, the value and the limit.</exception>
    public Quantity Require(Quantity value, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string parameter = "")
    {
        if (value.Dimension != unit.Dimension)
        {
            value = value.IsPlainZero && unit.Offset == 0 ? new Quantity(0, unit.Dimension) : throw WrongKind(value, parameter);
        }

        if (!double.IsFinite(value.Si)) throw new CalculationException(Codes.NotFinite, $"{parameter} is {value}, which is no finite number.", default);

        var size = Bare(value);
        if (lower is { } least && (lowerIncluded ? size < Bare(least) : size <= Bare(least)))
        {
            throw lowerIncluded
                ? new CalculationException($"{parameter} = {value}, but it must be at least {least}.")
                : new CalculationException($"{parameter} = {value}, but it must be more than {least}.");
        }

        if (upper is { } most && (upperIncluded ? size > Bare(most) : size >= Bare(most)))
        {
            var hint = value is { Dimension.IsNone: true, Hint: null, Si: > 1 } && (unit.Text == "%" || most.Si == 1) && value.Si / 100 <= most.Si
                ? (Phrase)$"If it is a percentage, write {value}.percent."
                : default;
            throw new CalculationException(Codes.OutOfRange,
                upperIncluded
                    ? (Phrase)$"{parameter} = {value}, but it must be at most {most}."
                    : (Phrase)$"{parameter} = {value}, but it must be less than {most}.", hint);
        }

        return value;
    }

    /// <summary>Without its unit, so that a percentage or a temperature of the wrong kind is told its range.</summary>
    private static Quantity Bare(Quantity value) => new(value.Si, value.Dimension);

    private static Dimension Gravity => Dimension.Force / Dimension.Mass;

    private CalculationException WrongKind(Quantity value, string parameter) => new(
        unit.Dimension == Dimension.Angle ? Codes.NotAnAngle : Codes.UnitMismatch,
        $"{parameter} must be {UsualUnits.Describe(unit.Dimension, unit)}, but {value} is {value.Kind}.",
        value.Dimension.IsNone ? (Phrase)$"If the number has a unit, write it: {UnitErrors.AsTyped(value.Si, unit)}."
        : value.Dimension == Dimension.Mass && unit.Dimension == Gravity ? (Phrase)"The unit g is the gram. The acceleration of gravity is g0, as in 0.25.g0."
        : value.Dimension.Packed + Gravity.Packed == unit.Dimension.Packed
            ? (Phrase)"This is a mass where a weight is needed. Multiply it by 1.g0, or use tf or kgf."
        : default);
}
