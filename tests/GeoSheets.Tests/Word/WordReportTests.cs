using System.Xml.Linq;
using GeoSheets.Reports.Documents;
using GeoSheets.Reports.Word;
using GeoSheets.Tests.SignOff;
using GeoSheets.Wording;
using static GeoSheets.Tests.Word.WordFile;

namespace GeoSheets.Tests.Word;

public class WordReportTests
{
    private const string Notice = "a copy that anyone can edit and nobody can verify";

    [Fact]
    public void A_step_has_its_number_its_equation_and_its_reference_and_the_checks_link_to_it()
    {
        var report = Office.Rendered("var H = 9.m;\nvar r = Sqrt(H / 1.m); // Ratio [Table 3]\nCheck(r < 4, \"Small\");");
        var file = Of(report).AssertSound();

        var step = file.Paragraph("Ratio").Ancestors(W + "tr").Single();
        Assert.Equal(["2", "Table 3"], step.Elements(W + "tc").Select(TextOf).Where((_, column) => column != 1));
        Assert.Equal(["H", "9\u00A0m"], step.Descendants(M + "rad").Descendants(M + "num").Select(TextOf));
        var link = file.Body.Descendants(W + "hyperlink").First(one => TextOf(one).StartsWith("Small", StringComparison.Ordinal));
        var bookmark = file.Paragraph("Check: Small").Ancestors(W + "tr").Descendants(W + "bookmarkStart").Single();
        Assert.Equal(bookmark.Attribute(W + "name").Value, link.Attribute(W + "anchor").Value);
        Assert.Equal(file.Bytes, Of(report).Bytes);
    }

    [Fact]
    public void A_long_formula_is_cut_into_rows_even_inside_a_fraction()
    {
        var sum = string.Join(" + ", Enumerable.Range(100, 40).Select(i => $"{i}.5 * H"));
        var file = Of(Office.Rendered($"var H = 9.m;\nvar a = {sum};\nvar b = ({sum}) / H;")).AssertSound();

        var rows = file.Body.Descendants(M + "mr")
            .Concat(file.Body.Descendants(M + "oMath").Where(row => !row.Descendants(M + "m").Any()));
        Assert.All(rows, row => Assert.InRange(TextOf(row).Length, 1, 90));
        Assert.NotEmpty(file.Body.Descendants(M + "num").Descendants(M + "mr"));
    }

