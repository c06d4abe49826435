using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>Lists that Word numbers. Each has a definition of its own, since Word counts on through lists that share one.</summary>
internal sealed class Lists
{
    private const int Hanging = 400, Deepest = 8;

    /// <summary>Word counts no further.</summary>
    private const int Greatest = 32767;

    private readonly Blocks blocks;
    private readonly XElement numbering;
    private readonly List<XElement> definitions = [], instances = [];
    private int lastId, bullets;

    public Lists(Blocks blocks, Stationery stationery)
    {
        (this.blocks, numbering) = (blocks, stationery.Open("numbering") ?? Root("numbering"));
        var ids = numbering.Elements().Attributes().Where(one => one.Name.LocalName is "abstractNumId" or "numId");
        lastId = ids.Select(id => Whole(id) ?? 0).DefaultIfEmpty().Max();
    }

    public List<XElement> Of(Node list, IEnumerable<Node> items, Place place)
    {
        var all = new List<XElement>();
        var inner = place.Indented(Hanging) with { ListDepth = place.ListDepth + 1 };
        if (place.Style == "BodyText") inner = inner.Styled("ListParagraph");
        var (isNumbered, pattern) = (list.Tag() == "ol", list.Is("cited") ? "[%1]" : "%1.");
        var (id, next) = (0, (int)(list.Traits.Number ?? 1));
        foreach (var item in items.Where(item => !item.IsBlank()))
        {
            var number = (int)(item.Traits.Number ?? next);
            if (!isNumbered) id = bullets > 0 ? bullets : bullets = Define(Enumerable.Range(0, Deepest + 1).Select(BulletLevel));
            else if (id == 0 || number != next) id = Define([Level(0, Math.Min(number, Greatest), "decimal", pattern)]);
            next = number + 1;

            var content = Item(item, inner);
            var level = isNumbered ? 0 : Math.Min(place.ListDepth, Deepest);
            if (isNumbered && number > Greatest) content[0].Element(Main + "pPr")!.AddAfterSelf(Run($"{number}. "));
            else Paragraphs.Set(content[0], W("numPr", Setting("ilvl", level), Setting("numId", id)));
            var left = Whole(content[0].Element(Main + "pPr")!.Element(Main + "ind")?.Attribute(Main + "left")) ?? Hanging;
            Paragraphs.Set(content[0], W("ind", With("left", left), With("hanging", Math.Max(Hanging, left - place.Indent))));
            all.AddRange(content);
        }

        return all;
    }

    /// <summary>All definitions must come before all instances.</summary>
    public XElement Part()
    {
        var theirs = numbering.Elements().ToLookup(element => element.Name.LocalName);
        numbering.ReplaceNodes(theirs["numPicBullet"], theirs["abstractNum"], definitions, theirs["num"], instances);
        return numbering;
    }

    private static XElement BulletLevel(int level) => Level(level, 1, "bullet", level % 2 == 0 ? "•" : "–");

    private static XElement Level(int level, int start, string format, string pattern) => W(
        "lvl",
        With("ilvl", level),
        Setting("start", start),
        Setting("numFmt", format),
        Setting("lvlText", pattern),
        Setting("lvlJc", "left"),
        W("pPr", W("ind", With("left", Hanging * (level + 1)), With("hanging", Hanging))));

    /// <summary>Its first block is a paragraph that can take the number: not a table, nor the first item of another list.</summary>
    private List<XElement> Item(Node item, Place place)
    {
        var content = blocks.Of([item], place);
        var canBeNumbered = content is [var first, ..] && !Blocks.IsTable(first) && !first.Descendants(Main + "numPr").Any();
        if (canBeNumbered) return content;
        return [blocks.Paragraphs.Of([], ChangeBar.Within(item, place) with { KeepsWithNext = content.Count > 0 }), .. content];
    }

    private int Define(IEnumerable<XElement> levels)
    {
        // Word joins lists whose definitions it cannot tell apart by this code.
        var code = Setting("nsid", $"{0x47530000 + ++lastId:X8}");
        definitions.Add(W("abstractNum", With("abstractNumId", lastId), code, levels));
        instances.Add(W("num", With("numId", lastId), Setting("abstractNumId", lastId)));
        return lastId;
    }
}
