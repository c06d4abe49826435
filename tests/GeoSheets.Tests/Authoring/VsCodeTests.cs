using System.Text.Json;
using System.Text.RegularExpressions;
using GeoSheets.Tests.Report;
using PuppeteerSharp;
using Browser = GeoSheets.Tests.Report.Browser;

namespace GeoSheets.Tests.Authoring;

/// <summary>Installs the packed extension in code-server, and uses it from a browser.</summary>
public sealed class VsCodeTests(Browser browser) : IClassFixture<Browser>
{
    private static readonly string Vsix = Repository.PathOf("kernels/vscode/geosheets.vsix");

    [Fact]
    public async Task A_sheet_gets_results_a_preview_a_report_and_a_notebook()
    {
        Repository.Needs(Tool.IsOnPath("code-server") && File.Exists(Vsix), "code-server, and the extension packed as kernels/vscode/geosheets.vsix");
        using var scratch = new Scratch();
        var sheet = scratch.Write("job/wall.geosheet",
            "# Wall\n\n" + Sheet.Fenced(
                "var H = 10.m;   // Height\nvar d = H / 3;\nCheck(-d <= H, \"Negative\");") + "\nSo {{d}}.\n");
        scratch.Write("data/User/settings.json", JsonSerializer.Serialize(new Dictionary<string, object>
        {
            ["workbench.startupEditor"] = "none",
            ["workbench.secondarySideBar.defaultVisibility"] = "hidden",
            ["chat.disableAIFeatures"] = true,
            ["extensions.autoCheckUpdates"] = false,
            ["telemetry.telemetryLevel"] = "off",
        }));
        scratch.Write("data/Machine/settings.json",
            JsonSerializer.Serialize(new Dictionary<string, object> { ["geosheets.command"] = new[] { "dotnet", Running.ToolPath } }));

        // conda-forge's launcher splits its arguments at spaces, so these paths are relative.
        File.Copy(Vsix, scratch.PathOf("geosheets.vsix"));
        string[] folders = ["--user-data-dir", "data", "--extensions-dir", "extensions", "--config", "config.yaml"];
        Dictionary<string, string> offline = new() { ["EXTENSIONS_GALLERY"] = "{}" };
        Assert.Equal(0, Tool.Start("code-server", [.. folders, "--install-extension", "geosheets.vsix"], scratch.Folder, offline).Status);

        using var server = new Running("code-server",
            [.. folders, "--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check",
                "--disable-workspace-trust"], scratch, offline);
        string address;
        while ((address = Regex.Match(await server.Line(), @"http://127\.0\.0\.1:\d+/").Value) == "") { }
        await using var editor = await browser.Visit($"{address}?folder={Uri.EscapeDataString(scratch.PathOf("job"))}", width: 1400);
        await editor.Until("document.querySelector('.explorer-item')?.textContent.includes('wall.geosheet')");
        await editor.Page.ClickAsync(".explorer-item");

        await editor.Until("/=\\s3\\.333\\sm/.test(document.querySelector('.view-lines')?.textContent) && !!document.querySelector('.squiggly-warning')");
        await Command(editor, "GeoSheets: Open Preview to the Side");
        await InAFrame(editor, ".verdict");
        await editor.Screenshot("vscode-editor");

        await Command(editor, "GeoSheets: Render HTML Report");
        await editor.Until("[...document.querySelectorAll('.notification-list-item-message')].some(note => note.textContent.includes('wall.html'))");
        Assert.True(File.Exists(Path.ChangeExtension(sheet, ".html")));

        await Command(editor, "GeoSheets: Open as Notebook");
        await editor.Until("!!document.querySelector('.notebookOverlay .code-cell-row')");
        await Command(editor, "Notebook: Run All");
        Assert.Contains("3.333", await InAFrame(editor, ".geosheets .result math"), StringComparison.Ordinal);
        await editor.Screenshot("vscode-notebook");
    }

    private static async Task Command(OpenReport editor, string title)
    {
        await editor.Page.Keyboard.PressAsync("F1");
        await editor.Until("document.activeElement.closest('.quick-input-widget') !== null");
        await editor.Page.Keyboard.TypeAsync(title);
        await editor.Until($"document.querySelector('.quick-input-list .focused')?.textContent.includes('{title}')");
        await editor.Page.Keyboard.PressAsync("Enter");
    }

    /// <summary>The text of an element in whichever of the nested web views comes to have it.</summary>
    private static async Task<string> InAFrame(OpenReport editor, string selector)
    {
        for (var end = DateTime.UtcNow + Running.Patience; DateTime.UtcNow < end; await Task.Delay(300, TestContext.Current.CancellationToken))
        {
            foreach (var frame in editor.Page.Frames)
            {
                try
                {
                    if (await frame.EvaluateExpressionAsync<string>($"document.querySelector('{selector}')?.textContent")
                        .WaitAsync(TimeSpan.FromSeconds(3)) is { } text)
                    {
                        return text;
                    }
                }
                catch (Exception error) when (error is PuppeteerException or TimeoutException)
                {
                    // The frame was being replaced.
                }
            }
        }

        await editor.Screenshot("failure");
        throw new TimeoutException($"No frame has {selector}.");
    }
}
