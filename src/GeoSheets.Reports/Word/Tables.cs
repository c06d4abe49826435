using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>Tables of rows and columns, and the parts of which every table is made.</summary>
internal sealed class Tables(Blocks blocks)
{
    /// <summary>On both sides of a cell together, as the styles have it.</summary>
    public const int Padding = 160;

    /// <summary>Word refuses a file with a wider table. Such a table goes on below, in parts that can be read.</summary>
    private const int MostColumns = 63, ColumnsOfPart = 12;

    /// <summary>The size of a cell's letters, with room for bold ones, and the same in a table that is set close.</summary>
    private const int Em = 200, CloseEm = 150;

    private const int PictureWidth = 2400;

    public static XElement Table(string style, IReadOnlyList<int> widths, int indent, IEnumerable<XElement> rows) => W(
        "tbl",
        W("tblPr",
            Setting("tblStyle", style),
            Width("tblW", widths.Sum()),
            Width("tblInd", indent),
            W("tblLayout", With("type", "fixed"))),
        W("tblGrid", widths.Select(width => W("gridCol", With("w", width)))),
        rows);

    /// <summary>Word cuts off what does not fit the page of a row that may not split, so only short rows are kept whole.</summary>
    public static XElement Row(IReadOnlyList<XElement> cells, bool isHeader = false)
    {
        var isShort = cells.All(cell => cell.Descendants(Main + "p").Count() <= 10 && cell.Descendants(Omml + "mr").Count() <= 24
            && cell.Value.Length <= 600 && cell.Descendants(Main + "drawing").Count() <= 1);
        var properties = W("trPr", isShort ? W("cantSplit") : null, isHeader ? W("tblHeader") : null);
        return W("tr", properties.HasElements ? properties : null, cells);
    }

    public static XElement Cell(int width, List<XElement> content, IEnumerable<XElement?> borders, int span = 1,
        string level = "top")
    {
        var edges = W("tcBorders", borders);
        var properties = W(
            "tcPr",
            Width("tcW", width),
            span > 1 ? Setting("gridSpan", span) : null,
            edges.HasElements ? edges : null,
            Setting("vAlign", level));
        return W("tc", properties, content);
    }

    /// <summary>Gives each column what its longest word needs, and shares the rest among those that would wrap.</summary>
    public static int[] Widths(IReadOnlyList<IEnumerable<Node>> columns, int room, bool isFull, int em = Em)
    {
        var needs = columns.Select(cells =>
            cells.Select(cell => NeedsOf(cell, em)).DefaultIfEmpty((Least: 0, Most: 0)).ToList()).ToList();
        var least = needs.ConvertAll(cells => Padding + Math.Min(room / 3.0, Math.Max(em, cells.Max(cell => cell.Least))));
        var most = needs.Select((cells, i) => Math.Max(least[i], Padding + Math.Min(room, cells.Max(cell => cell.Most)))).ToList();
        var (allLeast, allMost) = (least.Sum(), most.Sum());
        double WidthOf(int i) => allMost <= room ? most[i] * (isFull ? room / allMost : 1)
            : allLeast >= room ? least[i] * room / allLeast
            : least[i] + (most[i] - least[i]) * (room - allLeast) / (allMost - allLeast);
        return [.. Enumerable.Range(0, columns.Count).Select(i => (int)WidthOf(i))];
    }

    public List<XElement> Of(Node table, Place place)
    {
        var rows = RowsOf(table, isHeader: false).ToList();
        var count = rows.Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        var (parts, isClose) = (new List<XElement>(), table.Is("close"));
        place = place.Styled(isClose ? "CloseTableText" : "TableText");
        foreach (var columns in Enumerable.Range(0, count).Chunk(count > MostColumns ? ColumnsOfPart : MostColumns))
        {
            var cells = columns.Select(column => rows.Select(row => row.CellAt(column))).ToList();
            var widths = Widths(cells, place.Room, isFull: table.Role != Role.Table, isClose ? CloseEm : Em);
            var written = rows.Select((row, i) =>
                RowOf(row, columns, widths, place, keepsWithNext: row.IsHeader || i == rows.Count - 2));
            Blocks.Append(parts, [Table(table.Is("given") ? "Plain" : "Table", widths, place.Indent, written)]);
        }

        return parts;
    }

    /// <summary>The width of its longest word, and of all its words in one line.</summary>
    private static (double Least, double Most) NeedsOf(Node cell, int em)
    {
        var (least, most, word) = (0.0, 0.0, 0.0);
        void Take(double width, bool startsWord)
        {
            word = startsWord ? width : word + width;
            (least, most) = (Math.Max(least, word), most + width);
        }

        void Measure(Node node, double size)
        {
            switch (node.Role)
            {
                case Role.Image or Role.Drawing or Role.Chart:
                    Take(PictureWidth, startsWord: true);
                    break;
                case Role.Formula or Role.SmallFormula:
                    Take(FormulaRows.Em * (FormulaRows.WidthOf(node) + 0.5), startsWord: true);
                    break;
                case Role.Text:
                    foreach (var (i, letters) in node.Text.Split(' ').Index())
                    {
                        Take(size * FormulaRows.WidthOf(letters), startsWord: i > 0);
                        most += i > 0 ? 0.3 * size : 0;
                    }

                    break;
                default:
                    foreach (var part in node.Parts()) Measure(part, node.Role == Role.Code ? 1.15 * em : size);
                    break;
            }
        }

        Measure(cell, em);
        return (least, most);
    }

    private IEnumerable<TableRow> RowsOf(Node node, bool isHeader)
    {
        if (node.Tag() == "tr") return [new TableRow(node, [.. node.Parts().Where(cell => !cell.IsBlank())], isHeader)];
        if (node.Role == Role.Text) return node.IsBlank() ? [] : [new TableRow(node, [Role.Cell.Of(node)], isHeader)];
        blocks.Links.Mark(node);

        // A row stands for its group, which Word does not have.
        var parts = node.Parts().Select(part => node.Is("changed") ? part.As($"{part.Traits.Variant} changed") : part);
        return parts.SelectMany(part => RowsOf(part, isHeader || node.Tag() == "thead"));
    }

    private XElement RowOf(TableRow row, int[] columns, int[] widths, Place place, bool keepsWithNext)
    {
        blocks.Links.Mark(row.Node);
        XElement CellOf(int column, int i)
        {
            var cell = row.CellAt(column);
            blocks.Links.Mark(cell);
            var inside = place.Cell(widths[i] - Padding) with
            {
                Style = row.IsHeader && place.Style == "TableText" ? "TableHeading" : place.Style,
                Alignment = cell.Traits.Alignment is "left" or "center" or "right" ? cell.Traits.Alignment
                    : cell.Is("num") ? "right"
                    : "",
                IsStrong = row.Node.Is("failed") || (row.IsHeader && place.Style != "TableText"),
                KeepsWithNext = keepsWithNext,
            };
            XElement?[] borders = [i == 0 ? ChangeBar.Beside([row.Node], place) : null,
                row.IsHeader ? Border("bottom", 6, "16191D") : null];
            return Cell(widths[i], blocks.Whole(cell.Parts(), inside), borders, level: row.IsHeader ? "bottom" : "top");
        }

        return Row([.. columns.Select(CellOf)], row.IsHeader);
    }

    private sealed record TableRow(Node Node, List<Node> Cells, bool IsHeader)
    {
        public Node CellAt(int column) => column < Cells.Count ? Cells[column] : Role.Cell.Of();
    }
}
