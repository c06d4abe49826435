using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Refuses dynamic: formulas and traps are read from types, and it has none until the sheet runs.</summary>
internal static class DynamicTypes
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            if (node is not IdentifierNameSyntax { Identifier.ValueText: "dynamic" } || script.SymbolOf(node) is not IDynamicTypeSymbol) continue;
            script.Error(Codes.Compile, node.Span, "A sheet cannot use dynamic, because its formulas could be neither printed nor checked.",
                "Write var, or a type such as double or Quantity.");
        }
    }
}
