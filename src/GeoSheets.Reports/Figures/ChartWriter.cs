using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GeoSheets.Reports.Formulas;
using Plotly.NET;
using Axis = GeoSheets.Calculations.Axis;
using Figure = GeoSheets.Calculations.Figure;

namespace GeoSheets.Reports.Figures;

/// <summary>
/// Charts through Plotly.NET. Only its figure data and its script are used: its own HTML links a CDN, has random ids, and
/// lets a trace's name close the script element.
/// </summary>
internal static partial class ChartWriter
{
    private const int CrowdedPoints = 400;

    private static readonly string[] Colours = ["#17497a", "#b5471a", "#2c7a3f", "#6b3f8f", "#555d66", "#a07800", "#12808a", "#a82a62", "#5b4226"];

    /// <summary>Series differ by more than colour, for a black and white printer.</summary>
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot"],
        Markers = ["circle", "square-open", "triangle-up", "diamond-open"], Fills = ["", "/", ".", "x"];

    public static string Script()
    {
        var assembly = typeof(GenericChart).Assembly;
        using var reader = new StreamReader(
            assembly.GetManifestResourceStream(assembly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal)))!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    public static string Write(Typography page, Figure figure) =>
        figure is PlotFigure plot ? JsonOf(page, plot) : WithoutMarkup(JsonNode.Parse(((PlotlyFigure)figure).Json))!.ToJsonString();

    /// <summary>The points of each series that holds data.</summary>
    public static IEnumerable<(string Name, ListDatum Rows)> Tables(PlotFigure plot) =>
        plot.Series.Where(IsData).Select(series => (series.Name, Rows(plot, series)));

    private static ListDatum Rows(PlotFigure plot, Series series) => new(
        [
            .. series.Points.Take(PrintedTable.MaxRows + 1).Select((point, i) => new RecordDatum("",
            [
                new NamedDatum(plot.X.Title + " ", series.Labels.Count > 0 ? new TextDatum(series.Labels[i]) : new NumberDatum(point.X, point.X, plot.X.Unit)),
                new NamedDatum(plot.Y.Title, new NumberDatum(point.Y, point.Y, plot.Y.Unit)),
            ])),
        ],
        IsWhole: true);

    private static string JsonOf(Typography page, PlotFigure plot)
    {
        var marked = plot.Series.Where(series => series.Kind == SeriesKind.Scatter).SelectMany(series => series.Points).ToList();
        var (x, y) = (AxisOf(page, plot, plot.X, marked.Select(point => point.X)), AxisOf(page, plot, plot.Y, marked.Select(point => point.Y)));

        // Years take no space between their thousands.
        if (plot.X.Unit.Text.Length == 0 && plot.Series.All(series => series.Points.All(point => point.X is > 1800 and < 2200))) x["tickformat"] = "~f";
        if (plot.Y.IsReversed) x["side"] = "top";
        if (plot.Series.Any(series => series is { Kind: SeriesKind.Bar, Labels.Count: > 0 })) x["type"] = "category";
        if (plot.Series.Any(series => series.Kind == SeriesKind.Span)) (y["type"], y["autorange"], x["zeroline"]) = ("category", "reversed", false);
        if (plot.IsEqualScale)
        {
            (x["constrain"], y["constrain"], y["scaleanchor"]) = ("domain", "domain", "x");
            y["scaleratio"] = plot.X.Unit.Dimension == plot.Y.Unit.Dimension ? plot.Y.Unit.Factor / plot.X.Unit.Factor : 1.0;
        }

        var layout = new Plotly.NET.Layout();
        layout.SetProperty("xaxis", x);
        layout.SetProperty("yaxis", y);
        layout.SetProperty("separators", page.Language.Number(".") + "\u202F");
        layout.SetProperty("showlegend", plot.Series.Any(series => series.Name.Length > 0));
        layout.SetProperty("legend", new { orientation = "h", y = plot.Y.IsReversed || plot.IsBare ? -0.03 : -0.2, yanchor = "top" });
        layout.SetProperty("margin", new { l = plot.IsBare ? 20 : 60, r = 20, t = 20, b = 20 });
        layout.SetProperty("font", new { size = 12, color = "#16191d", family = "Segoe UI, Helvetica Neue, Helvetica, Arial, Liberation Sans, sans-serif" });
        if (plot.Series.All(series => series.Kind == SeriesKind.Span)) layout.SetProperty("barmode", "overlay");
        if (plot is { IsEqualScale: true, Series.Count: > 0 }) layout.SetProperty("height", HeightToScale(plot, (double)y["scaleratio"]));
        var chart = GenericChart.ofTraceObjects(useDefaults: false, TracesOf(plot).ToList());
        return GenericChart.toFigureJson(GenericChart.setLayout(layout, chart));
    }

