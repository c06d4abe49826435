namespace GeoSheets.Geotechnics;

/// <summary>A stretch of one axis. One that was given by its centre finds its ends when asked, so that the working shows where they come from.</summary>
internal readonly struct LoadExtent(Quantity first, Quantity second, bool isCentred)
{
    public Quantity From => !isCentred ? first : first.Si == 0 ? -second / 2 : first - second / 2;

    public Quantity To => !isCentred ? second : first.Si == 0 ? second / 2 : first + second / 2;
}

/// <summary>One load on an elastic half-space. The same formula serves the report and, with a method that does not record, the integrals and figures.</summary>
internal abstract class LoadShape
{
    public static readonly Limits Force = Limits.Of("kN"), PerLength = Limits.Of("kN/m"), Pressure = Limits.Of("kPa");

    /// <summary>At the surface the stress jumps at an edge, so round-off must not move a point off it.</summary>
    private const double OnEdge = 1e-12;

    public abstract Quantity Stress(Method m, Quantity x, Quantity y, Quantity z);

    /// <summary>Whether the load is concentrated on the vertical through this point.</summary>
    public virtual bool ActsAt(Quantity x, Quantity y) => false;

    /// <summary>The stretch of the section along x that it loads, if any.</summary>
    public abstract (double From, double To)? Cut(double y);

    private static Quantity Offset(Quantity to, Quantity from) => from.Si == 0 ? to : to.Si == 0 ? -from : to - from;

    private static Quantity Distance(Quantity dx, Quantity dy) =>
        dy.Si == 0 ? (dx.Si < 0 ? Abs(dx) : dx) : dx.Si == 0 ? Abs(dy) : Sqrt(Pow(dx, 2) + Pow(dy, 2));

    private static CalculationException Unbounded() =>
        new("z = 0 at the very place of a concentrated load, where the stress has no bound.", "Take a point below it, or spread the load over its real area.");

    public sealed class Point(Quantity load, Quantity x0, Quantity y0) : LoadShape
    {
        public override bool ActsAt(Quantity x, Quantity y) => x == x0 && y == y0;

        public override (double From, double To)? Cut(double y) => y == y0.Si ? (x0.Si, x0.Si) : null;

        public override Quantity Stress(Method m, Quantity x, Quantity y, Quantity z)
        {
            if (z.Si == 0 && ActsAt(x, y)) throw Unbounded();
            var (P, r) = (m.Given("P", load, Force), m.Step("r", Distance(Offset(x, x0), Offset(y, y0)), "Distance from the load in plan"));
            return 3 * P * Pow(z, 3) / (2 * Unfolded.Pi * Pow(Pow(r, 2) + Pow(z, 2), 2.5));
        }
    }

    public sealed class Line(Quantity load, Quantity x0) : LoadShape
    {
        public override bool ActsAt(Quantity x, Quantity y) => x == x0;

        public override (double From, double To)? Cut(double y) => (x0.Si, x0.Si);

        public override Quantity Stress(Method m, Quantity x, Quantity y, Quantity z)
        {
            if (z.Si == 0 && ActsAt(x, y)) throw Unbounded();
            var (p, r) = (m.Given("p", load, PerLength), m.Step("r", Offset(x, x0), "Distance from the load in plan"));
            return 2 * p * Pow(z, 3) / (Pi * Pow(Pow(r, 2) + Pow(z, 2), 2));
        }
    }

    public sealed class Wide(Quantity load) : LoadShape
    {
        public override (double From, double To)? Cut(double y) => (double.NegativeInfinity, double.PositiveInfinity);

        public override Quantity Stress(Method m, Quantity x, Quantity y, Quantity z) => m.Given("q", load, Pressure);
    }

    public sealed class Strip(Quantity load, LoadExtent across) : LoadShape
    {
        public override (double From, double To)? Cut(double y) => (across.From.Si, across.To.Si);

        public override Quantity Stress(Method m, Quantity x, Quantity y, Quantity z)
        {
            var (q, x1, x2) = (m.Given("q", load, Pressure), across.From, across.To);
            var (first, second) = (m.Step("θ_1", To(x1), "Angles from the vertical to the two edges"), m.Step("θ_2", To(x2)));
            var alpha = m.Step("α", first - second);
            return q / Pi * (alpha / 1.rad + Sin(alpha) * Cos(first + second));

            Quantity To(Quantity edge) => Math.Abs(x.Si - edge.Si) <= OnEdge * (x2.Si - x1.Si) ? 0.deg : Atan2(Offset(x, edge), z);
        }
    }

