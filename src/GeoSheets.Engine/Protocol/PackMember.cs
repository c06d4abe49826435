using GeoSheets.Codecs;

namespace GeoSheets.Engine.Protocol;

/// <summary>
/// What a sheet takes from its pack. It names its files from the pack's <paramref name="Folder"/>, so that a file has one
/// name in the whole report.
/// </summary>
internal sealed record PackMember(string Folder, string Name, Language Language, Detail Detail)
{
    public static PackMember Code(Codec c, PackMember? x) =>
        new(c.Text(x?.Folder), c.Text(x?.Name), Language.Find(c.Text(x?.Language.Code))!, (Detail)c.Int((int?)x?.Detail));
}
