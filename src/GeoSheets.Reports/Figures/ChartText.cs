using System.Net;
using System.Text.RegularExpressions;

namespace GeoSheets.Reports.Figures;

/// <summary>A label of one of our own charts, from Plotly's notation into SVG's.</summary>
internal static partial class ChartText
{
    private const double Letter = 6.4;

    public static string Plain(string label) => WebUtility.HtmlDecode(Tagged().Replace(label, "$2"));

    /// <summary>A guess, in pixels.</summary>
    public static double WidthOf(string label) => Letter * Plain(label).Length;

    public static Markup Of(string label)
    {
        var (parts, start, level) = (new List<Markup>(), 0, 0);
        void Add(string tag, string text)
        {
            if (text.Length == 0) return;
            var wanted = tag switch { "sub" => 3, "sup" => -5, _ => 0 };
            var look = tag == "i" ? Markup.Of($" font-style=\"italic\"") : Markup.If(wanted != 0, $" font-size=\"9\"");
            parts.Add($"<tspan{Markup.If(wanted != level, $" dy=\"{wanted - level}\"")}{look}>{WebUtility.HtmlDecode(text)}</tspan>");
            level = wanted;
        }

        foreach (Match tagged in Tagged().Matches(label))
        {
            Add("", label[start..tagged.Index]);
            Add(tagged.Groups[1].Value, tagged.Groups[2].Value);
            start = tagged.Index + tagged.Length;
        }

        Add("", label[start..]);
        return Markup.Join(parts);
    }

    [GeneratedRegex(@"<(i|sub|sup)>([^<]*)</\1>")]
    private static partial Regex Tagged();
}
