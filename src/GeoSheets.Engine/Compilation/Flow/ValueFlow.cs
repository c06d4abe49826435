using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Flow;

/// <summary>The expression that a value came from. With <paramref name="IsItem"/>, that is a list and the value one of its items.</summary>
internal sealed record ValueSource(ExpressionSyntax Expression, bool IsItem);

/// <summary>Follows a value back through the variables and parameters that hand it on unchanged.</summary>
internal sealed class ValueFlow(Script script)
{
    private const int LongestChain = 12;

    /// <summary>The expression without brackets, and without casts between kinds of real number.</summary>
    public ExpressionSyntax Bare(ExpressionSyntax value) => value.WithoutBrackets() switch
    {
        CastExpressionSyntax cast when script.TypeOf(cast).IsReal() => Bare(cast.Expression),
        var other => other,
    };

    public List<ValueSource> SourcesOf(ExpressionSyntax value)
    {
        var (sources, seen) = (new List<ValueSource>(), new HashSet<ISymbol>(SymbolEqualityComparer.Default));
        Follow(value);
        return sources;

        void Follow(ExpressionSyntax next)
        {
            next = Bare(next);
            var variable = next is IdentifierNameSyntax ? script.SymbolOf(next) : null;
            if (!variable.IsVariable() || script.Effects.IsReassigned(variable!) || seen.Count > 10 * LongestChain)
            {
                sources.Add(new ValueSource(next, IsItem: false));
                return;
            }

            if (!seen.Add(variable!)) return;
            if (ListOf(variable!) is { } list) sources.Add(new ValueSource(list, IsItem: true));
            else if (ValuesGivenTo(variable!).ToList() is [_, ..] given) given.ForEach(Follow);
            else sources.Add(new ValueSource(next, IsItem: false));
        }
    }

    /// <summary>Whether the value is sure to be a number that somebody typed: a literal, an input, or a part of fixed data.</summary>
    public bool IsTyped(ExpressionSyntax value, int depth = 0) => depth < LongestChain
        && SourcesOf(value).TrueForAll(source => source.IsItem ? IsTypedData(source.Expression, depth) : source.Expression switch
        {
            var literal when script.Read(literal) is not null => true,
            PrefixUnaryExpressionSyntax signed when !signed.IsIncrement() => IsTyped(signed.Operand, depth + 1),
            ElementAccessExpressionSyntax element => IsTypedData(element.Expression, depth),
            MemberAccessExpressionSyntax member when script.SymbolOf(member) is IFieldSymbol { IsStatic: true } field =>
                script.OnlyValueOf(field) is { } first && IsTyped(first, depth + 1),
            MemberAccessExpressionSyntax member => IsStored(script.SymbolOf(member)) && IsTypedData(member.Expression, depth),
            _ => false,
        });

    /// <summary>Whether a variable starts from a typed number, as a running total or maximum does.</summary>
    public bool IsFirstTyped(ISymbol variable) =>
        variable.Declaration() is VariableDeclaratorSyntax { Initializer.Value: var first } && script.Read(first) is not null;

    /// <summary>What a function of the sheet gives back. Nothing, for any other.</summary>
    public IEnumerable<ExpressionSyntax> ResultsOf(ExpressionSyntax call)
    {
        var symbol = script.SymbolOf(call);
        var function = symbol is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } && call is InvocationExpressionSyntax invocation
            ? script.OnlyValueOf(script.SymbolOf(invocation.Expression))
            : symbol is IMethodSymbol or IPropertySymbol ? symbol.OriginalDefinition.Declaration() : null;
        return function is not null && function.IsFunction() ? ResultsIn(function) : [];
    }

    public static IEnumerable<ExpressionSyntax> ResultsIn(SyntaxNode function) =>
        function is AnonymousFunctionExpressionSyntax { ExpressionBody: { } formula }
            ? [formula]
            : function.DescendantNodes(node => node == function || !node.IsFunction())
                .Select(node => (node as ReturnStatementSyntax)?.Expression ?? (node as ArrowExpressionClauseSyntax)?.Expression)
                .OfType<ExpressionSyntax>();

    /// <summary>The function, or the variable that holds the lambda, by which other code calls this declaration.</summary>
    public ISymbol? NameOf(SyntaxNode function) => function is AnonymousFunctionExpressionSyntax
        ? function.Parent?.Parent is VariableDeclaratorSyntax holder ? script.Model.GetDeclaredSymbol(holder) : null
        : script.Model.GetDeclaredSymbol(function);

    private static bool IsStored(ISymbol? member) =>
        member is IFieldSymbol || member?.Declaration() is ParameterSyntax or AnonymousObjectMemberDeclaratorSyntax;

    private bool IsTypedData(ExpressionSyntax whole, int depth) => depth < LongestChain
        && !script.Effects.DirectlyIn(whole).Take(1).SelectMany(root => script.Effects.To(root.Symbol)).Any(use => use.Kind != AccessKind.Read)
        && SourcesOf(whole).TrueForAll(source => source switch
        {
            { IsItem: true } => IsTypedData(source.Expression, depth + 1),
            { Expression: ElementAccessExpressionSyntax element } => IsTypedData(element.Expression, depth + 1),
            _ => Instrumentation.FixedData.IsCompound(script, source.Expression),
        });

    /// <summary>The list whose items a variable takes in turn, in a foreach, a query or a lambda of LINQ.</summary>
    private ExpressionSyntax? ListOf(ISymbol variable)
    {
        var declaration = variable.Declaration();
        if (declaration is ForEachStatementSyntax loop) return loop.Expression;
        if (declaration is FromClauseSyntax from) return from.Expression;
        if (variable is not IParameterSymbol { Ordinal: 0 } || declaration?.Ancestors().First(Symbols.IsFunctionOrType) is not { } lambda) return null;

        return lambda.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } }
            && access.Name.Identifier.Text is not (nameof(Enumerable.Aggregate) or nameof(Enumerable.Zip))
            && SymbolEqualityComparer.Default.Equals(script.TypeOf(access.Expression).ItemType(), variable.TypeOfVariable())
            ? access.Expression
            : null;
    }

    private IEnumerable<ExpressionSyntax> ValuesGivenTo(ISymbol variable)
    {
        if (variable is not IParameterSymbol parameter) return script.OnlyValueOf(variable) is { } value ? [value] : [];
        if (parameter.Declaration()?.Ancestors().First(Symbols.IsFunctionOrType) is not { } function || NameOf(function) is not { } name) return [];

        var calls = script.Effects.To(name).Select(use => use.Node.Callee().Parent as InvocationExpressionSyntax).ToList();
        var given = calls.ConvertAll(call => call is null ? null : script.ArgumentFor(call, parameter.Ordinal));
        return given.Contains(null) ? [] : given.OfType<ExpressionSyntax>();
    }
}
