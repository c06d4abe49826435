using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Assistance;

/// <summary>The edit that a trap's hint describes.</summary>
internal sealed record QuickFix(Place Place, string NewText)
{
    public static QuickFix? For(CodeProblem problem, CodeUnit unit)
    {
        var span = TextSpan.FromBounds(unit.FromStable(problem.Span.Start), unit.FromStable(problem.Span.End));
        var root = ScriptText.Parse(unit);
        if (span.IsEmpty || !root.FullSpan.Contains(span)) return null;
        var (node, typed, hint) = (root.FindNode(span, getInnermostNodeForTie: true), unit.TextOf(problem.Span), problem.Hint.ToString());
        QuickFix Replace(TextSpan old, string text) => new(unit.PlaceOf(old.Start, old.End), text);

        return (problem.Code, node) switch
        {
            (Codes.DecimalLiteral, _) => Replace(span, typed[..^1] + ".m"),
            (Codes.IntegerDivision or Codes.IntegerOverflow, BinaryExpressionSyntax whole) =>
                whole.Left is LiteralExpressionSyntax ? Replace(whole.Left.Span, whole.Left + ".0") : Replace(whole.Span, "1.0 * " + whole),
            (Codes.ExclusiveOr, BinaryExpressionSyntax xor) when (Nearest(xor.Left, leftwards: true), Nearest(xor.Right, leftwards: false)) is var (x, y) =>
                Replace(TextSpan.FromBounds(x.SpanStart, y.Span.End), $"Pow({x.WithoutBrackets()}, {y.WithoutBrackets()})"),
            (Codes.NotAnAngle,
                InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: LiteralExpressionSyntax degrees }] } call) =>
                Replace(span, $"{call.Expression.GetLastToken()}({degrees}.deg)"),
            (Codes.NotAnAngle, LiteralExpressionSyntax) => Replace(span, typed + ".deg"),
            (Codes.LazyQuery, _) when QueryOf(problem, node, root) is { } query =>
                Replace(query.Span, query is QueryExpressionSyntax ? $"({query}).ToList()" : $"{query}.ToList()"),
            (Codes.PastedCharacter, _) when typed == "," && problem.Hint.Pattern.StartsWith("Write a point", StringComparison.Ordinal) => Replace(span, "."),
            (Codes.PastedCharacter, _) when typed is "′" or "'" => Replace(span, "_prime"),
            (Codes.PastedCharacter, _) when hint.Split("Replace it with ") is ["", { Length: > 0 } plain] && plain != "Sqrt(x)" => Replace(span, plain),
            (Codes.UnknownName or Codes.UnknownUnit, _) when problem.Hint is { Pattern: "Did you mean '{0}'?", Values: [string near] } => Replace(span, near),
            _ => null,
        };
    }

    /// <summary>The operand next to a ^, which binds more loosely than the author meant.</summary>
    private static ExpressionSyntax Nearest(ExpressionSyntax side, bool leftwards) => side switch
    {
        BinaryExpressionSyntax more => Nearest(leftwards ? more.Right : more.Left, leftwards),
        PrefixUnaryExpressionSyntax signed when leftwards => signed.Operand,
        _ => side,
    };

    /// <summary>The error stands either at the query, or at a later change and names the query's variable.</summary>
    private static ExpressionSyntax? QueryOf(CodeProblem problem, SyntaxNode at, SyntaxNode root) => problem.Message.Values is [_, string name]
        ? root.DescendantNodes().OfType<VariableDeclaratorSyntax>()
            .FirstOrDefault(variable => variable.Identifier.ValueText == name)?.Initializer?.Value is (InvocationExpressionSyntax
                or QueryExpressionSyntax) and var value
            ? value
            : null
        : at is InvocationExpressionSyntax or QueryExpressionSyntax ? (ExpressionSyntax)at : null;
}
