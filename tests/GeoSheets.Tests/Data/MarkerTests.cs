using static GeoSheets.Data.Readers;
using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

/// <summary>Numbers such as -999 that stand for no reading.</summary>
public class MarkerTests
{
    private const string Marked = "hole,z (m),s (mm)\nA,1,30\nA,2,32\nB,3,-999\nB,4,28\n",
        IsOne = "looks like a mark for a missing value";

    private static Table Csv(string text) => Read(text, path => ReadTable(path));

    private static string Column(string cells) => "z,q\n" + string.Concat(cells.Split(' ').Select((cell, i) => $"{i},{cell}\n"));

    [Theory]
    [InlineData("30 32 -9 28", "-9")]
    [InlineData("30 32 -9.99 28", "-9.99")]
    [InlineData("30 32 -99.9 28", "-99.9")]
    [InlineData("30 32 28 -99", "-99")]
    [InlineData("30 -999.25 32 28", "-999.25")]
    [InlineData("-9999 30 32 28", "-9999")]
    [InlineData("30 32 999 28", "999")]
    [InlineData("30 32 9999 28", "9999")]
    [InlineData("30 32 99999.99 28", "99999.99")]
    [InlineData("30 32 1e30 28", "1e30")]
    [InlineData("30 32 -32768 28", "-32768")]
    [InlineData("-99 -99 -99 -99 30 -99 -99", "-99")]
    public void A_marker_is_refused_until_the_sheet_names_it(string cells, string marker)
    {
        Assert.Contains($"missing: \"{marker}\"", Refusal(() => Csv(Column(cells))["q"].Average()), StringComparison.Ordinal);
        Assert.Equal(30, Read(Column(cells), path => ReadTable(path, missing: marker))["q"].Average().Si);
    }

    [Theory]
    [InlineData("-97.5 -99 -101.5", -298)]
    [InlineData("-60 -80 -99", -239)]
    [InlineData("-1 -2 -3 -9", -15)]
    [InlineData("12 6 1 -9", 10)]
    [InlineData("5 20 60 99", 184)]
    [InlineData("9998 9999 10000", 29_997)]
    [InlineData("-950 -999 -1020", -2969)]
    [InlineData("2 -1 3 9", 13)]
    [InlineData("1999 3", 2002)]
    public void A_number_that_its_column_explains_is_a_reading(string cells, double sum)
    {
        Assert.Equal(sum, Csv(Column(cells))["q"].Sum().Si);
        Assert.Empty(Said(() => Csv(Column(cells))["q"].Sum()));
    }

    [Theory]
    [InlineData("5 12 -9 45")]
    [InlineData("20 22 -1 18")]
    [InlineData("20 22 -1")]
    [InlineData("3 99.9 4 5")]
    public void A_number_that_may_be_either_gets_a_warning(string cells) =>
        Assert.Matches("^warning: .*may be a mark for a missing value[^\n]*$", Said(() => Csv(Column(cells))["q"].Sum()));

    [Fact]
    public void Every_way_of_using_a_marker_is_refused()
    {
        var table = Csv(Marked);

        Assert.All((Func<object>[])
        [
            () => table["s"][2], () => table[2]["s"], () => table["s"].Bound(2), () => table["s"].Min(), () => table["s"].ToList(),
            () => table.Select(row => row["s"]).Average(), () => table.SortedBy("s"), () => table.Where(row => row["s"] < 15.mm),
            () => table.Complete("s")["s"].Sum(), () => table.Between("s", (-2).m, 1.m),
            () => GeoSheets.Geotechnics.Spt.Correct(Csv("z (m),N\n1,12\n2,999\n3,14\n"), Sand, 60.percent),
        ], use => Assert.Contains(IsOne, Refusal(use), StringComparison.Ordinal));
    }

