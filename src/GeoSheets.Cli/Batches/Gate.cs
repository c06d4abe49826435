using System.CommandLine;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Batches;

/// <summary>How check and batch answer a build server: the exit status and the JUnit file, which must agree.</summary>
internal sealed class Gate
{
    private readonly Option<string> junit = new("--junit") { Description = "Also write the checks as JUnit XML.", HelpName = "FILE" };
    private readonly Option<bool> strict = new("--strict") { Description = "Count an open warning as a failure." };

    public Gate(Command command)
    {
        command.Add(junit);
        command.Add(strict);
    }

    /// <summary>Only XML is replaced. In "check --junit *.geosheet" the option takes the first sheet, and a data file is as easily named.</summary>
    public void Protect(ParseResult call, IEnumerable<string> sources)
    {
        if (call.GetValue(junit) is not { Length: > 0 } target || !File.Exists(target) || new FileInfo(target).Length == 0) return;
        if (!target.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && InputFile.Read(target).AsSpan().IndexOf("<testsuites "u8) < 0)
        {
            throw new UsageException(Codes.FileNotWritten, $"'{target}' exists, and replacing it would lose it.", "Give --junit the name of an .xml file.");
        }

        OutputFile.Protect(target, sources);
    }

    /// <summary>Writes the JUnit file, if one was asked for, and returns the exit status.</summary>
    public int Conclude(ParseResult call, IReadOnlyList<CaseSummary> cases, IEnumerable<string> sources)
    {
        Protect(call, sources);
        var isStrict = call.GetValue(strict);
        if (call.GetValue(junit) is { Length: > 0 } target) OutputFile.Write(target, JUnitReport.Write(cases, isStrict));
        var least = isStrict && cases.Any(one => one.OpenWarnings > 0) ? ExitStatus.Failure : ExitStatus.Success;
        return Math.Max(least, cases.Max(one => ExitStatus.Of(one.Status)));
    }
}
