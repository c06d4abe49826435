using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoSheets.Tests.Project;

public class NewMethodTests
{
    /// <summary>The example uses the library's internals, so it is compiled as a part of it.</summary>
    [Fact]
    public void The_example_of_a_new_method_compiles_into_the_library_and_passes_its_test()
    {
        const string Page = "docs/adding-a-method.md";
        var test = $$"""
            using Xunit;
            namespace GeoSheets.Geotechnics;
            public static class Example { public static void Run() { {{Manual.Listing(Page, "CutInClayTests.cs")}} } }
            """;
        var library = SourceCode.Of("Geotechnics");
        var added = new[] { Manual.Listing(Page, "CutInClay.cs"), test }.Select(code => CSharpSyntaxTree.ParseText(code));
        var compilation = BaseOf(library).AddSyntaxTrees(added)
            .WithOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

        using var image = new MemoryStream();
        var emitted = compilation.Emit(image, cancellationToken: TestContext.Current.CancellationToken);
        Assert.Empty(emitted.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

        image.Position = 0;
        var assembly = new AssemblyLoadContext("example", isCollectible: true).LoadFromStream(image);
        assembly.GetType("GeoSheets.Geotechnics.Example").GetMethod("Run").Invoke(null, null);
    }

    /// <summary>The base stands alone, and compiles faster than all the subjects.</summary>
    private static CSharpCompilation BaseOf(CSharpCompilation library) => library.RemoveSyntaxTrees(
        library.SyntaxTrees.Where(tree => tree.FilePath.Split('/') is ["src", _, not "Common", _, ..]));
}
