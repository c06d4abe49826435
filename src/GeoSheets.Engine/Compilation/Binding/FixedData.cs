using GeoSheets.Engine.Parsing;
using GeoSheets.Units;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>
/// Recognises values that are typed and not computed: lists, dictionaries, tuples, matrices and records of nothing
/// but literals.
/// </summary>
internal static class FixedData
{
    public static bool IsCompound(Script script, ExpressionSyntax value) =>
        PartsOf(script, value)?.ToList() is [_, ..] parts && parts.TrueForAll(part => IsFixed(script, part));

    /// <summary>Quantity.Of(3, "kN*m/rad") is the literal of a unit that has no suffix.</summary>
    public static NumberDatum? QuantityOf(Script script, InvocationExpressionSyntax call)
    {
        if (script.SymbolOf(call) is not { Name: nameof(Quantity.Of) } method || !method.ContainingType.IsQuantity()) return null;
        if (script.Read(script.ArgumentFor(call, 0)!) is not NumberDatum { Typed: { } digits }) return null;
        if (script.Read(script.ArgumentFor(call, 1)!) is not TextDatum unit) return null;
        try
        {
            return TypedLiteral.Number(digits, UnitParser.Parse(unit.Text));
        }
        catch (CalculationException)
        {
            // The run refuses the unit, at its place.
            return null;
        }
    }

    private static bool IsFixed(Script script, ExpressionSyntax value) => value.WithoutBrackets() switch
    {
        LiteralExpressionSyntax => true,
        CastExpressionSyntax cast => IsFixed(script, cast.Expression),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(Quantity.In) } shown } =>
            script.Read(shown.Expression) is not null,
        InvocationExpressionSyntax call => QuantityOf(script, call) is not null || IsCompound(script, call),
        var other => PartsOf(script, other)?.All(part => IsFixed(script, part))
            ?? (script.Read(other) is not null || script.SymbolOf(other) is IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum }),
    };

    /// <summary>A library's constructor is a step, whose literals are listed one by one. A figure's titles are no data.</summary>
    private static IEnumerable<ExpressionSyntax>? PartsOf(Script script, ExpressionSyntax value) => value.WithoutBrackets() switch
    {
        TupleExpressionSyntax tuple => tuple.Arguments.Select(part => part.Expression),
        AnonymousObjectCreationExpressionSyntax anonymous => anonymous.Initializers.Select(member => member.Expression),
        BaseObjectCreationExpressionSyntax creation when script.SymbolOf(creation) is { } made && !made.IsLibrary() && !made.ContainingType.IsFigure() =>
            (creation.ArgumentList?.Arguments ?? []).Select(argument => argument.Expression).Concat(creation.Initializer?.Expressions ?? []),
        InitializerExpressionSyntax initializer => initializer.Expressions,
        InvocationExpressionSyntax call => WrittenMatrix.RowsOf(script, call)?.SelectMany(row => row),
        AssignmentExpressionSyntax member when member.Parent.IsKind(SyntaxKind.ObjectInitializerExpression) =>
            ((member.Left as ImplicitElementAccessSyntax)?.ArgumentList.Arguments ?? []).Select(key => key.Expression).Append(member.Right),
        var other => Shapes.ItemsOf(other),
    };
}
