using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>
/// Steps that follow each other, as a table without lines: the number, the working, and the reference in the margin.
/// </summary>
internal sealed class StepTables(Blocks blocks)
{
    private const int Digit = 90, ReferenceWidth = 1500, DescriptionTab = 2400;

    /// <summary>With <paramref name="leadsOn"/>, what follows belongs to the last step and stays on its page.</summary>
    public XElement Of(List<Node> run, Place place, bool leadsOn)
    {
        var steps = run.FindAll(node => node.Role == Role.Step);
        var longest = steps.Max(step => Part(step, Role.StepNumber).Select(number => number.Words().Length).Sum());

        // The indent is inside the first column, so that a change bar stays in the margin.
        var number = Math.Min(place.Width / 2, place.Indent + Tables.Padding + Digit * Math.Max(3, longest));
        var reference = Math.Min(ReferenceWidth, place.Width / 5);
        int[] widths = [number, place.Width - number - reference, reference];
        var rows = new List<XElement>();
        foreach (var node in run)
        {
            blocks.Links.Mark(node);
            if (node.Role == Role.Step) rows.Add(RowOf(node, widths, place, leadsOn && ReferenceEquals(node, steps[^1])));
        }

        return Tables.Table("Plain", widths, 0, rows);
    }

    private static List<Node> Part(Node step, Role role) => [.. step.Parts().Where(part => part.Role == role)];

    private static XElement?[] FrameOf(Node step)
    {
        var (weight, colour) = step.Is("failed") ? (18, "A8111B") : (6, "16191D");
        string[] sides = step.Is("check") ? ["top", "left", "bottom", "right"] : [];
        return [.. sides.Select(side => Border(side, weight, colour))];
    }

    private XElement RowOf(Node step, int[] widths, Place place, bool leadsOn)
    {
        Place Inside(int width, string style) => place.Cell(width - Tables.Padding) with { Style = style, KeepsWithNext = leadsOn };
        var (number, reference) = (Part(step, Role.StepNumber), Part(step, Role.Reference));
        var body = step.Parts().Where(part => part.Role is not (Role.StepNumber or Role.Reference)).ToList();
        var width = widths[1] + (reference.Count == 0 ? widths[2] : 0);
        List<XElement> cells =
        [
            Tables.Cell(widths[0], blocks.Whole(number, Inside(widths[0], "StepNumber")), [ChangeBar.Beside([step], place)]),
            Tables.Cell(width, Body(step, body, Inside(width, "TableText")), FrameOf(step), span: reference.Count == 0 ? 2 : 1),
        ];
        if (reference.Count > 0) cells.Add(Tables.Cell(widths[2], blocks.Whole(reference, Inside(widths[2], "StepReference")), []));
        return Tables.Row(cells);
    }

    /// <summary>A brief step has its description after its value, on the same line.</summary>
    private List<XElement> Body(Node step, List<Node> body, Place place)
    {
        if (!step.Is("brief") || body is not [{ Role: Role.StepBody } whole]) return blocks.Whole(body, place);
        var (lines, rest) = (Part(whole, Role.Line), whole.Parts().Where(part => part.Role != Role.Line).ToList());
        if (lines is not [var line] || rest is not [{ Role: Role.Description } description]
            || FormulaRows.Of(line, place.Room) is not [var row])
        {
            blocks.Links.Mark(whole);
            return blocks.Whole([.. lines, .. rest], place);
        }

        blocks.Links.MarkAll(whole);
        var tab = Math.Min(DescriptionTab, place.Width / 3);
        object[] content = [Equations.Of(row.Parts), Tab(), blocks.Paragraphs.Runs([description], place)];
        var paragraph = blocks.Paragraphs.Around(content, [], place.Styled("Formula"));
        return [Paragraphs.Set(paragraph, W("ind", With("left", tab), With("hanging", tab)))];
    }
}
