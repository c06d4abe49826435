using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>plot.Line(…); and loads.Append(P); add nothing: each gives a new value, and leaves the old one.</summary>
internal static class DiscardedResults
{
    private static readonly string[] ReadAsChanges =
    [
        "Append", "Prepend", "Concat", "Union", "Except", "Distinct", "Where",
        "OrderBy", "OrderByDescending", "Order", "OrderDescending", "Reverse",
    ];

    public static void Find(Script script)
    {
        foreach (var call in script.Nodes.OfType<InvocationExpressionSyntax>())
        {
            if (call.Parent is AssignmentExpressionSyntax || !script.IsIgnored(call)) continue;
            var first = call;
            while (first.Receiver() is InvocationExpressionSyntax earlier && earlier.Receiver() is not null) first = earlier;
            var old = first.Receiver();
            if (old is null or InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax) continue;
            if (script.SymbolOf(first) is not IMethodSymbol { IsStatic: false } method) continue;

            var isFigure = method.ContainingType.IsFigure() && script.TypeOf(call).IsFigure();
            var isList = SeemsToChangeList(method) && script.TypeOf(call).ItemType() is not null;
            var isMatrix = method.ContainingType.IsMatrix() && script.TypeOf(call).IsMatrix();
            if ((!isFigure && !isList && !isMatrix) || !IsLost(script, call, old)) continue;

            var (name, place) = (Spelling.Shorten(old.OneLine()), first.MethodName()!.Span);
            if (isFigure)
            {
                script.Warn(Codes.Doubtful, place, $"{method.Name} gives a new figure and leaves '{name}' as it was.",
                    $"Write {name} = {name}.{method.Name}(…).");
            }
            else if (isMatrix)
            {
                script.Error(Codes.LostValue, place, $"{method.Name} gives a new matrix and leaves '{name}' as it was.",
                    "Assign the result, or add it to another with +=. To print it only, use Show.");
            }
            else
            {
                script.Error(Codes.LostValue, place, $"{method.Name} gives a new list and leaves '{name}' as it was.",
                    $"Write {name} = [.. {name}.{method.Name}(…)]. To print the new list only, use Show.");
            }
        }
    }

    private static bool SeemsToChangeList(IMethodSymbol method) => method.ContainingType.Is(typeof(Enumerable))
        ? ReadAsChanges.Contains(method.Name)
        : method.ContainingNamespace.Name == nameof(System.Collections.Immutable);

    /// <summary>Outside loops and functions the statement shows its result, which may be all that is wanted.</summary>
    private static bool IsLost(Script script, InvocationExpressionSyntax call, ExpressionSyntax old)
    {
        if (call.Parent is not ExpressionStatementSyntax statement) return true;

        // The last expression of a block has no semicolon of the author's.
        if (script.Text.SpanOf(statement.SemicolonToken.Span) is var end && end.Start == end.End) return false;
        var uses = script.Effects.DirectlyIn(old).Take(1).SelectMany(use => script.Effects.To(use.Symbol));
        return call.Ancestors().Any(Shapes.Repeats) || uses.Any(use => use.Node.SpanStart > call.Span.End);
    }
}
