using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Refuses a division of whole numbers, unless it is exact or the author has shown that a whole number is meant.</summary>
internal static class IntegerDivision
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            if (node is BinaryExpressionSyntax division && division.IsKind(SyntaxKind.DivideExpression) && IsWhole(script, division)
                && !script.IsExactDivision(division) && !IsMeant(script, division))
            {
                Refuse(script, division, division.Left, division.Right);
            }
            else if (node is AssignmentExpressionSyntax assignment && assignment.IsKind(SyntaxKind.DivideAssignmentExpression)
                && IsWhole(script, assignment.Left) && !IsDeclaredWhole(script, assignment.Left))
            {
                Refuse(script, assignment, assignment.Left, assignment.Right);
            }
        }
    }

    private static void Refuse(Script script, ExpressionSyntax division, ExpressionSyntax left, ExpressionSyntax right)
    {
        var (above, below) = (Spelling.Shorten(left.OneLine()), Spelling.Shorten(right.OneLine()));
        var mended = left is LiteralExpressionSyntax
            ? $"{above}.0/{below}" : right is LiteralExpressionSyntax ? $"{above}/{below}.0" : $"1.0 * {above}/{below}";
        script.Error(Codes.IntegerDivision, division.Span, $"{above}/{below} divides whole numbers, so C# drops the fraction.",
            $"Write {mended}, or give the inputs a decimal point, as in 1.0/3. If a whole number is meant, cast it with (int).");
    }

    private static bool IsWhole(Script script, ExpressionSyntax expression) => script.TypeOf(expression).WithoutNullable().IsInteger();

    /// <summary>Follows the quotient outwards for as long as it stays a whole number.</summary>
    private static bool IsMeant(Script script, ExpressionSyntax value) => value.Parent switch
    {
        CastExpressionSyntax cast => IsWhole(script, cast),
        RangeExpressionSyntax or ArrayRankSpecifierSyntax or ArgumentSyntax { Parent: BracketedArgumentListSyntax } => true,
        PrefixUnaryExpressionSyntax fromEnd when fromEnd.IsKind(SyntaxKind.IndexExpression) => true,
        AssignmentExpressionSyntax assignment => IsDeclaredWhole(script, assignment.Left),
        EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax declaration } => !declaration.Type.IsVar && IsWhole(script, declaration.Type),
        ReturnStatementSyntax or ArrowExpressionClauseSyntax =>
            value.FirstAncestorOrSelf<SyntaxNode>(Symbols.IsFunction) is { } function and not AnonymousFunctionExpressionSyntax
            && script.Model.GetDeclaredSymbol(function) is var symbol && ((symbol as IMethodSymbol)?.ReturnType ?? symbol.TypeOfVariable()).IsInteger(),
        ArgumentSyntax { Parent.Parent: ExpressionSyntax call } argument when script.ParameterOf(argument) is { } parameter =>
            IsOverloadedMath(script, call, parameter)
            ? IsWhole(script, call) && IsMeant(script, call)
            : parameter.OriginalDefinition.Type.IsInteger(),
        ParenthesizedExpressionSyntax or BinaryExpressionSyntax or PrefixUnaryExpressionSyntax or ConditionalExpressionSyntax or CheckedExpressionSyntax =>
            IsWhole(script, (ExpressionSyntax)value.Parent) && IsMeant(script, (ExpressionSyntax)value.Parent),
        _ => false,
    };

    /// <summary>Max(n / 2, 1) picks a whole-number overload only because of the division, which declares nothing.</summary>
    private static bool IsOverloadedMath(Script script, ExpressionSyntax call, IParameterSymbol parameter) =>
        script.BuiltInCalled(call) is not null || parameter.ContainingSymbol.IsMath() || parameter.ContainingType.Name is nameof(Convert) or nameof(Console);

    private static bool IsDeclaredWhole(Script script, ExpressionSyntax target) => IsWhole(script, target)
        && script.SymbolOf(target)?.Declaration() is not VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true } };
}
