using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Maths;

/// <summary>
/// Lets a long formula wrap. A formula never does, so a wide one is cut into several: first before the signs of
/// a sum, then between factors, and a wide fraction is stacked so that its two halves can wrap too.
/// </summary>
internal sealed class MathFlow(MathLayout math)
{
    /// <summary>In ems. This fits a phone, and leaves room on A4.</summary>
    private const double Widest = 20;

    /// <summary>A matrix up to this fits A4, and scrolls on a phone. A wider one is listed row by row.</summary>
    private const double WidestMatrix = 42;

    /// <summary>The room that is left for the signs, brackets and names on either side.</summary>
    private const double Signs = 3;

    /// <summary>
    /// <paramref name="lead"/> and <paramref name="trail"/> stay on the same line as the first and the last piece.
    /// </summary>
    public Node? Of(Term term, Box lead = default, Box trail = default, Box? typeset = null)
    {
        var whole = typeset ?? math.Of(term);
        if (whole.Width is > Widest - Signs and <= WidestMatrix && MatrixLayout.IsGrid(term))
        {
            return Role.Piece.Of(Element(Box.Row(lead, whole, trail))).As("scroll");
        }

        if (whole.Width <= Widest
            && (term is not (Operation or Call or Sequence) || lead.Width + whole.Width + trail.Width <= Widest + Signs))
        {
            return Element(Box.Row(lead, whole, trail));
        }

        return term switch
        {
            _ when whole.Width <= Widest && MatrixLayout.IsGrid(term) => Element(Box.Row(lead, whole, trail)),
            Literal { Value: MatrixDatum matrix } => Lines(new Sequence(PrintedMatrix.AsFormula(matrix).Operands), lead, trail),
            Operation { Op: Op.Matrix } matrix => Lines(new Sequence(matrix.Operands), lead, trail),
            Operation { Op: Op.Transpose or Op.Inverse } marked =>
                Raised(marked.Operands[0], MatrixLayout.Mark(marked.Op), lead, trail),
            Call { Name: Call.Element } element => Subscripted(element, lead, trail),
            Operation { Op: Op.Add or Op.Subtract } sum => Chain(sum, op => op is Op.Add or Op.Subtract, lead, trail),
            Operation { Op: Op.Multiply or Op.And or Op.Or } product => Chain(product, op => op == product.Op, lead, trail),
            Operation { Op: Op.Divide, Operands: [var above, var below] } =>
                Role.Stack.Of(Element(lead), Role.WideFraction.Of(Role.Span.Of(Of(above)), Role.Span.Of(Of(below))),
                    Element(trail)),
            Operation { Op: Op.Negate or Op.Not } prefix =>
                Operand(prefix, 0, lead + (prefix.Op == Op.Not ? math.Word("not") : Box.Name("−")), trail),
            Operation { Op: Op.Power } power => Power(power, lead, trail),
            Operation function =>
                Items(function.Operands.Select(operand => (default(Box), operand)),
                    Box.Row(lead, Box.Name(function.Op == Op.Sqrt ? "√" : Brackets.NameOf(function.Op)),
                        Box.Bracket("(")), Box.Bracket(")") + trail),
            Comparison comparison =>
                Node.All(Piece(Of(comparison.Left, lead)),
                    Piece(Of(comparison.Right, math.SignOf(comparison.Op), trail))),
            Call { Name: Call.Matches, Arguments: [var subject, var pattern] } =>
                Node.All(Piece(Of(subject.Value, lead)),
                    Piece(Element(Box.Row(math.Word("is"), MathLayout.Pattern(pattern.Value), trail)))),
            Call { Arguments.Count: > 0 } call when Names.IsPath(call.Name) =>
                Items(call.Arguments.Select(argument => (math.LabelOf(argument), math.ValueOf(call, argument))),
                    Box.Row(lead, math.NameOf(call), Box.Bracket("(")), Box.Bracket(")") + trail),
            Sequence { Items.Count: 0 } => Element(Box.Row(lead, whole, trail)),
            Sequence list when list.Items.All(item => item is Call { Name.Length: > 0 }) => Lines(list, lead, trail),
            Sequence list =>
                Items(list.Items.Select(item => (default(Box), item)), lead + Box.Bracket("["),
                    Box.Bracket("]") + trail),
            Call or Variable => Role.Piece.Of(Element(Box.Row(lead, whole, trail))).As("scroll"),
            Literal { Value: ListDatum list } => Of(new Sequence([.. list.Items.Select(item => new Literal(item))]), lead, trail),
            Code { Meaning: { } meaning } => Of(meaning, lead, trail),
            Binder binder =>
                Node.All([Element(lead),
                    .. math.PartsOf(binder).Select(part => part.Term is null ? Element(part.Box) : Of(part.Term)),
                    Element(trail)]),
            Choice choice =>
                Role.Stack.Of(Element(lead), Role.Branches.Of(MathLayout.Branches(choice).Select(Branch)), Element(trail)),
            _ => Node.All(Element(lead), Role.LongText.Of(math.TextOf(term)).As(term is Code ? "code" : ""), Element(trail)),
        };
    }

