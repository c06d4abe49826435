using System.Text.Json.Nodes;

namespace GeoSheets.Reports.Figures;

/// <summary>A series of one of our own charts, as SVG: a line, an area, markers, labels, bars or spans.</summary>
internal sealed class ChartTrace
{
    /// <summary>The share of the distance between two places that their bars fill.</summary>
    private const double BarShare = 0.8;

    private readonly JsonNode trace;
    private readonly ChartAxis x, y;
    private readonly int index;

    public ChartTrace(JsonNode trace, int index, ChartAxis x, ChartAxis y)
    {
        (this.trace, this.index, this.x, this.y) = (trace, index, x, y);
        Points = [.. Values("x").Zip(Values("y"), (across, up) => new TracePoint(x.PositionOf(across), y.PositionOf(up)))];
        foreach (var (i, point) in Points.Index())
        {
            x.Include(IsSpan ? Span(i).From : point.X);
            x.Include(IsSpan ? Span(i).To : point.X);
            y.Include(point.Y);
        }

        if (IsBar && !y.IsLog) y.Include(0);
    }

    public List<TracePoint> Points { get; }
    public bool IsSpan => Text("orientation") == "h";
    public bool IsBar => Text("type") == "bar" && !IsSpan;
    public bool IsLabel => Text("mode") == "text";
    public string? Legend => (bool?)trace["showlegend"] == true ? Text("name") : null;

    private string Colour => (string?)(trace["marker"] ?? trace["line"])?["color"] ?? "#16191d";

    private string Pattern => (string?)trace["marker"]?["pattern"]?["shape"] ?? "";

    /// <summary>
    /// Bars that share a place stand side by side: this is number <paramref name="rank"/> of
    /// <paramref name="count"/>.
    /// </summary>
    public Markup Draw(double barPitch, int rank, int count)
    {
        var shown = Points.Index().Where(one => double.IsFinite(one.Item.X + one.Item.Y)).ToList();
        var pixels = shown.ConvertAll(one => new TracePoint(x.PixelOf(one.Item.X), y.PixelOf(one.Item.Y)));
        if (IsSpan) return Markup.Join(shown.Select(one => SpanAt(one.Index, one.Item.Y)));
        if (IsBar) return Markup.Join(shown.Select(one => BarAt(one.Item, BarShare * barPitch, rank, count)));
        if (IsLabel) return Markup.Join(shown.Zip(pixels, (one, at) => LabelAt(one.Index, at)));

        // A long record has many points to a pixel.
        var rounded = pixels.ConvertAll(at => new TracePoint(Math.Round(at.X, 1), Math.Round(at.Y, 1)));
        return Text("mode") == "markers"
            ? Markup.Join(rounded.Distinct().Select(Marker))
            : Line(rounded.Where((at, i) => i == 0 || at != rounded[i - 1]));
    }

    /// <summary>What stands for it in the legend, 30 pixels wide.</summary>
    public Markup Sample(double left, double middle) => Text("type") == "bar" ? Bar(left + 9, middle - 6, left + 21, middle + 6)
        : Text("mode") == "markers" ? Marker(new TracePoint(left + 15, middle))
        : Text("fill") == "toself" ? Line([new(left, middle - 5), new(left + 30, middle - 5), new(left + 30, middle + 5),
            new(left, middle + 5)])
        : Line([new(left, middle), new(left + 30, middle)]);

    public Markup Definitions()
    {
        var marks = Pattern switch { "/" => "M0,8L8,0", "x" => "M0,8L8,0M0,0L8,8", "." => "M3,4h2", _ => null };
        return Markup.If(marks is not null, $"""
            <pattern id="p{index}" width="8" height="8" patternUnits="userSpaceOnUse"><path d="{marks}" stroke="{Colour}" stroke-width="1.6"/></pattern>
            """);
    }

    private string Text(string name) => (string?)trace[name] ?? "";

    private JsonArray Values(string name) => trace[name] as JsonArray ?? [];

    private (double From, double To) Span(int i)
    {
        var start = (double)Values("base")[i]!;
        return (x.PositionOf(start), x.PositionOf(start + (double)Values("x")[i]!));
    }

    private Markup SpanAt(int i, double row) =>
        Bar(x.PixelOf(Span(i).From), y.PixelOf(row - BarShare / 2), x.PixelOf(Span(i).To), y.PixelOf(row + BarShare / 2));

    private Markup BarAt(TracePoint top, double width, int rank, int count)
    {
        var left = top.X - width / 2 + width * rank / count;
        var foot = y.IsLog ? Math.Min(y.From, y.To) : 0;
        return Bar(x.PixelOf(left), y.PixelOf(foot), x.PixelOf(left + width / count), y.PixelOf(top.Y));
    }

    private Markup Bar(double x1, double y1, double x2, double y2) => $"""
        <path d="M{x1},{y1}H{x2}V{y2}H{x1}z" fill="{(Pattern.Length > 0 ? $"url(#p{index})" : Colour)}" stroke="{Colour}" stroke-width="0.7"/>
        """;

    private Markup LabelAt(int i, TracePoint at) =>
        $"<text x=\"{at.X}\" y=\"{at.Y + 4}\" text-anchor=\"middle\" font-size=\"11\">{ChartText.Of((string?)Values("text")[i] ?? "")}</text>";

    private Markup Line(IEnumerable<TracePoint> points)
    {
        var path = Markup.Join(points.Select(at => Markup.Of($"{at.X},{at.Y}")), $" ");
        var width = (double?)trace["line"]?["width"] ?? 2;
        if (Text("fill") == "toself")
        {
            return $"<polygon points=\"{path}\" fill=\"{Colour}\" fill-opacity=\"0.3\" stroke=\"{Colour}\"/>";
        }

        var dash = (string?)trace["line"]?["dash"];
        var dashes = dash switch { "dash" => "9 6", "dot" => "3 3", "dashdot" => "9 3 3 3", _ => "none" };
        return $"<polyline points=\"{path}\" fill=\"none\" stroke=\"{Colour}\" stroke-width=\"{width}\" stroke-dasharray=\"{dashes}\" stroke-linejoin=\"round\"/>";
    }

    private Markup Marker(TracePoint at)
    {
        var (symbol, r) = ((string?)trace["marker"]?["symbol"] ?? "", ((double?)trace["marker"]?["size"] ?? 8) / 2);
        Markup paint = $"fill=\"{(symbol.EndsWith("-open", StringComparison.Ordinal) ? "none" : Colour)}\" stroke=\"{Colour}\"";
        return symbol.Split('-')[0] switch
        {
            "square" => Markup.Of($"<path d=\"M{at.X - r},{at.Y - r}h{2 * r}v{2 * r}h{-2 * r}z\" {paint}/>"),
            "triangle" => Markup.Of($"<path d=\"M{at.X},{at.Y - r}l{r},{1.5 * r}h{-2 * r}z\" {paint}/>"),
            "diamond" => Markup.Of(
                $"<path d=\"M{at.X},{at.Y - 1.3 * r}l{1.3 * r},{1.3 * r}l{-1.3 * r},{1.3 * r}l{-1.3 * r},{-1.3 * r}z\" {paint}/>"),
            _ => Markup.Of($"<circle cx=\"{at.X}\" cy=\"{at.Y}\" r=\"{r - 0.5}\" {paint}/>"),
        };
    }
}
