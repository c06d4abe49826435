using System.CommandLine;
using System.Globalization;
using GeoSheets.Cli.Orders;
using GeoSheets.Cli.Residents;
using GeoSheets.Codecs;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Cli.Commands;

/// <summary>The options of every command that runs a sheet.</summary>
internal sealed class SheetOptions
{
    private const double LongestTimeout = 7 * 24 * 3600;
    private const int LeastMemory = 128;

    private static Dispatcher? early;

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
        Description = $"Stop a sheet that needs more memory. [default: {Workshop.DefaultMemoryMegabytes}]",
        HelpName = "MB",
    };
    private readonly Option<string> detail = new("--detail")
    {
        Description = "How much of the working is printed: summary, standard or full. [default: the sheet's own]",
        HelpName = "LEVEL",
    };
    private readonly Option<bool> noCache = new("--no-cache") { Description = "Compile the sheet afresh, and keep nothing." };
    private readonly Option<string> jobs = new("--jobs") { Description = "How many cases to run at once. [default: one for each core]", HelpName = "N" };

    public SheetOptions(Command command, bool runsMany = false, bool printsWorking = false)
    {
        if (runsMany) command.Add(jobs);
        if (printsWorking) command.Add(detail);
        foreach (var option in (Option[])[set, timeout, memory, noCache]) command.Add(option);
    }

    public static Argument<string> SheetArgument() => new("SHEET") { Description = "A .geosheet file, or a notebook (.ipynb, .dib)." };

    /// <summary>
    /// Reaching the resident, or starting a worker, takes as long as parsing the command line, so they go side by
    /// side.
    /// </summary>
    public static void PrepareFor(string[] arguments)
    {
        var setsMemory = Array.Exists(arguments, argument => argument.StartsWith("--memory", StringComparison.Ordinal));
        if (arguments is ["render" or "run", not ['-', ..], ..] && !setsMemory)
        {
            early = new Dispatcher(Workshop.DefaultMemoryMegabytes);
        }
    }

    public Workshop NewWorkshop(ParseResult call) => new(Megabytes(call));

    public Dispatcher NewDispatcher(ParseResult call) =>
        Interlocked.Exchange(ref early, null) ?? new Dispatcher(Megabytes(call));

    public CaseRunner NewCaseRunner(ParseResult call, string path) =>
        new(Request(call, path), NewWorkshop(call), (int)Number(call, jobs, Environment.ProcessorCount, 1, 256))
        {
            OnProgress = Batches.ProgressLine.Show,
        };

    /// <summary><paramref name="stored"/> are a report's own overrides, which --set may override in turn.</summary>
    public Order Order(ParseResult call, string path, Product product, IReadOnlyList<string>? stored = null)
    {
        var request = Request(call, path);
        if (stored is not null)
        {
            var kept = stored.ExceptBy(request.Settings.Select(CaseRunner.NameIn), CaseRunner.NameIn);
            request = request with { Settings = [.. kept, .. request.Settings] };
        }

        return new Order(request, product, Path.TrimEndingDirectorySeparator(path));
    }

    /// <summary>Has a sheet run, and prints its diagnostics.</summary>
    public Delivery Deliver(ParseResult call, Order order, Dispatcher? dispatcher = null, bool isQuiet = false)
    {
        using var own = dispatcher is null ? NewDispatcher(call) : null;
        var delivery = (dispatcher ?? own!).Fill(order);
        if (!isQuiet) Terminal.Print(delivery.Remarks);
        return delivery;
    }

    public Calculation Run(ParseResult call, string path, Dispatcher? dispatcher = null) =>
        Calculate(call, Order(call, path, Product.Calculation), dispatcher);

    public Calculation Calculate(ParseResult call, Order order, Dispatcher? dispatcher = null, bool isQuiet = false) =>
        Codec.Read<Calculation>(Deliver(call, order, dispatcher, isQuiet).Product, CalculationCodec.Calculation);

    public RunRequest Request(ParseResult call, string path) => path switch
    {
        _ when string.IsNullOrWhiteSpace(path) => throw new UsageException(Codes.Usage, "The name of the sheet is empty.", ""),

        // The worker opens the sheet, and its own standard input is the pipe for its requests, on which it would wait for good.
        "/dev/stdin" or "/dev/fd/0" or "/proc/self/fd/0" =>
            throw new UsageException(Codes.Usage, "A sheet cannot be read from standard input.", "Save it as a file, and give that file's name."),
        _ => new RunRequest(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)))
        {
            Settings = call.GetValue(set) ?? [],
            Detail = call.GetValue(detail) is { } level ? DetailOf(level) : null,
            TimeoutSeconds = Number(call, timeout, RunRequest.DefaultTimeoutSeconds, 0.001, LongestTimeout),
            CacheFolder = call.GetValue(noCache) ? "" : Engine.Programs.CacheFolder.Default() ?? "",
        },
    };

    public static Detail DetailOf(string level) => level.ToLowerInvariant() switch
    {
        "summary" => Detail.Summary,
        "standard" or "" => Detail.Standard,
        "full" => Detail.Full,
        _ => throw new UsageException(Codes.Usage, $"--detail cannot be '{level}'.", "Choose from summary, standard and full."),
    };

    public static double Number(ParseResult call, Option<string> option, double usual, double least, double most) =>
        call.GetValue(option) is not { } text ? usual
        : double.TryParse(option.HelpName == "PERCENT" ? text.TrimEnd('%') : text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= least && value <= most ? value
        : throw new UsageException(Codes.Usage, $"{option.Name} cannot be '{text}'.", $"Give a number from {least} to {most}.");

    private int Megabytes(ParseResult call) => (int)Number(call, memory, Workshop.DefaultMemoryMegabytes, LeastMemory, 1 << 24);
}
