using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

/// <summary>A cell is what a spreadsheet shows, by the rules of ECMA-376 part 1, 18.8.31, without the rounding.</summary>
public class NumberFormatTests
{
    private static Column Of(string heading, double value, string format) =>
        new Book().Row("z", heading).Row(1, Book.Shown(value, format)).Table()[heading];

    [Theory]
    [InlineData("q (kPa)", 9.25, "0.0\" kPa\"", 9.25, "kPa")]
    [InlineData("q (kPa)", 9, "0.0\" MPa\"", 9, "MPa")]
    [InlineData("q", 9, @"0.0\ \M\P\a", 9, "MPa")]
    [InlineData("q", 9, "General\" kN/m²\"", 9, "kPa")]
    [InlineData("q", 9, "0.0 [$MPa-409]", 9, "MPa")]
    [InlineData("q", 9, "\"MPa \"0.0", 9, "MPa")]
    [InlineData("q (kPa)", 20_400, "#,##0,", 20.4, "kPa")]
    [InlineData("q (Pa)", 2.5e6, "0.0,,\" MPa\"", 2.5, "MPa")]
    [InlineData("q (kPa)", 20_000, "0,\"k\"", 20_000, "kPa")]
    [InlineData("q (kPa)", 20_000, "#,##0.00", 20_000, "kPa")]
    [InlineData("q (kPa)", 125, @"0\.0", 12.5, "kPa")]
    [InlineData("q (kPa)", 1500, "[>=1000]0.0,\" MPa\";0\" kPa\"", 1.5, "MPa")]
    [InlineData("q (kPa)", 500, "[>=1000]0.0,\" MPa\";0\" kPa\"", 500, "kPa")]
    [InlineData("q (kPa)", -5, "[>=1000]0.0,\" MPa\";0\" kPa\"", -5, "kPa")]
    [InlineData("w (%)", 0.35, "0.0%", 35, "%")]
    [InlineData("w (%)", 35, "0.0\"%\"", 35, "%")]
    [InlineData("w", 35, @"0\%", 35, "%")]
    [InlineData("w (%)", 35, "0.0_%", 35, "%")]
    [InlineData("w (%)", 35, "0.0*%", 35, "%")]
    [InlineData("w (%)", 35, "0.0;-0.0%", 35, "%")]
    [InlineData("M (kN)", -40, "#,##0_);(#,##0)", -40, "kN")]
    [InlineData("M (kN)", -40, "0;[Red]0", -40, "kN")]
    [InlineData("M (kN)", -40, "0\" kN\";-0\" kN\"", -40, "kN")]
    [InlineData("M (kN)", -40, "0;0", 40, "kN")]
    [InlineData("z2 (m)", 4, "\"-\"0.0", -4, "m")]
    [InlineData("z2 (m)", 4, "+0.00;-0.00", 4, "m")]
    [InlineData("M (kN)", 0, "_(* #,##0_);_(* (#,##0);_(* \"-\"??_);_(@_)", 0, "kN")]
    [InlineData("M (kN)", 0, "0;-0;\"-\"", 0, "kN")]
    [InlineData("k (m/s)", 1e-7, "0.00E+00", 1e-7, "m/s")]
    [InlineData("x (m)", 1250, "0\"+\"000", 1250, "m")]
    [InlineData("t (min)", 5 / 1440.0, "h:mm", 5, "min")]
    [InlineData("t (h)", 1.5, "[h]:mm", 36, "h")]
    public void A_number_has_the_scale_sign_and_unit_that_its_format_shows(string heading, double value, string format,
        double shown, string unit)
    {
        Assert.Equal(shown, Of(heading, value, format)[0].ValueIn(unit), 12);
        Assert.DoesNotContain("warning", Said(() => Of(heading, value, format)[0]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.1, "[Red]\"<\"0.0", "<")]
    [InlineData(0.1, "\"≤\"0.0", "<")]
    [InlineData(0.1, "_ \"<\"* 0.0", "<")]
    [InlineData(0.1, @"\>0.0"" mg/L""", ">")]
    [InlineData(0.1, "0.0\"+\"", ">")]
    [InlineData(-0.1, "0.0;\"<\"0.0", "<")]
    [InlineData(0.03, "[<0.1]\"<0.1\";0.00", "<")]
    [InlineData(0.1, "[<0.1]\"<0.1\";0.00", "")]
    [InlineData(0.1, "_<0.0", "")]
    public void A_bound_is_one_wherever_its_sign_stands(double value, string format, string flag)
    {
        var column = Of("c (mg/L)", value, format);

        Assert.Equal(flag, column.Flag(0));
        Assert.Equal(0.1, column.Bound(0).ValueIn("mg/L"), 12);
    }

    [Fact]
    public void A_format_that_cannot_be_followed_is_never_passed_over_in_silence()
    {
        Assert.Contains("of another kind", Refusal(() => Of("q (kPa)", 9, "0\" kN\"")[0]), StringComparison.Ordinal);
        Assert.Contains("'n.d.' is not a number", Refusal(() => Of("q (kPa)", 0, "0;-0;\"n.d.\"")[0]), StringComparison.Ordinal);
        Assert.Contains("'date -3' is not a number", Refusal(() => Of("q (kPa)", -3, "yyyy-mm-dd")[0]), StringComparison.Ordinal);
        Assert.Matches("warning: .*no known unit", Said(() => Of("q (kPa)", 9, "0\" thousand\"")[0]));
    }

    [Fact]
    public void A_format_that_repeats_the_heading_changes_nothing()
    {
        var table = new Book().Row("z", "qc (kg/cm2)").Row(1, Book.Shown(10, "0\" kg/cm2\"")).Table();

        Assert.Equal(980_665, table["qc", "kgf/cm^2"][0].Si, 6);
        Assert.Empty(Said(() => Of("q (kPa)", 9, "0\" kPa\"")[0]));
    }
}
