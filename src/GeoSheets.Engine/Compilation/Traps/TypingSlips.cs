using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Code that reads as one thing and runs as another: x =+ y, a second line under an if, 10e-7, swapped arguments.</summary>
internal static class TypingSlips
{
    public static void Find(Script script)
    {
        var dropsUnits = script.Nodes.Any(node => node is IdentifierNameSyntax { Identifier.Text: nameof(Quantity.ValueIn) });
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case AssignmentExpressionSyntax { Right: var value } assignment when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression):
                    TurnedSign(script, assignment.OperatorToken, value.GetFirstToken());
                    break;
                case StatementSyntax { Parent: IfStatementSyntax or ElseClauseSyntax } body:
                    MissingBraces(script, body);
                    break;
                case StatementSyntax body when body.Parent!.IsLoop():
                    MissingBraces(script, body);
                    break;
                case LiteralExpressionSyntax literal when literal.Token.Text.StartsWith("10e-", StringComparison.OrdinalIgnoreCase):
                    var power = literal.Token.Text[3..];
                    script.Warn(Codes.Doubtful, literal.Span, $"{literal.Token.Text} is ten times 1e{power}.", $"Ten to the power {power} is written 1e{power}.");
                    break;
                case ArgumentListSyntax { Arguments.Count: > 1 } arguments:
                    SwappedArguments(script, arguments);
                    break;
                case BinaryExpressionSyntax binary when dropsUnits && binary.Kind() is not (SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression):
                    MixedUnits(script, binary);
                    break;
            }
        }
    }

    private static void TurnedSign(Script script, SyntaxToken equals, SyntaxToken sign)
    {
        if (sign.Text is not ("+" or "-") || sign.SpanStart != equals.Span.End) return;

        // x=-1 is an ordinary assignment that is typed without blanks.
        if (sign.Text == "-" && !sign.HasTrailingTrivia) return;
        script.Error(Codes.Slip, equals.Span, $"={sign.Text} assigns the value; it does not add or subtract it.",
            $"Write {sign.Text}=, or put the blank before the sign.");
    }

    private static void MissingBraces(Script script, StatementSyntax body)
    {
        if (body is BlockSyntax || body.GetLastToken().GetNextToken() is not { Parent: { } after } next) return;
        var following = after.AncestorsAndSelf().FirstOrDefault(node => node is StatementSyntax or FieldDeclarationSyntax && node.SpanStart == next.SpanStart);
        if (following is null || script.Text.UnitAt(next.SpanStart) != script.Text.UnitAt(body.SpanStart)) return;

        var (head, first, second) = (StartOf(body.Parent!), StartOf(body), StartOf(following));
        var looksLikeBlock = first.Line > head.Line && second.Line > first.Line && first.Character > head.Character && second.Character == first.Character;
        if (!looksLikeBlock) return;
        script.Error(Codes.Slip, next.Span, "This line is indented like the one above it, but only that one belongs to the if or the loop.",
            "Put braces round both lines, or move this one to the left.");
    }

    private static Microsoft.CodeAnalysis.Text.LinePosition StartOf(SyntaxNode node) => node.GetLocation().GetLineSpan().StartLinePosition;

    /// <summary>W(h, b) for W(b, h): each of two variables has the name of the other's parameter.</summary>
    private static void SwappedArguments(Script script, ArgumentListSyntax list)
    {
        var named = list.Arguments.Where(argument => argument is { NameColon: null, Expression: IdentifierNameSyntax }).ToList();
        if (named.Count < 2 || script.SymbolOf(list.Parent!) is not IMethodSymbol method) return;

        // Max(b, a) is the same either way, and a function that calls itself swaps on purpose.
        var isOwn = method.IsInSheet() && method.Declaration()?.Contains(list) != true;
        if (!isOwn && !method.IsLibrary()) return;

        var pairs = named.ConvertAll(argument => (Variable: argument.Expression.ToString(), Parameter: script.ParameterOf(argument)?.Name));
        var index = pairs.FindIndex(pair => pair.Variable != pair.Parameter && pairs.Contains((pair.Parameter!, pair.Variable)));
        if (index < 0) return;
        var (variable, parameter) = pairs[index];
        script.Warn(Codes.Doubtful, named[index].Span, $"'{variable}' is given for '{parameter}', and the other way round.",
            $"Swap them. If this is meant, name the argument: {parameter}: {variable}.");
    }

    /// <summary>w.ValueIn("m") &lt;= w_max.ValueIn("mm").</summary>
    private static void MixedUnits(Script script, BinaryExpressionSyntax binary)
    {
        if (UnitOf(script, binary.Left) is not { } left || UnitOf(script, binary.Right) is not { } right) return;
        if (left == right || !Differ(left, right)) return;
        script.Error(Codes.UnitMismatch, binary.OperatorToken.Span, $"One side is a number of {left}, and the other of {right}.",
            "Leave out ValueIn, so that the values keep their units.");
    }

    private static bool Differ(string left, string right)
    {
        try
        {
            var (a, b) = (Units.UnitParser.Parse(left), Units.UnitParser.Parse(right));
            return a.Dimension == b.Dimension && Math.Abs(a.Factor / b.Factor - 1) > 1e-12;
        }
        catch (CalculationException)
        {
            // The run refuses the unit, at its place.
            return false;
        }
    }

    private static string? UnitOf(Script script, ExpressionSyntax value) =>
        value is IdentifierNameSyntax or InvocationExpressionSyntax && script.Values.SourcesOf(value) is [{ IsItem: false, Expression: InvocationExpressionSyntax call }]
        && call.MethodName()?.Identifier.Text == nameof(Quantity.ValueIn)
            ? (call.ArgumentList.Arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax)?.Token.Value as string
            : null;
}
