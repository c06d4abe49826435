using System.Text.Json;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Reviews;
using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Audit;

/// <summary>
/// A report's stored checks and diagnostics as a calculation without steps, from which its status follows afresh.
/// </summary>
internal sealed class StoredResults
{
    /// <summary>Comparisons forgive round-off, so a check may pass by less than this on the wrong side.</summary>
    private const double RoundOff = 1e-9;

    private readonly JsonElement result;
    private readonly Dictionary<int, string> labels = [];

    public StoredResults(ReportArchive archive)
    {
        result = archive.Result;
        Review = Review.Of(archive);
        var digits = int.Parse(Text(archive.Front, "digits"), System.Globalization.CultureInfo.InvariantCulture);
        var front = new FrontMatter { Language = archive.Language, Digits = Math.Clamp(digits, 1, NumberText.AllDigits) };
        Calculation = new Calculation("", front)
        {
            Checks = [.. Items("checks").Select(CheckOf)],
            Diagnostics = [.. Items("diagnostics").Select(DiagnosticOf)],
            Basis = new DesignBasis([], [], TextList(result, "notChecked")),
        };
        if (result.TryGetProperty("sheets", out _))
        {
            Sheets = [.. Items("sheets").Select(SheetOf)];
            Calculation = Calculation with { Pack = new Pack(Calculation, []) };
        }

        var isOverridden = Items("steps").Any(step => step.TryGetProperty("overridden", out _));
        Verdict = Verdict.Of(Calculation) with { IsOverridden = isOverridden };
    }

    public Calculation Calculation { get; }

    public Review Review { get; }

    public Verdict Verdict { get; }

    /// <summary>Those of a pack.</summary>
    public List<(int Number, string Title, string File, Verdict Verdict)> Sheets { get; } = [];

    /// <summary>The number of the check's step on the page, or null if it has none.</summary>
    public string? LabelOf(CheckResult check) => labels.GetValueOrDefault(check.Step);

    /// <exception cref="InvalidDataException">The stored results contradict each other.</exception>
    public void RequireConsistent(Release release)
    {
        var status = Verdict.Status.ToString().ToLowerInvariant();
        if (Text(result, "status") != status)
        {
            throw new InvalidDataException($"its stored status is not '{status}', which its stored checks and diagnostics give");
        }

        var isCounted = release.IsFirst
            ? Text(result, "openWarnings") == "" && Verdict.AcceptedWarnings == 0
            : Text(result, "openWarnings") == $"{Verdict.OpenWarnings}";
        if (!isCounted)
        {
            throw new InvalidDataException(
                "its stored count of open warnings does not fit its version or its diagnostics");
        }

        if (Calculation.Checks.FirstOrDefault(check => check.Status == CheckStatus.Pass && IsExceeded(check)) is { } wrong)
        {
            throw new InvalidDataException(
                $"the check '{Spelling.Shorten(wrong.Name)}' is stored as a pass, with a demand above its capacity");
        }

        var failing = Items("checks").Where(check => Text(check, "status") == "fail")
            .Select(check => Text(check, "sheet")).ToHashSet();
        if (Sheets.Exists(sheet => sheet.Verdict.Status is Status.Pass or Status.Unchecked && failing.Contains(sheet.File)))
        {
            throw new InvalidDataException("one of its sheets is not stored as failing, though a check of that sheet is");
        }
    }

    /// <summary>Null for a text that this version does not know as a unit.</summary>
    public static UnitLabel? UnitOf(string text)
    {
        try
        {
            return UnitLabel.Of(Units.UnitParser.Parse(text)) with { Text = text };
        }
        catch (CalculationException)
        {
            return null;
        }
    }

    private static bool IsExceeded(CheckResult check) => check.Utilisation > 1 + RoundOff
        || (check is { Demand.Si: var demand, Capacity.Si: var capacity } && demand - capacity > RoundOff * Math.Abs(capacity));

    private static double? Number(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value.GetDouble() : null;

    private static NumberDatum? Measure(JsonElement check, string name)
    {
        if (!check.TryGetProperty(name, out var stored)) return null;
        var (si, value, unit) = (Number(stored, "si") ?? double.NaN, Number(stored, "value") ?? double.NaN, Text(stored, "unit"));
        return new NumberDatum(si, value, UnitOf(unit) ?? new UnitLabel(unit, si / value, 0, Units.Dimension.None));
    }

    private static (int, string, string, Verdict) SheetOf(JsonElement stored)
    {
        var status = Text(stored, "status") switch
        {
            "pass" => Status.Pass,
            "fail" => Status.Fail,
            "unchecked" => Status.Unchecked,
            _ => Status.Error,
        };
        var verdict = new Verdict(status, stored.GetProperty("openWarnings").GetInt32());
        return (stored.GetProperty("number").GetInt32(), Text(stored, "title"), Text(stored, "file"), verdict);
    }

    private static Diagnostic DiagnosticOf(JsonElement stored)
    {
        var severity = Text(stored, "severity") == "warning" ? Severity.Warning : Severity.Error;
        var place = new Place(Text(stored, "file"), stored.GetProperty("line").GetInt32(), stored.GetProperty("column").GetInt32());
        return new Diagnostic(severity, Text(stored, "code"), place, Text(stored, "message"), Text(stored, "hint"), "")
        {
            Accepted = stored.TryGetProperty("accepted", out var reason) ? reason.GetString() : null,
        };
    }

    private CheckResult CheckOf(JsonElement stored)
    {
        var status = Text(stored, "status") switch
        {
            "pass" => CheckStatus.Pass,
            "fail" => CheckStatus.Fail,
            _ => CheckStatus.NotEvaluated,
        };
        var step = stored.TryGetProperty("id", out var id) ? id.GetInt32() : 0;
        if (step != 0 && !labels.TryAdd(step, Text(stored, "label")))
        {
            throw new InvalidDataException("two of its stored checks are one step");
        }

        return new CheckResult(Text(stored, "name"), status, new Place("", 0, 0), step,
            Measure(stored, "demand"), Measure(stored, "capacity"), Number(stored, "utilisation"));
    }

    private JsonElement.ArrayEnumerator Items(string name) => result.GetProperty(name).EnumerateArray();
}