    private static Node? Element(Box box) => box.ToFormula();

    private static Node Piece(Node? content) => Role.Piece.Of(content);

    /// <summary>A list of layers or loads reads as a table does, one on each line.</summary>
    private Node? Lines(Sequence list, Box lead, Box trail)
    {
        Box After(int i) => i == list.Items.Count - 1 ? Box.Bracket("]") + trail : math.Comma;
        return Node.All(
            [Element(lead + Box.Bracket("[")),
                .. list.Items.Select((item, i) => Role.ListedPiece.Of(Of(item, default, After(i))))]);
    }

    private Node? Branch((Term Value, Term? Condition) branch) =>
        Role.Span.Of(Of(branch.Value),
            branch.Condition is null ? Element(math.Word("otherwise")) : Of(branch.Condition, math.Word("if")));

    private Node? Chain(Operation last, Func<Op, bool> belongs, Box lead, Box trail)
    {
        var links = Brackets.Chain(last, belongs);
        Box Before(int i) => i == 0 ? lead : math.SignOf(links[i].Parent.Op);
        return Node.All(
            links.Select(
                (link, i) => Piece(
                    Operand(link.Parent, link.Index, Before(i), i == links.Count - 1 ? trail : default))));
    }

    private Node? Operand(Operation parent, int index, Box lead, Box trail)
    {
        var (operand, box) = (parent.Operands[index], math.Of(parent.Operands[index]));
        if (!MathLayout.NeedsBrackets(parent, index)) return Of(operand, lead, trail, box);
        return box.Width <= Widest
            ? Element(Box.Row(lead, box.Fenced(), trail))
            : Of(operand, lead + Box.Bracket("("), Box.Bracket(")") + trail, box);
    }

    private Node? Power(Operation power, Box lead, Box trail)
    {
        var exponent = math.Of(power.Operands[1]);
        return exponent.Width <= Widest / 3
            ? Raised(power.Operands[0], exponent, lead, trail)
            : Node.All(Operand(power, 0, lead, default),
                Of(power.Operands[1], Box.Name("^") + Box.Bracket("("), Box.Bracket(")") + trail));
    }

    private Node? Raised(Term lower, Box exponent, Box lead, Box trail) =>
        Of(lower, lead + Box.Bracket("("), new Box(Role.Sup.Of(Box.Bracket(")").Node, exponent.Part), 0) + trail);

    private Node? Subscripted(Call element, Box lead, Box trail)
    {
        var indices = math.List(element.Children.Skip(1).Select(math.Of));
        var closing = new Box(Role.Sub.Of(Box.Bracket(")").Node, indices.Part), 0);
        return Of(element.Children.First(), lead + Box.Bracket("("), closing + trail);
    }

    private Node? Items(IEnumerable<(Box Label, Term Value)> items, Box open, Box close)
    {
        var list = items.ToList();

        // After a long name the line may break at the bracket.
        var isApart = open.Width > Widest / 2 && list is [(var label, not Sequence and var first), ..]
            && open.Width + label.Width + math.Of(first).Width > Widest;
        var pieces = list.Select(
            (item, i) => Piece(
                Of(item.Value, (i == 0 && !isApart ? open : default) + item.Label,
                    i == list.Count - 1 ? close : math.Comma)));
        return Node.All(isApart ? Piece(Element(open)) : null, Node.All(pieces, " "));
    }
}
