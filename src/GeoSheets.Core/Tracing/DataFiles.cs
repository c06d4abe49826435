using GeoSheets.Files;

namespace GeoSheets.Tracing;

/// <summary>Reads a data file through the door of the run that is going on.</summary>
internal static class DataFiles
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
}
