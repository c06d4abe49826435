using System.Collections.Concurrent;
using System.Text.Json;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using GeoSheets.Calculations;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;
using GeoSheets.Reports;
using GeoSheets.Reports.Html;

namespace GeoSheets.Tests.Support;

/// <summary>
/// A sheet run in a real worker, seen through its three reports. Unlike the tool, it uses a worker again, for speed.
/// </summary>
internal sealed class Sheet(RunResult result)
{
    private static readonly ConcurrentBag<(Workshop Workshop, WorkerProcess Worker)> Idle = [];

    /// <summary>As in the tool, the libraries are loaded for their translations.</summary>
    static Sheet() => GC.KeepAlive(GeoSheets.Engine.Parsing.SheetLibraries.All);

    /// <summary>For the bundled sheets, which many tests run and only the first need compile.</summary>
    public static string SharedCache => Path.Combine(Environment.GetEnvironmentVariable("XDG_RUNTIME_DIR"), "programs");

    public Calculation Calculation => result.Calculation;
    public bool Compiled => result.Compiled;
    public string Text => field ??= TextReport.Write(Calculation);
    public string Html => field ??= HtmlReport.Write(Calculation);
    public IDocument Page => field ??= new HtmlParser().ParseDocument(Html);

    public JsonElement Json
    {
        get
        {
            if (field.ValueKind != JsonValueKind.Undefined) return field;
            var bytes = new MemoryStream();
            JsonReport.Write(Calculation, bytes);
            return field = JsonElement.Parse(bytes.ToArray());
        }
    }

    public string Status => Json.GetProperty("status").GetString();
    public IEnumerable<JsonElement> Steps => Json.GetProperty("steps").EnumerateArray();
    public string Problems =>
        string.Concat(Calculation.Diagnostics.Select(diagnostic => GeoSheets.Cli.Shell.Terminal.Format(diagnostic, "")));

    public static string Fenced(string code) => $"```csharp\n{code}\n```\n";

    public static Sheet Of(string text, params string[] settings)
    {
        using var scratch = new Scratch();
        return Run(new RunRequest(scratch.Write("sheet.geosheet", text)) { Settings = settings });
    }

    public static Sheet At(string path, params string[] settings) =>
        Run(new RunRequest(Repository.PathOf(path)) { Settings = settings, CacheFolder = SharedCache });

    public static Sheet Run(RunRequest request)
    {
        var (workshop, worker) = Idle.TryTake(out var idle) ? idle : (new Workshop(), null);
        worker ??= workshop.TakeWorker();
        var result = Conversation.Hold(worker, request, workshop, CancellationToken.None);
        if (result.IsSpent) worker.Dispose();
        Idle.Add((workshop, result.IsSpent ? null : worker));
        return new Sheet(result);
    }

    public JsonElement Value(string name) =>
        Json.GetProperty("values").TryGetProperty(name, out var value) ? value : throw new KeyNotFoundException($"No value '{name}'.\n{Problems}");

    public double Si(string name) => Value(name).GetProperty("si").GetDouble();

    public JsonElement Step(string name) => Steps.Last(step => step.GetProperty("name").GetString() == name);
}
