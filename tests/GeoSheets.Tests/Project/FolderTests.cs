using static GeoSheets.Tests.Project.Dependencies;

namespace GeoSheets.Tests.Project;

/// <summary>Holds the folders of each project to the order that docs/architecture.md gives them.</summary>
public class FolderTests
{
    /// <summary>The folders of Core whose internals each project may use.</summary>
    private static readonly Dictionary<string, string> Surfaces = new()
    {
        ["Geotechnics"] = "Accelerograms Calculations Diagnostics Files Fits Quantities Tables Tracing Units Wording",
        ["Data"] = "Accelerograms Calculations Diagnostics Files Quantities Tables Tracing Units Wording",
        ["Engine"] = "Calculations Codecs Diagnostics Files Quantities Tables Tracing Units Wording",
        ["Reports"] = "Calculations Codecs Diagnostics Files Units Wording",
        ["Cli"] = "Calculations Codecs Diagnostics Files Tables Tracing Units Wording",
    };

    public static TheoryData<string> Projects => ArchitectureTests.Projects;

    public static TheoryData<string> Friends => [.. Surfaces.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_depends_on_itself_through_others(string project)
    {
        // A type that is declared in parts, in several folders, belongs to none of them.
        var uses = Of(project).Where(use => use.Homes.Select(FolderOf).Distinct().Count() == 1)
            .Select(use => (From: FolderOf(use.File), To: FolderOf(use.Homes[0]), Use: use))
            .Where(edge => edge.From != edge.To).DistinctBy(edge => (edge.From, edge.To)).ToList();

        // What is left when all that uses nothing, and all that nothing uses, has been peeled away is a cycle.
        while (uses.RemoveAll(Peeler([.. uses.Select(edge => (edge.From, edge.To))])) > 0) { }

        AssertNone(uses.Select(edge => $"{edge.Use}, of {edge.To}/"));
    }

    [Fact]
    public void The_clients_side_of_the_pipe_knows_nothing_of_parsing_compiling_or_running() => AssertNone(
        from use in Of("Engine")
        where FolderOf(use.File) is "Client" or "Protocol"
        where use.Homes.Any(home => FolderOf(home) is not ("Client" or "Protocol"))
            || use.Symbol.ContainingAssembly.Name == "Markdig"
        select use.ToString());

    [Fact]
    public void Core_shows_its_internals_only_to_the_projects_named_here()
    {
        var friends = typeof(Quantity).Assembly.GetCustomAttributes(inherit: false)
            .OfType<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName == "geosheets" ? "Cli" : friend.AssemblyName["GeoSheets.".Length..]);

        Assert.Equal(Surfaces.Keys.Append("Tests").Order(), friends.Order());
    }

    [Theory]
    [MemberData(nameof(Friends))]
    public void A_project_uses_only_its_own_part_of_Cores_internals(string project)
    {
        var foldersOf = SourceCode.Of("Core")
            .GetSymbolsWithName(_ => true, Microsoft.CodeAnalysis.SymbolFilter.Type,
                TestContext.Current.CancellationToken)
            .ToLookup(type => type.ToDisplayString(), type => type.Locations[0].SourceTree.FilePath.Split('/')[2]);

        var used = Of(project).Where(use => use.Symbol.ContainingAssembly?.Name == "GeoSheets.Core" && !use.IsPublic)
            .SelectMany(use => foldersOf[use.OutermostType.OriginalDefinition.ToDisplayString()]);

        var folders = string.Join(' ', used.Distinct().Order(StringComparer.Ordinal));
        Assert.True(Surfaces[project] == folders, $"It uses: {folders}");
    }

    [Fact]
    public void A_subject_of_the_library_uses_another_only_through_its_public_API_and_the_base_uses_none()
    {
        static string SubjectOf(string file) => file.Split('/') is [var folder, _, ..] ? folder : "Common";

        AssertNone(
            from use in Of("Geotechnics")
            let homes = use.Homes.Select(SubjectOf).ToList()
            where homes.Count > 0 && !homes.Contains("Common") && !homes.Contains(SubjectOf(use.File))
            where SubjectOf(use.File) == "Common" || !use.IsPublic
            select use.ToString());
    }

    private static Predicate<(string From, string To, Use Use)> Peeler(List<(string From, string To)> edges) =>
        edge => !edges.Exists(other => other.From == edge.To) || !edges.Exists(other => other.To == edge.From);

    private static void AssertNone(IEnumerable<string> breaches)
    {
        var found = breaches.Distinct().Order().ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }
}
