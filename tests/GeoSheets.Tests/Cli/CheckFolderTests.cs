namespace GeoSheets.Tests.Cli;

public sealed class CheckFolderTests : IDisposable
{
    private static readonly string Failing = Sheet.Fenced("Check(2.0 <= 1.0, \"Fails\");");

    private readonly Scratch scratch = new();

    public CheckFolderTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need special rights on Windows, and a dot hides nothing.");
        scratch.Write("job/a.geosheet", Sheet.Fenced("Check(1.0 <= 2.0, \"Holds\");"));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Linked_folders_are_followed_and_a_circle_is_walked_once()
    {
        scratch.Write("cloud/b.geosheet", Failing);
        scratch.Write("job/walls/c.geosheet", Failing);
        Link("job/linked", "../cloud");
        Link("job/twice", scratch.PathOf("cloud"));
        Link("cloud/back", "../job");
        Link("job/alias", "walls");
        Link("job/walls/here", ".");

        Assert.Equal((1, "job/a.geosheet: pass, job/linked/b.geosheet: fail, job/walls/c.geosheet: fail"), Check());
    }

    [Theory]
    [InlineData("drive", "/no/such/place", 2, "error")]
    [InlineData("b.geosheet", "gone.geosheet", 2, "error")]
    [InlineData("knot", "knot", 2, "error")]
    [InlineData("drawing.pdf", "gone.pdf", 0, "unchecked")]
    public void A_link_that_leads_nowhere_has_its_line(string name, string target, int status, string word)
    {
        Link($"job/{name}", target);

        Assert.Equal((status, $"job/a.geosheet: pass, job/{name}: {word}"), Check());
    }

    [Theory]
    [InlineData(".b.geosheet", ".b.geosheet")]
    [InlineData(".old/walls/b.geosheet", ".old")]
    public void A_hidden_sheet_is_an_open_warning_until_it_is_named(string sheet, string hidden)
    {
        scratch.Write($"job/{sheet}", Failing);

        Assert.Equal((1, $"job/{hidden}: unchecked, job/a.geosheet: pass"), Check("--strict"));
        Assert.Equal((1, $"job/a.geosheet: pass, job/{sheet}: fail"), Check($"job/{hidden}"));
    }

    [Fact]
    public void What_editors_and_Git_leave_is_passed_over()
    {
        foreach (var name in (string[])[".ipynb_checkpoints/a.geosheet", "._a.geosheet", ".git/config"])
        {
            scratch.Write($"job/{name}", Failing);
        }

        Link("job/.#a.geosheet", "user@host.1");

        Assert.Equal((0, "job/a.geosheet: pass"), Check("--strict"));
    }

    [Fact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_folder_that_cannot_be_read_is_an_error()
    {
        Assert.SkipWhen(Environment.IsPrivilegedProcess && !Tool.IsOnPath("setpriv"), "Root can read any folder.");
        var folder = Directory.CreateDirectory(scratch.PathOf("job/locked"), UnixFileMode.None);
        string[] asAnyUser = ["--bounding-set=-dac_override,-dac_read_search", "dotnet", Running.ToolPath, "check", "job"];
        var check = Environment.IsPrivilegedProcess
            ? Verdicts(Tool.Start("setpriv", asAnyUser, scratch.Folder, new() { ["GEOSHEETS_CACHE"] = scratch.PathOf(".cache") }))
            : Check();
        folder.Delete();

        Assert.Equal((2, "job/a.geosheet: pass, job/locked: error"), check);
    }

    private void Link(string name, string target) => File.CreateSymbolicLink(scratch.PathOf(name), target);

    private (int, string) Check(params string[] more) => Verdicts(Tool.Run(scratch, ["check", "job", .. more]));

    private static (int, string) Verdicts(Outcome check) =>
        (check.Status, string.Join(", ", System.Text.RegularExpressions.Regex.Matches(check.Output, @"(?m)^\S+: \w+")));
}