    /// <summary>A wide section drawn to scale would otherwise stand between two blank bands.</summary>
    private static int HeightToScale(PlotFigure plot, double ratio)
    {
        const int Width = 540, Margins = 130, Least = 200;
        var points = plot.Series.SelectMany(series => series.Points)
            .Concat(plot is { X.Range: { } x, Y.Range: { } y } ? [new(x.X, y.X), new(x.Y, y.Y)] : []).ToList();
        double Extent(Func<TracePoint, double> along) => points.Select(along).DefaultIfEmpty().Max() - points.Select(along).DefaultIfEmpty().Min();
        var (height, most) = (Margins + Width * ratio * Extent(point => point.Y) / Extent(point => point.X), plot.IsBare ? 480 : 380);
        return height < most ? Math.Max(Least, (int)height) : most;
    }

    private static IEnumerable<Trace> TracesOf(PlotFigure plot)
    {
        var styles = new List<string>();
        foreach (var series in plot.Series)
        {
            var style = series.Name.Length > 0 ? styles.IndexOf(series.Name) : -1;
            yield return TraceOf(series, style < 0 ? styles.Count : style, isInLegend: style < 0 && series.Name.Length > 0);
            if (style < 0 && IsData(series)) styles.Add(series.Name);
        }
    }

    private static bool IsData(Series series) => series.Kind is not (SeriesKind.Guide or SeriesKind.Label);

    private static Trace2D TraceOf(Series series, int style, bool isInLegend)
    {
        var colour = Colours[style % Colours.Length];
        var trace = new Trace2D(series.Kind is SeriesKind.Bar or SeriesKind.Span ? "bar" : "scatter");
        IReadOnlyList<TracePoint> points = series.Kind == SeriesKind.Area ? [.. series.Points, series.Points[0]] : series.Points;
        trace.SetProperty("name", AsText(series.Name));
        trace.SetProperty("showlegend", isInLegend);
        if (series.Name.Length > 0) trace.SetProperty("legendgroup", $"{style}");
        trace.SetProperty("x",
            series is { Kind: SeriesKind.Bar, Labels.Count: > 0 } ? series.Labels.Select(AsText).ToArray() : points.Select(point => Short(point.X)).ToArray());
        trace.SetProperty("y", points.Select(point => Short(point.Y)).ToArray());
        if (!IsData(series)) trace.SetProperty("hoverinfo", "skip");
        if (series.Kind is not (SeriesKind.Bar or SeriesKind.Span))
        {
            trace.SetProperty("mode", series.Kind switch { SeriesKind.Scatter => "markers", SeriesKind.Label => "text", _ => "lines" });
        }

        switch (series.Kind)
        {
            case SeriesKind.Span:
                trace.SetProperty("orientation", "h");
                trace.SetProperty("base", points.Select(point => Short(point.X)).ToArray());
                trace.SetProperty("x", points.Select(point => Short(point.Y - point.X)).ToArray());
                trace.SetProperty("y", series.Labels.Select(AsText).ToArray());
                goto case SeriesKind.Bar;
            case SeriesKind.Bar:
                trace.SetProperty("marker", new { color = colour, pattern = new { shape = Fills[style % Fills.Length] } });
                break;
            case SeriesKind.Guide:
                trace.SetProperty("line", new { color = "#8b949e", width = 1 });
                break;
            case SeriesKind.Label:
                trace.SetProperty("text", series.Labels.Select(AsText).ToArray());
                trace.SetProperty("textfont", new { size = 11 });
                trace.SetProperty("cliponaxis", false);
                break;
            case SeriesKind.Area:
                trace.SetProperty("fill", "toself");
                trace.SetProperty("fillcolor", Tint(colour));
                trace.SetProperty("line", new { color = colour, width = 1 });
                break;
            default:
                trace.SetProperty("line", new { color = colour, dash = Dashes[style % Dashes.Length], width = points.Count > CrowdedPoints ? 1 : 2 });
                trace.SetProperty("marker", new { color = colour, symbol = Markers[style % Markers.Length], size = points.Count > CrowdedPoints ? 4 : 8 });
                break;
        }

        return trace;
    }

