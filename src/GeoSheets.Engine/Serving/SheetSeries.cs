using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Serving;

/// <summary>What a worker keeps between the runs of one batch or study: the sheet as it was first read, and its programs.</summary>
internal sealed class SheetSeries(string id) : IDisposable
{
    private static SheetSeries? latest;

    private readonly Dictionary<string, LoadedProgram> programs = [];

    public ParsedSheet? Sheet { get; set; }

    /// <summary>A request that belongs to no series ends the last one.</summary>
    public static SheetSeries Of(RunRequest request)
    {
        if (request.Series.Length > 0 && latest?.Id == request.Series) return latest;
        latest?.Dispose();
        return latest = new SheetSeries(request.Series);
    }

    private string Id => id;

    /// <summary><paramref name="variant"/> tells apart the programs in which whole-number inputs have been widened.</summary>
    public LoadedProgram Program(string variant, Func<SheetProgram> make) =>
        programs.TryGetValue(variant, out var known) ? known : programs[variant] = new LoadedProgram(make(), Sheet!.Libraries);

    public void Dispose()
    {
        foreach (var program in programs.Values) program.Dispose();
    }
}
