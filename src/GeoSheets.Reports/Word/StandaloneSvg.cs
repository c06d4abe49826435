using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using GeoSheets.Reports.Html;

namespace GeoSheets.Reports.Word;

/// <summary>
/// One of the page's drawings as a file of its own. The page's rules become attributes, and what only a browser draws, such as
/// the order of painting and a shifted baseline, is put in plainer terms.
/// </summary>
internal static partial class StandaloneSvg
{
    private const double Subscript = 3;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>In the order of the style sheets, where the more particular rule comes later.</summary>
    private static readonly List<(string Selector, string Name, string Value)> Rules = ReadRules();

    public static Artwork? Of(string markup)
    {
        using var page = new HtmlParser().ParseDocument(Xml.Legal(markup));
        if (page.QuerySelector("svg") is not { } drawing) return null;
        foreach (var rules in Rules.Where(_ => drawing.ClassList.Length > 0).GroupBy(rule => rule.Selector))
        {
            foreach (var element in page.QuerySelectorAll(rules.Key))
            {
                foreach (var (_, name, value) in rules) element.SetAttribute(name, value);
            }
        }

        var (width, height) = ImageSize.OfSvg(drawing.GetAttribute("width"), drawing.GetAttribute("height"),
            drawing.GetAttribute("viewBox"));
        var root = Copy(drawing);
        root.SetAttributeValue("width", Math.Round(width, 1));
        root.SetAttributeValue("height", Math.Round(height, 1));
        root.SetAttributeValue("font-family", "Arial, Helvetica, sans-serif");
        foreach (var text in root.Descendants(Svg + "text").ToList())
        {
            LowerSubscripts(text);
            PutHaloBehind(text);
        }

        return new Artwork(width, height, drawing.GetAttribute("aria-label") ?? "",
            new Picture(Artwork.SvgType, Xml.Bytes(root)), null);
    }

    private static List<(string, string, string)> ReadRules()
    {
        var sheet = Assets.Text("page.css") + Assets.Text("steps.css");
        var colours = Variable().Matches(sheet).ToLookup(match => $"var({match.Groups[1].Value})", match => match.Groups[2].Value);
        return
        [
            .. from rule in Rule().Matches(sheet)
               from paint in Paint().Matches(rule.Groups[2].Value)
               let value = paint.Groups[2].Value
               select (rule.Groups[1].Value, paint.Groups[1].Value,
                   colours[value].FirstOrDefault(value.Replace("px", "", StringComparison.Ordinal))),
        ];
    }

    private static XElement Copy(IElement element) => new(
        Svg + element.LocalName,
        element.Attributes.Where(one => one.Name is not ("class" or "role" or "aria-label" or "xmlns"))
            .Select(one => new XAttribute(one.LocalName, Xml.Legal(one.Value))),
        element.ChildNodes.Select(child => child is IElement inner ? Copy(inner) : (object)Xml.Legal(child.TextContent)));

    private static void LowerSubscripts(XElement text)
    {
        foreach (var span in text.Elements().Where(span => span.Attribute("baseline-shift") is not null).ToList())
        {
            span.SetAttributeValue("baseline-shift", null);
            if (span.Value.Length == 0) continue;
            span.SetAttributeValue("dy", Subscript);
            var rest = span.NodesAfterSelf().ToList();
            rest.Remove();
            if (rest.Count > 0) text.Add(new XElement(Svg + "tspan", new XAttribute("dy", -Subscript), rest));
        }

        text.SetAttributeValue(XNamespace.Xml + "space", "preserve");
    }

    private static void PutHaloBehind(XElement text)
    {
        if (text.Attribute("paint-order") is null) return;
        text.SetAttributeValue("paint-order", null);
        var halo = new XElement(text);
        halo.SetAttributeValue("fill", text.Attribute("stroke")?.Value);
        text.AddBeforeSelf(halo);
        text.Attributes().Where(one => one.Name.LocalName.StartsWith("stroke", StringComparison.Ordinal)).Remove();
    }

    [GeneratedRegex(@"(--[a-z]+): (#[0-9a-f]+)")]
    private static partial Regex Variable();

    [GeneratedRegex(@"^(\.(?:drawing|plot)\b[^{]*) \{([^}]*)\}", RegexOptions.Multiline)]
    private static partial Regex Rule();

    [GeneratedRegex(@" ((?:fill|stroke|font)[a-z-]*|opacity|paint-order): ([^;]+);")]
    private static partial Regex Paint();
}