    [Fact]
    public void A_marker_that_the_result_does_not_rest_on_stops_nothing()
    {
        var table = Csv(Marked);

        Assert.Equal((10.m, 30.mm, 32.mm), (table["z"].Sum(), table["s"][0], table["s"].Max()));
        Assert.Equal(31.mm, table.Where("hole", "A")["s"].Average());
        Assert.Equal(31.mm, table.Between("z", 1.m, 2.m)["s"].Average());
        Assert.Equal(31.mm, table.Where(row => row.Text("hole") == "A" && row["s"] > 0.mm)["s"].Average());
    }

    [Fact]
    public void A_marker_neither_drops_nor_moves_its_row()
    {
        const string Log = "z (m),s (mm)\n1,10\n-999,90\n2,12\n";
        var table = Csv(Log);

        Assert.All((Func<object>[])
        [
            () => table.Between("z", 0.m, 5.m), () => table.Where(row => row["z"] > 0.m), () => table.Where("z", "2"),
            () => table.SortedBy("z"),
        ], use => Assert.Contains(IsOne, Refusal(use), StringComparison.Ordinal));
        Assert.Equal(12.mm, Read(Log, path => ReadTable(path, missing: "-999")).Between("z", 0.m, 5.m)["s"].Max());
    }

    [Theory]
    [InlineData("20 22 -1 18", "may be a mark")]
    [InlineData("20 22 (21) 18", "is read as a negative number")]
    public void A_doubtful_number_that_drops_its_row_gets_its_warning(string cells, string warning) =>
        Assert.Contains(warning, Said(() => Csv(Column(cells)).Between("q", 0, 50)), StringComparison.Ordinal);

    [Fact]
    public void Several_markers_may_be_named_in_any_spelling() =>
        Assert.Equal(5,
            Read("z;q\n1;-99,90\n2;5\n3;N.D.\n4;-9999\n",
                path => ReadTable(path, missing: "-99,9; n.d.; -9999"))["q"].Sum().Si);

    [Fact]
    public void Every_format_has_its_markers_found_and_named()
    {
        var book = new Book().Row("z", "q").Row(1, 4).Row(2, Book.Shown(-999, "0\" kPa\"")).Row(3, 6).Bytes();
        var ags = AgsTests.Sample.Replace("\"2.70\"", "\"-999.00\"", StringComparison.Ordinal);
        var gef = GefTests.Header + "#EOH=\n0.2 4 1 1\n0.4 -9999 1 1\n0.6 6 1 1\n";

        Assert.Contains(IsOne, Refusal(() => Read(book, path => ReadTable(path))["q", "kPa"].Sum()), StringComparison.Ordinal);
        Assert.Contains(IsOne, Refusal(() => Read(ags, ReadAgs)["ISPT"]["ISPT_TOP"].Sum()), StringComparison.Ordinal);
        Assert.Contains(IsOne, Refusal(() => Read(gef, ReadGef)["fs"].Sum()), StringComparison.Ordinal);
        Assert.Equal(10.kPa, Read(book, path => ReadTable(path, missing: "-999"))["q", "kPa"].Sum());
        Assert.Equal(11.1, Read(ags, path => ReadAgs(path, missing: "-999"))["ISPT"]["ISPT_TOP"].Sum().Si, 12);
        Assert.Equal(10.kPa, Read(gef, path => ReadGef(path, missing: "-9999"))["fs"].Sum());
    }

    [Theory]
    [InlineData("t (s),a (cm/s2)\n0,3\n0.01,-999\n0.02,-4\n")]
    [InlineData("A\nB\nACCELERATION IN UNITS OF CM/S2\nNPTS= 3, DT= .01 SEC\n3 -999 -4\n")]
    public void A_record_can_have_no_marker(string text)
    {
        Assert.Matches($"line [35].*{IsOne}.*real: \"-999\"", Refusal(() => Read(text, path => ReadRecord(path))));
        Assert.Equal(9.99, Read(text, path => ReadRecord(path, real: "-999")).PeakAcceleration.Si, 12);
    }
}
