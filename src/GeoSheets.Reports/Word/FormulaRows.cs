namespace GeoSheets.Reports.Word;

/// <summary>
/// Joins the pieces of a line into rows that fit, each of which becomes one equation. Word can wrap a long equation by itself,
/// but not inside a fraction, and LibreOffice cannot at all.
/// </summary>
internal sealed class FormulaRows
{
    /// <summary>In twips: the size of a formula's letters. LibreOffice sets them in 12 points, whatever the style says.</summary>
    public const int Em = 232;

    /// <summary>In ems, like all lengths here.</summary>
    private const double Hanging = 1.5, Script = 0.72, Least = 8;

    private readonly List<Row> rows = [new Row(0)];
    private readonly double width;
    private double indent;

    private FormulaRows(double width) => this.width = Math.Max(width, Least);

    private Row Last => rows[^1];

    public static List<Row> Of(Node line, int twips)
    {
        var flow = new FormulaRows((double)twips / Em) { indent = line.Role == Role.Line ? Hanging : 0 };
        if (line.Role == Role.Line && line.Is("rows")) flow.AddMembers([.. line.Parts()]);
        else flow.Add(line);
        return flow.rows.FindAll(row => row.Parts.Count > 0);
    }

    /// <summary>A guess, on the generous side.</summary>
    public static double WidthOf(Node node)
    {
        if (node.Role == Role.Space) return node.Traits.Number ?? 0;
        if (Equations.IsSign(node)) return node.Words() == "·" ? 0.75 : 1.3;
        if (node is { Role: Role.Operator, Children: [] or [{ Role: Role.Text }] }) return WidthOf(node.Words()) + 0.35;
        if (node.Children.Count == 0) return WidthOf(node.Text);
        if (node.Role == Role.Grid) return ColumnsOf(node).Select(column => column + 0.8).Sum();
        var parts = node.Parts().Select(WidthOf).DefaultIfEmpty().ToList();
        return node.Role switch
        {
            Role.Fraction or Role.WideFraction => parts.Max() + 0.4,
            Role.Below or Role.BelowAndAbove or Role.Accent => parts.Max() + 0.3,
            Role.Branches => parts.Max() + 1.5,
            Role.Sub or Role.Sup or Role.SubSup => parts[0] + Script * parts.Skip(1).DefaultIfEmpty().Max() + 0.1,
            Role.Sqrt or Role.Root => parts.Sum() + 1.2,
            Role.Identifier or Role.Bracket or Role.Fence => parts.Sum() + 0.15,
            _ => parts.Sum(),
        };
    }

    public static double WidthOf(string text) => text.Select(letter => letter switch
    {
        ' ' or '\u00A0' or '\u202F' or '.' or ',' or ':' or ';' or 'i' or 'l' or '′' or '/' => 0.3,
        '(' or ')' or '[' or ']' or 't' or 'r' or 'f' => 0.4,
        'm' or 'w' or 'M' or 'W' or > '\u2000' => 0.9,
        _ => char.IsUpper(letter) ? 0.7 : 0.53,
    }).Sum();

    private static IEnumerable<double> ColumnsOf(Node grid) => grid.Parts().SelectMany(row => row.Parts().Select(WidthOf).Index())
        .GroupBy(cell => cell.Index, cell => cell.Item).Select(column => column.Max());

    private static bool HasOwnRows(Node node) => node.Role == Role.ListedPiece
        || (node.Role is not (Role.Formula or Role.SmallFormula) && node.Children.Any(HasOwnRows));

    /// <summary>The nodes as one part of a formula, on as many rows as they need.</summary>
    private static Node Stacked(IEnumerable<Node> nodes, double width, string variant)
    {
        var flow = new FormulaRows(width);
        foreach (var node in nodes)
        {
            flow.Break(0);
            flow.Add(node);
        }

        var rows = flow.rows.FindAll(row => row.Parts.Count > 0);
        return rows is [var only] && variant.Length == 0
            ? Role.MathRow.Of(only.Parts)
            : Role.Grid.Of(rows.Select(row => Role.GridRow.Of(Role.GridCell.Of(row.Parts)))).As(variant);
    }

