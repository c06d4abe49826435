using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>
/// A set keeps one of equal values. It is watched only if it is added up, since dropping repeated depths is what sets are for.
/// </summary>
internal sealed class SetGuards(Plan plan)
{
    private const int LongestChain = 8;

    private readonly Script script = plan.Script;

    /// <summary>The list that a new set or dictionary starts from.</summary>
    public static ExpressionSyntax? CopiedBy(Script script, BaseObjectCreationExpressionSyntax creation) =>
        creation.ArgumentList?.Arguments
            .FirstOrDefault(argument => script.ParameterOf(argument)?.Type.ItemType() is not null)?.Expression;

    /// <summary>Sees to it that a new set or dictionary holds all the entries of its initialiser.</summary>
    public static void CountEntries(Plan plan, BaseObjectCreationExpressionSyntax creation, int entries)
    {
        if (entries < 2) return;
        var isTargetTyped = creation is ImplicitObjectCreationExpressionSyntax;
        var typeArgument = isTargetTyped ? TypeArgument(plan.Script, plan.Script.TypeOf(creation)!, creation) : "";
        plan.Guard(creation, nameof(Tap.AllKept) + typeArgument, creation, entries);
    }

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case BaseObjectCreationExpressionSyntax creation when IsSet(script.TypeOf(creation)) && IsTotalled(creation):
                    if (CopiedBy(script, creation) is { } copied) plan.Guard(copied, nameof(Tap.Different), copied);
                    else CountEntries(plan, creation, creation.Initializer?.Expressions.Count ?? 0);
                    break;
                case CollectionExpressionSyntax items:
                    WatchItems(items);
                    break;
                case InvocationExpressionSyntax call when call.Calls() is "Add" or "ToHashSet" or "Union" or "UnionWith":
                    WatchCall(call);
                    break;
            }
        }
    }

    private static bool IsSet(ITypeSymbol? type) => type.AsGeneric(nameof(ISet<>)) is not null;

    private static string TypeArgument(Script script, ITypeSymbol type, SyntaxNode at) =>
        $"<{type.ToMinimalDisplayString(script.Model, at.SpanStart)}>";

    /// <summary>The whole of 1.35 * load.P, given load: the term that grows with the item, as a difference does not.</summary>
    private static SyntaxNode MultipleOf(Access item)
    {
        SyntaxNode term = item.Node;
        while (term.Parent is MemberAccessExpressionSyntax or ParenthesizedExpressionSyntax || term.Parent.IsProduct())
        {
            term = term.Parent!;
        }

        return term;
    }

    private static bool IsAddedOn(Access item) => MultipleOf(item).Parent switch
    {
        BinaryExpressionSyntax { Parent: AssignmentExpressionSyntax total } sum =>
            sum.IsKind(SyntaxKind.AddExpression) && sum.Left.IsSameCode(total.Left),
        var other => other.IsKind(SyntaxKind.AddAssignmentExpression),
    };

    private bool GivesMultiple(ExpressionSyntax selector) => selector is SimpleLambdaExpressionSyntax lambda
        && script.Effects.To(script.Model.GetDeclaredSymbol(lambda.Parameter)!).Any(item => MultipleOf(item) == lambda.Body);

    private void WatchItems(CollectionExpressionSyntax items)
    {
        var set = script.Model.GetTypeInfo(items).ConvertedType;
        if (!IsSet(set) || !IsTotalled(items)) return;
        plan.Guard(items, nameof(Tap.Different) + TypeArgument(script, set.ItemType()!, items), items);
        plan.Edits.Wrap(items.Span, Layer.Site, "[..", "]");
    }

    private void WatchCall(InvocationExpressionSyntax call)
    {
        if (call.Receiver() is not { } list || script.SymbolOf(call) is not IMethodSymbol method) return;
        if (method.IsStatic || !method.IsDotNet()) return;

        var isOnTotalledSet = IsSet(script.TypeOf(list)) && IsTotalled(script.SymbolOf(list), 0);
        switch (method.Name)
        {
            case "Add" when isOnTotalledSet && !method.ReturnsVoid && script.IsIgnored(call):
                plan.Guard(call, nameof(Tap.Added), call);
                break;
            case "ToHashSet" when IsTotalled(call):
                plan.Guard(list, nameof(Tap.Different), list);
                break;
            case "Union" when call.Arguments().Count == 1 && IsTotalled(call):
            case "UnionWith" when isOnTotalledSet:
                plan.CallStrictly(call);
                break;
        }
    }

    private bool IsTotalled(ISymbol? variable, int depth) =>
        variable is not null && script.Effects.To(variable.OriginalDefinition).Any(use => IsTotalled(use.Node, depth + 1));

    /// <summary>Whether the values of a list go on into a sum or a mean.</summary>
    private bool IsTotalled(ExpressionSyntax list, int depth = 0) => Effects.Dressed(list).Parent switch
    {
        _ when depth > LongestChain => false,
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax holder } =>
            IsTotalled(script.Model.GetDeclaredSymbol(holder), depth),
        AssignmentExpressionSyntax assignment when assignment.Right == list =>
            IsTotalled(script.SymbolOf(assignment.Left), depth),
        MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call } => call.Calls() switch
        {
            "Zip" or "Distinct" or "Skip" or "SkipLast" => false,
            "Select" or "Sum" or "Average" when !call.Arguments().TrueForAll(GivesMultiple) => false,
            "Sum" or "Average" or "Aggregate" => true,
            _ => script.TypeOf(call).ItemType() is not null && IsTotalled(call, depth + 1),
        },
        ArgumentSyntax argument => script.BuiltInCalled(argument.Parent?.Parent) is "Sum" or "Average"
            || IsTotalled(script.ParameterOf(argument), depth),
        FromClauseSyntax { Parent: QueryExpressionSyntax query } => IsTotalled(query, depth + 1),
        ForEachStatementSyntax loop => script.Effects.To(script.Model.GetDeclaredSymbol(loop)!).Any(IsAddedOn),
        _ => false,
    };
}
