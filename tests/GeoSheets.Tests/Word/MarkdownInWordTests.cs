using System.Text.RegularExpressions;
using System.Xml.Linq;
using static GeoSheets.Tests.Word.WordFile;

namespace GeoSheets.Tests.Word;

/// <summary>Every construct of our Markdown inside every other, and what is odd in each.</summary>
public partial class MarkdownInWordTests
{
    /// <summary>Each puts its content inside a construct of a line.</summary>
    private static readonly Func<string, string>[] Spans =
    [
        text => $"*a {text} b*", text => $"**a {text} b**", text => $"~~a {text} b~~", text =>
            $"[a {text} b](https://example.org/a?b=c&d)",
        text => $"![a {text} b](dot.gif) {text}",
    ];

    private static readonly string[] Leaves =
    [
        "`x < y`", @"$\frac{a}{b}^2$", @"$$\sum_{i=1}^n x_i$$", "{{H}}", "{{2 * H}}", "![dot](dot.gif)",
        "![gone](gone.png)", "<https://example.org>",
        "<a@example.org>", "[^plain]", "&amp; <b> &#1; &#xFFFF;", "[](https://example.org)", "[near](#h1)",
    ];

    /// <summary>Each makes a block of a line.</summary>
    private static readonly Func<string, string>[] Lines =
    [
        line => line, line => $"## {line}", line => $"###### {line}", line => $"one\\\n{line}", line =>
            $"| {line} | |\n|:-:|--:|\n| | {line} |",
    ];

    private static readonly string[] Blocks =
    [
        "---", "```text\na\tb\n\n  c\n```", "$$\na = \\begin{cases} 1 & x \\\\ 2 \\end{cases}\n$$", "-", "| a |\n|---|",
        "```csharp\nCheck(H < 11.m, \"Height\");\nShow(new[] { new { H } });\n```",
    ];

    private static int notes;

    /// <summary>Each puts a block inside another.</summary>
    private static readonly Func<string, string>[] Containers =
    [
        block => "> " + block.Replace("\n", "\n> ", StringComparison.Ordinal),
        block => "* " + block.Replace("\n", "\n  ", StringComparison.Ordinal),
        block => "7. " + block.Replace("\n", "\n   ", StringComparison.Ordinal),

        // Code in a footnote cannot run.
        block => $"See[^n{++notes}].\n\n[^n{notes}]: "
            + block.Replace("\n", "\n    ", StringComparison.Ordinal).Replace("csharp", "csharp skip", StringComparison.Ordinal),
    ];

    [Fact]
    public void Every_construct_inside_every_other_gives_a_sound_file_with_all_its_words()
    {
        var inLine = Leaves.Concat(Spans.Select(span => span("c"))).ToList();
        var phrases = inLine.Concat(Spans.SelectMany(inLine.Select));
        var simple = Lines.Select(line => line("@")).Concat(Blocks).Concat(Containers.Select(container => container("@"))).ToList();
        var once = simple.SelectMany(block => Containers.Select(container => container(block)));
        var twice = Containers.SelectMany(outer => Containers.SelectMany(inner => Lines.Select(line => outer(inner(line("@"))))));
        var cases = Lines.SelectMany(line => phrases.Select(phrase => line("@ " + phrase)))
            .Concat(Containers.SelectMany(container => inLine.Select(phrase => container("@ " + phrase))))
            .Concat(once).Concat(twice);
        var count = 0;
        var text = Placeholder().Replace(string.Join("\n\nThen.\n\n", cases), _ => $"w{++count}w");

        var sheet = Run(
            Sheet.Fenced(
                "var H = 10.m;") + text + "\n\n[^plain]: A [note](https://example.org) with ![dot](dot.gif).\n");
        var file = Of(sheet).AssertSound();

        Assert.True(sheet.Status == "pass", sheet.Problems);
        var onPage = Words(Tag().Replace(sheet.Html.Split("<main>")[1].Split("</main>")[0], " "));
        Assert.True(onPage.Count > 700, $"{onPage.Count} words");
        Assert.Empty(onPage.Except(Words(file.Text + TextOf(file.Part("word/footnotes.xml")))));
    }

