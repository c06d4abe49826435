using System.Text;
using static GeoSheets.Data.Readers;
using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

public class AgsTests
{
    internal const string Sample = """"
        "GROUP","ISPT"
        "HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL","ISPT_REM"
        "UNIT","","m","",""
        "TYPE","ID","2DP","XN","X"
        "DATA","007","1.20","12","Clay, with 2"" cobbles at 5°"
        "DATA","007","2.70","",""
        "DATA","008","4.20","> 90",""
        "DATA","008","5.70","NP",""

        """";

    [Fact]
    public void Units_and_types_are_no_data_and_codes_stay_text()
    {
        var tests = Read(Sample, ReadAgs)["ispt"];

        Assert.Equal([1.2, 2.7, 4.2, 5.7], tests["ISPT_TOP"].In("m"));
        Assert.Equal("007", tests["LOCA_ID"].Text(0));
        Assert.Contains("as text", Refusal(() => tests["LOCA_ID"][0]), StringComparison.Ordinal);
    }

    [Fact]
    public void Any_line_end_and_encoding_gives_the_same_field() => Assert.All(
        [Encoding.UTF8.GetBytes(Sample), Encoding.UTF8.GetBytes("\uFEFF" + Sample.ReplaceLineEndings("\r\n")), Windows1252.GetBytes(Sample)],
        bytes => Assert.Equal("Clay, with 2\" cobbles at 5°", Read(bytes, ReadAgs)["ISPT"]["ISPT_REM"].Text(0)));

    [Theory]
    [InlineData(";")]
    [InlineData("\t")]
    public void A_file_that_a_spreadsheet_saved_with_its_own_separator_reads_the_same(string separator)
    {
        var text = "GROUP;ISPT;;\nHEADING;LOCA_ID;ISPT_TOP;ISPT_REM\nUNIT;;m;\nTYPE;ID;2DP;X\nDATA;A;1,2;\"soft, grey\"\nDATA;A;2,7;\n;;;\n"
            .Replace(";", separator, StringComparison.Ordinal);

        var tests = Read(text, ReadAgs)["ISPT"];

        Assert.Equal([1.2, 2.7], tests["ISPT_TOP"].In("m"));
        Assert.Equal(["soft, grey", ""], tests["ISPT_REM"].Texts);
        Assert.Contains("Read it with ReadAgs", Refusal(() => Read(text, path => ReadTable(path))), StringComparison.Ordinal);
    }

    [Fact]
    public void A_blank_is_missing_and_words_are_passed_over_only_when_the_sheet_says_so()
    {
        var blows = Read(Sample, ReadAgs)["ISPT"]["ISPT_NVAL"];

        Assert.Equal(["12", "", "> 90", "NP"], blows.Texts);
        Assert.Equal(1, blows.Missing);
        Assert.Matches("line 7, column 4 .*'> 90' is only a bound", Refusal(() => blows.Max()));
        Assert.Equal(90, Read(Sample, path => ReadAgs(path, missing: "NP", bounds: "limit"))["ISPT"]["ISPT_NVAL"].Max().Si);
    }

    [Fact]
    public void A_group_without_units_gets_a_warning_only_if_its_numbers_are_used_without_one()
    {
        Table Tests() => Read(Sample.Replace("\"UNIT\",\"\",\"m\",\"\",\"\"", "", StringComparison.Ordinal), ReadAgs)["ISPT"];

        Assert.Empty(Said(() => Tests()["ISPT_TOP", "m"].Max()));
        Assert.Matches("warning: .*line 1: the group has no UNIT row", Said(() => Tests()["ISPT_TOP"].Max()));
    }

    [Theory]
    [InlineData("2\"\" cobbles", "2\" cobbles", "line 5, column 5: a quote stands alone")]
    [InlineData("Clay, with", "Clay,\nwith", "line 5, column 5: a field is not closed")]
    [InlineData("\"2.70\",\"\",", "\"2.70\",", "line 6, column 5: the row has 4 fields")]
    [InlineData("\"2.70\",", "\"2.70\",\"\",", "line 6, column 6: the row has 6 fields")]
    [InlineData("ISPT_REM", "ISPT_TOP", "the heading ISPT_TOP appears twice")]
    [InlineData("\"NP\",\"\"", "\"NP\",\"\"\n\"GROUP\",\"ISPT\"", "line 9, column 2: the group ISPT appears twice")]
    [InlineData("\"GROUP\",\"ISPT\"", "\"**PROJ\"\n\"<CONT>\",\"x\"", "AGS3")]
    public void A_row_that_does_not_fit_is_an_error(string from, string to, string expected) =>
        Assert.Contains(expected, Refusal(() => Read(Sample.Replace(from, to, StringComparison.Ordinal), ReadAgs)), StringComparison.Ordinal);
}
