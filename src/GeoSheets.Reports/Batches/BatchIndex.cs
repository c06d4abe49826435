using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Batches;

/// <summary>The page from which a batch is read: each case with its values, its governing check and a link to its report.</summary>
internal static class BatchIndex
{
    /// <summary>What tells this page from another of its name.</summary>
    public const string Mark = "<a href=\"summary.xlsx\">summary.xlsx</a></p>\n<footer>GeoSheets ";

    private const int MaxInputColumns = 6;

    public static string Write(
        Calculation sheet, string tableFile, TableRemarks table, IReadOnlyList<string> inputs, IReadOnlyList<CaseSummary> cases)
    {
        var page = new Page(sheet with { Blocks = [] });
        var shown = inputs.Take(MaxInputColumns).ToList();
        int Count(Status status) => cases.Count(one => one.Status == status);
        var worst = Count(Status.Error) > 0
            ? Status.Error : Count(Status.Fail) > 0 ? Status.Fail : Count(Status.Pass) == cases.Count ? Status.Pass : Status.Unchecked;
        var carried = cases[0].Carried.Take(MaxInputColumns).Select(cell => cell.Heading).ToList();
        var doubts = table.Warnings.Select(doubt => Markup.Of(
            $"<div class=\"diagnostic warning\"><b>{page.Say(Words.Of(doubt))}</b> {doubt.Message}</div>"));
        var notes = table.Notes.Select(note => Markup.Of($"<p class=\"note\">{note}</p>"));
        var headings = string.Join(", ", cases[0].Carried.Select(cell => cell.Heading));
        Phrase unused = $"Columns of the table that are no inputs, and change no result: {headings}.";
        var verdict = new Verdict(worst, cases.Select(one => one.OpenWarnings).Sum() + table.Warnings.Count);
        Phrase counts = $"Of {cases.Count} cases, {Count(Status.Pass)} pass, {Count(Status.Fail)} fail and {Count(Status.Error)} have an error.";
        return PlainPage.Write(page.Language, SummaryLayout.TitleOf(sheet), $"""
            {HtmlWriter.Of(VerdictLayout.Banner(page, verdict, counts))}{doubts}{notes}
            <div class="scroll"><table class="register"><thead><tr><th>{page.Say("Case")}</th>{shown.Select(name => Markup.Of($"<th class=\"num\">{HtmlWriter.Of(TableLayout.Name(page, name))}</th>"))}<th>{page.Say("Governing check")}</th><th class="num">{page.Say("Utilisation")}</th><th>{page.Say("Status")}</th>{carried.Select(heading => Markup.Of($"<th>{heading}</th>"))}</tr></thead><tbody>
            {cases.Select(one => Row(page, shown, one))}</tbody></table></div>{Markup.If(carried.Count > 0, $"<p class=\"note\">{page.Say(unused)}</p>")}
            <p class="note"><a href="summary.csv">summary.csv</a> · <a href="summary.xlsx">summary.xlsx</a></p>
            <footer>GeoSheets {Calculation.EngineVersion} · {string.Join(" · ", [sheet.FileName, Path.GetFileName(tableFile), .. sheet.Settings])}</footer>
            """, style: HtmlReport.FontFace + ".register tbody td:nth-child(n) { overflow-wrap: break-word; } td.num { white-space: nowrap; }");
    }

    private static Markup Row(Page page, List<string> inputs, CaseSummary one)
    {
        var values = inputs.Select(
            name => Markup.Of($"<td class=\"num\">{(one.Values.FirstOrDefault(value => value.Name == name) is { } found ? page.Text(found.Value) : "")}</td>"));
        var badge = HtmlWriter.Of(VerdictLayout.Badge(page, new Verdict(one.Status, one.OpenWarnings)));
        var ratio = one.Governing?.Utilisation is { } utilisation ? page.Language.Number(Words.Utilisation(utilisation)) : "";
        return $"""
            <tr{Markup.If(one.Status is Status.Fail or Status.Error, $" class=\"failed\"")}><td><a href="{Uri.EscapeDataString(one.Report)}">{one.Name}</a></td>{values}<td>{one.Governing?.Name}{Markup.If(one.Remark.Length > 0, $" <span class=\"note\">{one.Remark}</span>")}</td><td class="num">{ratio}</td><td>{badge}</td>{one.Carried.Take(MaxInputColumns).Select(cell => Markup.Of($"<td>{cell.Text}</td>"))}</tr>

            """;
    }
}
