using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>Spells nodes as paragraphs and tables. A role that has no rule here is spelt as what it holds.</summary>
internal sealed class Blocks
{
    private const int Inset = 340;

    private readonly Tables tables;
    private readonly StepTables steps;
    private readonly FrontPage front;
    private readonly Footnotes footnotes;
    private bool hasTitle;

    public Blocks(Node content, Stationery stationery, Footnotes footnotes, Pictures pictures)
    {
        Links = new Links(content, stationery);
        Paragraphs = new Paragraphs(Links, footnotes, pictures);
        Lists = new Lists(this, stationery);
        (this.footnotes, tables, steps, front) = (footnotes, new Tables(this), new StepTables(this), new FrontPage(this, content));
    }

    public Links Links { get; }
    public Paragraphs Paragraphs { get; }
    public Lists Lists { get; }

    public static bool IsTable(XElement block) => block.Name.LocalName == "tbl";

    /// <summary>All that a body, a cell or a footnote holds. Word needs a paragraph at its end.</summary>
    public List<XElement> Whole(IEnumerable<Node> nodes, Place place)
    {
        var blocks = Of(nodes, place);
        if (blocks.Count == 0) blocks.Add(Paragraphs.Of([], place));
        if (IsTable(blocks[^1]) || Links.HasWaiting) blocks.Add(Paragraphs.Of([], new Place(place.Part, 0).Styled("Spacer")));
        return blocks;
    }

    public List<XElement> Of(IEnumerable<Node> nodes, Place place)
    {
        var (parts, blocks) = (nodes.ToList(), new List<XElement>());
        for (var start = 0; start < parts.Count;)
        {
            var first = parts[start];
            var count = first.Role == Role.Step
                ? CountFrom(parts, start, next => next.Role is Role.Step or Role.Anchor || next.IsBlank())
                : first.IsBlock() ? 1
                : CountFrom(parts, start, next => !next.IsBlock());
            var run = parts.GetRange(start, count);
            start += count;
            var leadsOn = start < parts.Count && parts[start].Role is Role.Under or Role.Working or Role.Method or Role.Caption;
            Append(blocks, first.Role switch
            {
                Role.Step => [steps.Of(run, place, leadsOn)],
                Role.Drawing or Role.Chart => Of(first, place with { KeepsWithNext = leadsOn }),
                _ => first.IsBlock() ? Of(first, place) : Inline(run, place),
            });
        }

        return blocks;
    }

    public static void Append(List<XElement> blocks, List<XElement> more)
    {
        if (blocks is [.., var last] && more is [var next, ..] && IsTable(last) && IsTable(next)) blocks.Add(Paragraphs.Spacer());
        blocks.AddRange(more);
    }

    private static int CountFrom(List<Node> parts, int start, Predicate<Node> belongs) =>
        (parts.FindIndex(start, part => !belongs(part)) is >= 0 and var end ? end : parts.Count) - start;

    private static string? StyleOf(Node node) => node.Role switch
    {
        Role.Note or Role.MethodTitle or Role.MethodNote or Role.Vouching or Role.Footer or Role.Footnotes => "Note",
        Role.Description or Role.Outcome => "Description",
        Role.Quote => "Quote",
        Role.Caption => "Caption",
        Role.DraftMark or Role.Signature => "Standing",
        Role.Diagnostic => node.Is("error") ? "Error" : "Warning",
        Role.Verdict => node.Is("fail") || node.Is("error") ? "VerdictFail" : node.Is("warned") ? "VerdictWarned" : "Verdict",
        _ => null,
    };

    private List<XElement> Inline(List<Node> run, Place place)
    {
        if (!run.TrueForAll(node => node.IsBlank() || node.Role == Role.Anchor)) return [Paragraphs.Of(run, place)];
        run.ForEach(Links.Mark);
        return [];
    }

