using GeoSheets.Codecs;
using GeoSheets.Engine.Parsing;

namespace GeoSheets.Engine.Programs;

/// <summary>All that the compiler is given. It reads no file, so it gives the same program wherever it runs.</summary>
internal sealed record SheetCode(IReadOnlyList<CodeUnit> Units, IReadOnlyList<OwnLibrary> Libraries, Language Language)
{
    public static SheetCode Code(Codec c, SheetCode? x) =>
        new(c.List(x?.Units, Unit), c.List(x?.Libraries, Library), Language.Find(c.Text(x?.Language.Code))!);

    /// <summary>A program points into its units, so where they lie in their files does not travel.</summary>
    private static CodeUnit Unit(Codec c, CodeUnit? x)
    {
        var text = c.Text(x?.Text);
        var (block, inlineIndex, isHidden) = (c.Int(x?.Block), c.Int(x?.InlineIndex), c.Bool(x?.IsHidden));
        var (file, owner) = (c.Text(x?.File.Name), c.Optional(x?.Owner, static (c, x) => c.Instance(x, Owner)));
        return x ?? new CodeUnit(new SourceFile(file, text), 0, text, block, inlineIndex) { IsHidden = isHidden, Owner = owner };
    }

    private static UsedSheet Owner(Codec c, UsedSheet? x) =>
        new(c.Text(x?.Name), (UnitSystem)c.Int((int?)x?.Units), (Detail)c.Int((int?)x?.Detail))
        {
            Sees = new(c.Texts(x?.Sees.ToList()), StringComparer.Ordinal),
        };

    private static OwnLibrary Library(Codec c, OwnLibrary? x) =>
        new(c.Text(x?.AssemblyName), c.Text(x?.Sha256), c.Bytes(x?.Image), c.Bool(x?.KeepsState));
}
