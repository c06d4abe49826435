using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Watches a product that is divided by 100, or by nearly as much: w / 100 with w = 35 % is 0.0035.</summary>
internal sealed class PercentGuards(Plan plan)
{
    /// <summary>A typed factor this small belongs to a formula for the number of percent, as in 0.009 * w_L.</summary>
    private const double SmallFactor = 0.02;

    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var operation in script.Tappable.OfType<BinaryExpressionSyntax>())
        {
            if (operation.IsProduct() && !Effects.Dressed(operation).Parent.IsProduct()) WatchProduct(operation);
            if (operation.OperatorToken.Text == "/") WatchDivisor(operation);
            if (Shapes.ComparisonOf(operation.Kind()) is null) continue;
            WatchCast(operation.Left, operation.Right);
            WatchCast(operation.Right, operation.Left);
        }
    }

    private void WatchProduct(BinaryExpressionSyntax product)
    {
        var (numbers, others, dividesByHundred) = (new List<double>(), 0, false);
        foreach (var (factor, multiplies) in product.Factors())
        {
            var typed = script.Read(factor) as NumberDatum;

            // In w / 1.percent / 100 the unit has been divided out.
            if (typed?.Unit.Text == "%" && !multiplies) return;
            if (typed?.Unit.Text == "") numbers.Add(multiplies ? typed.Si : 1 / typed.Si);
            else others++;
            dividesByHundred |= typed is { Si: 100, Unit.Text: "" } && !multiplies;
        }

        // Among other factors a small number has its own meaning, as the 0.01 of U * 0.01 * H.
        var isHundredth = !numbers.Contains(100) && (dividesByHundred || (others == 1 && numbers.Contains(0.01)));
        var isSmall = others == 1 && numbers.Aggregate(1.0, (all, number) => all * number) is > 0 and <= SmallFactor;
        if (!isHundredth && !isSmall) return;
        foreach (var factor in product.Multipliers().SelectMany(QuantitiesBehind))
        {
            plan.Guard(factor, nameof(Tap.ScaledDown), product, isHundredth);
        }
    }

    /// <summary>w / w_max, where w_max is a plain input.</summary>
    private void WatchDivisor(BinaryExpressionSyntax quotient)
    {
        if (quotient.Right is not IdentifierNameSyntax divisor || !script.TypeOf(quotient.Left).IsQuantity()) return;
        var isPlain = script.TypeOf(divisor) is var type && type.IsNumber() && !type.IsQuantity();
        if (isPlain && script.Values.IsTyped(divisor)) plan.GuardSides(quotient, nameof(Tap.DividesPercentage));
    }

    /// <summary>(double)w &lt;= 30, which Quantity's own operators never see.</summary>
    private void WatchCast(ExpressionSyntax side, ExpressionSyntax other)
    {
        if (script.Read(other) is not NumberDatum { Unit.Text: "", Si: > 1 } limit || script.TypeOf(side).IsQuantity()) return;
        foreach (var value in QuantitiesBehind(side)) plan.Guard(value, nameof(Tap.ComparedWith), other, limit.Typed!);
    }

    /// <summary>The value itself if it is a quantity, or else the quantities that it was cast from.</summary>
    private IEnumerable<ExpressionSyntax> QuantitiesBehind(ExpressionSyntax value) => script.TypeOf(value).IsQuantity()
        ? [value]
        : script.Values.SourcesOf(value, throughCasts: false)
            .Select(source => (source.Expression as CastExpressionSyntax)?.Expression)
            .OfType<ExpressionSyntax>()
            .Where(cast => script.TypeOf(cast).IsQuantity());
}
