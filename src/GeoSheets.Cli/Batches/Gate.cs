using System.CommandLine;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Batches;

/// <summary>How check and batch answer a build server: the exit status and the JUnit file, which must agree.</summary>
internal sealed class Gate
{
    private readonly Option<string> junit =
        new("--junit") { Description = "Also write the checks as JUnit XML.", HelpName = "FILE" };
    private readonly Option<bool> strict = new("--strict") { Description = "Count an open warning as a failure." };

    public Gate(Command command)
    {
        command.Add(junit);
        command.Add(strict);
    }

    private static ReadOnlySpan<byte> JUnitMark => "<testsuite"u8;

    /// <summary>
    /// Until the run ends its JUnit file holds an error, because some build servers take a missing file for no failure.
    /// </summary>
    public void Withdraw(ParseResult call)
    {
        if (ResultCommand.Given(call, junit) is not { } target) return;
        if (Path.GetFullPath(target).StartsWith("/dev/", StringComparison.Ordinal)) return;

        // A mistyped call may have given the option a sheet's name, or a folder's.
        if (call.Errors.Count > 0 && !OutputFile.Holds(target, JUnitMark)) return;
        Protect(target);
        var problem = new Diagnostic(Severity.Error, Codes.Stopped, new Place("", 0, 0),
            "The run was refused, or did not finish.", "What it printed on standard error says why.", "");
        OutputFile.Write(target, JUnitReport.Write([new CaseSummary("geosheets", "", Status.Error, null, [], [problem], [])]));
    }

    /// <summary>Writes the JUnit file, if one was asked for, and returns the exit status.</summary>
    public int Conclude(ParseResult call, IReadOnlyList<CaseSummary> cases)
    {
        var isStrict = call.GetValue(strict);
        if (call.GetValue(junit) is { Length: > 0 } target) OutputFile.Write(target, JUnitReport.Write(cases, isStrict));
        var least = isStrict && cases.Any(one => one.OpenWarnings > 0) ? ExitStatus.Failure : ExitStatus.Success;
        return Math.Max(least, cases.Max(one => ExitStatus.Of(one.Status)));
    }

    /// <summary>In "check --junit *.geosheet" the option takes the first sheet, and a data file is as easily named.</summary>
    private static void Protect(string target)
    {
        if (!OutputFile.HasContent(target)) return;
        if (!OutputFile.Holds(target, JUnitMark))
        {
            throw new UsageException(Codes.FileNotWritten, $"'{target}' is no JUnit file, and replacing it would lose it.",
                "Give --junit another name.");
        }

        OutputFile.Protect(target, []);
    }
}
