using System.Text;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Tests.Engine;

public class SavedFileTests
{
    private static readonly string Text = "---\ntitle: Paratia à mensola\n---\n\n"
        + Sheet.Fenced("var H = 10.m; // Altezza già nota\nvar x = H / 3;") + "At 30°, {{x}}.\n";

    public static TheoryData<string> Ways =>
    [
        "crlf", "cr", "cr cr lf", "ctrl-z", "bom", "utf-16", "utf-16be", "utf-16 without bom", "utf-16be without bom",
        "utf-32", "windows-1252",
    ];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_sheet_gives_the_same_calculation_however_it_was_saved(string way)
    {
        var windows = Text.Replace("\n", "\r\n", StringComparison.Ordinal);
        var saved = Run(way switch
        {
            "crlf" => Encoding.UTF8.GetBytes(windows),
            "cr" => Encoding.UTF8.GetBytes(Text.Replace('\n', '\r')),
            "cr cr lf" => Encoding.UTF8.GetBytes(Text.Replace("\n", "\r\r\n", StringComparison.Ordinal)),
            "ctrl-z" => Encoding.UTF8.GetBytes(windows + '\u001A'),
            "bom" => Encoding.UTF8.GetBytes('\uFEFF' + Text),
            "utf-16" => Encoding.Unicode.GetBytes('\uFEFF' + windows),
            "utf-16be" => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + Text),
            "utf-16 without bom" => Encoding.Unicode.GetBytes(Text),
            "utf-16be without bom" => Encoding.BigEndianUnicode.GetBytes(Text),
            "utf-32" => Encoding.UTF32.GetBytes('\uFEFF' + Text),
            _ => Encoding.Latin1.GetBytes(windows),
        });

        Assert.Equal("", saved.Problems);
        Assert.Equal(Sheet.Of(Text).Text, saved.Text);
        Assert.Equal(7, saved.Step("x").GetProperty("line").GetInt32());
    }

    [Theory]
    [InlineData("title: Pier 3 (east), d'Alba & Co. - 50% design\njob: 0117\ndate: 2026-03-01  \n")]
    [InlineData("title: null\nproject: true\nauthor: Müller/Φ\nlang: it\ndigits: 5")]
    [InlineData("title: A\ndigits: many\nunits: metric")]
    [InlineData("title: A\ntitle: B")]
    [InlineData("title: A\n  and B\njob: 1: 2")]
    [InlineData("title: A # B\nlogo: missing.png")]
    public void Plain_front_matter_means_what_it_means_as_YAML(string lines)
    {
        var (plain, yaml) = (Sheet.Of($"---\n{lines}\n---\n"), Sheet.Of($"---\n{lines}\n# A comment needs the YAML parser.\n---\n"));

        Assert.Equal(yaml.Calculation.Front.Entries(), plain.Calculation.Front.Entries());
        Assert.Equal(yaml.Problems, plain.Problems);
    }

    [Fact]
    public void Mixed_encodings_are_refused_by_name() =>
        Assert.Contains("Windows-1252", Run([.. Encoding.UTF8.GetBytes(Text), 0xE8]).Problems, StringComparison.Ordinal);

    [Theory]
    [InlineData(new byte[] { 0x41 })]
    [InlineData(new byte[] { 0x3E, 0xD8, 0x0A, 0 })]
    public void Damaged_UTF_16_is_refused(byte[] end) =>
        Assert.Contains("damaged", Run([.. Encoding.Unicode.GetBytes('\uFEFF' + Text), .. end]).Problems,
            StringComparison.Ordinal);

    [Fact]
    public void A_replacement_character_that_the_file_really_holds_is_no_damage() =>
        Assert.Equal("", Run(Encoding.Unicode.GetBytes($"\uFEFF{Text}\uFFFD")).Problems);

    [Fact]
    public void A_binary_file_is_refused() => Assert.Contains("not a text file", Run([0x50, 0x4B, 3, 4, 0, 0, 0x99]).Problems, StringComparison.Ordinal);

    [Theory]
    [InlineData("size", "5 MB")]
    [InlineData("brackets", "200 levels")]
    [InlineData("signs", "200 levels")]
    [InlineData("steps", "100000 steps")]
    [InlineData("steps in a block", "100000 steps")]
    [InlineData("declarators", "100000 steps")]
    [InlineData("values in prose", "100000 steps")]
    [InlineData("terms", "2500 terms")]
    [InlineData("a million terms", "2500 terms")]
    [InlineData("branches", "1250 branches")]
    [InlineData("quotes", "50 levels")]
    [InlineData("lists", "50 levels")]
    public void Past_a_limit_comes_a_refusal_that_names_it(string limit, string words)
    {
        var sheet = Sheet.Of(limit switch
        {
            "size" => new string('a', (5 << 20) + 1),
            "brackets" => Sheet.Fenced($"var x = {new string('(', 5000)}1{new string(')', 5000)};"),
            "signs" => Sheet.Fenced($"var x = {string.Concat(Enumerable.Repeat("- ", 1000))}1;"),
            "steps" => Sheet.Fenced(string.Concat(Enumerable.Range(0, 100_001).Select(i => $"var x{i} = 1.m;\n"))),
            "steps in a block" => Sheet.Fenced($"{{ {string.Concat(Enumerable.Range(0, 100_001).Select(i => $"var x{i} = 1.m;\n"))} }}"),
            "declarators" => Sheet.Fenced($"double {string.Join(", ", Enumerable.Range(0, 100_001).Select(i => $"x{i} = 1"))};"),
            "values in prose" => string.Concat(Enumerable.Repeat("{{Pi}}\n\n", 100_001)),
            "terms" => Sheet.Fenced($"var x = {string.Join('+', Enumerable.Repeat(1, 2600))};"),
            "a million terms" => Sheet.Fenced($"var x = {string.Join('+', Enumerable.Repeat(1, 1_000_000))};"),
            "branches" => Sheet.Fenced(string.Join(" else ", Enumerable.Repeat("if (Pi < 0) { }", 1300))),
            "quotes" => new string('>', 5000) + " deep",
            _ => string.Concat(Enumerable.Range(0, 1000).Select(depth => new string(' ', 2 * depth) + "- item\n")),
        });

        Assert.Contains("GS0009", sheet.Problems, StringComparison.Ordinal);
        Assert.Contains(words, sheet.Problems, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_sum_is_not_nesting() =>
        Assert.Equal(500, Sheet.Of(Sheet.Fenced($"var a = 1.m;\nvar x = {string.Join(" + ", Enumerable.Repeat("a", 500))};")).Si("x"));

    private static Sheet Run(byte[] bytes)
    {
        using var scratch = new Scratch();
        return Sheet.Run(new RunRequest(scratch.Write("sheet.geosheet", bytes)));
    }
}
