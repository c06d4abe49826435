using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>
/// Spells a formula in Word's own notation, OMML. LibreOffice turns that into a language of its own, in which a word may be a
/// command and a sign needs both its operands. So all but letters, digits and common signs are marked as text.
/// </summary>
internal static class Equations
{
    public const string Font = "Cambria Math";

    /// <summary>It takes no room, but is an operand.</summary>
    public const string Nothing = "\u200B";

    private const string Openings = "([{|‖⟨⌊⌈", Closings = ")]}|‖⟩⌋⌉", Relations = "=<>≤≥≠≈", Signs = Relations + "+−±·×";
    private const int MostColumns = 64;

    public static XElement Of(IEnumerable<Node> parts) => M("oMath", Argument([.. parts]));

    public static bool IsSign(Node node) =>
        node.Tag() == "mo" && node.Words() is [var sign] && Signs.Contains(sign, StringComparison.Ordinal);

    private static List<XElement> Argument(List<Node> parts) => Row(parts) is { Count: > 0 } row ? row : [Words(Nothing)];

    private static XElement Argument(string name, Node? part) => M(name, Argument(part is null ? [] : [part]));

    private static List<XElement> Row(List<Node> given)
    {
        var (parts, row) = (given.SelectMany(Flattened).ToList(), new List<XElement>());
        for (var i = 0; i < parts.Count; i++)
        {
            var part = parts[i];
            if (BigSignOf(part) is { } sign)
            {
                var operand = parts.Skip(i + 1)
                    .TakeWhile((next, at) => !IsSign(next) || at == 0 || next.Words() is "·" or "×").ToList();
                row.Add(Big(sign, part, operand));
                i += operand.Count;
                continue;
            }

            var lacksLeft = IsSign(part) && part.Role != Role.Prefix && (i == 0 || IsSign(parts[i - 1]));
            if (lacksLeft && (part.Role == Role.Infix || part.Words() != "−")) row.Add(Words(Nothing));
            row.Add(Spell(part));
            if (IsSign(part) && i == parts.Count - 1) row.Add(Words(Nothing));
        }

        return row;
    }

    private static IEnumerable<Node> Flattened(Node node) => node switch
    {
        { Role: Role.MathRow } when FencesOf(node) is not null => [node],
        { Role: Role.MathRow or Role.Group or Role.Formula or Role.SmallFormula or Role.GridCell } =>
            node.Parts().SelectMany(Flattened),
        _ => [node],
    };

    private static XElement Spell(Node node)
    {
        var parts = node.Parts().ToList();
        XElement Part(string name, int index) => Argument(name, parts.ElementAtOrDefault(index));
        return node.Role switch
        {
            Role.MathRow => Fenced(node, parts),
            Role.Fraction => M("f", Part("num", 0), Part("den", 1)),
            Role.Sqrt => M("rad", M("radPr", MathSetting("degHide", 1)), M("deg"), M("e", Argument(parts))),
            Role.Root => M("rad", Part("deg", 1), Part("e", 0)),
            Role.Sub => M("sSub", Part("e", 0), Part("sub", 1)),
            Role.Sup => M("sSup", Part("e", 0), Part("sup", 1)),
            Role.SubSup => M("sSubSup", Part("e", 0), Part("sub", 1), Part("sup", 2)),
            Role.Below => M("limLow", Part("e", 0), Part("lim", 1)),
            Role.BelowAndAbove => M("limUpp", M("e", M("limLow", Part("e", 0), Part("lim", 1))), Part("lim", 2)),
            Role.Accent => Accented(Part("e", 0), parts.ElementAtOrDefault(1)),
            Role.Grid => Grid(node, parts),
            Role.Space =>
                Words(node.Traits.Number switch { >= 2 => "\u2003\u2003", >= 0.9 => "\u2003", > 0 => "\u2009", _ => Nothing }),
            _ => Token(node, node.Words()),
        };
    }

    private static XElement Token(Node node, string text) => node.Role switch
    {
        _ when text.Length == 0 => Words(Nothing),
        Role.Identifier when text is [var letter] && char.IsLetter(letter) => M("r", Face(), Text(Omml + "t", text)),
        Role.Number when text.All(digit => char.IsAsciiDigit(digit) || digit == '.') => M("r", Face(), Text(Omml + "t", text)),
        _ when IsSign(node) || text is "{" or "}" => M("r", Face(), Text(Omml + "t", text)),
        Role.Operator when text is "," or ";" => Words(text + "\u2009"),
        Role.Operator or Role.Infix when text is not ("/" or "!" or "′" or "." or "%" or "°") => Words($"\u2009{text}\u2009"),
        Role.Function => Words(text + "\u2009"),
        Role.Bold or Role.Truth or Role.Strong => Words(text, W("b")),
        Role.Word => Words(text, W("i")),
        _ when node.Is("missing") => Words(text, Setting("color", "A8111B")),
        _ when node.Is("u") => Words(text, Setting("color", "2F5576")),
        _ when node.Is("label") || node.Role is Role.Aside or Role.Then => Words(text, Setting("color", "555D66")),
        _ => Words(text),
    };

