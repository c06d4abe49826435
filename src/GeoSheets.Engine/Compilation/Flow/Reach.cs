using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Flow;

/// <summary>Tells whether the author has allowed for a piece of code not running.</summary>
internal sealed class Reach(Script script)
{
    private readonly Dictionary<SyntaxNode, SiteTraits> ofFunction = [];

    /// <summary>
    /// <see cref="SiteTraits.Conditional"/> if a branch or a jump decides, <see cref="SiteTraits.Uncalled"/> in a function
    /// that nothing calls, and neither where every run should come.
    /// </summary>
    public SiteTraits Of(SyntaxNode code)
    {
        var isConditional = false;
        foreach (var node in code.AncestorsAndSelf())
        {
            var isNamed = node is AnonymousFunctionExpressionSyntax ? script.Values.NameOf(node) is not null : node.IsFunction();
            if (isNamed && node != code) return OfFunction(node) is var called && called != SiteTraits.None ? called : Traits(isConditional);
            isConditional = isConditional || IsBranch(node) || FollowsJump(node);
        }

        return Traits(isConditional);
    }

    private static SiteTraits Traits(bool isConditional) => isConditional ? SiteTraits.Conditional : SiteTraits.None;

    private static bool FollowsJump(SyntaxNode node) => node is StatementSyntax && node.Parent is BlockSyntax block
        && block.Statements.TakeWhile(earlier => earlier != node).Any(Jumps);

    /// <summary>Whether a statement may leave its block. A break inside a loop or a switch of its own does not.</summary>
    private static bool Jumps(StatementSyntax statement) => statement is not (ReturnStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax)
        && statement.DescendantNodes(node => !node.IsFunction()).Any(node => node switch
        {
            ReturnStatementSyntax or GotoStatementSyntax or YieldStatementSyntax { Expression: null } => true,
            BreakStatementSyntax => !statement.Contains(node.Ancestors().First(owner => owner.IsLoop() || owner is SwitchStatementSyntax)),
            ContinueStatementSyntax => !statement.Contains(node.Ancestors().First(Symbols.IsLoop)),
            _ => false,
        });

    private bool IsBranch(SyntaxNode node) => node.Parent switch
    {
        IfStatementSyntax branch => node != branch.Condition,
        ConditionalExpressionSyntax choice => node != choice.Condition,
        ConditionalAccessExpressionSyntax access => node == access.WhenNotNull,
        TryStatementSyntax { Catches.Count: > 0 } => node is not FinallyClauseSyntax,
        SwitchSectionSyntax or SwitchExpressionArmSyntax => true,

        // In Check(a) || Check(b), the first to pass would hide the other.
        BinaryExpressionSyntax either when either.IsKind(SyntaxKind.LogicalOrExpression) =>
            node == either.Right && !script.Checks.MakesChecks(either.Left),
        BinaryExpressionSyntax both => node == both.Right && both.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.CoalesceExpression,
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

    /// <summary>Constructors, operators and what an interface or a base class declares are not called by their own names.</summary>
    private static bool IsCalledUnseen(ISymbol function) =>
        function is IMethodSymbol { MethodKind: not (MethodKind.Ordinary or MethodKind.LocalFunction) } or IPropertySymbol { IsIndexer: true }
        || function.IsOverride || function.IsVirtual
        || function.ContainingType.AllInterfaces.Any(face => !face.GetMembers(function.Name).IsEmpty);
}
