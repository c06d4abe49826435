using System.CommandLine;

namespace GeoSheets.Cli.Batches;

/// <summary>
/// A command whose files would be taken for its latest result. What it wrote last time is withdrawn before anything else is done,
/// so that no earlier pass outlives a call that is mistyped, refused or killed.
/// </summary>
internal sealed class ResultCommand(string name, string description) : Command(name, description)
{
    public Action<ParseResult>? Withdraw { get; set; }

    /// <summary>Null where the command line is too faulty to give the value.</summary>
    public static string? Given(ParseResult call, System.CommandLine.Symbol symbol) =>
        call.GetResult(symbol) is { Tokens: [{ Value.Length: > 0 } token] } ? token.Value : null;

    /// <summary>What -o names; or else the sheet's name with the ending, unless JSON is printed instead.</summary>
    public static string? Target(ParseResult call, Option output, Option json, Argument<string> sheet, string ending)
    {
        if (Given(call, output) is { } chosen) return chosen;
        var asJson = call.GetResult(json) is { Implicit: false, Tokens: var said }
            && !said.Any(token => token.Value.Equals("false", StringComparison.OrdinalIgnoreCase));
        return !asJson && Given(call, sheet) is { } path ? Path.ChangeExtension(path, null) + ending : null;
    }
}
