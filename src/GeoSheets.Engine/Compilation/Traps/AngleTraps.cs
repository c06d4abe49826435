using System.Globalization;
using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Quantities;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Degrees taken for radians, and the other way round, where the code alone tells: Sin(30), Math.Atan(x).deg.</summary>
internal static class AngleTraps
{
    private const int LongestChain = 8;

    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case InvocationExpressionSyntax call when call.Calls() is "Sin" or "Cos" or "Tan":
                    if (call.Arguments() is [var argument]) Argument(script, call, argument);
                    break;
                case MemberAccessExpressionSyntax { Name.Identifier.Text: ("deg" or "gon") and var unit } angle:
                    ReadAs(script, angle.Expression, unit, angle.Name);
                    break;
                case InvocationExpressionSyntax call when call.Calls() == nameof(Quantity.Of):
                    if (call.Arguments() is [var value, LiteralExpressionSyntax { Token.Value: "deg" }])
                    {
                        ReadAs(script, value, "deg", call);
                    }

                    break;
                case BinaryExpressionSyntax binary when MeansDegrees(script, binary, binary.Right):
                    ReadAs(script, binary.Left, "deg", binary.Right);
                    break;
                case BinaryExpressionSyntax binary when MeansDegrees(script, binary, binary.Left):
                    ReadAs(script, binary.Right, "deg", binary.Left);
                    break;
            }
        }
    }

    /// <summary>A factor of 1.deg, or a limit beyond a full turn.</summary>
    private static bool MeansDegrees(Script script, BinaryExpressionSyntax binary, ExpressionSyntax side) =>
        side is LiteralExpressionSyntax or MemberAccessExpressionSyntax && (binary.OperatorToken.Text, script.Read(side)) switch
        {
            ("*", NumberDatum { Unit.Text: "deg", Typed: "1" }) => true,
            ("<" or "<=" or ">" or ">=", NumberDatum { Unit.Text: "", Si: > 2 * Math.PI and <= 360 }) =>
                HasInverse(script, side == binary.Left ? binary.Right : binary.Left),
            _ => false,
        };

    private static bool HasInverse(Script script, ExpressionSyntax value) =>
        script.Values.SourcesOf(value).Exists(source => source.Expression.Calls() is "Asin" or "Acos" or "Atan" or "Atan2");

    private static void ReadAs(Script script, ExpressionSyntax value, string unit, SyntaxNode place)
    {
        if (!IsInRadians(script, value, 0)) return;
        script.Error(Codes.NotAnAngle, place.Span, $"{Spelling.Shorten(value.OneLine())} is in radians, but is read as {unit}.",
            "Write .rad, or use Asin, Acos and Atan without Math, which give angles.");
    }

    private static void Argument(Script script, InvocationExpressionSyntax call, ExpressionSyntax angle)
    {
        if (script.SymbolOf(call) is not { } method) return;
        var isPlainConstant = script.ConstantOf(angle) is not null && script.TypeOf(angle).IsNumber();
        if (isPlainConstant && script.BuiltInCalled(call) is not null)
        {
            var number = Convert.ToDouble(script.ConstantOf(angle), CultureInfo.InvariantCulture);
            var refusal = UnitErrors.NotAnAngle(method.Name, number);
            script.Error(refusal.Code, angle.Span, refusal.Problem, refusal.Advice);
        }
        else if (method.IsMath() && angle is LiteralExpressionSyntax { Token.Value: (int and > 6) or > 2 * Math.PI })
        {
            script.Error(Codes.NotAnAngle, call.Span, $"Math.{method.Name} takes radians, and {angle} looks like degrees.",
                $"Write {method.Name}({angle}.deg), or {method.Name}({angle}.rad) if radians are meant.");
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
        InvocationExpressionSyntax call => call.Calls() == nameof(Quantity.ValueIn) && call.OnlyText() is "deg" or "°",
        BinaryExpressionSyntax { OperatorToken.Text: "/" } quotient => quotient.Right.OneLine() == "1.deg",
        _ => false,
    };

    /// <summary>
    /// π or one of Math's inverse functions, sums and simple fractions of those, and x * π / 180.
    /// A conversion to degrees has a larger factor.
    /// </summary>
    private static bool IsInRadians(Script script, ExpressionSyntax value, int depth)
    {
        bool Is(ExpressionSyntax part) => depth < LongestChain && IsInRadians(script, part, depth + 1);
        bool IsPi(ExpressionSyntax factor) => script.ConstantOf(factor) is Math.PI;
        static bool IsSmall(ExpressionSyntax factor) =>
            factor is LiteralExpressionSyntax { Token.Value: (int and <= 12) or (double and >= 0.1 and <= 12) };

        return value.WithoutBrackets() switch
        {
            InvocationExpressionSyntax call =>
                call.Calls() is "Asin" or "Acos" or "Atan" or "Atan2" && script.SymbolOf(call)?.IsMath() == true,
            PrefixUnaryExpressionSyntax signed => Is(signed.Operand),
            BinaryExpressionSyntax { Left: var left, Right: var right } binary => binary.OperatorToken.Text switch
            {
                "+" or "-" => Is(left) || Is(right),
                "*" => (IsSmall(left) && Is(right)) || (IsSmall(right) && Is(left)),
                "/" when script.Read(right) is NumberDatum { Si: 180 } => left.Multipliers().Any(IsPi),
                "/" => IsSmall(right) && Is(left),
                _ => false,
            },
            (IdentifierNameSyntax or MemberAccessExpressionSyntax) and var name when script.SymbolOf(name) is { } symbol =>
                symbol.IsInSheet() ? script.OnlyValueOf(symbol) is { } first && Is(first) : symbol.Name is "PI" or "Pi",
            _ => false,
        };
    }
}
