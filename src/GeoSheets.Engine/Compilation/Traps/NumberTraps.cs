using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Mathematics that C# reads as something else: a ^ 2, 10m, (int)(0.3 / 0.1), and 10,5.m in a list.</summary>
internal static class NumberTraps
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case BinaryExpressionSyntax xor when xor.IsKind(SyntaxKind.ExclusiveOrExpression):
                    ExclusiveOr(script, xor.Left, xor.OperatorToken, xor.Right);
                    break;
                case AssignmentExpressionSyntax xor when xor.IsKind(SyntaxKind.ExclusiveOrAssignmentExpression):
                    ExclusiveOr(script, xor.Left, xor.OperatorToken, xor.Right);
                    break;
                case LiteralExpressionSyntax { Token.Value: decimal } literal:
                    script.Error(Codes.DecimalLiteral, literal.Span, $"In C#, {literal} is a decimal number, not a length.",
                        $"Write {literal.Token.Text[..^1]}.m.");
                    break;
                case LiteralExpressionSyntax { Token.Value: int } literal:
                    DecimalComma(script, literal.Token);
                    break;
                case CastExpressionSyntax cast:
                    ConstantCut(script, cast);
                    break;
                case InvocationExpressionSyntax call when call.Calls() == nameof(Quantity.In):
                    HundredfoldPercent(script, call);
                    break;
            }
        }
    }

    private static void ExclusiveOr(Script script, ExpressionSyntax left, SyntaxToken sign, ExpressionSyntax right)
    {
        if (!script.TypeOf(left).WithoutNullable().IsNumber() && !script.TypeOf(right).WithoutNullable().IsNumber()) return;

        // ^ binds more loosely than * and +, so the intended base and exponent are the operands nearest to it.
        while (left is BinaryExpressionSyntax before) left = before.Right;
        while (right is BinaryExpressionSyntax after) right = after.Left;
        script.Error(Codes.ExclusiveOr, sign.Span, "In C#, ^ is exclusive or, not a power.",
            $"Write Pow({Spelling.Shorten(left.WithoutBrackets().OneLine())}, {Spelling.Shorten(right.WithoutBrackets().OneLine())}).");
    }

    private static void DecimalComma(Script script, SyntaxToken whole)
    {
        var comma = whole.GetNextToken();
        if (!comma.IsKind(SyntaxKind.CommaToken) || comma.Span.Start != whole.Span.End || comma.HasTrailingTrivia) return;
        if (comma.GetNextToken() is not { Value: int, Parent.Parent: MemberAccessExpressionSyntax fraction } || script.SuffixOf(fraction) is null) return;
        script.Error(Codes.PastedCharacter, comma.Span, $"The comma in {whole},{fraction} is not a decimal sign in C#.",
            $"Write {whole}.{fraction}; or, for two values, put a space after the comma.");
    }

    private static void ConstantCut(Script script, CastExpressionSyntax cast)
    {
        if (script.ConstantOf(cast.Expression) is not double value || !script.TypeOf(cast).IsInteger()) return;
        if (RoundOff.Cut(Op.Truncate, value) is var (problem, hint)) script.Error(Codes.RoundOff, cast.Span, problem, hint);
    }

    private static void HundredfoldPercent(Script script, InvocationExpressionSyntax call)
    {
        if (call.OnlyText() is not ("%" or "percent") || call.Receiver() is not { } value) return;
        if (!value.Multipliers().Any(factor => script.Read(factor) is NumberDatum { Si: 100, Unit.Text: "" })) return;
        script.Error(Codes.Percentage, call.Span,
            "This value is multiplied by 100 and then shown in %, which multiplies it again.", "Leave out the 100.");
    }
}
