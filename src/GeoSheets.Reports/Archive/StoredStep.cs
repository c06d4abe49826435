using System.Globalization;
using System.Text.Json;
using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Archive;

/// <summary>A step or a check as a report of any version stores it.</summary>
internal sealed class StoredStep
{
    private readonly JsonElement json;

    private StoredStep(JsonElement json, string kind, StoredCode code)
    {
        (this.json, Kind) = (json, kind);
        (Id, Parent, Line) = (Whole("id"), Whole("parent"), Whole("line"));
        (Sheet, File, Name) = (this["sheet"], this["file"], NameOf(json));
        (Result, Description) = (this["result"], this["description"]);
        Formula = this["formula"] + Conditions("formula");
        Statement = Parent == 0 ? code.StatementAt(File, Line, hasBody: kind is "loop" or "definition") : [];
    }

    /// <summary>0 for a check that was not evaluated.</summary>
    public int Id { get; }

    /// <summary>0 unless it is a step in another's working.</summary>
    public int Parent { get; }
    public string Kind { get; }
    public string Sheet { get; }

    /// <summary>Empty for the sheet's own.</summary>
    public string File { get; }
    public int Line { get; }
    public string Name { get; }

    /// <summary>With the conditions that chose it.</summary>
    public string Formula { get; }
    public string Result { get; }
    public string Description { get; }

    /// <summary>The lines of code that made it, where the report has them.</summary>
    public IReadOnlyList<CodeLine> Statement { get; }

    /// <summary>The number of the last step before it that has one; its own, if it has one.</summary>
    public string NearestLabel { get; private set; } = "";

    public string Code => field ??= string.Join('\n', Statement.Select(line => line.Text));

    public string Numbers => this["substitution"] + Conditions("substitution");

    /// <summary>Only a hash of a figure is stored.</summary>
    public bool IsFigure => Result.Length == "figure 01234567".Length && Result.StartsWith("figure ", StringComparison.Ordinal)
        && Result[^8..].All(char.IsAsciiHexDigitLower);

    public IEnumerable<string> Uses =>
        json.TryGetProperty("uses", out var uses) && uses.ValueKind == JsonValueKind.Array ? TextList(json, "uses") : [];

    public double? Utilisation =>
        json.TryGetProperty("utilisation", out var ratio) && ratio.ValueKind == JsonValueKind.Number ? ratio.GetDouble() : null;

    /// <summary>A field as text, or "" if there is none.</summary>
    public string this[string name] => Text(json, name);

    /// <summary>A step or a check of another sheet is named as a pack's values are: wall.geosheet:H.</summary>
    public static string NameOf(JsonElement step) =>
        (Text(step, "sheet"), Text(step, "name")) is ({ Length: > 0 } sheet, { Length: > 0 } name)
            ? $"{sheet}:{name}"
            : Text(step, "name");

    public static (List<StoredStep> Steps, List<StoredStep> Checks) AllOf(ReportArchive archive, StoredCode code)
    {
        JsonElement.ArrayEnumerator Items(string name) => archive.Result.GetProperty(name).EnumerateArray();
        var steps = Items("steps").Select(step => new StoredStep(step, Text(step, "kind"), code)).ToList();
        var checks = Items("checks").Select(check => new StoredStep(check, "check", code)).ToList();
        var label = "";
        foreach (var step in steps.Concat(checks).OrderBy(step => step.Id))
        {
            if (step["label"].Length > 0) label = step["label"];
            step.NearestLabel = label;
        }

        return (steps, checks);
    }

    private int Whole(string name) => int.TryParse(this[name], CultureInfo.InvariantCulture, out var number) ? number : 0;

    private string Conditions(string part) => json.TryGetProperty("conditions", out var conditions)
        ? $" [{string.Join("; ", conditions.EnumerateArray().Select(condition => Text(condition, part)))}]"
        : "";
}