    [Fact]
    public void A_draft_says_so_on_every_page_and_a_signed_report_nowhere()
    {
        var report = Office.Rendered();
        var (draft, signed) = (Of(report).AssertSound(), Of(Office.FullySigned(report)).AssertSound());

        Assert.Contains("DRAFT", TextOf(draft.Part("word/header.xml")), StringComparison.Ordinal);
        Assert.Contains("This report is not signed.", draft.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("DRAFT", TextOf(signed.Part("word/header.xml")) + signed.Text, StringComparison.Ordinal);
        Assert.Matches($"Prepared Designer.*Checked Checker.*Approved Approver.*{Notice}.*PASS", signed.Text);
        Assert.Contains(Notice, draft.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_language_the_paper_and_the_margins_are_the_reports()
    {
        var file = Of(Office.Rendered("Check(2.m < 1.m, \"H\");", "---\nlang: it\npaper: letter\nproject: Diga\n---\n"))
            .AssertSound();

        var footer = file.Part("word/footer.xml");
        Assert.Equal("it-IT", Setting(file.Part("word/styles.xml"), "lang"));
        Assert.Equal("12240", file.Body.Descendants(W + "pgSz").Single().Attribute(W + "w").Value);
        Assert.Equal("BOZZADiga", TextOf(file.Part("word/header.xml")));
        Assert.Matches("^NON VERIFICATO.*Copia modificabile, non verificabile$", TextOf(footer));
        Assert.Equal([" PAGE ", " NUMPAGES "], footer.Descendants(W + "instrText").Select(code => code.Value));
    }

    [Fact]
    public void The_contents_are_a_field_that_already_lists_the_headings()
    {
        var file = Of(Sheet.Of(string.Concat(Enumerable.Range(1, 3).Select(i => $"## Part {i}\n### Detail {i}\n")))).AssertSound();

        var entries = file.Body.Descendants(W + "p").Where(one => Setting(one, "pStyle") is "TOC1" or "TOC2").ToList();
        Assert.Equal(["Part 1", "Detail 1", "Part 2", "Detail 2", "Part 3", "Detail 3"],
            entries.Elements(W + "hyperlink").Select(TextOf));
        Assert.StartsWith(" TOC \\o \"1-2\"", entries[0].Descendants(W + "instrText").First().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_sheet_of_a_pack_begins_a_page_and_keeps_its_own_footnotes()
    {
        using var job = new Packs.Job()
            .With("a", "var H = 2.m;", "title: Ground", "One[^n].\n\n[^n]: First.")
            .With("b", "Check(2.m < 3.m, \"H\");", "title: Wall", "Two[^n].\n\n[^n]: Second.");

        var file = Of(job.Pack("a b")).AssertSound();

        Assert.Equal(["1 Ground", "2 Wall"], file.Body.Descendants(W + "pageBreakBefore").Select(one => TextOf(one.Parent.Parent)));
        Assert.Equal("1 First.2 Second.", TextOf(file.Part("word/footnotes.xml")));
    }

    [Fact]
    public void What_changed_has_a_bar_and_an_appendix_is_said_to_be_missing()
    {
        static Node Step(string words) => Role.Step.Of(Role.StepNumber.Of("1"), Role.StepBody.Of(Role.Description.Of(words)));
        var content = Role.Group.Of(
            Role.Paragraph.Of("old text"),
            Role.Quote.Of(Role.Paragraph.Of("new text")).As("changed"),
            Role.Paragraph.Of(Role.Value.Of("new value").As("changed")),
            Step("old step"),
            Step("new step").As("formula changed"),
            Role.Table.Of(Role.Row.Of(Role.Cell.Of("old row")), Role.Row.Of(Role.Cell.Of("new row")).As("changed")));
        var document = new Document(Language.English, "", Calculations.Paper.A4, new Margins("", "", "", "", "", ""), content);

        var file = new WordFile(WordReport.Write(document, ["log.pdf"], new WordOptions())).AssertSound();

        var barred = file.Body.Descendants(W + "left")
            .Select(bar => TextOf(bar.Ancestors().First(one => one.Name.LocalName is "p" or "tr")));
        Assert.Equal(["new text", "new value", "1new step", "new row"], barred);
        Assert.EndsWith("The appendix log.pdf is a PDF, and is not part of this copy.", file.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void No_role_loses_its_words_wherever_it_stands()
    {
        Role[] silent = [Role.Signature, Role.Vouching, Role.Gauge, Role.ChartFallback, Role.Drawing, Role.Chart, Role.Image,
            Role.LineBreak, Role.Rule, Role.Space, Role.Anchor];
        var roles = Enum.GetValues<Role>().Except(silent).ToList();
        Node All(string place) => Role.Group.Of(roles.Select(role => role.Of($"{place}{role};")));
        var cell = Role.Table.Of(Role.Row.Of(Role.Cell.Of(All("cell"))));
        var content = Role.Group.Of(All("body"), cell, Role.Heading.Of(All("heading")), Role.Line.Of(All("line")));
        var document = new Document(Language.English, "", Calculations.Paper.A4, new Margins("", "", "", "", "", ""), content);

        var text = new WordFile(WordReport.Write(document, [], new WordOptions())).AssertSound().Text;

        var words = ((string[])["body", "cell", "heading", "line"]).SelectMany(place => roles.Select(role => $"{place}{role};"));
        Assert.All(words, word => Assert.Contains(word, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("passing")]
    [InlineData("failing")]
    public void A_report_of_the_first_release_shows_each_working_once(string name)
    {
        var file = Of(File.ReadAllBytes(Repository.PathOf($"tests/GeoSheets.Tests/SignOff/Fixtures/0.1.0/{name}.html")))
            .AssertSound();

        Assert.Single(file.Body.Descendants(W + "p"), one => TextOf(one).StartsWith("Range", StringComparison.Ordinal));
        Assert.DoesNotContain("A.1", file.Text, StringComparison.Ordinal);
    }
}
