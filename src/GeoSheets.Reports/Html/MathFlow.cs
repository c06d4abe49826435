using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Html;

/// <summary>
/// Lets a long formula wrap. A math element never does, so a wide one is cut into several: first before the signs of
/// a sum, then between factors, and a wide fraction is stacked in HTML so that its two halves can wrap too.
/// </summary>
internal sealed class MathFlow(MathMl math)
{
    /// <summary>In ems. This fits a phone, and leaves room on A4.</summary>
    private const double Widest = 20;

    /// <summary>A matrix up to this fits A4, and scrolls on a phone. A wider one is listed row by row.</summary>
    private const double WidestMatrix = 42;

    /// <summary>The room that is left for the signs, brackets and names on either side.</summary>
    private const double Signs = 3;

    public static Markup Element(Box box) => box.Markup.IsEmpty ? default : Markup.Of($"<math displaystyle=\"true\">{box.Markup}</math>");

    /// <summary><paramref name="lead"/> and <paramref name="trail"/> stay on the same line as the first and the last piece.</summary>
    public Markup Of(Term term, Box lead = default, Box trail = default, Box? typeset = null)
    {
        var whole = typeset ?? math.Of(term);
        if (whole.Width is > Widest - Signs and <= WidestMatrix && MatrixMl.IsGrid(term))
        {
            return $"<span class=\"term scroll\">{Element(Box.Row(lead, whole, trail))}</span>";
        }

        if (whole.Width <= Widest && (term is not (Operation or Call or Sequence) || lead.Width + whole.Width + trail.Width <= Widest + Signs))
        {
            return Element(Box.Row(lead, whole, trail));
        }

        return term switch
        {
            _ when whole.Width <= Widest && MatrixMl.IsGrid(term) => Element(Box.Row(lead, whole, trail)),
            Literal { Value: MatrixDatum matrix } => Lines(new Sequence(PrintedMatrix.AsFormula(matrix).Operands), lead, trail),
            Operation { Op: Op.Matrix } matrix => Lines(new Sequence(matrix.Operands), lead, trail),
            Operation { Op: Op.Transpose or Op.Inverse } marked => Raised(marked.Operands[0], MatrixMl.Mark(marked.Op), lead, trail),
            Call { Name: Call.Element } element => Subscripted(element, lead, trail),
            Operation { Op: Op.Add or Op.Subtract } sum => Chain(sum, op => op is Op.Add or Op.Subtract, lead, trail),
            Operation { Op: Op.Multiply or Op.And or Op.Or } product => Chain(product, op => op == product.Op, lead, trail),
            Operation { Op: Op.Divide, Operands: [var above, var below] } =>
                Markup.Of($"<span class=\"stack\">{Element(lead)}<span class=\"frac\"><span>{Of(above)}</span><span>{Of(below)}</span></span>{Element(trail)}</span>"),
            Operation { Op: Op.Negate or Op.Not } prefix => Operand(prefix, 0, lead + (prefix.Op == Op.Not ? math.Word("not") : MathMl.Name("−")), trail),
            Operation { Op: Op.Power } power => Power(power, lead, trail),
            Operation function =>
                Items(function.Operands.Select(operand => (default(Box), operand)),
                    Box.Row(lead, MathMl.Name(function.Op == Op.Sqrt ? "√" : Brackets.NameOf(function.Op)), MathMl.Bracket("(")), MathMl.Bracket(")") + trail),
            Comparison comparison => Markup.Of($"{Piece(Of(comparison.Left, lead))}{Piece(Of(comparison.Right, math.SignOf(comparison.Op), trail))}"),
            Call { Name: Call.Matches, Arguments: [var subject, var pattern] } =>
                Markup.Of($"{Piece(Of(subject.Value, lead))}{Piece(Of(pattern.Value, math.Word("is"), trail))}"),
            Call { Arguments.Count: > 0 } call =>
                Items(call.Arguments.Select(argument => (MathMl.LabelOf(argument), math.ValueOf(call, argument))),
                    Box.Row(lead, math.NameOf(call), MathMl.Bracket("(")), MathMl.Bracket(")") + trail),
            Sequence { Items.Count: 0 } => Element(Box.Row(lead, whole, trail)),
            Sequence list when list.Items.All(item => item is Call { Name.Length: > 0 }) => Lines(list, lead, trail),
            Sequence list => Items(list.Items.Select(item => (default(Box), item)), lead + MathMl.Bracket("["), MathMl.Bracket("]") + trail),
            Call bare when whole.Width <= Widest => Element(Box.Row(lead, math.Of(bare), trail)),
            Literal { Value: ListDatum list } => Of(new Sequence([.. list.Items.Select(item => new Literal(item))]), lead, trail),
            Binder binder =>
                Markup.Of($"{Element(lead)}{math.PartsOf(binder).Select(part => part.Term is null ? Element(part.Box) : Of(part.Term))}{Element(trail)}"),
            Choice choice =>
                Markup.Of($"<span class=\"stack\">{Element(lead)}<span class=\"branches\">{MathMl.Branches(choice).Select(Branch)}</span>{Element(trail)}</span>"),
            _ => Markup.Of($"{Element(lead)}<span class=\"{(term is Code ? "code" : "words")}\">{math.TextOf(term)}</span>{Element(trail)}"),
        };
    }

