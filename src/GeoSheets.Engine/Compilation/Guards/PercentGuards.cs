using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Watches the factors of a product that is divided by 100, or by nearly as much: w / 100 with w = 35 % is 0.0035.</summary>
internal sealed class PercentGuards(Plan plan)
{
    /// <summary>A typed factor this small belongs to a formula that takes the number of percent, as 0.009 * w_L does.</summary>
    private const double SmallFactor = 0.02;

    private readonly Script script = plan.Script;

    /// <summary>The factors of a product, each with whether it multiplies or divides.</summary>
    public static IEnumerable<(ExpressionSyntax Factor, bool Multiplies)> FactorsOf(ExpressionSyntax product)
    {
        for (var pending = new Stack<(ExpressionSyntax, bool)>([(product, true)]); pending.TryPop(out var next);)
        {
            var (part, multiplies) = next;
            if (part.WithoutBrackets() is BinaryExpressionSyntax binary && IsProduct(binary))
            {
                pending.Push((binary.Right, multiplies == binary.IsKind(SyntaxKind.MultiplyExpression)));
                pending.Push((binary.Left, multiplies));
            }
            else
            {
                yield return (part.WithoutBrackets(), multiplies);
            }
        }
    }

    public void Add()
    {
        foreach (var product in script.Tappable.OfType<BinaryExpressionSyntax>())
        {
            if (IsProduct(product) && !IsProduct(Effects.Dressed(product).Parent)) Watch(product);
        }
    }

    private static bool IsProduct(SyntaxNode? node) => node?.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression;

    private void Watch(BinaryExpressionSyntax product)
    {
        var factors = FactorsOf(product).ToList();
        var numbers = factors.Where(part => part.Factor is LiteralExpressionSyntax && script.Read(part.Factor) is NumberDatum)
            .Select(part => Math.Pow(((NumberDatum)script.Read(part.Factor)!).Si, part.Multiplies ? 1 : -1)).ToList();
        var isHundredth = numbers.Exists(number => Math.Abs(number - 0.01) < 1e-12) && !numbers.Contains(100);
        var isSmall = numbers.Aggregate(1.0, (all, number) => all * number) is > 0 and <= SmallFactor;
        if (!isHundredth && !isSmall) return;

        // In w / 1.percent / 100 the unit has been divided out.
        if (factors.Exists(part => !part.Multiplies && script.Read(part.Factor) is NumberDatum { Unit.Text: "%" })) return;
        foreach (var (factor, _) in factors.Where(part => part.Multiplies && script.TypeOf(part.Factor).IsQuantity()))
        {
            plan.Guard(factor, nameof(Tap.ScaledDown), product, isHundredth ? "true" : "false");
        }
    }
}
