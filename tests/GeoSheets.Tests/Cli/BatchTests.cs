using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using GeoSheets.Data;

namespace GeoSheets.Tests.Cli;

public sealed class BatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public BatchTests() => scratch.Write("strut.geosheet", Sheet.Fenced("""
        var L = 2.m;
        var n = 2;
        var note = "";
        var isWet = false;
        var F = Sqrt(L / 1.m) * n * (isWet ? 20.kN : 10.kN);
        Check(F <= 50.kN, "Force");
        Check(L <= 10.m, "Length");
        """));

    public void Dispose() => scratch.Dispose();

    private Outcome Batch(string table, params string[] options) => Batch(Encoding.UTF8.GetBytes(table), options);

    private Outcome Batch(byte[] table, params string[] options)
    {
        scratch.Write("cases.csv", table);
        return Tool.Run(scratch, ["batch", "strut.geosheet", "--cases", "cases.csv", .. options]);
    }

    private static List<(string Status, double? Force)> Results(Outcome batch) =>
    [
        .. JsonElement.Parse(batch.Output).EnumerateArray().Select(one => (
            one.GetProperty("status").GetString(),
            one.GetProperty("values").TryGetProperty("F", out var force) ? force.GetProperty("value").GetDouble() : (double?)null)),
    ];

    [Fact]
    public void Cases_keep_their_order_and_a_bad_one_stops_only_itself()
    {
        var good = string.Concat(Enumerable.Repeat("4,1.5,no\n9,1,yes\n", 10));

        var batch = Batch($"L (m),n,isWet\n-1,1,no\nfour,1,no\n,1,no\n{good}", "--json", "--jobs", "3");

        Assert.Equal(2, batch.Status);
        Assert.Equal([("error", null), ("error", null), ("error", null),
            .. Enumerable.Range(0, 20).Select(i => i % 2 == 0 ? ("pass", 30.0) : ("fail", (double?)60))], Results(batch));
        Assert.Contains("cases.csv:3:1: error GS0007: 'L' needs a number, not 'four'.", batch.Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(scratch.PathOf("strut-cases")));
    }

    [Fact]
    public void A_table_as_people_save_it_gives_the_same_cases() => Assert.All(
        [
            Encoding.UTF8.GetBytes("l;N\r\n225 cm;2\r\n"), [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("Struts\n\nL [m]\tn\n2,25\t2\n")],
            Encoding.UTF8.GetBytes("sep=;\n;L;n\n;mm;\n;\"2 250\";2\n"),
        ],
        table => Assert.Equal([("pass", 30.0)], Results(Batch(table, "--json"))));

    [Theory]
    [InlineData("Lenght (m),notes\n4,a\n", "GS0062")]
    [InlineData("L (m),nott\n4,a\n", "Did you mean 'note'?")]
    [InlineData("L,n\n4,1\n", "Head the column \"L (m)\".")]
    [InlineData("L (kPa),n\n4,1\n", "'L' cannot be in 'kPa'.")]
    [InlineData("L (m);n\n1,250;1\n", "--decimal-mark")]
    public void A_fault_of_a_column_stops_the_batch_before_anything_is_written(string table, string expected)
    {
        var batch = Batch(table);

        Assert.Equal(2, batch.Status);
        Assert.Contains(expected, batch.Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(scratch.PathOf("strut-cases")));
    }

    [Fact]
    public void A_column_named_for_a_result_does_not_set_an_input_of_the_other_letter_case()
    {
        scratch.Write("strut.geosheet", Sheet.Fenced("var D = 2.m;\nvar d = D / 2;"));

        Assert.Contains("'d' is not an input", Batch("d (m)\n3\n", "--json").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void No_row_is_left_out_without_a_word()
    {
        var batch = Batch("name,L,n\nNorth,4 m,1\n\nSouth,9 m,\n\nWest wall,,\n", "--json", "--keep-empty");

        Assert.Equal([("pass", 20.0), ("fail", 60.0)], Results(batch));
        Assert.Matches("warning .*'West wall'", batch.Errors);
    }

    [Fact]
    public void A_row_that_was_left_out_is_an_open_warning_of_the_whole_batch()
    {
        var batch = Batch("name,L,n\nNorth,4 m,1\n\nSouth,1 m,\n\nWest wall,,\n", "--keep-empty", "--strict", "-o", "out");

        Assert.Equal(1, batch.Status);
        Assert.Matches("(?s)PASS, with 1 open warning.*West wall", File.ReadAllText(scratch.PathOf("out/index.html")));
    }

    [Fact]
    public void Every_output_tells_of_a_case_that_was_left_out()
    {
        const string LeftOut = "cases.csv, line 4: a row is taken for a summary";
        var batch = Batch("name,L (m)\na,2\nb,2.4\nTotal,4\n", "--json", "-o", "out", "--junit", "j.xml");

        var warnings = JsonElement.Parse(batch.Output).EnumerateArray().Select(one => one.GetProperty("tableWarnings")[0]);
        var summary = Readers.ReadTable(scratch.PathOf("out/summary.csv"));
        List<string> said = [.. warnings.Select(one => one.GetProperty("message").GetString()), .. summary["table warnings"].Texts];
        Assert.Equal(4, said.Count(text => text.StartsWith(LeftOut, StringComparison.Ordinal)));
        var skipped = XDocument.Load(scratch.PathOf("j.xml")).Descendants("skipped");
        Assert.Equal(["Warnings"], skipped.Select(outcome => (string)outcome.Parent.Attribute("name")));
    }

    [Fact]
    public void Names_and_texts_stay_text_in_paths_pages_and_spreadsheets()
    {
        string[] names = ["../../up", "=1+1", "<img src=x>", "CON"];

        var batch = Batch($"name,L (m),note\n{string.Concat(names.Select((name, i) => $"{name},{(i + 1) * (i + 1)},@SUM(A1)\n"))}", "-o", "out");

        Assert.Equal(1, batch.Status);
        Assert.Equal(["1-up.html", "2-1-1.html", "3-img-src-x.html", "4-CON.html", "index.html", "summary.csv", "summary.xlsx"],
            Directory.GetFiles(scratch.PathOf("out")).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        var index = new HtmlParser().ParseDocument(File.ReadAllText(scratch.PathOf("out/index.html")));
        Assert.Equal(names, index.QuerySelectorAll("tbody a").Select(link => link.TextContent));
        Assert.Equal(["Force", "Force", "Force", "Force"], index.QuerySelectorAll("tbody td:nth-child(4)").Select(cell => cell.TextContent));

        var (csv, xlsx) =
            (Readers.ReadTable(scratch.PathOf("out/summary.csv")),
                Readers.ReadTable(scratch.PathOf("out/summary.xlsx")));
        Assert.Equal(("'=1+1", "'@SUM(A1)"), (csv["name"].Text(1), csv["note"].Text(0)));
        Assert.Equal(names, xlsx["name"].Texts);
        Assert.All([csv, xlsx], summary => Assert.Equal([20e3, 40e3, 60e3, 80e3], summary["F"].Select(force => force.Si)));
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("summary.csv")]
    [InlineData("summary.xlsx")]
    public void A_batch_replaces_its_own_summaries_but_not_the_users(string file)
    {
        var path = scratch.Write($"out/{file}", "My own work");

        Assert.Equal(2, Batch("L (m)\n4\n", "-o", "out").Status);
        Assert.Single(Directory.GetFiles(scratch.PathOf("out")));
        Assert.Equal("My own work", File.ReadAllText(path));
        Assert.Equal([0, 0], [Batch("L (m)\n4\n", "-o", "out", "--force").Status, Batch("L (m)\n1\n", "-o", "out").Status]);
    }

    [Fact]
    public void JUnit_replaces_no_data_file_and_is_refused_before_the_cases_run()
    {
        var path = scratch.Write("site.csv", "z\n1\n");

        Assert.Equal([2, 2], [Batch("L (m)\n4\n", "--junit", "site.csv").Status, Tool.Run(scratch, "check", "strut.geosheet", "--junit", "site.csv").Status]);
        Assert.Equal("z\n1\n", File.ReadAllText(path));
        Assert.False(Directory.Exists(scratch.PathOf("strut-cases")));
    }

    [Fact]
    public void A_report_names_its_case_and_still_reproduces()
    {
        Batch("name,L (m)\nNorth <end>,4\n", "-o", "out");

        Assert.Equal("strut: North <end>",
            new HtmlParser().ParseDocument(File.ReadAllText(scratch.PathOf("out/1-North-end.html"))).QuerySelector("h1").TextContent);
        Assert.Contains("The bytes are the same", Tool.Run(scratch, "reproduce", "out/1-North-end.html", "--yes").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void No_case_sees_what_another_left_in_a_static_field()
    {
        scratch.Write("strut.geosheet", Sheet.Fenced("var L = 2.m;\nstatic class Counter { public static int Calls; }\nvar F = ++Counter.Calls * 1.kN;"));

        Assert.Equal([("unchecked", 1.0), ("unchecked", 1.0)], Results(Batch("L (m)\n1\n2\n", "--json")));
    }

    [Fact]
    public void A_case_that_never_ends_costs_only_its_own_result()
    {
        scratch.Write("strut.geosheet", Sheet.Fenced("var L = 2.m;\nwhile (L == 3.m) { }\nvar F = L * 1.kN_per_m;"));

        Assert.Equal([("error", null), ("unchecked", 4.0)], Results(Batch("L (m)\n3\n4\n", "--json", "--timeout", "3")));
    }

    [Fact]
    public void JUnit_has_a_test_for_each_check_and_one_for_an_error()
    {
        static string Counts(XElement element) =>
            string.Join(' ', ((string[])["tests", "failures", "errors", "skipped"]).Select(name => element.Attribute(name).Value));

        Batch("name,L (m)\nA & B,4\nlong,9\nbad,-1\n", "--json", "--junit", "batch.xml");
        Tool.Run(scratch, "check", "strut.geosheet", "--set", "L=16 m", "--junit", "check.xml");

        var suites = XElement.Load(scratch.PathOf("batch.xml")).Elements("testsuite").ToList();
        Assert.Equal([("A & B", "2 0 0 0"), ("long", "2 1 0 0"), ("bad", "3 0 1 2")], suites.Select(suite => (suite.Attribute("name").Value, Counts(suite))));
        Assert.Equal("2 2 0 0", Counts(XElement.Load(scratch.PathOf("check.xml"))));
    }
}
