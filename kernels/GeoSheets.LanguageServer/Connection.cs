using System.IO.Pipelines;
using System.Text.Json.Nodes;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace GeoSheets.LanguageServer;

/// <summary>JSON-RPC as the Language Server Protocol uses it. Handlers start one at a time, in the order received.</summary>
internal sealed class Connection(Stream input, Stream output) : JsonRpc(
    new HeaderDelimitedMessageHandler(PipeWriter.Create(output), PipeReader.Create(input), new ForgivingFormatter()))
{
    private const JsonRpcErrorCode RequestFailed = (JsonRpcErrorCode)(-32803);

    public void OnNotification(string method, Action<JsonNode> handler) => Add(method, handler);

    public void OnRequest(string method, Func<JsonNode, CancellationToken, Task<object?>> handler) => Add(method, handler);

    /// <summary>Serves until the client says exit or hangs up. True if it asked for a shutdown first.</summary>
    public bool Serve()
    {
        var wasShutDown = false;
        var ended = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        AddLocalRpcMethod(ForgivingFormatter.Unreadable, new Action(() => throw new InvalidDataException("The message is not JSON-RPC.")));
        Add("shutdown", new Action<JsonNode>(_ => wasShutDown = true));
        OnNotification("exit", _ => ended.TrySetResult(wasShutDown));

        // The end of the input waits its turn behind the messages before it.
        Disconnected += (_, _) => SynchronizationContext!.Post(_ => ended.TrySetResult(wasShutDown), null);
        StartListening();
        return ended.Task.Result;
    }

    /// <summary>The protocol's codes, and no stack trace.</summary>
    protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception) => new()
    {
        Code = request.Method == ForgivingFormatter.Unreadable ? JsonRpcErrorCode.ParseError : RequestFailed,
        Message = exception.GetBaseException().Message,
    };

    private void Add(string method, Delegate handler) => AddLocalRpcMethod(
        handler.Method, handler.Target, new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true });
}
