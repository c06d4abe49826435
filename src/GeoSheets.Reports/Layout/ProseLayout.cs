using GeoSheets.Reports.Formulas;
using GeoSheets.Reports.Maths;

namespace GeoSheets.Reports.Layout;

/// <summary>The sheet's text, with its blocks of working in their places.</summary>
internal sealed class ProseLayout(Page page, BlockLayout blocks)
{
    private readonly List<(int Level, Node? Title, string Id)> headings = [];
    private readonly HashSet<int> citedNotes = [];

    /// <summary>Those that have been laid out so far.</summary>
    public IReadOnlyList<(int Level, Node? Title, string Id)> Headings => headings;

    public Node? Of(Prose prose) => prose.Kind switch
    {
        ProseKind.Text => prose.Text,
        ProseKind.Paragraph => Role.Paragraph.Of(Inside(prose)),
        ProseKind.Heading => Heading(prose),
        ProseKind.Quote => Role.Quote.Of(Inside(prose)),
        ProseKind.BulletList => Role.Bullets.Of(Inside(prose)),
        ProseKind.NumberedList => Role.Numbering.Of(Inside(prose)).Numbered(prose.Number),
        ProseKind.Item => Role.Item.Of(Inside(prose)),
        ProseKind.Rule => Role.Rule.Of(),
        ProseKind.CodeBlock => BlockLayout.Listing(prose.Text),
        ProseKind.Table => Table(prose),
        ProseKind.Footnotes => Role.Footnotes.Of(Inside(prose)),
        ProseKind.Footnote => Role.Item.Of(Inside(prose)).At($"f{prose.Number}").Numbered(prose.Number),
        ProseKind.FootnoteMark => FootnoteMark(prose.Number),
        ProseKind.Block => blocks.Of(page.Calculation.Blocks[prose.Number]),
        ProseKind.Value => Value(page.Calculation.InlineValues[prose.Number]),
        ProseKind.Emphasis => Role.Emphasis.Of(Inside(prose)),
        ProseKind.Strong => Role.Strong.Of(Inside(prose)),
        ProseKind.Struck => Role.Struck.Of(Inside(prose)),
        ProseKind.Code => Role.Code.Of(prose.Text),
        ProseKind.Math or ProseKind.DisplayMath => TexLayout.Of(prose),
        ProseKind.LineBreak => Role.LineBreak.Of(),
        ProseKind.Link when prose.Text.Length > 0 => Role.OuterLink.Of(Inside(prose)).To(prose.Text),
        ProseKind.Image when prose.Picture is { } picture => FigureLayout.Image(picture, prose.Text),
        ProseKind.Image => Role.Missing.Of(page.Say($"Missing image: {prose.Text}")),
        _ => Inside(prose),
    };

    private Node? Inside(Prose prose) => Node.All(prose.Children.Select(Of));

    private Node FootnoteMark(int number) =>
        Role.FootnoteMark.Of(Role.Link.Of($"{number}").To($"f{number}").At(citedNotes.Add(number) ? $"m{number}" : ""));

    private Node Table(Prose table)
    {
        Node Cell(Prose cell, Role role) =>
            role.Of(cell.Children.Select(Inside)) with { Traits = new Traits { Alignment = cell.Text } };
        IEnumerable<Node> Rows(ProseKind kind, Role role) => table.Children.Where(row => row.Kind == kind)
            .Select(row => Role.Row.Of(row.Children.Select(cell => Cell(cell, role))));
        var head = Role.TableHead.Of(Rows(ProseKind.HeaderRow, Role.HeadCell));
        return Role.TableFrame.Of(Role.Table.Of(head, Role.TableBody.Of(Rows(ProseKind.Row, Role.Cell))));
    }

    private Node Heading(Prose heading)
    {
        // In the contents a heading is a link, so it has none inside it.
        var words = heading.SelfAndDescendants().Select(part => part.Kind switch
        {
            ProseKind.Text or ProseKind.Code or ProseKind.Math => Of(part),
            ProseKind.Value => page.Text(page.Calculation.InlineValues[part.Number].Value ?? NoDatum.Instance),
            _ => null,
        });
        headings.Add((heading.Number, Node.All(words), $"h{headings.Count + 1}"));
        return Role.Heading.Of(Inside(heading)).Numbered(Math.Clamp(heading.Number, 2, 6)).At(headings[^1].Id);
    }

    private Node Value(InlineValue inline) => inline switch
    {
        { Value: null } => Role.Missing.Of($"{inline.Code}: {page.Say("not evaluated")}"),
        { Value: MatrixDatum matrix } when PrintedMatrix.Fits(matrix) =>
            Role.Value.Of(page.Flow.Of(new Literal(matrix))).Telling(inline.Code),
        { Uses: [var step] } when page.Index.Find(step) is not null =>
            Role.LinkedValue.Of(page.Text(inline.Value)).To($"s{step}").Telling(inline.Code),
        _ => Role.Value.Of(page.Text(inline.Value)).Telling(inline.Code),
    };
}
