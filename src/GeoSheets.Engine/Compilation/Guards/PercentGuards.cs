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
        foreach (var product in script.Tappable.OfType<BinaryExpressionSyntax>())
        {
            if (product.IsProduct() && !Effects.Dressed(product).Parent.IsProduct()) Watch(product);
        }
    }

    private void Watch(BinaryExpressionSyntax product)
    {
        var numbers = new List<double>();
        foreach (var (factor, multiplies) in product.Factors())
        {
            if (script.Read(factor) is not NumberDatum typed) continue;

            // In w / 1.percent / 100 the unit has been divided out.
            if (typed.Unit.Text == "%" && !multiplies) return;
            if (typed.Unit.Text.Length == 0) numbers.Add(multiplies ? typed.Si : 1 / typed.Si);
        }

        var isHundredth = numbers.Contains(0.01) && !numbers.Contains(100);
        var isSmall = numbers.Aggregate(1.0, (all, number) => all * number) is > 0 and <= SmallFactor;
        if (!isHundredth && !isSmall) return;
        foreach (var factor in product.Multipliers().Where(factor => script.TypeOf(factor).IsQuantity()))
        {
            plan.Guard(factor, nameof(Tap.ScaledDown), product, isHundredth);
        }
    }
}
