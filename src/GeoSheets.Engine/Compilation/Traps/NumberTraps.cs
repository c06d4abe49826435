using System.Globalization;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Mathematics that C# reads as something else: a ^ 2, 10m, Sin(30), Math.Atan(x).deg, (int)(0.3 / 0.1), and 10,5.m in a list.</summary>
internal static class NumberTraps
{
    private const int LongestChain = 8;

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
                case InvocationExpressionSyntax { ArgumentList.Arguments: [var angle] } call
                    when call.Expression.GetLastToken().Text is "Sin" or "Cos" or "Tan":
                    Radians(script, call, angle.Expression);
                    break;
                case MemberAccessExpressionSyntax { Name.Identifier.Text: "deg" or "gon" } angle when IsInRadians(script, angle.Expression, 0):
                    script.Error(Codes.NotAnAngle, angle.Name.Span, $"{Spelling.Shorten(angle.Expression.OneLine())} is in radians, but is read as {angle.Name}.",
                        "Write .rad, or use Asin, Acos and Atan without Math, which give angles.");
                    break;
                case CastExpressionSyntax cast when script.ConstantOf(cast.Expression) is double value && script.TypeOf(cast).IsInteger()
                    && RoundOff.Cut(Op.Truncate, value) is var (problem, hint):
                    script.Error(Codes.RoundOff, cast.Span, problem, hint);
                    break;
                case InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: LiteralExpressionSyntax { Token.Value: "%" or "percent" } }] } call
                    when call.MethodName()?.Identifier.Text == nameof(Quantity.In) && IsTimesHundred(script, call.Receiver()):
                    script.Error(Codes.Percentage, call.Span, "This value is multiplied by 100 and then shown in %, which multiplies it again.",
                        "Leave out the 100.");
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

    /// <summary>π or one of Math's inverse functions, and sums and simple fractions of those. A conversion has a larger factor.</summary>
    private static bool IsInRadians(Script script, ExpressionSyntax value, int depth)
    {
        bool Is(ExpressionSyntax part) => depth < LongestChain && IsInRadians(script, part, depth + 1);
        bool IsTimesPi(ExpressionSyntax part) => Guards.PercentGuards.FactorsOf(part).Any(factor => factor.Multiplies && Is(factor.Factor) && script.ConstantOf(factor.Factor) is not null);
        static bool IsSmall(ExpressionSyntax factor) => factor is LiteralExpressionSyntax { Token.Value: (int and <= 12) or (double and >= 0.1 and <= 12) };
        return value.WithoutBrackets() switch
        {
            InvocationExpressionSyntax call => script.SymbolOf(call) is { Name: "Asin" or "Acos" or "Atan" or "Atan2" } method && method.IsMath(),
            PrefixUnaryExpressionSyntax signed => Is(signed.Operand),
            BinaryExpressionSyntax binary => binary.Kind() switch
            {
                SyntaxKind.AddExpression or SyntaxKind.SubtractExpression => Is(binary.Left) || Is(binary.Right),
                SyntaxKind.MultiplyExpression => (IsSmall(binary.Left) && Is(binary.Right)) || (IsSmall(binary.Right) && Is(binary.Left)),
                SyntaxKind.DivideExpression when script.Read(binary.Right) is NumberDatum { Si: 180 } => IsTimesPi(binary.Left),
                SyntaxKind.DivideExpression => IsSmall(binary.Right) && Is(binary.Left),
                _ => false,
            },
            (IdentifierNameSyntax or MemberAccessExpressionSyntax) and var name when script.SymbolOf(name) is { } symbol =>
                symbol.IsInSheet() ? script.OnlyValueOf(symbol) is { } first && Is(first) : symbol.Name is "PI" or "Pi",
            _ => false,
        };
    }

    private static bool IsTimesHundred(Script script, ExpressionSyntax? value) => value is not null
        && Guards.PercentGuards.FactorsOf(value).Any(part => part.Multiplies && script.Read(part.Factor) is NumberDatum { Si: 100, Unit.Text: "" });

    private static void Radians(Script script, InvocationExpressionSyntax call, ExpressionSyntax angle)
    {
        if (script.SymbolOf(call) is not { } method) return;
        if (script.BuiltInCalled(call) is not null && script.ConstantOf(angle) is { } constant && script.TypeOf(angle).IsNumber())
        {
            var refusal = Units.UnitErrors.NotAnAngle(method.Name, Convert.ToDouble(constant, CultureInfo.InvariantCulture));
            script.Error(refusal.Code, angle.Span, refusal.Problem, refusal.Advice);
        }
        else if (method.IsMath() && script.Values.SourcesOf(angle).Exists(source => IsInDegrees(source.Expression)))
        {
            script.Error(Codes.NotAnAngle, angle.Span, $"Math.{method.Name} takes radians, but is given a number of degrees.",
                $"Write {method.Name}(…) without Math, and give it the angle itself.");
        }
    }

    /// <summary>phi.ValueIn("deg"), or phi / 1.deg.</summary>
    private static bool IsInDegrees(ExpressionSyntax value) => value switch
    {
        InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: LiteralExpressionSyntax { Token.Value: "deg" or "°" } }] } call =>
            call.MethodName()?.Identifier.Text == nameof(Quantity.ValueIn),
        BinaryExpressionSyntax quotient => quotient.IsKind(SyntaxKind.DivideExpression) && quotient.Right.OneLine() == "1.deg",
        _ => false,
    };
}
