using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoSheets.Tests.Support;

internal static class SourceCode
{
    /// <summary>One of our projects as the compiler sees it, for tests that hold the source to a convention.</summary>
    public static CSharpCompilation Of(string project)
    {
        var (name, folder) = (project == "Cli" ? "geosheets" : "GeoSheets." + project, "src/GeoSheets." + project);
        var usings = Directory.GetFiles(Repository.PathOf(folder + "/obj"), "*.GlobalUsings.g.cs", SearchOption.AllDirectories).MaxBy(File.GetLastWriteTimeUtc);
        var trees = Repository.Files(folder, "*.cs").Append(usings)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Repository.PathOf(path)), path: path));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is var other && other != name && other is not ("GeoSheets.Tests" or "geosheets"));
        return CSharpCompilation.Create(name, trees, references.Select(path => MetadataReference.CreateFromFile(path)));
    }
}
