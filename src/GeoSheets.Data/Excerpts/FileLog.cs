using GeoSheets.Calculations;
using GeoSheets.Files;

namespace GeoSheets.Data.Excerpts;

/// <summary>Every reading of one data file in a run. From it the report gets the file's <see cref="Excerpt"/>.</summary>
internal sealed class FileLog : IFileUse
{
    /// <summary>If more was read, a report carries only the file's hash.</summary>
    private const int MaxValues = 2_000_000, MaxBytes = 20 << 20;

    private readonly OrderedDictionary<string, (Outcome Outcome, object? Result)> readings = [];
    private readonly string sha256;
    private readonly Excerpt? excerpt;

    private FileLog(DataFile file)
    {
        sha256 = file.Sha256;
        if (file.IsExcerpt || Excerpt.Is(file.Bytes)) excerpt = Excerpt.Of(file);
    }

    /// <summary>Reads a file, or the excerpt that stands for it, and notes what the sheet goes on to ask of the result.</summary>
    /// <param name="file">The file.</param>
    /// <param name="call">The reader and its options, by which an excerpt tells its readings apart.</param>
    /// <param name="read">The reader.</param>
    public static T Read<T>(DataFile file, string call, Func<T> read)
        where T : class
    {
        var log = file.Door.UseOf(file.Name, () => new FileLog(file));

        // The sheet has saved the file anew since it first read it, and will do so in any other run.
        if (file.Sha256 != log.sha256) return read();
        lock (log.readings)
        {
            if (log.readings.TryGetValue(call, out var known)) known.Outcome.Repeat();
            else log.readings[call] = known = log.First(file.Name, call, read);
            known.Outcome.Require();
            return (T)(known.Result switch
            {
                TableLog table => table.Watched(),
                GroupsLog groups => new AgsFile(file.Name, groups),
                var record => record!,
            });
        }
    }

    public UsedFile Describe(UsedFile file)
    {
        file = file with { Sha256 = excerpt?.Sha256 ?? file.Sha256, IsFromExcerpt = excerpt is not null };
        var all = readings.ToList();
        var tables = all.SelectMany(reading => TablesIn(reading.Value.Result)).ToList();
        var samples = all.Select(reading => reading.Value.Result).OfType<Accelerogram>().Select(record => (long)record.Count);
        if (tables.Select(table => table.ValuesRead).Concat(samples).Sum() > MaxValues) return file;

        var bytes = new Excerpt(Excerpt.Format1, file.Sha256,
            all.ConvertAll(reading => ExcerptOf(reading.Key, reading.Value))).Sealed();
        var columns = tables.SelectMany(table => table.ColumnsRead).Distinct();
        return bytes.Length > MaxBytes ? file : file with { Excerpt = bytes, ColumnsRead = string.Join(", ", columns) };
    }

    private static IEnumerable<TableLog> TablesIn(object? result) =>
        result switch { TableLog table => [table], GroupsLog groups => groups.Tables, _ => [] };

    private static Reading ExcerptOf(string call, (Outcome Outcome, object? Result) reading) => new(call, reading.Outcome)
    {
        Record = reading.Result is Accelerogram record ? new RecordExcerpt(record.TimeStep.Si, record.Samples) : null,
        Table = (reading.Result as TableLog)?.ToExcerpt(),
        Groups = (reading.Result as GroupsLog)?.ToExcerpt(),
    };

    private (Outcome, object?) First(string name, string call, Func<object> read)
    {
        var (outcome, result) = Outcome.Of(excerpt is null ? read : () => Replay.Of(name, excerpt, call));
        return (outcome,
            result switch { Table table => new TableLog(table), AgsFile ags => new GroupsLog(ags.Source), _ => result });
    }
}
