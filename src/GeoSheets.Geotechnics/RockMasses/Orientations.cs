namespace GeoSheets.Geotechnics;

/// <summary>A direction in space, on doubles.</summary>
internal readonly record struct Direction3(double North, double East, double Down)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>In radians, of the end that points down.</summary>
    public double Plunge => Math.Atan2(Math.Abs(Down), double.Hypot(North, East));

    /// <summary>In radians from 0 to below a full turn, of the end that points down. A vertical line has 0.</summary>
    public double Trend => double.Hypot(North, East) < 1e-12 * Length ? 0 : Orientations.Wrapped(Math.Atan2(East, North) + (Down < -1e-14 ? Math.PI : 0));

    public static Direction3 Of(double plunge, double trend) => new(Math.Cos(plunge) * Math.Cos(trend), Math.Cos(plunge) * Math.Sin(trend), Math.Sin(plunge));

    public static Direction3 operator +(Direction3 a, Direction3 b) => new(a.North + b.North, a.East + b.East, a.Down + b.Down);

    public static Direction3 operator *(double k, Direction3 a) => new(k * a.North, k * a.East, k * a.Down);

    public double Dot(Direction3 b) => North * b.North + East * b.East + Down * b.Down;

    public Direction3 Cross(Direction3 b) => new(East * b.Down - Down * b.East, Down * b.North - North * b.Down, North * b.East - East * b.North);

    /// <summary>The acute angle between two axes, in radians.</summary>
    public double AngleTo(Direction3 b) => Math.Atan2(Cross(b).Length, Math.Abs(Dot(b)));
}

/// <summary>What the methods on planes and lines share.</summary>
internal static class Orientations
{
    /// <summary>Angles that differ by less, in radians, are equal.</summary>
    public const double Tie = 1e-10;

    public static readonly Limits Dip = Limits.Of("deg").AtLeast(0).AtMost(90);

    public static readonly Source Geometry = new(
        "Planes and lines in a rock mass",
        ["Priest, S. D. (1985). Hemispherical Projection Methods in Rock Mechanics. Allen & Unwin. Vector geometry; the book's own wording: source not checked."],
        ["Directions run clockwise from north, and a pole points into the lower hemisphere."],
        "Dips from 0 to 90°, directions from 0 to 360°.");

    public static Quantity Degrees(double radians) => Quantity.Of(Math.Round(radians * 180 / Math.PI, 11), "deg");

    public static double Wrapped(double radians) => radians - Math.Tau * Math.Floor(radians / Math.Tau) is var turn && turn < Math.Tau - Tie ? turn : 0;

    /// <summary>The angle between two azimuths, from 0 to half a turn.</summary>
    public static double Apart(double a, double b) => Math.Abs(Math.IEEERemainder(a - b, Math.Tau));

    /// <summary>The slope of a plane in a direction that lies so far from its dip direction; negative uphill.</summary>
    public static double ApparentDip(double dip, double apart) =>
        Math.Abs(apart - Math.PI / 2) < Tie ? 0 : Math.Atan2(Math.Sin(dip) * Math.Cos(apart), Math.Cos(dip));
}
