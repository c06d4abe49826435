using GeoSheets.Geotechnics;
using static GeoSheets.Data.Readers;
using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

/// <summary>What a workbook hides or strikes out.</summary>
public class HiddenDataTests
{
    private const string StruckRun = "<r><rPr><strike/></rPr><t>250</t></r>",
        ThirdHidden = "<col min=\"3\" max=\"3\" hidden=\"1\"/>";

    private static readonly Dictionary<string, (string Option, Func<Book, Book> Row)> Spellings = new()
    {
        ["filtered"] = ("hidden", book => book.RowWith("hidden=\"true\"", "B", 250)),
        ["no height"] = ("hidden", book => book.RowWith("ht=\"0\" customHeight=\"1\"", "B", 250)),
        ["collapsed"] = ("hidden", book => book.RowWith("hidden=\"1\" outlineLevel=\"1\"", "B", 250)),
        ["empty format"] = ("hidden", book => book.Row("B", Book.Shown(250, ";;;"))),
        ["struck cell"] = ("struck", book => book.Row("B", Book.Struck(250))),
        ["struck run"] = ("struck", book => book.Row("B", StruckRun)),
        ["struck name"] = ("struck", book => book.Row("<r><rPr><strike/></rPr><t>B</t></r>", 250)),
        ["row style"] = ("struck", book => book.RowWith($"s=\"{Book.StruckStyle}\" customFormat=\"1\"", "B", 250)),
    };

    public static TheoryData<string> Names => [.. Spellings.Keys];