    private List<XElement> Of(Node node, Place outer)
    {
        Links.Mark(node);
        var place = ChangeBar.Within(node, outer).Styled(StyleOf(node) ?? outer.Style);
        return node.Role switch
        {
            Role.Title => [Title(node, place)],
            Role.Heading => [Paragraphs.Of([node], place.Styled($"Heading{LevelOf(node)}"))],
            Role.TitleRow => front.TitleRow(node, place),
            Role.Contents => front.Contents(node, place),
            Role.Verdict => [Paragraphs.Of([.. node.Parts().SelectMany(part => (Node[])[part, "\u2003"])], place)],
            Role.Listing => [Paragraphs.Of([node], place.Styled("Listing"))],
            Role.Rule => [Paragraphs.Of([], place.Styled("Rule"))],
            Role.Drawing or Role.Chart => [Paragraphs.Of([node], place.Styled("Figure"))],
            Role.Figure when !node.Parts().Any(part => part.Role is Role.Drawing or Role.Chart) =>
                Of(node.Parts(), place with { Alignment = "left" }),
            Role.Tex => Paragraphs.Displayed(node, place with { Alignment = "center" }),
            Role.Line => Line(node, place.Indented(Inset * (int)Math.Round(node.Traits.Number ?? 0))),
            Role.Outcome => [Paragraphs.Of([node], place with { Alignment = "right" })],
            Role.Footnotes => Lists.Of(node, node.Parts().Where(footnotes.StaysInList), place),
            Role.Quote or Role.Under or Role.Working or Role.Method => Of(node.Parts(), place.Indented(Inset)),
            Role.MethodTitle => Of(node.Parts(), place with { KeepsWithNext = true, IsStrong = true }),
            Role.Note when node.Is("lead") => Of(node.Parts(), place with { KeepsWithNext = true }),
            Role.Section when node.Is("sheet") => OnNewPage(Of(node.Parts(), place)),
            Role.Section when node.Is("bibliography") =>
                Of(node.Parts().Select(part => part.Role == Role.Numbering ? part.As("cited") : part), place),
            Role.Fields => [Paragraphs.Of([.. node.Parts().SelectMany(Field)], place.Styled("TableText"))],
            Role.Entries when node.Parts().Any(part => part.Role == Role.Entry) => front.Entries(node, place),
            _ => node.Tag() switch
            {
                "table" => tables.Of(node, place),
                "ul" or "ol" => Lists.Of(node, node.Parts(), place),
                "dl" => Definitions([.. node.Parts()], place),
                _ => Of(node.Parts(), place),
            },
        };
    }

    /// <summary>The title is the page's first level, so its second is Word's first.</summary>
    public static int LevelOf(Node heading) => Math.Clamp((int)(heading.Traits.Number ?? 2) - 1, 1, 5);

    private static IEnumerable<Node> Field(Node entry) =>
        entry.Parts().SelectMany(part => (Node[])(part.Role == Role.EntryValue
            ? [Role.Strong.Of(part), "\u2003 "]
            : [part, "\u00A0"]));

    private static List<XElement> OnNewPage(List<XElement> blocks)
    {
        if (blocks is not [var first, ..]) return blocks;
        if (IsTable(first)) blocks.Insert(0, Paragraphs.Spacer());
        Paragraphs.Set(blocks[0], W("pageBreakBefore"));
        return blocks;
    }

    /// <summary>Those after the first are of the sheets of a pack, and belong in its outline.</summary>
    private XElement Title(Node title, Place place)
    {
        var paragraph = Paragraphs.Of([title], place.Styled("Title"));
        if (hasTitle) Paragraphs.Set(paragraph, Setting("outlineLvl", 0));
        hasTitle = true;
        return paragraph;
    }

    private List<XElement> Line(Node line, Place place)
    {
        var parts = line.Parts().ToLookup(part => part.IsBlock());
        var rows = Paragraphs.Displayed(line with { Text = "", Children = [.. parts[false]] }, place);
        return [.. rows, .. Of(parts[true], place)];
    }

    /// <summary>A name runs into its value, unless that has paragraphs of its own.</summary>
    private List<XElement> Definitions(List<Node> parts, Place place)
    {
        var blocks = new List<XElement>();
        for (var i = 0; i < parts.Count; i++)
        {
            if (parts[i].Tag() != "dt")
            {
                Append(blocks, Of([parts[i]], place));
            }
            else if (parts.ElementAtOrDefault(i + 1) is { } value && value.Tag() == "dd" && !value.Parts().Any(Kinds.IsBlock))
            {
                blocks.Add(Paragraphs.Of([Role.Strong.Of(parts[i]), "\u2002", parts[++i]], place));
            }
            else
            {
                blocks.Add(Paragraphs.Of([parts[i]], place.Styled("Label") with { KeepsWithNext = true }));
            }
        }

        return blocks;
    }
}
