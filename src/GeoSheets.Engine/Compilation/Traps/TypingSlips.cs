using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Code that reads as one thing and runs as another: x =+ y, a second line under an if, swapped arguments.</summary>
internal sealed class TypingSlips(Script script)
{
    public static void Find(Script script) => new TypingSlips(script).Find();

    private static LinePosition StartOf(SyntaxNode node) => node.GetLocation().GetLineSpan().StartLinePosition;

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

    private void Find()
    {
        var dropsUnits = script.Nodes.Any(node => node.Calls() == nameof(Quantity.ValueIn));
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case AssignmentExpressionSyntax { OperatorToken.Text: "=" } assignment:
                    TurnedSign(assignment.OperatorToken, assignment.Right.GetFirstToken());
                    break;
                case StatementSyntax body when body.Parent is IfStatementSyntax or ElseClauseSyntax || body.Parent!.IsLoop():
                    MissingBraces(body);
                    break;
                case LiteralExpressionSyntax { Token.Text: ['1', '0', 'e' or 'E', '-', ..] and var number }:
                    var power = number[3..];
                    script.Warn(Codes.Doubtful, node.Span, $"{number} is ten times 1e{power}.",
                        $"Ten to the power {power} is written 1e{power}.");
                    break;
                case ArgumentListSyntax { Arguments.Count: > 1 } arguments:
                    SwappedArguments(arguments);
                    break;
                case BinaryExpressionSyntax binary when dropsUnits && !binary.IsProduct():
                    MixedUnits(binary);
                    break;
            }
        }
    }

    private void TurnedSign(SyntaxToken equals, SyntaxToken sign)
    {
        if (sign.Text is not ("+" or "-") || sign.SpanStart != equals.Span.End) return;

        // x=-1 is an ordinary assignment that is typed without blanks.
        if (sign.Text == "-" && !sign.HasTrailingTrivia) return;
        script.Error(Codes.Slip, equals.Span, $"={sign.Text} assigns the value; it does not add or subtract it.",
            $"Write {sign.Text}=, or put the blank before the sign.");
    }

    private void MissingBraces(StatementSyntax body)
    {
        if (body is BlockSyntax) return;
        var next = body.GetLastToken().GetNextToken();
        var following = next.Parent?.FirstAncestorOrSelf<SyntaxNode>(node => node is StatementSyntax or FieldDeclarationSyntax);
        if (following?.SpanStart != next.SpanStart) return;
        if (script.Text.UnitAt(next.SpanStart) != script.Text.UnitAt(body.SpanStart)) return;

        var (head, first, second) = (StartOf(body.Parent!), StartOf(body), StartOf(following));
        var isIndented = first.Line > head.Line && first.Character > head.Character;
        if (!isIndented || second.Line == first.Line || second.Character != first.Character) return;
        script.Error(Codes.Slip, next.Span,
            "This line is indented like the one above it, but only that one belongs to the if or the loop.",
            "Put braces round both lines, or move this one to the left.");
    }

    /// <summary>W(h, b) for W(b, h): each of two variables has the name of the other's parameter.</summary>
    private void SwappedArguments(ArgumentListSyntax list)
    {
        var named = list.Arguments.Where(argument => argument is { NameColon: null, Expression: IdentifierNameSyntax }).ToList();
        if (named.Count < 2 || script.SymbolOf(list.Parent!) is not IMethodSymbol method) return;

        // Max(b, a) is the same either way, and a function that calls itself swaps on purpose.
        var isOwn = method.IsInSheet() && method.Declaration()?.Contains(list) != true;
        if (!isOwn && !method.IsLibrary()) return;

        var pairs = named.ConvertAll(argument => (Variable: $"{argument}", Parameter: script.ParameterOf(argument)?.Name));
        var index = pairs.FindIndex(pair => pair.Variable != pair.Parameter && pairs.Contains((pair.Parameter!, pair.Variable)));
        if (index < 0) return;
        var (variable, parameter) = pairs[index];
        script.Warn(Codes.Doubtful, named[index].Span, $"'{variable}' is given for '{parameter}', and the other way round.",
            $"Swap them. If this is meant, name the argument: {parameter}: {variable}.");
    }

    /// <summary>w.ValueIn("m") &lt;= w_max.ValueIn("mm").</summary>
    private void MixedUnits(BinaryExpressionSyntax binary)
    {
        if (UnitOf(binary.Left) is not { } left || UnitOf(binary.Right) is not { } right || !Differ(left, right)) return;
        script.Error(Codes.UnitMismatch, binary.OperatorToken.Span, $"One side is a number of {left}, and the other of {right}.",
            "Leave out ValueIn, so that the values keep their units.");
    }

    private string? UnitOf(ExpressionSyntax value) =>
        script.Values.SourcesOf(value) is [{ IsItem: false, Expression: InvocationExpressionSyntax call }]
        && call.Calls() == nameof(Quantity.ValueIn) ? call.OnlyText() : null;
}
