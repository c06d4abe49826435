using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;

namespace GeoSheets.Engine.Running;

/// <summary>
/// Runs plain steps from their templates, with the operators and functions that compiled code would call, in the same order.
/// A double goes through as a quantity without a dimension, which gives the same bits.
/// </summary>
internal sealed class PlainArithmetic(SheetTrace trace, SheetProgram program)
{
    public static Op? FunctionNamed(string name) => name switch
    {
        nameof(Functions.Pow) => Op.Power,
        nameof(Functions.Sqrt) => Op.Sqrt,
        nameof(Functions.Cbrt) => Op.Cbrt,
        nameof(Functions.Abs) => Op.Abs,
        nameof(Functions.Min) => Op.Min,
        nameof(Functions.Max) => Op.Max,
        nameof(Functions.Exp) => Op.Exp,
        nameof(Functions.Ln) => Op.Ln,
        nameof(Functions.Log10) => Op.Log10,
        nameof(Functions.Sin) => Op.Sin,
        nameof(Functions.Cos) => Op.Cos,
        nameof(Functions.Tan) => Op.Tan,
        nameof(Functions.Cot) => Op.Cot,
        nameof(Functions.Asin) => Op.Asin,
        nameof(Functions.Acos) => Op.Acos,
        nameof(Functions.Atan) => Op.Atan,
        nameof(Functions.Atan2) => Op.Atan2,
        _ => null,
    };

    /// <summary>Returns the value of the last step.</summary>
    public Quantity WorkOut(int first, int last)
    {
        var value = default(Quantity);
        for (var index = first; index <= last; index++)
        {
            var site = program.Sites[index];
            trace.Position.At(index);
            value = site.Template is null ? Input(site.Index) : Of(site.Template);
            if (site.ShownIn is { } unit) value = value.In(unit);
            value = Tap.Value(index, value);
            Tap.Hold(program.Variables[site.Variable].Slot, value);
        }

        return value;
    }

    private static Quantity Of(Op op, Quantity x) => op switch
    {
        Op.Negate => -x,
        Op.Sqrt => Functions.Sqrt(x),
        Op.Cbrt => Functions.Cbrt(x),
        Op.Abs => Functions.Abs(x),
        Op.Exp => Functions.Exp(x),
        Op.Ln => Functions.Ln(x),
        Op.Log10 => Functions.Log10(x),
        Op.Sin => Functions.Sin(x),
        Op.Cos => Functions.Cos(x),
        Op.Tan => Functions.Tan(x),
        Op.Cot => Functions.Cot(x),
        Op.Asin => Functions.Asin(x),
        Op.Acos => Functions.Acos(x),
        Op.Atan => Functions.Atan(x),
        _ => throw new ArgumentOutOfRangeException(nameof(op)),
    };

    private static Quantity Of(Op op, Quantity a, Quantity b) => op switch
    {
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.Power => Functions.Pow(a, b),
        Op.Atan2 => Functions.Atan2(a, b),
        _ => throw new ArgumentOutOfRangeException(nameof(op)),
    };

    private Quantity Input(int hole) => program.Inputs[hole].Kind switch
    {
        LiteralKind.Quantity => Tap.InputQuantity(hole),
        LiteralKind.Integer => checked((int)Tap.InputNumber(hole)),
        _ => Tap.InputNumber(hole),
    };

    private Quantity Of(Term term) => term switch
    {
        Variable { Value: Hole hole } => trace.Slots.Held(hole.Slot),
        Operation { Op: Op.Min or Op.Max } extreme => Extreme(extreme),
        Operation { Operands: [var x] } function => Of(function.Op, Of(x)),
        Operation { Operands: [var a, var b] } operation => Of(operation.Op, Of(a), Of(b)),
        Literal { Value: NumberDatum number } => number.Unit.Text.Length == 0 ? number.Value : Quantity.Of(number.Value, number.Unit.Text),
        _ => ((NamedConstant)term).Value,
    };

    private Quantity Extreme(Operation extreme)
    {
        var values = new Quantity[extreme.Operands.Count];
        for (var i = 0; i < values.Length; i++) values[i] = Of(extreme.Operands[i]);
        return extreme.Op == Op.Min ? Functions.Min(values[0], values[1], values.AsSpan(2)) : Functions.Max(values[0], values[1], values.AsSpan(2));
    }
}