    /// <summary>Plotly would label the minor ticks of a short logarithmic axis with bare digits.</summary>
    private static object LogTicks(PlotFigure plot, Axis axis)
    {
        var values = plot.Series.SelectMany(series => series.Points).Select(point => ReferenceEquals(axis, plot.X) ? point.X : point.Y)
            .DefaultIfEmpty(1).ToList();
        var decades = Math.Log10((axis.Range?.Y ?? values.Max()) / (axis.Range?.X ?? values.Min()));
        return decades < 1.5 ? "D2" : Math.Ceiling(decades / 12);
    }

    private static string Tint(string colour) => $"rgba({string.Join(',', Convert.FromHexString(colour[1..]))},0.3)";

    private static Dictionary<string, object> AxisOf(Typography page, PlotFigure plot, Axis axis, IEnumerable<double> marked)
    {
        var settings = new Dictionary<string, object>
        {
            ["title"] = new { text = (Typeset(axis.Title) + (axis.Unit.Text.Length > 0 ? $" ({page.Unit(axis.Unit)})" : "")).Trim(), standoff = 8 },
            ["type"] = axis.IsLog ? "log" : "linear",
            ["autorange"] = axis.Range is not null ? false : axis.IsReversed ? "reversed" : true,
            ["visible"] = !plot.IsBare,
            ["showline"] = true,
            ["mirror"] = true,
            ["automargin"] = true,
            ["ticks"] = "outside",
            ["gridcolor"] = "#dfe3e7",
            ["exponentformat"] = "power",
            ["minexponent"] = 5,
        };
        if (axis.IsLog) settings["dtick"] = LogTicks(plot, axis);
        if (axis.Range is not var (least, most)) return settings;

        // A reading must never be out of sight.
        var ends = marked.Append(least).Append(most).Select(value => Short(axis.IsLog ? Math.Log10(value) : value)).ToList();
        settings["range"] = axis.IsReversed ? new[] { ends.Max(), ends.Min() } : [ends.Min(), ends.Max()];
        return settings;
    }

    private static string Typeset(string title) =>
        title.Length > 0 && title.All(c => char.IsLetterOrDigit(c) || c == '_') && !Typography.IsWord(title)
            && Symbol.Of(title) is var symbol
        ? $"<i>{symbol.Stem}</i>{new string('′', symbol.Primes)}<sub>{symbol.Subscript}</sub>"
        : AsText(title);

    private static double Short(double value) => NumberText.Parse(NumberText.Round(value, 10));

    /// <summary>Plotly reads tags and entities in every label.</summary>
    private static string AsText(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>In a sheet's own chart, Plotly's tags for scripts, emphasis and line breaks stay; links and styles become text.</summary>
    private static JsonNode? WithoutMarkup(JsonNode? node) => node switch
    {
        JsonObject fields => new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, WithoutMarkup(field.Value)))),
        JsonArray items => new JsonArray([.. items.Select(WithoutMarkup)]),
        JsonValue value when value.TryGetValue<string>(out var text) && text.Length > 2 => OtherTag().Replace(text, "&lt;"),
        _ => node?.DeepClone(),
    };

    [GeneratedRegex("<(?!/?(b|i|em|sub|sup|br|extra)>)")]
    private static partial Regex OtherTag();
}
