using System.Text.Encodings.Web;
using System.Text.Json;
using GeoSheets.Codecs;
using GeoSheets.Files;
using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports;

/// <summary>The calculation as JSON, format 1. Scripts depend on these fields: add to them, but never change one.</summary>
internal sealed class JsonReport(Calculation calculation, Utf8JsonWriter json, StepIndex? known = null)
{
    public const int Format = 1;

    private static readonly CalculatorNotation Notation = CalculatorNotation.Invariant;

    private readonly StepIndex index = known ?? new(calculation);

    public static JsonWriterOptions Options => new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>A case of a batch also has its name, and any remarks on the table.</summary>
    public static void Write(Calculation calculation, Stream output, string? caseName = null, TableRemarks? table = null)
    {
        using (var json = new Utf8JsonWriter(output, Options)) new JsonReport(calculation, json).Write(caseName, table);
        if (caseName is null) output.WriteByte((byte)'\n');
    }

    public static string FormulaOf(StepIndex.Entry entry) =>
        entry.Worked.Formula is null ? Outline(entry.Step) : entry.Worked.Texts[0];

    public static string ResultOf(StepIndex.Entry entry) => entry.Step.Result switch
    {
        FlagDatum flag when entry.Step.Kind != StepKind.Check => Notation.Of(flag),
        TextDatum text => text.Text,
        Figure figure => Fingerprint(figure),
        _ => entry.Worked.Texts[2],
    };

    /// <summary>Enough to tell whether a figure changed.</summary>
    private static string Fingerprint(Figure figure) => "figure " + Hashes.Sha256(Codec.Write(figure, FigureCodec.Figure))[..8];

    private static string Outline(Step step) =>
        string.Join("; ", step.Outline.Select(line => string.Join(" = ", new[] { line.Target, line.Formula }.OfType<Term>().Select(Notation.Of)))
            .Where(line => line.Length > 0));

    private static string Lower<T>(T value) where T : struct, Enum => value.ToString().ToLowerInvariant();

