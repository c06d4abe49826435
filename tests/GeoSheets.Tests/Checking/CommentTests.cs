using System.Text;
using GeoSheets.Reports.Layout;
using GeoSheets.Reports.Reviews;
using GeoSheets.Tests.SignOff;

namespace GeoSheets.Tests.Checking;

public class CommentTests
{
    private const string Round = """
        { "format": 1, "sheet": "sheet.geosheet", "comments": [
          { "step": "H", "by": "Checker", "text": "<b>Why</b> **4 m**?\n{{H}}" },
          { "step": "check Thrust", "state": "answered", "text": "Source?", "replies": [{ "by": "Designer", "text": "Table 2." }] },
          { "step": "gone", "label": "7", "state": "closed", "text": "Drop it." },
          { "state": "closed", "text": "Add a plan." } ] }
        """;

    [Fact]
    public void A_key_names_a_step_and_none_of_its_numbers()
    {
        static IEnumerable<string> Keys(Sheet sheet) =>
            new StepKeys(new Page(sheet.Calculation)).All.Select(step => $"{step.Key} {step.Seen}");

        Assert.Equal(
            "H|q|S #1/2|Ka/φ′|Ka/K_a|Ka|requirement Low wall|branch H > 2 m|S #2/2|t #1/2",
            string.Join('|', Keys(Wall.First).Take(10).Select(key => key[..key.LastIndexOf(' ')])));
        Assert.Equal(Keys(Wall.First), Keys(Wall.Edited("var H =", "\n\nvar n = 2.0;\nvar H =")).Skip(1));
    }

    [Theory]
    [InlineData("Ka/K_a", "30.deg", "32.deg", "Ka/K_a", false)]
    [InlineData("Ka", "var Ka", "var K", "K", false)]
    [InlineData("S #2/2", "Require(", "S = S * 1;\nRequire(", "S #3/3", true)]
    [InlineData("S #2/2", "1.1", "1.2", "S #2/2", false)]
    [InlineData("S #2/2", "if (H > 2.m) { S = S * 1.1; }", "", "", false)]
    [InlineData("check Thrust", "S <= 50", "S <= 60", "check Thrust", false)]
    [InlineData("check Height", "q = 5", "q = 6", "check Height", true)]
    [InlineData("figure Pressure", "q = 5", "q = 6", "figure Pressure", false)]
    public void A_comment_follows_its_step_and_a_tick_holds_only_while_that_is_unchanged(
        string key, string before, string after, string found, bool isStillChecked)
    {
        var old = Wall.KeyOf(Wall.First, key);

        var now = new StepKeys(new Page(Wall.Edited(before, after).Calculation)).Find(old.Key, old.Seen);

        Assert.Equal((found, isStillChecked), (now?.Key ?? "", now?.Seen == old.Seen));
    }

    [Fact]
    public void Equal_names_in_two_files_have_two_keys()
    {
        using var scratch = new Scratch();
        scratch.Write("k.csx", "var k = 1.0;");

        var sheet = Sheet.Run(new(scratch.Write("sheet.geosheet", Sheet.Fenced("#load \"k.csx\"\nk = k * 2;"))));

        Assert.Equal(["k.csx:k", "k"], new StepKeys(new Page(sheet.Calculation)).All.Select(step => step.Key));
    }

    [Fact]
    public void Comments_are_printed_as_text_with_their_state_and_those_not_closed_under_the_verdict()
    {
        var page = Wall.Parse(Wall.WithComments(Wall.First, Round));

        Assert.Equal(
            ["Comments: 1 open, 1 answered, 2 closedComment 1, open: <b>Why</b> **4 m**? {{H}}Comment 2, answered: Source?"],
            page.Texts(".verdict + .commented"));
        Assert.Equal(
            [
                "Comment 1, open · (1) H", "Comment 2, answered · (11) Thrust",
                "Comment 3, closed · Its step is no longer in the calculation. It was: (7) gone",
                "Comment 4, closed · The whole report",
            ],
            page.Texts(".comments .lead"));
        Assert.Equal(["Checker<b>Why</b> **4 m**?{{H}}", "Source?", "DesignerTable 2.", "Drop it.", "Add a plan."],
            page.Texts(".comments blockquote p"));
        Assert.Equal(["Comment 1, open", "Comment 2, answered"], page.Texts(".step + .commented"));
    }

