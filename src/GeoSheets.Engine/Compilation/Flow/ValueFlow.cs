using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Flow;

/// <summary>Where a value came from. With <paramref name="IsItem"/>, that is a list and the value one of its items.</summary>
internal sealed record ValueSource(ExpressionSyntax Expression, bool IsItem);

/// <summary>Follows a value back through the variables and parameters that hand it on unchanged.</summary>
internal sealed class ValueFlow(Script script)
{
    private const int LongestChain = 12, MostVariables = 120;

    /// <summary>The expression without brackets, and without casts between kinds of real number.</summary>
    public ExpressionSyntax Bare(ExpressionSyntax value) => value.WithoutBrackets() switch
    {
        CastExpressionSyntax cast when script.TypeOf(cast).IsReal() => Bare(cast.Expression),
        var other => other,
    };

    public List<ValueSource> SourcesOf(ExpressionSyntax value, bool throughCasts = true)
    {
        var sources = new List<ValueSource>();
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        Follow(value);
        return sources;

        void Follow(ExpressionSyntax next)
        {
            next = throughCasts ? Bare(next) : next.WithoutBrackets();
            var variable = next is IdentifierNameSyntax ? script.SymbolOf(next) : null;
            if (!variable.IsVariable() || script.Effects.IsReassigned(variable!) || seen.Count > MostVariables)
            {
                sources.Add(new ValueSource(next, IsItem: false));
                return;
            }

            if (!seen.Add(variable!)) return;
            if (ListOf(variable!) is { } list) sources.Add(new ValueSource(list, IsItem: true));
            else if (ValuesGivenTo(variable!) is [_, ..] given) given.ForEach(Follow);
            else sources.Add(new ValueSource(next, IsItem: false));
        }
    }

    /// <summary>Whether the value is sure to have been typed: a literal, an input, or a part of fixed data.</summary>
    public bool IsTyped(ExpressionSyntax value, int depth = 0) =>
        depth < LongestChain && SourcesOf(value).TrueForAll(source => IsTyped(source, depth + 1));

    /// <summary>What a function of the sheet gives back. Nothing, for any other.</summary>
    public IEnumerable<ExpressionSyntax> ResultsOf(ExpressionSyntax call)
    {
        var function = (call, script.SymbolOf(call)) switch
        {
            (InvocationExpressionSyntax invocation, IMethodSymbol { MethodKind: MethodKind.DelegateInvoke }) =>
                script.OnlyValueOf(script.SymbolOf(invocation.Expression)),
            (_, (IMethodSymbol or IPropertySymbol) and var member) => member.OriginalDefinition.Declaration(),
            _ => null,
        };
        return function is not null && function.IsFunction() ? ResultsIn(function) : [];
    }

    public static IEnumerable<ExpressionSyntax> ResultsIn(SyntaxNode function)
    {
        if (function is AnonymousFunctionExpressionSyntax { ExpressionBody: { } formula }) return [formula];
        return function.DescendantNodes(node => node == function || !node.IsFunction())
            .Select(node => (node as ReturnStatementSyntax)?.Expression ?? (node as ArrowExpressionClauseSyntax)?.Expression)
            .OfType<ExpressionSyntax>();
    }

    /// <summary>The function, or the variable that holds the lambda, by which other code calls this one.</summary>
    public ISymbol? NameOf(SyntaxNode function)
    {
        if (function is not AnonymousFunctionExpressionSyntax) return script.Model.GetDeclaredSymbol(function);
        return function.Parent?.Parent is VariableDeclaratorSyntax holder ? script.Model.GetDeclaredSymbol(holder) : null;
    }

    private static bool IsStored(ISymbol? member) =>
        member is IFieldSymbol || member?.Declaration() is ParameterSyntax or AnonymousObjectMemberDeclaratorSyntax;

    private bool IsTyped(ValueSource source, int depth) => source.Expression switch
    {
        var list when source.IsItem => IsTypedData(list, depth),
        var literal when script.Read(literal) is not null => true,
        PrefixUnaryExpressionSyntax signed when !signed.IsIncrement() => IsTyped(signed.Operand, depth),
        ElementAccessExpressionSyntax element => IsTypedData(element.Expression, depth),
        MemberAccessExpressionSyntax member when script.SymbolOf(member) is IFieldSymbol { IsStatic: true } field =>
            script.OnlyValueOf(field) is { } first && IsTyped(first, depth),
        MemberAccessExpressionSyntax member => IsStored(script.SymbolOf(member)) && IsTypedData(member.Expression, depth),
        _ => false,
    };

    public bool IsTypedData(ExpressionSyntax whole, int depth)
    {
        var uses = script.Effects.DirectlyIn(whole).Take(1).SelectMany(root => script.Effects.To(root.Symbol));
        if (depth >= LongestChain || uses.Any(use => use.Kind != AccessKind.Read)) return false;
        return SourcesOf(whole).TrueForAll(source => source switch
        {
            { IsItem: true } => IsTypedData(source.Expression, depth + 1),
            { Expression: ElementAccessExpressionSyntax element } => IsTypedData(element.Expression, depth + 1),
            _ => FixedData.IsCompound(script, source.Expression),
        });
    }

    /// <summary>The list whose items a variable takes in turn, in a foreach, a query or a lambda of LINQ.</summary>
    private ExpressionSyntax? ListOf(ISymbol variable)
    {
        var declaration = variable.Declaration();
        if (declaration is ForEachStatementSyntax loop) return loop.Expression;
        if (declaration is FromClauseSyntax from) return from.Expression;
        if (variable is not IParameterSymbol { Ordinal: 0 }) return null;

        var lambda = (declaration as ParameterSyntax)?.Owner();
        if (lambda?.Parent is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }) return null;
        if (call.Calls() is nameof(Enumerable.Aggregate) or nameof(Enumerable.Zip)) return null;
        return call.Receiver() is { } list && script.TypeOf(list).ItemType().IsSame(variable.TypeOfVariable()) ? list : null;
    }

    /// <summary>Empty unless all of them are known.</summary>
    private List<ExpressionSyntax> ValuesGivenTo(ISymbol variable)
    {
        if (variable is not IParameterSymbol parameter) return script.OnlyValueOf(variable) is { } value ? [value] : [];
        var function = (parameter.Declaration() as ParameterSyntax)?.Owner();
        if (function is null || NameOf(function) is not { } name) return [];

        var given = script.Effects.To(name)
            .Select(use => use.Node.Callee().Parent as InvocationExpressionSyntax)
            .Select(call => call is null ? null : script.ArgumentFor(call, parameter.Ordinal))
            .ToList();
        return given.Contains(null) ? [] : [.. given.OfType<ExpressionSyntax>()];
    }
}
