using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Gives the <see cref="PercentWarning"/> from a variable's declaration, which also reaches loops and queries: they record no formulas.</summary>
internal static class Percentages
{
    public static bool IsTyped(ExpressionSyntax? value) => value is MemberAccessExpressionSyntax { Name.Identifier.Text: "percent" };

    public static void Find(Script script)
    {
        var names = script.Nodes.OfType<VariableDeclaratorSyntax>()
            .Where(declarator => IsTyped(declarator.Initializer?.Value))
            .Select(declarator => declarator.Identifier.ValueText).ToHashSet();
        if (names.Count == 0) return;

        foreach (var sum in script.Nodes.OfType<BinaryExpressionSyntax>().Where(sum => sum.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression))
        {
            var (other, number) = sum.Left is LiteralExpressionSyntax ? (sum.Right, sum.Left) : (sum.Left, sum.Right);
            if (number is not LiteralExpressionSyntax || other is not IdentifierNameSyntax name || !names.Contains(name.Identifier.ValueText)) continue;
            if (!PercentWarning.IsSuspect(script.Read(number), number == sum.Left && sum.IsKind(SyntaxKind.SubtractExpression))) continue;
            if (script.OnlyValueOf(script.SymbolOf(name)) is not { } value || !PercentWarning.IsPercentage(script.Read(value))) continue;
            var (message, hint) = PercentWarning.Words(number.ToString());
            script.Warn(Codes.Doubtful, number.Span, message, hint);
        }
    }
}