    public sealed class Circle(Quantity load, Quantity radius, Quantity x0, Quantity y0) : LoadShape
    {
        public override (double From, double To)? Cut(double y) =>
            radius.Si * radius.Si - Math.Pow(y - y0.Si, 2) is > 0 and var square ? (x0.Si - Math.Sqrt(square), x0.Si + Math.Sqrt(square)) : null;

        public override Quantity Stress(Method m, Quantity x, Quantity y, Quantity z)
        {
            var (q, R) = (m.Given("q", load, Pressure), m.Given("R", radius, Valid.Length));
            if (x == x0 && y == y0) return q * m.Step("I", 1 - Pow(z / Sqrt(Pow(R, 2) + Pow(z, 2)), 3), "Influence factor");
            var r = m.Step("r", Distance(Offset(x, x0), Offset(y, y0)), "Distance from the centre in plan");
            return q * m.Step("I", OffAxis(r.Si / R.Si, z.Si / R.Si), "Influence factor, by numerical integration round the edge");
        }

        /// <summary>Sums, round the edge of a unit circle, the sectors that have their apex over the point.</summary>
        private static double OffAxis(double r, double z)
        {
            if (z == 0) return Math.Abs(r - 1) <= OnEdge ? 0.5 : r < 1 ? 1 : 0;
            return GradedQuadrature.Integrate(Sector, Math.PI, double.Hypot(1 - r, z)) / Math.PI;

            double Sector(double angle)
            {
                var bend = 2 * r * Math.Pow(Math.Sin(angle / 2), 2);
                var s = Math.Sqrt((1 - r) * (1 - r) + 2 * bend + z * z);
                return (1 - r + bend) * (s * s + s * z + z * z) / (s * s * s * (s + z));
            }
        }
    }

    public sealed class Rectangle(Quantity load, LoadExtent across, LoadExtent along) : LoadShape
    {
        private static readonly (string A, string B, string R, string I)[] Symbols =
        [
            .. Enumerable.Range(1, 4).Select(n => ($"a_{n}", $"b_{n}", $"R_{n}", $"I_{n}"))
        ];

        public override (double From, double To)? Cut(double y) => y >= along.From.Si && y <= along.To.Si ? (across.From.Si, across.To.Si) : null;

        public override Quantity Stress(Method m, Quantity x, Quantity y, Quantity z)
        {
            var (q, x1, x2, y1, y2) = (m.Given("q", load, Pressure), across.From, across.To, along.From, along.To);
            Quantity? sum = null;
            Span<double> sizes = stackalloc double[8];
            var (factors, count) = (default(Factors), 0);
            for (var corner = 0; corner < 4; corner++)
            {
                var (xc, yc) = (corner % 2 == 0 ? x2 : x1, corner < 2 ? y2 : y1);
                var (a, b) = (xc.Si - x.Si, yc.Si - y.Si);
                if (Math.Abs(a) <= OnEdge * (x2.Si - x1.Si) || Math.Abs(b) <= OnEdge * (y2.Si - y1.Si)) continue;

                // Under the centre or the middle of a side the same corner rectangle comes again, and is worked once.
                var known = 0;
                while (known < count && (sizes[2 * known] != Math.Abs(a) || sizes[2 * known + 1] != Math.Abs(b))) known++;
                if (known == count)
                {
                    (sizes[2 * count], sizes[2 * count + 1]) = (Math.Abs(a), Math.Abs(b));
                    factors[count] = Corner(m, Symbols[count++], a > 0 ? Offset(xc, x) : Offset(x, xc), b > 0 ? Offset(yc, y) : Offset(y, yc), z);
                }

                var adds = (corner is 0 or 3) == (a > 0 == b > 0);
                sum = sum is { } before ? (adds ? before + factors[known] : before - factors[known]) : adds ? factors[known] : -factors[known];
            }

            return q * sum!.Value;
        }

        private static Quantity Corner(Method m, (string A, string B, string R, string I) symbols, Quantity a, Quantity b, Quantity z)
        {
            (a, b) = (m.Step(symbols.A, a, "Sides of a rectangle with one corner over the point"), m.Step(symbols.B, b));
            var R = m.Step(symbols.R, Sqrt(Pow(a, 2) + Pow(b, 2) + Pow(z, 2)));
            return m.Step(symbols.I, z.Si == 0
                ? 0.25
                : (Atan(a * b / (z * R)) / 1.rad
                    + a * b * z / R * (1 / (Pow(a, 2) + Pow(z, 2)) + 1 / (Pow(b, 2) + Pow(z, 2)))) / (2 * Unfolded.Pi), "Influence factor");
        }

        [System.Runtime.CompilerServices.InlineArray(4)]
        private struct Factors
        {
            private Quantity first;
        }
    }
}