    public void Write(string? caseName = null, TableRemarks? table = null)
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        if (caseName is not null) json.WriteString("name", caseName);
        json.WriteString("status", Lower(calculation.Status));
        json.WriteNumber("openWarnings", calculation.OpenWarnings);
        json.WriteBoolean("reproducible", calculation.IsReproducible);
        json.WritePropertyName("values");
        Write(calculation.Values);
        Objects("steps", calculation.AllSteps.Where(step => step.Kind != StepKind.Check), Write);
        Objects("checks", calculation.Checks, Write);
        Objects("diagnostics", calculation.Diagnostics, Write);
        if (table is { Warnings.Count: > 0 }) Objects("tableWarnings", table.Warnings, Write);
        if (table is { Notes.Count: > 0 }) Texts("tableNotes", table.Notes);
        Texts("assumptions", calculation.Basis.Assumptions);
        Texts("notChecked", calculation.Basis.NotChecked);
        Objects("methods", calculation.Basis.Methods, method =>
        {
            json.WriteString("title", method.Title);
            Texts("sources", method.Citations);
        });
        Objects("files", calculation.Files, file =>
        {
            json.WriteString("path", file.Path);
            json.WriteString("sha256", file.Sha256);
            if (file.IsFromExcerpt) json.WriteBoolean("fromExcerpt", true);
        });
        if (calculation.Pack is { } pack) Objects("sheets", pack.Sheets, Write);
        json.WriteEndObject();
    }

    private void Write(PackedSheet sheet)
    {
        json.WriteNumber("number", sheet.Number);
        json.WriteString("file", sheet.Name);
        json.WriteString("title", sheet.Title);
        json.WriteString("status", Lower(sheet.Status));
        json.WriteNumber("openWarnings", sheet.Calculation.OpenWarnings);
        Texts("assumptions", sheet.Calculation.Basis.Assumptions);
        Texts("notChecked", sheet.Calculation.Basis.NotChecked);
    }

    private void Write(IReadOnlyList<NamedDatum> values)
    {
        json.WriteStartObject();
        foreach (var (name, value) in values)
        {
            json.WritePropertyName(name);
            Write(value);
        }

        json.WriteEndObject();
    }

    private void Write(Datum datum)
    {
        json.WriteStartObject();
        json.WritePropertyName("value");
        switch (datum)
        {
            case NumberDatum number:
                Numbers([number], isList: false);
                break;
            case ListDatum { Items: [NumberDatum first, ..] } list
                when list.Items.All(item => item is NumberDatum other && other.Unit.Dimension == first.Unit.Dimension):
                Numbers([.. list.Items.Select(item => ((NumberDatum)item).In(first.Unit))], isList: true);
                break;
            case ListDatum list:
                json.WriteStartArray();
                foreach (var item in list.Items) Write(item);
                json.WriteEndArray();
                break;
            case MatrixDatum matrix:
                Rows(matrix, cell => Number(cell.Value));
                json.WritePropertyName("units");
                Rows(matrix, cell => json.WriteStringValue(cell.Unit.Text));
                json.WritePropertyName("si");
                Rows(matrix, cell => Number(cell.Si));
                break;
            case RecordDatum record:
                Write(record.Fields);
                break;
            case TextDatum text:
                json.WriteStringValue(text.Text);
                break;
            case FlagDatum flag:
                json.WriteBooleanValue(flag.Value);
                break;
            default:
                json.WriteNullValue();
                break;
        }

        if (datum is ListDatum { IsWhole: false }) json.WriteBoolean("truncated", true);
        json.WriteEndObject();
    }

    private void Rows(MatrixDatum matrix, Action<NumberDatum> write)
    {
        json.WriteStartArray();
        foreach (var row in matrix.ByRow())
        {
            json.WriteStartArray();
            foreach (var cell in row) write(cell);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private void Numbers(List<NumberDatum> numbers, bool isList)
    {
        Each(number => number.Value);
        if (numbers[0].Unit.Text.Length > 0) json.WriteString("unit", numbers[0].Unit.Text);
        json.WritePropertyName("si");
        Each(number => number.Si);

        void Each(Func<NumberDatum, double> part)
        {
            if (isList) json.WriteStartArray();
            foreach (var number in numbers) Number(part(number));
            if (isList) json.WriteEndArray();
        }
    }

    private void Write(Step step)
    {
        var entry = index[step.Id];
        json.WriteNumber("id", step.Id);
        json.WriteString("name", entry.Target is null || step.Kind == StepKind.Action ? null : Notation.Of(entry.Target));
        json.WriteString("kind", Lower(step.Kind));
        Write(step.Place);
        WriteWorking(entry);
        if (entry.Parent is { } parent) json.WriteNumber("parent", parent.Id);
        if (entry.IsHidden) json.WriteBoolean("hidden", true);
        if (step.Replaced is not null) json.WriteBoolean("overridden", true);
        if (step.Decisions.Count == 0) return;
        Objects("conditions", step.Decisions, decision =>
        {
            var worked = Worked.Condition(decision.Condition, entry.Digits);
            json.WriteString("formula", Notation.Of(worked.Formula));
            json.WriteString("substitution", Notation.Of(worked.Numbers));
            json.WriteBoolean("holds", decision.Holds);
        });
    }

    private void WriteWorking(StepIndex.Entry entry)
    {
        var (step, worked) = (entry.Step, entry.Worked);
        json.WriteString("label", entry.Label);
        if (entry.Sheet.Length > 0) json.WriteString("sheet", entry.Sheet);
        json.WriteStartArray("uses");
        foreach (var id in step.Uses) json.WriteNumberValue(id);
        json.WriteEndArray();

        json.WriteString("formula", FormulaOf(entry));
        json.WriteString("substitution", worked.Texts[1]);
        json.WriteString("result", ResultOf(entry));
        if (worked.IsAboutZero) json.WriteBoolean("approximate", true);
        if (step.Description.Length > 0) json.WriteString("description", step.Description);
        if (step.Reference.Length > 0) json.WriteString("reference", step.Reference);
    }

    private void Write(CheckResult check)
    {
        json.WriteString("name", check.Name);
        json.WriteString("status", check.Status == CheckStatus.NotEvaluated ? "not-evaluated" : Lower(check.Status));
        json.WritePropertyName("utilisation");
        Number(check.Utilisation ?? double.NaN);
        Write(check.Place);
        if (check is { Demand: { } demand, Capacity: { } capacity })
        {
            json.WritePropertyName("demand");
            Write(demand);
            json.WritePropertyName("capacity");
            Write(capacity);
        }

        if (index.Find(check.Step) is not { } entry) return;
        json.WriteNumber("id", check.Step);
        WriteWorking(entry);
    }

    private void Write(Diagnostic diagnostic)
    {
        json.WriteString("severity", Lower(diagnostic.Severity));
        json.WriteString("code", diagnostic.Code);
        json.WriteString("file", diagnostic.Place.File);
        json.WriteNumber("line", diagnostic.Place.Line);
        json.WriteNumber("column", diagnostic.Place.Column);
        json.WriteString("message", diagnostic.Message);
        json.WriteString("hint", diagnostic.Hint);
        if (diagnostic.Accepted is { } reason) json.WriteString("accepted", reason);
    }

    private void Write(Place place)
    {
        if (place.File != calculation.FileName) json.WriteString("file", place.File);
        json.WriteNumber("line", place.Line);
    }

    private void Number(double value)
    {
        if (double.IsFinite(value)) json.WriteNumberValue(value + 0.0);
        else json.WriteNullValue();
    }

    private void Texts(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts) json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private void Objects<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
