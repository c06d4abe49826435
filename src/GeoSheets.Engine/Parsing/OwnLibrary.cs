using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace GeoSheets.Engine.Parsing;

/// <summary>
/// A firm's DLL, named by #r. The bytes that were hashed are the ones that are compiled against and run.
/// <paramref name="KeepsState"/> says whether a static field of it could carry something from one run to the next.
/// </summary>
internal sealed record OwnLibrary(string AssemblyName, string Sha256, byte[] Image, bool KeepsState)
{
    /// <exception cref="CalculationException">The file cannot be read, is no assembly that can run, or clashes with another.</exception>
    public static void Add(ParsedSheet sheet, string name)
    {
        var image = sheet.Door.Read(name, FileRole.Library);
        var library = Read(name, sheet.Door.Used.First(file => file.Path == name).Sha256, image)
            ?? throw new CalculationException(Codes.Load, $"'{name}' is not a .NET library.", "Name the DLL that dotnet build puts in bin.");
        var twin = sheet.Libraries.Find(other => other.AssemblyName.Equals(library.AssemblyName, StringComparison.OrdinalIgnoreCase));
        if (twin is null) sheet.Libraries.Add(library);
        else if (twin.Sha256 != library.Sha256)
        {
            throw new CalculationException(Codes.Load, $"'{name}' is another build of {library.AssemblyName} than the one named before.",
                "Remove one of them.");
        }
    }

    private static OwnLibrary? Read(string name, string sha256, byte[] image)
    {
        try
        {
            using var file = new PEReader(new MemoryStream(image));
            if (!file.HasMetadata || file.GetMetadataReader() is not { IsAssembly: true } metadata) return null;
            var assembly = metadata.GetAssemblyDefinition();
            var assemblyName = metadata.GetString(assembly.Name);
            RefuseBuiltIn(name, assemblyName);
            return assembly.GetCustomAttributes().Any(attribute => MarksReferenceAssembly(metadata, attribute))
                ? throw new CalculationException(Codes.Load, $"'{name}' is a reference assembly, which holds no code to run.",
                    "Name the DLL that dotnet build puts in bin.")
                : new OwnLibrary(assemblyName, sha256, image, metadata.FieldDefinitions.Any(field => HoldsState(metadata, metadata.GetFieldDefinition(field))));
        }
        catch (Exception error) when (error is BadImageFormatException or OverflowException)
        {
            return null;
        }
    }

    /// <summary>A second copy of Core would bring a second Quantity, which no step could trace, and one of .NET a second double.</summary>
    private static void RefuseBuiltIn(string name, string assemblyName)
    {
        if (Array.Exists(SheetLibraries.All, ours => ours.GetName().Name == assemblyName))
        {
            throw new CalculationException(Codes.Load, $"'{name}' is a part of GeoSheets, which every sheet has already.", "Remove this line.");
        }

        if (File.Exists(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), assemblyName + ".dll")))
        {
            throw new CalculationException(Codes.Load, $"'{name}' is a part of .NET, which every sheet has already.", "Remove this line.");
        }
    }

    private static bool MarksReferenceAssembly(MetadataReader metadata, CustomAttributeHandle attribute) =>
        metadata.GetCustomAttribute(attribute).Constructor is { Kind: HandleKind.MemberReference } constructor
        && metadata.GetMemberReference((MemberReferenceHandle)constructor).Parent is { Kind: HandleKind.TypeReference } type
        && metadata.StringComparer.Equals(metadata.GetTypeReference((TypeReferenceHandle)type).Name,
            nameof(System.Runtime.CompilerServices.ReferenceAssemblyAttribute));

    /// <summary>Constants do not, nor the compiler's own caches, nor a readonly number, text or value of GeoSheets, which cannot change.</summary>
    private static bool HoldsState(MetadataReader metadata, FieldDefinition field)
    {
        if ((field.Attributes & (FieldAttributes.Static | FieldAttributes.Literal)) != FieldAttributes.Static) return false;
        if (metadata.GetString(metadata.GetTypeDefinition(field.GetDeclaringType()).Name) is ['<', '>', 'c' or 'o' or 'O', ..]
            or "<PrivateImplementationDetails>")
        {
            return false;
        }

        if (!field.Attributes.HasFlag(FieldAttributes.InitOnly)) return true;

        var signature = metadata.GetBlobReader(field.Signature);
        signature.ReadSignatureHeader();
        return signature.ReadSignatureTypeCode() switch
        {
            >= SignatureTypeCode.Boolean and <= SignatureTypeCode.String => false,
            SignatureTypeCode.TypeHandle when signature.ReadTypeHandle() is { Kind: HandleKind.TypeReference } type =>
                metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)type).Namespace).Split('.')[0] != nameof(GeoSheets),
            _ => true,
        };
    }
}
