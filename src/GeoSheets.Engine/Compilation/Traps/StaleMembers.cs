using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// In record Pile(Quantity L) { public Quantity A { get; } = Pi * D * L; } the member A is worked out once. A later change
/// of L, by with, an initialiser or an assignment, leaves it as it was.
/// </summary>
internal sealed class StaleMembers(Script script, TypeDeclarationSyntax type)
{
    /// <summary>The members of the type, each with the value that it gets when an object is made.</summary>
    private readonly List<(ISymbol Member, ExpressionSyntax Value)> firstValues = [];

    public static void Find(Script script)
    {
        foreach (var type in script.Nodes.OfType<TypeDeclarationSyntax>()) new StaleMembers(script, type).Find();
    }

    /// <summary>Changes that stand in one initialiser, or in one function or block, are made together.</summary>
    private static SyntaxNode ScopeOf(Access change) => change.Node.Ancestors().First(ancestor => ancestor.IsFunction()
        || ancestor is BlockSyntax or CompilationUnitSyntax or InitializerExpressionSyntax);

    private void Find()
    {
        var members = type.Members.Where(member => member is not TypeDeclarationSyntax);
        foreach (var node in members.SelectMany(member => member.DescendantNodes())) NoteFirstValue(node);

        foreach (var (derived, formula) in firstValues)
        {
            var isFormula = formula.WithoutBrackets() is not IdentifierNameSyntax && script.Read(formula) is null;
            if (!isFormula || !script.Effects.To(derived).Any(use => use.Kind == AccessKind.Read)) continue;

            var keptInStep = ChangesOf(derived).Select(ScopeOf).ToHashSet();
            var changes = SourcesOf(formula).SelectMany(ChangesOf);
            if (changes.FirstOrDefault(change => !keptInStep.Contains(ScopeOf(change))) is not { } stale) continue;
            script.Error(Codes.StaleValue, stale.Node.Span,
                $"'{derived.Name}' was worked out from the first '{stale.Symbol.Name}', and does not follow this change.",
                $"Declare it as a formula of the members, {derived.Name} => …, or make a new {type.Identifier.Text}(…).");
        }
    }

    private void NoteFirstValue(SyntaxNode node)
    {
        var (member, value) = node switch
        {
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax or VariableDeclaratorSyntax } first =>
                (script.Model.GetDeclaredSymbol(first.Parent!), first.Value),
            ArrowExpressionClauseSyntax arrow when ReadsOwnCopy(arrow) =>
                (script.Model.GetDeclaredSymbol(arrow.Parent!), arrow.Expression),
            AssignmentExpressionSyntax assignment when IsInConstructor(assignment) =>
                (script.SymbolOf(assignment.Left), assignment.Right),
            _ => default,
        };
        if (member is (IFieldSymbol or IPropertySymbol) and { IsStatic: false }) firstValues.Add((member, value));
    }

    /// <summary>In a class, a formula that reads a parameter of the primary constructor keeps a copy of its own.</summary>
    private bool ReadsOwnCopy(ArrowExpressionClauseSyntax formula) => type.ParameterList is { } parameters
        && script.Effects.DirectlyIn(formula).Any(use => use.Symbol is IParameterSymbol && use.Symbol.IsDeclaredIn(parameters));

    private bool IsInConstructor(SyntaxNode node) => node.FirstAncestorOrSelf<ConstructorDeclarationSyntax>()?.Parent == type;

    /// <summary>The members that a formula reads, or that keep a parameter which it reads.</summary>
    private IEnumerable<ISymbol> SourcesOf(ExpressionSyntax formula) =>
        script.Effects.Of(formula).SelectMany(access => access.Symbol switch
        {
            IFieldSymbol or IPropertySymbol when formula.Parent is not ArrowExpressionClauseSyntax => [access.Symbol],
            IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter =>
                parameter.ContainingType.GetMembers(parameter.Name).Concat(KeepersOf(parameter)),
            _ => [],
        });

    private IEnumerable<ISymbol> KeepersOf(IParameterSymbol parameter) => firstValues
        .Where(first => script.SymbolOf(first.Value.WithoutBrackets()).IsSame(parameter))
        .Select(first => first.Member);

    private IEnumerable<Access> ChangesOf(ISymbol member) =>
        script.Effects.To(member).Where(access => access.Reassigns && !IsInConstructor(access.Node));
}
