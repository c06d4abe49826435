using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;
using GeoSheets.Reports.Reviews;

namespace GeoSheets.Reports.Audit;

/// <summary>
/// Holds a report's page to its stored results, without running any code. It reads the whole file in order: head, style,
/// title block, verdict, table of checks, diagnostics, body (<see cref="BodyAudit"/>), archive and scripts.
/// </summary>
internal sealed partial class PageAudit
{
    /// <summary>Text as <see cref="Markup"/> escapes it, and a string as the page's rules do.</summary>
    private const string Text = "[^<>\"]*", CssText = @"""(?>[^""\\<\n]|\\[0-9A-F]{6} )*""";

    private readonly PageCursor cursor;
    private readonly StoredResults stored;
    private readonly Page page;
    private readonly Verdict shown;
    private string? checksum;
    private bool hasItsChecksum;

    private PageAudit(ReadOnlySpan<byte> report, ReportArchive archive)
    {
        Release = Release.Find(archive.Engine) ?? throw new InvalidDataException(
            $"GeoSheets {Calculation.EngineVersion} does not know the pages of version '{Spelling.Shorten(archive.Engine)}'");
        cursor = new PageCursor(Encoding.UTF8.GetString(report));
        stored = new StoredResults(archive);
        page = new Page(stored.Calculation);
        shown = Release.IsFirst ? Verdict with { OpenWarnings = 0 } : Verdict;
    }

    public Release Release { get; }

    /// <summary>As the stored checks and diagnostics give it.</summary>
    public Verdict Verdict => stored.Verdict;

    /// <summary><paramref name="report"/> is the file without its signatures.</summary>
    /// <exception cref="InvalidDataException">The page says something else than the results, or could be made to look so.</exception>
    public static PageAudit Of(ReadOnlySpan<byte> report, ReportArchive archive)
    {
        try
        {
            var audit = new PageAudit(report, archive);
            audit.Read();
            return audit;
        }
        catch (Exception error)
            when (error is KeyNotFoundException or InvalidOperationException or FormatException or OverflowException)
        {
            throw new InvalidDataException("its stored results are damaged");
        }
    }

    /// <summary>
    /// Finds any other edit, unless the checksum was worked out again. A fresh run of the source finds those too.
    /// </summary>
    public void RequireChecksum()
    {
        if (!hasItsChecksum) throw new InvalidDataException("it was edited after it was rendered, as its checksum shows");
    }

    private void Read()
    {
        stored.RequireConsistent(Release);
        ReadHead();
        ReadStyle();
        var start = cursor.Position;
        cursor.Part = "its title block";
        cursor.Take(TitleBlock());
        cursor.ExpectPart(SummaryLayout.DraftMark(page));
        cursor.Expect($"</header>\n{HtmlWriter.Of(SummaryLayout.Vouching(page))}");
        ReadFindings();
        new BodyAudit(cursor, page, stored).Read();
        ReadFoot();
        hasItsChecksum = Release.IsFirst || checksum == Checksum.Of(Encoding.UTF8.GetBytes(cursor.Since(start).ToString()));
        ReadScripts();
    }

    private void ReadHead()
    {
        var (language, status) = (page.Language.Code, Verdict.Status.ToString().ToLowerInvariant());
        cursor.Part = "its head";
        cursor.Expect($"""
            <!DOCTYPE html>
            <html lang="{language}">
            <head>
            <meta charset="utf-8">
            <meta name="geosheets-report" content="format=1; status={status}; lang={language}">

            """);
        cursor.Take(Policy());
        cursor.Expect($"""
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="GeoSheets {Release.Version}">

            """);
        if (!Release.IsFirst) checksum = cursor.Take(ChecksumTag()).Groups[1].Value;
        cursor.Take(IconAndTitle());
    }

    private void ReadStyle()
    {
        cursor.Expect($"<style>\n");
        RequireKnown(cursor.TakeUntil("@page {\n  size: "), "style sheet");
        cursor.Part = "the margin of its printed pages";
        var foot = cursor.Peek(PageRules()).Groups["foot"].Value;
        var status = HtmlReport.CssString(ReportLayout.StatusAtFoot(page, shown))[..^1];
        if (!foot.StartsWith(status, StringComparison.Ordinal)) throw cursor.Refusal();
        cursor.Take(PageRules());
        cursor.Expect($"</style>\n</head>\n<body>\n");
    }

    private void ReadFindings()
    {
        cursor.Part = "its verdict";
        cursor.ExpectPart(VerdictLayout.Banner(page, shown));
        cursor.Part = "its notice of comments";
        cursor.ExpectPart(CommentLayout.Notice(page, stored.Review.Comments));
        cursor.Part = "its table of checks";
        cursor.ExpectPart(VerdictLayout.Table(page, checks => Rows(checks).Select(stored.Review.Marks.CheckRow)));
        cursor.Part = "its list of warnings";
        cursor.ExpectPart(VerdictLayout.Diagnostics(page));
        cursor.Part = "its table of sheets";
        if (Verdict.IsPack) cursor.ExpectPart(PackLayout.Table(page, stored.Sheets));
    }