    /// <summary>Each member begins a row, with its sign under that of the first.</summary>
    private void AddMembers(List<Node> parts)
    {
        var hasName = parts is [{ Role: Role.Target or Role.Span }, ..];
        var isBeside = parts is [{ Role: Role.Target }, ..];
        var start = isBeside ? WidthOf(parts[0]) : hasName ? Hanging : 0;
        foreach (var (i, part) in parts.Index())
        {
            if (i > (isBeside ? 1 : 0)) Break(start);
            indent = start + Hanging;
            Add(part);
        }
    }

    private void Add(Node node)
    {
        switch (node.Role)
        {
            case Role.Text when node.IsBlank():
                if (Last.Parts.Count > 0) Last.Add(Role.Space.Of().Numbered(0.2));
                break;
            case Role.ListedPiece:
                Break(indent);
                AddParts(node);
                break;
            case Role.Stack:
                AddStack(node);
                break;
            case Role.WideFraction or Role.Branches:
                Put(Narrowed(node, width - indent));
                break;
            case Role.Formula or Role.SmallFormula or Role.MathRow when WidthOf(node) <= width - indent:
                Put(node);
                break;
            case Role.Line or Role.Tex or Role.Group or Role.Formula or Role.SmallFormula or Role.MathRow:
                AddParts(node);
                break;
            case Role.Piece or Role.Result or Role.Target or Role.Span:
                // A piece that fits a row is not cut.
                var whole = WidthOf(node);
                if (whole > width - Last.End && whole <= width - indent && !HasOwnRows(node)) Break(indent);
                AddParts(node);
                break;
            case Role.Then or Role.Truth or Role.Aside:
                AddWords(node, node.Role == Role.Then ? $"\u2002{node.Words()}\u2002" : "\u2003" + node.Words());
                break;
            case Role.Word:
                AddWords(node, node.Words() + " ");
                break;
            case Role.Text or Role.LongText:
                AddWords(node, node.Words());
                break;
            default:
                if (node.Tag().StartsWith('m') && node.Role != Role.Mark) Put(node);
                else if (node.SelfAndDescendants().Any(Kinds.IsFormula)) AddParts(node);
                else AddWords(node, node.Words());
                break;
        }
    }

    private void AddParts(Node node)
    {
        foreach (var part in node.Parts()) Add(part);
    }

    /// <summary>What leads and follows the tall part stays beside it, which is narrowed to leave them room.</summary>
    private void AddStack(Node stack)
    {
        static bool IsTall(Node part) => part.Role is Role.WideFraction or Role.Branches;
        var beside = stack.Parts().Where(part => !IsTall(part)).Select(WidthOf).Sum();
        if (WidthOf(stack) > width - Last.End && Last.End > width / 4) Break(indent);
        var room = width - Last.End - beside;
        foreach (var part in stack.Parts()) Last.Add(IsTall(part) ? Narrowed(part, room) : part);
    }

    private static Node Narrowed(Node tall, double room) => tall.Role == Role.Branches
        ? Role.MathRow.Of(Role.Operator.Of("{"), Stacked(tall.Parts(), room - 2, "cases"))
        : Role.Fraction.Of(tall.Parts().Select(half => Stacked([half], room - 1.2, "")));

    /// <summary>Text is cut after a space, and a word that is longer than a row is cut where it must be.</summary>
    private void AddWords(Node like, string text)
    {
        var longest = Math.Max(4, (int)((width - indent) / 0.6));
        for (var start = 0; start < text.Length;)
        {
            var end = text.IndexOf(' ', start, Math.Min(longest, text.Length - start)) + 1;
            if (end == 0) end = Math.Min(start + longest, text.Length);
            if (end < text.Length && char.IsLowSurrogate(text[end])) end++;
            Put(like with { Text = text[start..end], Children = [] });
            start = end;
        }
    }

    private void Put(Node node)
    {
        if (WidthOf(node) > width - Last.End) Break(indent);
        Last.Add(node);
    }

    private void Break(double start)
    {
        if (Last.Parts.Count > 0) rows.Add(new Row(start));
    }

    internal sealed class Row(double start)
    {
        public List<Node> Parts { get; } = [];

        /// <summary>In twips.</summary>
        public int Indent { get; } = (int)(start * Em);

        public double End { get; private set; } = start;

        public void Add(Node node)
        {
            Parts.Add(node);
            End += WidthOf(node);
        }
    }
}