    private static Markup Piece(Markup markup) => $"<span class=\"term\">{markup}</span>";

    /// <summary>A list of layers or loads reads as a table does, one on each line.</summary>
    private Markup Lines(Sequence list, Box lead, Box trail) => $"{Element(lead + MathMl.Bracket("["))}{list.Items.Select((item, i) =>
        Markup.Of($"<span class=\"item\">{Of(item, default, i == list.Items.Count - 1 ? MathMl.Bracket("]") + trail : math.Comma)}</span>"))}";

    private Markup Branch((Term Value, Term? Condition) branch) =>
        $"<span>{Of(branch.Value)}{(branch.Condition is null ? Element(math.Word("otherwise")) : Of(branch.Condition, math.Word("if")))}</span>";

    private Markup Chain(Operation last, Func<Op, bool> belongs, Box lead, Box trail)
    {
        var links = Brackets.Chain(last, belongs);
        var pieces = new Markup(0, links.Count);
        for (var i = 0; i < links.Count; i++)
        {
            pieces.AppendFormatted(
                Piece(Operand(links[i].Parent, links[i].Index, i == 0 ? lead : math.SignOf(links[i].Parent.Op), i == links.Count - 1 ? trail : default)));
        }

        return pieces;
    }

    private Markup Operand(Operation parent, int index, Box lead, Box trail)
    {
        var (operand, box) = (parent.Operands[index], math.Of(parent.Operands[index]));
        if (!MathMl.NeedsBrackets(parent, index)) return Of(operand, lead, trail, box);
        return box.Width <= Widest
            ? Element(Box.Row(lead, MathMl.Fenced(box), trail))
            : Of(operand, lead + MathMl.Bracket("("), MathMl.Bracket(")") + trail, box);
    }

    private Markup Power(Operation power, Box lead, Box trail)
    {
        var exponent = math.Of(power.Operands[1]);
        return exponent.Width <= Widest / 3
            ? Raised(power.Operands[0], exponent, lead, trail)
            : Markup.Of($"{Operand(power, 0, lead, default)}{Of(power.Operands[1], MathMl.Name("^") + MathMl.Bracket("("), MathMl.Bracket(")") + trail)}");
    }

    private Markup Raised(Term lower, Box exponent, Box lead, Box trail) =>
        Of(lower, lead + MathMl.Bracket("("), new Box($"<msup>{MathMl.Bracket(")").Markup}<mrow>{exponent.Markup}</mrow></msup>", 0) + trail);

    private Markup Subscripted(Call element, Box lead, Box trail)
    {
        var indices = math.List(element.Children.Skip(1).Select(math.Of));
        var closing = new Box($"<msub>{MathMl.Bracket(")").Markup}<mrow>{indices.Markup}</mrow></msub>", 0);
        return Of(element.Children.First(), lead + MathMl.Bracket("("), closing + trail);
    }

    private Markup Items(IEnumerable<(Box Label, Term Value)> items, Box open, Box close)
    {
        var list = items.ToList();

        // After a long name the line may break at the bracket.
        var isApart = open.Width > Widest / 2 && list is [(var label, not Sequence and var first), ..]
            && open.Width + label.Width + math.Of(first).Width > Widest;
        var pieces = list.Select(
            (item, i) => Piece(Of(item.Value, (i == 0 && !isApart ? open : default) + item.Label, i == list.Count - 1 ? close : math.Comma)));
        return $"{Markup.If(isApart, Piece(Element(open)))}{Markup.Join(pieces, $" ")}";
    }
}
