using System.Text.Json;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Audit;
using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Reproducing;

/// <summary>
/// Compares the stored values and checks of a report with those of a fresh run. A value may be shown in another unit.
/// </summary>
internal sealed class ResultComparison(ReportArchive stored, ReportArchive fresh, RoundOff roundOff)
{
    /// <summary>An item this much smaller than the largest of its list is what round-off leaves of zero.</summary>
    private const double LostInList = 1e-12;

    private static readonly string[] CheckFields = ["status", "utilisation", "demand", "capacity"];

    public List<Change> Differences() => [.. Checks(), .. Values(), .. new RevisionText(stored, fresh).Files()];

    private static JsonElement? Find(JsonElement? owner, string name) =>
        owner is { ValueKind: JsonValueKind.Object } known && known.TryGetProperty(name, out var value) ? value : null;

    private static string? Exact(JsonElement? value) => value is not { } known ? null
        : Spelling.Shorten(
        known.ValueKind == JsonValueKind.Object
            ? $"{Text(known, "value")} {Text(known, "unit")}".Trim()
            : $"{known}", 300);

    /// <summary>One number or a list of them, with NaN for what is neither.</summary>
    private static List<double> Numbers(JsonElement? value) => value switch
    {
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().SelectMany(item => Numbers(item))],
        { ValueKind: JsonValueKind.Number } number => [number.GetDouble()],
        _ => [double.NaN],
    };

    /// <summary>A loop makes many checks of one name, which pair up in order.</summary>
    private static Dictionary<(string Name, int Occurrence), JsonElement?> ChecksOf(ReportArchive archive) =>
        archive.Result.GetProperty("checks").EnumerateArray().GroupBy(StoredStep.NameOf)
            .SelectMany(same => same.Select((check, i) => ((same.Key, i), (JsonElement?)check))).ToDictionary();

    private IEnumerable<Change> Checks()
    {
        var (was, now) = (Text(stored.Result, "status"), Text(fresh.Result, "status"));
        if (was != now) yield return new Change("The sheet", was, now, "FLIPPED");
        var (olds, news) = (ChecksOf(stored), ChecksOf(fresh));
        foreach (var key in olds.Keys.Union(news.Keys))
        {
            var (old, made) = (olds.GetValueOrDefault(key), news.GetValueOrDefault(key));
            var field = Array.Find(CheckFields, name => !AreSame(Find(old, name), Find(made, name)));
            if (field is not null) yield return new Change(key.Name, Exact(Find(old, field)), Exact(Find(made, field)), field);
        }
    }

    private IEnumerable<Change> Values()
    {
        var (was, now) = (stored.Values(), fresh.Values());
        return was.Keys.Union(now.Keys)
            .Where(name => !AreSame(was.GetValueOrDefault(name), now.GetValueOrDefault(name)))
            .Select(name => new Change(name, Exact(was.GetValueOrDefault(name)), Exact(now.GetValueOrDefault(name))));
    }

    private bool AreSame(JsonElement? first, JsonElement? second)
    {
        if ((first, second) is not ({ } a, { } b)) return first is null && second is null;
        return a.ValueKind == b.ValueKind && a.ValueKind switch
        {
            JsonValueKind.Number => AreSame(a.GetDouble(), b.GetDouble()),
            JsonValueKind.Array =>
                a.GetArrayLength() == b.GetArrayLength()
                && a.EnumerateArray().Zip(b.EnumerateArray()).All(items => AreSame(items.First, items.Second)),
            JsonValueKind.Object when IsMeasure(a) && IsMeasure(b) => AreSameMeasure(a, b),

            // Before 0.2.0 the value of a file's table or row listed what the sheet had not read.
            JsonValueKind.Object when stored.Engine != fresh.Engine && NamesAFile(b) =>
                b.EnumerateObject().All(field => Find(a, field.Name) is not { } old || AreSame(old, field.Value)),

            // A later library may add fields to a result.
            JsonValueKind.Object => a.EnumerateObject().All(field => AreSame(field.Value, Find(b, field.Name))),
            _ => a.ToString() == b.ToString(),
        };

        static bool NamesAFile(JsonElement value) =>
            value.EnumerateObject().Select(field => field.Name).ToList() is ["File", "Rows" or "Line" or "Count"];

        // A matrix has a unit for each element, so it is compared field by field, and element by element.
        static bool IsMeasure(JsonElement value) => Find(value, "si") is { ValueKind: not JsonValueKind.Object }
            && Find(value, "units") is not { ValueKind: JsonValueKind.Array };
    }

    private bool AreSame(double was, double now) =>
        was.Equals(now) || RoundOff.AreClose(was, now) || roundOff.AreBothZero(was, now);

    /// <summary>The stored number is held to the fresh one twice: as it is shown, and in SI.</summary>
    private bool AreSameMeasure(JsonElement a, JsonElement b)
    {
        var (unit, freshUnit) = (Text(a, "unit"), Text(b, "unit"));
        var (from, to) = (StoredResults.UnitOf(unit), StoredResults.UnitOf(freshUnit));
        if (unit != freshUnit && (from is null || from.Dimension != to?.Dimension)) return false;

        double Shown(double si) => (si - to!.Offset) / to.Factor;
        var values = Numbers(Find(a, "value"));
        if (unit != freshUnit) values = values.ConvertAll(value => Shown(value * from!.Factor + from.Offset));
        var (expected, inSi) = (Numbers(Find(b, "value")), Numbers(Find(a, "si")));
        var isSameInSi = AreSame(inSi, Numbers(Find(b, "si"))) || (to is not null && AreSame(inSi.ConvertAll(Shown), expected));
        return isSameInSi && AreSame(values, expected);
    }

    private bool AreSame(List<double> olds, List<double> news)
    {
        var lost = LostInList * news.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        return olds.Count == news.Count
            && olds.Zip(news).All(pair => AreSame(pair.First, pair.Second) || Math.Abs(pair.First - pair.Second) <= lost);
    }
}
