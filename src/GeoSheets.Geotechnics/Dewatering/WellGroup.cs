using GeoSheets.Tracing;
using static GeoSheets.Geotechnics.DewateringLimits;

namespace GeoSheets.Geotechnics;

/// <summary>Fully penetrating wells that are pumped together. Their effects add up in the discharge potential, so the aquifer may be confined or not.</summary>
public sealed partial record WellGroup
{
    private const int MaxWells = 1000;

    private static readonly Source Steady = new(
        "Drawdown of a group of wells, by superposition", [Manual],
        [PumpedAquifer.Uniform, PumpedAquifer.NoLosses, "Every well has the same radius of influence, and no effect beyond it."],
        "The wells do not overlap, and none runs dry.");

    private static readonly Source Transient = new(
        "Drawdown of a group of wells in time, by superposition of Theis's solution",
        ["Theis, C. V. (1935). The relation between the lowering of the piezometric surface and the rate and duration of discharge of a well using ground-water storage. Transactions of the AGU 16. Checked as others quote it."],
        [PumpedAquifer.Uniform,
            "The wells start together, and the aquifer is wide and has no recharge. Under a free water table the drawdown is small beside the saturated thickness."], "0 < S < 1.");

    private static readonly Limits Rate = Limits.Of("m^3/s").AtLeast(0);

    private readonly PumpedAquifer aquifer;
    private readonly (Quantity X, Quantity Y, Quantity Q)[] wells;
    private readonly Quantity radius, reach;

    /// <summary>Wells that are all pumped at the same rate.</summary>
    /// <param name="aquifer">The aquifer.</param>
    /// <param name="xs">The x of each well.</param>
    /// <param name="ys">The y of each well.</param>
    /// <param name="Q">The rate of each well.</param>
    /// <param name="r">The radius of a well.</param>
    /// <param name="R">The radius of influence.</param>
    public WellGroup(PumpedAquifer aquifer, IEnumerable<Quantity> xs, IEnumerable<Quantity> ys, Quantity Q, Quantity r, Quantity R)
        : this(aquifer, FieldSeries.Of(xs, Valid.Level), FieldSeries.Of(ys, Valid.Level), null, Valid.Discharge.Require(Q), r, R)
    {
    }

    /// <summary>Wells that each have their own rate.</summary>
    /// <param name="aquifer">The aquifer.</param>
    /// <param name="xs">The x of each well.</param>
    /// <param name="ys">The y of each well.</param>
    /// <param name="rates">The rate of each well; 0 for one whose pump has stopped.</param>
    /// <param name="r">The radius of a well.</param>
    /// <param name="R">The radius of influence.</param>
    public WellGroup(PumpedAquifer aquifer, IEnumerable<Quantity> xs, IEnumerable<Quantity> ys, IEnumerable<Quantity> rates, Quantity r, Quantity R)
        : this(aquifer, FieldSeries.Of(xs, Valid.Level), FieldSeries.Of(ys, Valid.Level), FieldSeries.Of(rates, Rate), default, r, R)
    {
    }

    private WellGroup(PumpedAquifer aquifer, Quantity[] xs, Quantity[] ys, Quantity[]? rates, Quantity Q, Quantity r, Quantity R)
    {
        rates ??= Array.ConvertAll(xs, _ => Q.WithOrigin(null));
        FieldSeries.RequirePairs(xs.Length, nameof(xs), ys.Length, nameof(ys));
        FieldSeries.RequirePairs(xs.Length, nameof(xs), rates.Length, nameof(rates));
        if (xs.Length > MaxWells) throw new CalculationException($"{nameof(xs)} may hold {MaxWells} values at most.");
        (this.aquifer, wells, radius, reach) = (aquifer, [.. xs.Zip(ys, rates)], Valid.Length.Require(r), Valid.Length.Require(R));
        Ordered.Below(r, R);
        if (Array.TrueForAll(rates, rate => rate.Si == 0)) throw new CalculationException("All the rates are 0, but at least one well must be pumped.");
        var span = 0.0;
        for (var i = 0; i < wells.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var gap = Distance(j, xs[i].Si, ys[i].Si);
                if (gap < 2 * r.Si)
                {
                    throw new CalculationException($"Wells {j + 1} and {i + 1} are {Length(gap)} apart, but it must be at least their diameter, {2 * r}.");
                }

                span = Math.Max(span, gap);
            }
        }

