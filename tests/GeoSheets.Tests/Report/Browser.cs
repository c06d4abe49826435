using GeoSheets.Cli.Disk;
using PuppeteerSharp;

namespace GeoSheets.Tests.Report;

/// <summary>One headless browser for a class of tests. Each page keeps its console errors and its requests.</summary>
public class Browser : IAsyncDisposable
{
    private readonly Scratch scratch = new();
    private IBrowser browser;

    internal Task<OpenReport> Open(Sheet sheet, int width = 1000, bool withScript = true) => Open(sheet.Html, width, withScript);

    internal async Task<OpenReport> Open(string html, int width = 1000, bool withScript = true)
    {
        browser ??= await Puppeteer.LaunchAsync(Options(scratch.PathOf("profile")));
        var address = new Uri(scratch.Write($"{Guid.NewGuid()}.html", html)).AbsoluteUri;
        var report = new OpenReport(await browser.NewPageAsync());
        report.Page.Console += (_, e) => report.Note(e.Message.Type is ConsoleType.Error or ConsoleType.Warning, e.Message.Text);
        report.Page.PageError += (_, e) => report.Note(true, e.Message);
        report.Page.Dialog += (_, e) => report.Note(true, "A dialog: " + e.Dialog.Dismiss().Id);
        report.Page.Request += (_, e) =>
            report.Note(e.Request.Url != address && !e.Request.Url.StartsWith("data:", StringComparison.Ordinal), "A request: " + e.Request.Url);
        if (!withScript) await report.Page.SetJavaScriptEnabledAsync(false);
        await report.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await report.Page.GoToAsync(address, timeout: 120_000);
        return report;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected virtual LaunchOptions Options(string profile)
    {
        Repository.Needs(PdfPrinter.FindBrowser() is not null, "Chromium, Chrome or Edge");
        return new() { ExecutablePath = PdfPrinter.FindBrowser(), Args = [.. PdfPrinter.QuietFlags()], UserDataDir = profile, Timeout = 120_000 };
    }
}

/// <summary>A second engine for MathML and the style sheets.</summary>
public sealed class Firefox : Browser
{
    protected override LaunchOptions Options(string profile)
    {
        var program = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .SelectMany(folder => ((string[])["firefox-esr", "firefox"]).Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Repository.Needs(program is not null, "Firefox");
        var options = new LaunchOptions { Browser = SupportedBrowser.Firefox, ExecutablePath = program, Timeout = 120_000 };

        // Without this, a released Firefox ignores the profile's word that it is to fetch no settings.
        options.Env["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1";
        options.ExtraPrefsFirefox = new() { ["services.settings.server"] = "data:,#remote-settings-dummy/v1" };
        return options;
    }
}

internal sealed record OpenReport(IPage Page) : IAsyncDisposable
{
    public System.Collections.Concurrent.ConcurrentQueue<string> Trouble { get; } = [];

    public void Note(bool isTrouble, string what)
    {
        if (isTrouble) Trouble.Enqueue(what);
    }

    public Task<T> Evaluate<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    public Task<string> Ids(string selector) => Evaluate<string>($"[...document.querySelectorAll(\"{selector}\")].map(e => e.id).filter(Boolean).join(' ')");

    /// <summary>The elements that stick out of the page. On a phone, a table may scroll inside its own box.</summary>
    public Task<string[]> TooWide(bool mayScroll) => Evaluate<string[]>($$"""
        document.fonts.ready.then(() => [...document.body.querySelectorAll('*')]
          .filter(e => !e.closest('defs, .js-plotly-tester{{(mayScroll ? ", .scroll > *" : "")}}') && e.checkVisibility() && e.getBoundingClientRect().right > document.documentElement.clientWidth + 1)
          .map(e => e.outerHTML.slice(0, 60) + ' ' + e.textContent.slice(0, 80)).slice(0, 3))
        """);

    /// <summary>The words in tables that run over two lines, but for hashes.</summary>
    public Task<string[]> BrokenWords() => Evaluate<string[]>("""
        [...document.querySelectorAll('td:not(.hash), th')].flatMap(cell => [...cell.childNodes]).filter(node => node.nodeType === Node.TEXT_NODE)
          .flatMap(node => [...node.data.matchAll(/\p{L}{4,30}/gu)].filter(word => {
            const range = new Range();
            range.setStart(node, word.index);
            range.setEnd(node, word.index + word[0].length);
            return new Set([...range.getClientRects()].map(box => Math.round(box.top))).size > 1;
          }).map(word => word[0])).slice(0, 5)
        """);

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}
