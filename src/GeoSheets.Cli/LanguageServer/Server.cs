using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using GeoSheets.Engine.Packs;
using GeoSheets.Engine.Protocol;
using GeoSheets.Reports;
using GeoSheets.Reports.Html;

namespace GeoSheets.Cli.LanguageServer;

/// <summary>
/// The language server. It runs no code of a sheet until the client says that the workspace is trusted. Its one request
/// beyond the protocol, geosheets/run, serves the previews and both kinds of notebook.
/// </summary>
internal sealed class Server(Connection client, ReportRunner runner, Func<string, RunRequest> requestFor)
{
    /// <summary>Typing is not chased key by key, and a half-typed loop is not waited for.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);
    private const double SecondsWhileTyping = 10;

    private readonly ConcurrentDictionary<string, Document> documents = new();
    private readonly Lock running = new(), publishing = new();
    private volatile bool isTrusted;
    private bool canRefreshHints;

    /// <summary>Serves until the client leaves. True if it said goodbye first.</summary>
    public static bool Serve(Stream input, Stream output, ReportRunner runner, Func<string, RunRequest> requestFor)
    {
        using var client = new Connection(input, output);
        new Server(client, runner, requestFor).AddHandlers();
        return client.Serve();
    }

    private void AddHandlers()
    {
        client.OnNotification("textDocument/didOpen", opened => Open(UriIn(opened), Field(opened, "textDocument", "text")));
        client.OnNotification("textDocument/didChange", Change);
        client.OnNotification("textDocument/didClose", Close);
        client.OnNotification("geosheets/trust", Trust);

        // A saved file may be one that another sheet loads.
        client.OnNotification("textDocument/didSave", _ => Renew(documents.Values));
        client.OnNotification(
            "workspace/didChangeWatchedFiles", _ => Renew([.. documents.Values.Where(open => open.IsOutdated)]));

        client.OnRequest("initialize", (parameters, _) => Task.FromResult<object?>(Initialize(parameters)));
        client.OnRequest("geosheets/run", (parameters, token) => OnLargeStack<object?>(() => RunForDisplay(parameters, token)));
        Offer("textDocument/completion", features => features.Complete());
        Offer("textDocument/signatureHelp", features => features.Signatures());
        Offer("textDocument/hover", features => features.Hover().Result);
        Offer("textDocument/definition", features => features.Definition());
        Offer("textDocument/references", features => features.References());
        Offer("textDocument/rename", features => features.Rename());
        Offer("textDocument/documentSymbol", features => features.Outline());
        Offer("textDocument/codeAction", features => features.QuickFixes());
        Offer("textDocument/inlayHint", features => features.InlayHints().Result);
    }

