using System.Text.Json;

namespace GeoSheets.Tests.Residents;

/// <summary>A test with a resident of its own, and sheets that say which process started their worker.</summary>
public abstract class ResidentScene : IDisposable
{
    protected const string Parent = "var parent = int.Parse(File.ReadAllText(\"/proc/self/stat\").Split(')')[^1].Split(' ')[2]);\n";

    protected ResidentScene()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These tests look at processes through /proc.");
        Write("s.geosheet", "var H = 10.m;\nvar d = H / 2;");
    }

    protected Residence Residence { get; } = new();

    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Residence.Dispose();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static int[] ChildrenOf(int id) =>
    [
        .. Directory.GetDirectories($"/proc/{id}/task").SelectMany(ChildrenOfThread)
        .Select(child => int.Parse(child, provider: null)),
    ];

    protected static JsonElement Value(JsonElement values, string name) => values.GetProperty(name).GetProperty("value");

    protected static int ParentIn(JsonElement values) => (int)Value(values, "parent").GetDouble();

    private protected static JsonElement ValuesOf(Outcome run)
    {
        Assert.True(run.Status == 0, run.Errors);
        return JsonElement.Parse(run.Output).GetProperty("values");
    }

    protected void Write(string name, string code) => Scratch.Write(name, Sheet.Fenced(Parent + code));

    protected void Signal(string signal, params int[] ids) =>
        Tool.Start("sh", ["-c", $"kill -s {signal} {string.Join(' ', ids)}"], Scratch.Folder);

    protected JsonElement Run(string sheet = "s.geosheet", params (string Name, string Value)[] variables)
    {
        var environment = Residence.Variables;
        foreach (var (name, value) in variables) environment[name] = value;
        return ValuesOf(Tool.RunWith(Scratch, environment, "run", sheet, "--json"));
    }

    /// <summary>Runs a line of shell, in which "geosheets" is the tool.</summary>
    private protected Outcome Shell(string line)
    {
        var environment = Residence.Variables;
        environment["GEOSHEETS_CACHE"] = Scratch.PathOf(".cache");
        return Tool.Start("bash", ["-c", $"geosheets() {{ dotnet \"$0\" \"$@\"; }}; {line}", Running.ToolPath],
            Scratch.Folder, environment);
    }

    private static string[] ChildrenOfThread(string task)
    {
        try
        {
            return File.ReadAllText(task + "/children").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        }
        catch (IOException)
        {
            // The thread has ended meanwhile.
            return [];
        }
    }
}
