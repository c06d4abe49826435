using System.Security.Cryptography;
using System.Text;
using GeoSheets.Codecs;
using GeoSheets.Engine.Parsing;
using GeoSheets.Files;

namespace GeoSheets.Engine.Programs;

/// <summary>
/// Keeps compiled code, never results. An entry is found by the code with its "= literal;" values lifted out, and is used
/// only if the literals that turned out not to be inputs are also the same. Any doubt, and any fault, is a miss.
/// </summary>
internal sealed class ProgramCache(CacheFolder folder, IReadOnlyList<OwnLibrary> libraries)
{
    public SheetProgram? Find(IReadOnlyList<CodeUnit> units)
    {
        if (folder.Read(NameOf(units)) is not { Count: > SHA256.HashSizeInBytes } bytes) return null;
        var program = Codec.Read<SheetProgram>(bytes[SHA256.HashSizeInBytes..], ProgramCodec.Program);
        return bytes.AsSpan().StartsWith(WholeHash(units, program)) ? program : null;
    }

    public void Store(IReadOnlyList<CodeUnit> units, SheetProgram program) =>
        folder.Write(NameOf(units), [.. WholeHash(units, program), .. Codec.Write(program, ProgramCodec.Program)]);

    private string NameOf(IReadOnlyList<CodeUnit> units) => Hashes.Sha256(Encoding.UTF8.GetBytes(Key(units).ToString())) + ".program";

    private StringBuilder Key(IReadOnlyList<CodeUnit> units)
    {
        var key = new StringBuilder(SheetLibraries.Build);
        foreach (var library in libraries) key.Append(library.Sha256);
        foreach (var unit in units) key.Append(unit.IsInline ? "\0v" : unit.IsHidden ? "\0h" : "\0b").Append(unit.Template);
        if (units.All(unit => unit.Owner is null)) return key;

        // Which sheet may read and change which names is settled by the compiler.
        foreach (var unit in units) key.Append("\0f").Append(unit.File.Name).Append("\0o").Append(unit.Owner?.Name);
        foreach (var owner in units.Select(unit => unit.Owner).OfType<UsedSheet>().Distinct())
        {
            key.Append("\0s").AppendJoin('\0', owner.Sees);
        }

        return key;
    }

    /// <summary>Covers the key and the literals that are compiled in.</summary>
    private byte[] WholeHash(IReadOnlyList<CodeUnit> units, SheetProgram program)
    {
        var holes = new HashSet<object>(ReferenceEqualityComparer.Instance);
        foreach (var input in program.Inputs)
        {
            if (input.Span.Unit < units.Count && units[input.Span.Unit].LiteralAt(input.Span) is { } literal) holes.Add(literal);
        }

        var text = Key(units);
        for (var i = 0; i < units.Count; i++)
        {
            foreach (var literal in units[i].Literals)
            {
                if (!holes.Contains(literal)) text.Append('\0').Append(units[i].Text, literal.Start, literal.Length);
            }
        }

        return SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString()));
    }
}
