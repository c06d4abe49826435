using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace GeoSheets.Tests.Support;

/// <summary>A page as one line of text, with the structure of its MathML spelt out: {a}/{b}, x^{2}, γ_sat, √{x}.</summary>
internal static partial class PageText
{
    public static string Of(INode node) => Squeezed(Linear(node));

    public static string Squeezed(string text) => Blanks().Replace(text, " ").Trim();

    private static string Linear(INode node)
    {
        if (node is not IElement element) return node.TextContent;
        string Part(int index) => Linear(element.Children[index]);
        string Inside() => string.Concat(element.ChildNodes.Select(Linear));
        return element.LocalName switch
        {
            "script" or "style" or "aside" or "annotation" => "",
            "mfrac" => $"{{{Part(0)}}}/{{{Part(1)}}}",
            "msup" => $"{Part(0)}^{{{Part(1)}}}",
            "msub" => $"{Part(0)}_{Part(1)}",
            "msubsup" or "munderover" => $"{Part(0)}_{{{Part(1)}}}^{{{Part(2)}}}",
            "munder" => $"{Part(0)}_{{{Part(1)}}}",
            "msqrt" => $"√{{{Inside()}}}",
            "mroot" => $"{Part(1)}√{{{Part(0)}}}",
            "mo" when element.GetAttribute("form") == "infix" && element.TextContent != "·" => $" {Inside()} ",
            "mo" when element.TextContent is "," or ";" => Inside() + " ",
            "span" when element.ClassName == "frac" => $"{{{Part(0)}}}/{{{Part(1)}}}",
            "span" when element.ClassName is "then" or "truth" or "outcome" or "ref" => $" {Inside()} ",
            "td" or "th" => $" {Inside()} |",
            "div" or "p" or "li" or "tr" or "dt" or "dd" or "mspace" or "mtd" or "h1" or "h2" or "h3" or "text" => $" {Inside()} ",
            "b" when element.ParentElement.LocalName != "p" || element.ParentElement.ClassName is not null => $" {Inside()} ",
            _ => Inside(),
        };
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
