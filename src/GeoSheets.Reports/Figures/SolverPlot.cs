using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Figures;

/// <summary>A solver's function near its answer, as SVG.</summary>
internal static class SolverPlot
{
    private const double Width = 300, Height = 150, Left = 52, Right = 14, Top = 18, Bottom = 30;

    public static NumberDatum At(NumberDatum like, double si) => new(si, (si - like.Unit.Offset) / like.Unit.Factor, like.Unit);

    public static Markup Write(Typography page, Working working, string variable, string quantity)
    {
        var trace = working.Trace!;
        var curve = trace.Curve;

        // Far from the root the residual dwarfs all that happens near it.
        var reach = curve.Count > 1 ? Math.Abs(curve[^1].X - curve[0].X) / 5 : 0;
        if (working.Kind == WorkingKind.Solve) curve = [.. curve.Where(point => Math.Abs(point.X - trace.Answer.Si) <= reach)];
        if (curve.Count < 2) return default;
        var (x0, x1) = (curve.Min(point => point.X), curve.Max(point => point.X));
        var (y0, y1) = (curve.Min(point => point.Y), curve.Max(point => point.Y));
        if (working.Kind != WorkingKind.Minimize) (y0, y1) = (Math.Min(y0, 0), Math.Max(y1, 0));
        if (x1 == x0 || y1 == y0) return default;

        double X(double x) => Left + (x - x0) / (x1 - x0) * (Width - Left - Right);
        double Y(double y) => Top + (y1 - y) / (y1 - y0) * (Height - Top - Bottom);
        string Label(NumberDatum like, double si) => page.Text(NumberDatum.Plain(At(like, si).Value).Rounded(3));
        string Title(string name, NumberDatum like) => like.Unit.Text.Length > 0 ? $"{name} ({page.Unit(like.Unit)})" : name;
        Markup YLabel(double y) => $"<text x=\"{Left - 5}\" y=\"{Y(y) + 3.5}\" text-anchor=\"end\">{Label(trace.Scale, y)}</text>";

        var points = Markup.Join(curve.Select(point => Markup.Of($"{X(point.X)},{Y(point.Y)}")), $" ");
        var zero = y0 <= 0 && y1 >= 0
            ? Markup.Of($"<path class=\"zero\" d=\"M{Left},{Y(0)}H{Width - Right}\"/>{YLabel(0)}")
            : default;
        var answer = working.Kind == WorkingKind.Integrate
            ? Markup.Of($"<polygon class=\"area\" points=\"{X(curve[0].X)},{Y(0)} {points} {X(curve[^1].X)},{Y(0)}\"/>")
            : Markup.Of($"<circle cx=\"{X(trace.Answer.Si)}\" cy=\"{Y(working.Kind == WorkingKind.Solve ? 0 : y0)}\" r=\"3.5\"/>");
        return $"""
            <svg class="plot" viewBox="0 0 {Width} {Height}" role="img" aria-label="{quantity}"><rect x="{Left}" y="{Top}" width="{Width - Left - Right}" height="{Height - Top - Bottom}"/>{zero}<polyline points="{points}"/>{answer}{new[] { y0, y1 }.Where(y => zero.IsEmpty || Math.Abs(Y(y) - Y(0)) > 11).Select(YLabel)}<text x="{Left}" y="{Height - Bottom + 13}" text-anchor="middle">{Label(trace.Answer, x0)}</text><text x="{Width - Right}" y="{Height - Bottom + 13}" text-anchor="end">{Label(trace.Answer, x1)}</text><text x="{(Left + Width - Right) / 2}" y="{Height - Bottom + 16}" text-anchor="middle">{Title(Symbol.Of(variable).ToString(), trace.Answer)}</text><text x="{Left}" y="{Top - 6}">{Title(quantity, trace.Scale)}</text></svg>
            """;
    }
}
