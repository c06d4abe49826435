using GeoSheets.Tracing;
using static GeoSheets.Geotechnics.DewateringLimits;

namespace GeoSheets.Geotechnics;

/// <summary>Rows of wellpoints, which stand so close together that they act as a slot.</summary>
public static class Wellpoints
{
    private static readonly Source Chapman = new(
        "Partly penetrating rows of wellpoints, after Chapman",
        ["Chapman, T. G. (1956). Groundwater flow to trenches and wellpoints. Journal of the Institution of Engineers, Australia 28. Source not checked."],
        ["The rows are long and act as slots, in a uniform aquifer with a free water table. The formulas come from model tests."], "L ≥ 3 H; s < H.");

    private static readonly Source Ring = new(
        "Flow to a ring of wellpoints",
        ["Powers, J. P., Corwin, A. B., Schmall, P. C. and Kaeck, W. E. (2007). Construction Dewatering and Groundwater Control, 3rd edition. Wiley. Source not checked."],
        ["The long sides act as trenches and the ends as the halves of a well. Both are taken to reach the base, which overestimates the flow."],
        "b ≤ a; s ≤ H.");

    private static readonly Source Share = new("Spacing of wellpoints", [Manual],
        ["The wellpoints share the flow equally.", "The usual spacing of at most 3 m: source not checked."], default);
    private static readonly Limits ChartFactor = Limits.Of("").Above(0).AtMost(2);

    /// <summary>One row that does not reach the base, fed from one side. The residual drawdown is that on the other side.</summary>
    /// <param name="aquifer">An unconfined aquifer.</param>
    /// <param name="s">The drawdown at the row.</param>
    /// <param name="L">The distance from the row to the line along which the level is unchanged.</param>
    public static WellpointRows OneRow(PumpedAquifer aquifer, Quantity s, Quantity L)
    {
        using var m = Method.Begin(Chapman);
        return Rows(m, aquifer, s, L, null, 1.48);
    }

    /// <summary>Two rows that do not reach the base, one on each side of an excavation, each fed from outside.</summary>
    /// <param name="aquifer">An unconfined aquifer.</param>
    /// <param name="s">The drawdown at the rows.</param>
    /// <param name="L">The distance from a row to the line along which the level is unchanged.</param>
    /// <param name="width">The distance between the rows.</param>
    /// <param name="C1">From Chapman's chart, for half the width over the head at the rows.</param>
    /// <param name="C2">From Chapman's chart, for the width of the slot over H. Without C1 and C2 the water rises between the rows as it does behind a single row, which is the most that it can.</param>
    public static WellpointRows TwoRows(PumpedAquifer aquifer, Quantity s, Quantity L, Quantity width, Quantity? C1 = null, Quantity? C2 = null)
    {
        using var m = Method.Begin(Chapman);
        if (C1.HasValue != C2.HasValue) throw new CalculationException("Give both C1 and C2, or neither.");
        width = m.Given("b", width, Valid.Length);
        var C = C1 is { } first && C2 is { } second
            ? m.Given("C_1", first, ChartFactor, nameof(C1)) * m.Given("C_2", second, ChartFactor, nameof(C2))
            : m.Step("C", 1.48, "As behind a single row, which is on the safe side");
        return Rows(m, aquifer, s, L, width, C);
    }

    /// <summary>The total flow to wellpoints around a rectangle.</summary>
    /// <param name="aquifer">The aquifer.</param>
    /// <param name="s">The drawdown at the wellpoints.</param>
    /// <param name="L">The distance from the wellpoints to where the level is unchanged.</param>
    /// <param name="a">The length of the ring.</param>
    /// <param name="b">Its width.</param>
    public static Quantity TotalFlow(PumpedAquifer aquifer, Quantity s, Quantity L, Quantity a, Quantity b)
    {
        using var m = Method.Begin(Ring);
        var named = aquifer.Named(m);
        (s, L, a, b) = (m.Given("s", s, Valid.Length), m.Given("L", L, Valid.Length), m.Given("a", a, Valid.Length), m.Given("b", b, Valid.Length));
        Ordered.AtMost(b, a);
        var fall = named.Potential(m, s);
        WarnOfLift(s);
        var sides = m.Step("Q_a", 2 * a * fall / L, "To the long sides");
        return m.Step("Q", sides + m.Step("Q_b", 2 * NamedNumbers.Pi * fall / Ln(1 + 2 * L / b), "To the ends"));
    }

    /// <summary>The greatest spacing at which a whole number of wellpoints carries the flow.</summary>
    /// <param name="Q">The flow to the whole row or ring.</param>
    /// <param name="length">The length of the row, or the perimeter of the ring.</param>
    /// <param name="capacity">What one wellpoint can take.</param>
    public static Quantity Spacing(Quantity Q, Quantity length, Quantity capacity)
    {
        using var m = Method.Begin(Share);
        (Q, length, capacity) =
            (m.Given("Q", Q, Valid.Discharge), m.Given("l", length, Valid.Length),
                m.Given("Q_max", capacity, Valid.Discharge));
        var a = m.Step("a", length / m.Step("n", Ceiling(Q / capacity), "Least number of wellpoints"));
        if (a > 3.m)
        {
            Method.Warn($"Wellpoints {a} apart carry the flow, but may not act as a slot: the water stands higher between them.",
                "The usual spacing is at most 3 m.");
        }

        return a;
    }

    private static WellpointRows Rows(Method m, PumpedAquifer aquifer, Quantity s, Quantity L, Quantity? width, Quantity C)
    {
        if (aquifer.IsConfined)
        {
            throw new CalculationException("The aquifer is confined, but Chapman's formulas need a free water table.", "TrenchFlow gives an upper bound.");
        }

        var named = aquifer.Named(m);
        var (k, H) = (named.Permeability, named.Head);
        (s, L) = (m.Given("s", s, Valid.Length), m.Given("L", L, Valid.Length));
        Ordered.Below(s, H);
        if (L < 3 * H) throw new CalculationException($"L = {L}, but it must be at least 3 H = {3 * H}.", "TrenchFlow gives an upper bound.");
        WarnOfLift(s);
        var h0 = m.Step("h_0", H - s, "Height of the water above the base");
        var q = m.Step("q", (0.73 + 0.27 * s / H) * k * (Pow(H, 2) - Pow(h0, 2)) / (2 * L), "Flow per length of one row");
        var hD = m.Step("h_D", h0 * (1 + C * s / L), "Highest level on the drained side");
        Ordered.Below(hD, H, "h_D");
        return new WellpointRows(q, m.Step("s_D", H - hD), H, h0, L, width);
    }

    private static void WarnOfLift(Quantity s)
    {
        if (s > 6.m) Method.Warn($"s = {s} is more than the 6 m or so that suction can lift.", "Use two stages of wellpoints, or deep wells.");
    }
}
