namespace GeoSheets.Reports.Formulas;

internal enum Binding { Choice, Or, And, Relation, Sum, Sign, Product, Power, Atom }

/// <summary>Where a formula needs brackets. The page and the text share these rules, so they cannot disagree.</summary>
internal static class Brackets
{
    public static Binding Of(Term term) => term switch
    {
        Choice => Binding.Choice,
        Operation { Op: Op.Or } => Binding.Or,
        Operation { Op: Op.And } => Binding.And,
        Comparison or Call { Name: Call.Matches } => Binding.Relation,
        Operation { Op: Op.Add or Op.Subtract } => Binding.Sum,
        Operation { Op: Op.Negate } or Literal { Value: NumberDatum { Value: < 0 } } => Binding.Sign,
        Operation { Op: Op.Multiply or Op.Divide } => Binding.Product,
        Operation { Op: Op.Power or Op.Transpose or Op.Inverse } => Binding.Power,
        Code code when code.Text.Contains(' ', StringComparison.Ordinal) => Binding.Choice,
        _ => Binding.Atom,
    };

    /// <summary>Whether an operand of an infix or prefix operator must be bracketed when it is written on one line.</summary>
    public static bool Around(Operation parent, int index)
    {
        var operand = parent.Operands[index];
        var (inner, outer) = (Of(operand), Of(parent));
        return parent.Op switch
        {
            Op.Power => inner != Binding.Atom
                || operand is Literal { Value: NumberDatum number } && (number.Unit.Text.Length > 0 || (index == 0 && IsScientific(number))),
            Op.Negate => inner <= Binding.Sign || StartsWithSign(operand),
            Op.Not or Op.Transpose or Op.Inverse => inner != Binding.Atom,
            Op.And or Op.Or => inner < Binding.Relation && inner != outer,
            _ when index == 0 => inner < outer && (inner != Binding.Sign || operand is Literal),
            _ => inner <= outer || StartsWithSign(operand),
        };
    }

    public static bool IsScientific(NumberDatum number) => number.Typed?.Contains('e', StringComparison.Ordinal) == true;

    /// <summary>The terms of a chain such as a − b + c, each with the operation and the place that it has in it.</summary>
    public static List<(Operation Parent, int Index)> Chain(Operation last, Func<Op, bool> belongs)
    {
        var links = new List<(Operation, int)>();
        for (var link = last; ; link = (Operation)link.Operands[0])
        {
            links.Add((link, 1));
            if (link.Operands[0] is Operation before && belongs(before.Op)) continue;
            links.Add((link, 0));
            links.Reverse();
            return links;
        }
    }

    public static string NameOf(Op op) => op switch
    {
        Op.Remainder => "mod",
        Op.Ceiling => "ceil",
        Op.Truncate => "trunc",
        Op.Average => "mean",
        Op.Determinant => "det",
        _ => op.ToString().ToLowerInvariant(),
    };

    private static bool StartsWithSign(Term term) =>
        Of(term) == Binding.Sign
            || (term is Operation { Op: Op.Multiply or Op.Divide } product && product.Operands[0] is not Literal && StartsWithSign(product.Operands[0]));
}
