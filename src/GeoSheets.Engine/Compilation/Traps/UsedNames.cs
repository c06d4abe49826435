using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>
/// A used sheet shares one script with its user. This refuses what would make its values differ from those that it
/// prints: a change from outside, and a name that means something else there.
/// </summary>
internal static class UsedNames
{
    public static void Find(Script script)
    {
        if (script.Text.Units.All(unit => unit.Owner is null)) return;
        foreach (var member in script.Root.Members)
        {
            var owner = script.Text.UnitAt(member.SpanStart).Owner;
            FindChanges(script, member, owner);
            if (owner is not null) FindForeignNames(script, member, owner);
        }
    }

    private static CodeUnit? HomeOf(Script script, ISymbol? symbol) =>
        symbol?.Declaration() is { } declaration and not CompilationUnitSyntax ? script.Text.UnitAt(declaration.SpanStart) : null;

    private static void FindChanges(Script script, MemberDeclarationSyntax member, UsedSheet? owner)
    {
        // What a function changes is laid at the door of the statement that calls it.
        if (member is not (GlobalStatementSyntax or FieldDeclarationSyntax)) return;
        foreach (var (node, symbol, kind) in script.Effects.Of(member))
        {
            var isShared = symbol.IsTopLevel() || symbol is IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true };
            if (kind == AccessKind.Read || !isShared || HomeOf(script, symbol) is not { } home || home.Owner == owner) continue;
            script.Error(Codes.Use, member.Span.Contains(node.Span) ? node.Span : member.Span,
                $"'{symbol.Name}' belongs to '{home.File.Name}', so it cannot be changed here.",
                "Give the changed value a name of its own. To try another input, use --set.");
            return;
        }
    }

    private static void FindForeignNames(Script script, MemberDeclarationSyntax member, UsedSheet owner)
    {
        foreach (var name in member.DescendantNodes().OfType<SimpleNameSyntax>())
        {
            if (name.IsVar || HomeOf(script, script.SymbolOf(name)) is not { } home
                || owner.Sees.Contains(home.File.Name))
            {
                continue;
            }

            script.Error(Codes.Use, script.SymbolOf(name)!.Locations[0].SourceSpan,
                $"'{owner.Name}' would take '{name.Identifier.ValueText}' from '{home.File.Name}', which it does not use.",
                "A used sheet must mean the same by itself. Give it the name with #use or #load, or choose another name there.");
            return;
        }
    }
}
