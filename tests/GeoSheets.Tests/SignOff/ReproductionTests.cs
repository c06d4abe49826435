using System.Text;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Reproducing;

namespace GeoSheets.Tests.SignOff;

public class ReproductionTests
{
    private const string Seepage = """
        The clay is *stiff*.

        ```csharp
        var k = 2e-9.m_per_s; // Permeability
        var v = k * 0.5;
        var third = 10.m / 3;
        Check(third <= 5.m, "Depth");
        Show(new Plot("Time", "Head").Line(new[] { 1.0, 2 }, new[] { 1.5, 3.5 }));
        ```
        """;

    private static readonly Sheet Fresh = Sheet.Of(Seepage);

    [Theory]
    [InlineData("stiff", "soft")]
    [InlineData("The clay is ", "The clay is not ")]
    [InlineData("Permeability</div>", "Conductivity</div>")]
    [InlineData("<mn>3.333</mn>", "<mn>3.334</mn>")]
    [InlineData("<mn>−9</mn>", "<mn>−8</mn>")]
    [InlineData("<p>The clay", "<p class=\"print-only\">The clay")]
    [InlineData("(data-figure=.*?)3\\.5", "${1}3.4")]
    [InlineData("(data-figure=.*?)Head", "$1Flow")]
    [InlineData("\"third\":{\"value\":3.33333", "\"third\":{\"value\":3.33334")]
    [InlineData("\"v\":{\"value\":[^}]*}", "\"v\":{\"value\":2E-09,\"unit\":\"m/s\",\"si\":2E-09}")]
    public void Any_changed_word_or_number_fails(string pattern, string replacement) =>
        Assert.NotEmpty(Differences(ForgedPageTests.Edited(Fresh.Html, pattern, replacement), Fresh));

    [Fact]
    public void A_page_is_read_to_its_end_however_deeply_it_is_nested()
    {
        static PrintedText Nested(string word) =>
            new(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("<span>", 100_000)) + word));

        Assert.Equal(("stiff", "soft"), Nested("stiff").FirstDifference(Nested("soft")));
    }

    [Fact]
    public void A_stored_value_may_differ_in_its_eighth_digit() =>
        Assert.Empty(Differences(ForgedPageTests.Edited(Fresh.Html, "(\"third\":{\"value\":3.333333)3", "${1}7"), Fresh));

    /// <summary>The first number of a pair stands for another platform's result. No step prints it in full.</summary>
    [Theory]
    [InlineData("var x = Stray() * 1.m;", "16.86499999999", "16.86500000001", true)]
    [InlineData("var x = Stray() * 1.m;", "16.864", "16.866", false)]
    [InlineData("var x = 100.kN * (Stray() - 0.5);\nvar y = 2 * x;", "0.4999999999999999", "0.5000000000000001", true)]
    [InlineData("var x = 100.kN * (Stray() - 0.5);\nCheck(Abs(x) <= 1.kN, \"Balance\");", "0.5", "0.5000000000000001", true)]
    [InlineData("var x = 100.kN * (Stray() - 0.5);", "0.5000001", "0.5000000000000001", false)]
    [InlineData("var x = Stray() * 1.m_per_s;", "1e-9", "2e-9", false)]
    public void What_round_off_prints_differently_is_forgiven_and_nothing_else(string code, string there, string here,
        bool isReproduced)
    {
        Sheet Run(string result) =>
            Sheet.Of($"```csharp hide\nvar parts = new[] {{ {result} }};\ndouble Stray() => parts.Sum();\n```\n\n{Sheet.Fenced(code)}");
        var (stored, fresh) = (Run(there), Run(here));
        Assert.Equal("", stored.Problems + fresh.Problems);

        // The two sheets differ in the code that stands for the platform, so that is made alike.
        var calculation = stored.Calculation with
        {
            Files = fresh.Calculation.Files,
            Values = [.. stored.Calculation.Values.Skip(1).Prepend(fresh.Calculation.Values[0])],
            Blocks = [fresh.Calculation.Blocks[0], stored.Calculation.Blocks[1]],
        };
        var differences = Differences(Reports.Html.HtmlReport.WriteUtf8(calculation), fresh);

        Assert.True(differences.Count == 0 == isReproduced, string.Join('\n', differences));
    }

    [Fact]
    public void A_report_of_a_batch_is_signed_and_reproduced_even_after_Git_converted_its_line_ends()
    {
        using var scratch = new Scratch();
        scratch.Write("s.geosheet", Sheet.Fenced("var H = 1.m;\nCheck(H <= 5.m, \"Height\");"));
        scratch.Write("c.csv", "name,H (m)\nNorth,4\n");
        Tool.Run(scratch, "batch", "s.geosheet", "--cases", "c.csv", "-o", "out");
        var report = File.ReadAllBytes(scratch.PathOf("out/1-North.html"));
        scratch.Write("crlf.html", Encoding.UTF8.GetString(report).ReplaceLineEndings("\r\n"));

        Assert.Null(Office.Objection(Office.FullySigned(report)));
        Assert.Equal(0, Tool.Run(scratch, "reproduce", "crlf.html", "--yes").Status);
    }

    private static List<string> Differences(byte[] report, Sheet fresh) =>
        new Reproduction(report, ReportArchive.Read(report), fresh.Calculation).Differences;
}
