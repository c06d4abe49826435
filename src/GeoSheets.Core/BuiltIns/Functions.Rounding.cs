using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Quantities;

namespace GeoSheets;

public static partial class Functions
{
    /// <summary>The nearest multiple of a step; a half goes away from zero.</summary>
    public static Quantity Round(Quantity x, Quantity step) => ToStep(Op.Round, x, step);

    /// <summary>The nearest multiple of a step; a half goes away from zero.</summary>
    public static double Round(double x, double step) => ToStep(Op.Round, x, step).Si;

    /// <summary>A value without a unit, to a number of decimal places.</summary>
    public static Quantity Round(Quantity x, int decimals = 0) => ToStep(Op.Round, Unitless(nameof(Round), x), Math.Pow(10, -decimals));

    /// <summary>A number to a number of decimal places; a half goes away from zero.</summary>
    public static double Round(double x, int decimals = 0) => Evaluator.ToStep(Op.Round, x, Math.Pow(10, -decimals));

    /// <summary>The next multiple of a step downwards.</summary>
    public static Quantity Floor(Quantity x, Quantity step) => ToStep(Op.Floor, x, step);

    /// <summary>The next whole number downwards, of a value without a unit.</summary>
    public static Quantity Floor(Quantity x) => Plain(Floor(Unitless(nameof(Floor), x).Si), Origins.Of(Op.Floor, x));

    /// <summary>The next multiple of a step downwards.</summary>
    public static double Floor(double x, double step = 1) => ToStep(Op.Floor, x, step).Si;

    /// <summary>
    /// A value without a unit, downwards to a number of decimal places: <c>Floor(x, decimals: 2)</c>. The name is
    /// needed.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static Quantity Floor(Quantity x, int decimals) =>
        ToStep(Op.Floor, Unitless(nameof(Floor), x), Math.Pow(10, -decimals));

    /// <inheritdoc cref="Floor(Quantity, int)"/>
    [OverloadResolutionPriority(-1)]
    public static double Floor(double x, int decimals) => Evaluator.ToStep(Op.Floor, x, Math.Pow(10, -decimals));

    /// <summary>The next multiple of a step upwards: <c>Ceiling(d, 0.1.m)</c>.</summary>
    public static Quantity Ceiling(Quantity x, Quantity step) => ToStep(Op.Ceiling, x, step);

    /// <summary>The next whole number upwards, of a value without a unit.</summary>
    public static Quantity Ceiling(Quantity x) => Plain(Ceiling(Unitless(nameof(Ceiling), x).Si), Origins.Of(Op.Ceiling, x));

    /// <summary>The next multiple of a step upwards.</summary>
    public static double Ceiling(double x, double step = 1) => ToStep(Op.Ceiling, x, step).Si;

    /// <summary>
    /// A value without a unit, upwards to a number of decimal places: <c>Ceiling(x, decimals: 2)</c>. The name is
    /// needed.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static Quantity Ceiling(Quantity x, int decimals) =>
        ToStep(Op.Ceiling, Unitless(nameof(Ceiling), x), Math.Pow(10, -decimals));

    /// <inheritdoc cref="Ceiling(Quantity, int)"/>
    [OverloadResolutionPriority(-1)]
    public static double Ceiling(double x, int decimals) => Evaluator.ToStep(Op.Ceiling, x, Math.Pow(10, -decimals));

    private static Quantity ToStep(Op op, Quantity x, Quantity step)
    {
        x.RefuseOffset();
        if (x.Dimension != step.Dimension)
        {
            throw new CalculationException(Codes.UnitMismatch, $"Cannot round {x} to a step of {step}: one is {x.Kind}, the other {step.Kind}.",
                StepHint(op.ToString(), x));
        }

        if (!(step.Si > 0)) throw new CalculationException($"The step of rounding is {step}, but it must be more than zero.");
        return new Quantity(Evaluator.ToStep(op, x.Si, step.Si), x.Dimension, step.Hint ?? x.Hint, Origins.Of(op, x, step));
    }

    private static Quantity Unitless(string function, Quantity x) => x.Dimension.IsNone && x.Hint is null
        ? x
        : throw new CalculationException(Codes.UnitMismatch, $"Rounding {x} needs a step, because the result would depend on the unit.", StepHint(function, x));

    private static Phrase StepHint(string function, Quantity x) => $"Write {function}(x, {UnitErrors.AsTyped(0.1, x.DisplayUnit)}).";
}
