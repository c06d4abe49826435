using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Flow;

/// <summary>Tells whether the author has allowed for a piece of code not running.</summary>
internal sealed class Reach(Script script)
{
    private readonly Dictionary<SyntaxNode, SiteTraits> ofFunction = [];
    private readonly Dictionary<BlockSyntax, int> firstJumps = [];

    /// <summary>
    /// <see cref="SiteTraits.Conditional"/> if a branch or a jump decides, <see cref="SiteTraits.Uncalled"/> in a
    /// function that nothing calls, and neither where every run should come.
    /// </summary>
    public SiteTraits Of(SyntaxNode code)
    {
        var own = SiteTraits.None;
        foreach (var node in code.AncestorsAndSelf())
        {
            var isLambda = node is AnonymousFunctionExpressionSyntax;
            var isCalledByName = isLambda ? script.Values.NameOf(node) is not null : node.IsFunction();
            if (isCalledByName) return OfFunction(node) is not SiteTraits.None and var called ? called : own;
            if (IsBranch(node) || FollowsJump(node)) own = SiteTraits.Conditional;
        }

        return own;
    }

    /// <summary>Whether a statement may leave its block. A break inside a loop or a switch of its own does not.</summary>
    private static bool MayJump(StatementSyntax statement) => statement
        .DescendantNodes(node => !node.IsFunction())
        .Any(node => node switch
        {
            ReturnStatementSyntax or GotoStatementSyntax or YieldStatementSyntax { Expression: null } => true,
            BreakStatementSyntax => !statement.Contains(node.Ancestors().First(EndsAtBreak)),
            ContinueStatementSyntax => !statement.Contains(node.Ancestors().First(Symbols.IsLoop)),
            _ => false,
        });

    private static bool EndsAtBreak(SyntaxNode node) => node.IsLoop() || node is SwitchStatementSyntax;

    /// <summary>Constructors, operators, overrides and an interface's members are not called by their own names.</summary>
    private static bool IsCalledUnseen(ISymbol function)
    {
        var isSpecial = function is IPropertySymbol { IsIndexer: true }
            or IMethodSymbol { MethodKind: not (MethodKind.Ordinary or MethodKind.LocalFunction) };
        var isOfInterface = function.ContainingType.AllInterfaces.Any(face => !face.GetMembers(function.Name).IsEmpty);
        return isSpecial || isOfInterface || function.IsOverride || function.IsVirtual;
    }

    private bool FollowsJump(SyntaxNode node)
    {
        if (node.Parent is not BlockSyntax block) return false;
        if (!firstJumps.TryGetValue(block, out var end))
        {
            firstJumps[block] = end = block.Statements.FirstOrDefault(MayJump)?.Span.End ?? int.MaxValue;
        }

        return node.SpanStart >= end;
    }

    private bool IsBranch(SyntaxNode node) => node.Parent switch
    {
        IfStatementSyntax branch => node != branch.Condition,
        ConditionalExpressionSyntax choice => node != choice.Condition,
        ConditionalAccessExpressionSyntax access => node == access.WhenNotNull,
        TryStatementSyntax { Catches.Count: > 0 } => node is not FinallyClauseSyntax,
        SwitchSectionSyntax or SwitchExpressionArmSyntax => true,
        BinaryExpressionSyntax logic when node == logic.Right => logic.Kind() switch
        {
            // In Check(a) || Check(b), the first to pass would hide the other.
            SyntaxKind.LogicalOrExpression => !script.Checks.MakesChecks(logic.Left),
            SyntaxKind.LogicalAndExpression or SyntaxKind.CoalesceExpression => true,
            _ => false,
        },
        _ => false,
    };

    private SiteTraits OfFunction(SyntaxNode function)
    {
        // A call from within itself says nothing of whether it runs.
        if (!ofFunction.TryAdd(function, SiteTraits.Uncalled)) return ofFunction[function];

        var name = script.Values.NameOf(function);
        if (name is null || IsCalledUnseen(name)) return ofFunction[function] = SiteTraits.Conditional;
        var callers = script.Effects.To(name).Select(use => Of(use.Node)).ToHashSet();
        return ofFunction[function] = callers.Contains(SiteTraits.None) ? SiteTraits.None
            : callers.Contains(SiteTraits.Conditional) ? SiteTraits.Conditional
            : SiteTraits.Uncalled;
    }
}
