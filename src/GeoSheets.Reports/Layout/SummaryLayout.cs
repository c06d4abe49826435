using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Layout;

/// <summary>The first page, which answers the question: title block, verdict, checks, then errors and warnings.</summary>
internal sealed class SummaryLayout(Page page)
{
    private const int HeadingsForContents = 6, StepsForContents = 40;

    private readonly Calculation calculation = page.Calculation;

    public static string TitleOf(Calculation calculation) =>
        calculation.Front.Title.Length > 0 ? calculation.Front.Title : Path.GetFileNameWithoutExtension(calculation.FileName);

    public Node? TitleBlock()
    {
        var front = calculation.Front;
        (Phrase Label, string Value)[] fields =
        [
            ("Project", front.Project), ("Client", front.Client), ("Job", front.Job), ("Revision", front.Revision),
            ("Date", front.Date), ("Author", front.Author),
        ];
        var entries = fields.Where(field => field.Value.Length > 0)
            .Select(field => Role.Entry.Of(Role.EntryName.Of(page.Say(field.Label)), Role.EntryValue.Of(field.Value)));
        var title = Role.TitleRow.Of(Role.Title.Of(TitleOf(calculation)),
            front.Logo is { } logo ? FigureLayout.Image(logo, "") : null);
        return Node.All(Role.TitleBlock.Of(title, Role.Entries.Of(entries), Revisions(), DraftMark(page)), Vouching(page));
    }

    /// <summary>It ends the title block, until a signature hides it.</summary>
    public static Node DraftMark(Page page) =>
        Role.DraftMark.Of(Role.Strong.Of(page.Say("DRAFT")), " " + page.Say("This report is not signed."));

    /// <summary>It follows the title block, and shows only under a signature.</summary>
    public static Node Vouching(Page page) =>
        Role.Vouching.Of(page.Say("Anyone can edit a page. Only geosheets verify can vouch for these signatures."));

    public Node? Findings(Verdict verdict) => Node.All(
        VerdictLayout.Banner(page, verdict),
        VerdictLayout.Table(page, checks => checks.Select(Row)),
        VerdictLayout.Diagnostics(page));

    /// <summary>A report with appendices always has contents, which end with the entry for them.</summary>
    public Node? Contents(IReadOnlyList<(int Level, Node? Title, string Id)> headings, Node? appendices)
    {
        var isShort = headings.Count < 3 || calculation.Blocks.Sum(block => block.Steps.Count) < StepsForContents;
        if (appendices is null && headings.Count < HeadingsForContents && isShort) return null;

        var top = headings.Select(heading => heading.Level).DefaultIfEmpty().Min();
        var items = headings.Where(heading => heading.Level <= top + 1)
            .Select(heading => Role.Item.Of(Role.Link.Of(heading.Title).To(heading.Id)).As(heading.Level > top ? "sub" : ""));
        return Role.Contents.Of(page.Heading(2, "Contents"), Role.Bullets.Of([.. items, appendices]));
    }

    public Node? Revisions()
    {
        if (calculation.Front.Revisions.Count == 0) return null;
        Phrase[] header = ["Revision", "Date", "Description", "Author"];
        var rows = calculation.Front.Revisions.Select(note =>
            Role.Row.Of(((string[])[note.Revision, note.Date, note.Description, note.Author]).Select(text => Role.Cell.Of(text))));
        return Role.Revisions.Of(
            Role.TableHead.Of(Role.Row.Of(header.Select(words => Role.HeadCell.Of(page.Say(words))))), Role.TableBody.Of(rows));
    }

    private Node Row(CheckResult check)
    {
        var (demand, capacity) = ("", "");
        if (check is { Demand: { } a, Capacity: { } b })
        {
            var sides = Worked.Sides(Op.LessOrEqual, a, b, (Quantity)a.Si <= b.Si, page.Digits);
            (demand, capacity) = (page.Text(sides.Left), page.Text(sides.Right));
        }

        return VerdictLayout.Row(page, check, page.Index.Find(check.Step)?.Label, demand, capacity);
    }
}
