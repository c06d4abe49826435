using static GeoSheets.Data.Readers;
using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

public class WorkbookTests
{
    internal const string Header = """<row r="2"><c r="B2" t="inlineStr"><is><t>a</t></is></c><c r="C2" t="inlineStr"><is><t>b</t></is></c></row>""";

    private static Table Of(string cells, string sharedStrings = "", bool from1904 = false) =>
        Read(Workbook([$"{Header}<row r=\"3\">{cells}</row>"], sharedStrings, from1904), path => ReadTable(path));

    private static string Row(int line, string attributes = "", string first = "", string second = "") =>
        $"""<row r="{line}" {attributes}><c r="B{line}">{first}<v>{line}</v></c><c r="C{line}">{second}<v>7</v></c></row>""";

    [Fact]
    public void Cells_are_placed_by_their_address()
    {
        var table = Of("""<c r="C3"><v>1.25</v></c>""");

        Assert.Equal((true, 1.25, 3), (table["a"].IsMissing(0), table["b"][0].Si, table[0].Line));
    }

    [Fact]
    public void Text_is_whole_however_it_is_stored_and_a_number_stored_as_text_is_a_number()
    {
        var table = Of("""<c r="B3" t="s"><v>1</v></c><c r="C3" t="s"><v>0</v></c>""",
            "<si><t> 2,5</t></si><si><r><t>Soft </t></r><r><rPr><b/></rPr><t>clay</t></r></si>".Replace("<t>",
                "<t xml:space=\"preserve\">", StringComparison.Ordinal));

        Assert.Equal(("Soft clay", 2.5), (table["a"].Text(0), table["b"][0].Si));
    }

    [Fact]
    public void A_formula_gives_its_stored_result_and_a_percentage_its_shown_size()
    {
        var table = Of("""<c r="B3"><f>1+1</f><v>2</v></c><c r="C3" s="2"><v>0.35</v></c>""");

        Assert.Equal((2, 35), (table["a"][0].Si, table["b", "%"][0].ValueIn("%")));
    }

    [Theory]
    [InlineData("""<c r="C3"><f>1+1</f></c>""", "cell S1!C3: the formula has no stored result")]
    [InlineData("""<c r="C3"><f>1+1</f><v></v></c>""", "cell S1!C3: the formula has no stored result")]
    [InlineData("""<c r="C3" t="e"><f>1/0</f><v>#DIV/0!</v></c>""", "cell S1!C3: the cell holds the error #DIV/0!")]
    public void A_formula_without_a_value_is_an_error_that_names_its_cell(string cell, string expected) =>
        Assert.Contains(expected, Refusal(() => Of("""<c r="B3"><v>1</v></c>""" + cell)), StringComparison.Ordinal);

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1462)]
    public void A_day_number_with_a_date_format_is_a_date(bool from1904, int daysLater) =>
        Assert.Equal(new DateTime(2020, 1, 1).AddDays(daysLater), Of("""<c r="B3" s="1"><v>43831</v></c><c r="C3"><v>1</v></c>""", "", from1904)["a"].Date(0));

    [Fact]
    public void A_second_worksheet_matters_only_if_it_holds_a_table_too()
    {
        const string Notes = """<row r="1"><c r="A1" t="inlineStr"><is><t>Read me</t></is></c></row>""";
        static string Data(int value) => $"{Header}<row r=\"3\"><c r=\"B3\"><v>{value}</v></c><c r=\"C3\"><v>0</v></c></row>";

        Assert.Equal(1, Read(Workbook([Notes, "", Data(1)]), path => ReadTable(path))["a"][0].Si);
        Assert.Matches("worksheets S1, S2.*worksheet:", Refusal(() => Read(Workbook([Data(1), Data(2)]), path => ReadTable(path))));
        Assert.Equal(2, Read(Workbook([Data(1), Data(2)]), path => ReadTable(path, worksheet: "s2"))["a"][0].Si);
    }

    [Fact]
    public void A_sign_that_only_the_format_shows_is_kept()
    {
        var table = Of("""<c r="B3" s="3"><v>0.125</v></c><c r="C3"><v>1</v></c>""");

        Assert.Equal(("<", 0.125, false), (table["a"].Flag(0), table["a"].Bound(0).Si, table["a"].IsNumber(0)));
    }

    [Theory]
    [InlineData("<f>SUM(B3:B4)</f>", "<f>AVERAGE($C$3:$C$4)</f>", 2)]
    [InlineData("""<f t="shared" si="0" ref="B5:C5">MAX(B3:B4)</f>""", """<f t="shared" si="0"/>""", 2)]
    [InlineData("<f>SUBTOTAL(109,Log[a])</f>", "<f>SUBTOTAL(109,C3:C4)</f>", 2)]
    [InlineData("", "<f>AVERAGE(C3:C4)</f>", 3)]
    [InlineData("<f>SUM(C3:C4)</f>", "<f>SUM(B3:B4)</f>", 3)]
    public void A_row_of_formulas_that_sum_up_their_columns_is_no_data(string first, string second, int count)
    {
        var book = Workbook([Header + Row(3) + Row(4) + Row(5, "", first, second)]);

        Assert.Equal(count, Read(book, path => ReadTable(path)).Count);
        Assert.Equal(count == 2,
            Said(() => Read(book, path => ReadTable(path)))
                .Contains("a summary of the other rows is left out", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("2026-03-02T00:00:00.000", "2026-03-02")]
    [InlineData("2026-03-02T08:29:59.99999999999", "2026-03-02 08:30:00")]
    [InlineData("06:00:00.00000000000154875", "6:00:00")]
    [InlineData("PT36H0M0.000S", "36:00:00")]
    public void The_strict_format_writes_its_dates_out(string stored, string text) =>
        Assert.Equal(text, Of($"""<c r="B3" t="d"><v>{stored}</v></c><c r="C3"><v>1</v></c>""")["a"].Text(0));

    [Fact]
    public void A_row_may_be_written_a_cell_at_a_time()
    {
        var table = Of("""<c r="B3"><v>1</v></c></row><row r="3"><c r="C3"><v>2</v></c>""");

        Assert.Equal((1, 1, 2), (table.Count, table["a"][0].Si, table["b"][0].Si));
    }

    [Fact]
    public void A_stray_cell_far_away_is_refused_by_the_limit() =>
        Assert.Contains("limit", Refusal(() => Read(Workbook([Header + """<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"""]), path => ReadTable(path))),
            StringComparison.Ordinal);
}
