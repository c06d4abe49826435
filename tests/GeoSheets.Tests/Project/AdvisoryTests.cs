using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace GeoSheets.Tests.Project;

/// <summary>
/// Restores a made-up package under the repository's build settings, while a feed on loopback reports an advisory for
/// it.
/// </summary>
public sealed class AdvisoryTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly HttpListener feed = new();

    public void Dispose()
    {
        feed.Close();
        scratch.Dispose();
    }

    [Theory]
    [InlineData("", 0, "warning")]
    [InlineData("true", 1, "error")]
    public void An_advisory_fails_only_the_build_of_our_own_CI(string audit, int status, string severity)
    {
        using (var package = ZipFile.Open(scratch.Write("packages/flawed.1.0.0.nupkg", []), ZipArchiveMode.Update))
        using (var manifest = new StreamWriter(package.CreateEntry("flawed.nuspec").Open()))
        {
            manifest.Write(
                "<package><metadata><id>flawed</id><version>1.0.0</version><authors>x</authors><description>x</description></metadata></package>");
        }

        scratch.Write("Directory.Build.props", File.ReadAllBytes(Repository.PathOf("Directory.Build.props")));
        scratch.Write("p.csproj", """<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><PackageReference Include="flawed" Version="1.0.0" /></ItemGroup></Project>""");
        scratch.Write("nuget.config", $"""
            <configuration>
              <packageSources><clear /><add key="local" value="packages" /></packageSources>
              <auditSources><clear /><add key="audit" value="{Serve()}index.json" allowInsecureConnections="true" /></auditSources>
            </configuration>
            """);

        var restore = Tool.Start("dotnet",
            ["restore", "--no-http-cache", "--disable-build-servers", "--packages", scratch.PathOf("cache")],
            scratch.Folder,
            new() { ["CI"] = "true", ["GEOSHEETS_AUDIT"] = audit, ["NO_PROXY"] = "127.0.0.1", ["no_proxy"] = "127.0.0.1" });

        Assert.All(["NU1901", "NU1902", "NU1903", "NU1904"],
            code => Assert.Contains($"{severity} {code}", restore.Output, StringComparison.Ordinal));
        Assert.Equal(status, restore.Status);
    }

    [Fact]
    public void Our_own_CI_asks_for_that() =>
        Assert.Contains("\nexport GEOSHEETS_AUDIT=true\n", File.ReadAllText(Repository.PathOf(".ci/run")),
            StringComparison.Ordinal);

    private string Serve()
    {
        var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var address = $"http://127.0.0.1:{((IPEndPoint)probe.LocalEndpoint).Port}/";
        probe.Dispose();
        var advisories = Enumerable.Range(0, 4).Select(level => $$"""{"severity":{{level}},"url":"{{address}}{{level}}","versions":"[1.0.0]"}""");
        var answers = new Dictionary<string, string>
        {
            ["/index.json"] = $$"""{"version":"3.0.0","resources":[{"@id":"{{address}}pages.json","@type":"VulnerabilityInfo/6.7.0"}]}""",
            ["/pages.json"] = $$"""[{"@name":"base","@id":"{{address}}base.json","@updated":"2026-01-01T00:00:00Z"}]""",
            ["/base.json"] = $$"""{"flawed":[{{string.Join(',', advisories)}}]}""",
        };
        feed.Prefixes.Add(address);
        feed.Start();
        _ = Task.Run(async () =>
        {
            while (await feed.GetContextAsync() is var call) call.Response.Close(
                Encoding.UTF8.GetBytes(answers[call.Request.RawUrl]), willBlock: true);
        });
        return address;
    }
}
