using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Units;

namespace GeoSheets;

public static partial class Functions
{
    /// <summary>A cosine this small is a right angle that binary cannot hold exactly.</summary>
    private const double RightAngle = 1e-15;

    /// <summary>The sine of an angle such as <c>30.deg</c>.</summary>
    public static Quantity Sin(Quantity angle) => Plain(Math.Sin(Radians(nameof(Sin), angle)), Origins.Of(Op.Sin, angle));

    /// <summary>The cosine of an angle.</summary>
    public static Quantity Cos(Quantity angle) => Plain(Math.Cos(Radians(nameof(Cos), angle)), Origins.Of(Op.Cos, angle));

    /// <summary>The tangent of an angle other than a right angle.</summary>
    public static Quantity Tan(Quantity angle)
    {
        var tangent = Math.Tan(Radians(nameof(Tan), angle));
        return Math.Abs(tangent) > 1 / RightAngle ? throw Undefined(nameof(Tan), angle) : Plain(tangent, Origins.Of(Op.Tan, angle));
    }

    /// <summary>The cotangent of an angle other than a multiple of 180°.</summary>
    public static Quantity Cot(Quantity angle)
    {
        var tangent = Math.Tan(Radians(nameof(Cot), angle));
        return Math.Abs(tangent) < RightAngle ? throw Undefined(nameof(Cot), angle) : Plain(1 / tangent, Origins.Of(Op.Cot, angle));
    }

    /// <summary>The angle, from −90° to 90°, whose sine is x.</summary>
    public static Quantity Asin(Quantity x) => Math.Abs((double)x) > 1 ? throw Undefined(nameof(Asin), x) : Angle(Math.Asin(x.Si), Origins.Of(Op.Asin, x));

    /// <summary>The angle, from 0° to 180°, whose cosine is x.</summary>
    public static Quantity Acos(Quantity x) => Math.Abs((double)x) > 1 ? throw Undefined(nameof(Acos), x) : Angle(Math.Acos(x.Si), Origins.Of(Op.Acos, x));

    /// <summary>The angle, between −90° and 90°, whose tangent is x.</summary>
    public static Quantity Atan(Quantity x) => Angle(Math.Atan((double)x), Origins.Of(Op.Atan, x));

    /// <summary>The direction of the point (x, y), from −180° to 180°.</summary>
    public static Quantity Atan2(Quantity y, Quantity x)
    {
        Quantity.RequireComparable(y, x);
        return Angle(Math.Atan2(y.Si, x.Si), Origins.Of(Op.Atan2, y, x));
    }

    private static double Radians(string function, Quantity angle) =>
        angle.Dimension == Dimension.Angle ? angle.Si : throw UnitErrors.NotAnAngle(function, angle);

    private static Quantity Angle(double radians, Term? origin) => new(radians, Dimension.Angle, null, origin);
}
