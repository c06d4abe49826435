using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Flow;

/// <summary>
/// A comparison on which a check rests, turned so that the check wants the demand to be the smaller.
/// <paramref name="IsWanted"/> is false under a !.
/// </summary>
internal sealed record CheckedComparison(
    BinaryExpressionSyntax Node, ExpressionSyntax Demand, ExpressionSyntax Capacity, bool IsWanted, SyntaxNode Check);

/// <summary>What the sheet's checks rest on, through variables, functions and the lambdas of All and Any.</summary>
internal sealed class CheckFlow
{
    private readonly Script script;
    private readonly HashSet<SyntaxNode> seen = [];

    public CheckFlow(Script script)
    {
        this.script = script;
        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>())
        {
            if (!script.CallsBuiltIn(call, nameof(Functions.Check))) continue;
            Add(script.ArgumentFor(call, 0)!, isWanted: true, call);
        }
    }

    public List<CheckedComparison> Comparisons { get; } = [];

    /// <summary>The calls of All and TrueForAll that a check wants to be true.</summary>
    public List<InvocationExpressionSyntax> ForAll { get; } = [];

    /// <summary>The variables that hold a check's condition.</summary>
    public HashSet<ISymbol> Flags { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Whether a check, beyond a place in the script, rests directly on the variable.</summary>
    public bool Reads(ISymbol variable, int after = 0) =>
        script.Effects.To(variable).Any(use => use.Node.SpanStart > after && use.Node.AncestorsAndSelf().Any(seen.Contains));

    /// <summary>Whether running the code may make a check: the sheet's own, or one of the library's design calls.</summary>
    public bool MakesChecks(SyntaxNode code) => script.Effects.Reached(code)
        .Where(node => node.Calls() is nameof(Functions.Check) or "Design")
        .Any(call => script.SymbolOf(call) is { } method && !method.IsInSheet() && !method.IsDotNet());

    private void Add(ExpressionSyntax condition, bool isWanted, SyntaxNode check)
    {
        condition = condition.WithoutBrackets();
        if (!seen.Add(condition) || script.ConstantOf(condition) is not null) return;
        switch (condition)
        {
            case PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression):
                Add(not.Operand, !isWanted, check);
                break;
            case BinaryExpressionSyntax binary:
                AddBinary(binary, isWanted, check);
                break;
            case ConditionalExpressionSyntax choice:
                Add(choice.WhenTrue, isWanted, check);
                Add(choice.WhenFalse, isWanted, check);
                break;
            case InvocationExpressionSyntax call when script.SymbolOf(call)?.IsDotNet() == true:
                AddQuantifier(call, isWanted, check);
                break;
            case IdentifierNameSyntax name when script.SymbolOf(name) is { } flag && flag.IsVariable():
                Flags.Add(flag);
                foreach (var value in ValuesOf(flag, name)) Add(value, isWanted, check);
                break;
            default:
                foreach (var result in script.Values.ResultsOf(condition)) Add(result, isWanted, check);
                break;
        }
    }

    private void AddBinary(BinaryExpressionSyntax binary, bool isWanted, SyntaxNode check)
    {
        if (binary.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression
            or SyntaxKind.BitwiseAndExpression or SyntaxKind.BitwiseOrExpression)
        {
            Add(binary.Left, isWanted, check);
            Add(binary.Right, isWanted, check);
            return;
        }

        if (Shapes.ComparisonOf(binary.Kind()) is not { } relation || relation is Op.Equal or Op.NotEqual) return;
        var isLeftSmaller = relation is Op.Less or Op.LessOrEqual == isWanted;
        var (demand, capacity) = isLeftSmaller ? (binary.Left, binary.Right) : (binary.Right, binary.Left);
        Comparisons.Add(new CheckedComparison(binary, demand, capacity, isWanted, check));
    }

    private void AddQuantifier(InvocationExpressionSyntax call, bool isWanted, SyntaxNode check)
    {
        var name = call.Calls();
        var isForAll = name is nameof(Enumerable.All) or nameof(Array.TrueForAll);
        if (!isForAll && name is not (nameof(Enumerable.Any) or nameof(Array.Exists))) return;

        // One empty group among others is no empty check.
        var isInner = ForAll.Exists(outer => outer.ArgumentList.Contains(call));
        if (isForAll && isWanted && !isInner) ForAll.Add(call);

        if (call.Arguments() is not [.., var test]) return;
        var results = test is AnonymousFunctionExpressionSyntax ? ValueFlow.ResultsIn(test) : script.Values.ResultsOf(test);
        foreach (var result in results) Add(result, isWanted, check);
    }

    private IEnumerable<ExpressionSyntax> ValuesOf(ISymbol flag, IdentifierNameSyntax use)
    {
        var assigned = script.Effects.To(flag).Select(access => access.Node.Parent).OfType<AssignmentExpressionSyntax>()
            .Select(assignment => assignment.Right);
        var first = flag.Declaration() is VariableDeclaratorSyntax { Initializer.Value: var value }
            ? [value]
            : script.Values.SourcesOf(use).Where(source => !source.IsItem).Select(source => source.Expression);
        return first.Concat(assigned);
    }
}
