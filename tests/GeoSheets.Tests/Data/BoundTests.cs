using GeoSheets.Geotechnics;
using static GeoSheets.Data.Readers;
using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

/// <summary>Cells such as &gt;900, and words among numbers.</summary>
public class BoundTests
{
    private const string Changes = "to leave it out could change the result";

    private static Table With(string cell, string bounds = null, string missing = null) =>
        Read($"id,P\nA,100\nB,{cell}\nC,200\n", path => ReadTable(path, missing: missing, bounds: bounds));

    [Theory]
    [InlineData(">900")]
    [InlineData("≥ 900")]
    [InlineData("900+")]
    [InlineData("refusal")]
    public void A_bound_above_the_rest_stops_all_but_the_least(string cell)
    {
        var table = With(cell);

        Assert.All((Func<object>[])
        [
            () => table["P"].Max(), () => table["P"].Sum(), () => table["P"].Average(), () => table["P"].Present, () =>
                table.Complete("P"),
            () => Characteristic.Mean(table["P"]),
        ], use => Assert.Matches($"line 3, column 2 .*{Changes}", Refusal(use)));
        Assert.Contains("line 3, column 2", Refusal(() => table["P"].Count(value => value > 500)), StringComparison.Ordinal);
        Assert.Equal((100, 3), (table["P"].Min().Si, table["P"].Count));
        Assert.Empty(Said(() => table["P"].Min()));
    }

    [Fact]
    public void An_extreme_stands_only_if_no_value_within_the_bound_could_beat_it()
    {
        Assert.Equal((200, 200, 100), (With("<0.1")["P"].Max().Si, With("<200")["P"].Max().Si, With(">100")["P"].Min().Si));
        Assert.All((Func<object>[])[() => With("<0.1")["P"].Min(), () => With("<250")["P"].Max(),
            () => With(">50")["P"].Min(), () => With("NP")["P"].Min()],
            use => Assert.Contains(Changes, Refusal(use), StringComparison.Ordinal));
    }

    [Fact]
    public void The_sheet_says_what_bounds_and_words_count_as()
    {
        Assert.Equal((400, 150), (With("900+", bounds: "limit")["P"].Average().Si, With(">900", bounds: "skip")["P"].Average().Si));
        Assert.Contains("missing: \"refusal\"", Refusal(() => With("refusal")["P"].Average()), StringComparison.Ordinal);
        Assert.Equal(150, With("refusal", missing: "refusal")["P"].Average().Si);
        Assert.Contains("'limit' or 'skip'", Refusal(() => With("1", bounds: "half")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_filter_drops_a_bound_in_silence_only_if_it_cannot_belong()
    {
        Assert.Equal(2, With(">900").Between("P", 0, 500).Count);
        Assert.Contains(Changes, Refusal(() => With(">900").Between("P", 0, 1000)), StringComparison.Ordinal);
        Assert.Empty(Said(() => With(">900").Between("P", 0, 500)));
        Assert.Matches("warning: .*'>900' is a bound, but Has", Said(() => With(">900").Where(row => row.Has("P"))));
        Assert.Matches("warning: .*'>900' is a bound, but Has",
            Said(() => With(">900").Any(row => row.Has("P") && row["P"] > 500)));
        Assert.Matches("warning: .*'NP' is no plain number", Said(() => With("NP").Complete("P")));
    }

    [Theory]
    [InlineData("id,sign,P\nA,,100\nB,>,900\nC,=,200\n")]
    [InlineData("id,P,P flag,Q\nA,100,,1\nB,900,≥,2\nC,200,,3\n")]
    [InlineData("id,P,qualifier\nA,100,\nB,900,>\nC,200,\n")]
    public void A_sign_in_a_column_of_its_own_makes_a_bound(string text)
    {
        Assert.Contains("'>900' is only a bound", Refusal(() => Read(text, path => ReadTable(path))["P"].Max()),
            StringComparison.Ordinal);
        Assert.Equal(100, Read(text, path => ReadTable(path))["P"].Min().Si);
        Assert.Equal(1200, Read(text, path => ReadTable(path, bounds: "limit"))["P"].Sum().Si);
        Assert.Equal(300, Read(text, path => ReadTable(path, bounds: "skip"))["P"].Sum().Si);
    }
}
