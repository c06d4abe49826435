using GeoSheets.Engine.Packs;
using GeoSheets.Engine.Protocol;
using GeoSheets.Reports.Formulas;
using GeoSheets.Reports.Html;

namespace GeoSheets.Cli.Preview;

/// <summary>
/// Keeps a sheet's page current. It looks at the files' times rather than listening for events, which also serves
/// editors that save by renaming, and network drives.
/// </summary>
internal sealed class LivePreview(RunRequest request, ReportRunner runner, Action<Calculation> report) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(15), LongestRename = TimeSpan.FromSeconds(1), QuickRun = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource stopped = new();
    private volatile Dictionary<string, string> tried = [];
    private volatile Edition latest = new(0, "");
    private Dictionary<(string, int), string>? lastValues;
    private List<string> watched = [request.Path];

    public Edition Latest => latest;

    /// <summary>Values typed in the page. They replace those before, and never reach the file.</summary>
    public void Try(Dictionary<string, string> values) => tried = values;

    public void Follow()
    {
        for (var (seen, values) = ("", tried); !stopped.IsCancellationRequested; Thread.Sleep(Interval))
        {
            if (Stamp(watched) == seen && values == tried) continue;

            // Between an editor's two renames the sheet does not exist. If it stays away, the page has to say so.
            for (var waited = TimeSpan.Zero; waited < LongestRename && !File.Exists(request.Path); waited += Interval) Thread.Sleep(Interval);
            var (before, started) = (watched, DateTime.UtcNow);
            (seen, values) = (Stamp(before), tried);
            if (Run(values, isStale: () => Stamp(before) != seen || values != tried) is not { } calculation) continue;
            Publish(calculation, values);

            // A missing file shows itself by changing its folder.
            var folder = Path.GetDirectoryName(request.Path)!;
            watched =
            [
                request.Path, .. calculation.Files.Select(file => Path.GetFullPath(file.Path, folder)),
                Path.Combine(folder, Engine.Parsing.FolderDefaults.FileName),
                .. calculation.Diagnostics.Any(problem => problem.Code == Codes.FileNotRead) ? Folders(folder) : [],
            ];

            // A run that crashed cannot say what it read.
            var crashed = (calculation.Pack?.Sheets.Select(sheet => sheet.Calculation) ?? [calculation])
                .Where(run => run.Files.Count == 0).ToList();
            if (crashed.Count > 0)
            {
                watched = [.. watched.Union(before)
                    .Union(crashed.Select(run => Path.GetFullPath(run.FileName, folder)))];
            }

            // Taken first, so that a save after the test below still counts as a change.
            var now = Stamp(watched);
            if (Stamp(before) == seen
                && watched.Except(before).All(path => File.GetLastWriteTimeUtc(path) < started || File.GetLastWriteTimeUtc(path) > DateTime.UtcNow))
            {
                seen = now;
            }
        }
    }

    public void Dispose() => stopped.Cancel();

    private static List<string> Folders(string folder)
    {
        List<string> near = [folder, Path.GetDirectoryName(folder) ?? folder];
        try
        {
            return
            [
                .. near,
                .. Directory.EnumerateDirectories(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 }).Take(100),
            ];
        }
        catch (IOException)
        {
            // The folder has gone too, as when a branch is switched.
            return near;
        }
    }

    private static string Stamp(List<string> paths) => string.Join('|', paths.Select(Stamp));

    private static string Stamp(string path)
    {
        try
        {
            var file = new FileInfo(path) is var link && link.LinkTarget is not null
                ? new FileInfo(link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path)
                : link;
            return $"{file.LastWriteTimeUtc.Ticks} {(file.Exists ? file.Length : -1)}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }

    /// <summary>Null if the sheet was saved again while it ran, as when an endless loop is mended.</summary>
    private Calculation? Run(Dictionary<string, string> values, Func<bool> isStale)
    {
        using var abandon = new CancellationTokenSource();
        var settings = request.Settings.Where(setting => !values.ContainsKey(setting.Split('=')[0].Trim()))
            .Concat(values.Select(value => $"{value.Key}={value.Value}"));
        var run = Task.Run(() => runner.Run(request with { Settings = [.. settings] }, abandon.Token));
        for (var waited = TimeSpan.Zero; !run.Wait(Interval); waited += Interval)
        {
            if (waited >= QuickRun && latest is { Number: > 0, IsOutOfDate: false }) Replace(latest with { IsOutOfDate = true });
            if (waited.TotalSeconds > 3 && isStale()) abandon.Cancel();
        }

        return abandon.IsCancellationRequested ? null : run.Result;
    }

    private void Publish(Calculation calculation, Dictionary<string, string> values)
    {
        report(calculation);
        var steps = calculation.Blocks.SelectMany(block => block.Steps).Where(step => step.Result is not null).GroupBy(step => step.Name)
            .SelectMany(same => same.Select(
                (step, i) => (Key: (same.Key, i), step.Id, Text: CalculatorNotation.Invariant.Of(Substitution.Rounded(step.Result!, 12))))).ToList();
        var changed = steps.Where(step => lastValues?.GetValueOrDefault(step.Key) is { } old && old != step.Text).Select(step => step.Id).ToList();
        if (calculation.Status != Status.Error) lastValues = steps.ToDictionary(step => step.Key, step => step.Text);

        var inputs = calculation.AllSteps.Where(step => step.Kind == StepKind.Input)
            .Select(step =>
                new { id = step.Id, name = step.Name, value = step.Result is TextDatum text ? text.Text : CalculatorNotation.Invariant.Of(step.Result!) });
        var state = System.Text.Json.JsonSerializer.Serialize(new { edition = latest.Number + 1, changed, inputs, tried = values });
        Replace(new Edition(latest.Number + 1, HtmlReport.Write(calculation, previewState: state)));
    }

    private void Replace(Edition next)
    {
        var previous = latest;
        latest = next with { Superseded = new(TaskCreationOptions.RunContinuationsAsynchronously) };
        previous.Superseded.SetResult();
    }

    internal sealed record Edition(int Number, string Html, bool IsOutOfDate = false)
    {
        public TaskCompletionSource Superseded { get; init; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        /// <summary>What the page compares, to learn that there is a new edition or that one is being worked out.</summary>
        public string Tag => IsOutOfDate ? $"{Number}-running" : $"{Number}";
    }
}
