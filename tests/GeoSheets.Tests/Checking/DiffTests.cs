using System.Text;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;
using GeoSheets.Reports.Reviews;

namespace GeoSheets.Tests.Checking;

public class DiffTests
{
    [Theory]
    [InlineData("S <= 50", "S <= 55", "Checks Thrust: pass (0.440) -> pass (0.400) Formulas Thrust: S <= 50 kN/m -> S <= 55 kN/m")]
    [InlineData("H > 2.m", "H > 3.m", "Formulas (6): H > 2 m -> H > 3 m")]
    [InlineData("    * H;", "    * H * 1;", "Formulas S: q * H -> q * H * 1")]
    [InlineData("H * i;", "i * H;",
        "Formulas (9): foreach (var i in Range(1, 3)); t = t + H * i -> foreach (var i in Range(1, 3)); t = t + i * H")]
    [InlineData("stays dry", "stays loose", "Text - Assumed: The sand stays dry. + Assumed: The sand stays loose.")]
    [InlineData("\"Loads\"", "\"Surcharges\"", "Text Surcharges: Loads -> Surcharges (description)")]
    [InlineData("\"Thrust\"", "\"Force\"", "Text Force: Thrust -> Force (renamed)")]
    public void An_edit_is_listed_once(string before, string after, string expected) =>
        Assert.Equal(expected, Changes(before, after));

    [Fact]
    public void A_value_that_is_also_shown_is_listed_once_and_a_figure_has_no_hash()
    {
        var changes = Changes("q = 5", "q = 6");

        Assert.EndsWith("(i: 3, p: 18 kPa)] Pressure: a figure (redrawn)", changes, StringComparison.Ordinal);
        Assert.DoesNotMatch("Loads|chart", changes);
    }

    [Fact]
    public void An_edit_that_no_step_tells_is_listed_though_another_in_its_line_is_told()
    {
        static Sheet Of(string limit, string unused) =>
            Sheet.Of(Sheet.Fenced($"var H = 10.m;\nvar t = H > {limit}\n    ? 1.0\n    : {unused};"));

        var changes = Changes(Of("7.m", "7 * 2.0"), Of("8.m", "8 * 2.0"));

        Assert.Contains("+ Line 5: : 8 * 2.0;", changes, StringComparison.Ordinal);
    }

    [Fact]
    public void Steps_without_names_keep_their_identity_when_others_are_put_before_them()
    {
        const string Inserted = """
            Require(q < 9.kPa, "Light");
            if (q > 1.kPa) { Show(new[] { 1, 2 }, "Counts"); }
            Show(new Drawing().Layer(0.m, H, 0.m, 1.m, Hatch.Clay));
            Require(H < 21.m
            """;

        var changes = Changes("Require(H < 20.m", Inserted, "2.m, Hatch.Clay", "3.m, Hatch.Clay");

        Assert.StartsWith(
            "Formulas + (5): q < 9 kPa + (6): q > 1 kPa + Counts: [1, 2] (7): H < 20 m -> H < 21 m Other code", changes,
            StringComparison.Ordinal);
        Assert.EndsWith("Results + After (6): a figure After (16): a figure (redrawn)", changes, StringComparison.Ordinal);
        Assert.Matches(@"- Line (\d+): Show\(new Drawing.*2\.m.* \+ Line \1: Show\(new Drawing.*3\.m", changes);
    }

    [Fact]
    public void The_page_shows_a_drawing_a_chart_and_an_image_beside_their_earlier_selves()
    {
        using var scratch = new Scratch();
        const string Image = "\n\n![Plan](plan.svg)\n";
        scratch.Write("a/s.geosheet", Wall.Source + Image);
        scratch.Write("a/plan.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
        scratch.Write("b/s.geosheet", Wall.Edit("q = 5", "q = 6", "H = 4", "H = 5") + Image);
        scratch.Write("b/plan.svg", "<svg xmlns='http://www.w3.org/2000/svg'><g/></svg>");
        scratch.Write("a.html", Sheet.Run(new(scratch.PathOf("a/s.geosheet"))).Html);

        Assert.Equal(0, Tool.Run(scratch, "diff", "a.html", "b/s.geosheet", "-o", "changes.html").Status);

        var page = Wall.Parse(File.ReadAllBytes(scratch.PathOf("changes.html")));
        var pairs = page.QuerySelectorAll(".pair")
            .Select(pair => pair.Children.Select(figure => figure.FirstElementChild).ToList()).ToList();
        Assert.Equal(["div div", "svg svg", "img img"],
            pairs.Select(pair => string.Join(' ', pair.Select(picture => picture.LocalName))));
        Assert.All(pairs, pair => Assert.NotEqual(pair[0].OuterHtml, pair[1].OuterHtml));
        Assert.Distinct(page.QuerySelectorAll("pattern").Select(pattern => pattern.Id));
    }

    [Fact]
    public void A_figure_that_a_function_shows_is_listed_when_it_is_redrawn()
    {
        static Sheet Of(string height) => Sheet.Of(Sheet.Fenced($$"""
            void Sketch(Quantity h) { Show(new Drawing().Wall(0.m, h), "Wall"); }
            var H = {{height}};
            Sketch(H);
            """));

        Assert.Equal("Inputs H: 3 m -> 4 m Results Wall: a figure (redrawn)", Changes(Of("3.m"), Of("4.m")));
    }

    [Fact]
    public void A_check_of_a_design_call_stays_the_same_check_when_another_case_governs()
    {
        const string Path = "sheets/walls/l-wall-on-clay.geosheet";
        var (old, sheet) = (Sheet.At(Path), Sheet.At(Path, "H_w=40 kN/m"));
        static IEnumerable<string> Keys(Sheet sheet) => new StepKeys(new Page(sheet.Calculation)).All.Select(step => step.Key)
            .Where(key => key.Contains("/check ", StringComparison.Ordinal)).Order();

        var diff = new RevisionDiff(ReportArchive.Of(old.Calculation), ReportArchive.Of(sheet.Calculation));

        Assert.NotEqual(old.Calculation.Checks.Select(check => check.Name), sheet.Calculation.Checks.Select(check => check.Name));
        Assert.DoesNotContain(diff.Checks(), change => change.Before is null || change.After is null);
        Assert.Equal(Keys(old), Keys(sheet));
    }

    private static string Changes(params string[] edits) => Changes(Wall.First, Wall.Edited(edits));

    private static string Changes(Sheet old, Sheet sheet)
    {
        var diff = new RevisionDiff(ReportArchive.Read(Encoding.UTF8.GetBytes(old.Html)), ReportArchive.Of(sheet.Calculation));
        Assert.Equal("", sheet.Problems);
        return PageText.Squeezed(new DiffReport(diff, "a", "b").ToText())["Changes from a to b ".Length..];
    }
}
