using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>The title with its logo, the entries of the title block, and the contents.</summary>
internal sealed class FrontPage(Blocks blocks, Node content)
{
    private const int EntriesInRow = 6;

    private readonly ILookup<string, int> levels =
        content.SelfAndDescendants().Where(node => node.Role == Role.Heading)
            .ToLookup(heading => heading.Traits.Id, Blocks.LevelOf);

    public List<XElement> TitleRow(Node row, Place place)
    {
        var parts = row.Parts().ToLookup(part => part.Role == Role.Image);
        if (!parts[true].Any()) return blocks.Of(parts[false], place);
        int[] widths = [place.Room - place.Room * 3 / 10, place.Room * 3 / 10];
        var title = blocks.Whole(parts[false], place.Cell(widths[0] - Tables.Padding));
        var logo = blocks.Whole(parts[true].Select(image => image.As("logo")),
            place.Cell(widths[1] - Tables.Padding) with { Alignment = "right" });
        XElement[] cells =
        [
            Tables.Cell(widths[0], title, [ChangeBar.Beside([row], place)], level: "center"),
            Tables.Cell(widths[1], logo, [], level: "center"),
        ];
        return [Tables.Table("Plain", widths, place.Indent, [Tables.Row(cells)])];
    }

    /// <summary>Each entry is a box, with its name over its value.</summary>
    public List<XElement> Entries(Node entries, Place place)
    {
        var tables = new List<XElement>();
        foreach (var row in entries.Parts().Where(entry => !entry.IsBlank()).Chunk(EntriesInRow))
        {
            var widths = Tables.Widths([.. row.Select(entry => entry.Parts())], place.Room, isFull: true);
            XElement Box(Node entry, int i)
            {
                blocks.Links.Mark(entry);
                var lines = entry.Parts().Select(part => part.Role == Role.EntryName ? Role.Note.Of(part) : part);
                var inside = blocks.Whole(lines, place.Cell(widths[i] - Tables.Padding));
                return Tables.Cell(widths[i], inside, [i == 0 ? ChangeBar.Beside(row, place) : null]);
            }

            Blocks.Append(tables, [Tables.Table("TitleBlock", widths, place.Indent, [Tables.Row([.. row.Select(Box)])])]);
        }

        return tables;
    }

    /// <summary>
    /// A field whose result is the report's own list. Only a word processor knows the pages, so their numbers are left blank
    /// for it to fill in: a guess would be wrong, and asking Word to update on opening brings up a warning.
    /// </summary>
    public List<XElement> Contents(Node contents, Place place)
    {
        var paragraphs = contents.Parts().Where(part => part.Tag() is not ("ul" or "ol"))
            .SelectMany(part => part.Role == Role.Heading
                ? [blocks.Paragraphs.Of([part], place.Styled("TOCHeading"))]
                : blocks.Of([part], place))
            .ToList();
        var items = contents.SelfAndDescendants().Where(node => node.Role == Role.Item).ToList();
        blocks.Links.MarkAll(contents);
        if (items.Count == 0) return paragraphs;

        var entries = items.ConvertAll(item => Entry(item, place));
        var deepest = items.SelectMany(item => levels[TargetOf(item)]).Append(2).Max();
        entries[0].Element(Main + "pPr")!.AddAfterSelf(FieldStart($"TOC \\o \"1-{deepest}\" \\h \\z \\u"));
        var end = Paragraphs.Spacer();
        end.Add(FieldEnd());
        return [.. paragraphs, .. entries, end];
    }

    private static string TargetOf(Node item) =>
        item.SelfAndDescendants().Select(part => part.Traits.Target).FirstOrDefault(target => target.Length > 0) ?? "";

    private XElement Entry(Node item, Place place)
    {
        var words = item.Parts().Where(part => part.Tag() is not ("ul" or "ol")).ToList();
        var runs = blocks.Paragraphs.Runs(words, place);
        if (blocks.Links.NameOf(TargetOf(item)) is { } bookmark) runs.AddRange([Tab(), .. Field($"PAGEREF {bookmark} \\h", "")]);
        var paragraph = blocks.Paragraphs.Around(runs, [item], place.Styled(item.Is("sub") ? "TOC2" : "TOC1"));
        return Paragraphs.Set(paragraph, W("tabs", W("tab", With("val", "right"), With("pos", place.Width))));
    }
}
