using GeoSheets.Calculations;
using GeoSheets.Fits;
using GeoSheets.Quantities;
using GeoSheets.Tracing;
using GeoSheets.Units;

namespace GeoSheets;

/// <summary>The straight line y = a + b·x that fits some points best, by least squares in y.</summary>
public sealed class LineFit : IShowable
{
    private const int MaxPoints = 1_000_000;

    private static readonly Source Fitting = new(
        "Straight line by least squares",
        [],
        ["The scatter is in y alone, and every point has the same weight."],
        "Two or more different values of x.");

    private static readonly Source Reading = new("Value on the fitted line", [], [], default);

    private readonly Quantity meanX;

    private LineFit(Quantity[] x, Quantity[] y)
    {
        var sums = new LineSums(Array.ConvertAll(x, value => value.Si), Array.ConvertAll(y, value => value.Si));
        using var m = Method.Begin(Fitting);
        meanX = m.Step("x_mean", LineTerms.Mean(m, "x", x, sums.MeanX));
        var meanY = m.Step("y_mean", LineTerms.Mean(m, "y", y, sums.MeanY));
        var (dx, dy) = (new LineTerms("x", x, meanX), new LineTerms("y", y, meanY));
        var sxx = m.Step("S_xx", LineTerms.SumOfProducts(m, dx, dx, sums.Sxx));
        var sxy = m.Step("S_xy", LineTerms.SumOfProducts(m, dx, dy, sums.Sxy));
        var syy = m.Step("S_yy", LineTerms.SumOfProducts(m, dy, dy, sums.Syy));

        var slope = sxy / sxx;
        var unit = UnitOfSlope(meanX, meanY) ?? slope.Hint;
        Slope = m.Step("b", new Quantity(sums.Slope, slope.Dimension, unit, slope.Origin), "Slope of the line");
        var intercept = meanY - Slope * meanX;
        Intercept = m.Step("a", meanY.WithSi(sums.Intercept).WithOrigin(intercept.Origin), "Its value at x = 0");

        // A level line through every point leaves nothing unexplained.
        var explained = sums.Syy == 0 ? 1 : Slope * sxy / syy;
        explained = new Quantity(Math.Min(explained.Si, 1), Dimension.None, null, explained.Origin);
        RSquared = m.Step("R²", explained, "Coefficient of determination");
        Count = x.Length;
        if (!m.IsRecording) return;

        var residuals = x.Zip(y, (xi, yi) => yi.Si - (sums.MeanY + sums.Slope * (xi.Si - sums.MeanX)));
        var noise = 1e-13 * y.Max(value => Math.Abs(value.Si));
        var rows = residuals.Select((residual, i) => new
        {
            x = x[i],
            y = y[i],
            Δx = dx.Deviation(i),
            Δy = dy.Deviation(i),
            e = dy.Deviation(i).WithSi(Math.Abs(residual) < noise ? 0 : residual),
        });
        m.Show(rows, "The points, their distances from the means, and the residuals e");
    }

    /// <summary>b, the change in y for a unit of x.</summary>
    public Quantity Slope { get; }

    /// <summary>a, the value of y at x = 0.</summary>
    public Quantity Intercept { get; }

    /// <summary>The share of the variance of y that the line explains, from 0 to 1.</summary>
    public Quantity RSquared { get; }

    /// <summary>The number of points.</summary>
    public int Count { get; }

    bool IShowable.IsBrief => true;

    /// <summary>Fits a line to two lists or columns of equal length, of quantities or plain numbers.</summary>
    public static LineFit Of<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys)
    {
        var (x, y) = (Read(xs), Read(ys));
        if (x.Length != y.Length)
        {
            throw new CalculationException(
                $"A line needs a y for each x, but there are {x.Length} values of x and {y.Length} of y.");
        }

        if (x.Length < 2 || LineSums.AreAllSame(Array.ConvertAll(x, value => value.Si)))
        {
            throw new CalculationException("A line needs at least two different values of x.");
        }

        // The intercept would be that at absolute zero.
        foreach (var value in x) value.RefuseOffset();
        return new LineFit(x, y);
    }

    /// <summary>The value of y on the line, also beyond the points.</summary>
    public Quantity At(Quantity x)
    {
        Quantity.RequireComparable(x, meanX);
        using var m = Method.Begin(Reading);
        x = m.Step("x", x.IsPlainZero ? meanX.WithSi(0) : x);
        var y = m.Read("a", Intercept) + m.Read("b", Slope) * x;
        return m.Step("y", Intercept.WithSi(y.Si).WithOrigin(y.Origin));
    }

    /// <summary>It prints under the symbols of its working, which read the same in any language.</summary>
    Datum IShowable.ToDatum() => new RecordDatum(nameof(LineFit),
    [
        new("a", NumberDatum.Of(Intercept)),
        new("b", NumberDatum.Of(Slope)),
        new("R²", NumberDatum.Of(RSquared)),
        new("n", NumberDatum.Plain(Count, $"{Count}")),
    ]);

    /// <summary>The values in the unit of the first that has one, which a plain 0 among them takes too.</summary>
    private static Quantity[] Read<T>(IEnumerable<T> list)
    {
        Quantity[] values = [.. list.Take(MaxPoints + 1).Select(Quantity.OfItem)];
        if (values.Length > MaxPoints)
        {
            throw new CalculationException(Codes.Limit, $"A line may be fitted to {MaxPoints} points at most.", default);
        }

        var like = Array.Find(values, value => !value.IsPlainZero || value.Hint is { IsFraction: true });
        foreach (var value in values)
        {
            if (!double.IsFinite(value.Si)) throw CalculationException.NotFinite(value.Si);
            Quantity.RequireComparable(like, value);
        }

        return Array.ConvertAll(values, value => like.WithSi(value.Si));
    }

    /// <summary>A strength against depth rises in kPa/m, though the usual unit of that dimension is kN/m³.</summary>
    private static Unit? UnitOfSlope(Quantity x, Quantity y)
    {
        var (run, rise) = (x.DisplayUnit, y.DisplayUnit);
        var cancels = run.Parts.Any(below => rise.Parts.Any(above => above.Symbol == below.Symbol));
        if (cancels || x.Dimension.IsNone || x.Dimension == y.Dimension || y.HasOffset || rise.IsFraction) return null;
        UnitPart[] parts = [.. rise.Parts, .. run.Parts.Select(part => part with { Exponent = -part.Exponent })];
        var system = rise.System == UnitSystem.Neutral ? run.System : rise.System;
        return new Unit(parts, rise.Factor / run.Factor, y.Dimension / x.Dimension, system);
    }
}
