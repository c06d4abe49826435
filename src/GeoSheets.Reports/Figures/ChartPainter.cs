using System.Text.Json.Nodes;

namespace GeoSheets.Reports.Figures;

/// <summary>Draws as SVG what <see cref="ChartWriter"/> wrote for a plot, for a format that cannot run Plotly.</summary>
internal sealed class ChartPainter
{
    /// <summary>In pixels, as on the page.</summary>
    public const int Width = 620;

    private const int UsualHeight = 380, GreatestHeight = 480, Edge = 20, LegendRow = 19, Sample = 36;
    private const string Ink = "#16191d", GridColour = "#dfe3e7";

    private readonly JsonNode layout;
    private readonly ChartAxis x, y;
    private readonly List<ChartTrace> traces, bars;
    private readonly double barPitch;

    private ChartPainter(JsonNode figure)
    {
        layout = figure["layout"]!;
        var separators = (string)layout["separators"]!;
        (x, y) = (new ChartAxis(layout["xaxis"]!, separators), new ChartAxis(layout["yaxis"]!, separators));
        traces = [.. figure["data"]!.AsArray().Select((trace, i) => new ChartTrace(trace!, i, x, y))];
        bars = traces.FindAll(trace => trace.IsBar);

        var places = bars.SelectMany(bar => bar.Points).Select(point => point.X).Where(double.IsFinite).Distinct().Order().ToList();
        barPitch = x.IsCategory ? 1 : places.Zip(places.Skip(1), (one, next) => next - one).DefaultIfEmpty(1).Min();
        foreach (var place in x.IsCategory ? [] : places)
        {
            x.Include(place - barPitch / 2);
            x.Include(place + barPitch / 2);
        }

        x.Settle(spare: 0.03);
        y.Settle(spare: 0.05);
    }

    private bool IsAxisOnTop => (string?)layout["xaxis"]!["side"] == "top";

    /// <summary>Null for a sheet's own Plotly chart, which may use anything that Plotly has.</summary>
    public static string? Paint(string json)
    {
        var figure = JsonNode.Parse(json);
        return IsOurs(figure) ? new ChartPainter(figure!).Draw(HeightOf(figure)).ToString() : null;
    }

    public static double HeightOf(string json) => HeightOf(JsonNode.Parse(json));

    private static JsonNode? At(JsonNode? node, params string[] path) =>
        path.Aggregate(node, (outer, name) => (outer as JsonObject)?[name]);

    private static double HeightOf(JsonNode? figure) =>
        At(figure, "layout", "height") is JsonValue given && given.TryGetValue<double>(out var height)
            ? Math.Clamp(height, 100, GreatestHeight)
            : UsualHeight;

    /// <summary>Finished reports carry no mark of it, so it is told by settings that are ours alone.</summary>
    private static bool IsOurs(JsonNode? figure) => At(figure, "layout", "separators")?.ToString() is [_, '\u202F']
        && At(figure, "layout", "font", "color")?.ToString() == Ink
        && At(figure, "layout", "xaxis", "gridcolor")?.ToString() == GridColour
        && At(figure, "layout", "yaxis", "gridcolor")?.ToString() == GridColour;

    private Markup Draw(double height)
    {
        var names = x.IsCategory ? x.Ticks(0).ConvertAll(tick => ChartText.WidthOf(tick.Label)) : [];
        var longest = y.Ticks(7).Select(tick => ChartText.WidthOf(tick.Label)).DefaultIfEmpty().Max();
        var left = y.IsVisible ? 40 + Math.Min(Width / 2, longest) : Edge;
        var isTurned = names.Count > 0 && (names.Max() + 6) * names.Count > Width - left - Edge;
        var labels = isTurned ? Math.Min(160, names.Max()) : 12;
        var axis = x.IsVisible ? labels + 32 : 0;
        var (legend, legendHeight) = Legend(left);

        // A long legend or long names make the picture taller, and not the plot smaller.
        var plot = Math.Max(120, height - 2 * Edge - Math.Min(axis, 44) - Math.Min(legendHeight, LegendRow));
        var top = Edge / 2 + (IsAxisOnTop ? axis : Edge / 2);
        (x.Pixels, y.Pixels) = ((left, Width - Edge), (top + plot, top));
        if (At(layout, "yaxis", "scaleratio") is { } ratio) KeepToScale((double)ratio);

        var below = top + plot + (IsAxisOnTop ? 6 : axis + 6);
        Markup frame = $"M{x.Pixels.From},{y.Pixels.From}H{x.Pixels.To}V{y.Pixels.To}H{x.Pixels.From}z";
        var drawn = traces.ToLookup(trace => trace.IsLabel, trace => trace.Draw(barPitch, bars.IndexOf(trace), bars.Count));
        var description = string.Join(" / ",
            ((string[])[y.Title, x.Title]).Where(title => title.Length > 0).Select(ChartText.Plain));
        return $"""
            <svg viewBox="0 0 {Width} {below + legendHeight + 4}" font-size="12" fill="{Ink}" aria-label="{description}">
            <defs><clipPath id="plot"><path d="{frame}"/></clipPath>{traces.Select(trace => trace.Definitions())}</defs>
            {Markup.If(x.IsVisible, Across(isTurned, labels))}{Markup.If(y.IsVisible, Upright(left))}
            {Markup.If(x.IsVisible, $"<path d=\"{frame}\" fill=\"none\" stroke=\"#444\"/>")}
            <g clip-path="url(#plot)">{drawn[false]}</g>{drawn[true]}
            <g transform="translate(0,{below})">{legend}</g>
            </svg>
            """;
    }