    [Fact]
    public void The_next_revision_says_which_steps_changed_and_which_ticks_lapsed()
    {
        var page = Wall.Parse(Wall.WithComments(Wall.Edited("q = 5", "q = 6"), Wall.CommentsOn(Wall.First, "H", "q")));

        Assert.Equal(
            [
                "Steps ticked as checked: 1. Ticks that no longer hold, because the step changed or has gone: 1. (2)",
                "Comment 1, open · (1) H · It is as it was at the comment.",
                "Comment 2, open · (2) q · It has changed since the comment.",
            ],
            page.Texts(".comments > p:not(.note)"));
    }

    [Fact]
    public void An_open_comment_that_is_closed_on_the_page_alone_fails_the_audit()
    {
        var report = Encoding.UTF8.GetString(Wall.WithComments(Wall.First, Round));

        var edited = Encoding.UTF8.GetBytes(report.Replace("1 open, 1 answered", "0 open, 2 answered", StringComparison.Ordinal));

        Assert.Contains("its notice of comments", Office.Objection(Office.SignBlindly(edited)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "1:13: This version of GeoSheets reads only format 1.")]
    [InlineData("sheet.geosheet", "other.geosheet", "1:25: These comments are for 'other.geosheet', not for 'sheet.geosheet'.")]
    [InlineData("\"answered\"", "\"done\"", "3:38: 'state' cannot be 'done'.")]
    [InlineData("\"label\"", "\"lable\"", "4:21: 'lable' is not a field here.")]
    [InlineData("\"label\": \"7\"", "\"step\": \"7\"", "4:21: 'step' is given twice.")]
    [InlineData("\"7\"", "7", "4:30: Text is expected here.")]
    [InlineData("\"7\",", "\"è\"", "4:34: This is not valid JSON.")]
    [InlineData(", \"text\": \"Add a plan.\"", "", "5:3: 'text' is missing here.")]
    [InlineData("Add a plan.", "\\ud800", "5:32: This text is not in UTF-8.")]
    [InlineData(" ] }", " ] } {}", "5:52: This is not valid JSON.")]
    [InlineData(Round, "", "1:1: This is not valid JSON.")]
    [InlineData(Round, "[]", "1:1: An object is expected here.")]
    public void A_damaged_file_is_refused_at_its_place(string before, string after, string expected)
    {
        var bytes = Encoding.UTF8.GetBytes(Round.Replace(before, after, StringComparison.Ordinal));

        var damage = Assert.Throws<CommentFileException>(() => CommentFile.Read("c.json", bytes, "sheet.geosheet"));

        Assert.Equal(expected, $"{damage.Line}:{damage.Column}: {damage.Message}");
    }

    [Fact]
    public void A_revision_with_comments_and_changes_is_signed_extracted_and_reproduced_without_either_file()
    {
        using var scratch = new Scratch();
        Outcome Run(params string[] arguments) => Tool.Run(scratch, arguments);
        scratch.Write("sheet.geosheet", Wall.Edit("H = 4", "H = 5", "S <= 50", "S <= 60"));
        string[] files = [scratch.Write("a.html", Wall.First.Html), scratch.Write("sheet.comments.json", "\uFEFF" + Round)];
        var comments = File.ReadAllBytes(files[1]);
        scratch.Write("bad.json", "{\n  \"format\": 1,,");

        Assert.Contains("The comments in 'sheet.comments.json' are not printed", Run("render", "sheet.geosheet").Errors,
            StringComparison.Ordinal);
        Assert.Contains("GS0054: bad.json:2:15: ", Run("render", "sheet.geosheet", "--comments", "bad.json").Errors,
            StringComparison.Ordinal);
        var render = Run("render", "sheet.geosheet", "--since", files[0], "--comments", files[1], "-o", "b.html");
        Assert.Equal((0, ""), (render.Status, render.Errors));
        Array.ForEach(files, File.Delete);

        var signed = Office.FullySigned(File.ReadAllBytes(scratch.PathOf("b.html")));
        scratch.Write("b.html", signed);
        Assert.Null(Office.Objection(signed));
        Assert.DoesNotContain("geo sheets", Encoding.UTF8.GetString(signed), StringComparison.Ordinal);
        Assert.Contains("The bytes are the same too", Run("reproduce", "b.html", "--yes").Output, StringComparison.Ordinal);
        Assert.Equal(0, Run("extract", "b.html", "-o", "out").Status);
        Assert.Equal(comments, File.ReadAllBytes(scratch.PathOf("out/sheet.comments.json")));
    }
}
