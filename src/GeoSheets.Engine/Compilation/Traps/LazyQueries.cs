using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// A LINQ query is worked out again whenever it is read. The table printed for it holds only if nothing that it reads
/// changes afterwards, and printing it is harmless only if it changes nothing itself.
/// </summary>
internal static class LazyQueries
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case VariableDeclaratorSyntax { Initializer.Value: var value }:
                    foreach (var query in KeptBy(script, value)) Examine(script, script.Model.GetDeclaredSymbol(node), query);
                    break;
                case AssignmentExpressionSyntax { Left: IdentifierNameSyntax target, Right: var value }:
                    foreach (var query in KeptBy(script, value)) Examine(script, script.SymbolOf(target), query);
                    break;
                case InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax
                    {
                        Expression: IdentifierNameSyntax list,
                        Name.Identifier.Text: "Add"
                    }
                } call
                    when script.SymbolOf(list) is { } holder && holder.IsVariable():
                    foreach (var query in call.ArgumentList.Arguments.SelectMany(argument => KeptBy(script, argument.Expression)))
                    {
                        Examine(script, holder, query);
                    }

                    break;
                case ExpressionStatementSyntax statement when Shapes.Unwrap(statement.Expression) is not AssignmentExpressionSyntax
                    and var value && script.TypeOf(value).IsLazy():
                    Examine(script, null, value);
                    break;
            }
        }
    }

    /// <summary>The value itself if it is a query, else the queries that it stores in a record, a tuple or a list.</summary>
    private static IEnumerable<ExpressionSyntax> KeptBy(Script script, ExpressionSyntax value)
    {
        if (script.TypeOf(value).IsLazy()) return [value];
        var parts = value switch
        {
            AnonymousObjectCreationExpressionSyntax anonymous => anonymous.Initializers.Select(member => member.Expression),
            TupleExpressionSyntax tuple => tuple.Arguments.Select(argument => argument.Expression),
            BaseObjectCreationExpressionSyntax creation when script.TypeOf(creation)?.IsInSheet() == true =>
                (creation.ArgumentList?.Arguments ?? []).Select(argument => argument.Expression)
                    .Concat((creation.Initializer?.Expressions ?? []).OfType<AssignmentExpressionSyntax>().Select(member => member.Right)),
            _ => Shapes.ItemsOf(value) ?? [],
        };
        return parts.SelectMany(part => KeptBy(script, part));
    }

    private static void Examine(Script script, ISymbol? variable, ExpressionSyntax query)
    {
        var deferred = Deferred(script, query).ToList();
        if (deferred.Exists(access => access.Kind != AccessKind.Read && access.Symbol.IsVariable()) || script.Effects.Reached(query).Any(script.IsReporting))
        {
            script.Error(Codes.LazyQuery, query.Span, "This query changes a variable or makes a check each time it is read.",
                "Add .ToList() to the query, so that it runs once, here.");
            return;
        }

        if (variable is null) return;
        var captured = deferred.Select(access => access.Symbol).Where(Symbols.IsVariable).ToHashSet(SymbolEqualityComparer.Default);
        var sources = script.Effects.Of(query).Select(access => access.Symbol).Where(Symbols.IsVariable).ToHashSet(SymbolEqualityComparer.Default);
        var scope = variable.IsTopLevel() ? script.Root : variable.Declaration()?.FirstAncestorOrSelf<BlockSyntax>() as SyntaxNode ?? script.Root;
        var loop = query.Ancestors().LastOrDefault(ancestor => ancestor.IsLoop() && !ancestor.Span.Contains(variable.Locations[0].SourceSpan));
        foreach (var later in script.Effects.DirectlyIn(scope))
        {
            if ((later.Node.SpanStart < query.Span.End && loop?.Contains(later.Node) != true) || (scope == script.Root && later.Node.IsInDefinition()))
            {
                continue;
            }

            var change = script.Effects.Through(later.Symbol).Prepend(later).FirstOrDefault(access =>
                (access.Kind != AccessKind.Read && captured.Contains(access.Symbol)) || (access.Kind == AccessKind.Mutate && sources.Contains(access.Symbol)));
            if (change is null) continue;
            script.Error(Codes.LazyQuery, later.Node.Span,
                $"Changing '{change.Symbol.Name}' also changes the query '{variable.Name}', so its printed values would no longer hold.",
                "Add .ToList() to the query, so that it runs once, where it stands.");
            return;
        }
    }

    /// <summary>What is touched when the query is read, as opposed to when it is built.</summary>
    private static IEnumerable<Access> Deferred(Script script, ExpressionSyntax query) => script.Effects.DirectlyIn(query).SelectMany(access =>
    {
        var isLater = access.Node.Ancestors().TakeWhile(ancestor => ancestor != query.Parent)
            .Any(ancestor => ancestor is AnonymousFunctionExpressionSyntax or QueryBodySyntax);
        var isCalledLater = access.Node.Parent is not InvocationExpressionSyntax || (access.Symbol as IMethodSymbol)?.ReturnType.IsLazy() == true;
        var through = (isLater || isCalledLater) && !access.Symbol.TypeOfVariable().IsLazy() ? script.Effects.Through(access.Symbol) : [];
        return isLater && !query.Span.Contains(access.Symbol.Locations[0].SourceSpan) ? through.Prepend(access) : through;
    });
}
