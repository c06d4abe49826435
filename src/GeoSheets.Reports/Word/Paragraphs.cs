using System.Text.RegularExpressions;
using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>Paragraphs, and the runs of text, formulas and pictures in them.</summary>
internal sealed partial class Paragraphs(Links links, Footnotes footnotes, Pictures pictures)
{
    /// <summary>Word refuses a paragraph whose properties are in another order.</summary>
    private static readonly string[] Order =
        ["pStyle", "keepNext", "pageBreakBefore", "numPr", "pBdr", "tabs", "spacing", "ind", "jc", "outlineLvl"];

    /// <summary>Gives a paragraph a property, in place of any of that name.</summary>
    public static XElement Set(XElement paragraph, XElement property)
    {
        var properties = paragraph.Element(Main + "pPr")!;
        var all = properties.Elements().Where(other => other.Name != property.Name).Append(property);
        properties.ReplaceNodes(all.OrderBy(one => Array.IndexOf(Order, one.Name.LocalName)).ToList());
        return paragraph;
    }

    /// <summary>It keeps two tables from becoming one, and ends a cell whose last block is a table.</summary>
    public static XElement Spacer() => W("p", W("pPr", Setting("pStyle", "Spacer")));

    public XElement Of(IReadOnlyList<Node> nodes, Place place) => Around(Runs(nodes, place), nodes, place);

    /// <summary><paramref name="content"/> was made of <paramref name="nodes"/>.</summary>
    public XElement Around(object? content, IEnumerable<Node> nodes, Place place)
    {
        var properties = W(
            "pPr",
            Setting("pStyle", place.Style),
            place.KeepsWithNext ? W("keepNext") : null,
            ChangeBar.Beside(nodes, place) is { } bar ? W("pBdr", bar) : null,
            place.Indent > 0 ? W("ind", With("left", place.Indent)) : null,
            place.Alignment.Length > 0 ? Setting("jc", place.Alignment) : null);
        return W("p", properties, links.TakeBookmarks(), content);
    }

    /// <summary>A line of formulas, or a displayed formula, with a paragraph for each row.</summary>
    public List<XElement> Displayed(Node line, Place place)
    {
        links.MarkAll(line);
        var rows = FormulaRows.Of(line, place.Room);
        var side = MathSetting("jc", place.Alignment.Length > 0 ? place.Alignment : "left");
        var isChanged = ChangeBar.Beside([line], place) is not null;
        var inner = place.Styled("Formula") with { Change = isChanged ? Change.Changed : Change.ShownByRow };
        return rows.ConvertAll(row => Around(
            M("oMathPara", M("oMathParaPr", side), Equations.Of(row.Parts)), [],
                inner with { Indent = place.Indent + row.Indent }));
    }

    public List<XElement> Runs(IEnumerable<Node> nodes, Place place)
    {
        var line = new Line(place);
        foreach (var node in nodes) Add(node, new Look { IsBold = place.IsStrong }, line);

        // Word sets an equation that is alone in its paragraph apart, and ignores the paragraph's alignment.
        if (line.Runs.Count > 0 && line.Runs.TrueForAll(run => run.Name.Namespace == Omml)) line.Runs.Add(Run(Equations.Nothing));
        return line.Runs;
    }

    private static Look LookOf(Node node, Look outer) => node.Role switch
    {
        Role.Strong or Role.Value or Role.LinkedValue or Role.Reason or Role.Truth => outer with { IsBold = true },
        Role.Emphasis or Role.Hint or Role.Word => outer with { IsItalic = true },
        Role.Struck => outer with { IsStruck = true },
        Role.FootnoteMark => outer with { Style = "FootnoteReference" },
        Role.Subscript => outer with { IsLowered = true },
        Role.Code => outer with { Style = "Code" },
        Role.Mark => outer with { Style = "Mark" },
        Role.Missing => outer with { Style = "Missing" },
        Role.Tag => outer with { Style = "Tag" },
        Role.OuterLink => outer with { Style = "Hyperlink" },
        Role.Where or Role.Aside or Role.Description or Role.EntryName => outer with { Style = "Quiet" },
        Role.Badge => outer with { Style = node.Is("pass") ? "Pass" : node.Is("fail") ? "Fail" : "Mark" },
        Role.Listing => outer with { KeepsSpaces = true },
        _ => outer,
    };

