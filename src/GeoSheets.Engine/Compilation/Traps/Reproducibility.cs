using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Marks a sheet that reaches the world other than through the engine: the clock, chance, files, the machine.</summary>
internal static class Reproducibility
{
    public static void Find(Script script)
    {
        var reported = new HashSet<string>();
        foreach (var node in script.Nodes)
        {
            if (node is not (SimpleNameSyntax or BaseObjectCreationExpressionSyntax)) continue;
            if (script.SymbolOf(node) is not { ContainingType: { } type } member) continue;
            if (member.IsDotNet() ? !Varies(type, member) : !DrawsUnseeded(script, member)) continue;
            var name = member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? $"new {type.Name}()" : $"{type.Name}.{member.Name}";
            if (!reported.Add(name)) continue;
            script.Warn(Codes.NotReproducible, node.Parent is MemberAccessExpressionSyntax access && access.Name == node ? access.Span : node.Span,
                $"This sheet is not reproducible: {name} may give something else on another run.", "Type the value as an input, or give Random a seed.");
        }
    }

    /// <summary>MathNet draws from a source of its own, seeded by chance, unless it is handed one.</summary>
    private static bool DrawsUnseeded(Script script, ISymbol member)
    {
        if (member.ContainingAssembly?.Name != "MathNet.Numerics" || member is not IMethodSymbol method) return false;
        if (method.MethodKind == MethodKind.Constructor) return IsRandom(method.ContainingType) && method.Parameters.IsEmpty;
        var draws = method.Name is "Sample" or "Samples" or "Random";
        var isSeeded = method.Parameters.Any(parameter => parameter.Name == "seed");
        return draws && !isSeeded
            && !script.Nodes.OfType<BaseObjectCreationExpressionSyntax>().Any(creation => IsRandom(script.TypeOf(creation)));
    }

    private static bool IsRandom(ITypeSymbol? type) => type is not null && (type.Is(typeof(Random)) || IsRandom(type.BaseType));

    private static bool Varies(INamedTypeSymbol type, ISymbol member) => (type.Name, member.Name) switch
    {
        ("File" or "Directory" or "FileInfo" or "DirectoryInfo" or "FileStream" or "StreamReader" or "DriveInfo" or "RandomAccess", _) => true,
        ("Process" or "Stopwatch" or "TimeProvider" or "RandomNumberGenerator" or "HttpClient" or "Socket" or "TcpClient"
            or "Dns" or "Parallel" or "ParallelEnumerable", _) => true,
        ("DateTime" or "DateTimeOffset", "Now" or "UtcNow" or "Today" or "ToLocalTime") or ("TimeZoneInfo", "Local")
            or ("Guid", "NewGuid" or "CreateVersion7") => true,
        ("Random", "Shared") or ("Enumerable", "Shuffle") or ("String" or "Object", "GetHashCode")
            or ("Path", "GetFullPath" or "GetTempPath" or "GetRandomFileName") => true,
        ("Random", ".ctor") => member is IMethodSymbol { Parameters.Length: 0 },
        ("Environment", not ("NewLine" or "Exit" or "FailFast")) => true,
        _ => false,
    };
}
