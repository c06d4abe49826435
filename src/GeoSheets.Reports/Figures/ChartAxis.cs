using System.Globalization;
using System.Text.Json.Nodes;

namespace GeoSheets.Reports.Figures;

/// <summary>
/// An axis of one of our own charts: its range and its ticks. A position along it is a value, the logarithm of one, or the index
/// of a category.
/// </summary>
internal sealed class ChartAxis(JsonNode settings, string separators)
{
    private readonly Dictionary<string, int> categories = [];
    private double least = double.PositiveInfinity, most = double.NegativeInfinity;

    public bool IsLog { get; } = (string?)settings["type"] == "log";
    public bool IsCategory { get; } = (string?)settings["type"] == "category";
    public bool IsVisible => (bool?)settings["visible"] != false;
    public bool HasZeroLine => !IsLog && !IsCategory && (bool?)settings["zeroline"] != false && From * To < 0;
    public string Title => (string?)settings["title"]?["text"] ?? "";

    /// <summary>The positions at the left or the bottom, and at the other end.</summary>
    public double From { get; private set; }
    public double To { get; private set; }

    /// <summary>The pixels of those two.</summary>
    public (double From, double To) Pixels { get; set; }

    public double PixelOf(double position) => Pixels.From + (position - From) / (To - From) * (Pixels.To - Pixels.From);

    /// <summary>Not finite for a value that has no place on the axis.</summary>
    public double PositionOf(JsonNode? value)
    {
        if (IsCategory)
        {
            var name = value?.ToString() ?? "";
            categories.TryAdd(name, categories.Count);
            return categories[name];
        }

        var number = value is JsonValue given && given.TryGetValue<double>(out var read) ? read : double.NaN;
        return IsLog ? Math.Log10(number) : number;
    }

    public void Include(double position)
    {
        if (double.IsFinite(position)) (least, most) = (Math.Min(least, position), Math.Max(most, position));
    }

    /// <summary>Call this once all has been included. <paramref name="spare"/> is the share that is added at each end.</summary>
    public void Settle(double spare)
    {
        if (settings["range"] is JsonArray { Count: 2 } range && (double)range[0]! != (double)range[1]!)
        {
            (From, To) = ((double)range[0]!, (double)range[1]!);
            return;
        }

        var (low, high) = least <= most ? (least, most) : (0, 1);
        var isFlat = high - low <= 1e-12 * Math.Abs(high);
        var margin = IsCategory ? 0.5 : isFlat ? Math.Max(1, Math.Abs(high) / 10) : spare * (high - low);
        (From, To) = (low - margin, high + margin);
        if (settings["autorange"]?.ToString() == "reversed") (From, To) = (To, From);
    }

    /// <summary>Each label is in Plotly's notation, with tags for scripts.</summary>
    public List<(double Position, string Label)> Ticks(int about)
    {
        var (low, high) = (Math.Min(From, To), Math.Max(From, To));
        if (IsCategory) return [.. categories.Select(category => ((double)category.Value, category.Key))];
        if (!IsLog) return [.. Steps(low, high, about).Select(value => (value, Label(value)))];

        var decades = settings["dtick"] is JsonValue step && step.TryGetValue<double>(out var count) ? Math.Max(1, (int)count) : 0;
        int[] multiples = decades == 0 ? [1, 2, 5] : [1];
        var values = Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
            .Where(power => decades == 0 || power % decades == 0)
            .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
            .Where(value => Math.Log10(value) >= low - 1e-9 && Math.Log10(value) <= high + 1e-9).ToList();
        if (values.Count < 2) values = [.. Steps(Math.Pow(10, low), Math.Pow(10, high), about).Where(value => value > 0)];
        return values.ConvertAll(value => (Math.Log10(value), Label(value)));
    }

    private static IEnumerable<double> Steps(double low, double high, int about)
    {
        var rough = (high - low) / Math.Max(2, about);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = decade * (rough / decade) switch { > 5 => 10, > 2 => 5, > 1 => 2, _ => 1 };
        var first = Math.Ceiling(low / step - 1e-9);
        return Enumerable.Range(0, about + 3).Select(i => (first + i) * step + 0.0).Where(value => value <= high + 1e-9 * step);
    }

    private string Label(double value)
    {
        var power = value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-12);
        if (power is > -5 and < 6) return Digits(value, isGrouped: power >= 4);
        var mantissa = Digits(value / Math.Pow(10, power), isGrouped: false);
        return $"{(mantissa == "1" ? "" : mantissa + "×")}10<sup>{Digits(power, isGrouped: false)}</sup>";
    }

    private string Digits(double value, bool isGrouped)
    {
        var format = new NumberFormatInfo
        {
            NumberDecimalSeparator = separators[..1],
            NumberGroupSeparator = separators[1..],
            NegativeSign = "−",
        };
        return value.ToString(isGrouped ? "#,0.##########" : "0.##############", format);
    }
}
