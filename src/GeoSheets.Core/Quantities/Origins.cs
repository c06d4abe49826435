using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Wording;

namespace GeoSheets.Quantities;

/// <summary>Builds the tree behind a library's arithmetic. While nobody records it gives null and allocates nothing.</summary>
internal static class Origins
{
    /// <summary>A deeper tree is a loop in disguise, and is shown as its value.</summary>
    private const int MaxDepth = 60;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term? Of(Op op, Quantity a) => a.Origin is not null && RunContext.IsTracingMethod ? Build(op, [a]) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term? Of(Op op, Quantity a, Quantity b) => (a.Origin ?? b.Origin) is not null ? Build(op, a, b) : null;

    public static Term? OfAll(Op op, ReadOnlySpan<Quantity> operands) => RunContext.IsTracingMethod ? Build(op, operands) : null;

    /// <summary>A value without an origin is a constant of the formula, printed in full when it is short.</summary>
    public static Term TermOf(Quantity value)
    {
        if (value.Origin is { } origin) return origin;
        if (value.Dimension.IsNone && value.Si == Math.PI) return new NamedConstant("pi", Math.PI);
        var number = NumberDatum.Of(value);
        var digits = NumberText.Exact(number.Value);
        return new Literal(digits.Length <= 9 ? number with { Typed = digits } : number);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Operation? Build(Op op, Quantity a, Quantity b) => RunContext.IsTracingMethod ? Build(op, [a, b]) : null;

    private static Operation? Build(Op op, ReadOnlySpan<Quantity> operands)
    {
        var terms = new Term[operands.Length];
        for (var i = 0; i < terms.Length; i++) terms[i] = TermOf(operands[i]);
        var operation = new Operation(op, terms);
        return operation.Depth <= MaxDepth ? operation : null;
    }
}
