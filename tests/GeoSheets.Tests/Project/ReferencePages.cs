using System.Reflection;
using System.Text;
using System.Xml.Linq;
using GeoSheets.Calculations;
using GeoSheets.Wording;
using Microsoft.CodeAnalysis;

namespace GeoSheets.Tests.Project;

/// <summary>Writes a reference page for each folder of the library, from its signatures, its XML comments and its sources.</summary>
internal sealed class ReferencePages
{
    private static readonly SymbolDisplayFormat Short = SymbolDisplayFormat.MinimallyQualifiedFormat;

    private readonly Compilation library = SourceCode.Of("Geotechnics");

    /// <summary>The text of each page, by its file name.</summary>
    public Dictionary<string, string> All()
    {
        var subjects = library.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type => type.ContainingType is null)
            .GroupBy(SubjectOf).Where(subject => subject.Any(IsPublic)).OrderBy(subject => subject.Key, StringComparer.Ordinal).ToList();
        var pages = subjects.ToDictionary(subject => FileOf(subject.Key),
            subject => Page(subject.Key, [.. subject.OrderBy(type => !type.IsStatic).ThenBy(type => type.Name, StringComparer.Ordinal)]));
        pages["headings.md"] = Headings();
        pages["README.md"] = "# The library\n\nEvery sheet has these without asking. The pages are generated from the library, and a test keeps them current.\n"
            + "[Riga's headings](headings.md) lead to the methods for groundwater, soil science, rock masses, water chemistry and hazards.\n\n| Subject | Start from |\n|---|---|\n"
            + string.Concat(subjects.Select(subject =>
                $"| [{TitleOf(subject.Key)}]({FileOf(subject.Key)}) | {string.Join(", ", subject.Where(IsEntry).Select(type => $"`{type.Name}`").Order(StringComparer.Ordinal))} |\n"));
        return pages;
    }

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static bool IsEntry(INamedTypeSymbol type) => IsPublic(type) && type.TypeKind != TypeKind.Enum
        && type.GetMembers().OfType<IMethodSymbol>().Any(method => IsShown(method) && (method.IsStatic || method.MethodKind == MethodKind.Constructor));

    private static bool IsShown(ISymbol member) => IsPublic(member) && !member.IsImplicitlyDeclared && !member.IsOverride
        && member is IPropertySymbol or IFieldSymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor };

    /// <summary>A partial type belongs where the file with its bare name is.</summary>
    private static string SubjectOf(INamedTypeSymbol type) =>
        type.Locations.Select(place => place.SourceTree.FilePath).MinBy(path => Path.GetFileName(path).Length).Split('/') switch
        {
            [_, _, "Common", var subject, _, ..] => subject,
            var path => path[2],
        };

    private static string TitleOf(string folder) =>
        string.Concat(folder.Select((c, i) => i > 0 && char.IsUpper(c) ? " " + char.ToLowerInvariant(c) : c.ToString()));

    private static string FileOf(string folder) => TitleOf(folder).ToLowerInvariant().Replace(' ', '-') + ".md";

    private static string Words(XElement element) => element is null ? "" : PageText.Squeezed(string.Concat(element.Nodes().Select(node => node switch
    {
        XElement { Name.LocalName: "see" or "paramref" } link =>
            $"`{(link.Attribute("cref") ?? link.Attribute("name") ?? link.Attribute("langword")).Value.Split('(')[0].Split('.', ':')[^1]}`",
        XElement { Name.LocalName: "c" or "code" } code => $"`{code.Value.Trim()}`",
        XElement other => " " + Words(other) + " ",
        _ => ((XText)node).Value,
    })));

    private static string Cell(string text) => text.Replace("|", "\\|", StringComparison.Ordinal);

    private static IEnumerable<MethodNote> SourcesOf(INamedTypeSymbol type) =>
        typeof(GeoSheets.Geotechnics.Rankine).Assembly.GetType($"{type.ContainingNamespace}.{type.MetadataName}")
        .GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic).Where(field => field.FieldType == typeof(Source))
        .Select(field => ((Source)field.GetValue(null)).In(Language.English));

    /// <summary>From the files in Headings: number, heading, calls, and the reason if there is no call.</summary>
    private string Headings()
    {
        var rows = Repository.Files("tests/GeoSheets.Tests/Project/Headings", "*.tsv")
            .SelectMany(path => File.ReadAllLines(Repository.PathOf(path))).Where(line => line.Length > 0).Select(line => line.Split('\t'))
            .OrderBy(row => string.Concat(row[0].Split('.').Select(part => part.PadLeft(2, '0'))), StringComparer.Ordinal)
            .Select(row => $"| {row[0]} | {Cell(row[1])} | {$"{string.Join(", ", row[2].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Link))} {Cell(row.ElementAtOrDefault(3) ?? "")}".Trim()} |\n");
        return "# The headings of Riga's book\n\nChapters 4 to 9 were known by their headings alone, so the methods come from the literature and may not be the book's.\n\n"
            + $"| Section | Subject | Method, or why there is none |\n|---|---|---|\n{string.Concat(rows)}";
    }

    private string Link(string call) =>
        library.GetSymbolsWithName(call.Split('.')[0], SymbolFilter.Type).OfType<INamedTypeSymbol>()
            .FirstOrDefault(type => IsPublic(type) && type.GetMembers(call.Split('.')[1]).Any(IsPublic)) is { } owner
            ? $"[`{call}`]({FileOf(SubjectOf(owner))}#{owner.Name.ToLowerInvariant()})"
            : throw new InvalidOperationException($"A heading names {call}, which the library does not have.");

    private string Page(string subject, List<INamedTypeSymbol> types)
    {
        var page = new StringBuilder(
            $"# {TitleOf(subject)}\n\n<!-- Generated by ReferenceTests. Edit the library's comments, then run the tests with GEOSHEETS_UPDATE_DOCS=1. -->\n");
        foreach (var type in types.Where(IsPublic)) page.Append(Section(type));
        var sources = types.SelectMany(SourcesOf).DistinctBy(method => method.Title).OrderBy(method => method.Title, StringComparer.Ordinal).ToList();
        if (sources.Count > 0)
        {
            page.Append("\n## Sources, assumptions and ranges\n\nAs a report prints them.\n\n| Method | Source | Assumes | Range |\n|---|---|---|---|\n");
        }

        return page + string.Concat(sources.Select(method =>
            $"| {Cell(method.Title)} | {Cell(string.Join(' ', method.Citations))} | {Cell(string.Join(' ', method.Assumptions))} | {Cell(method.Range)} |\n"));
    }

    private string Section(INamedTypeSymbol type)
    {
        var members = type.GetMembers().Where(IsShown).ToList();
        var values = members.Where(member => member is not IMethodSymbol).Select(member => $"| `{member.Name}` | {Cell(Summary(member))} |\n").ToList();
        return $"\n## {type.Name}\n\n{Summary(type)}\n"
            + (values.Count > 0 ? "\n| Member | Meaning |\n|---|---|\n" + string.Concat(values) : "")
            + string.Concat(members.OfType<IMethodSymbol>().Select(Call));
    }

    private string Call(IMethodSymbol method)
    {
        var isConstructor = method.MethodKind == MethodKind.Constructor;
        var name = isConstructor ? "new " + method.ContainingType.Name : $"{(method.IsStatic ? method.ContainingType.Name : "")}.{method.Name}";
        var signature = $"\n### {name}\n\n`{name}({string.Join(", ", method.Parameters.Select(parameter => parameter.IsOptional ? $"[{parameter.Name}]" : parameter.Name))})`"
            + (isConstructor || method.ReturnsVoid ? "" : $" gives `{method.ReturnType.ToDisplayString(Short)}`") + ".";

        // A positional record's parameters are its members, which are listed already.
        if (isConstructor && method.DeclaringSyntaxReferences[0].GetSyntax() is Microsoft.CodeAnalysis.CSharp.Syntax.RecordDeclarationSyntax)
        {
            return signature + "\n";
        }

        var parameters = method.Parameters.Select(parameter =>
            $"- `{parameter.Name}`{(parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: double or int or bool, Type.TypeKind: not TypeKind.Enum } ? FormattableString.Invariant($" (default {parameter.ExplicitDefaultValue})").ToLowerInvariant() : "")}: {Documented(method, "param", parameter.Name)}\n");
        return $"{signature} {Summary(method)}\n{(method.Parameters.IsEmpty ? "" : "\n")}{string.Concat(parameters)}";
    }

    private string Summary(ISymbol symbol) =>
        Documented(symbol, "summary", null) is { Length: > 0 } own ? own : Documented(symbol.ContainingType, "param", symbol.Name);

    private string Documented(ISymbol symbol, string tag, string name)
    {
        if (symbol?.GetDocumentationCommentXml() is not { Length: > 0 } xml) return "";
        var comment = XElement.Parse(xml);
        return comment.Elements(tag).FirstOrDefault(element => element.Attribute("name")?.Value == name) is { } found ? Words(found)
            : comment.Element("inheritdoc")?.Attribute("cref") is { } other
                ? Documented(DocumentationCommentId.GetFirstSymbolForDeclarationId(other.Value, library), tag, name)
            : "";
    }
}
