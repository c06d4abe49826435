using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Html;

/// <summary>The first page, which answers the question: title block, verdict, checks, then errors and warnings.</summary>
internal sealed class SummaryWriter(Page page)
{
    private const int HeadingsForContents = 6, StepsForContents = 40;

    private readonly Calculation calculation = page.Calculation;

    public static string TitleOf(Calculation calculation) =>
        calculation.Front.Title.Length > 0 ? calculation.Front.Title : Path.GetFileNameWithoutExtension(calculation.FileName);

    public Markup TitleBlock()
    {
        var front = calculation.Front;
        (Phrase Label, string Value)[] fields =
        [
            ("Project", front.Project), ("Client", front.Client), ("Job", front.Job), ("Revision", front.Revision),
            ("Date", front.Date), ("Author", front.Author),
        ];
        var cells = fields.Where(field => field.Value.Length > 0)
            .Select(field => Markup.Of($"<div><dt>{page.Say(field.Label)}</dt><dd>{field.Value}</dd></div>"));
        return $"""
            <header class="title-block"><div class="title"><h1>{TitleOf(calculation)}</h1>{(front.Logo is { } logo ? ProseWriter.Image(logo, "") : default)}</div><dl>{cells}</dl>{Revisions()}{DraftMark(page)}
            """;
    }

    /// <summary>It ends the title block. A signature hides the first note, and shows the second.</summary>
    public static Markup DraftMark(Page page) => $"""
        <p class="draft"><b>{page.Say("DRAFT")}</b> {page.Say("This report is not signed.")}</p></header>
        <p class="vouch">{page.Say("Anyone can edit a page. Only geosheets verify can vouch for these signatures.")}</p>

        """;

    public Markup Findings(Verdict verdict) => Markup.Join(
    [
        VerdictWriter.Banner(page, verdict),
        VerdictWriter.Table(page, checks => Markup.Join(checks.Select(Row))),
        VerdictWriter.Diagnostics(page),
    ]);

    public Markup Contents(IReadOnlyList<(int Level, Markup Title)> headings)
    {
        if (headings.Count < HeadingsForContents && (headings.Count < 3 || calculation.Blocks.Sum(block => block.Steps.Count) < StepsForContents))
        {
            return default;
        }

        var top = headings.Min(heading => heading.Level);
        var items = headings.Index().Where(heading => heading.Item.Level <= top + 1).Select(heading => Markup.Of(
            $"<li{Markup.If(heading.Item.Level > top, $" class=\"sub\"")}><a href=\"#h{heading.Index + 1}\">{heading.Item.Title}</a></li>"));
        return $"<nav class=\"contents\"><h2>{page.Say("Contents")}</h2><ul>{items}</ul></nav>\n";
    }

    private Markup Revisions() => Markup.If(calculation.Front.Revisions.Count > 0, $"""
        <table class="revisions"><thead><tr><th>{page.Say("Revision")}</th><th>{page.Say("Date")}</th><th>{page.Say("Description")}</th><th>{page.Say("Author")}</th></tr></thead><tbody>{calculation.Front.Revisions.Select(note => Markup.Of($"<tr><td>{note.Revision}</td><td>{note.Date}</td><td>{note.Description}</td><td>{note.Author}</td></tr>"))}</tbody></table>
        """);

    private Markup Row(CheckResult check)
    {
        var (demand, capacity) = ("", "");
        if (check is { Demand: { } a, Capacity: { } b })
        {
            var sides = Worked.Sides(Op.LessOrEqual, a, b, (Quantity)a.Si <= b.Si, page.Digits);
            (demand, capacity) = (page.Text(sides.Left), page.Text(sides.Right));
        }

        return VerdictWriter.Row(page, check, page.Index.Find(check.Step)?.Label, demand, capacity);
    }
}
