using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

internal enum AccessKind
{
    Read,

    /// <summary>x = …, or out x.</summary>
    Assign,

    /// <summary>x += …, x++, or ref x.</summary>
    Update,

    /// <summary>The variable stays, but what it holds changes: x[0] = …, x.Add(…).</summary>
    Mutate,
}

internal sealed record Access(SimpleNameSyntax Node, ISymbol Symbol, AccessKind Kind)
{
    /// <summary>Whether the variable itself gets another value.</summary>
    public bool Reassigns => Kind is AccessKind.Assign or AccessKind.Update;
}

/// <summary>Which variables a piece of code reads and changes, itself or through the functions that it names.</summary>
internal sealed class Effects
{
    private static readonly string[] Mutators =
        ["Add", "Append", "Clear", "Dequeue", "Enqueue", "Insert", "Next", "Pop", "Push", "Remove", "Set", "TryAdd", "TryDequeue", "TryPop"];

    private readonly Script script;
    private readonly List<Access> accesses = [];
    private readonly List<int> positions = [];
    private readonly Dictionary<ISymbol, List<Access>> followed = new(SymbolEqualityComparer.Default);
    private readonly ILookup<ISymbol, Access> bySymbol;

    public Effects(Script script)
    {
        this.script = script;
        foreach (var name in script.Nodes.OfType<SimpleNameSyntax>())
        {
            if (name.Parent is NameColonSyntax or NameEqualsSyntax || name.IsVar || IsInNameOf(name)) continue;
            if (script.SymbolOf(name) is not ({ } symbol and not INamespaceOrTypeSymbol) || !symbol.IsInSheet()) continue;
            accesses.Add(new Access(name, ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition, KindOf(name)));
            positions.Add(name.SpanStart);
        }

        MarkMutationsByCalls();
        AddMutationsByAliases();
        bySymbol = accesses.ToLookup(access => access.Symbol, SymbolEqualityComparer.Default);
    }

    public IReadOnlyList<Access> All => accesses;

    /// <summary>Whether this very place is assigned, updated or passed by reference.</summary>
    public static bool IsWritten(ExpressionSyntax place) => UseOf(Dressed(place)) != AccessKind.Read;

    /// <summary>The node with all around it that leaves it a variable: (x), x! and checked(x).</summary>
    public static SyntaxNode Dressed(SyntaxNode node) =>
        node.Parent is ParenthesizedExpressionSyntax or CheckedExpressionSyntax or { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }
            ? Dressed(node.Parent)
            : node;

    public IEnumerable<Access> To(ISymbol symbol) => bySymbol[symbol];

    public bool IsReassigned(ISymbol variable) => To(variable).Any(access => access.Reassigns);

    public IEnumerable<Access> DirectlyIn(SyntaxNode node)
    {
        var found = positions.BinarySearch(node.SpanStart);
        while (found > 0 && positions[found - 1] == node.SpanStart) found--;
        for (var i = found >= 0 ? found : ~found; i < positions.Count && positions[i] < node.Span.End; i++) yield return accesses[i];
    }

    /// <summary>All that running the code may touch, but for the locals that it declares itself.</summary>
    public IEnumerable<Access> Of(SyntaxNode node) =>
        DirectlyIn(node).SelectMany(access => Through(access.Symbol).Prepend(access)).Where(access => !IsLocalTo(node, access.Symbol));

    /// <summary>The code itself and that of the functions that it names.</summary>
    public IEnumerable<SyntaxNode> Reached(SyntaxNode node) =>
        Of(node).Select(access => access.Symbol).Distinct(SymbolEqualityComparer.Default).SelectMany(BodiesOf)
            .Append(node).SelectMany(body => body.DescendantNodesAndSelf());

    /// <summary>What is touched by using a function, a property, a lambda's variable or a lazy query.</summary>
    public List<Access> Through(ISymbol symbol)
    {
        if (followed.TryGetValue(symbol, out var known)) return known;
        var reached = new List<Access>();
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { symbol };
        for (var pending = new Stack<ISymbol>([symbol]); pending.TryPop(out var next);)
        {
            foreach (var body in BodiesOf(next))
            {
                foreach (var access in DirectlyIn(body))
                {
                    if (!IsLocalTo(body, access.Symbol)) reached.Add(access);
                    if (seen.Add(access.Symbol)) pending.Push(access.Symbol);
                }
            }
        }

        return followed[symbol] = [.. reached.DistinctBy(access => (access.Symbol, access.Kind))];
    }

    public IEnumerable<SyntaxNode> BodiesOf(ISymbol symbol)
    {
        if (symbol is IMethodSymbol or IPropertySymbol) return symbol.Declaration() is { } declaration ? [declaration] : [];
        if (symbol.TypeOfVariable() is not { } type || (type.TypeKind != TypeKind.Delegate && !type.IsLazy())) return [];
        var assigned = To(symbol)
            .Select(access => access.Node.Parent is AssignmentExpressionSyntax assignment && assignment.Left == access.Node ? assignment.Right : null);
        return assigned.Append((symbol.Declaration() as VariableDeclaratorSyntax)?.Initializer?.Value).OfType<SyntaxNode>();
    }

    private static bool IsLocalTo(SyntaxNode node, ISymbol symbol) =>
        symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol && symbol.IsDeclaredIn(node);

