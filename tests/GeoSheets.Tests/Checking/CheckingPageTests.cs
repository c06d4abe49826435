using System.Text;
using System.Text.RegularExpressions;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;
using GeoSheets.Reports.Reviews;
using GeoSheets.Tests.Report;
using GeoSheets.Tests.SignOff;
using PuppeteerSharp.Media;

namespace GeoSheets.Tests.Checking;

public sealed partial class CheckingPageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Markup = "</textarea></script><img src=x> **è** \"q\"";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_checker_ticks_and_comments_on_a_signed_report_by_keyboard_and_what_it_prints_stays_the_same()
    {
        await using var report = await Open(Office.FullySigned(Encoding.UTF8.GetBytes(Wall.First.Html)));
        var printed = await Printed(report);

        await Press(report, "Tab", "Enter");
        await report.Page.Keyboard.TypeAsync("Checker");
        await Press(report, "Tab", "Tab", "Tab", "Tab", "Enter", "Tab", "Tab", "Space", "Tab");
        await report.Page.Keyboard.TypeAsync(Markup);
        await Press(report, "Tab", "Enter");
        await report.Page.ClickAsync("#s2 menu button");

        // This one is typed, and never added.
        await report.Page.Keyboard.TypeAsync("Source?");
        Assert.True(await WarnsOnLeaving(report));
        var file = await Saved(report);

        Assert.Equal([("H", "Checker", Markup), ("q", "Checker", "Source?")],
            file.Comments.Select(comment => (comment.Step, comment.Messages[0].By, comment.Messages[0].Text)));
        Assert.Equal([new Tick("H", Wall.KeyOf(Wall.First, "H").Seen, "Checker")], file.Ticks);
        Assert.False(await WarnsOnLeaving(report));
        Assert.Equal(printed, await Printed(report));
        Assert.Equal(0, await report.Evaluate<int>("document.querySelectorAll('#review img').length"));
        Assert.Empty(report.Trouble);
    }

    [Fact]
    public async Task The_author_opens_the_file_replies_and_closes_and_a_damaged_file_replaces_nothing()
    {
        await using var report = await Open(Encoding.UTF8.GetBytes(Wall.First.Html));
        var comments = Wall.CommentsOn(Wall.First, "H", "Ka/K_a");
        await report.Page.ClickAsync("#review-open");
        await report.Page.TypeAsync("#review-name", "Designer");

        Assert.Equal("Opened: round.json", await Load(report, "round.json", comments));
        Assert.Equal("This file was not opened: bad.json. This field is wrong: comments[1].txt",
            await Load(report, "bad.json", comments.Replace("\"text\"", "\"txt\"", StringComparison.Ordinal)));
        Assert.Equal("This file was not opened: other.json. It is for another sheet: x.geosheet",
            await Load(report, "other.json", comments.Replace("sheet.geosheet", "x.geosheet", StringComparison.Ordinal)));
        await report.Page.TypeAsync("#review-reply-0", "From the survey.");
        await report.Page.ClickAsync("#review-add-0");
        await report.Page.SelectAsync("#review-state-1", "closed");
        var file = await Saved(report);

        Assert.Equal([CommentState.Answered, CommentState.Closed], file.Comments.Select(comment => comment.State));
        Assert.Equal(["On H", "From the survey."], file.Comments[0].Messages.Select(message => message.Text));
        Assert.Equal(("round.json", 2), (file.Name, file.Ticks.Count));
        Assert.Empty(report.Trouble);
    }

    [Fact]
    public async Task On_a_later_revision_the_page_finds_the_steps_that_render_does_and_a_changed_one_is_not_ticked()
    {
        string[] keys = ["H", "q", "S #2/2", "Ka", "Ka/K_a", "requirement Low wall", "t #2/2"];
        var next = Wall.Edited("q = 5", "q = 6", "var Ka", "var K", "Require(H < 20.m, \"Low wall\");", "S = S * 1;");
        var finder = new StepKeys(new Page(next.Calculation));
        var found = keys.Select(key => finder.Find(key, Wall.KeyOf(Wall.First, key).Seen)).OfType<StepKey>()
            .Select(step => $"s{step.Id}");
        await using var report = await Open(Wall.WithComments(next, Wall.CommentsOn(Wall.First, keys)));

        await report.Page.ClickAsync("#review-open");

        Assert.Equal(found.Order(), (await report.Ids(".step:has(> menu .pending)")).Split(' ').Order());
        Assert.Equal(["1", "10"],
            await report.Evaluate<string[]>("[...document.querySelectorAll('.step:has(> menu :checked) > .n')].map(n => n.textContent)"));
        Assert.Equal(4, (await report.Ids(".step:has(> menu :indeterminate)")).Split(' ').Length);
        Assert.Empty(report.Trouble);
    }

    [Fact]
    public async Task Unsaved_work_outlasts_a_cancelled_save_and_a_reload_and_the_words_are_Italian()
    {
        await using var report = await Open(Encoding.UTF8.GetBytes(Wall.Edited("revision: A", "lang: it").Html), width: 390);
        await report.Page.ClickAsync("#review-open");
        await report.Page.TypeAsync("#review-text", "Manca la pianta.");
        await report.Page.EvaluateExpressionAsync(
            "window.showSaveFilePicker = () => Promise.reject(new DOMException('', 'AbortError'))");
        await report.Page.ClickAsync("#review-save");
        Assert.Equal("Non ancora salvato.", await Status(report));
        Assert.Empty(await report.TooWide(mayScroll: true));

        await using var again = await report.Page.Browser.NewPageAsync();
        await again.GoToAsync(report.Page.Url);

        var words = await again.EvaluateExpressionAsync<string>("document.getElementById('review').innerText");
        Assert.Matches("(?s)Il lavoro non salvato è stato ripristinato.*Manca la pianta", words);
    }

    [Fact]
    public async Task Where_the_browser_asks_for_a_folder_the_file_is_written_there()
    {
        await using var report = await Open(Encoding.UTF8.GetBytes(Wall.First.Html));
        await report.Page.EvaluateExpressionAsync("""
            window.showSaveFilePicker = async ({ suggestedName }) =>
              ({ name: suggestedName, createWritable: async () => ({ write: text => { window.written = text; }, close() {} }) })
            """);
        await report.Page.ClickAsync("#review-open");
        await report.Page.ClickAsync("#s2 menu input");

        await report.Page.ClickAsync("#review-save");

        Assert.Equal("Saved: sheet.comments.json", await Status(report));
        Assert.Equal("q",
            CommentFile.Read("", Encoding.UTF8.GetBytes(await report.Evaluate<string>("written"))).Ticks.Single().Step);
    }

    [Fact]
    public void Every_word_of_the_scripts_has_its_Italian_on_the_page()
    {
        var page = Wall.Edited("revision: A", "lang: it").Page;
        var words = System.Text.Json.JsonElement.Parse(page.GetElementById("geosheets-review").TextContent).GetProperty("words");

        var used = Sentence().Matches(Assets.Text("review.js") + Assets.Text("review-file.js"))
            .Select(match => match.Groups[1].Value);

        Assert.Equal(
            used.Except(["Escape", "AbortError"]).Concat(["open", "answered", "closed"]).Order(),
            words.EnumerateObject().Select(word => word.Name).Order());
    }

    private static Task<string> Status(OpenReport report) =>
        report.Evaluate<string>("document.getElementById('review-status').textContent");

    private static Task<bool> WarnsOnLeaving(OpenReport report) =>
        report.Evaluate<bool>("!dispatchEvent(new Event('beforeunload', { cancelable: true }))");

    private static async Task Press(OpenReport report, params string[] keys)
    {
        foreach (var key in keys) await report.Page.Keyboard.PressAsync(key);
    }

    private static async Task<string> Printed(OpenReport report)
    {
        await report.Page.EmulateMediaTypeAsync(MediaType.Print);
        var text = await report.Evaluate<string>("document.body.innerText");
        await report.Page.EmulateMediaTypeAsync(MediaType.Screen);
        return text;
    }

    private async Task<OpenReport> Open(byte[] html, int width = 1300)
    {
        var report = await browser.Open(Encoding.UTF8.GetString(html), width);
        await report.Page.EvaluateExpressionAsync("localStorage.clear(); document.getElementById('review-name').value = ''");
        return report;
    }

    private async Task<string> Load(OpenReport report, string name, string text)
    {
        await (await report.Page.QuerySelectorAsync("#review [type=file]")).UploadFileAsync(scratch.Write(name, text));
        await report.Page.WaitForExpressionAsync($"document.getElementById('review-status').textContent.includes('{name}')");
        return await Status(report);
    }

    /// <summary>A headless browser cannot ask for a folder, so the file is downloaded.</summary>
    private async Task<CommentFile> Saved(OpenReport report)
    {
        var folder = Directory.CreateDirectory(scratch.PathOf("downloads"));
        await report.Page.Client.SendAsync("Browser.setDownloadBehavior",
            new { behavior = "allow", downloadPath = folder.FullName });
        await report.Page.EvaluateExpressionAsync("window.showSaveFilePicker = undefined");
        await report.Page.ClickAsync("#review-save");
        Assert.True(SpinWait.SpinUntil(() => folder.GetFiles() is [{ Extension: ".json", Length: > 0 }], TimeSpan.FromMinutes(1)));
        var file = folder.GetFiles()[0];
        return CommentFile.Read(file.Name, File.ReadAllBytes(file.FullName), "sheet.geosheet");
    }

    [GeneratedRegex("'([A-Z][a-z][^'\n]*)'")]
    private static partial Regex Sentence();
}