        if (Length(span) > R)
        {
            Method.Warn($"The farthest wells are {Length(span)} apart, which is more than R = {R}, so in steady flow they do not add to each other's drawdown.",
                "For a ring of wells, add its radius to the distance of influence.");
        }

        Count = wells.Length;
        TotalFlow = rates[0].WithSi(rates.Select(rate => rate.Si).Sum());
        GreatestDrawdown = Length(wells.Select(well => DrawdownAt(well.X.Si, well.Y.Si)).Max());
    }

    /// <summary>The number of wells.</summary>
    public int Count { get; }

    /// <summary>The sum of their rates.</summary>
    public Quantity TotalFlow { get; }

    /// <summary>The steady drawdown in the well whose level is lowest, without losses at its screen.</summary>
    public Quantity GreatestDrawdown { get; }

    /// <summary>The steady drawdown at a point.</summary>
    /// <param name="x">The x of the point.</param>
    /// <param name="y">Its y.</param>
    public Quantity Drawdown(Quantity x, Quantity y)
    {
        using var m = Method.Begin(Steady);
        var named = aquifer.Named(m);
        (x, y) = (m.Given("x", x, Valid.Level), m.Given("y", y, Valid.Level));
        m.Given("R", reach, Valid.Length);
        var sum = Weighted(m, x.Si, y.Si, Logarithm, "Each well's share, with w = ln(R/r)");
        return named.DrawdownOf(m, sum / (2 * NamedNumbers.Pi));
    }

    /// <summary>The drawdown at a point while the cone still spreads. The radius of influence plays no part.</summary>
    /// <param name="x">The x of the point.</param>
    /// <param name="y">Its y.</param>
    /// <param name="t">The time since pumping began.</param>
    /// <param name="S">The storativity, or the drainable porosity under a free water table.</param>
    public Quantity DrawdownAfter(Quantity x, Quantity y, Quantity t, Quantity S)
    {
        using var m = Method.Begin(Transient);
        var named = aquifer.Named(m);
        (x, y, t, S) = (m.Given("x", x, Valid.Level), m.Given("y", y, Valid.Level), m.Given("t", t, Time), m.Given("S", S, Storativity));
        var b = m.Step("b", S / (4 * named.Permeability * named.Thickness * t)).Si;
        var sum = Weighted(m, x.Si, y.Si, r => WellFunction(b * r * r), "Each well's share, with w = W(b r²), the well function");
        var s = named.DrawdownOf(m, sum / (4 * NamedNumbers.Pi));
        if (aquifer.IsConfined && s > aquifer.Head - aquifer.Thickness)
        {
            Method.Warn("The level falls below the top of the aquifer. The pores then drain, and it falls more slowly than calculated.");
        }

        return s;
    }

    private static double WellFunction(double u)
    {
        using var quiet = Method.Quiet();
        return Theis.WellFunction(u).Si;
    }

    private Quantity Weighted(Method m, double x, double y, Func<double, double> weight, Phrase caption)
    {
        if (m.IsRecording)
        {
            var rows = wells.Select((well, i) => (well, r: Math.Max(Distance(i, x, y), radius.Si)));
            m.Show(rows.Select(row => new { x = row.well.X, y = row.well.Y, row.well.Q, r = Length(row.r), w = weight(row.r) }).ToList(), caption);
        }

        return m.Step("Q_w", TotalFlow.WithSi(SumAt(x, y, weight)), "The sum of Q w over the wells");
    }

    private double SumAt(double x, double y, Func<double, double> weight)
    {
        var sum = 0.0;
        for (var i = 0; i < wells.Length; i++) sum += wells[i].Q.Si * weight(Math.Max(Distance(i, x, y), radius.Si));
        return sum;
    }

    private double DrawdownAt(double x, double y)
    {
        using var quiet = Method.Quiet();
        return aquifer.DrawdownOf(quiet, TotalFlow.WithSi(SumAt(x, y, Logarithm) / (2 * Math.PI))).Si;
    }

    private double Logarithm(double r) => Math.Max(Math.Log(reach.Si / r), 0);

    private double Distance(int well, double x, double y) => double.Hypot(x - wells[well].X.Si, y - wells[well].Y.Si);

    private Quantity Length(double metres) => aquifer.Head.WithSi(metres);
}
