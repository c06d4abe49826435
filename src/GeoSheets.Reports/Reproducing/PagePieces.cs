using System.Text;
using System.Text.RegularExpressions;
using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using GeoSheets.Reports.Audit;

namespace GeoSheets.Reports.Reproducing;

/// <summary>
/// The texts and tags of a page in order, as a browser reads them. Scripts and metadata are left out, and so are the
/// tags that only set a formula, because they change with the length of a number.
/// </summary>
internal static partial class PagePieces
{
    /// <summary>From here on, the style sheet holds what is printed in the margins.</summary>
    private const string PageRules = "@page {\n  size: ";

    public static List<(string Text, bool IsTag)> Of(ReadOnlySpan<byte> page)
    {
        // The parser takes U+FFFF for the end of the file.
        using var document = new HtmlParser().ParseDocument(Encoding.UTF8.GetString(page).Replace('\uFFFF', '\uFFFD'));
        foreach (var power in document.QuerySelectorAll("mn + mo + msup")) JoinPowerOfTen(power);

        // No recursion, because the page may be anyone's, and nested without end.
        var pieces = new List<(string, bool)>();
        var pending = new Stack<(INode Node, bool IsEnd)>(document.ChildNodes.Reverse().Select(node => (node, false)));
        while (pending.TryPop(out var next))
        {
            switch (next.Node)
            {
                case IHtmlScriptElement or IHtmlMetaElement:
                    break;
                case IElement element when next.IsEnd:
                    pieces.Add(($"</{element.LocalName}>", true));
                    break;
                case IElement element:
                    if (!IsTypesetting(element))
                    {
                        pieces.Add((HtmlMarkupFormatter.Instance.OpenTag(element, selfClosing: false), true));
                        pending.Push((element, true));
                    }

                    foreach (var child in element.ChildNodes.Reverse()) pending.Push((child, false));
                    break;
                case IText { Parent: IHtmlStyleElement, Data: var rules }:
                    pieces.Add((rules[Math.Max(0, rules.IndexOf(PageRules, StringComparison.Ordinal))..], false));
                    break;
                case IText text:
                    pieces.Add((text.Data, false));
                    break;
                case var other:
                    pieces.Add((other.ToHtml(), true));
                    break;
            }
        }

        return pieces;
    }

    private static bool IsTypesetting(IElement element)
    {
        var isEquation = element is { LocalName: "div", Attributes.Length: 1, ClassList: ["eq", ..] };
        var isPart = element.NamespaceUri == NamespaceNames.MathMlUri || element.LocalName is "span" or "a";
        return (isEquation || isPart) && !element.ClassList.Contains("print-only");
    }

    /// <summary>Writes 2 × 10^−9 as running text has it, so that it reads as one number.</summary>
    private static void JoinPowerOfTen(IElement power)
    {
        if (power is not { ChildNodes: [IElement ten, IElement exponent], PreviousSibling: IElement times }
            || times.PreviousSibling is not IElement digits
            || !new[] { digits, times, ten, exponent }.All(part => part.ChildNodes is [IText] && IsTypesetting(part))
            || !IsTypesetting(power)
            || (times.TextContent, ten.TextContent) is not ("×", "10")
            || !Exponent().IsMatch(exponent.TextContent))
        {
            return;
        }

        var raised = exponent.TextContent.Select(sign => sign == '−' ? '⁻' : PrintedNumber.Raised[sign - '0']);
        digits.TextContent += "×10" + string.Concat(raised);
        times.Remove();
        power.Remove();
    }

    [GeneratedRegex(@"^−?[0-9]+\z")]
    private static partial Regex Exponent();
}
