using System.CommandLine;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoSheets.Tests.Contract;

/// <summary>
/// Each .txt file here lists what users may rely on, a promise to a line. GEOSHEETS_UPDATE_DOCS=1 adds new lines for review.
/// It never removes one, because that is a break.
/// </summary>
public class ContractTests
{
    private static readonly SymbolDisplayFormat Signature = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeTypeConstraints,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeModifiers | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeContainingType | SymbolDisplayMemberOptions.IncludeConstantValue,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeModifiers | SymbolDisplayParameterOptions.IncludeExtensionThis,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    [Theory]
    [InlineData("GeoSheets.Core")]
    [InlineData("GeoSheets.Geotechnics")]
    [InlineData("GeoSheets.Data")]
    [InlineData("GeoSheets.Interactive")]
    public void The_public_API_of_a_package(string name)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Append(Path.Combine(AppContext.BaseDirectory, "Adapter", "GeoSheets.Interactive.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)).ToList();
        var assembly = CSharpCompilation.Create("User", references: references)
            .GetAssemblyOrModuleSymbol(references.Single(one => Path.GetFileName(one.FilePath) == name + ".dll"));

        Hold(name, Declarations(((IAssemblySymbol)assembly).GlobalNamespace));
    }

    [Fact]
    public void The_diagnostic_codes() =>
        Hold("codes", typeof(Codes).GetFields(BindingFlags.Public | BindingFlags.Static).Select(code => $"{code.GetValue(null)} {code.Name}"));

    [Fact]
    public void The_commands_and_their_options()
    {
        static IEnumerable<string> Of(Command command, string path) =>
            command.Options.SelectMany(option => option.Aliases.Append(option.Name), (option, name) => $"{path} {name}{(option.Required ? " (required)" : "")}")
            .Append(string.Join(' ', command.Arguments.Select(argument => argument.Name).Prepend(path)))
            .Concat(command.Subcommands.SelectMany(inner => Of(inner, $"{path} {inner.Name}")));

        Hold("commands", Of(GeoSheets.Cli.Program.Commands(), "geosheets"));
    }

    [Fact]
    public void The_fields_of_the_JSON()
    {
        using var scratch = new Scratch();
        scratch.Write("cases.csv", "name,H (m)\nA,2\n");
        scratch.Write("s.geosheet", File.ReadAllText(Repository.PathOf("tests/GeoSheets.Tests/Contract/every-field.geosheet")));
        scratch.Write("open.geosheet", Regex.Replace(File.ReadAllText(scratch.PathOf("s.geosheet")), "Accept.*", ""));
        scratch.Write("common.csx", "var k = 2 * 1.5;");
        scratch.Write("pack.geosheet", "---\nsheets: [s.geosheet]\n---\n");
        scratch.Write("log.csv", "z (m),N\n1,12\n");
        IEnumerable<string> Of(string name, params string[] arguments) => Fields(JsonElement.Parse(Tool.Run(scratch, [.. arguments, "--json"]).Output), name);
        Tool.Run(scratch, "render", "s.geosheet", "--set", "H=3 m");
        Tool.Run(scratch, "extract", "s.html", "-o", "out");

        Hold("json",
        [
            .. Of("run", "run", "s.geosheet", "--set", "H=3 m"),
            .. Of("run", "run", "s.geosheet", "--set", "H=-1 m"),
            .. Of("run", "run", "out/s.geosheet"),
            .. Of("run", "run", "pack.geosheet").Where(field => field.Contains(".sheet", StringComparison.Ordinal)),
            .. Of("batch", "batch", "s.geosheet", "--cases", "cases.csv").Where(field => field.Count(c => c == '.') < 2),
            .. Of("sweep", "study", "sweep", "s.geosheet", "--vary", "H=-1;2;9 m"),
            .. Of("tornado", "study", "tornado", "s.geosheet", "--vary", "H"),
            .. Of("limit", "study", "limit", "s.geosheet", "--vary", "H=1..9 m"),
            .. Of("limit", "study", "limit", "open.geosheet", "--vary", "H=-1..9 m"),
            .. Of("montecarlo", "study", "montecarlo", "open.geosheet", "--vary", "H=uniform(1 m, 9 m)", "--samples", "100"),
            .. Of("montecarlo", "study", "montecarlo", "s.geosheet", "--vary", "H=uniform(-2 m, 9 m)", "--samples", "100"),
            .. Fields(JsonElement.Parse(
                Regex.Match(File.ReadAllText(scratch.PathOf("s.html")), "id=\"geosheets-source\">(.*?)</script>").Groups[1].Value), "archive")
                .Where(field => !field.StartsWith("archive.result.", StringComparison.Ordinal)),
        ]);
    }

    private static IEnumerable<string> Declarations(INamespaceOrTypeSymbol owner) => owner.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol inner => Declarations(inner),
        { DeclaredAccessibility: not Accessibility.Public } or IMethodSymbol { AssociatedSymbol: not null } or { Name: ['g', 'e', 't', '_', ..] } => [],
        _ when member.GetAttributes().Any(attribute => attribute.AttributeClass.Name == "CompilerGeneratedAttribute")
            && member is IMethodSymbol { Name: not "Deconstruct" } => [],
        INamedTypeSymbol { IsExtension: true } block => block.GetMembers().OfType<IPropertySymbol>().Select(suffix => $"{owner.Name}: {suffix.Name}"),
        INamedTypeSymbol type =>
            Declarations(type).Concat(type.Interfaces.Where(face => face.DeclaredAccessibility == Accessibility.Public)
                .Select(face => $"{type.Name} : {face.ToDisplayString(Signature)}"))
            .Append($"{type.Name}: {(type.IsStatic ? "static " : "")}{(type.IsRecord ? "record " : "")}{type.TypeKind.ToString().ToLowerInvariant()} in {type.ContainingSymbol}"),
        _ => [$"{owner.Name}: {member.ToDisplayString(Signature).Replace($" {owner.Name}.{member.Name}", $" {member.Name}", StringComparison.Ordinal)}"],
    });

    private static IEnumerable<string> Fields(JsonElement json, string path) => json.ValueKind switch
    {
        JsonValueKind.Object => json.EnumerateObject().SelectMany(field => Fields(field.Value, $"{path}.{field.Name}")),
        JsonValueKind.Array => json.EnumerateArray().SelectMany(item => Fields(item, path + "[]")),
        JsonValueKind.True or JsonValueKind.False => [$"{path}: boolean"],
        _ => [$"{path}: {json.ValueKind.ToString().ToLowerInvariant()}"],
    };

    private static void Hold(string name, IEnumerable<string> lines)
    {
        var (path, today) = (Repository.PathOf($"tests/GeoSheets.Tests/Contract/{name}.txt"), lines.ToHashSet());
        if (Repository.IsUpdating)
        {
            File.WriteAllText(path,
                string.Concat(today.Union(File.Exists(path) ? File.ReadAllLines(path) : []).Order(StringComparer.Ordinal).Select(line => line + "\n")));
        }

        var promised = File.ReadAllLines(path);

        Assert.True(today.IsSupersetOf(promised), $"This breaks what was promised:\n{string.Join('\n', promised.Except(today))}");
        Assert.True(today.IsSubsetOf(promised),
            $"Review what is newly promised, and add it with GEOSHEETS_UPDATE_DOCS=1:\n{string.Join('\n', today.Except(promised))}");
    }
}
