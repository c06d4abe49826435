using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// A list, a property, a foreach and a parameter each hand out a copy of a struct, a tuple or a number. This refuses a
/// change that is made to such a copy and then never read.
/// </summary>
internal static class ChangedCopies
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            if (node is InvocationExpressionSyntax call && call.Receiver() is { } changed && ChangesItsStruct(script, call))
            {
                if (!IsVariable(script, changed) || IsLostCopy(script, changed, call)) Refuse(script, changed);
            }
            else if (node is ExpressionSyntax change && Instrumentation.StepTaps.TargetOf(change) is { } target && IsStatement(script, change))
            {
                // Setting a parameter to null or to a new object is housekeeping; changing it was meant to reach the caller.
                var changesPart = target is not IdentifierNameSyntax || script.TypeOf(target).IsNumber();
                if (changesPart && IsLostCopy(script, target, change)) Refuse(script, RootOf(script, target)!);
            }
        }
    }

    private static void Refuse(Script script, ExpressionSyntax copy) => script.Error(Codes.LostValue, copy.Span,
        $"'{Spelling.Shorten(copy.OneLine())}' is a copy, so this change is lost.",
        "Declare the type as a class, store the changed copy back, or return it from the function.");

    private static bool IsStatement(Script script, ExpressionSyntax change) => change.Parent is ExpressionStatementSyntax
        || (change.Parent is LambdaExpressionSyntax lambda && script.SymbolOf(lambda) is IMethodSymbol { ReturnsVoid: true })
        || (change.Parent is ArrowExpressionClauseSyntax { Parent: { } owner } && script.Model.GetDeclaredSymbol(owner) is IMethodSymbol { ReturnsVoid: true });

    private static bool ChangesItsStruct(Script script, InvocationExpressionSyntax call) =>
        call.MethodName() is { } name && script.Effects.DirectlyIn(name).FirstOrDefault()?.Symbol is IMethodSymbol { IsStatic: false } method
        && method.ContainingType.IsValueType
        && script.Effects.Through(method).Exists(access => access.Kind is AccessKind.Assign or AccessKind.Update && !access.Symbol.IsStatic
            && access.Symbol is IFieldSymbol or IPropertySymbol && IsOwnMember(access.Node)
            && SymbolEqualityComparer.Default.Equals(access.Symbol.ContainingType, method.ContainingType));

    private static bool IsOwnMember(SimpleNameSyntax member) => member.Callee() is MemberAccessExpressionSyntax access
        ? access.Expression is ThisExpressionSyntax
        : member.Parent?.Parent is not InitializerExpressionSyntax;

    /// <summary>Whether C# changes the struct in its place, as opposed to in a temporary copy.</summary>
    private static bool IsVariable(Script script, ExpressionSyntax value) => script.SymbolOf(value = value.WithoutBrackets()) switch
    {
        _ when value is ElementAccessExpressionSyntax element && script.TypeOf(element.Expression) is IArrayTypeSymbol => true,
        _ when value is BaseObjectCreationExpressionSyntax or ThisExpressionSyntax => true,
        ILocalSymbol local => !local.IsForEach || local.IsRef,
        IParameterSymbol parameter => parameter.RefKind is not (RefKind.In or RefKind.RefReadOnlyParameter),
        IFieldSymbol { IsReadOnly: true } => value.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is not null,
        IFieldSymbol => value is not MemberAccessExpressionSyntax { Expression: var owner } || script.TypeOf(owner)?.IsValueType != true
            || script.SymbolOf(owner) is ITypeSymbol || IsVariable(script, owner),
        IPropertySymbol property => property.ReturnsByRef,
        IMethodSymbol method => method.ReturnsByRef,
        _ => false,
    };

    /// <summary>The variable of which the place is a part, with nothing but values in between.</summary>
    private static IdentifierNameSyntax? RootOf(Script script, ExpressionSyntax place) => place.WithoutBrackets() switch
    {
        IdentifierNameSyntax name => name,
        MemberAccessExpressionSyntax access when script.TypeOf(access.Expression) is { IsValueType: true, IsRefLikeType: false } =>
            RootOf(script, access.Expression),
        _ => null,
    };

    private static bool IsLostCopy(Script script, ExpressionSyntax place, ExpressionSyntax change)
    {
        if (RootOf(script, place) is not { } root || script.SymbolOf(root) is not { } variable || !variable.IsVariable()) return false;
        var isCopy = variable switch
        {
            IParameterSymbol parameter => parameter is { RefKind: RefKind.None, ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } },
            ILocalSymbol { IsRef: true } => false,
            _ => variable.Declaration() is VariableDeclaratorSyntax { Initializer.Value: var first } && !variable.TypeOfVariable().IsNumber()
                && first is ElementAccessExpressionSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax { ArgumentList.Arguments: [] },
        };
        if (!isCopy) return false;

        // In a loop, the next pass reads what stands above the change.
        var declared = variable.Locations[0].SourceSpan;
        var from = change.Ancestors().LastOrDefault(ancestor => ancestor.IsLoop() && !ancestor.Span.Contains(declared))?.SpanStart ?? change.Span.End;
        var givesValue = change is InvocationExpressionSyntax && !IsStatement(script, change);
        return !givesValue && !script.Effects.To(variable).Any(use => use.Kind == AccessKind.Read && !change.Contains(use.Node)
            && (use.Node.SpanStart >= from || use.Node.Ancestors().Any(ancestor => ancestor.IsFunction() && !ancestor.Span.Contains(declared))));
    }
}