    private static Book Log(string spelling) => Spellings[spelling].Row(new Book().Row("hole", "cu").Row("A", 20)).Row("A", 30);

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_refused_until_the_sheet_says_whether_it_counts(string spelling)
    {
        var (option, book) = (Spellings[spelling].Option, Log(spelling));
        Table Saying(string choice) => option == "hidden" ? book.Table(hidden: choice) : book.Table(struck: choice);
        var table = book.Table();

        Assert.All((Func<object>[])
        [
            () => table["cu"].Average(), () => table["cu"].Max(), () => table["cu"][1], () => table["cu"].Texts,
            () => table.Select(row => row["cu"]).ToList(), () => Tracing.Snapshot.Shown(table), () =>
                table.Where(row => row["cu"] > 100)["cu"].Sum(),
        ], use => Assert.Matches($"(line 3|B3).*{option}: \"skip\"", Refusal(use)));
        Assert.Equal((25, 100), (Saying("skip")["cu"].Average().Si, Saying("keep")["cu"].Average().Si));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_stops_nothing_that_does_not_use_it(string spelling)
    {
        var table = Log(spelling).Table();

        Assert.Equal((20, 25), (table["cu"][0].Si, table.Where("hole", "A")["cu"].Average().Si));
        Assert.Equal(50, table.Between("cu", 0, 100)["cu"].Sum().Si);
    }

    [Fact]
    public void A_hidden_row_is_not_counted_or_counted_past()
    {
        var table = Log("filtered").Table();

        Assert.All((Func<object>[])[() => table.Count, () => table["cu"].Count, () => table["cu"][2], () => table[2].Line],
            use => Assert.Contains("hidden: \"skip\"", Refusal(use), StringComparison.Ordinal));
    }

    [Fact]
    public void A_value_written_beside_a_struck_one_replaces_it()
    {
        var book = new Book().Row("hole", "cu").Row("A", 20).Row("B", StruckRun + "<r><t xml:space=\"preserve\"> 25</t></r>");

        Assert.Contains("struck: \"skip\"", Refusal(() => book.Table()["cu"].Sum()), StringComparison.Ordinal);
        Assert.Equal(45, book.Table(struck: "skip")["cu"].Sum().Si);
    }

    [Theory]
    [InlineData(1, "BH2")]
    [InlineData(2, "BH2")]
    [InlineData(1, "2A")]
    [InlineData(1, "0+020")]
    public void A_struck_name_takes_its_row_in_any_column(int column, string name)
    {
        object[] Cells(object number, object hole, object cu) => column == 1 ? [number, hole, cu] : [number, cu, hole];
        var book = new Book().Row(Cells("No", "hole", "cu")).Row(Cells(1, "BH1", 20))
            .Row(Cells(2, StruckText(name), 250)).Row(Cells(3, "BH3", 30));

        Assert.Matches("line 3.*struck: \"skip\"", Refusal(() => book.Table()["cu"].Average()));
        Assert.Equal((25, 100), (book.Table(struck: "skip")["cu"].Average().Si, book.Table(struck: "keep")["cu"].Average().Si));
    }

    [Fact]
    public void A_struck_name_takes_every_row_that_it_is_merged_down()
    {
        var book = new Book { After = "<mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells>" }
            .Row("hole", "N").Row(StruckText("BH1"), 10).Row(null, 12).Row("BH2", 30);

        Assert.Equal(30, book.Table(struck: "skip")["N"].Sum().Si);
    }

    [Fact]
    public void A_struck_remark_or_word_among_readings_leaves_its_row()
    {
        var book = new Book().Row("hole", "cu", "PI", "Remarks").Row("A", 20, 12, "soft")
            .Row("B", 40, StruckText("NP"), StruckText("retest")).Row("C", 30, 14);

        Assert.Equal(30, book.Table()["cu"].Average().Si);
    }

    private static string StruckText(string text) => $"<r><rPr><strike/></rPr><t>{text}</t></r>";

    [Fact]
    public void A_rule_that_strikes_cells_out_gets_a_warning()
    {
        var book = new Book { After = "<conditionalFormatting sqref=\"B2:B3\"><cfRule type=\"expression\" dxfId=\"0\"/></conditionalFormatting>" };

        Assert.Matches("warning: .*strikes cells out on a condition", Said(() => book.Row("z", "q").Row(1, 2).Row(2, 3).Table()));
    }

    [Fact]
    public void A_hidden_column_is_read_only_by_its_name()
    {
        var book = new Book { Columns = ThirdHidden }.Row("z (m)", "CU (kPa)", "cu (kPa)").Row(1, 20, 250);
        var fees = new Book { Columns = "<col min=\"2\" max=\"2\" width=\"0\"/>" }.Row("z", "Fee").Row(1, 120);

        Assert.Equal(20.kPa, book.Table()["cu"][0]);
        Assert.Equal(["z"], fees.Table().Names);
        Assert.Equal(120, fees.Table()["Fee"][0].Si);
        Assert.Contains("Fee is hidden in the workbook, and is read", Said(() => fees.Table()["Fee"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_method_does_not_pick_a_hidden_column_by_itself()
    {
        var log = new Book { Columns = ThirdHidden }.Row("z (m)", "N", "NSPT").Row(1, 12, 40);
        Quantity Blows(string hidden) => Spt.Correct(log.Table(hidden), Sand, 60.percent).Table["N"][0];
        var water = new Book { Columns = ThirdHidden }.Row("Sample", "Ca (mg/L)", "Na (mg/L)").Row("A", 12, 40);
        var record = new Book { Columns = ThirdHidden }.Row("t (s)", "a (g)", "old (g)").Row(0, 0.1, 1).Row(0.01, 0.2, 2);

        Assert.All((Func<object>[])[() => Blows(null), () => WaterSurvey.Of(water.Table()),
            () => record.Read(path => ReadRecord(path))],
            use => Assert.Contains("hidden: \"skip\"", Refusal(use), StringComparison.Ordinal));
        Assert.Equal((12, 40), (Blows("skip").Si, Blows("keep").Si));
        Assert.Equal(0.2.g0, record.Read(path => ReadRecord(path, hidden: "skip")).PeakAcceleration);
    }

    [Fact]
    public void A_hidden_worksheet_is_read_only_by_its_name()
    {
        var path = Repository.PathOf("tests/GeoSheets.Tests/Data/Faults/hidden-worksheet.xlsx");

        Assert.Equal(["z", "cu"], ReadTable(path).Names);
        Assert.EndsWith("It has Tests.", Refusal(() => ReadTable(path, worksheet: "Log")), StringComparison.Ordinal);
        Assert.Contains("Fees is hidden, and is read", Said(() => ReadTable(path, worksheet: "fees")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_merged_name_holds_for_each_of_its_rows_and_a_merged_number_does_not()
    {
        var table = new Book { After = "<mergeCells><mergeCell ref=\"A2:A3\"/><mergeCell ref=\"C2:C3\"/></mergeCells>" }
            .Row("hole", "N", "load").Row("BH1", 10, 5).Row(null, 12).Row("BH2", 30, 7).Table();

        Assert.Equal((22, 12), (table.Where("hole", "BH1")["N"].Sum().Si, table["load"].Sum().Si));
    }

    [Theory]
    [InlineData("filtered", "--hidden skip", "--hidden", "skip", 2)]
    [InlineData("filtered", "--hidden keep", "--hidden", "keep", 3)]
    [InlineData("struck name", "--struck skip", "--struck", "skip", 2)]
    [InlineData("struck cell", "--struck keep", "--struck", "keep", 3)]
    [InlineData("marker", "--real=-999", "--real=-999", "--force", 3)]
    public void A_batch_stops_until_its_flag_says_which_cases_there_are(string spelling, string hint, string flag,
        string value, int cases)
    {
        using var scratch = new Scratch();
        var top = new Book().Row("name", "cu").Row("A", 20);
        scratch.Write("cases.xlsx",
            (spelling == "marker" ? top.Row("B", -999) : Spellings[spelling].Row(top)).Row("C", 30).Bytes());
        scratch.Write("s.geosheet", Sheet.Fenced("var cu = 1.0;"));
        string[] batch = ["batch", "s.geosheet", "--cases", "cases.xlsx", "--json"];

        var (refused, run) = (Tool.Run(scratch, batch), Tool.Run(scratch, [.. batch, flag, value]));

        Assert.Equal((2, 0), (refused.Status, run.Status));
        Assert.Contains(hint, refused.Errors, StringComparison.Ordinal);
        Assert.Equal(cases, System.Text.Json.JsonElement.Parse(run.Output).GetArrayLength());
        Assert.True(spelling == "marker" || run.Errors.Contains("line 3: what is", StringComparison.Ordinal), run.Errors);
        Assert.Equal(spelling != "marker", run.Output.Contains("line 3: what is", StringComparison.Ordinal));
    }
}
