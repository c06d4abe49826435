using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>Recognises a matrix whose elements all stand in the code.</summary>
internal static class WrittenMatrix
{
    /// <summary>The rows of Matrix.Of([[a, b], [c, d]]) or Matrix.Column([p, q]); null for any other call.</summary>
    public static List<List<ExpressionSyntax>>? RowsOf(Script script, InvocationExpressionSyntax call)
    {
        if (script.SymbolOf(call) is not IMethodSymbol { IsStatic: true } method || !method.ContainingType.IsMatrix()) return null;
        var arguments = call.Arguments();
        var items = arguments is [var list] && Shapes.ItemsOf(list) is { } listed ? listed.ToList() : arguments;
        var rows = items.ConvertAll(item => method.Name switch
        {
            nameof(Matrix.Column) => [item],
            nameof(Matrix.Of) => Shapes.ItemsOf(item)?.ToList() ?? [],
            _ => [],
        });
        bool IsWrittenOut(List<ExpressionSyntax> row) =>
            row.Count > 0 && row.Count == rows[0].Count && row.TrueForAll(element => script.TypeOf(element).IsNumber());
        return rows.Count > 0 && rows.TrueForAll(IsWrittenOut) ? rows : null;
    }
}
