namespace GeoSheets.Reports.Maths;

/// <summary>A piece of a formula, and a generous guess at its width in ems, from which line breaks are decided.</summary>
internal readonly record struct Box(Node? Node, double Width, bool IsTall = false)
{
    public const double Letter = 0.56, Script = 0.72;

    private static readonly Box Opening = Bracket("("), Closing = Bracket(")");

    /// <summary>As one part of a fraction, a power or the like.</summary>
    public Node Part => Role.MathRow.Of(Node);

    public static Box operator +(Box a, Box b) => Row(a, b);

    public static Box Row(IEnumerable<Box> boxes) => Row([.. boxes]);

    public static Box Row(params ReadOnlySpan<Box> boxes)
    {
        var (nodes, width, isTall) = (new Node?[boxes.Length], 0.0, false);
        for (var i = 0; i < boxes.Length; i++)
        {
            (nodes[i], width, isTall) = (boxes[i].Node, width + boxes[i].Width, isTall || boxes[i].IsTall);
        }

        return new Box(Node.All(nodes.AsSpan()), width, isTall);
    }

    public static Box Sign(string sign, double width = 1.3) => new(Role.Infix.Of(sign), width);

    public static Box Bracket(string bracket) => new(Role.Bracket.Of(bracket), 0.4);

    public static Box Name(string name) => new(Role.Upright.Of(name), Letter * name.Length);

    public static Box Text(string text, string variant = "") => new(Role.MathText.Of(text).As(variant), Letter * text.Length);

    public static Box Space(double ems) => new(Role.Space.Of().Numbered(ems), ems);

    public Box Fenced(string open = "(", string close = ")") => IsTall
        ? new(Role.MathRow.Of(Role.Operator.Of(open), Node, Role.Operator.Of(close)), Width + 1.3, IsTall: true)
        : new(Role.MathRow.Of((open == "(" ? Opening : Bracket(open)).Node, Node, (close == ")" ? Closing : Bracket(close)).Node),
            Width + 0.8);

    public Box Raised(Box exponent) => new(Role.Sup.Of(Part, exponent.Part), Width + Script * exponent.Width, IsTall);

    public Box Lowered(Box index) => new(Role.Sub.Of(Part, index.Part), Width + Script * index.Width, IsTall);

    /// <summary>As a formula of its own; null if it is empty.</summary>
    public Node? ToFormula() => Role.Formula.Around(Node);
}
