using MathNet.Numerics.Integration;

namespace GeoSheets.Geotechnics;

/// <summary>
/// The trial surfaces of the log spiral, on doubles, for a face of unit length from its top A to its foot B.
/// The spiral runs from B to C, where the Rankine zone begins. u runs from A towards C, and v is normal to it.
/// The closed form of K cancels badly as the pole goes to infinity, at x = 180°, so the search integrates instead.
/// </summary>
internal readonly struct SpiralGeometry
{
    private const int Points = 16;

    private static readonly (double Share, double Weight)[] Gauss = GaussLegendre();

    private readonly double phi, delta, alpha, k, sinAlpha, cosAlpha, sinLambda, cosLambda;

    /// <summary>All angles are in radians.</summary>
    public SpiralGeometry(double phi, double delta, double theta)
    {
        (this.phi, this.delta, alpha, k) = (phi, delta, Math.PI / 4 + phi / 2 - theta, Math.Tan(phi));
        (sinAlpha, cosAlpha) = Math.SinCos(alpha);
        (sinLambda, cosLambda) = Math.SinCos(Math.PI / 4 - phi / 2);
    }

    /// <summary>The pole angle that puts the pole at A.</summary>
    public double From => Math.PI - alpha;

    /// <summary>The pole angle at which the force loses its arm, or the spiral touches the face, whichever comes first.</summary>
    public double To => Math.Min(
        Math.PI + Math.Atan2(3 * sinAlpha * Math.Cos(alpha + delta), 2 * Math.Cos(delta) - 3 * cosAlpha * Math.Cos(alpha + delta)),
        1.5 * Math.PI - alpha + phi);

    /// <summary>The pole angle of the least force, by golden section, which never tries an end, where K may be infinite.</summary>
    public double Critical()
    {
        const double Golden = 0.6180339887498949;
        var (low, high) = (From, To);
        var (left, right) = (high - Golden * (high - low), low + Golden * (high - low));
        var (atLeft, atRight) = (K(left), K(right));
        while (high - low > 1e-8)
        {
            if (atLeft < atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = K(left = high - Golden * (high - low));
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = K(right = low + Golden * (high - low));
            }
        }

        return (low + high) / 2;
    }

    /// <summary>The passive force over γh² for a pole angle x.</summary>
    public double K(double x)
    {
        var sweep = new Sweep(x);
        var (area, moment) = (0.0, 0.0);
        foreach (var (share, weight) in Gauss)
        {
            var (u, v, du, dv) = At(sweep, share);
            var slice = weight * (u * dv - v * du) / 2;
            area += slice;
            moment += 2.0 / 3 * (u * cosLambda - v * sinLambda) * slice;
        }

        // The triangle above AC and the Rankine thrust beyond C have equal moments.
        var length = At(sweep, 0).U;
        var rankine = length * length * cosLambda * cosLambda * sinLambda;
        var lever = Math.Sin(alpha - sweep.Omega);
        return ((moment + 2.0 / 3 * length * rankine) * sweep.Sin + (cosLambda * area + rankine) * lever)
            / (2.0 / 3 * Math.Cos(delta) * sweep.Sin + lever * Math.Cos(alpha + delta));
    }

    /// <summary>A point of the spiral, from C at a share of 0 to B at 1, measured from A into the soil and downwards.</summary>
    public (double X, double Z) Point(double x, double share)
    {
        var (u, v, _, _) = At(new Sweep(x), share);
        return (u * cosLambda - v * sinLambda, u * sinLambda + v * cosLambda);
    }

    /// <summary>The pole, which lies on the line AC.</summary>
    public (double X, double Z) Pole(double x)
    {
        var u = Math.Sin(alpha + x) / Math.Sin(x);
        return (u * cosLambda, u * sinLambda);
    }

    private static (double, double)[] GaussLegendre()
    {
        var rule = new GaussLegendreRule(0, 1, Points);
        return [.. rule.Abscissas.Zip(rule.Weights)];
    }

    /// <summary>A point and its derivatives. Half angles and sinh keep every small difference exact, with two library calls.</summary>
    private (double U, double V, double DU, double DV) At(Sweep sweep, double share)
    {
        var r = (1 - share) * sweep.Omega;
        var (sinHalf, cosHalf) = Math.SinCos(r / 2);
        var (sinR, versine) = (2 * sinHalf * cosHalf, 2 * sinHalf * sinHalf);
        var cosineGain = sweep.Sin * sinR - sweep.Cos * versine;
        var (sinT, cosT) = (sweep.Sin * (1 - versine) - sweep.Cos * sinR, sweep.Cos + cosineGain);
        var sinh = Math.Sinh(k * r / 2);
        var growth = 2 * sinh * (sinh + Math.Sqrt(1 + sinh * sinh));
        var scale = sinAlpha / sweep.Sin;
        var g = scale * (1 + growth) * sweep.Omega;
        return (cosAlpha + scale * (growth * cosT + cosineGain), scale * (1 + growth) * sinT, -g * (k * cosT + sinT), g * (cosT - k * sinT));
    }

    /// <summary>The angle that the spiral sweeps. A tiny one stands in for zero, and gives the plane to the last digit.</summary>
    private readonly struct Sweep
    {
        public readonly double Omega, Sin, Cos;

        public Sweep(double x)
        {
            Omega = x == Math.PI ? 1e-30 : Math.PI - x;
            (Sin, Cos) = Math.SinCos(Omega);
        }
    }
}
