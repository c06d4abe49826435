using System.CommandLine;
using System.Globalization;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Cli.Commands;

/// <summary>The options of every command that runs a sheet.</summary>
internal sealed class SheetOptions
{
    private const double LongestTimeout = 7 * 24 * 3600;
    private const int LeastMemory = 128;

    private static SheetRunner? early;

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Override an input, as in --set \"H=12 m\". May be repeated.",
        HelpName = "NAME=VALUE",
    };
    private readonly Option<string> timeout = new("--timeout")
    {
        Description = $"Stop a sheet that runs for longer. [default: {RunRequest.DefaultTimeoutSeconds}]",
        HelpName = "SECONDS",
    };
    private readonly Option<string> memory = new("--memory")
    {
        Description = $"Stop a sheet that needs more memory. [default: {SheetRunner.DefaultMemoryMegabytes}]",
        HelpName = "MB",
    };
    private readonly Option<bool> noCache = new("--no-cache") { Description = "Compile the sheet afresh, and keep nothing." };
    private readonly Option<string> jobs = new("--jobs") { Description = "How many cases to run at once. [default: one for each core]", HelpName = "N" };

    public SheetOptions(Command command, bool runsMany = false)
    {
        if (runsMany) command.Add(jobs);
        foreach (var option in (Option[])[set, timeout, memory, noCache]) command.Add(option);
    }

    public static Argument<string> SheetArgument() => new("SHEET") { Description = "A .geosheet file, or a notebook (.ipynb, .dib)." };

    /// <summary>A worker takes as long to start as the tool, so it is started before the command line is parsed.</summary>
    public static void StartWorkerFor(string[] arguments)
    {
        if (arguments is not ["render" or "run" or "check" or "batch" or "study", _, ..]
            || Array.Exists(arguments, argument => argument.StartsWith("--memory", StringComparison.Ordinal)))
        {
            return;
        }

        try
        {
            early = new SheetRunner().Started();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            // The run tries again, and reports it.
        }
    }

    public SheetRunner NewRunner(ParseResult call) =>
        Interlocked.Exchange(ref early, null) ?? new((int)Number(call, memory, SheetRunner.DefaultMemoryMegabytes, LeastMemory, 1 << 24));

    public CaseRunner NewCaseRunner(ParseResult call, string path) =>
        new(Request(call, path), () => NewRunner(call), (int)Number(call, jobs, Environment.ProcessorCount, 1, 256)) { OnProgress = Batches.ProgressLine.Show };

    /// <summary>
    /// Runs a sheet and prints its diagnostics. <paramref name="stored"/> are a report's own overrides, which --set may override
    /// in turn, and <paramref name="shownAs"/> names a sheet that lies in a temporary folder.
    /// </summary>
    public Calculation Run(ParseResult call, string path, IReadOnlyList<string>? stored = null, string? shownAs = null, SheetRunner? runner = null)
    {
        var calculation = RunQuietly(call, path, stored, runner);
        Terminal.Report(calculation, shownAs ?? Path.TrimEndingDirectorySeparator(path));
        return calculation;
    }

    public Calculation RunQuietly(ParseResult call, string path, IReadOnlyList<string>? stored, SheetRunner? runner = null)
    {
        var request = Request(call, path);
        using var own = runner is null ? NewRunner(call) : null;
        var kept = (stored ?? []).ExceptBy(request.Settings.Select(CaseRunner.NameIn), CaseRunner.NameIn);
        return (runner ?? own!).Run(request with { Settings = [.. kept, .. request.Settings] }).Calculation;
    }

    public RunRequest Request(ParseResult call, string path) => path switch
    {
        _ when string.IsNullOrWhiteSpace(path) => throw new UsageException(Codes.Usage, "The name of the sheet is empty.", ""),

        // The worker opens the sheet, and its own standard input is the pipe for its requests, on which it would wait for good.
        "/dev/stdin" or "/dev/fd/0" or "/proc/self/fd/0" =>
            throw new UsageException(Codes.Usage, "A sheet cannot be read from standard input.", "Save it as a file, and give that file's name."),
        _ => new RunRequest(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)))
        {
            Settings = call.GetValue(set) ?? [],
            TimeoutSeconds = Number(call, timeout, RunRequest.DefaultTimeoutSeconds, 0.001, LongestTimeout),
            CacheFolder = call.GetValue(noCache) ? "" : Engine.Programs.CacheFolder.Default() ?? "",
        },
    };

    public static double Number(ParseResult call, Option<string> option, double usual, double least, double most) =>
        call.GetValue(option) is not { } text ? usual
        : double.TryParse(option.HelpName == "PERCENT" ? text.TrimEnd('%') : text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= least && value <= most ? value
        : throw new UsageException(Codes.Usage, $"{option.Name} cannot be '{text}'.", $"Give a number from {least} to {most}.");
}
