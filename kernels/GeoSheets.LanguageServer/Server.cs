using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;
using GeoSheets.Reports;
using GeoSheets.Reports.Html;

namespace GeoSheets.LanguageServer;

/// <summary>
/// The language server. It runs no code of a sheet until the client says that the workspace is trusted. Its one request
/// beyond the protocol, geosheets/run, serves the previews and both kinds of notebook.
/// </summary>
internal sealed class Server(RpcChannel channel, SheetRunner runner, Func<string, RunRequest> requestFor)
{
    private const int ParseError = -32700, MethodNotFound = -32601, Cancelled = -32800, RequestFailed = -32803;

    /// <summary>Typing is not chased key by key, and a half-typed loop is not waited for.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);
    private const double SecondsWhileTyping = 10;

    private readonly ConcurrentDictionary<string, Document> documents = new();
    private readonly ConcurrentDictionary<string, CancellationTokenSource> requests = new();
    private readonly Lock running = new(), publishing = new();
    private volatile bool isTrusted;
    private bool canRefreshHints;
    private int refreshes;

    /// <summary>Serves until the client leaves. True if it said goodbye first.</summary>
    public bool Serve()
    {
        var wasShutDown = false;
        while (channel.Read() is { } message && message["method"]?.ToString() is var method && method != "exit")
        {
            wasShutDown |= method == "shutdown";
            if (message.Count == 0) channel.Write(new { id = (int?)null, error = new { code = ParseError, message = "The message is not JSON." } });
            else if (message["id"] is null && method is not null) Notice(method, message["params"]);
            else if (method is not null) Answer(message["id"]!, method, message["params"]);
        }

        return wasShutDown;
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

    private void Notice(string method, JsonNode? parameters)
    {
        var uri = Field(parameters, "textDocument", "uri");
        switch (method)
        {
            case "textDocument/didOpen":
                Open(uri, Field(parameters, "textDocument", "text"));
                break;
            case "textDocument/didChange" when parameters is JsonObject change && change["contentChanges"] is JsonArray { Count: > 0 } all:
                Open(uri, Field(all[^1], "text"));
                break;
            case "textDocument/didClose" when documents.TryRemove(uri, out var closed):
                closed.Dispose();
                Publish(uri, []);
                break;
            case "geosheets/trust" or "textDocument/didSave":
                // A saved file may be one that another sheet loads.
                if (method == "geosheets/trust") isTrusted = Field(parameters, "trusted") == "true";
                Renew(documents.Values);
                break;
            case "workspace/didChangeWatchedFiles":
                Renew([.. documents.Values.Where(open => open.IsOutdated)]);
                break;
            case "$/cancelRequest" when requests.TryGetValue(Field(parameters, "id"), out var request):
                request.Cancel();
                break;
        }
    }

    /// <summary>The text is the same, so the client would keep its old hints unless it is told.</summary>
    private void Renew(ICollection<Document> outdated)
    {
        foreach (var document in outdated) Open(document.Uri, document.Text);
        if (canRefreshHints && outdated.Count > 0) channel.Write(new { id = $"refresh{++refreshes}", method = "workspace/inlayHint/refresh" });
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
            && !calculation.Diagnostics.Select(problem => (problem.Code, problem.Place)).SequenceEqual(found.Select(problem => (problem.Code, problem.Place))))
        {
            Publish(document, calculation.Diagnostics);
        }

        return calculation;
    }

    private Calculation? Run(RunRequest request, CancellationToken cancellation)
    {
        lock (running) return cancellation.IsCancellationRequested || runner.Run(request, cancellation) is var result && cancellation.IsCancellationRequested
            ? null
            : result.Calculation;
    }

    private void Publish(Document document, IEnumerable<Diagnostic> diagnostics)
    {
        lock (publishing)
        {
            if (!document.Replaced.IsCancellationRequested) Publish(document.Uri, [.. diagnostics.Select(new Features(document, null).Describe)]);
        }
    }

    private void Publish(string uri, object[] diagnostics) =>
        channel.Write(new { method = "textDocument/publishDiagnostics", @params = new { uri, diagnostics } });

    private void Answer(JsonNode id, string method, JsonNode? parameters)
    {
        if (method == "initialize")
        {
            isTrusted = Field(parameters, "initializationOptions", "trusted") == "true";
            canRefreshHints = Field(parameters, "capabilities", "workspace", "inlayHint", "refreshSupport") == "true";
        }

        var uri = Field(parameters, "textDocument", "uri");
        if (documents.GetValueOrDefault(uri) is { IsOutdated: true } outdated) Renew([outdated]);
        var document = documents.GetValueOrDefault(uri);
        var cancellation = (requests[id.ToString()] = new CancellationTokenSource()).Token;
        var answer = OnLargeStack(() => Result(method, parameters, document, cancellation)).ContinueWith(done =>
        {
            requests.TryRemove(id.ToString(), out _);
            var error = done.Exception?.GetBaseException();
            var code = error switch { NotSupportedException => MethodNotFound, OperationCanceledException => Cancelled, _ => RequestFailed };
            channel.Write(error is null ? new { id, result = done.Result } : (object)new { id, error = new { code, message = error.Message } });
        }, TaskScheduler.Default);

        // The next message may be the one that ends the process.
        if (method == "shutdown") answer.Wait();
    }

    private object? Result(string method, JsonNode? parameters, Document? document, CancellationToken cancellation)
    {
        var features = document is null ? null : new Features(document, parameters);
        return method switch
        {
            "initialize" => new { capabilities = Features.Capabilities, serverInfo = new { name = "geosheets", version = Calculation.EngineVersion } },
            "shutdown" => null,
            "geosheets/run" => RunForDisplay(parameters!, cancellation),
            "textDocument/completion" => features?.Complete(),
            "textDocument/signatureHelp" => features?.Signatures(),
            "textDocument/hover" => features?.Hover().Result,
            "textDocument/definition" => features?.Definition(),
            "textDocument/references" => features?.References(),
            "textDocument/rename" => features?.Rename(),
            "textDocument/documentSymbol" => features?.Outline(),
            "textDocument/codeAction" => features?.QuickFixes(),
            "textDocument/inlayHint" => features?.InlayHints().Result,
            _ => throw new NotSupportedException($"Unknown method {method}."),
        };
    }

    /// <summary>Runs a text as the sheet at a URI, and gives its whole page or else each block's part, with the JSON of run --json.</summary>
    private object RunForDisplay(JsonNode parameters, CancellationToken cancellation)
    {
        if (!isTrusted) throw new InvalidOperationException("A sheet is a program, and runs only in a trusted workspace.");
        var request = requestFor(Document.PathOf((string)parameters["uri"]!)) with { Text = (string)parameters["text"]! };
        var calculation = Run(request, cancellation) ?? throw new OperationCanceledException();
        if (parameters["page"]?.ToString() == "true") return new { page = HtmlReport.Write(calculation) };

        var json = new MemoryStream();
        JsonReport.Write(calculation, json);
        var blocks = BlockFragments.Write(calculation)
            .Zip(calculation.Blocks,
                (html, block) => new { line = block.Line, html, text = TextReport.Write(calculation, block), hasRun = block.NotEvaluated.Length == 0 });
        return new { style = BlockFragments.Style.ToString(), blocks, console = calculation.ConsoleOutput, result = JsonNode.Parse(json.ToArray()) };
    }
}
