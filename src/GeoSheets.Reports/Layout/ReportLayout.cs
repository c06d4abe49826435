namespace GeoSheets.Reports.Layout;

/// <summary>Turns a calculation into the document that every format shows.</summary>
internal static class ReportLayout
{
    public static Document Of(Page page)
    {
        var (calculation, verdict) = (page.Calculation, Verdict.Of(page.Calculation));
        var summary = new SummaryLayout(page);
        var content = Role.Group.Of(
            summary.TitleBlock(),
            summary.Findings(verdict),
            calculation.Pack is { } pack ? new PackLayout(page, pack).Parts() : Parts(page, summary),
            new AppendixLayout(page).List(),
            Role.Footer.Of($"GeoSheets {Calculation.EngineVersion} · {calculation.FileName}"));
        var title = SummaryLayout.TitleOf(calculation);
        return new Document(page.Language, title, calculation.Front.Paper, MarginsOf(page, verdict, title), content);
    }

    /// <summary>Every printed page says what keeps the calculation from being a plain pass.</summary>
    public static string StatusAtFoot(Page page, Verdict verdict) =>
        verdict.Status is Status.Error or Status.Fail || verdict.IsInDoubt ? page.Say(verdict.Headline) + " · " : "";

    private static Node? Parts(Page page, SummaryLayout summary)
    {
        var sheet = SheetLayout.Of(page);
        return Node.All(summary.Contents(sheet.Headings, new AppendixLayout(page).Entry()), sheet.Before,
            Role.Body.Of(sheet.Text), sheet.After);
    }

    private static Margins MarginsOf(Page page, Verdict verdict, string title)
    {
        var front = page.Calculation.Front;
        string[] job =
        [
            front.Job.Length > 0 ? page.Say($"Job {front.Job}") : "",
            front.Revision.Length > 0 ? page.Say($"Rev. {front.Revision}") : "",
        ];
        return new Margins(
            TopLeft: Spelling.Shorten(front.Project),
            DraftMark: page.Say("DRAFT"),
            TopRight: Spelling.Shorten(string.Join(" · ", job.Where(part => part.Length > 0))),
            BottomLeft: StatusAtFoot(page, verdict) + Spelling.Shorten(title),
            Page: page.Say("page"),
            Of: page.Say("of"));
    }
}