    private static XElement Face(XElement? look = null) => W("rPr", W("rFonts", With("ascii", Font), With("hAnsi", Font)), look);

    /// <summary>LibreOffice puts straight quotation marks around text, and does not escape those in it.</summary>
    private static XElement Words(string text, XElement? look = null)
    {
        var plain = text.Replace('"', '”').Replace('\n', ' ') + (text.EndsWith('\\') ? Nothing : "");
        return M("r", M("rPr", M("nor")), Face(look), Text(Omml + "t", plain));
    }

    /// <summary>
    /// The brackets of a row that has them at its ends, and no others of their kind. One of the two may be empty.
    /// </summary>
    private static (string Open, string Close)? FencesOf(Node row)
    {
        static bool IsOneOf(string signs, Node node) =>
            node.Tag() == "mo" && node.Words() is [var sign] && signs.Contains(sign, StringComparison.Ordinal);
        if (row.Parts().ToList() is not [var first, .., var last] parts) return null;
        var opens = IsOneOf(first.Role == Role.Fence ? Openings + Closings : Openings, first);
        var closes = IsOneOf(last.Role == Role.Fence ? Openings + Closings : Closings, last);
        if (opens && closes && first.Role == last.Role)
        {
            var isOnePair = !parts[1..^1].Exists(inner => inner.Role == first.Role && IsOneOf(Openings + Closings, inner));
            return isOnePair ? (first.Words(), last.Words()) : null;
        }

        return opens && (first.Role == Role.Fence || parts is [_, { Role: Role.Grid }]) ? (first.Words(), "")
            : closes && last.Role == Role.Fence ? ("", last.Words())
            : null;
    }

    private static XElement Fenced(Node row, List<Node> parts)
    {
        var (open, close) = FencesOf(row)!.Value;
        var inside = parts[open.Length..^close.Length];
        return M("d", M("dPr", MathSetting("begChr", open), MathSetting("endChr", close)), M("e", Argument(inside)));
    }

    private static string? BigSignOf(Node node)
    {
        var stem = node.Role is Role.Sub or Role.SubSup or Role.Below or Role.BelowAndAbove ? node.Parts().FirstOrDefault() : node;
        return stem?.Tag() == "mo" && stem.Words() is "∑" or "∏" or "∫" or "∬" or "∮" ? stem.Words() : null;
    }

    private static XElement Big(string sign, Node node, List<Node> operand)
    {
        List<Node> limits = node.Tag() == "mo" ? [] : [.. node.Parts().Skip(1)];
        var settings = M(
            "naryPr",
            MathSetting("chr", sign),
            MathSetting("limLoc", node.Role is Role.Below or Role.BelowAndAbove ? "undOvr" : "subSup"),
            limits.Count < 1 ? MathSetting("subHide", 1) : null,
            limits.Count < 2 ? MathSetting("supHide", 1) : null);
        XElement Limit(string name, int index) => index < limits.Count ? Argument(name, limits[index]) : M(name);
        return M("nary", settings, Limit("sub", 0), Limit("sup", 1), M("e", Argument(operand)));
    }

    private static XElement Accented(XElement stem, Node? mark)
    {
        var sign = mark?.Role == Role.Operator ? mark.Words() : "";
        if (sign is "¯" or "‾") return M("bar", M("barPr", MathSetting("pos", "top")), stem);
        var combining = sign switch
        {
            "ˆ" => "\u0302",
            "˜" => "\u0303",
            "˙" => "\u0307",
            "¨" => "\u0308",
            "→" => "\u20D7",
            _ => null,
        };
        return combining is null
            ? M("limUpp", stem, Argument("lim", mark))
            : M("acc", M("accPr", MathSetting("chr", combining)), stem);
    }

    private static XElement Grid(Node grid, List<Node> rows)
    {
        var cells = rows.ConvertAll(row => row.Parts().ToList());
        var count = Math.Min(MostColumns, cells.Select(row => row.Count).Append(1).Max());
        string Side(int column) => grid.Is("aligned") ? (column % 2 == 0 ? "right" : "left") : grid.Is("cases") ? "left" : "center";
        XElement Column(int column) => M("mc", M("mcPr", MathSetting("count", 1), MathSetting("mcJc", Side(column))));
        XElement Cell(List<Node> row, int column) =>
            M("e", Argument([.. row.Skip(column).Take(column == count - 1 ? row.Count : 1)]));
        var columns = Enumerable.Range(0, count);
        return M(
            "m",
            M("mPr", M("mcs", columns.Select(Column))),
            cells.DefaultIfEmpty([]).Select(row => M("mr", columns.Select(column => Cell(row, column)))));
    }
}
