using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Refuses the ways of leaving checks out that a run could not see.</summary>
internal static class SkippedChecks
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case InvocationExpressionSyntax call when IsSearch(script, call):
                    StopsEarly(script, call.MethodName()!);
                    break;
                case IfStatementSyntax branch when Leaves(branch) && PassesBy(script, branch.Condition, holds: true) is { } check:
                    StopsEarly(script, check);
                    break;
                case WhileStatementSyntax loop when PassesBy(script, loop.Condition, holds: false) is { } check:
                    StopsEarly(script, check);
                    break;
                case ForStatementSyntax { Condition: { } condition } when PassesBy(script, condition, holds: false) is { } check:
                    StopsEarly(script, check);
                    break;
                case IdentifierNameSyntax { Identifier.Text: nameof(ThreadPool) or nameof(Timer) } name when script.SymbolOf(name) is ITypeSymbol type && type.IsDotNet():
                    script.Error(Codes.LostCheck, name.Span, $"The sheet could end before the work that {type.Name} starts.", "Write await Task.Run(…).");
                    break;
            }
        }
    }

    private static void StopsEarly(Script script, SyntaxNode place) => script.Error(Codes.LostCheck, place.Span,
        "This stops before the end of its list, so the checks of the other items never run.", "Make the checks in a foreach over the whole list.");

    /// <summary>The searches of List and Array. Those of LINQ are watched as they run.</summary>
    private static bool IsSearch(Script script, InvocationExpressionSyntax call) =>
        call.MethodName()?.Identifier.Text is "Exists" or "Find" or "FindIndex" or "FindLast" or "FindLastIndex"
        && script.SymbolOf(call)?.IsDotNet() == true && script.Checks.MakesChecks(call.ArgumentList);

    private static bool Leaves(IfStatementSyntax branch) =>
        (branch.Statement is BlockSyntax { Statements: [.., var last] } ? last : branch.Statement) is BreakStatementSyntax or ReturnStatementSyntax
        && branch.Ancestors().TakeWhile(ancestor => !ancestor.IsFunction()).Any(Symbols.IsLoop);

    /// <summary>A check whose passing helps the condition to come out as <paramref name="holds"/> says.</summary>
    private static ExpressionSyntax? PassesBy(Script script, ExpressionSyntax condition, bool holds) => condition.WithoutBrackets() switch
    {
        PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression) => PassesBy(script, not.Operand, !holds),
        BinaryExpressionSyntax logic when logic.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression =>
            PassesBy(script, logic.Left, holds) ?? PassesBy(script, logic.Right, holds),
        var call => holds && script.CallsBuiltIn(call, nameof(Functions.Check)) ? call : null,
    };
}
