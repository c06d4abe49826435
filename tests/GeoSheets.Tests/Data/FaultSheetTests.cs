namespace GeoSheets.Tests.Data;

/// <summary>
/// The sheets in Faults/, each of which once gave a wrong number. The right ones are worked out by hand from their
/// files.
/// </summary>
public class FaultSheetTests
{
    private const string Folder = "tests/GeoSheets.Tests/Data/Faults";

    private static Sheet Run(string name) => Sheet.At($"{Folder}/{name}.geosheet");

    [Theory]
    [InlineData("warning-minus-999", "GS0064", "line 4, column 3 (s)", "missing: \"-999\"", "s", 0.019, "marks a missing value")]
    [InlineData("data-minus-99", "GS0064", "line 4, column 2 (s)", "missing: \"-99\"", "s", 0.03025, "marks a missing value")]
    [InlineData("data-minus-99", "GS0064", "line 4, column 2 (s)", "real: \"-99\"", "s", 0.0044, "is a real value")]
    [InlineData("warning-bound", "GS0066", "line 4, column 2 (P)", "bounds: \"limit\"", "P_max", 900e3, "counts at its limit")]
    [InlineData("warning-bound", "GS0066", "line 4, column 2 (P)", "bounds: \"skip\"", "P_max", 200e3, "is left out")]
    [InlineData("warning-hidden-row", "GS0065", "line 4", "hidden: \"skip\"", "c_u", 20e3,
        "line 4: what is hidden in the workbook is left out")]
    [InlineData("warning-hidden-row", "GS0065", "line 4", "hidden: \"keep\"", "c_u", 77.5e3,
        "line 4: what is hidden in the workbook counts")]
    [InlineData("data-struck-row", "GS0065", "line 4", "struck: \"skip\"", "c_u", 20e3,
        "line 4: what is struck out in the workbook is left out")]
    [InlineData("data-struck-row", "GS0065", "line 4", "struck: \"keep\"", "c_u", 77.5e3,
        "line 4: what is struck out in the workbook counts")]
    public void A_sheet_is_an_error_until_it_follows_the_hint(
        string name, string code, string place, string option, string value, double expected, string note)
    {
        var error = Run(name).Calculation.FirstError;
        Assert.Equal(code, error.Code);
        Assert.Contains(place, error.Message, StringComparison.Ordinal);
        Assert.Contains(option, error.Hint, StringComparison.Ordinal);

        using var scratch = new Scratch();
        foreach (var file in Directory.GetFiles(Repository.PathOf(Folder), name + ".*"))
        {
            File.Copy(file, scratch.PathOf(Path.GetFileName(file)));
        }

        var text = File.ReadAllText(scratch.PathOf(name + ".geosheet"))
            .Replace(".csv\")", $".csv\", {option})", StringComparison.Ordinal)
            .Replace(".xlsx\")", $".xlsx\", {option})", StringComparison.Ordinal);
        var mended = Sheet.At(scratch.Write("mended.geosheet", text));

        Assert.Equal("", mended.Problems);
        Assert.Equal(expected, mended.Si(value), 9);
        Assert.Contains(note, mended.Page.Body.TextContent, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("data-format-unit", "q", 9e6)]
    [InlineData("data-format-scale", "c_u", 21e3)]
    public void A_check_fails_on_what_the_spreadsheet_shows(string name, string value, double expected)
    {
        var sheet = Run(name);

        Assert.Equal(("fail", expected), (sheet.Status, sheet.Si(value)));
        Assert.Contains("that their cells' format shows", sheet.Page.Body.TextContent, StringComparison.Ordinal);
    }

    [Fact]
    public void Dates_from_1904_and_the_strict_format_are_read()
    {
        var sheet = Run("date1904");

        Assert.All(["one", "truth"], name => Assert.Equal("2026-03-02", sheet.Value(name).GetProperty("value").GetString()));
        Assert.Equal(40e3, sheet.Si("cu"));
    }

    [Fact]
    public void Padding_is_no_percentage_and_a_coloured_bound_is_a_bound()
    {
        var sheet = Run("formats");

        Assert.Equal(0.35, sheet.Si("b"), 12);
        Assert.Contains("cell S!D2 (c): '<0.1' is a bound", sheet.Problems, StringComparison.Ordinal);
    }
}
