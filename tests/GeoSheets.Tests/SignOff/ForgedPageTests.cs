using System.Text;
using System.Text.RegularExpressions;
using GeoSheets.Reports.Html;
using GeoSheets.Signing;
using static GeoSheets.Tests.SignOff.Office;

namespace GeoSheets.Tests.SignOff;

/// <summary>Each edit is made as a careful forger would, with the checksum worked out again.</summary>
public class ForgedPageTests
{
    private const string Failing = """
        var H = 12.m;
        var x = Minimize(x => x * x, from: 1.0, to: 2.0);
        Check(H <= 10.m, "Height");
        Check(x <= 4.0, "Least");
        """;

    private const string Banner = "<div class=\"verdict pass\"><b>✓ PASS</b></div>";

    private static readonly Dictionary<string, string> Reports = new()
    {
        ["en"] = Text(Rendered(Failing)),
        ["it"] = Text(Rendered(Failing, "---\nlang: it\n---\n")),
        ["0.1.0"] = Text(SignedReport.Open(File.ReadAllBytes(FirstReleaseTests.PathOf("failing.html"))).Page.ToArray()),
    };

    /// <summary>
    /// The name of an edit, the pattern whose first match it replaces, its replacement, and what the refusal names.
    /// </summary>
    private static readonly string[][] Edits =
    [
        ["meta tag", "status=fail", "status=pass", "its head"],
        ["banner's class", "class=\"verdict fail\"", "class=\"verdict pass\"", "its verdict"],
        ["banner's word", "(role=\"status\"><b>)[^<]*", "$1✓ PASS", "its verdict"],
        ["banner hidden", "role=\"status\"", "role=\"status\" hidden", "its verdict"],
        ["banner commented out", "(<div class=\"verdict.*)", $"<!-- $1 -->{Banner}", "its verdict"],
        ["banner in the title block", "<dl>", $"{Banner}<dl>", "its title block"],
        ["second banner", "<main>", $"{Banner}<main>", "its body"],
        ["second banner, spelt otherwise", "<main>", "<div class=\"verd&#105;ct pass\">PASS</div><main>", "its body"],
        ["banner after the footer", "</footer>", $"</footer>{Banner}", "its foot"],
        ["row's badge", "<td><span class=\"badge fail\">[^<]*", "<td><span class=\"badge pass\">✓ PASS", "its table of checks"],
        ["row's demand", "(class=\"failed\">.*?class=\"num\">)\\d+", "${1}9", "its table of checks"],
        ["row's capacity", "(class=\"failed\">.*?class=\"num\">.*?class=\"num\">)", "${1}1", "its table of checks"],
        ["row's unit", "(class=\"failed\">.*?class=\"num\">\\d+.)", "${1}m", "its table of checks"],
        ["row's utilisation", "(class=\"gauge\">.*?</span></span>)1", "${1}0", "its table of checks"],
        ["row deleted", "<tr class=\"failed\">.*\n", "", "its table of checks"],
        ["body's badge", "(class=\"outcome\">[^<]*)<span class=\"badge fail\">[^<]*",
            "$1<span class=\"badge pass\">✓ PASS", "a check in its body"],
        ["body's utilisation", "(class=\"outcome\">\\w+ )1", "${1}0", "a check in its body"],
        ["body's frame", "step check failed", "step check", "a check in its body"],
        ["body's check deleted", "<div class=\"step check failed\".*\n", "", "missing from its body"],
        ["body's check kept for print", "(<div class=\"step check failed\".*\n)", "<div class=\"print-only\">$1</div>",
            "a check in its body"],
        ["body's check folded away", "(<div class=\"step check failed\".*\n)", "<details>$1</details>", "a check in its body"],
        ["body left open", "<main>", "<div class=\"print-only\"/><main>", "its body"],
        ["badge added", "</main>", "<span class=\"badge pass\">✓ PASS</span></main>", "its body"],
        ["inline style", "<main>", "<p style=\"position:fixed;top:0\">PASS</p><main>", "its body"],
        ["style element", "<main>", "<style>.verdict{display:none}</style><main>", "its body"],
        ["style sheet", "--fail: #a8111b", "--fail: #14632f", "a style sheet"],
        ["rule after the page's", "</style>", ".verdict{display:none}</style>", "the margin"],
        ["printed foot", "(@bottom-left { content: \")[A-Z ]+", "$1PASS", "the margin"],
        ["script", "'use strict';", "document.querySelector('.verdict').remove();", "a script"],
        ["second archive", "(<script type=\"application/json\" id=\"geosheets-source.*\n)", "$1$1", "its end"],
        ["stored status", "(\"result\":{\"format\":1,\"status\":)\"fail\"", "$1\"pass\"", "its stored status"],
        ["stored status and check", "\"status\":\"fail\"(.*)\"status\":\"fail\"",
            "\"status\":\"pass\"$1\"status\":\"pass\"", "above its capacity"],
    ];

    public static TheoryData<string, string> Forgeries =>
        [.. Reports.Keys.SelectMany(report => Edits.Select(edit => (report, edit[0])))];

