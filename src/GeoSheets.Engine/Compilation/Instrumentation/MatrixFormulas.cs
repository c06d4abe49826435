using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>
/// The part of <see cref="FormulaBuilder"/> that reads the calls and the elements of a matrix as mathematics. It gives
/// null, and has then tapped nothing, for what has no such form.
/// </summary>
internal sealed class MatrixFormulas(FormulaBuilder builder)
{
    private readonly Script script = builder.Plan.Script;

    public Term? Build(InvocationExpressionSyntax call, IMethodSymbol method)
    {
        if (WrittenMatrix.RowsOf(script, call) is { } rows)
        {
            return new Operation(Op.Matrix, [.. rows.Select(row => new Sequence([.. row.Select(builder.Build)]))]);
        }

        if (method.IsStatic || call.Receiver() is not { } matrix) return null;
        var arguments = call.Arguments();
        switch (method.Name)
        {
            case nameof(Matrix.In):
                return builder.Build(matrix);
            case nameof(Matrix.Transpose) or nameof(Matrix.Inverse) or nameof(Matrix.Determinant):
                return new Operation(Enum.Parse<Op>(method.Name), [builder.Build(matrix)]);
            case nameof(Matrix.Solve):
                var inverse = new Operation(Op.Inverse, [builder.Build(matrix)]);
                return new Operation(Op.Multiply, [inverse, builder.Build(arguments[0])]);
            case nameof(Matrix.Eigenvalues) or nameof(Matrix.Eigenvectors) or nameof(Matrix.LeastSquares):
                var name = char.ToLowerInvariant(method.Name[0]) + method.Name[1..];
                return Named(name, call, [matrix, .. arguments]);
            default:
                return null;
        }
    }

    public Term? Element(ElementAccessExpressionSyntax element)
    {
        var indices = element.ArgumentList.Arguments;
        var isPlain = indices.All(index => index.NameColon is null && script.TypeOf(index.Expression).IsInteger());
        return isPlain && script.TypeOf(element.Expression).IsMatrix()
            ? Named(Call.Element, element, [element.Expression, .. indices.Select(index => index.Expression)])
            : null;
    }

    private Call Named(string name, ExpressionSyntax whole, List<ExpressionSyntax> parts)
    {
        var arguments = parts.ConvertAll(part => new Argument("", false, builder.Build(part)));
        return new Call(name, arguments, builder.Hole(whole), Site.None, IsLibrary: false);
    }
}