    private static bool IsInNameOf(SyntaxNode name) =>
        name.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } };

    /// <summary>The whole of x.A[1].B, given x.</summary>
    private static SyntaxNode PathFrom(SyntaxNode node) => Dressed(node) switch
    {
        { Parent: MemberAccessExpressionSyntax member } => PathFrom(member),
        { Parent: ElementAccessExpressionSyntax element } dressed when element.Expression == dressed => PathFrom(element),
        var dressed => dressed,
    };

    private static AccessKind UseOf(SyntaxNode target) => target.Parent switch
    {
        AssignmentExpressionSyntax assignment when assignment.Left == target =>
            assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) ? AccessKind.Assign : AccessKind.Update,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => UseOf(tuple),
        ArgumentSyntax argument =>
            argument.RefKindKeyword.Kind() switch
            {
                SyntaxKind.OutKeyword => AccessKind.Assign,
                SyntaxKind.RefKeyword => AccessKind.Update,
                _ => AccessKind.Read
            },
        RefExpressionSyntax => AccessKind.Update,
        var parent => parent.IsIncrement() ? AccessKind.Update : AccessKind.Read,
    };

    private AccessKind KindOf(SimpleNameSyntax name)
    {
        var path = PathFrom(name);
        var isWhole = path.GetLastToken() == name.Identifier || path == Dressed(name);
        if (UseOf(path) is not AccessKind.Read and var use) return isWhole ? use : AccessKind.Mutate;

        var call = !isWhole ? path.Parent as InvocationExpressionSyntax : (path.Parent as ArgumentSyntax)?.Parent?.Parent as InvocationExpressionSyntax;
        if (call is null || script.SymbolOf(call) is not IMethodSymbol method) return AccessKind.Read;
        if (!isWhole && method.ReducedFrom is { Parameters: [{ RefKind: RefKind.Ref }, ..] })
        {
            return Dressed(name).Parent == path ? AccessKind.Update : AccessKind.Mutate;
        }

        if (!method.IsDotNet() || method.IsExtensionMethod) return AccessKind.Read;
        var mutates = isWhole
            ? method is { ReturnsVoid: true, ContainingType.SpecialType: SpecialType.System_Array } && script.TypeOf(name) is IArrayTypeSymbol
            : method.ContainingType.IsReferenceType && method.ContainingType.SpecialType != SpecialType.System_String && method.Name != "ForEach"
                && (method.ReturnsVoid || Array.Exists(Mutators, start => method.Name.StartsWith(start, StringComparison.Ordinal)));
        return mutates ? AccessKind.Mutate : AccessKind.Read;
    }

    /// <summary>After var b = a, or var top = layers[0], or in foreach (var layer in layers), a change under one name is one under the other.</summary>
    private void AddMutationsByAliases()
    {
        var links = new List<(ISymbol From, ISymbol To)>();
        foreach (var access in accesses.Where(access => access.Symbol.IsVariable()))
        {
            var path = PathFrom(access.Node);
            var alias = path.Parent switch
            {
                EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } => script.Model.GetDeclaredSymbol(declarator),
                AssignmentExpressionSyntax { Left: IdentifierNameSyntax target } assignment when assignment.Right == path => script.SymbolOf(target),
                ForEachStatementSyntax loop => script.Model.GetDeclaredSymbol(loop),
                _ => null,
            };
            if (alias?.TypeOfVariable() is not { IsReferenceType: true }) continue;
            links.Add((alias, access.Symbol));
            if (path == access.Node && path.Parent is not ForEachStatementSyntax) links.Add((access.Symbol, alias));
        }

        var sharing = links.ToLookup(link => link.From, link => link.To, SymbolEqualityComparer.Default);
        for (var i = accesses.Count - 1; i >= 0; i--)
        {
            var change = accesses[i];
            if (change.Kind != AccessKind.Mutate) continue;
            var same = new List<ISymbol> { change.Symbol };
            for (var next = 0; next < same.Count; next++)
            {
                same.AddRange([.. sharing[same[next]].Except(same, SymbolEqualityComparer.Default).OfType<ISymbol>()]);
            }

            foreach (var other in same.Skip(1))
            {
                // Only a variable that surely has its value by now can be shown to change.
                if (!other.IsTopLevel() || other.Declaration() is not VariableDeclaratorSyntax { Initializer: not null } declarator
                    || declarator.Span.End > positions[i])
                {
                    continue;
                }

                accesses.Insert(i + 1, change with { Symbol = other });
                positions.Insert(i + 1, positions[i]);
            }
        }
    }

    /// <summary>A sheet's method may change its own object, and a function may change a list that it is given.</summary>
    private void MarkMutationsByCalls()
    {
        var mutated = new HashSet<ISymbol>(accesses.Where(access => access.Kind == AccessKind.Mutate).Select(access => access.Symbol),
            SymbolEqualityComparer.Default);
        for (var i = 0; i < accesses.Count; i++)
        {
            var (node, symbol, kind) = accesses[i];
            if (kind != AccessKind.Read || !symbol.IsVariable() || symbol.TypeOfVariable().IsNumber()) continue;
            var isChanged = node.Parent is ArgumentSyntax argument
                ? script.ParameterOf(argument) is { } parameter && mutated.Contains(parameter.OriginalDefinition)
                : PathFrom(node).Parent is InvocationExpressionSyntax call && script.SymbolOf(call)?.Declaration() is MethodDeclarationSyntax method
                    && DirectlyIn(method)
                        .Any(inner => inner.Kind != AccessKind.Read && inner.Symbol is IFieldSymbol or IPropertySymbol && !inner.Symbol.IsTopLevel());
            if (isChanged) accesses[i] = accesses[i] with { Kind = AccessKind.Mutate };
        }
    }
}
