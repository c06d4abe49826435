using System.Text.Json;
using GeoSheets.Reports.Formulas;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Studies;

/// <summary>A study as text, JSON or a page with its charts.</summary>
internal sealed class StudyReport(Study study)
{
    /// <summary>What tells this page from another of its name.</summary>
    public const string Mark = "</figure>\n<footer>GeoSheets ";

    /// <summary>A long remark would otherwise squeeze its neighbours until their names and numbers break in two.</summary>
    private const string WholeWords = "figure .data td:not(.num) { overflow-wrap: break-word; }";

    private readonly Page page = new(study.Base with { Blocks = [] });

    private string Title => $"{page.Say(study.Title)}: {SummaryLayout.TitleOf(study.Base)}";

    private IEnumerable<StudyPart> Parts => study.Parts.Where(part => part.Rows.Count > 0 || part.Chart is not null);

    public string ToText() => TextReport.Printable(
        $"{Title}\n\n{string.Concat(study.Findings.Select(finding => page.Say(finding) + "\n"))}"
        + string.Concat(Parts.Where(part => part.Rows.Count > 0)
            .Select(part => $"\n{(part.Key == "limits" ? "" : page.Say(part.Caption) + "\n")}{TextReport.Write(study.Base, TableOf(part))}")));

    public string ToHtml()
    {
        var writer = new HtmlWriter();
        Node Figure(StudyPart part) => Role.Figure.Of(
            part.Chart is { } chart ? FigureLayout.Of(page, chart) : null,
            part.Rows.Count > 0 ? TableLayout.Of(page, TableOf(part)) : null);
        var parts = writer.Write(Node.All(Parts.Select(part => Node.All(page.Heading(2, part.Caption), Figure(part), "\n"))));
        var findings = study.Findings.Select(
            (finding, i) => i == 0 ? Markup.Of($"<p><b>{page.Say(finding)}</b></p>") : Markup.Of($"<p>{page.Say(finding)}</p>"));
        var doubt = Markup.If(study.OpenWarnings > 0,
            $"<div class=\"verdict warned\"><b>! {page.Say(Words.OpenWarnings(study.OpenWarnings))}</b></div>");
        var sources = study.Base.Files.Select(file => $"{file.Path} (SHA-256 {file.Sha256[..12]})").Concat(study.Base.Settings);
        return PlainPage.Write(page.Language, Title,
            $"{doubt}{findings}{parts}<footer>GeoSheets {Calculation.EngineVersion} · {string.Join(" · ", sources)}</footer>",
            writer.HasChart, HtmlReport.FontFace + WholeWords);
    }

    public void WriteJson(Stream output)
    {
        using (var json = new Utf8JsonWriter(output, JsonReport.Options))
        {
            json.WriteStartObject();
            json.WriteNumber("format", JsonReport.Format);
            json.WriteString("study", study.Kind);
            json.WriteNumber("openWarnings", study.OpenWarnings);
            json.WriteStartArray("findings");
            foreach (var finding in study.Findings) json.WriteStringValue(page.Say(finding));
            json.WriteEndArray();
            Write(json, study.Figures);
            foreach (var parts in study.Parts.Where(part => part.Key.Length > 0).GroupBy(part => part.Key))
            {
                json.WriteStartArray(parts.Key);
                foreach (var row in parts.SelectMany(part => part.Rows))
                {
                    json.WriteStartObject();
                    Write(json, row.Fields);
                    json.WriteEndObject();
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
    }

    /// <summary>A value with a unit is an object as in a run's JSON; any other is bare.</summary>
    private static void Write(Utf8JsonWriter json, IReadOnlyList<NamedDatum> fields)
    {
        foreach (var (name, value) in fields)
        {
            json.WritePropertyName(name);
            if (value is NumberDatum { Unit.Text.Length: > 0 } measured)
            {
                json.WriteStartObject();
                json.WriteNumber("value", measured.Value);
                json.WriteString("unit", measured.Unit.Text);
                json.WriteNumber("si", measured.Si);
                json.WriteEndObject();
            }
            else if (value is NumberDatum plain)
            {
                json.WriteNumberValue(plain.Value);
            }
            else
            {
                json.WriteStringValue(value is TextDatum { Text.Length: > 0 } text ? text.Text : null);
            }
        }
    }

    private static Phrase? HeadingOf(string key) => key switch
    {
        "status" => (Phrase)"Status",
        "remark" => (Phrase)"Remark",
        "check" => (Phrase)"Check",
        "input" => (Phrase)"Input",
        "lower" => (Phrase)"Lower value",
        "upper" => (Phrase)"Upper value",
        "atLower" => (Phrase)"At the lower",
        "atUpper" => (Phrase)"At the upper",
        "swing" => (Phrase)"Swing",
        "passes" => (Phrase)"Passes",
        "distribution" => (Phrase)"Distribution",
        "mean" => (Phrase)"Mean",
        "deviation" => (Phrase)"Standard deviation",
        "line" => (Phrase)"Line",
        "samples" => (Phrase)"Samples",
        "runs" => (Phrase)"Runs",
        "openWarnings" => (Phrase)"Open warnings",
        "accepted" => (Phrase)"Accepted",
        "example" => (Phrase)"For example",
        _ => default(Phrase?),
    };

    /// <summary>Without the columns that say nothing: empty ones, and the check that the caption names.</summary>
    private PrintedTable TableOf(StudyPart part)
    {
        var table = PrintedTable.Of(new ListDatum(part.Rows, IsWhole: true), "", page.Digits);
        var columns = table.Columns.Where(
            column => !column.Cells.All(cell => cell is TextDatum { Text: "" })
                && !(part.Key == "effects" && column.Name == "check")
                && !(column.Name == "openWarnings" && study.OpenWarnings == 0));
        return table with
        {
            Columns = [.. columns.Select(column => HeadingOf(column.Name) is { } heading ? column with { Name = page.Say(heading) } : column)],
        };
    }
}
