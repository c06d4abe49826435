using System.Globalization;
using System.Text.Json;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Tests.Cases;

/// <summary>Runs the sheets in the .cases files; README.md beside them describes the format.</summary>
public class CaseTests
{
    private static readonly Dictionary<string, string[]> All = Repository.Files("tests/GeoSheets.Tests/Cases", "*.cases")
        .SelectMany(path => ("\n" + File.ReadAllText(Repository.PathOf(path)).ReplaceLineEndings("\n")).Split("\n=== ").Skip(1)
            .Select(text => text.TrimEnd().Split('\n'))
            .Select(lines => ($"{Path.GetFileNameWithoutExtension(path)}: {lines[0]}", lines[1..])))
        .ToDictionary();

    public static TheoryData<string> Names => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Case(string name)
    {
        var body = string.Join('\n', All[name].Where(line => !line.StartsWith(">> ", StringComparison.Ordinal)));
        var lines = All[name].Where(line => line.StartsWith(">> ", StringComparison.Ordinal)).Select(line => new Expectation(line[3..])).ToList();
        Assert.Contains(lines, line => line.Kind is not ("abc" or "set" or "timeout" or "file"));

        string[] preludes = lines.Exists(line => line.Kind == "abc")
            ? ["var a = 5.0; var b = -3.0; var c = 2.0;\n", "Quantity a = 5.0; Quantity b = -3.0; Quantity c = 2.0;\n"]
            : [""];
        foreach (var prelude in preludes) Run(prelude, body, lines);
    }

    private static void Run(string prelude, string body, List<Expectation> lines)
    {
        using var scratch = new Scratch();
        foreach (var file in lines.Where(line => line.Kind == "file")) scratch.Write(file.Subject, file.Words.Replace("\\n", "\n", StringComparison.Ordinal));
        var isWholeSheet = body.Contains("```", StringComparison.Ordinal) || body.StartsWith("---", StringComparison.Ordinal);
        var request = new RunRequest(scratch.Write("sheet.geosheet", isWholeSheet ? body : Sheet.Fenced(prelude + body)))
        {
            Settings = [.. lines.Where(line => line.Kind == "set").Select(line => line.Words)],
            TimeoutSeconds = double.Parse(lines.Find(line => line.Kind == "timeout")?.Words ?? "60", CultureInfo.InvariantCulture),
        };
        var sheet = Sheet.Run(request);

        var linesAbove = isWholeSheet ? 0 : prelude.Length > 0 ? 2 : 1;
        var expected = lines.FindAll(line => line.Kind is "error" or "warning" or "accepted");
        Assert.True(sheet.Calculation.Diagnostics.All(diagnostic => expected.Exists(line =>
            line.Kind == KindOf(diagnostic) && line.Subject.StartsWith(diagnostic.Code, StringComparison.Ordinal))),
                sheet.Problems);
        foreach (var line in lines) Verify(sheet, line, linesAbove);
        Invariants.Hold(sheet);
    }

    private static void Verify(Sheet sheet, Expectation line, int linesAbove)
    {
        switch (line.Kind)
        {
            case "text":
                Assert.True(PageText.Squeezed(sheet.Text).Contains(line.Words, StringComparison.Ordinal), $"Missing: {line.Words}\n{sheet.Text}");
                break;
            case "page":
                Assert.True(PageText.Of(sheet.Page.Body).Contains(line.Words, StringComparison.Ordinal),
                    $"Missing: {line.Words}\n{PageText.Of(sheet.Page.Body)}");
                break;
            case "never":
                Assert.DoesNotContain(line.Words, PageText.Squeezed(sheet.Text) + PageText.Of(sheet.Page.Body), StringComparison.Ordinal);
                break;
            case "select":
                Assert.Equal(line.Words, sheet.Page.QuerySelectorAll(line.Subject).Length.ToString(CultureInfo.InvariantCulture));
                break;
            case "value":
                Assert.Equal(line.Words, AsExpected(sheet.Value(line.Subject), line.Words));
                break;
            case "uses":
                Assert.Equal(line.Words.Split(' ').Order(StringComparer.Ordinal),
                    Upstream(sheet, sheet.Step(line.Subject)).Distinct().Order(StringComparer.Ordinal));
                break;
            case "checks":
                Assert.Equal(line.Words, string.Join(", ", sheet.Json.GetProperty("checks").EnumerateArray().Select(Describe)));
                break;
            case "status":
                Assert.Equal(line.Words, sheet.Status);
                break;
            case "open":
                Assert.True(line.Words == sheet.Json.GetProperty("openWarnings").ToString(), sheet.Problems);
                break;
            case "error" or "warning" or "accepted":
                Assert.True(sheet.Calculation.Diagnostics.Any(diagnostic => Matches(diagnostic, line, linesAbove)),
                    $"Missing: {line.Subject}: {line.Words}\n{sheet.Problems}");
                break;
            default:
                Assert.Contains(line.Kind, (string[])["abc", "set", "timeout", "file"]);
                break;
        }
    }

    private static string KindOf(Calculations.Diagnostic diagnostic) =>
        diagnostic.Accepted is null ? diagnostic.Severity.ToString().ToLowerInvariant() : "accepted";

    private static bool Matches(Calculations.Diagnostic diagnostic, Expectation line, int linesAbove)
    {
        var (file, row, column, _) = diagnostic.Place;
        var place = file == "sheet.geosheet" ? $"{row - linesAbove}" : $"{file}:{row}";
        return KindOf(diagnostic) == line.Kind
            && new[] { diagnostic.Code, $"{diagnostic.Code} {place}", $"{diagnostic.Code} {place}:{column}" }.Contains(line.Subject)
            && $"{diagnostic.Message} {diagnostic.Hint} {diagnostic.Accepted}".Contains(line.Words, StringComparison.Ordinal);
    }

    private static string AsExpected(JsonElement value, string expected)
    {
        var number = value.GetProperty("value");
        if (number.ValueKind != JsonValueKind.Number)
        {
            return string.Concat(number.ToString().Where(c => number.ValueKind == JsonValueKind.String || !char.IsWhiteSpace(c)));
        }

        var decimals = expected.Split(' ')[0].Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        var rounded = decimals == 0
            ? Math.Round(number.GetDouble(), 9).ToString(CultureInfo.InvariantCulture)
            : number.GetDouble().ToString("F" + decimals, CultureInfo.InvariantCulture);
        return value.TryGetProperty("unit", out var unit) ? $"{rounded} {unit}" : rounded;
    }

    private static IEnumerable<string> Upstream(Sheet sheet, JsonElement step) => step.GetProperty("uses").EnumerateArray()
        .Select(id => sheet.Steps.Single(other => other.GetProperty("id").GetInt32() == id.GetInt32()))
        .SelectMany(used => Upstream(sheet, used).Append(used.TryGetProperty("parent", out _) ? null : used.GetProperty("name").GetString()))
        .Where(name => name is not null);

    private static string Describe(JsonElement check) => $"{check.GetProperty("name")} {check.GetProperty("status")}"
        + (check.GetProperty("utilisation") is { ValueKind: JsonValueKind.Number } ratio
            ? " " + Math.Round(ratio.GetDouble(), 3).ToString(CultureInfo.InvariantCulture)
            : "");

    private sealed class Expectation(string line)
    {
        private readonly string[] halves = line.Split(": ", 2);

        public string Kind => halves[0].Split(' ')[0];
        public string Subject => halves[0][Kind.Length..].Trim();
        public string Words => halves.ElementAtOrDefault(1) ?? "";
    }
}
