using System.Text;
using GeoSheets.Tests.Packs;
using GeoSheets.Tests.SignOff;

namespace GeoSheets.Tests.Checking;

public class SinceTests
{
    [Fact]
    public void A_changed_input_marks_the_steps_checks_figures_and_prose_that_it_reaches()
    {
        var page = Wall.Parse(Wall.Since(Wall.First, Wall.Edited("H = 4", "H = 5")));

        Assert.Equal("1 3 5 6 7 9 9.1 10 11 12", string.Join(' ', page.Texts(".step.changed > .n")));
        Assert.Equal(["Thrust (11)", "Height (12)"], page.Texts(".checks tr.changed a"));
        Assert.NotNull(Assert.Single(page.QuerySelectorAll(".shown.changed")).QuerySelector("svg"));
        Assert.Equal(["It is 5 m high."], page.Texts("main > .changed"));
        Assert.Equal(["Changes since revision A"], page.Texts(".changes h2"));
        Assert.Contains("(1) H4 m5 m", page.Texts(".changes tr"));
        Assert.Contains("It is 4 m high.It is 5 m high.", page.Texts(".changes tr"));
    }

    [Fact]
    public void An_inserted_step_and_paragraph_mark_only_themselves()
    {
        var page = Wall.Parse(
            Wall.Since(Wall.First,
                Wall.Edited("var H =", "var n = 2.0;\nvar H =", "The wall holds", "New.\n\nThe wall holds")));

        Assert.Equal(["New.", "1not usedn=2"], page.Texts(".changed"));
    }

    [Fact]
    public void A_report_that_lists_changes_is_itself_compared_as_if_it_did_not()
    {
        var second = Wall.Edited("H = 4", "H = 5");

        var page = Wall.Parse(Wall.Since(Wall.Since(Wall.First, second), second));

        Assert.Empty(page.Texts(".changed"));
        Assert.Equal(["No differences."], page.Texts(".changes p:not(.note)"));
    }

    [Fact]
    public void A_changed_or_removed_formula_is_quoted_as_it_was_printed_and_the_report_is_signed()
    {
        var report = Wall.Since(Wall.First, Wall.Edited("S <= 50", "S <= 5", "Require(H < 20.m, \"Low wall\");", ""));

        var page = Wall.Parse(report);
        Assert.Equal(["Low wall: removed. Before:", "(10) Thrust: changed. Before:"], page.Texts(".changes .lead"));
        Assert.StartsWith("S≤50 kN/m", page.Texts(".changes blockquote")[1], StringComparison.Ordinal);
        Assert.Empty(page.QuerySelectorAll(".changes blockquote a, .changes .badge"));
        Assert.Null(Office.Objection(Office.Sign(report, [Office.Designer], Signing.Role.Prepared, Office.Now, reason: "Known")));
    }

    [Fact]
    public void Nothing_is_repeated_that_the_old_report_stored_without_printing_it()
    {
        static Sheet Of(string rate, string remark) => Sheet.Of(
            $"```csharp hide\nvar a = 2.0;\nvar rate = a * {rate};\n```\n" + Sheet.Fenced($"var b = a > 1 ? 1.0 : {remark};"));

        var report = Wall.Since(Of("61728.0", "424242.0"), Of("3.0", "4.0"));

        Assert.DoesNotMatch("61.?728|123.?456|123.?500|424.?242", Encoding.UTF8.GetString(report));
        var page = Wall.Parse(report);
        Assert.Contains("Steps that changed and are not printed: 1.", page.Texts(".changes p"));
        Assert.Single(page.QuerySelectorAll(".hidden-block.changed"));
    }

    [Fact]
    public void In_a_pack_a_change_marks_its_own_sheet_and_what_takes_from_it_though_the_sheets_are_renumbered()
    {
        using var job = new Job().With("ground", Job.Ground).With("north", Job.Wall).With("south", Job.Wall)
            .With("first", "var H = 1.m;");
        var old = job.Pack("ground north south");
        job.With("south", Job.Wall.Replace("3.m", "3.5.m", StringComparison.Ordinal));
        var pack = job.Pack("first ground north south");

        var report = Wall.Since(old, pack);

        Assert.Equal(["1-1", "4-1", "4-2", "4-3"], Wall.Parse(report).Texts(".step.changed > .n"));
        Assert.Equal(["1 first"], Wall.Parse(report).Texts("h2.changed"));
        Assert.Equal("#changes", Wall.Parse(report).QuerySelector(".contents a").GetAttribute("href"));
        Assert.Null(Office.Objection(Office.FullySigned(report)));
        Assert.Equal(Wall.KeyOf(old, "north.geosheet:H").Seen, Wall.KeyOf(pack, "north.geosheet:H").Seen);

        job.With("ground", Job.Ground.Replace("20.kN", "19.kN", StringComparison.Ordinal));
        Assert.Equal(2, Wall.Parse(Wall.Since(pack, job.Pack("first ground north south"))).Texts(".taken tr.changed").Count);
    }

    [Theory]
    [InlineData("<tr class=\"changed\">", "<tr>", "its table of checks")]
    [InlineData("step check changed", "step check", "a check in its body")]
    public void A_bar_that_is_taken_off_a_check_fails_the_audit(string before, string after, string part)
    {
        var report = Encoding.UTF8.GetString(Wall.Since(Wall.First, Wall.Edited("H = 4", "H = 5")));

        var edited = Encoding.UTF8.GetBytes(report.Replace(before, after, StringComparison.Ordinal));

        Assert.Contains(part, Office.Objection(Office.SignBlindly(edited)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_report_of_the_first_release_serves_as_the_old_side()
    {
        using var scratch = new Scratch();
        var old = Repository.PathOf("tests/GeoSheets.Tests/SignOff/Fixtures/0.1.0/passing.html");
        var sheet = GeoSheets.Cli.Disk.Unpacker.Unpack(Reports.Archive.ReportArchive.Read(File.ReadAllBytes(old)),
            scratch.Folder, force: false);

        Assert.Equal(0, Tool.Run(scratch, "render", sheet, "--since", old, "--set", "R=160 kN/m", "-o", "b.html").Status);

        var report = File.ReadAllBytes(scratch.PathOf("b.html"));
        Assert.Equal(["4", "8"], Wall.Parse(report).Texts(".step.changed > .n"));
        Assert.Empty(Wall.Parse(report).Texts("main > .changed"));
        Assert.Null(Office.Objection(Office.FullySigned(report)));
    }

    [Theory]
    [InlineData("<mn>4</mn>", "<mn>3</mn>", "GS0052")]
    [InlineData("eo", "", "GS0050")]
    public void An_old_side_that_was_altered_or_is_no_report_is_refused(string before, string after, string code)
    {
        using var scratch = new Scratch();
        scratch.Write("sheet.geosheet", Wall.Source);
        scratch.Write("a.html", Wall.First.Html.Replace(before, after, StringComparison.Ordinal));

        var render = Tool.Run(scratch, "render", "sheet.geosheet", "--since", "a.html");

        Assert.Equal(2, render.Status);
        Assert.Contains(code, render.Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(scratch.PathOf("sheet.html")));
    }
}
