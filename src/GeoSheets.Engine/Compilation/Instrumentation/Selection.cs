using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>
/// A formula for each item of a list, however it was written: with Select, with Zip, or as a query.
/// <paramref name="Scope"/> is the lambda or the query, and <paramref name="Variable"/> is what it calls an item.
/// </summary>
internal sealed record Selection(ExpressionSyntax Source, ExpressionSyntax Scope, string Variable, ExpressionSyntax Body)
{
    /// <summary>The second list of a Zip.</summary>
    public ExpressionSyntax? Partner { get; init; }

    /// <summary>Looks through ToList and ToArray.</summary>
    public static Selection? Of(Script script, ExpressionSyntax list)
    {
        list = list.WithoutBrackets();
        if (list is QueryExpressionSyntax { FromClause: var from, Body: { SelectOrGroup: SelectClauseSyntax select, Continuation: null } })
        {
            return new Selection(from.Expression, list, from.Identifier.ValueText, select.Expression);
        }

        if (list is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call) return null;
        if (script.SymbolOf(call) is not IMethodSymbol { ReducedFrom: not null } method || !method.ContainingType.Is(typeof(Enumerable))) return null;
        return (method.Name, call.ArgumentList.Arguments) switch
        {
            ("ToList" or "ToArray", []) => Of(script, access.Expression),
            ("Select", [var selector]) => Of(access.Expression, selector.Expression),
            ("Zip", [var second, var selector]) when Of(access.Expression, selector.Expression) is { } pairs => pairs with { Partner = second.Expression },
            _ => null,
        };
    }

    public static Selection? Of(ExpressionSyntax source, ExpressionSyntax selector) => selector switch
    {
        SimpleLambdaExpressionSyntax { ExpressionBody: { } body } one => new Selection(source, one, one.Parameter.Identifier.ValueText, body),
        ParenthesizedLambdaExpressionSyntax { ExpressionBody: { } body, ParameterList.Parameters: var all } several => new Selection(
            source, several, all is [var only] ? only.Identifier.ValueText : $"({string.Join(", ", all.Select(part => part.Identifier.ValueText))})", body),
        _ => null,
    };

    /// <summary>What the items are taken from. The clauses of a query stay code.</summary>
    public Term List(FormulaBuilder builder)
    {
        if (Scope is QueryExpressionSyntax { Body.Clauses: [_, ..] clauses })
        {
            return new Code(Symbols.OneLine(Source.DescendantTokens().Concat(clauses.SelectMany(clause => clause.DescendantTokens()))), null);
        }

        return Partner is null ? builder.Build(Source) : CompoundFormulas.Group([builder.Build(Source), builder.Build(Partner)]);
    }
}