    /// <summary>
    /// Shortens one axis about its middle, until a unit of y is <paramref name="ratio"/> times as long as one of x.
    /// </summary>
    private void KeepToScale(double ratio)
    {
        static double Scale(ChartAxis axis) => Math.Abs((axis.Pixels.To - axis.Pixels.From) / (axis.To - axis.From));
        var excess = Scale(y) / (ratio * Scale(x));
        var (axis, share) = excess > 1 ? (y, 1 / excess) : (x, excess);
        var (middle, half) = ((axis.Pixels.From + axis.Pixels.To) / 2, share * (axis.Pixels.To - axis.Pixels.From) / 2);
        axis.Pixels = (middle - half, middle + half);
    }

    private static Markup GridLine(ChartAxis axis, double position, Markup path) =>
        $"<path d=\"{path}\" stroke=\"{(axis.HasZeroLine && position == 0 ? "#444" : axis.IsCategory ? "none" : GridColour)}\"/>";

    private Markup Across(bool isTurned, double labelHeight)
    {
        var (edge, outward) = IsAxisOnTop ? (y.Pixels.To, -1) : (y.Pixels.From, 1);
        Markup Tick((double Position, string Label) tick)
        {
            var at = x.PixelOf(tick.Position);
            var place = isTurned
                ? Markup.Of($"transform=\"translate({at + 4},{edge + 8 * outward}) rotate(-90)\" text-anchor=\"{(IsAxisOnTop ? "start" : "end")}\"")
                : Markup.Of($"x=\"{at}\" y=\"{edge + 4 + 14 * outward}\" text-anchor=\"middle\"");
            var line = GridLine(x, tick.Position, $"M{at},{y.Pixels.From}V{y.Pixels.To}");
            return $"{line}<path d=\"M{at},{edge}v{5 * outward}\" stroke=\"#444\"/><text {place}>{ChartText.Of(tick.Label)}</text>";
        }

        var ticks = x.Ticks((int)((x.Pixels.To - x.Pixels.From) / 60)).Select(Tick);
        var (middle, level) = ((x.Pixels.From + x.Pixels.To) / 2, edge + 4 + (labelHeight + 22) * outward);
        return $"{ticks}<text x=\"{middle}\" y=\"{level}\" text-anchor=\"middle\" font-size=\"13\">{ChartText.Of(x.Title)}</text>";
    }

    private Markup Upright(double room)
    {
        var edge = x.Pixels.From;
        Markup Tick((double Position, string Label) tick)
        {
            var at = y.PixelOf(tick.Position);
            var line = GridLine(y, tick.Position, $"M{edge},{at}H{x.Pixels.To}");
            Markup label = $"<text x=\"{edge - 8}\" y=\"{at + 4}\" text-anchor=\"end\">{ChartText.Of(tick.Label)}</text>";
            return $"{line}<path d=\"M{edge},{at}h-5\" stroke=\"#444\"/>{label}";
        }

        var ticks = y.Ticks(Math.Min(7, (int)((y.Pixels.From - y.Pixels.To) / 28))).Select(Tick);
        Markup turn = $"translate({edge - room + 18},{(y.Pixels.From + y.Pixels.To) / 2}) rotate(-90)";
        return $"{ticks}<text transform=\"{turn}\" text-anchor=\"middle\" font-size=\"13\">{ChartText.Of(y.Title)}</text>";
    }

    private (Markup Entries, double Height) Legend(double left)
    {
        var (entries, at, row) = (new List<Markup>(), left, 0);
        foreach (var trace in traces.Where(trace => trace.Legend is not null))
        {
            var width = Sample + ChartText.WidthOf(trace.Legend!) + 14;
            if (at > left && at + width > Width) (at, row) = (left, row + 1);
            var middle = LegendRow * (row + 0.5);
            entries.Add($"{trace.Sample(at, middle)}<text x=\"{at + Sample}\" y=\"{middle + 4}\">{ChartText.Of(trace.Legend!)}</text>");
            at += width;
        }

        return (Markup.Join(entries), entries.Count == 0 ? 0 : LegendRow * (row + 1));
    }
}
