using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// In record Pile(Quantity L) { public Quantity A { get; } = Pi * D * L; } the member A is worked out once. A later change
/// of L, by with, an initialiser or an assignment, leaves it as it was.
/// </summary>
internal static class StaleMembers
{
    public static void Find(Script script)
    {
        foreach (var type in script.Nodes.OfType<TypeDeclarationSyntax>())
        {
            var firstValues = FirstValuesIn(script, type).ToList();
            foreach (var (derived, formula) in firstValues.Where(first => IsFormula(script, first.Value)))
            {
                var ownChanges = ChangesOf(script, derived, type).ToList();
                if (!script.Effects.To(derived).Any(use => use.Kind == AccessKind.Read)) continue;

                var sources = SourcesOf(script, formula, firstValues).Where(source => !Same(source, derived));
                var stale = sources.SelectMany(source => ChangesOf(script, source, type))
                    .FirstOrDefault(change => !ownChanges.Exists(own => ScopeOf(own) == ScopeOf(change)));
                if (stale is null) continue;
                script.Error(Codes.StaleValue, stale.Node.Span,
                    $"'{derived.Name}' was worked out from the first '{stale.Symbol.Name}', and does not follow this change.",
                    $"Declare it as a formula, {derived.Name} => …, or make a new {type.Identifier.Text}(…).");
            }
        }
    }

    private static bool Same(ISymbol? a, ISymbol? b) => SymbolEqualityComparer.Default.Equals(a, b);

    /// <summary>The members of a type, each with the value that it gets when an object is made.</summary>
    private static IEnumerable<(ISymbol Member, ExpressionSyntax Value)> FirstValuesIn(Script script, TypeDeclarationSyntax type)
    {
        foreach (var node in type.Members.Where(member => member is not TypeDeclarationSyntax).SelectMany(member => member.DescendantNodes()))
        {
            var (member, value) = node switch
            {
                EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax } } first =>
                    (script.Model.GetDeclaredSymbol(first.Parent!), first.Value),
                AssignmentExpressionSyntax assignment when IsInConstructor(assignment, type) => (script.SymbolOf(assignment.Left), assignment.Right),
                _ => default,
            };
            if (member is (IFieldSymbol or IPropertySymbol) and { IsStatic: false }) yield return (member, value);
        }
    }

    private static bool IsInConstructor(SyntaxNode node, TypeDeclarationSyntax type) =>
        node.FirstAncestorOrSelf<ConstructorDeclarationSyntax>()?.Parent == type;

    private static bool IsFormula(Script script, ExpressionSyntax value) =>
        value.WithoutBrackets() is not IdentifierNameSyntax && script.Read(value) is null;

    /// <summary>The members that a formula reads, or that keep a parameter which it reads.</summary>
    private static IEnumerable<ISymbol> SourcesOf(Script script, ExpressionSyntax formula, List<(ISymbol Member, ExpressionSyntax Value)> firstValues)
    {
        foreach (var read in script.Effects.Of(formula).Select(access => access.Symbol))
        {
            if (read is IFieldSymbol or IPropertySymbol) yield return read;
            if (read is not IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } }) continue;

            var positional = read.ContainingType.GetMembers(read.Name);
            var keepers = firstValues.Where(first => Same(script.SymbolOf(first.Value.WithoutBrackets()), read)).Select(first => first.Member);
            foreach (var member in positional.Concat(keepers)) yield return member;
        }
    }

    private static IEnumerable<Access> ChangesOf(Script script, ISymbol member, TypeDeclarationSyntax type) => script.Effects.To(member)
        .Where(access => access.Kind is AccessKind.Assign or AccessKind.Update && !IsInConstructor(access.Node, type));

    /// <summary>Changes that stand in one initialiser, or in one function or block, are made together.</summary>
    private static SyntaxNode ScopeOf(Access change) => change.Node.Ancestors().First(
        ancestor => ancestor is BlockSyntax or CompilationUnitSyntax || ancestor.IsFunction()
            || ancestor.Kind() is SyntaxKind.WithInitializerExpression or SyntaxKind.ObjectInitializerExpression);
}
