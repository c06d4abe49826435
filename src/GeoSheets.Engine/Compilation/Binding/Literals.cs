using System.Globalization;
using GeoSheets.Engine.Parsing;
using GeoSheets.Units;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>Reads what a sheet counts as a literal: a signed number with or without a unit, a string or a bool.</summary>
internal static class Literals
{
    public static Datum? Read(this Script script, ExpressionSyntax expression) => expression.WithoutBrackets() switch
    {
        LiteralExpressionSyntax literal => Of(literal.Token),
        PrefixUnaryExpressionSyntax signed when signed.Kind() is SyntaxKind.UnaryMinusExpression or SyntaxKind.UnaryPlusExpression
            && script.Read(signed.Operand) is NumberDatum { Typed: not ['-', ..] } number =>
            signed.IsKind(SyntaxKind.UnaryPlusExpression) || number.Value == 0 ? number : number.Written("-" + number.Typed),
        MemberAccessExpressionSyntax access
            when script.Read(access.Expression) is NumberDatum { Unit.Text: "" } number && script.SuffixOf(access) is { } unit =>
            TypedLiteral.Number(number.Typed!, unit),
        _ => null,
    };

    public static Unit? SuffixOf(this Script script, MemberAccessExpressionSyntax access) =>
        script.SymbolOf(access) is IPropertySymbol property && property.ContainingType.ContainingType.Is(typeof(UnitSuffixes))
            ? UnitParser.Parse(property.Name)
            : null;

    public static Datum? OfConstant(object? value) => value switch
    {
        double number when NumberText.Exact(number) is { Length: <= 12 } digits && double.IsFinite(number) => NumberDatum.Plain(number, digits),
        null => null,
        _ => Tracing.Snapshot.Brief(value),
    };

    private static Datum? Of(SyntaxToken token)
    {
        if (!token.IsKind(SyntaxKind.NumericLiteralToken)) return OfConstant(token.Value);
        var isDecimal = token.Text is not ['0', 'x' or 'X' or 'b' or 'B', ..];
        var digits = isDecimal
            ? TypedLiteral.Tidy(token.Text.TrimEnd("dDfFmMlLuU".ToCharArray()))
            : Convert.ToString(token.Value, CultureInfo.InvariantCulture)!;
        return NumberDatum.Plain(NumberText.Parse(digits), digits);
    }

    public static bool IsExactDivision(this Script script, BinaryExpressionSyntax division) =>
        script.ConstantOf(division.Left) is { } left and not char && script.ConstantOf(division.Right) is { } right and not char
        && Convert.ToDecimal(left, CultureInfo.InvariantCulture) % Convert.ToDecimal(right, CultureInfo.InvariantCulture) == 0;
}
