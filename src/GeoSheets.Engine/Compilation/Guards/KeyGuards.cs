using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>
/// A dictionary keeps one value for a key, and a set one of equal values. These guards see a value lost in that way.
/// A set is watched only if it is added up, since dropping repeated depths is what sets are for.
/// </summary>
internal sealed class KeyGuards(Plan plan)
{
    private const int LongestChain = 8;

    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case BaseObjectCreationExpressionSyntax creation:
                    WatchCreation(creation);
                    break;
                case CollectionExpressionSyntax items when script.Model.GetTypeInfo(items).ConvertedType is { } set && IsSet(set) && IsTotalled(items):
                    WatchItems(items, set);
                    break;
                case AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax entry } assignment
                    when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && IsDictionary(script.TypeOf(entry.Expression)):
                    WatchEntry(assignment, entry);
                    break;
                case InvocationExpressionSyntax call:
                    WatchCall(call);
                    break;
            }
        }
    }

    private static bool IsDictionary(ITypeSymbol? type) => type.AsGeneric(nameof(IDictionary<,>)) is not null;

    private static bool IsSet(ITypeSymbol? type) => type.AsGeneric(nameof(ISet<>)) is not null;

    private void WatchCreation(BaseObjectCreationExpressionSyntax creation)
    {
        if (creation.Initializer is null && creation.ArgumentList is not { Arguments.Count: > 0 }) return;
        var type = script.TypeOf(creation);
        if (!IsDictionary(type) && !(IsSet(type) && IsTotalled(creation))) return;

        // Entries that follow a copy are there to replace some of it.
        var copied = creation.ArgumentList?.Arguments.FirstOrDefault(argument => script.ParameterOf(argument)?.Type.ItemType() is not null);
        if (copied is not null && IsSet(type)) Different(copied.Expression);
        if (copied is not null || creation.Initializer is not { } initializer) return;

        var entries = initializer.Expressions.Count(part => IsSet(type) || part is AssignmentExpressionSyntax { Left: ImplicitElementAccessSyntax });
        if (entries < 2) return;
        var typeArgument = creation is ImplicitObjectCreationExpressionSyntax ? $"<{NameOf(type!, creation)}>" : "";
        plan.Guard(creation, nameof(Tap.AllKept) + typeArgument, creation, $"{entries}");
    }

    private void WatchItems(CollectionExpressionSyntax items, ITypeSymbol set)
    {
        plan.Guard(items, $"{nameof(Tap.Different)}<{NameOf(set.ItemType()!, items)}>", items);
        plan.Edits.Wrap(items.Span, Layer.Site, "[..", "]");
    }

    /// <summary>An entry is replaced on purpose where the code reads the dictionary first, or has a condition for it.</summary>
    private void WatchEntry(AssignmentExpressionSyntax assignment, ElementAccessExpressionSyntax entry)
    {
        if (entry is not { Expression: IdentifierNameSyntax name, ArgumentList.Arguments: [var key] }) return;
        if (script.SymbolOf(name) is not { } dictionary || script.OnlyValueOf(dictionary) is not { } first) return;

        var repeated = assignment.Ancestors().LastOrDefault(ancestor => (ancestor.IsLoop() || ancestor.IsFunction()) && !ancestor.Contains(first));
        var isRead = script.Effects.To(dictionary).Any(use => use.Kind == AccessKind.Read
            && (use.Node.SpanStart < (repeated ?? assignment).Span.End || use.Node.IsInDefinition()));
        var isChosen = assignment.Ancestors().TakeWhile(ancestor => !ancestor.Contains(first)).Any(ancestor => ancestor is IfStatementSyntax or SwitchSectionSyntax);
        if (isRead || (isChosen && repeated is null) || script.Effects.DirectlyIn(assignment.Right).Any(use => use.Symbol.Equals(dictionary, SymbolEqualityComparer.Default)))
        {
            return;
        }

        var startsEmpty = first is CollectionExpressionSyntax { Elements: [] }
            or BaseObjectCreationExpressionSyntax { Initializer: null or { Expressions: [] }, ArgumentList: null or { Arguments: [] } };
        if (!FormulaBuilder.IsTargetTyped(key.Expression)) plan.Guard(key.Expression, nameof(Tap.NewKey), entry, startsEmpty ? "true" : "false", $"{name}");
    }

    private void WatchCall(InvocationExpressionSyntax call)
    {
        if (call.MethodName()?.Identifier.Text is not (("Add" or "TryAdd" or "ToHashSet" or "Union" or "UnionWith") and var name)) return;
        if (call.Receiver() is not { } list || script.SymbolOf(call) is not IMethodSymbol { IsStatic: false } method || !method.IsDotNet()) return;

        var isIgnored = call.IsDiscarded() || (call.Parent is LambdaExpressionSyntax lambda && script.SymbolOf(lambda) is IMethodSymbol { ReturnsVoid: true });
        var isTotalledSet = IsSet(script.TypeOf(list)) && script.SymbolOf(list) is { } set && IsTotalled(set, 0);
        switch (name)
        {
            case "TryAdd" when isIgnored:
            case "Add" when isIgnored && isTotalledSet && !method.ReturnsVoid:
                plan.Guard(call, nameof(Tap.Added), call);
                break;
            case "ToHashSet" when IsTotalled(call):
                Different(list);
                break;
            case "Union" when call.ArgumentList.Arguments.Count == 1 && IsTotalled(call):
            case "UnionWith" when isTotalledSet:
                plan.CallStrictly(call);
                break;
        }
    }

    private void Different(ExpressionSyntax list) => plan.Guard(list, nameof(Tap.Different), list);

    private string NameOf(ITypeSymbol type, SyntaxNode at) => type.ToMinimalDisplayString(script.Model, at.SpanStart);

    private bool IsTotalled(ISymbol? variable, int depth) =>
        variable is not null && script.Effects.To(variable.OriginalDefinition).Any(use => IsTotalled(use.Node, depth + 1));

    /// <summary>Whether the values of a list go on into a sum or a mean.</summary>
    private bool IsTotalled(ExpressionSyntax list, int depth = 0) => depth < LongestChain && Effects.Dressed(list).Parent switch
    {
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax holder } => IsTotalled(script.Model.GetDeclaredSymbol(holder), depth),
        AssignmentExpressionSyntax assignment when assignment.Right == list => IsTotalled(script.SymbolOf(assignment.Left), depth),
        MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call, Name.Identifier.Text: var name } =>
            name is "Sum" or "Average" or "Aggregate" || (name is not ("Zip" or "Distinct") && script.TypeOf(call).ItemType() is not null && IsTotalled(call, depth + 1)),
        ArgumentSyntax argument => script.BuiltInCalled(argument.Parent?.Parent) is nameof(Functions.Sum) or nameof(Functions.Average)
            || IsTotalled(script.ParameterOf(argument), depth),
        FromClauseSyntax { Parent: QueryExpressionSyntax query } => IsTotalled(query, depth + 1),
        ForEachStatementSyntax loop => script.Effects.To(script.Model.GetDeclaredSymbol(loop)!).Any(IsAddedOn),
        _ => false,
    };

    /// <summary>total += 1.35 * P, as opposed to a difference or a function of the item.</summary>
    private static bool IsAddedOn(Access item)
    {
        SyntaxNode term = item.Node;
        while (term.Parent is MemberAccessExpressionSyntax or ParenthesizedExpressionSyntax || term.Parent.IsKind(SyntaxKind.MultiplyExpression)) term = term.Parent;
        return term.Parent.IsKind(SyntaxKind.AddAssignmentExpression)
            || (term.Parent is BinaryExpressionSyntax { Parent: AssignmentExpressionSyntax total } sum && sum.IsKind(SyntaxKind.AddExpression)
                && sum.Left.OneLine() == total.Left.OneLine());
    }
}
