using GeoSheets.Reports.Html;

namespace GeoSheets.Reports.Word;

/// <summary>What sort of thing a node is. A role that is not named here is of the sort of its HTML element.</summary>
internal static class Kinds
{
    public static bool Is(this Node node, string variant) =>
        node.Traits.Variant.Length > 0 && node.Traits.Variant.Split(' ').Contains(variant);

    public static string Tag(this Node node) => Element.Of(node.Role).Tag;

    public static bool IsBlank(this Node node) => node.Role == Role.Text && node.Text.AsSpan().Trim(" \n\t\r").IsEmpty;

    public static bool IsFormula(this Node node) => node.Role is Role.Formula or Role.SmallFormula or Role.Tex or Role.Target
        or Role.Piece or Role.Result or Role.ListedPiece or Role.Stack or Role.WideFraction or Role.Branches;

    /// <summary>Whether it takes paragraphs or a table of its own.</summary>
    public static bool IsBlock(this Node node) => node.Role switch
    {
        Role.Tex => node.Is("display"),
        Role.Outcome or Role.Drawing or Role.CheckSummary => true,
        Role.Span => node.Parts().Any(IsBlock),
        _ => node.Tag() is "div" or "p" or "h" or "h1" or "section" or "header" or "footer" or "main" or "nav" or "aside"
            or "article" or "details" or "summary" or "figure" or "figcaption" or "blockquote" or "pre" or "hr"
            or "ul" or "ol" or "li" or "dl" or "dt" or "dd" or "table",
    };

    /// <summary>All its words, without their form.</summary>
    public static string Words(this Node node) => node.Children.Count == 0 && node.Role is not (Role.Drawing or Role.Chart)
        ? node.Text
        : string.Concat(node.SelfAndDescendants().Where(part => part.Role is not (Role.Drawing or Role.Chart))
            .Select(part => part.Text));
}
