using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets;

/// <summary>
/// A chart whose axes take their units from its values. Series of one name share a style and a line of the legend. Each method returns a new plot:
/// <code>Show(new Plot("Pressure", "Depth", depthDown: true).Line(pressures, depths, "Active"));</code>
/// </summary>
public sealed class Plot : IShowable
{
    private const int MaxPoints = 200_000, CurvePoints = 200;

    private readonly PlotFigure figure;

    /// <summary>An empty plot.</summary>
    /// <param name="x">The title of the horizontal axis, without its unit.</param>
    /// <param name="y">The title of the vertical axis, without its unit.</param>
    /// <param name="depthDown">Whether the vertical axis grows downwards.</param>
    /// <param name="logX">Whether the horizontal axis is logarithmic.</param>
    /// <param name="logY">Whether the vertical axis is logarithmic.</param>
    public Plot(Phrase x = default, Phrase y = default, bool depthDown = false, bool logX = false, bool logY = false) =>
        figure = new PlotFigure(new Axis(x.Spoken(), UnitLabel.None, logX, false), new Axis(y.Spoken(), UnitLabel.None, logY, depthDown), []);

    private Plot(PlotFigure figure) => this.figure = figure;

    /// <summary>Adds a line through the points (xs, ys), which are quantities or plain numbers.</summary>
    public Plot Line<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys, Phrase name = default) => With(SeriesKind.Line, Numbers(xs), Numbers(ys), [], name);

    /// <summary>Adds the curve of a function between two values of x.</summary>
    public Plot Line(Func<Quantity, Quantity> f, Quantity from, Quantity to, Phrase name = default)
    {
        Quantity.RequireComparable(from, to);
        var like = from.IsPlainZero ? to : from;
        var isLog = figure.X.IsLog && from.Si > 0 && to.Si > 0;
        var xs = Enumerable.Range(0, CurvePoints + 1).Select(i => (double)i / CurvePoints)
            .Select(t => like.WithSi(t == 1 ? to.Si : isLog ? from.Si * Math.Pow(to.Si / from.Si, t) : from.Si + t * (to.Si - from.Si))).ToList();
        using (Muting.Begin(isTrial: true)) return Line(xs, xs.Select(f), name);
    }

    /// <summary>Adds a marker at each point (xs, ys).</summary>
    public Plot Scatter<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys, Phrase name = default) => With(SeriesKind.Scatter, Numbers(xs), Numbers(ys), [], name);

    /// <summary>Adds a bar for each x, which is a name or a number.</summary>
    public Plot Bar<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys, Phrase name = default) =>
        xs is IEnumerable<string> names && names.Take(MaxPoints + 1).ToList() is var labels
        ? With(SeriesKind.Bar, [.. labels.Select((_, i) => (Quantity)(i + 1))], Numbers(ys), labels.ConvertAll(label => label ?? ""), name)
        : With(SeriesKind.Bar, Numbers(xs), Numbers(ys), [], name);

    /// <summary>Adds a thin grey line that is left out of the legend, such as a class boundary.</summary>
    public Plot Guide<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys) => With(SeriesKind.Guide, Numbers(xs), Numbers(ys), [], default);

    /// <summary>Adds a filled polygon with the corners (xs, ys).</summary>
    public Plot Area<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys, Phrase name = default) => With(SeriesKind.Area, Numbers(xs), Numbers(ys), [], name);

    /// <summary>Adds words centred on a point.</summary>
    public Plot Label(Quantity x, Quantity y, Phrase text) => With(SeriesKind.Label, [x], [y], [text.Spoken()], default);

    /// <summary>Draws both axes to one scale, so that a circle is round.</summary>
    public Plot EqualScale() => new(figure with { IsEqualScale = true });

    /// <summary>Leaves out the axes and the grid, for a diagram that draws its own.</summary>
    public Plot WithoutAxes() => new(figure with { IsBare = true });

    /// <summary>Makes the horizontal axis grow to the left.</summary>
    public Plot ReversedX() => new(figure with { X = figure.X with { IsReversed = true } });

    /// <summary>Fixes the ends of both axes. They still widen to take in a marker that lies outside.</summary>
    public Plot Within(Quantity xFrom, Quantity xTo, Quantity yFrom, Quantity yTo) =>
        new(figure with { X = Ranged(figure.X, xFrom, xTo), Y = Ranged(figure.Y, yFrom, yTo) });

    Datum IShowable.ToDatum() => figure;

    private static List<Quantity> Numbers<T>(IEnumerable<T> values) => [.. values.Take(MaxPoints + 1).Select(Quantity.OfItem)];

    private Plot With(SeriesKind kind, List<Quantity> xs, List<Quantity> ys, List<string> labels, Phrase name)
    {
        if (xs.Count != ys.Count) throw new CalculationException($"A series needs as many x values as y values, but has {xs.Count} and {ys.Count}.");
        if (xs.Count > MaxPoints) throw new CalculationException(Codes.Limit, $"A series may hold {MaxPoints} points at most.", "Plot every tenth point, say.");
        if (xs.Count == 0) return this;

        var (x, y) = (Fitted(figure.X, xs), Fitted(figure.Y, ys));
        var points = xs.Zip(ys, (a, b) => new TracePoint(On(x, a), On(y, b)));
        return new Plot(figure with { X = x, Y = y, Series = [.. figure.Series, new Series(kind, name.Spoken(), [.. points], labels)] });
    }

    private static double On(Axis axis, Quantity value) => (value.Si - axis.Unit.Offset) / axis.Unit.Factor;

    private Axis Ranged(Axis axis, Quantity from, Quantity to)
    {
        axis = Fitted(axis, [from, to]);
        return axis with { Range = new TracePoint(Math.Min(On(axis, from), On(axis, to)), Math.Max(On(axis, from), On(axis, to))) };
    }

    /// <summary>The first series gives an axis its unit. A point that could not be drawn is refused, never left out.</summary>
    private Axis Fitted(Axis axis, List<Quantity> values)
    {
        if (figure.Series.Count == 0 && axis.Range is null) axis = axis with { Unit = UnitLabel.Of(values.Find(value => !value.IsPlainZero).DisplayUnit) };
        foreach (var value in values)
        {
            if (!double.IsFinite(value.Si)) throw CalculationException.NotFinite(value.Si);
            if (value.Dimension != axis.Unit.Dimension && !value.IsPlainZero) throw UnitErrors.Mismatch(Op.Less, Quantity.Of(1, axis.Unit.Text), value);
            if (axis.IsLog && value.Si <= axis.Unit.Offset)
            {
                throw new CalculationException($"{value} cannot be drawn on a logarithmic axis.", "Leave out the values that are not above zero.");
            }
        }

        return axis;
    }
}
