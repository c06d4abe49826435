using GeoSheets.Calculations;

namespace GeoSheets.Codecs;

internal static class FigureCodec
{
    public static Figure Figure(Codec c, Figure? figure) => c.Case(figure switch { PlotFigure => 0, DrawingFigure => 1, _ => 2 }) switch
    {
        0 => Plot(c, (PlotFigure?)figure),
        1 => Drawing(c, (DrawingFigure?)figure),
        _ => new PlotlyFigure(c.Text(((PlotlyFigure?)figure)?.Json)),
    };

    public static TracePoint Point(Codec c, TracePoint? x) => new(c.Double(x?.X), c.Double(x?.Y));

    private static PlotFigure Plot(Codec c, PlotFigure? x) => new(
        Axis(c, x?.X), Axis(c, x?.Y),
        c.List(x?.Series, static (c, x) => new Series((SeriesKind)c.Int((int?)x?.Kind), c.Text(x?.Name), c.List(x?.Points, Point), c.Texts(x?.Labels))))
    {
        IsEqualScale = c.Bool(x?.IsEqualScale),
        IsBare = c.Bool(x?.IsBare),
    };

    private static Axis Axis(Codec c, Axis? x) =>
        new(c.Text(x?.Title), TermCodec.Unit(c, x?.Unit), c.Bool(x?.IsLog), c.Bool(x?.IsReversed)) { Range = c.Optional(x?.Range, Point) };

    private static DrawingFigure Drawing(Codec c, DrawingFigure? x) => new(c.List(x?.Shapes, Shape), TermCodec.Unit(c, x?.LengthUnit));

    private static Shape Shape(Codec c, Shape? x) => new((ShapeKind)c.Int((int?)x?.Kind), c.List(x?.Points, Point), c.Text(x?.Label))
    {
        Hatch = (Hatch)c.Int((int?)x?.Hatch),
        Values = c.List(x?.Values, TermCodec.Number),
    };
}
