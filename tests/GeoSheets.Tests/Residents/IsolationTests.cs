namespace GeoSheets.Tests.Residents;

/// <summary>A run sees its caller's folder, environment and limits, and nothing of an earlier run.</summary>
public sealed class IsolationTests : ResidentScene
{
    [Theory]
    [InlineData("")]
    [InlineData("0")]
    public void What_a_sheet_leaves_in_its_process_reaches_no_other(string withResident)
    {
        Write("1-sets.geosheet", """
            AppContext.SetData("left", "behind");
            Environment.SetEnvironmentVariable("LEFT", "behind");
            System.Globalization.CultureInfo.DefaultThreadCurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
            """);
        Write("2-reads.geosheet", """
            var seen = $"{AppContext.GetData("left")}{Environment.GetEnvironmentVariable("LEFT")}{1.5}";
            Check(seen == "1.5", "Fresh");
            """);

        var together = Shell($"export GEOSHEETS_RESIDENT={withResident}; geosheets check 1-sets.geosheet 2-reads.geosheet");
        Run("1-sets.geosheet", ("GEOSHEETS_RESIDENT", withResident));

        Assert.Contains("2-reads.geosheet: pass", together.Output, StringComparison.Ordinal);
        Assert.Equal("1.5", Value(Run("2-reads.geosheet", ("GEOSHEETS_RESIDENT", withResident)), "seen").GetString());
    }

    [Fact]
    public void A_run_has_the_variables_and_the_folder_of_its_own_command()
    {
        const string Code = """
            var site = Environment.GetEnvironmentVariable("SITE") ?? "none";
            var note = File.ReadAllText("note.txt");
            """;
        foreach (var folder in (string[])["north", "south"])
        {
            Write($"{folder}/s.geosheet", Code);
            Scratch.Write($"{folder}/note.txt", folder);
        }

        var first = ValuesOf(Shell("cd north; SITE=A geosheets run s.geosheet --json"));
        var second = ValuesOf(Shell("cd south; geosheets run s.geosheet --json"));

        Assert.Equal((Residence.Id, Residence.Id), (ParentIn(first), ParentIn(second)));
        Assert.Equal(("A", "north"), (Value(first, "site").GetString(), Value(first, "note").GetString()));
        Assert.Equal(("none", "south"), (Value(second, "site").GetString(), Value(second, "note").GetString()));
    }

    [Theory]
    [InlineData("ulimit -t 777", "limits", "777")]
    [InlineData("umask 037", "status", "0037")]
    public void A_run_has_the_limits_of_its_own_command(string setting, string file, string expected)
    {
        Write("s.geosheet",
            $"var has = File.ReadAllLines(\"/proc/self/{file}\").Any(line => line.Split().Contains(\"{expected}\") && !line.Contains(\"id:\"));");
        bool Has(string before) => Value(ValuesOf(Shell($"{before}; geosheets run s.geosheet --json")), "has").GetBoolean();

        Assert.Equal((false, true, false), (Has("true"), Has(setting), Has("true")));
    }

    [Fact]
    public void A_sheet_from_a_descriptor_of_the_shell_is_read()
    {
        Run();

        Assert.Equal(5, Value(ValuesOf(Shell("geosheets run <(cat s.geosheet) --json")), "d").GetDouble());
    }
}
