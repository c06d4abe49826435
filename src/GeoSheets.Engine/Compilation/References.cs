using System.Runtime.InteropServices;
using GeoSheets.Engine.Parsing;
using Microsoft.CodeAnalysis;

namespace GeoSheets.Engine.Compilation;

/// <summary>
/// The assemblies that a sheet is compiled against. Each costs time, so the rest of .NET, Plotly.NET and MathNet are
/// added only when a
/// sheet needs them.
/// </summary>
internal static class References
{
    private static readonly string[] UsualNames =
        ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq", "System.Console", "System.Threading.Tasks.Parallel"];

    private static readonly string[] PackageNames =
        ["Plotly.NET", "Plotly.NET.CSharp", "FSharp.Core", "DynamicObj", "MathNet.Numerics"];

    public static IReadOnlyList<MetadataReference> Usual { get; } =
    [
        .. UsualNames.Select(name => Mapped(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"))),
        .. SheetLibraries.All.Select(assembly => Mapped(assembly.Location)),
    ];

    public static IReadOnlyList<MetadataReference> All => field ??= [.. Usual, .. RestOfRuntime().Select(Mapped)];

    /// <summary>Those to start from. Code that names MathNet is sure to need more than the usual ones.</summary>
    public static IReadOnlyList<MetadataReference> For(string code) =>
        code.Contains("MathNet.", StringComparison.Ordinal) ? All : Usual;

    public static List<MetadataReference> Of(IReadOnlyList<Parsing.OwnLibrary> libraries) =>
        [.. libraries.Select(library => MetadataReference.CreateFromImage(library.Image))];

    /// <summary>Whether an error may only mean that a part of .NET was left out.</summary>
    public static bool MightMend(Microsoft.CodeAnalysis.Diagnostic error) =>
        error.Id is "CS0012" or "CS0103" or "CS0234" or "CS0246" or "CS0518" or "CS0656" or "CS1069" or "CS1980";

    /// <summary>MetadataReference.CreateFromFile would read each file whole, and most of it is native code.</summary>
    private static MetadataReference Mapped(string path) => AssemblyMetadata.Create(ModuleMetadata.CreateFromFile(path)).GetReference(filePath: path);

    private static IEnumerable<string> RestOfRuntime() =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Where(path => Path.GetFileNameWithoutExtension(path) is var name
            && (path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(),
                StringComparison.Ordinal) ? !UsualNames.Contains(name) : PackageNames.Contains(name)));
}
