using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>A dictionary keeps one value for a key. These guards see another value lost in that way.</summary>
internal sealed class KeyGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case BaseObjectCreationExpressionSyntax { Initializer: not null } creation when IsDictionary(creation):
                    WatchInitialiser(creation);
                    break;
                case AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax entry } assignment
                    when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && IsDictionary(entry.Expression):
                    WatchEntry(assignment, entry);
                    break;
                case InvocationExpressionSyntax call when call.Calls() == "TryAdd" && script.IsIgnored(call):
                    if (call.Receiver() is { } owner && IsDictionary(owner)) plan.Guard(call, nameof(Tap.Added), call);
                    break;
            }
        }
    }

    private static bool IsEmpty(ExpressionSyntax dictionary) => dictionary switch
    {
        CollectionExpressionSyntax items => items.Elements.Count == 0,
        BaseObjectCreationExpressionSyntax creation =>
            creation.Initializer is null or { Expressions: [] } && creation.ArgumentList is null or { Arguments: [] },
        _ => false,
    };

    private bool IsDictionary(ExpressionSyntax value) => script.TypeOf(value).AsGeneric(nameof(IDictionary<,>)) is not null;

    private object? KeyOf(Access use) =>
        use.Node.Parent is ElementAccessExpressionSyntax { ArgumentList.Arguments: [var key] }
            ? script.ConstantOf(key.Expression)
            : null;

    private void WatchInitialiser(BaseObjectCreationExpressionSyntax creation)
    {
        // Entries that follow a copy are there to replace some of it. Those written { key, value } refuse by themselves.
        if (SetGuards.CopiedBy(script, creation) is not null) return;
        var entries = creation.Initializer!.Expressions
            .Count(part => part is AssignmentExpressionSyntax { Left: ImplicitElementAccessSyntax });
        SetGuards.CountEntries(plan, creation, entries);
    }

    /// <summary>An entry is replaced on purpose where it may have been read, under a condition, or by name in a loop.</summary>
    private void WatchEntry(AssignmentExpressionSyntax assignment, ElementAccessExpressionSyntax entry)
    {
        if (entry is not { Expression: IdentifierNameSyntax name, ArgumentList.Arguments: [var key] }) return;
        if (script.SymbolOf(name) is not { } dictionary || script.OnlyValueOf(dictionary) is not { } first) return;

        var around = assignment.AncestorsApartFrom(first).ToList();
        var repeated = around.FindLast(Shapes.Repeats);
        var end = (repeated ?? assignment).Span.End;
        var fixedKey = script.ConstantOf(key.Expression);
        var isRead = script.Effects.To(dictionary)
            .Where(use => use.Kind == AccessKind.Read && (use.Node.SpanStart < end || use.Node.IsInDefinition()))
            .Any(use => fixedKey is null || KeyOf(use) is not { } other || other.Equals(fixedKey));
        var isMeant = repeated is null ? around.Exists(Shapes.Branches) : fixedKey is not null;
        if (isRead || isMeant || FormulaBuilder.IsTargetTyped(key.Expression)) return;
        plan.Guard(key.Expression, nameof(Tap.NewKey), entry, IsEmpty(first), name);
    }
}
