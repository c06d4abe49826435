using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Refuses two variables that a reader of the report could not tell apart, such as Zc and Z_c.</summary>
internal static class SymbolClashes
{
    public static void Find(Script script)
    {
        if (script.Nodes.OfType<IdentifierNameSyntax>()
            .Any(name => name.Identifier.Text is "Pi" or "PI" && script.SymbolOf(name) is IFieldSymbol { IsConst: true } constant && !constant.IsInSheet())
            && script.Nodes.OfType<VariableDeclaratorSyntax>().FirstOrDefault(variable => variable.Identifier.Text is "pi" or "π") is { } own)
        {
            script.Error(Codes.SymbolClash, own.Identifier.Span, $"'{own.Identifier.Text}' and '{"Pi"}' would both print as {"π"}.", "Rename one of them.");
        }

        var declared = script.Nodes
            .Where(node => node is VariableDeclaratorSyntax or SingleVariableDesignationSyntax or ParameterSyntax or ForEachStatementSyntax)
            .Select(node => (Scope: node.Ancestors().FirstOrDefault(ancestor => ancestor.IsFunction() || ancestor is TypeDeclarationSyntax),
                Variable: script.Model.GetDeclaredSymbol(node)))
            .Where(found => found.Variable is { Name.Length: > 0 });
        var shown = new Lazy<HashSet<SyntaxNode>>(() => ShownOfHiddenCode(script));
        bool IsShown(SyntaxNode node) => !script.Text.UnitAt(node.SpanStart).IsHidden || shown.Value.Contains(node);
        bool IsPrinted(ISymbol variable) => IsInRegister(script, variable)
            || variable.Declaration() is not { } declaration || IsShown(declaration)
            || script.Effects.To(variable).Any(use => IsShown(use.Node));

        foreach (var scope in declared.GroupBy(found => found.Scope, found => found.Variable!))
        {
            var outer = scope.Key is null ? [] : script.Effects.DirectlyIn(scope.Key).Select(access => access.Symbol).Where(Symbols.IsVariable);
            var variables = outer.Concat(scope).Distinct<ISymbol>(SymbolEqualityComparer.Default)
                .OrderBy(variable => variable.Locations[0].SourceSpan.Start);
            foreach (var alike in variables.GroupBy(variable => Symbol.Of(variable.Name)).Where(alike => alike.Count() > 1))
            {
                var printed = alike.Where(IsPrinted).DistinctBy(variable => variable.Name).ToList();
                if (printed is not [var first, var second, ..]) continue;
                script.Error(Codes.SymbolClash, second.Locations[0].SourceSpan,
                    $"'{second.Name}' and '{first.Name}' would both print as {alike.Key.ToString()}.", "Rename one of them.");
                return;
            }
        }
    }

    private static bool IsInRegister(Script script, ISymbol variable) =>
        variable.IsTopLevel() && script.OnlyValueOf(variable) is { } value
            && (script.Read(value) is not null || FixedData.IsCompound(script, value));

    /// <summary>Hidden code is printed where it makes a check or a figure, and where code that is not hidden calls it.</summary>
    private static HashSet<SyntaxNode> ShownOfHiddenCode(Script script) =>
    [
        .. script.Root.Members.Where(member => !script.Text.UnitAt(member.SpanStart).IsHidden)
            .Concat(script.Nodes.Where(script.IsReporting)).SelectMany(script.Effects.Reached),
    ];
}
