namespace GeoSheets.Files;

/// <summary>A data file that came through the running sheet's door, under the name by which the report knows it.</summary>
internal sealed record DataFile(FileDoor Door, string Name, byte[] Bytes, string Sha256, bool IsExcerpt)
{
    public string Text() => TextDecoder.Decode(Bytes, Name);
}
