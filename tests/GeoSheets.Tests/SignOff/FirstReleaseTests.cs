using System.Text.Json;
using GeoSheets.Signing;

namespace GeoSheets.Tests.SignOff;

/// <summary>
/// What 0.1.0 made still works. The wall's thrust is ½ · ⅓ · 20 kN/m³ · H²: 120 kN/m at 6 m, and 270 kN/m at 9 m.
/// </summary>
public sealed class FirstReleaseTests : IDisposable
{
    private static readonly string Signers = PathOf("signers.crt");

    private readonly Scratch scratch = new();

    internal static string PathOf(string name) => Repository.PathOf("tests/GeoSheets.Tests/SignOff/Fixtures/0.1.0/" + name);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("passing.html", "wall.geosheet",
        "(?s)prepared by Designer.*checked by Checker.*by hand.*approved by Approver.*status is pass\\.")]
    [InlineData("failing.html", "wall.geosheet", "(?s)despite a failing check: A second prop.*status is fail\\.")]
    [InlineData("italian.html", "paratia.geosheet", "(?s)despite a failing check: Si aggiunge.*status is fail\\.")]
    [InlineData("warned.html", "warned.geosheet", "status is pass, with 1 open warning\\.")]
    [InlineData("data.html", "data.geosheet vane.csv loads.xlsx", "status is pass\\.")]
    [InlineData("server.html", "wall.geosheet", "(?s)prepared by www.example.org.*status is pass\\.")]
    public void A_report_verifies_unpacks_and_reproduces(string name, string files, string said)
    {
        var verify = Tool.Run(scratch, "verify", PathOf(name), "--trust", Signers);
        Assert.Equal((0, ""), (verify.Status, verify.Errors));
        Assert.Matches(said, verify.Output);

        Assert.Equal(0, Tool.Run(scratch, "extract", PathOf(name), "-o", "out").Status);
        Assert.All(files.Split(' '),
            file => Assert.Equal(File.ReadAllBytes(PathOf(file)), File.ReadAllBytes(scratch.PathOf("out/" + file))));

        var reproduce = Tool.Run(scratch, "reproduce", PathOf(name), "--trust", Signers);
        Assert.True(reproduce.Status == 0, reproduce.Output);
    }

    [Fact]
    public void Its_reports_are_compared_with_each_other_and_with_a_sheet()
    {
        var reports = Tool.Run(scratch, "diff", PathOf("passing.html"), PathOf("failing.html"));
        Assert.Equal(0, reports.Status);
        Assert.Matches(@"(?s)Prop force: pass \(0.800\) -> fail \(1.800\).*H: 6 m -> 9 m.*P: 120 kN/m -> 270 kN/m", reports.Output);

        var sheet = Tool.Run(scratch, "diff", PathOf("data.html"), PathOf("data.geosheet"));
        Assert.Equal(0, sheet.Status);
        Assert.Contains("GeoSheets: 0.1.0 -> ", sheet.Output, StringComparison.Ordinal);
        Assert.DoesNotMatch("(?m)^(Checks|Inputs|Formulas|Files)$", sheet.Output);
    }

    [Theory]
    [InlineData("wall.geosheet")]
    [InlineData("wall.ipynb")]
    [InlineData("wall.dib")]
    public void Its_sheets_and_notebooks_run_and_give_every_field_of_its_JSON(string name)
    {
        static IEnumerable<string> Fields(JsonElement json) => json.ValueKind switch
        {
            JsonValueKind.Object =>
                json.EnumerateObject()
                    .SelectMany(field => Fields(field.Value).Prepend("").Select(rest => $".{field.Name}{rest}")),
            JsonValueKind.Array => json.EnumerateArray().SelectMany(Fields),
            _ => [],
        };
        var run = Tool.Run(scratch, "run", PathOf(name), "--json");
        var result = JsonElement.Parse(run.Output);

        Assert.Equal((0, ""), (run.Status, run.Errors));
        Assert.Equal(120_000, result.GetProperty("values").GetProperty("P").GetProperty("si").GetDouble(), 1e-6);
        Assert.Empty(Fields(JsonElement.Parse(File.ReadAllText(PathOf("wall.json")))).Except(Fields(result)));
    }

    [Fact]
    public void Its_key_signs_a_new_report()
    {
        var key = Keys.Open(File.ReadAllBytes(PathOf("throwaway.pfx")), "fixture", "throwaway.pfx");

        // Not now: the certificate will expire.
        var time = new DateTimeOffset(key[0].NotBefore).AddDays(1);
        scratch.Write("new.html", Office.Sign(Office.Rendered(), [.. key], Role.Prepared, time));

        Assert.Equal(0, Tool.Run(scratch, "verify", "new.html", "--trust", PathOf("throwaway.crt")).Status);
    }

    [Fact]
    public void A_new_signature_on_its_report_with_a_warning_needs_a_reason()
    {
        var report = File.ReadAllBytes(PathOf("warned.html"));
        var trusted = Keys.ReadCertificates(File.ReadAllBytes(Signers), "signers.crt");

        var refusal = Assert.Throws<SigningException>(() => Office.Sign(report, Role.Checked, Office.Checker));
        var signed = Office.Sign(report, [Office.Checker], Role.Checked, Office.Now, reason: "The range is the whole layer");

        Assert.Contains("1 warning is open", refusal.Message, StringComparison.Ordinal);
        Assert.Null(Office.Objection(signed, [Office.Checker, .. trusted], Role.Checked));
    }

    [Theory]
    [InlineData(0, "The prop takes", "The strut takes")]
    [InlineData(0, "\"s\":{\"value\":[^}]*}", "\"s\":{\"value\":2.25,\"unit\":\"cm\",\"si\":0.0225}")]
    [InlineData(1, "\"s\":{\"value\":[^}]*}", "\"s\":{\"value\":2.25,\"unit\":\"mm\",\"si\":0.0225}")]
    [InlineData(1, "\"s\":{\"value\":[^}]*}", "\"s\":{\"value\":0.0225,\"unit\":\"s\",\"si\":0.0225}")]
    [InlineData(1, "verdict fail", "verdict pass")]
    public void Reproduce_holds_its_report_to_values_checks_and_verdict_but_not_to_words_or_units(int status,
        string pattern, string replacement)
    {
        var page = System.Text.Encoding.UTF8.GetString(SignedReport.Open(File.ReadAllBytes(PathOf("failing.html"))).Page.Span);
        scratch.Write("edited.html", ForgedPageTests.Edited(page, pattern, replacement));

        Assert.Equal(status, Tool.Run(scratch, "reproduce", "edited.html", "--yes").Status);
    }
}
