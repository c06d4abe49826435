namespace GeoSheets.Solvers;

internal static class Interpolator
{
    private static readonly Source Linear = new("Linear interpolation", [], [], "Between the first and the last point of the table.");

    public static Quantity At(Quantity x, InterpolationTable table)
    {
        var (xs, ys) = (table.Xs, table.Ys);
        if (!table.Covers(x))
        {
            throw new CalculationException($"{x} is outside the table, which runs from {xs[0]} to {xs[^1]}.",
                "Interpolate does not extrapolate. Extend the table, or limit the value with Min and Max.");
        }

        var upper = table.EndOfInterval(x);
        using var m = Method.Begin(Linear);
        x = m.Step("x", x);
        Quantity x1 = m.Step("x_1", xs[upper - 1]), x2 = m.Step("x_2", xs[upper]);
        Quantity y1 = m.Step("y_1", ys[upper - 1]), y2 = m.Step("y_2", ys[upper]);
        return m.Step("y", y1 + (x - x1) / (x2 - x1) * (y2 - y1));
    }
}