    private void Add(Node node, Look outer, Line line)
    {
        links.Mark(node);
        var look = LookOf(node, outer);

        // Word has no link inside a link, so each run takes the innermost.
        if (node.Traits.Target.Length > 0) look = look with { Target = links.TargetOf(node, line.Place.Part) ?? outer.Target };
        if (node.IsFormula())
        {
            links.MarkAll(node);

            // Short rows leave the text places to wrap at.
            var width = node.Role == Role.Tex ? Math.Max(line.Place.Room / 2, Math.Min(line.Place.Room, 4000)) : line.Place.Room;
            foreach (var row in FormulaRows.Of(node, width)) line.Add(Equations.Of(row.Parts), look);
            return;
        }

        switch (node.Role)
        {
            case Role.Text:
                line.AddText(node.Text, look);
                return;
            case Role.LineBreak:
                line.Break();
                return;
            case Role.Image or Role.Drawing or Role.Chart:
                line.Add(pictures.Run(node, line.Place), look);
                return;
            case Role.FootnoteMark when footnotes.Cite(node) is { } reference:
                links.MarkAll(node);
                line.Add(reference, new Look());
                return;
            case Role.Remark:
            case Role.Span when node.Is("reason"):
                line.Break();
                break;
        }

        foreach (var part in node.Parts()) Add(part, look, line);
    }

    [GeneratedRegex("[ \t\r\n]+")]
    private static partial Regex Blanks();

    [GeneratedRegex("(\n|\t)")]
    private static partial Regex BreakOrTab();

    private sealed record Look
    {
        public string? Style { get; init; }
        public bool IsBold { get; init; }
        public bool IsItalic { get; init; }
        public bool IsStruck { get; init; }
        public bool IsLowered { get; init; }
        public bool KeepsSpaces { get; init; }
        public XAttribute? Target { get; init; }

        public XElement? Properties()
        {
            var properties = W(
                "rPr",
                Style is null ? null : Setting("rStyle", Style),
                IsBold ? W("b") : null,
                IsItalic ? W("i") : null,
                IsStruck ? W("strike") : null,
                IsLowered ? Setting("vertAlign", "subscript") : null);
            return properties.HasElements ? properties : null;
        }
    }

    /// <summary>The runs so far. Spaces collapse as they do on the page.</summary>
    private sealed class Line(Place place)
    {
        private XAttribute? lastTarget;
        private bool isAfterSpace = true;

        public Place Place => place;
        public List<XElement> Runs { get; } = [];

        public void Add(XElement run, Look look)
        {
            if (look.Target is null) Runs.Add(run);
            else if (look.Target == lastTarget) Runs[^1].Add(run);
            else Runs.Add(W("hyperlink", new XAttribute(look.Target), run));
            (lastTarget, isAfterSpace) = (look.Target, false);
        }

        public void Break()
        {
            Add(W("r", W("br")), new Look());
            isAfterSpace = true;
        }

        public void AddText(string text, Look look)
        {
            if (look.KeepsSpaces)
            {
                var pieces = BreakOrTab().Split(text).Where(piece => piece.Length > 0)
                    .Select(piece => piece switch { "\n" => W("br"), "\t" => W("tab"), _ => Text(Main + "t", piece) });
                Add(W("r", look.Properties(), pieces), look);
                return;
            }

            text = Blanks().Replace(text, " ");
            if (isAfterSpace) text = text.TrimStart(' ');
            if (text.Length == 0) return;
            Add(W("r", look.Properties(), Text(Main + "t", text)), look);
            isAfterSpace = text[^1] == ' ';
        }
    }
}
