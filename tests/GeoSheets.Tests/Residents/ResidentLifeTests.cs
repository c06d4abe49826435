using GeoSheets.Cli.Residents;

namespace GeoSheets.Tests.Residents;

/// <summary>The resident starts by itself, and needs no care.</summary>
public sealed class ResidentLifeTests : ResidentScene
{
    [Fact]
    public async Task Eight_commands_at_once_share_one_and_a_command_stops_it()
    {
        var runs = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ =>
            Task.Factory.StartNew(() => Run(), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        var resident = Residence.Id;
        int[] family = [resident, .. ChildrenOf(resident)];

        Assert.All(runs, values => Assert.Equal((resident, 5), (ParentIn(values), Value(values, "d").GetDouble())));
        Assert.Equal($"A resident is running as process {resident}.\n", Shell("geosheets resident status").Output);
        Assert.Equal("Stopped the resident.\n", Shell("geosheets resident stop").Output);
        await Running.Until(() => !family.Any(Residence.IsRunning));
        Assert.Empty(Residence.Cards);
        Assert.Equal("No resident process is running.\n", Shell("geosheets resident stop").Output);
    }

    [Fact]
    public void A_variable_keeps_it_away()
    {
        Run("s.geosheet", ("GEOSHEETS_RESIDENT", "0"));
        Assert.Empty(Directory.GetFileSystemEntries(Residence.Folder));

        var resident = ParentIn(Run());
        Assert.NotEqual(resident, ParentIn(Run("s.geosheet", ("GEOSHEETS_RESIDENT", "0"))));
    }

    [Fact]
    public void It_is_private_and_holds_nothing_of_the_command_that_started_it()
    {
        // The pipe would keep cat, and so this test, waiting.
        Assert.Equal(0, Shell("{ SECRET=hush geosheets run s.geosheet 7> held.txt 8>&1; } | cat").Status);
        var resident = Residence.Id;
        var socket = Path.ChangeExtension(Residence.Cards[0], null);

        foreach (var process in ChildrenOf(resident).Append(resident).Where(Residence.IsRunning))
        {
            var held = Directory.GetFileSystemEntries($"/proc/{process}/fd").Append($"/proc/{process}/cwd");
            Assert.DoesNotContain(held,
                link => new FileInfo(link).LinkTarget?.StartsWith(Scratch.Folder, StringComparison.Ordinal) == true);
            Assert.DoesNotContain("hush", File.ReadAllText($"/proc/{process}/environ"), StringComparison.Ordinal);
        }

        var sockets = Directory.GetFileSystemEntries($"/proc/{resident}/fd").Select(link => new FileInfo(link).LinkTarget ?? "")
            .Where(target => target.StartsWith("socket:[", StringComparison.Ordinal)).Select(target => target[8..^1]);
        Assert.Subset(File.ReadLines("/proc/net/unix").SelectMany(line => line.Split(' ')).ToHashSet(), sockets.ToHashSet());
        Assert.Equal("700\n600\n", Tool.Start("stat", ["-c", "%a", Path.GetDirectoryName(socket), socket], Scratch.Folder).Output);
    }

    [Fact]
    public void A_folder_that_others_can_write_to_is_not_used()
    {
        Shell("mkdir -m 777 \"$XDG_RUNTIME_DIR/geosheets-$(id -u)\"");

        Assert.Equal(5, Value(Run(), "d").GetDouble());
        Assert.Empty(Directory.GetFiles(Residence.Folder, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void It_leaves_when_it_has_been_idle_and_takes_its_files_along()
    {
        var address = new Address(Path.Combine(Residence.Folder, "idle"));
        using var resident = new Resident(address, longestIdle: TimeSpan.Zero);

        resident.Serve();

        Assert.Empty(Directory.GetFiles(Residence.Folder));
    }

    [Fact]
    public async Task Another_build_gets_another_resident_and_the_old_one_leaves()
    {
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            Scratch.Write("tool/" + Path.GetFileName(file), File.ReadAllBytes(file));
        }

        int ResidentOfCopy() => ParentIn(ValuesOf(Shell("dotnet tool/geosheets.dll run s.geosheet --json")));
        var old = ResidentOfCopy();

        File.SetLastWriteTimeUtc(Scratch.PathOf("tool/GeoSheets.Reports.dll"), DateTime.UtcNow.AddMinutes(1));

        var renewed = ResidentOfCopy();
        await Running.Until(() => !Residence.IsRunning(old));
        Assert.Equal(renewed, Residence.Id);
    }
}
