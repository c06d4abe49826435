using System.Text.Json;

namespace GeoSheets.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private static readonly string Wall = Sheet.Fenced("var H = 10.m;\nvar d = H / 2;\nConsole.WriteLine(\"noise\");\nCheck(d <= 5.5.m, \"Embedment\");");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void New_copies_a_sheet_that_renders_beside_itself()
    {
        Assert.Contains("cantilever-clay", Tool.Run(scratch, "new").Output, StringComparison.Ordinal);
        Assert.Equal(0, Tool.Run(scratch, "new", "cantilever-clay", "-o", "my wall.geosheet").Status);

        var render = Tool.Run(scratch, "render", "my wall.geosheet");

        Assert.Equal(new Outcome(0, "my wall.html: pass (Embedment, utilisation 0.919)\n", ""), render);
        Assert.Contains("is a report, not a sheet", Tool.Run(scratch, "run", "my wall.html").Errors, StringComparison.Ordinal);
        Assert.Contains("<mn>591.5</mn>", File.ReadAllText(scratch.PathOf("my wall.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_exit_status_and_the_JSON_agree_on_pass_fail_and_error()
    {
        scratch.Write("wall.geosheet", Wall);
        foreach (var (setting, status, word) in new[] { ("H=10 m", 0, "pass"), ("H=12 m", 1, "fail"), ("H=12 kPa", 2, "error") })
        {
            var run = Tool.Run(scratch, "run", "wall.geosheet", "--json", "--set", setting);
            Assert.Equal((status, word), (run.Status, JsonElement.Parse(run.Output).GetProperty("status").GetString()));
        }
    }

    [Fact]
    public void A_diagnostic_has_its_place_its_line_and_a_hint()
    {
        scratch.Write("walls/bad.geosheet", Sheet.Fenced("var x = 3.m + 5;"));

        var run = Tool.Run(scratch, "run", Path.Combine("walls", "bad.geosheet"), "--no-cache");

        Assert.Equal(
            $"""
            {Path.Combine("walls", "bad.geosheet")}:2:13: error GS0030: Cannot add 3 m and 5: one is a length (m), the other a plain number.
                var x = 3.m + 5;
                            ^
              hint: If the number has a unit, write it: 5.m.

            """.ReplaceLineEndings("\n"),
            run.Errors);
        Assert.False(Directory.Exists(scratch.PathOf(".cache")));
    }

    [Fact]
    public void Check_gives_a_line_for_each_sheet_and_outlives_one_that_kills_its_worker()
    {
        scratch.Write("job/a.geosheet", Sheet.Fenced("Environment.Exit(0);"));
        scratch.Write("job/deep/b.geosheet", Wall);

        var check = Tool.Run(scratch, "check", "job");

        Assert.Equal(2, check.Status);
        Assert.Equal("job/a.geosheet: error\njob/deep/b.geosheet: pass (Embedment, utilisation 0.909)\n", check.Output.Replace('\\', '/'));
    }

    [Fact]
    public void A_sheet_is_never_replaced_without_force()
    {
        scratch.Write("wall.geosheet", Wall);

        Assert.Equal(2, Tool.Run(scratch, "render", "wall.geosheet", "-o", "wall.geosheet").Status);
        Assert.Equal(2, Tool.Run(scratch, "new", "pile-row", "-o", "wall.geosheet").Status);
        Assert.Equal(Wall, File.ReadAllText(scratch.PathOf("wall.geosheet")));
        Assert.Equal(0, Tool.Run(scratch, "new", "pile-row", "-o", "wall.geosheet", "--force").Status);
    }

    [Fact]
    public void A_sheet_that_needs_too_much_memory_is_stopped_at_its_line()
    {
        scratch.Write("big.geosheet", Sheet.Fenced("var all = new List<double[]>();\nwhile (true) all.Add(new double[1000000]);"));
        Assert.Contains("big.geosheet:3:14: error GS0043: The sheet needs more memory than its limit of 256 MB.",
            Tool.Run(scratch, "run", "big.geosheet", "--memory", "256").Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("GS0002", "render", "absent.geosheet")]
    [InlineData("GS0002", "check", ".")]
    [InlineData("GS0001", "rendre")]
    [InlineData("GS0001", "run")]
    [InlineData("GS0001", "run", "/dev/stdin")]
    [InlineData("GS0001", "run", "x.geosheet", "--timeout", "soon")]
    [InlineData("GS0001", "new", "cantilever-clai")]
    public void A_bad_call_exits_with_2_and_writes_nothing(string code, params string[] arguments)
    {
        var call = Tool.Run(scratch, arguments);

        Assert.Equal(2, call.Status);
        Assert.Contains($"error {code}", call.Errors, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void Help_and_version_succeed()
    {
        Assert.Equal(new Outcome(0, Calculations.Calculation.EngineVersion + "\n", ""), Tool.Run(scratch, "--version"));
        Assert.Contains("--set", Tool.Run(scratch, "render", "--help").Output, StringComparison.Ordinal);
    }
}
