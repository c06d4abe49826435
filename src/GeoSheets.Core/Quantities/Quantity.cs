using System.Globalization;
using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets;

/// <summary>
/// A number with a dimension, held in SI. The default value is the plain number 0.
/// <para>
/// Sums and comparisons need equal dimensions, except that a plain 0 compares with anything. The comparison operators
/// ignore differences in the last few bits, so that <c>12.inch == 1.ft</c>; <see cref="Equals(Quantity)"/> is exact.
/// </para>
/// </summary>
public readonly partial struct Quantity
    : IEquatable<Quantity>, IComparable<Quantity>, IComparable, IFormattable, IWrittenAsNumber
{
    internal Quantity(double si, Dimension dimension, Unit? hint = null, Term? origin = null)
    {
        Si = si;
        Dimension = dimension;
        Hint = hint;
        Origin = origin;
    }

    /// <summary>The value in metres, kilograms, seconds, radians, kelvins, moles and amperes.</summary>
    public double Si { get; }

    internal Dimension Dimension { get; }

    internal Unit? Hint { get; }

    /// <summary>How the value came about. Null unless a recorder was listening.</summary>
    internal Term? Origin { get; }

    internal bool IsPlainZero => Si == 0 && Dimension.IsNone;

    internal Unit DisplayUnit => UsualUnits.For(Dimension, Hint, RunContext.Running?.Units ?? UnitSystem.Si);

    internal Phrase Kind => UsualUnits.Describe(Dimension, DisplayUnit);

    /// <summary>A value in a unit given as text: <c>Quantity.Of(3, "kN*m/rad")</c>.</summary>
    public static Quantity Of(double value, string unit) => From(value, UnitParser.Parse(unit));

    /// <summary>The same value, shown in another unit. It is not part of a formula.</summary>
    public Quantity In(string unit)
    {
        var target = UnitParser.Parse(unit);
        if (IsPlainZero && Hint == Unit.OfEmptySum && target.Offset == 0) return From(0, target).WithOrigin(Origin);
        if (target.Dimension == Dimension)
        {
            if (target.Offset != 0) Temperatures.RequireReading(this);
            var staysDifference = Hint == Temperatures.Difference && target.Text == Hint.Text;
            return staysDifference ? this : new Quantity(Si, Dimension, target == Unit.None ? null : target, Origin);
        }

        throw new CalculationException(
            Codes.UnitMismatch,
            $"Cannot show {this} in {unit}: it is {Kind}, not {UsualUnits.Describe(target.Dimension, target)}.",
            "Choose a unit of the same kind, or look for a missing factor in the formula.");
    }

    /// <summary>The plain number that this value has in a unit: <c>10.m.ValueIn("mm")</c> is 10000.</summary>
    public double ValueIn(string unit) => UnitParser.Parse(unit).FromSi(In(unit).Si);

    /// <summary>A number is a quantity without a dimension.</summary>
    public static implicit operator Quantity(double value) => new(value, Dimension.None);

    /// <summary>The number of a quantity that has no dimension.</summary>
    public static explicit operator double(Quantity value) => value.Dimension.IsNone ? value.Si : throw UnitErrors.NotPlain(value);

    /// <inheritdoc/>
    public bool Equals(Quantity other) => Si.Equals(other.Si) && Dimension == other.Dimension;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Quantity other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Si.GetHashCode() ^ Dimension.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Quantity other)
    {
        RequireComparable(this, other);
        return Si.CompareTo(other.Si);
    }

    int IComparable.CompareTo(object? obj) => obj is Quantity other ? CompareTo(other) : 1;

    /// <summary>The value to four significant digits, with its unit.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The value in a .NET number format such as <c>F2</c>, with its unit.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        var unit = DisplayUnit;
        var value = unit.FromSi(Si);
        var number = string.IsNullOrEmpty(format)
            ? NumberText.Round(value, NumberText.DefaultDigits)
            : value.ToString(format, formatProvider ?? CultureInfo.InvariantCulture);
        return unit.Text.Length == 0 ? number : number + " " + unit.Text;
    }

    internal static Quantity From(double value, Unit unit) => new(unit.ToSi(value), unit.Dimension, unit == Unit.None ? null : unit);

    internal static Quantity OfItem<T>(T value) => value switch
    {
        Quantity quantity => quantity,
        double or float or int or long => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        _ => throw new CalculationException($"A list of numbers is needed, but this one holds '{value}'."),
    };

    internal Quantity WithOrigin(Term? origin) => new(Si, Dimension, Hint, origin);

    /// <summary>Another value of the same kind and unit.</summary>
    internal Quantity WithSi(double si) => new(si, Dimension, Hint);
}
