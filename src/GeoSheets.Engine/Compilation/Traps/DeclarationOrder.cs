using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// A script's variables are fields, which read as zero until their declaration has run. This refuses every use above the
/// declaration, and the jumps that could skip one. A variable declared without a value is watched as the sheet runs.
/// </summary>
internal static class DeclarationOrder
{
    public static void Find(Script script)
    {
        var reported = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var (node, symbol, _) in script.Effects.All)
        {
            if (IsAhead(symbol, node) && !node.IsInDefinition() && reported.Add(symbol))
            {
                script.Error(Codes.ReadTooEarly, node.Span, $"'{symbol.Name}' is used before it is declared.",
                    "A sheet runs from top to bottom. Move the declaration above this line.");
            }
            else if (symbol is IMethodSymbol or IPropertySymbol && !node.IsInDefinition()
                && script.Effects.Through(symbol).Find(inner => IsAhead(inner.Symbol, node)) is { } early && reported.Add(early.Symbol))
            {
                script.Error(Codes.ReadTooEarly, node.Span, $"'{symbol.Name}' uses '{early.Symbol.Name}', which is not declared until further down.",
                    "A sheet runs from top to bottom. Move the declaration above this line.");
            }
        }

        foreach (var node in script.Nodes)
        {
            var skips = node is ReturnStatementSyntax
                || (node is GotoStatementSyntax { Expression: { } label }
                    && script.SymbolOf(label)?.Declaration() is LabeledStatementSyntax { Parent: GlobalStatementSyntax } target
                    && target.SpanStart > node.SpanStart);
            if (skips && !node.Ancestors().Any(Symbols.IsFunction))
            {
                script.Error(Codes.Compile, node.Span, "This would skip part of the sheet, and its checks with it.",
                    "Put the part that may not apply inside an if.");
            }
        }
    }

    private static bool IsAhead(ISymbol symbol, SyntaxNode use)
    {
        if (!symbol.IsTopLevel() || ((IFieldSymbol)symbol).IsConst || symbol.Declaration() is not { } declaration || declaration.Span.End <= use.SpanStart)
        {
            return false;
        }

        // A lambda may name its own variable, to call itself later.
        return !(declaration is VariableDeclaratorSyntax { Initializer.Value: AnonymousFunctionExpressionSyntax lambda } && lambda.Contains(use));
    }
}
