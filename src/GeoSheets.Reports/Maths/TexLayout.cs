namespace GeoSheets.Reports.Maths;

/// <summary>Sets the mathematics of the prose.</summary>
internal static class TexLayout
{
    private const int LongestUnbroken = 14;

    /// <summary>It makes a leading sign an operator between two things, with its spaces.</summary>
    private static readonly Node Nothing = Role.Identifier.Of();

    /// <summary>A long formula is cut before its relations and its signs, because one formula cannot wrap.</summary>
    public static Node Of(Prose formula)
    {
        var pieces = new List<List<Prose>> { new() };
        var (isLong, brackets) = (formula.SelfAndDescendants().Count() > LongestUnbroken, 0);
        foreach (var part in formula.Children)
        {
            brackets += part.Text switch { "(" or "[" => 1, ")" or "]" => -1, _ => 0 };
            var isSign = part is { Number: (int)MathPart.Operator, Text: "=" or "+" or "−" or "≈" or "≤" or "≥" or "<" or ">" or "⇒" };

            // A product or a list without such signs is cut too, once it has grown long.
            isSign |= part is { Number: (int)MathPart.Operator, Text: "·" or "×" } && pieces[^1].Count > LongestUnbroken;
            var followsComma = pieces[^1] is [.., { Text: "," or ";" } or { Number: (int)MathPart.Space, Text: "18" or "36" }]
                && part.Number != (int)MathPart.Number;
            if (isLong && followsComma && brackets <= 0 && part.Text is not (")" or "]")) pieces.Add([]);
            if (isLong && isSign && brackets <= 0 && pieces[^1] is [.., { Number: not (int)MathPart.Operator }]) pieces.Add([]);
            pieces[^1].Add(part);
        }

        var isDisplay = formula.Kind == ProseKind.DisplayMath;
        var role = isDisplay ? Role.Formula : Role.SmallFormula;
        var formulas = pieces.Select((piece, i) => role.Of([i > 0 ? Nothing : null, .. piece.Select(Part)]));
        return Role.Tex.Of(formulas).As(isDisplay ? "display" : "");
    }

    private static Node? Part(Prose part) => (MathPart)part.Number switch
    {
        MathPart.Fence when part.Text.Length == 0 => null,
        MathPart.Text => Role.MathText.Of(part.Text.Replace(' ', '\u00A0')),
        MathPart.Unknown => Role.MathText.Of(part.Text).As("missing"),
        MathPart.Space => Role.Space.Of().Numbered(NumberText.Parse(part.Text) / 18),
        (MathPart.Cases or MathPart.Aligned or MathPart.Matrix) and var kind =>
            Role.Grid.Of(part.Children.Select(Part)).As(kind.ToString().ToLowerInvariant()),
        MathPart.Cell when part.Children is [{ Number: (int)MathPart.Operator, Text: not "−" }, ..] =>
            Role.GridCell.Of([Nothing, .. part.Children.Select(Part)]),
        < MathPart.Space and var token => RoleOf(token).Of(part.Text),
        var other => RoleOf(other).Of(part.Children.Select(Part)),
    };

    private static Role RoleOf(MathPart part) => part switch
    {
        MathPart.Bracket => Role.TightBracket,
        MathPart.Row => Role.MathRow,
        MathPart.Under => Role.Below,
        MathPart.UnderOver => Role.BelowAndAbove,
        MathPart.TableRow => Role.GridRow,
        MathPart.Cell => Role.GridCell,
        _ => Enum.Parse<Role>(part.ToString()),
    };
}
