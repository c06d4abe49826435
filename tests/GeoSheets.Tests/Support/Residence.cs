using System.Diagnostics;
using System.Globalization;

[assembly: AssemblyFixture(typeof(Residence.OfAllTests))]

namespace GeoSheets.Tests.Support;

/// <summary>A folder for residents, apart from the user's own.</summary>
public class Residence : IDisposable
{
    /// <summary>Its path is short, because that of a socket must be.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("gs").FullName;

    public Dictionary<string, string> Variables => new() { ["XDG_RUNTIME_DIR"] = Folder, ["GEOSHEETS_RESIDENT"] = "" };

    public string[] Cards => Directory.GetFiles(Folder, "*.process", SearchOption.AllDirectories);

    /// <summary>The process of the one resident.</summary>
    public int Id => int.Parse(File.ReadAllText(Assert.Single(Cards)).Split(' ')[0], CultureInfo.InvariantCulture);

    /// <summary>Where nothing reaps orphans, an ended process stays listed, without memory.</summary>
    public static bool IsRunning(int id) => Process.GetProcesses().Any(process => process.Id == id && process.WorkingSet64 > 0);

    public void Dispose()
    {
        foreach (var card in Cards) new GeoSheets.Cli.Residents.Address(Path.ChangeExtension(card, null)).Evict();
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>The one that every tool started by a test inherits.</summary>
    public sealed class OfAllTests : Residence
    {
        public OfAllTests() => Environment.SetEnvironmentVariable("XDG_RUNTIME_DIR", Folder);
    }
}