    /// <summary>The rows as they should be, with the page's own spelling of a demand or a capacity where that is right.</summary>
    private IEnumerable<Node> Rows(IReadOnlyList<CheckResult> checks)
    {
        var printed = cursor.Peek(ChecksTable()).Groups;
        string Cell(string column, int row, NumberDatum? value, NumberDatum? other)
        {
            if (value is null || other is null) return "";
            var text = WebUtility.HtmlDecode(row < printed[column].Captures.Count ? printed[column].Captures[row].Value : "");
            var isRight = PrintedNumber.Shows(page, text, value)
                || (value.Unit.Dimension == other.Unit.Dimension && PrintedNumber.Shows(page, text, value.In(other.Unit)));
            return isRight ? text : page.Text(value);
        }

        return checks.Select((check, row) => VerdictLayout.Row(page, check, stored.LabelOf(check),
            Cell("demand", row, check.Demand, check.Capacity), Cell("capacity", row, check.Capacity, check.Demand)));
    }

    private void ReadFoot()
    {
        cursor.Part = "its foot";
        cursor.Expect($"<footer>GeoSheets {Release.Version} · ");
        cursor.Take(FootAndArchive());
    }

    private void ReadScripts()
    {
        cursor.Part = "its end";
        cursor.Expect($"\n");
        while (cursor.TrySkip("<script>"))
        {
            RequireKnown(cursor.TakeUntil("</script>"), "script");
            cursor.Expect($"</script>\n");
        }

        cursor.Expect($"</body>\n</html>\n<!-- end of GeoSheets report -->\n");
        if (!cursor.IsAtEnd) throw cursor.Refusal();
    }

    private void RequireKnown(string asset, string kind)
    {
        var hash = Release.HashOf(asset);
        if (Release.Assets.Contains(hash)) return;
        throw new InvalidDataException($"it has a {kind} that GeoSheets {Release.Version} did not write (SHA-256 {hash})");
    }

    [GeneratedRegex("""\G<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src(?: 'sha256-[A-Za-z0-9+/=]+')+; """
        + """style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'">\n""")]
    private static partial Regex Policy();

    [GeneratedRegex("""\G<meta name="geosheets-checksum" content="([0-9a-f]{8})">\n""")]
    private static partial Regex ChecksumTag();

    [GeneratedRegex($"""\G<link rel="icon" href="data:,">\n<title>{Text}</title>\n""")]
    private static partial Regex IconAndTitle();

    [GeneratedRegex($$"""\G@page \{\n  size: (?:A4|letter);\n  @top-left \{ content: {{CssText}}; \}\n"""
        + $$"""  @top-center \{ content: {{CssText}}; font-size: 11pt; font-weight: 700; \}\n  @top-right \{ content: {{CssText}}; \}\n"""
        + $$"""  @bottom-left \{ content: (?<foot>{{CssText}}); \}\n"""
        + $$"""  @bottom-right \{ content: {{CssText}} counter\(page\) {{CssText}} counter\(pages\); \}\n\}\n""")]
    private static partial Regex PageRules();

    [GeneratedRegex($"""\G<header class="title-block"><div class="title"><h1>{Text}</h1>(?:<img src="data:{Text}" alt="">)?</div>"""
        + $"<dl>(?:<div><dt>{Text}</dt><dd>{Text}</dd></div>)*</dl>"
        + $"""(?:<table class="revisions"><thead><tr>(?:<th>{Text}</th>)+</tr></thead><tbody>\n?(?:<tr>(?:<td>{Text}</td>)+</tr>\n?)+</tbody></table>)?""")]
    private static partial Regex TitleBlock();

    [GeneratedRegex($"""\G[^\n]*\n(?><tr(?s:.*?)</td><td class="num">(?<demand>{Text})</td><td class="num">(?<capacity>{Text})</td>[^\n]*\n)*""")]
    private static partial Regex ChecksTable();

    [GeneratedRegex($"""\G{Text}</footer>\n<aside id="trace" hidden aria-live="polite">"""
        + $"""<p><b></b>(?: <span class="key (?:up|down)">{Text}<span></span></span>)+ <button type="button">{Text}</button></p>"""
        + $"""<p class="reach">{Text}<span></span></p></aside>\n"""
        + """(?:<script type="application/json" id="geosheets-review">[^<]*</script>\n)?"""
        + """<script type="application/json" id="geosheets-source">[^<]*</script>""")]
    private static partial Regex FootAndArchive();
}
