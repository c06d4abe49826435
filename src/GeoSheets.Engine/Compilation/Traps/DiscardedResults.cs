using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>plot.Line(…); and loads.Append(P); as statements add nothing: each gives a new value and leaves the old one.</summary>
internal static class DiscardedResults
{
    private static readonly string[] ReadAsChanges =
        ["Append", "Prepend", "Concat", "Union", "Except", "OrderBy", "OrderByDescending", "Order", "OrderDescending", "Reverse", "Distinct", "Where"];

    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            if (node is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call) continue;
            if (call.Parent is not (ExpressionStatementSyntax or LambdaExpressionSyntax or ArrowExpressionClauseSyntax)) continue;

            while (access.Expression is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax earlier }) access = earlier;
            if (access.Expression is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax) continue;
            if (script.SymbolOf(access) is not IMethodSymbol { IsStatic: false } method) continue;

            var isFigure = method.ContainingType.IsFigure() && script.TypeOf(call).IsFigure();
            var isList = script.TypeOf(call).ItemType() is not null && (method.ContainingType.Is(typeof(Enumerable))
                ? ReadAsChanges.Contains(method.Name)
                : method.ContainingNamespace.Name == nameof(System.Collections.Immutable));
            if ((!isFigure && !isList) || !IsLost(script, call, access.Expression)) continue;

            var old = Spelling.Shorten(access.Expression.OneLine());
            if (isFigure)
            {
                script.Warn(Codes.Doubtful, access.Name.Span, $"{method.Name} gives a new figure and leaves '{old}' as it was.",
                    $"Write {old} = {old}.{method.Name}(…).");
            }
            else
            {
                script.Error(Codes.LostValue, access.Name.Span, $"{method.Name} gives a new list and leaves '{old}' as it was.",
                    $"Write {old} = [.. {old}.{method.Name}(…)]. To print the new list only, use Show.");
            }
        }
    }

    /// <summary>Outside loops and functions the statement shows its result, which may be all that is wanted of it.</summary>
    private static bool IsLost(Script script, InvocationExpressionSyntax call, ExpressionSyntax old)
    {
        if (call.Parent is not ExpressionStatementSyntax statement)
        {
            var function = call.Parent is LambdaExpressionSyntax ? script.SymbolOf(call.Parent) : script.Model.GetDeclaredSymbol(call.Parent!.Parent!);
            return function is IMethodSymbol { ReturnsVoid: true };
        }

        // The last expression of a block has no semicolon of the author's.
        if (script.Text.SpanOf(statement.SemicolonToken.Span) is var end && end.Start == end.End) return false;
        return call.Ancestors().Any(ancestor => ancestor.IsLoop() || ancestor.IsFunction())
            || script.Effects.DirectlyIn(old).Take(1).SelectMany(use => script.Effects.To(use.Symbol)).Any(use => use.Node.SpanStart > call.Span.End);
    }
}
