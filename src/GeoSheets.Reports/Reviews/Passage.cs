using System.Text;
using GeoSheets.Files;

namespace GeoSheets.Reports.Reviews;

/// <summary>
/// A paragraph, heading, listing or row outside the blocks of working. It is the author's own, or else a part of a section
/// that is made for them, such as the design basis.
/// </summary>
internal sealed record Passage(Node Node, bool IsAuthors)
{
    /// <summary>These only repeat or number what stands elsewhere.</summary>
    private static readonly string[] Derived = ["bibliography", "sheets", ChangeList.Id, CommentLayout.Id];

    /// <summary>What it says, without the numbers of sheets, steps, sources and footnotes, which an insertion moves.</summary>
    public string Words =>
        field ??= Spelling.Squeezed(Append(new StringBuilder(), Node).ToString()).Split(' ', IsSheetTitle ? 2 : 1)[^1];

    private bool IsSheetTitle => Node is { Role: Role.Heading, Traits.Id: ['p', .. var number] } && number.All(char.IsAsciiDigit);

    public static List<Passage> AllOf(Node content)
    {
        var found = new List<Passage>();
        Collect(content, isAuthors: null, found);
        return found;
    }

    private static void Collect(Node node, bool? isAuthors, List<Passage> found)
    {
        if (node.Role is Role.Block or Role.Note || (node.Role == Role.Section && Derived.Contains(node.Traits.Variant))) return;
        if (node.Role is Role.Body or Role.Section) isAuthors = node.Role == Role.Body || node.Traits.Variant == "sheet";
        if (isAuthors is { } isOwn && IsOne(node))
        {
            found.Add(new Passage(node, isOwn));
            return;
        }

        foreach (var child in node.Children) Collect(child, isAuthors, found);
    }

    private static bool IsOne(Node node) => node.Role is Role.Paragraph or Role.Heading or Role.Listing or Role.Row or Role.Tex
        || (node.Role == Role.Item
            && !node.Parts().Any(part => IsOne(part) || part.Role is Role.Block or Role.Bullets or Role.Numbering));

    private static StringBuilder Append(StringBuilder words, Node node)
    {
        if (node.Role is Role.Link or Role.FootnoteMark) return words;
        if (node.Role is Role.Struck or Role.Fraction or Role.Sqrt or Role.Root or Role.Sub or Role.Sup)
        {
            words.Append('[').Append(node.Role).Append(']');
        }

        if (node.Role == Role.OuterLink) words.Append(node.Traits.Target).Append(' ');
        if (node.Traits.Picture is { } picture) words.Append("image ").Append(Hashes.Sha256(picture.Bytes));
        words.Append(node.Text);
        foreach (var child in node.Children) Append(words, child);
        return node.Role is Role.Cell or Role.HeadCell or Role.MathRow ? words.Append(" | ") : words;
    }
}