    [Theory]
    [MemberData(nameof(Forgeries))]
    public void A_page_that_differs_from_its_results_is_neither_signed_nor_verified(string report, string name)
    {
        var edit = Array.Find(Edits, edit => edit[0] == name);

        AssertRefused(Edited(Reports[report], edit[1], edit[2]), edit[3]);
    }

    [Theory]
    [InlineData("<div class=\"diagnostic warning\">.*\n", "", "its list of warnings")]
    [InlineData("\"openWarnings\":1", "\"openWarnings\":0", "count of open warnings")]
    [InlineData("\"openWarnings\":1(.*)\"severity\"", "\"openWarnings\":0$1\"accepted\":\"Seen\",\"severity\"", "its verdict")]
    [InlineData("class=\"verdict warned\"", "class=\"verdict pass\"", "its verdict")]
    [InlineData(", with 1 open warning</b>", "</b>", "its verdict")]
    [InlineData("\"engine\":\"[0-9.]+\"", "\"engine\":\"0.1.0\"", "count of open warnings")]
    [InlineData("\"engine\":\"[0-9.]+\"(.*)\"openWarnings\":1,", "\"engine\":\"0.1.0\"$1", "its head")]
    [InlineData("\"engine\":\"[0-9.]+\"", "\"engine\":\"0.0.9\"", "does not know the pages")]
    public void An_open_warning_cannot_be_edited_away(string pattern, string replacement, string cause) =>
        AssertRefused(
            Edited(Text(Rendered(Failing.Replace("12.m", "8.m", StringComparison.Ordinal))), pattern, replacement),
                cause);

    [Theory]
    [InlineData("en")]
    [InlineData("it")]
    [InlineData("0.1.0")]
    public void The_page_as_it_was_rendered_is_signed_with_a_reason(string report) =>
        Assert.Null(Objection(Sign(Encoding.UTF8.GetBytes(Reports[report]), [Designer], Role.Prepared, Now, reason: "Propped")));

    [Fact]
    public void A_check_that_the_table_leaves_out_is_held_to_its_result_in_the_body()
    {
        var report = Rendered(string.Concat(Enumerable.Range(1, 70).Select(i => $"Check({i}.0 <= 100.0, \"Pile {i}\");\n")));

        Assert.Null(Objection(Sign(report, Role.Prepared, Designer)));
        AssertRefused(Edited(Text(report), "utilisation 0.030", "utilisation 0.003"), "a check in its body");
        AssertRefused(Edited(Text(report), "10 more checks", "11 more checks"), "its table of checks");
    }

    [Theory]
    [InlineData("Check(1234567.0.kN <= 2.50e7.kN, \"Large\");")]
    [InlineData("Check(0.00001234.m <= 5.mm, \"Small, in two units\");")]
    [InlineData("Check(290.K <= 30.degC, \"Two scales\");")]
    [InlineData("Check(-3.5.deg < 0.deg, \"<Negative> & \\\"quoted\\\"\\non two lines\");")]
    [InlineData("var t = 10.day / 3;\nCheck(t <= 1.year && t > 0.day, \"Time\");")]
    [InlineData("var x = 1 - 1e-9;\nCheck(x < 1, \"Many digits\");")]
    [InlineData("foreach (var i in new[] { 1.0, 2, 3 }) Check(i < 9, \"Loop\");")]
    public void An_honest_page_is_signed_however_it_prints_its_numbers(string code) =>
        Assert.All(["", "---\nlang: it\ndigits: 3\nunits: us\n---\n"],
            front => Assert.Null(Objection(Sign(Rendered(code, front), Role.Prepared, Designer))));

    [Fact]
    public void Any_other_edit_shows_in_the_checksum()
    {
        // The check value of CRC-32C in the catalogue of CRC algorithms.
        Assert.Equal("e3069283", Checksum.Of("123456789"u8));
        AssertRefused(
            Encoding.UTF8.GetBytes(Reports["en"].Replace("<mn>12</mn>", "<mn>9</mn>", StringComparison.Ordinal)),
                "edited after it was rendered");
    }

    /// <summary>If this fails after a change to a style sheet or a script, add the hash that it names to Release.cs.</summary>
    [Fact]
    public void The_style_sheet_and_the_scripts_of_this_version_are_known() =>
        Assert.Null(Objection(
            Sign(Rendered("Show(new Plot(\"x\", \"y\").Line(new[] { 1.0, 2 }, new[] { 1.0, 3 }));"), Role.Prepared,
                Designer)));

    internal static byte[] Edited(string report, string pattern, string replacement)
    {
        var edited = new Regex(pattern).Replace(report, replacement, count: 1);
        Assert.NotEqual(report, edited);
        var content = Regex.Match(edited, "(?s)<header.*id=\"geosheets-source\">.*?</script>").Value;
        return Encoding.UTF8.GetBytes(
            Regex.Replace(edited, "(?<=geosheets-checksum\" content=\")\\w+",
                Checksum.Of(Encoding.UTF8.GetBytes(content))));
    }

    private static string Text(byte[] report) => Encoding.UTF8.GetString(report);

    private static void AssertRefused(byte[] forged, string cause)
    {
        var refusal = Assert.Throws<SigningException>(() => Sign(forged, [Designer], Role.Prepared, Now, reason: "Propped"));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(refusal.Message, Objection(SignBlindly(forged)));
    }
}
