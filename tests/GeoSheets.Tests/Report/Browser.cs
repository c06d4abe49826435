using GeoSheets.Cli.Disk;
using PuppeteerSharp;

namespace GeoSheets.Tests.Report;

/// <summary>One headless browser for a class of tests. Each page keeps its console errors and its requests.</summary>
public sealed class Browser : IAsyncDisposable
{
    private readonly Scratch scratch = new();
    private IBrowser browser;

    internal Task<OpenReport> Open(Sheet sheet, int width = 1000, bool withScript = true) => Open(sheet.Html, width, withScript);

    internal async Task<OpenReport> Open(string html, int width = 1000, bool withScript = true)
    {
        Repository.Needs(PdfPrinter.FindBrowser() is not null, "Chromium, Chrome or Edge");
        browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = PdfPrinter.FindBrowser(),
            Args = [.. PdfPrinter.QuietFlags()],
            UserDataDir = scratch.PathOf("profile"),
            Timeout = 120_000,
        });

        var address = new Uri(scratch.Write($"{Guid.NewGuid()}.html", html)).AbsoluteUri;
        var report = new OpenReport(await browser.NewPageAsync());
        report.Page.Console += (_, e) => report.Note(e.Message.Type is ConsoleType.Error or ConsoleType.Warning, e.Message.Text);
        report.Page.PageError += (_, e) => report.Note(true, e.Message);
        report.Page.Dialog += (_, e) => report.Note(true, "A dialog: " + e.Dialog.Dismiss().Id);
        report.Page.Request += (_, e) =>
            report.Note(e.Request.Url != address && !e.Request.Url.StartsWith("data:", StringComparison.Ordinal), "A request: " + e.Request.Url);
        await report.Page.SetJavaScriptEnabledAsync(withScript);
        await report.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
        await report.Page.GoToAsync(address, timeout: 120_000);
        return report;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        scratch.Dispose();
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

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}
