using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets;

/// <summary>
/// The functions that every sheet can call by name. Most take plain numbers and quantities alike, and all of them
/// refuse an argument for which they have no value rather than return NaN.
/// </summary>
public static partial class Functions
{
    /// <summary>The ratio of a circle's circumference to its diameter.</summary>
    public const double Pi = Math.PI;

    /// <summary>x to the power y. The unit is raised too, so its exponents must stay simple fractions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity Pow(Quantity x, Quantity y) => y.Si == 2 && y.Dimension.IsNone && !x.HasOffset
        ? new(x.Si * x.Si, x.Dimension * x.Dimension, x.Dimension.IsNone ? null : x.Hint?.Root, Origins.Of(Op.Power, x, y))
        : AnyPower(x, y);

    /// <summary>x to the power y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Pow(double x, double y) => y == 2 ? x * x : AnyPower(x, y);

    /// <summary>The square root, of the unit too.</summary>
    public static Quantity Sqrt(Quantity x) => Raised(x, 0.5, x.Si < 0 ? throw Undefined(nameof(Sqrt), x) : Math.Sqrt(x.Si), Origins.Of(Op.Sqrt, x));

    /// <summary>The square root.</summary>
    public static double Sqrt(double x) => x < 0 ? throw Undefined(nameof(Sqrt), x) : Math.Sqrt(x);

    /// <summary>The cube root, of the unit too.</summary>
    public static Quantity Cbrt(Quantity x) => Raised(x, 1.0 / 3, Math.Cbrt(x.Si), Origins.Of(Op.Cbrt, x));

    /// <summary>The cube root.</summary>
    public static double Cbrt(double x) => Math.Cbrt(x);

    /// <summary>The size without the sign.</summary>
    public static Quantity Abs(Quantity x)
    {
        x.RefuseOffset();
        return new Quantity(Math.Abs(x.Si), x.Dimension, x.Hint, Origins.Of(Op.Abs, x));
    }

    /// <summary>The size without the sign.</summary>
    public static double Abs(double x) => Math.Abs(x);

    /// <summary>The size without the sign.</summary>
    public static int Abs(int x) => Math.Abs(x);

    /// <summary>e to the power x, which has no unit.</summary>
    public static Quantity Exp(Quantity x) => Plain(Math.Exp((double)x), Origins.Of(Op.Exp, x));

    /// <summary>e to the power x.</summary>
    public static double Exp(double x) => Math.Exp(x);

    /// <summary>The natural logarithm of a value without a unit.</summary>
    public static Quantity Ln(Quantity x) => Plain(Ln((double)x), Origins.Of(Op.Ln, x));

    /// <summary>The natural logarithm.</summary>
    public static double Ln(double x) => x <= 0 ? throw Undefined(nameof(Ln), x) : Math.Log(x);

    /// <summary>The logarithm to base 10 of a value without a unit.</summary>
    public static Quantity Log10(Quantity x) => Plain(Log10((double)x), Origins.Of(Op.Log10, x));

    /// <summary>The logarithm to base 10.</summary>
    public static double Log10(double x) => x <= 0 ? throw Undefined(nameof(Log10), x) : Math.Log10(x);

    private static Quantity Plain(double value, Term? origin) => new(value, Dimension.None, null, origin);

    private static double AnyPower(double x, double y) => x < 0 && y != Math.Floor(y)
        ? throw new CalculationException(Codes.NotFinite, $"A negative value has no power {y}.", "Check the sign of the base. For a cube root, write Cbrt(x).")
        : Math.Pow(x, y);

    private static Quantity AnyPower(Quantity x, Quantity y) => Raised(x, (double)y, Pow(x.Si, y.Si), Origins.Of(Op.Power, x, y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quantity Raised(Quantity x, double exponent, double value, Term? origin)
    {
        x.RefuseOffset();
        if (!x.Dimension.TryPow(exponent, out var dimension)) throw NoSuchPower(x, exponent);
        return new Quantity(value, dimension, dimension.IsNone ? null : x.Hint?.Root, origin);
    }

    private static CalculationException NoSuchPower(Quantity x, double exponent) => new(
        Codes.UnitPower,
        $"The unit of {x} cannot be raised to the power {exponent}.",
        $"An empirical formula divides the unit out first: Pow(x / {UnitErrors.AsTyped(1, x.DisplayUnit)}, …). A third is written 1.0/3.");

    private static CalculationException Undefined(string function, Quantity x) => new(
        Codes.NotFinite, $"{function}({x}) has no value.", "The argument is outside the range of the function. Check the values that lead to it.");
}
