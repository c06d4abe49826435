using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets;

public readonly partial struct Quantity
{
    /// <summary>About four units in the last place: what converting both sides to SI can cost.</summary>
    private const double RoundOff = 1e-15;

    /// <summary>Adds two values of one dimension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity operator +(Quantity a, Quantity b) => AddSimply(a, b)
        ? new(a.Si + b.Si, a.Dimension, Unit.Shared(a.Hint, b.Hint), Origins.Of(Op.Add, a, b))
        : AddWithCare(Op.Add, a, b);

    /// <summary>Subtracts two values of one dimension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity operator -(Quantity a, Quantity b) => AddSimply(a, b)
        ? new(a.Si - b.Si, a.Dimension, Unit.Shared(a.Hint, b.Hint), Origins.Of(Op.Subtract, a, b))
        : AddWithCare(Op.Subtract, a, b);

    /// <summary>Multiplies values and dimensions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity operator *(Quantity a, Quantity b)
    {
        a.RefuseOffset();
        b.RefuseOffset();
        var hint = !a.Dimension.IsNone ? (b.Dimension.IsNone ? a.Hint : Unit.OfProduct(a.Hint, b.Hint))
            : !b.Dimension.IsNone || (a.Hint ?? b.Hint) is null ? b.Hint
            : Percentages.OfProduct(a, b);
        var dimension = a.Dimension * b.Dimension;
        return new(a.Si * b.Si, dimension, dimension.IsNone && !a.Dimension.IsNone ? null : hint, Origins.Of(Op.Multiply, a, b));
    }

    /// <summary>Divides values and dimensions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity operator /(Quantity a, Quantity b)
    {
        a.RefuseOffset();
        b.RefuseOffset();
        var hint = a.Dimension == b.Dimension
            ? (b.Hint is null && b.Dimension.IsNone ? Percentages.OfQuotient(a.Hint, b.Si) : null)
            : b.Dimension.IsNone ? a.Hint : a.Dimension.IsNone ? b.Hint : Unit.OfProduct(a.Hint, b.Hint);
        var dimension = a.Dimension / b.Dimension;

        // H² / c_v belongs in the years of c_v, not in hundreds of millions of seconds.
        if (hint is null or { System: UnitSystem.Us } && dimension == Dimension.Time) hint = b.Hint?.Period;
        return new(a.Si / b.Si, dimension, hint, Origins.Of(Op.Divide, a, b));
    }

    /// <summary>The remainder of two values of one dimension, with the sign of the first.</summary>
    public static Quantity operator %(Quantity a, Quantity b)
    {
        a.RefuseOffset();
        b.RefuseOffset();
        if (a.Dimension != b.Dimension) throw UnitErrors.Mismatch(Op.Remainder, a, b);
        return new(a.Si % b.Si, a.Dimension, Unit.Shared(a.Hint, b.Hint), Origins.Of(Op.Remainder, a, b));
    }

    /// <summary>Changes the sign. On an offset scale that is the sign of the reading, so that <c>-5.degC</c> is 268.15 K.</summary>
    public static Quantity operator -(Quantity a) => a.HasOffset
        ? From(-a.Hint!.FromSi(a.Si), a.Hint)
        : new(-a.Si, a.Dimension, a.Hint, Origins.Of(Op.Negate, a));

    /// <summary>The value itself.</summary>
    public static Quantity operator +(Quantity a) => a;

    /// <summary>Less than, by more than round-off.</summary>
    public static bool operator <(Quantity a, Quantity b) => Order(a, b) < 0;

    /// <summary>Greater than, by more than round-off.</summary>
    public static bool operator >(Quantity a, Quantity b) => Order(a, b) > 0;

    /// <summary>Less than, or equal but for round-off.</summary>
    public static bool operator <=(Quantity a, Quantity b) => Order(a, b) <= 0;

    /// <summary>Greater than, or equal but for round-off.</summary>
    public static bool operator >=(Quantity a, Quantity b) => Order(a, b) >= 0;

    /// <summary>Equal but for round-off.</summary>
    public static bool operator ==(Quantity a, Quantity b) => Order(a, b) == 0;

    /// <summary>Different by more than round-off.</summary>
    public static bool operator !=(Quantity a, Quantity b) => Order(a, b) != 0;

    internal bool HasOffset
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Dimension == Dimension.Temperature && Hint is { Offset: not 0 };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void RefuseOffset()
    {
        if (HasOffset) throw UnitErrors.OffsetScale(this);
    }

    internal static void RequireComparable(Quantity a, Quantity b)
    {
        if (a.Dimension != b.Dimension && !(a.IsPlainZero && !b.HasOffset) && !(b.IsPlainZero && !a.HasOffset)) throw UnitErrors.Mismatch(Op.Less, a, b);
        if (double.IsNaN(a.Si) || double.IsNaN(b.Si)) throw CalculationException.NotFinite(double.NaN);
        if (a.HasOffset != b.HasOffset) Temperatures.RequireReading(a.HasOffset ? b : a);
        if (a.Hint != b.Hint && a.Dimension.IsNone) Percentages.Compare(a, b);
    }

    private static int Order(Quantity a, Quantity b)
    {
        RequireComparable(a, b);
        return Math.Abs(a.Si - b.Si) <= RoundOff * Math.Min(Math.Abs(a.Si), Math.Abs(b.Si)) ? 0 : a.Si.CompareTo(b.Si);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AddSimply(Quantity a, Quantity b) =>
        a.Dimension == b.Dimension && a.Dimension != Dimension.Temperature && (a.Hint == b.Hint || !a.Dimension.IsNone);

    /// <summary>For empty sums, temperatures, percentages, and values that do not match.</summary>
    private static Quantity AddWithCare(Op op, Quantity a, Quantity b)
    {
        if (a.IsPlainZero && a.Hint == Unit.OfEmptySum) a = new(0, b.Dimension, b.HasOffset ? null : b.Hint);
        if (b.IsPlainZero && b.Hint == Unit.OfEmptySum) b = new(0, a.Dimension, a.HasOffset ? null : a.Hint);
        if (a.Dimension != b.Dimension) throw UnitErrors.Mismatch(op, a, b);
        var isSubtraction = op == Op.Subtract;
        if (a.Dimension.IsNone) Percentages.Join(a, b, isSubtraction);
        var hint = a.Dimension == Dimension.Temperature ? Temperatures.OfSum(a, b, isSubtraction) : Unit.Shared(a.Hint, b.Hint);
        return new(isSubtraction ? a.Si - b.Si : a.Si + b.Si, a.Dimension, hint, Origins.Of(op, a, b));
    }
}
