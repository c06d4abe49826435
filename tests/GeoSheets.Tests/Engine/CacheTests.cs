using GeoSheets.Engine.Protocol;

namespace GeoSheets.Tests.Engine;

public sealed class CacheTests : IDisposable
{
    private const string Wall = """
        Words.
        ```csharp
        #load "common.csx"
        var H = 10.m; var soil = "clay"; var wet = false; var F = 1.5; var x = H / F + offset;
        var k = 2.0;
        k = k * 3;
        const double c = 4;
        ```
        Twice is {{2 * x}}.
        """;

    private readonly Scratch scratch = new();

    public CacheTests()
    {
        scratch.Write("common.csx", "var offset = 2 * 0.5.m;");
        Assert.True(Run(Wall).Compiled);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Words.", "Other\n\nwords.")]
    [InlineData("10.m", "-32.5.ft")]
    [InlineData("\"clay\"", "\"sand; = 1;\"")]
    [InlineData("false", "true")]
    [InlineData("1.5", "1e3")]
    [InlineData("10.m", "1000.kPa")]
    public void Editing_prose_or_an_input_gives_the_same_report_without_compiling(string before, string after)
    {
        var cached = Run(Wall.Replace(before, after, StringComparison.Ordinal));
        var fresh = Sheet.Run(new RunRequest(scratch.PathOf("wall.geosheet")));

        Assert.False(cached.Compiled);
        Assert.Equal(fresh.Json.ToString(), cached.Json.ToString());
        Assert.Equal(fresh.Html, cached.Html);
    }

    [Theory]
    [InlineData("H / F", "H * F", "x", 16)]
    [InlineData("k = 2.0", "k = 5.0", "k", 15)]
    [InlineData("c = 4", "c = 5", "c", 5)]
    [InlineData("F = 1.5", "F = 2", "x", 6)]
    [InlineData("{{2 * x}}", "{{3 * x}}", "c", 4)]
    public void Editing_anything_else_compiles_again(string before, string after, string name, double expected)
    {
        var sheet = Run(Wall.Replace(before, after, StringComparison.Ordinal));

        Assert.True(sheet.Compiled);
        Assert.Equal(expected, sheet.Si(name));
    }

    [Fact]
    public void Setting_an_input_does_not_compile_and_is_not_remembered()
    {
        var set = Run(Wall, "H=3 m", "F=2");

        Assert.False(set.Compiled);
        Assert.Equal(2.5, set.Si("x"));
        Assert.Equal(10, Run(Wall).Si("H"));
    }

    [Fact]
    public void A_changed_loaded_file_is_seen()
    {
        scratch.Write("common.csx", "var offset = 4 * 0.5.m;");
        Assert.Equal(2, Run(Wall).Si("offset"));
    }

    [Fact]
    public void A_damaged_entry_is_a_miss()
    {
        var entry = Assert.Single(Directory.GetFiles(scratch.PathOf("cache"), "*.program.*"));
        var bytes = File.ReadAllBytes(entry);
        bytes[bytes.Length / 2] ^= 1;
        File.WriteAllBytes(entry, bytes);

        Assert.True(Run(Wall).Compiled);
        Assert.False(Run(Wall).Compiled);
    }

    [Fact]
    public void The_worker_of_a_sheet_never_loads_Roslyn()
    {
        var sheet = Run(
            Sheet.Fenced(
                "var roslyn = AppDomain.CurrentDomain.GetAssemblies().Any(a => a.FullName.Contains(\"CodeAnalysis\"));"));

        Assert.True(sheet.Compiled);
        Assert.False(sheet.Value("roslyn").GetProperty("value").GetBoolean());
    }

    private Sheet Run(string text, params string[] settings) =>
        Sheet.Run(new RunRequest(scratch.Write("wall.geosheet", text)) { CacheFolder = scratch.PathOf("cache"), Settings = settings });
}
