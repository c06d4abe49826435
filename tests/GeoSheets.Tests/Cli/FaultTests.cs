using System.Text.Json;

namespace GeoSheets.Tests.Cli;

/// <summary>What the tool leaves behind when it, its disk or its cache lets it down.</summary>
public sealed class FaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public FaultTests() => scratch.Write("s.geosheet", Sheet.Fenced("var H = 10.m;\nvar d = H / 2;"));

    public void Dispose() => scratch.Dispose();

    private static double Half(Outcome run) => JsonElement.Parse(run.Output).GetProperty("values").GetProperty("d").GetProperty("si").GetDouble();

    private string[] Programs(string cache) => Directory.GetFiles(scratch.PathOf(cache), "*.program.cached");

    private Outcome RunWithCache(string cache, string tool = null) =>
        Tool.Start("dotnet", [tool ?? Running.ToolPath, "run", "s.geosheet", "--json"], scratch.Folder, new() { ["GEOSHEETS_CACHE"] = cache });

    [Theory]
    [InlineData("INT")]
    [InlineData("KILL")]
    public async Task A_stopped_tool_leaves_the_old_report_and_no_worker(string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test sends Unix signals.");
        scratch.Write("s.html", "the old report");
        scratch.Write("s.geosheet",
            Sheet.Fenced("File.WriteAllText(\"id.tmp\", $\"{Environment.ProcessId}\");\nFile.Move(\"id.tmp\", \"id\");\nwhile (true) { }"));

        // A background job inherits an ignored SIGINT, which a terminal's job does not have.
        using var tool = OperatingSystem.IsLinux()
            ? new Running("env", ["--default-signal=INT", "dotnet", Running.ToolPath, "render", "s.geosheet", "--timeout", "600"], scratch)
            : new Running("dotnet", [Running.ToolPath, "render", "s.geosheet", "--timeout", "600"], scratch);
        await Running.Until(() => File.Exists(scratch.PathOf("id")));
        var worker = int.Parse(File.ReadAllText(scratch.PathOf("id")), provider: null);

        Tool.Start("sh", ["-c", $"kill -s {signal} {tool.Process.Id}"], scratch.Folder);

        await Running.Until(() => tool.Process.HasExited && !Residence.IsRunning(worker));
        Assert.Equal("the old report", File.ReadAllText(scratch.PathOf("s.html")));
    }

    [Fact]
    public void A_write_that_runs_out_of_room_leaves_the_old_report()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test limits the size of files with ulimit.");
        scratch.Write("s.html", "the old report");

        // The runtime's double mapping of code is a file too, and would meet the limit first.
        var run = Tool.Start("sh", ["-c", "trap '' XFSZ; ulimit -f 20; exec dotnet \"$0\" render s.geosheet --no-cache", Running.ToolPath],
            scratch.Folder, new() { ["DOTNET_EnableWriteXorExecute"] = "0" });

        Assert.Equal(2, run.Status);
        Assert.Contains("GS0008: 's.html' cannot be written.", run.Errors, StringComparison.Ordinal);
        Assert.Equal("the old report", File.ReadAllText(scratch.PathOf("s.html")));
        Assert.Equal(["s.geosheet", "s.html"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("for (var i = 0; i < 200000; i++) Check(i != 7000, $\"Pass {i}\");")]
    [InlineData("var n = 0; again: n++; Check(n != 7000, $\"Pass {n}\"); if (n < 200000) goto again;")]
    public void The_limit_on_steps_floods_no_output_and_hides_no_failure(string runaway)
    {
        var filler = Sheet.Fenced("for (var k = 0; k < 600; k++) Check(H > 0.m, \"Height\");\nvar d = H / 2;");
        scratch.Write("s.geosheet", $"{Sheet.Fenced("var H = 10.m;")}\n{filler}\n{{{{d}}}}\n\n{Sheet.Fenced(runaway)}");

        var (text, json) = (Tool.Run(scratch, "run", "s.geosheet"), Tool.Run(scratch, "run", "s.geosheet", "--json"));

        Assert.Equal((2, 2, 2), (text.Status, json.Status, Tool.Run(scratch, "render", "s.geosheet").Status));
        Assert.Contains("Only the first 500 steps", text.Errors, StringComparison.Ordinal);
        Assert.Contains("FAIL  Pass 7000", text.Output, StringComparison.Ordinal);
        Assert.All([text.Output, json.Output, File.ReadAllText(scratch.PathOf("s.html"))], output => Assert.InRange(output.Length, 1, 1 << 20));
    }

    [Fact]
    public void Another_limit_floods_no_output_after_many_steps()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("for (var i = 0; i < 6000; i++) Check(i >= 0, $\"Pass {i}\");\nvar big = new byte[1000000000];"));

        var run = Tool.Run(scratch, "run", "s.geosheet", "--memory", "256");

        Assert.Contains("error GS0043", run.Errors, StringComparison.Ordinal);
        Assert.Contains("Only the first 500 steps", run.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("Pass 501", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_worker_that_dies_for_want_of_memory_names_the_limit()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("""
            var hoard = new List<byte[]>();
            var other = new System.Threading.Thread(() => { while (true) hoard.Add(new byte[1000000]); });
            other.Start();
            other.Join();
            """));

        Assert.Contains("error GS0043: The sheet needs more memory than its limit of 128 MB.",
            Tool.Run(scratch, "run", "s.geosheet", "--memory", "128").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_longest_name_that_a_disk_allows_can_be_written()
    {
        var name = new string('è', 125) + ".html";

        Assert.Equal(0, Tool.Run(scratch, "render", "s.geosheet", "-o", name).Status);

        Assert.True(File.Exists(scratch.PathOf(name)));
    }

    [Fact]
    public void A_flood_on_any_stream_cannot_corrupt_the_JSON()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("""
            for (var i = 0; i < 100000; i++) Console.WriteLine("{ \"noise\": ");
            Console.OpenStandardOutput().Write(new byte[1000000]);
            Console.OpenStandardError().Write(new byte[1000000]);
            var d = 5.m;
            """));

        var run = Tool.Run(scratch, "run", "s.geosheet", "--json");

        Assert.Equal(5, Half(run));
        Assert.InRange(run.Errors.Length, 1, 20_000);
    }

    [Fact]
    public void Native_memory_is_limited_too()
    {
        scratch.Write("s.geosheet", Sheet.Fenced("""
            using System.Runtime.InteropServices;
            var block = new byte[1000000];
            for (var i = 0; i < 800; i++) Marshal.Copy(block, 0, Marshal.AllocHGlobal(block.Length), block.Length);
            while (true) { }
            """));

        Assert.Contains("error GS0043", Tool.Run(scratch, "run", "s.geosheet", "--memory", "128").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Twenty_runs_at_once_share_a_new_cache()
    {
        var runs = await Task.WhenAll(Enumerable.Range(1, 20).Select(i =>
            Task.Factory.StartNew(() => Tool.Run(scratch, "run", "s.geosheet", "--json", "--set", $"H={2 * i} m"),
                CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        Assert.Equal(Enumerable.Range(1, 20).Select(i => (double)i), runs.Select(Half));
        Assert.Single(Programs(".cache"));
    }

    [Fact]
    public void Damage_to_every_file_of_the_cache_costs_only_time()
    {
        Tool.Run(scratch, "run", "s.geosheet");
        var random = new Random(3);
        foreach (var file in Directory.GetFiles(scratch.PathOf(".cache"))) File.WriteAllBytes(file, Mutations.Of(File.ReadAllBytes(file), random));

        Assert.Equal(5, Half(Tool.Run(scratch, "run", "s.geosheet", "--json")));
    }

    [Fact]
    public void A_cache_that_cannot_be_made_costs_only_time() => Assert.Equal(5, Half(RunWithCache(scratch.PathOf("s.geosheet/cache"))));

    [Fact]
    public void The_cache_is_private_and_one_that_others_can_write_to_is_not_used()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test reads Unix permissions.");
        if (OperatingSystem.IsWindows()) return;
        var (own, open) = (scratch.PathOf("own"), Directory.CreateDirectory(scratch.PathOf("open")).FullName);
        File.SetUnixFileMode(open, (UnixFileMode)0b111_111_111);

        Assert.Equal((5, 5), (Half(RunWithCache(own)), Half(RunWithCache(open))));

        Assert.Equal((0b111_000_000, 0b110_000_000), ((int)File.GetUnixFileMode(own), (int)File.GetUnixFileMode(Programs("own").Single())));
        Assert.Empty(Directory.GetFiles(open));
    }

    [Fact]
    public void The_cache_drops_its_oldest_entries_and_nothing_else()
    {
        Tool.Run(scratch, "run", "s.geosheet");
        var entry = Programs(".cache").Single();
        File.Delete(entry);
        foreach (var name in Enumerable.Range(0, 600).Select(i => $"{i}.program.cached").Append("notes.txt"))
        {
            File.SetLastWriteTimeUtc(scratch.Write($".cache/{name}", ""), DateTime.UnixEpoch);
        }

        Tool.Run(scratch, "run", "s.geosheet");

        Assert.Equal(500, Directory.GetFiles(scratch.PathOf(".cache"), "*.cached").Length);
        Assert.True(File.Exists(entry) && File.Exists(scratch.PathOf(".cache/notes.txt")));
    }

    [Fact]
    public void Another_build_of_the_library_uses_no_entry_of_this_one()
    {
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory)) scratch.Write("tool/" + Path.GetFileName(file), File.ReadAllBytes(file));
        var library = typeof(GeoSheets.Geotechnics.Rankine).Module;
        var image = File.ReadAllBytes(library.FullyQualifiedName);
        image[image.AsSpan().IndexOf(library.ModuleVersionId.ToByteArray())] ^= 1;
        scratch.Write("tool/" + library.Name, image);

        Assert.Equal((5, 5), (Half(RunWithCache(scratch.PathOf("cache"))), Half(RunWithCache(scratch.PathOf("cache"), scratch.PathOf("tool/geosheets.dll")))));

        Assert.Equal(2, Programs("cache").Length);
    }

    [Fact]
    public void The_locale_and_the_separator_of_a_path_change_no_byte()
    {
        scratch.Write("dati è/più.csx", "var I = 1234.5.m;");
        scratch.Write("s.geosheet",
            Sheet.Fenced("#load \"dati è\\più.csx\"\nvar d = I / 2;\nvar text = $\"{1.5} {\"i\".ToUpper()} {double.Parse(\"2.5\")}\";"));
        byte[] Render(string locale)
        {
            Assert.Equal(0, Tool.RunWith(scratch, new() { ["LC_ALL"] = locale, ["LANG"] = locale }, "render", "s.geosheet").Status);
            return File.ReadAllBytes(scratch.PathOf("s.html"));
        }

        var plain = Render("C");

        Assert.All(["it_IT.ISO-8859-1", "tr_TR.UTF-8"], locale => Assert.Equal(plain, Render(locale)));
    }
}
