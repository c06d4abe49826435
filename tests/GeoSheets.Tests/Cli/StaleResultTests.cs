using System.Diagnostics;
using System.Xml.Linq;

namespace GeoSheets.Tests.Cli;

/// <summary>Each test starts with the files of a batch that passed.</summary>
public sealed class StaleResultTests : IDisposable
{
    private const string Code = "var H = 1.m;\nCheck(H <= 5.m, \"Height\");";

    private static readonly string[] Batch = ["batch", "s.geosheet", "--cases", "c.csv", "-o", "out", "--junit", "r.xml"];

    private readonly Scratch scratch = new();

    public StaleResultTests()
    {
        scratch.Write("s.geosheet", Sheet.Fenced(Code));
        scratch.Write("c.csv", $"name,H (m)\nNorth: 0+020,2\nSouth  {new string('w', 120)},3\n");
        Assert.Equal(0, Tool.Run(scratch, Batch).Status);
        Assert.Equal(5, Files.Length);
    }

    private string[] Files => [.. Directory.GetFiles(scratch.PathOf("out")).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    private string Errors => XElement.Load(scratch.PathOf("r.xml")).Attribute("errors").Value;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("c.csv", "name,H (kPa)\nNorth,9\n")]
    [InlineData("c.csv", "")]
    [InlineData("c.csv", "PK\u0003\u0004 damaged")]
    [InlineData("s.geosheet", "```csharp\nvar H = ;\n```\n")]
    [InlineData("", "", "--jobs", "none")]
    [InlineData("", "", "--no-such-option")]
    public void A_batch_that_fails_leaves_no_earlier_pass(string file, string text, params string[] options)
    {
        if (file.Length > 0) scratch.Write(file, text);

        Assert.Equal(2, Tool.Run(scratch, [.. Batch, .. options]).Status);
        Assert.Empty(Files);
        Assert.Equal("1", Errors);
    }

    [Fact]
    public void Asking_for_help_withdraws_nothing()
    {
        Assert.Equal(0, Tool.Run(scratch, [.. Batch, "--help"]).Status);
        Assert.Equal((5, "0"), (Files.Length, Errors));
    }

    [Fact]
    public async Task A_batch_that_is_killed_leaves_none()
    {
        var started = scratch.PathOf("started");
        scratch.Write("s.geosheet",
            Sheet.Fenced($"System.IO.File.WriteAllText(@\"{started}\", \"\");\nwhile (true) {{ }}\n{Code}"));
        using var batch = Process.Start(
            new ProcessStartInfo("dotnet",
                [Path.Combine(AppContext.BaseDirectory, "geosheets.dll"), .. Batch, "--no-cache"])
            {
                WorkingDirectory = scratch.Folder,
            });
        while (!File.Exists(started) && !batch.HasExited) await Task.Delay(50, TestContext.Current.CancellationToken);
        batch.Kill(entireProcessTree: true);

        Assert.True(File.Exists(started));
        Assert.Empty(Files);
        Assert.Equal("1", Errors);
    }

    [Fact]
    public void The_report_of_a_row_that_has_gone_goes_too()
    {
        scratch.Write("c.csv", "name,H (m)\nEast,9\n");

        var batch = Tool.Run(scratch, Batch);

        Assert.Equal((1, ""), (batch.Status, batch.Errors));
        Assert.Equal(["1-East.html", "index.html", "summary.csv", "summary.xlsx"], Files);
    }

    [Fact]
    public void Signed_reports_and_the_users_own_files_stay()
    {
        var report = File.ReadAllBytes(scratch.PathOf("out/1-North-0-020.html"));
        scratch.Write("out/1-North-0-020.html", SignOff.Office.FullySigned(report));
        scratch.Write("out/1-North-0-020 rev A.html", report);
        scratch.Write("out/2026-minutes.html", "Minutes");
        scratch.Write("out/summary.xlsx", File.ReadAllBytes(SignOff.FirstReleaseTests.PathOf("loads.xlsx")));
        scratch.Write("s.geosheet", "---\ntitle: \"Wall: West\"\n---\n" + Sheet.Fenced(Code));
        Tool.Run(scratch, "render", "s.geosheet", "-o", "out/3-West.html");
        scratch.Write("c.csv", "damaged");

        Assert.Equal(2, Tool.Run(scratch, Batch).Status);
        Assert.Equal(["1-North-0-020 rev A.html", "1-North-0-020.html", "2026-minutes.html", "3-West.html", "summary.xlsx"], Files);
    }

    [Fact]
    public void Neither_a_report_nor_the_JUnit_file_replaces_a_file_of_the_users()
    {
        scratch.Write("c.csv", "name,H (m)\nEast,4\n");
        var (page, data) = (scratch.Write("out/1-East.html", "Notes"), scratch.Write("site.xml", "<boreholes/>"));

        Assert.Equal([2, 2],
            [Tool.Run(scratch, Batch).Status, Tool.Run(scratch, "check", "s.geosheet", "--junit", "site.xml").Status]);
        Assert.Equal(("Notes", "<boreholes/>"), (File.ReadAllText(page), File.ReadAllText(data)));
    }

    [Theory]
    [InlineData("out")]
    [InlineData("s.geosheet", "--timeout", "never")]
    [InlineData]
    public void A_check_that_is_refused_leaves_no_passing_JUnit_file(params string[] arguments)
    {
        Assert.Equal(2, Tool.Run(scratch, ["check", .. arguments, "--junit", "r.xml"]).Status);
        Assert.Equal("1", Errors);
    }

    [Fact]
    public void A_study_that_is_refused_takes_its_earlier_page_away_and_no_other()
    {
        var own = scratch.Write("own.html", "<!DOCTYPE html>Notes");
        Assert.Equal(0, Tool.Run(scratch, "study", "sweep", "s.geosheet", "--vary", "H=1;2 m").Status);
        Assert.True(File.Exists(scratch.PathOf("s-sweep.html")));

        Assert.Equal(2, Tool.Run(scratch, "study", "sweep", "s.geosheet", "--vary", "H=1;2 kPa").Status);
        Assert.Equal(2, Tool.Run(scratch, "study", "sweep", "s.geosheet", "--vary", "H=1;2 kPa", "-o", "own.html").Status);

        Assert.Equal((false, true), (File.Exists(scratch.PathOf("s-sweep.html")), File.Exists(own)));
    }
}
