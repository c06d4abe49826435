using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Tests.Project;

/// <summary>
/// One file's use of a name. <paramref name="Homes"/> are the files that declare it, if it is of the same project.
/// </summary>
internal sealed record Use(string File, ISymbol Symbol, string[] Homes)
{
    public bool IsPublic => Enclosing(Symbol).All(symbol => symbol.DeclaredAccessibility == Accessibility.Public);

    public INamedTypeSymbol OutermostType => Enclosing(Symbol).OfType<INamedTypeSymbol>().LastOrDefault();

    public override string ToString() => $"{File} uses {Symbol.ContainingType?.Name}.{Symbol.Name}";

    private static IEnumerable<ISymbol> Enclosing(ISymbol symbol) =>
        symbol is null ? [] : [symbol, .. Enclosing(symbol.ContainingType)];
}

/// <summary>What each file of a project uses, as the compiler binds it. Paths are from the project's folder.</summary>
internal static class Dependencies
{
    private static readonly ConcurrentDictionary<string, List<Use>> Known = [];

    public static List<Use> Of(string project) => Known.GetOrAdd(project, Find);

    public static string FolderOf(string file) => file[..Math.Max(0, file.LastIndexOf('/'))];

    private static List<Use> Find(string project)
    {
        static string PathOf(SyntaxTree tree) => tree.FilePath.Split('/', 3)[2];
        var source = SourceCode.Of(project);
        var uses =
            from tree in source.SyntaxTrees
            where !Path.IsPathRooted(tree.FilePath)
            let model = source.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes()
            where name is SimpleNameSyntax { IsVar: false } or BaseObjectCreationExpressionSyntax
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol
                or IFieldSymbol { ContainingType.IsTupleType: false }
            let homes = symbol.Locations.Where(place => place.IsInSource).Select(place => PathOf(place.SourceTree))
            select new Use(PathOf(tree), symbol, [.. homes]);
        return [.. uses];
    }
}
