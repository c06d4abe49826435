using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Document = GeoSheets.Reports.Documents.Document;
using Node = GeoSheets.Reports.Documents.Node;

namespace GeoSheets.Reports.Html;

/// <summary>
/// Reads a report's page back into its document. So another format of a finished report shows what was signed, and no report
/// has to carry its content twice. It is for pages that have passed their audit.
/// </summary>
internal static partial class HtmlReader
{
    private static readonly ILookup<string, Role> RolesOfTag = Enum.GetValues<Role>().ToLookup(role => Element.Of(role).Tag);

    /// <summary>The rows of its signatures come last, as they do in the file.</summary>
    public static Document Read(ReadOnlySpan<byte> report)
    {
        // The parser takes U+FFFF for the end of the file, and would drop the rest without a word.
        using var page = new HtmlParser().ParseDocument(Encoding.UTF8.GetString(report).Replace('\uFFFF', '\uFFFD'));
        var style = page.Head!.QuerySelector("style")!.TextContent;
        var rules = style[style.LastIndexOf("@page {\n  size: ", StringComparison.Ordinal)..];
        var words = CssString().Matches(rules).Select(match => CssEscape().Replace(match.Groups[1].Value, Unescape)).ToList();
        var margins = new Margins(words[0], words[1], words[2], words[3], words[4].Trim(), words[5].Trim());
        var paper = rules.Contains("size: letter", StringComparison.Ordinal) ? Paper.Letter : Paper.A4;
        var language = Language.Find(page.DocumentElement.GetAttribute("lang") ?? "") ?? Language.English;
        return new Document(language, page.Title ?? "", paper, margins, Role.Group.Of(Children(page.Body!)));
    }

    private static string Unescape(Match escape) =>
        char.ConvertFromUtf32(int.Parse(escape.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture));

    private static IEnumerable<Node?> Children(IElement parent) => parent.ChildNodes.Select(child => child switch
    {
        IElement element => Read(element),
        IText text when parent.LocalName is not ("body" or "tbody") => FollowsEndOfLine(text) ? text.Data[1..] : text.Data,
        _ => (Node?)null,
    });

    private static bool FollowsEndOfLine(IText text) =>
        text is { Data: ['\n', ..], PreviousSibling: IElement before } && RoleOf(before) is { } role && Element.Of(role).EndsLine;

    private static Node? Read(IElement element) => RoleOf(element) switch
    {
        null => null,
        Role.Drawing => Role.Drawing.Of(element.OuterHtml.Replace("&nbsp;", "\u00A0", StringComparison.Ordinal)),
        Role.Chart => Role.Chart.Of(element.GetAttribute("data-figure") ?? ""),
        Role role => role.Of(Children(element)) with { Traits = TraitsOf(element, role) },
    };

    /// <summary>The most particular role that fits. Null for a script, and for whatever else is only the browser's.</summary>
    private static Role? RoleOf(IElement element) => element.LocalName switch
    {
        ['h', >= '2' and <= '6'] => Role.Heading,
        "strong" => Role.Strong,
        "span" when element.ParentElement?.ClassName == "gauge" => Role.Filling,
        "span" when element.HasAttribute("data-uses") && element.ClassList.Length == 0 => Role.Anchor,
        _ => RolesOfTag[element.LocalName].Where(role => role is not (Role.Filling or Role.Anchor)
            && Fits(element, Element.Of(role)))
            .OrderByDescending(role => Element.Of(role).Class.Length + Element.Of(role).Attributes.Length)
            .Cast<Role?>().FirstOrDefault(),
    };

    private static bool Fits(IElement element, Element spelling) =>
        (spelling.Class.Length == 0 || $"{element.ClassName} ".StartsWith(spelling.Class + " ", StringComparison.Ordinal))
        && (spelling.Attributes.Length == 0
            || FixedAttribute().Matches(spelling.Attributes)
                .All(one => element.GetAttribute(one.Groups[1].Value) == one.Groups[2].Value));

    private static Traits TraitsOf(IElement element, Role role)
    {
        if (element.Attributes.Length == 0 && role != Role.Heading) return Traits.None;
        string Of(string name) => element.GetAttribute(name) ?? "";
        var style = Of("style").Split(':')[^1];
        return new Traits
        {
            Variant = Of("class")[Element.Of(role).Class.Length..].Trim(),
            Id = role == Role.Diagnostics ? "" : Of("id"),
            Target = role == Role.OuterLink ? Of("href") : Of("href").TrimStart('#'),
            Tip = role == Role.Image ? Of("alt") : Of("title"),
            Uses = element.GetAttribute("data-uses"),
            Alignment = role is Role.Cell or Role.HeadCell ? style : "",
            Picture = Of("src").Split(";base64,") is [var type, var data]
                ? new Picture(type["data:".Length..], Convert.FromBase64String(data))
                : null,
            Number = role switch
            {
                Role.Heading => element.LocalName[1] - '0',
                Role.Line => Leading(style) / HtmlWriter.Indent,
                Role.Filling => Leading(style),
                _ => Leading(Of("start") + Of("value") + Of("width")),
            },
        };
    }

    private static double? Leading(string text) =>
        double.TryParse(text.TrimEnd('e', 'm', '%'), CultureInfo.InvariantCulture, out var number) ? number : null;

    [GeneratedRegex("\"([^\"]*)\"")]
    private static partial Regex CssString();

    [GeneratedRegex(@"\\([0-9A-F]{6}) ")]
    private static partial Regex CssEscape();

    [GeneratedRegex("([a-z]+)=\"([^\"]*)\"")]
    private static partial Regex FixedAttribute();
}
