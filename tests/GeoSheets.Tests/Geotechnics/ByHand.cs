using static System.Math;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>
/// Earth pressure and walls worked apart from the library, on plain numbers in kN, m and radians: textbook formulas, and
/// sums over thin slices in place of blocks.
/// </summary>
internal static class ByHand
{
    public static double Radians(double degrees) => degrees * PI / 180;

    public static double Reduced(double phi, double factor) => Atan(Tan(phi) / factor);

    /// <summary>Lancellotta's (2002) closed form for a vertical wall and level ground, normal to the wall.</summary>
    public static double Lancellotta(bool active, double phi, double delta)
    {
        var (sign, root) = (active ? -1 : 1, Sqrt(Pow(Sin(phi), 2) - Pow(Sin(delta), 2)));
        var fan = Asin(Sin(delta) / Sin(phi)) + sign * delta;
        return Cos(delta) * (Cos(delta) + sign * root) / (1 - sign * Sin(phi)) * Exp(sign * fan * Tan(phi));
    }

    /// <summary>Rankine's active coefficient under a slope, horizontal part.</summary>
    public static double UnderSlope(double phi, double beta)
    {
        var root = Sqrt(Pow(Cos(beta), 2) - Pow(Cos(phi), 2));
        return Pow(Cos(beta), 2) * (Cos(beta) - root) / (Cos(beta) + root);
    }

    /// <summary>The horizontal coefficient of the critical plane wedge on a vertical wall, with the factor 1 − kv.</summary>
    public static double Wedge(bool active, double phi, double delta, double beta, double kh, double kv = 0) =>
        new TrialWedge(active, phi, delta, 0, beta, kh, kv).Critical().Force * Cos(delta);

    /// <summary>By midpoints. A jump should lie on a whole millimetre, where a slice ends.</summary>
    public static double Sum(Func<double, double> f, double from, double to)
    {
        const double Slice = 0.001;
        var total = 0.0;
        for (var i = (int)Floor(from / Slice + 1e-9); i * Slice < to; i++)
        {
            var (top, bottom) = (Max(from, i * Slice), Min(to, (i + 1) * Slice));
            total += f((top + bottom) / 2) * (bottom - top);
        }

        return total;
    }

    /// <summary>An embedded wall in limit equilibrium under a net pressure that may depend on the depth of its toe.</summary>
    public static (double Toe, double Anchor, double Moment) Wall(Func<double, double, double> net, double height,
        double? anchor, double longest)
    {
        var (above, below) = (height + 0.3, longest);
        for (var i = 0; i < 36; i++)
        {
            var trial = (above + below) / 2;
            var driving = Sum(z => net(z, trial) * (anchor is { } level ? z - level : trial - z), 0, trial);
            (above, below) = driving > 0 ? (trial, below) : (above, trial);
        }

        var pull = anchor is null ? 0 : Sum(z => net(z, below), 0, below);
        double shear = 0, moment = 0, greatest = 0;
        for (var z = 0.0005; z < below; z += 0.001)
        {
            var force = net(z, below) * 0.001;
            moment += (shear + force / 2 - (z > anchor ? pull : 0)) * 0.001;
            shear += force;
            greatest = Max(greatest, Abs(moment));
        }

        return (below, pull, greatest);
    }
}
