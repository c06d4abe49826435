using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>Questions that every phase asks of symbols and syntax.</summary>
internal static class Symbols
{
    public static bool Is(this ITypeSymbol? symbol, Type type) =>
        symbol is not null && symbol.MetadataName == type.Name && symbol.ContainingNamespace.IsNamed(type.Namespace);

    public static bool IsQuantity(this ITypeSymbol? type) => type.Is(typeof(Quantity));

    public static bool IsMatrix(this ITypeSymbol? type) => type.Is(typeof(Matrix));

    /// <summary>Whether its +, -, * and / are those of mathematics.</summary>
    public static bool HasArithmetic(this ITypeSymbol? type) => type.WithoutNullable().IsNumber() || type.IsMatrix();

    public static bool IsInteger(this ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsReal(this ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single || type.IsQuantity();

    public static bool IsNumber(this ITypeSymbol? type) => type.IsInteger() || type.IsReal();

    /// <summary>The figures that are built by calls, each of which gives a new one. The stereonet is the geotechnical library's.</summary>
    public static bool IsFigure(this ITypeSymbol? type) => type is { Name: nameof(Plot) or nameof(Drawing) or "Stereonet" } && !type.IsInSheet();

    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : type;

    /// <summary>Whether a value of the type can go through a generic method.</summary>
    public static bool CanBeTapped(this ITypeSymbol? type) => type is { IsRefLikeType: false, SpecialType: not SpecialType.System_Void }
        && type.TypeKind is not (TypeKind.Error or TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic);

    public static bool IsLazy(this ITypeSymbol? type) => type is { TypeKind: TypeKind.Interface, Name: "IEnumerable" or "IOrderedEnumerable" };

    /// <summary>The T of a list of T.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol? list) => list is IArrayTypeSymbol array
        ? array.ElementType
        : list.AsGeneric(nameof(IEnumerable<>))?.TypeArguments[0];

    /// <summary>The generic interface of this name that the type is or has.</summary>
    public static INamedTypeSymbol? AsGeneric(this ITypeSymbol? type, string name) => type?.AllInterfaces
        .Prepend(type as INamedTypeSymbol)
        .FirstOrDefault(face => face is { TypeKind: TypeKind.Interface, IsGenericType: true } && face.Name == name);

    public static bool IsTopLevel(this ISymbol? symbol) => symbol is IFieldSymbol { ContainingType.IsScriptClass: true };

    public static bool IsStaticMember(this ISymbol? symbol) =>
        symbol is IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true }
        && symbol.ContainingType is { IsScriptClass: false, TypeKind: not TypeKind.Enum };

    public static bool IsVariable(this ISymbol? symbol) => symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol || symbol.IsTopLevel();

    public static bool IsSame(this ISymbol? a, ISymbol? b) => SymbolEqualityComparer.Default.Equals(a, b);

    public static bool IsDeclaredIn(this ISymbol symbol, SyntaxNode code) =>
        code.Span.Contains(symbol.Locations[0].SourceSpan);

    public static bool IsInSheet(this ISymbol symbol) => symbol.Locations is [{ IsInSource: true }, ..];

    public static bool IsMath(this ISymbol symbol) =>
        symbol.ContainingType is { } type && (type.Is(typeof(Math)) || type.Is(typeof(MathF)) || type.SpecialType == SpecialType.System_Double);

    public static bool IsDotNet(this ISymbol symbol) =>
        symbol.ContainingAssembly?.Name is { } name
            && (name.StartsWith("System", StringComparison.Ordinal) || name.StartsWith("Microsoft", StringComparison.Ordinal));

    /// <summary>A method that can show its steps: the geotechnical library's, interpolation or a fit.</summary>
    public static bool IsLibrary(this ISymbol symbol) => !symbol.IsInSheet() && !symbol.IsDotNet()
        && (symbol.ContainingAssembly?.Name != typeof(Quantity).Assembly.GetName().Name
            || symbol.Name == nameof(Functions.Interpolate)
            || symbol.ContainingType.Is(typeof(LineFit)));

    public static ITypeSymbol? TypeOfVariable(this ISymbol? symbol) =>
        symbol switch
        {
            IFieldSymbol field => field.Type,
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IPropertySymbol property => property.Type,
            _ => null
        };

    public static SyntaxNode? Declaration(this ISymbol symbol) => symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    public static IReadOnlyList<string> TupleNames(this ITypeSymbol? type) => type switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple => [.. tuple.TupleElements.Select(element => element.Name)],
        IArrayTypeSymbol array => array.ElementType.TupleNames(),
        INamedTypeSymbol { TypeArguments: [var item] } => item.TupleNames(),
        _ => [],
    };

    public static ExpressionSyntax WithoutBrackets(this ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax bracketed ? bracketed.Expression.WithoutBrackets() : expression;

    /// <summary>The name that a member of a tuple or an anonymous object takes from this value: H, from H or from wall.H.</summary>
    public static SimpleNameSyntax? NameGiven(this ExpressionSyntax value) => value switch
    {
        IdentifierNameSyntax name => name,
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        ConditionalAccessExpressionSyntax access => access.WhenNotNull.NameGiven(),
        _ => null,
    };

    /// <summary>In a?.b.Max() the part .b is no expression of its own, and so cannot be tapped.</summary>
    public static bool FollowsConditionalAccess(this ExpressionSyntax part) =>
        part.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax;

    public static bool IsFunction(this SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or BaseMethodDeclarationSyntax or BasePropertyDeclarationSyntax;

    public static bool IsLoop(this SyntaxNode node) => node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    public static bool IsIncrement(this SyntaxNode? node) =>
        node?.Kind() is SyntaxKind.PostIncrementExpression or SyntaxKind.PreIncrementExpression or SyntaxKind.PostDecrementExpression
            or SyntaxKind.PreDecrementExpression;

    /// <summary>Whether the code runs only when something calls it.</summary>
    public static bool IsInDefinition(this SyntaxNode node) =>
        node.Ancestors().Any(ancestor => ancestor is BaseTypeDeclarationSyntax || (ancestor.IsFunction() && ancestor is not AnonymousFunctionExpressionSyntax));

    /// <summary>The code on one line, without its comments.</summary>
    public static string OneLine(this SyntaxNode node) => OneLine(node.DescendantTokens());

    public static string OneLine(IEnumerable<SyntaxToken> tokens)
    {
        var text = new System.Text.StringBuilder();
        var end = -1;
        foreach (var token in tokens)
        {
            if (end >= 0 && token.SpanStart > end && token.Text is not ("." or ")") && text[^1] != '(') text.Append(' ');
            text.Append(token.Text);
            end = text.Length > 0 ? token.Span.End : -1;
        }

        return text.ToString();
    }

    private static bool IsNamed(this INamespaceSymbol? space, ReadOnlySpan<char> name) => space is null or { IsGlobalNamespace: true }
        ? name.IsEmpty
        : name.LastIndexOf('.') is var dot && name[(dot + 1)..].SequenceEqual(space.Name) && space.ContainingNamespace.IsNamed(name[..Math.Max(dot, 0)]);
}
