using System.Reflection;
using System.Xml.Linq;
using GeoSheets.Engine.Parsing;
using Microsoft.CodeAnalysis;

namespace GeoSheets.Engine.Compilation.Assistance;

/// <summary>What the library says of itself: the XML comments beside its assemblies, and the sources of its methods.</summary>
internal static class LibraryNotes
{
    private static readonly Dictionary<string, XElement> Comments = SheetLibraries.All.Select(
        assembly => Path.ChangeExtension(assembly.Location, ".xml")).Where(File.Exists)
        .SelectMany(path => XDocument.Load(path).Descendants("member")).DistinctBy(member => (string)member.Attribute("name")!)
        .ToDictionary(member => (string)member.Attribute("name")!);

    public static string Summary(ISymbol symbol) => Summary(((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition.GetDocumentationCommentId());

    public static IEnumerable<string> Of(ISymbol symbol)
    {
        if (Summary(symbol) is { Length: > 0 } summary) yield return summary;
        var owner = symbol as INamedTypeSymbol ?? (symbol as IMethodSymbol)?.ContainingType;
        var type = owner is null ? null : typeof(Geotechnics.Rankine).Assembly.GetType($"{owner.ContainingNamespace}.{owner.MetadataName}");
        foreach (var field in type?.GetFields(BindingFlags.Static | BindingFlags.NonPublic) ?? [])
        {
            if (field.FieldType != typeof(Source) || ((Source)field.GetValue(null)!).In(Language.English) is not { Citations.Count: > 0 } method) continue;
            yield return $"{method.Title}. {string.Join(' ', method.Citations)}{(method.Range.Length > 0 ? " Range: " + method.Range : "")}";
        }
    }

    private static string Summary(string? id) => id is null || !Comments.TryGetValue(id, out var comment) ? ""
        : comment.Element("summary") is not { } summary ? Summary((string?)comment.Element("inheritdoc")?.Attribute("cref"))
        : string.Join(' ', string.Concat(summary.Nodes().Select(Words)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static string Words(XNode node) => node is XElement element
        ? element.IsEmpty ? element.FirstAttribute?.Value.Split('(')[0].Split('.')[^1] ?? "" : element.Value
        : (node as XText)?.Value ?? "";
}
