using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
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
            var earlyStop = node switch
            {
                InvocationExpressionSyntax call when IsSearch(script, call) => call.MethodName(),
                IfStatementSyntax branch when LeavesLoop(branch) => PassesBy(script, branch.Condition, holds: true),
                WhileStatementSyntax loop => PassesBy(script, loop.Condition, holds: false),
                ForStatementSyntax { Condition: { } condition } => PassesBy(script, condition, holds: false),
                AssignmentExpressionSyntax { Right: BinaryExpressionSyntax { OperatorToken.Text: "||" } either } flag
                    when flag.Left.IsSameCode(either.Left) && script.Checks.MakesChecks(either.Right) => either.Right,
                _ => null,
            };
            if (earlyStop is not null)
            {
                var (problem, hint) = Running.UnreachedChecks.EarlyStop;
                script.Error(Codes.LostCheck, earlyStop.Span, problem, hint);
            }

            if (node is not IdentifierNameSyntax { Identifier.Text: nameof(ThreadPool) or nameof(Timer) }) continue;
            if (script.SymbolOf(node) is not ITypeSymbol type || !type.IsDotNet()) continue;
            script.Error(Codes.LostCheck, node.Span, $"The sheet could end before the work that {type.Name} starts.",
                "Write await Task.Run(…).");
        }
    }

    /// <summary>The searches of List and Array. Those of LINQ are watched as they run.</summary>
    private static bool IsSearch(Script script, InvocationExpressionSyntax call) =>
        call.Calls() is "Exists" or "Find" or "FindIndex" or "FindLast" or "FindLastIndex"
        && script.SymbolOf(call)?.IsDotNet() == true
        && script.Checks.MakesChecks(call.ArgumentList);

    private static bool LeavesLoop(IfStatementSyntax branch)
    {
        var last = branch.Statement is BlockSyntax block ? block.Statements.LastOrDefault() : branch.Statement;
        return last is BreakStatementSyntax or ReturnStatementSyntax && branch.AncestorsInFunction().Any(Symbols.IsLoop);
    }

    /// <summary>A check whose passing helps the condition to come out as <paramref name="holds"/> says.</summary>
    private static ExpressionSyntax? PassesBy(Script script, ExpressionSyntax condition, bool holds) =>
        condition.WithoutBrackets() switch
        {
            PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression) =>
                PassesBy(script, not.Operand, !holds),
            BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } logic =>
                PassesBy(script, logic.Left, holds) ?? PassesBy(script, logic.Right, holds),
            var call => holds && script.CallsBuiltIn(call, nameof(Functions.Check)) ? call : null,
        };
}
