using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// A list, a property, a foreach and a parameter each hand out a copy of a struct, a tuple or a number. This refuses a
/// change that is made to such a copy and then never read.
/// </summary>
internal sealed class ChangedCopies(Script script)
{
    public static void Find(Script script) => new ChangedCopies(script).Find();

    private static bool IsOwnMember(SimpleNameSyntax member) => member.Callee() is MemberAccessExpressionSyntax access
        ? access.Expression is ThisExpressionSyntax
        : member.Parent?.Parent is not InitializerExpressionSyntax;

    private static bool HoldsCopy(ISymbol variable) => variable switch
    {
        IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } => false,
        IParameterSymbol parameter => parameter.RefKind == RefKind.None,
        _ when variable.TypeOfVariable().IsNumber() => false,
        _ => Script.FirstValueOf(variable) is ElementAccessExpressionSyntax or MemberAccessExpressionSyntax
            or InvocationExpressionSyntax { ArgumentList.Arguments: [] },
    };

    private void Find()
    {
        foreach (var change in script.Nodes.OfType<ExpressionSyntax>())
        {
            if (change is InvocationExpressionSyntax call && call.Receiver() is { } changed && ChangesItsStruct(call))
            {
                var isLost = !IsVariable(changed) || (script.IsIgnored(call) && IsNeverRead(RootOf(changed), call));
                if (isLost) Refuse(changed);
            }
            else if (Shapes.TargetOf(change) is { } target && script.IsIgnored(change))
            {
                // Setting a parameter to another object is housekeeping; changing it was meant to reach the caller.
                var changesValue = target is not IdentifierNameSyntax || script.TypeOf(target).IsNumber();
                if (changesValue && IsNeverRead(RootOf(target), change)) Refuse(RootOf(target)!);
            }
        }
    }

    private void Refuse(ExpressionSyntax copy) => script.Error(Codes.LostValue, copy.Span,
        $"'{Spelling.Shorten(copy.OneLine())}' is a copy, so this change is lost.",
        "Declare the type as a class, store the changed copy back, or return it from the function.");

    private bool ChangesItsStruct(InvocationExpressionSyntax call)
    {
        var called = script.Effects.DirectlyIn(call.MethodName()!).FirstOrDefault()?.Symbol;
        if (called is not IMethodSymbol { IsStatic: false, ContainingType.IsValueType: true } method) return false;
        return script.Effects.Through(method)
            .Where(access => access is { Reassigns: true, Symbol: (IFieldSymbol or IPropertySymbol) and { IsStatic: false } })
            .Any(change => IsOwnMember(change.Node) && change.Symbol.ContainingType.IsSame(method.ContainingType));
    }

    /// <summary>Whether C# changes the struct in its place, as opposed to in a temporary copy.</summary>
    private bool IsVariable(ExpressionSyntax value) => (value.WithoutBrackets(), script.SymbolOf(value)) switch
    {
        (ElementAccessExpressionSyntax element, _) when script.TypeOf(element.Expression) is IArrayTypeSymbol => true,
        (BaseObjectCreationExpressionSyntax or ThisExpressionSyntax, _) => true,
        (_, ILocalSymbol local) => !local.IsForEach || local.IsRef,
        (_, IParameterSymbol parameter) => parameter.RefKind is not (RefKind.In or RefKind.RefReadOnlyParameter),
        (_, IFieldSymbol { IsReadOnly: true }) => value.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is not null,
        (MemberAccessExpressionSyntax access, IFieldSymbol { IsStatic: false, ContainingType.IsValueType: true }) =>
            IsVariable(access.Expression),
        (_, IFieldSymbol or IPropertySymbol { ReturnsByRef: true } or IMethodSymbol { ReturnsByRef: true }) => true,
        _ => false,
    };

    /// <summary>The variable of which the place is a part, with nothing but values in between.</summary>
    private IdentifierNameSyntax? RootOf(ExpressionSyntax place) => place.WithoutBrackets() switch
    {
        IdentifierNameSyntax name => name,
        MemberAccessExpressionSyntax access
            when script.TypeOf(access.Expression) is { IsValueType: true, IsRefLikeType: false } => RootOf(access.Expression),
        _ => null,
    };

    private bool IsNeverRead(IdentifierNameSyntax? copy, ExpressionSyntax change)
    {
        if (copy is null || script.SymbolOf(copy) is not { } variable || !variable.IsVariable()) return false;
        if (!HoldsCopy(variable)) return false;

        // In a loop, the next pass reads what stands above the change. A function may read it at any time.
        var loop = change.Ancestors().LastOrDefault(ancestor => ancestor.IsLoop() && !variable.IsDeclaredIn(ancestor));
        var from = loop?.SpanStart ?? change.Span.End;
        bool MayComeLater(SyntaxNode use) =>
            use.SpanStart >= from || use.Ancestors().Any(ancestor => ancestor.IsFunction() && !variable.IsDeclaredIn(ancestor));

        return !script.Effects.To(variable)
            .Any(use => use.Kind == AccessKind.Read && !change.Contains(use.Node) && MayComeLater(use.Node));
    }
}