    [Fact]
    public void Headings_lists_and_tables_keep_their_form()
    {
        var file = Of(Run("""
            ## First
            3. ### Listed
            4. Fourth

            | L | C | R |
            |:--|:-:|--:|
            | left | centre | $x$ |
            """)).AssertSound();

        Assert.Equal("Heading1", Setting(file.Paragraph("First"), "pStyle"));
        Assert.Equal("Heading2", Setting(file.Paragraph("Listed"), "pStyle"));
        Assert.Equal(Setting(file.Paragraph("Fourth"), "numId"), Setting(file.Paragraph("Listed"), "numId"));
        Assert.Equal("3", Setting(file.Part("word/numbering.xml"), "start"));
        var rows = file.Body.Descendants(W + "tr").ToList();
        Assert.All(rows, row => Assert.Equal(["left", "center", "right"],
            row.Elements(W + "tc").Select(cell => Setting(cell, "jc"))));
        Assert.Equal([true, false], rows.Select(row => row.Descendants(W + "tblHeader").Any()));
    }

    [Fact]
    public void What_is_beyond_Words_limits_is_still_shown()
    {
        var columns = Enumerable.Range(1, 70).ToList();
        var deep = string.Concat(Enumerable.Range(0, 14).Select(level => $"{new string(' ', 2 * level)}- level{level}\n"));
        var wide = $"|{string.Concat(columns.Select(i => $"c{i}|"))}\n|{string.Concat(columns.Select(_ => "-|"))}\n";
        const string Tex = @"$\sqrt{} \frac{}{} x^{} \left. a \right| \left( \right. \begin{matrix} \end{matrix} \int \sum_a \hat{} = = +$";

        var file = Of(Run($"{deep}\n{wide}\n123456789. far\n\n{Tex} and \uFFFF\u0008.")).AssertSound();

        Assert.All(["level13", "c70", "123456789. far", "\uFFFD\uFFFD."], words =>
            Assert.Contains(words, file.Text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("https://example.org/a b/è?q=100%&r=%20#x#y", "https://example.org/a%20b/%C3%A8?q=100%25&r=%20#x%23y")]
    [InlineData("../drawings/plan 1.pdf", "../drawings/plan%201.pdf")]
    [InlineData("//example.org/a", "https://example.org/a")]
    [InlineData("http://", null)]
    [InlineData("http://a b:c/", null)]
    [InlineData("#nowhere", null)]
    public void An_odd_address_is_a_link_or_only_words(string typed, string? target)
    {
        var file = Of(Run($"[words](<{typed}>)")).AssertSound();

        var outer = file.Part("word/_rels/document.xml.rels").Elements().Where(one => one.Attribute("TargetMode") is not null);
        Assert.Equal(target, outer.SingleOrDefault()?.Attribute("Target").Value);
        Assert.Equal(target is not null, file.Paragraph("words").Elements(W + "hyperlink").Any());
    }

    [Fact]
    public void A_plain_note_is_a_footnote_and_one_that_cites_another_stays_at_the_end()
    {
        var file = Of(Run("A[^a] B[^b] again[^a].\n\n[^a]: Plain.\n\n[^b]: Cites[^c].\n\n[^c]: Inner.")).AssertSound();

        Assert.Equal("1 Plain.3 Inner.", TextOf(file.Part("word/footnotes.xml")));
        Assert.DoesNotContain("Plain.", file.Text, StringComparison.Ordinal);
        Assert.Equal(["_f2", "_f1"], file.Paragraph("again").Elements(W + "hyperlink").Attributes().Select(anchor => anchor.Value));
        Assert.NotNull(Setting(file.Paragraph("Cites"), "numId"));
    }

    private static List<string> Words(string text) => [.. Marker().Matches(text).Select(word => word.Value)];

    private static Sheet Run(string text)
    {
        using var scratch = new Scratch();
        scratch.Write("dot.gif", FiguresInWordTests.Gif);
        return Sheet.At(scratch.Write("sheet.geosheet", text));
    }

    [GeneratedRegex(@"@(?!example)")]
    private static partial Regex Placeholder();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"w\d+w")]
    private static partial Regex Marker();
}