    /// <summary>The compiler recurses deeply on a long formula, more than a pool thread's stack allows.</summary>
    private static Task<T> OnLargeStack<T>(Func<T> work)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        new Thread(() =>
        {
            try
            {
                done.SetResult(work());
            }
            catch (OperationCanceledException)
            {
                done.SetCanceled();
            }
            catch (Exception error)
            {
                done.SetException(error);
            }
        }, 64 << 20)
        { IsBackground = true }.Start();
        return done.Task;
    }

    /// <summary>The text at a path of a message, or "" if the message has another shape.</summary>
    private static string Field(JsonNode? message, params string[] path) =>
        path.Aggregate(message, (node, name) => (node as JsonObject)?[name])?.ToString() ?? "";

    private static string UriIn(JsonNode parameters) => Field(parameters, "textDocument", "uri");

    private object Initialize(JsonNode parameters)
    {
        isTrusted = Field(parameters, "initializationOptions", "trusted") == "true";
        canRefreshHints = Field(parameters, "capabilities", "workspace", "inlayHint", "refreshSupport") == "true";
        var serverInfo = new { name = "geosheets", version = Calculation.EngineVersion };
        return new { capabilities = Features.Capabilities, serverInfo };
    }

    private void Trust(JsonNode parameters)
    {
        isTrusted = Field(parameters, "trusted") == "true";
        Renew(documents.Values);
    }

    private void Change(JsonNode parameters)
    {
        if (parameters["contentChanges"] is JsonArray and [.., var last]) Open(UriIn(parameters), Field(last, "text"));
    }

    private void Close(JsonNode parameters)
    {
        if (!documents.TryRemove(UriIn(parameters), out var closed)) return;
        closed.Dispose();
        Publish(closed.Uri, []);
    }

    /// <summary>The answer is about the document as it was when the request came, whatever is typed meanwhile.</summary>
    private void Offer(string method, Func<Features, object?> answer) => client.OnRequest(method, (parameters, _) =>
    {
        var uri = UriIn(parameters);
        if (documents.GetValueOrDefault(uri) is { IsOutdated: true } outdated) Renew([outdated]);
        var document = documents.GetValueOrDefault(uri);
        return OnLargeStack(() => document is null ? null : answer(new Features(document, parameters)));
    });

    /// <summary>The text is the same, so the client would keep its old hints unless it is told.</summary>
    private void Renew(ICollection<Document> outdated)
    {
        foreach (var document in outdated) Open(document.Uri, document.Text);
        if (!canRefreshHints || outdated.Count == 0) return;
        _ = client.InvokeWithParameterObjectAsync("workspace/inlayHint/refresh");
    }

    private void Open(string uri, string text)
    {
        if (documents.TryGetValue(uri, out var old)) old.Dispose();
        var document = documents[uri] = new Document(uri, text);
        document.Run = Diagnose(document);
    }

    private async Task<Calculation?> Diagnose(Document document)
    {
        await Task.Delay(Pause);
        if (document.Replaced.IsCancellationRequested) return null;
        var found = await OnLargeStack(() => document.Analysis.Problems.Select(problem => problem.Diagnostic).ToList());
        Publish(document, found);
        if (!isTrusted || found.Exists(diagnostic => diagnostic.Severity == Severity.Error)) return null;

        var request = requestFor(document.Path) with { Text = document.Text };
        var calculation = await OnLargeStack(
            () => Run(request with { TimeoutSeconds = Math.Min(request.TimeoutSeconds, SecondsWhileTyping) }, document.Replaced));
        document.RanAt = DateTime.UtcNow;
        if (calculation is not null
            && !calculation.Diagnostics.Select(problem => (problem.Code, problem.Place))
                .SequenceEqual(found.Select(problem => (problem.Code, problem.Place))))
        {
            Publish(document, calculation.Diagnostics);
        }

        return calculation;
    }

    /// <summary>Only a whole page needs the sheets of a pack, which would be too much to run at every keystroke.</summary>
    private Calculation? Run(RunRequest request, CancellationToken cancellation, bool isForPage = false)
    {
        lock (running)
        {
            if (cancellation.IsCancellationRequested) return null;
            var calculation = isForPage ? runner.Run(request, cancellation) : runner.RunAlone(request, cancellation);
            return cancellation.IsCancellationRequested ? null : calculation;
        }
    }

    private void Publish(Document document, IEnumerable<Diagnostic> diagnostics)
    {
        lock (publishing)
        {
            if (!document.Replaced.IsCancellationRequested)
            {
                Publish(document.Uri, [.. diagnostics.Select(new Features(document, null).Describe)]);
            }
        }
    }

    private void Publish(string uri, object[] diagnostics) =>
        _ = client.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", new { uri, diagnostics });

    /// <summary>
    /// Runs a text as the sheet at a URI, and gives its whole page or else each block's part, with the JSON of run
    /// --json.
    /// </summary>
    private object RunForDisplay(JsonNode parameters, CancellationToken cancellation)
    {
        if (!isTrusted) throw new InvalidOperationException("A sheet is a program, and runs only in a trusted workspace.");
        var request = requestFor(Document.PathOf((string)parameters["uri"]!)) with { Text = (string)parameters["text"]! };
        var isForPage = parameters["page"]?.ToString() == "true";
        var calculation = Run(request, cancellation, isForPage) ?? throw new OperationCanceledException();
        if (isForPage) return new { page = HtmlReport.Write(calculation) };

        var json = new MemoryStream();
        JsonReport.Write(calculation, json);

        // A cell is one fence, which may have been cut into several blocks.
        var fences = 0;
        var blocks = calculation.Blocks.Zip(BlockFragments.Write(calculation), (block, html) => (Block: block, Html: html))
            .GroupBy(piece => piece.Block.Continues ? fences : ++fences).Select(pieces => new
            {
                line = pieces.First().Block.Line,
                html = string.Concat(pieces.Select(piece => piece.Html)),
                text = TextReport.Write(calculation, [.. pieces.Select(piece => piece.Block)]),
                hasRun = pieces.All(piece => piece.Block.NotEvaluated.Length == 0),
            }).ToList();
        return new { style = BlockFragments.Style.ToString(), blocks, console = calculation.ConsoleOutput, result = JsonNode.Parse(json.ToArray()) };
    }
}
