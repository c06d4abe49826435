using GeoSheets.Tracing;

namespace GeoSheets.Storage;

/// <summary>A data file that came through the running sheet's door, under the name by which the report knows it.</summary>
internal sealed record DataFile(FileDoor Door, string Name, byte[] Bytes, string Sha256, bool IsExcerpt)
{
    /// <summary>The path is relative to the file that names it; outside a sheet, to the working folder.</summary>
    public static DataFile Read(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new CalculationException(Codes.FileNotRead, "The name of the file is empty or not valid.", default);
        }

        var recorder = Recorder.Ambient;
        var (door, name) = (recorder?.Door ?? new FileDoor(Environment.CurrentDirectory), FileDoor.NameOf(path, recorder?.Place.File ?? ""));
        if (Path.IsPathRooted(name))
        {
            recorder?.Warn(Codes.NotReproducible, $"This sheet is not reproducible: '{name}' is a path of this machine.",
                "A path is relative to the file that names it.");
        }

        return door.ReadData(name);
    }

    public string Text() => Texts.TextDecoder.Decode(Bytes, Name);
}
