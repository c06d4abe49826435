namespace GeoSheets.Benchmarks.WholeTool;

/// <summary>
/// Times an installed tool as a whole process, against an empty .NET program that is run between its runs. It prints the tables of
/// docs/speed.md.
/// </summary>
internal sealed class ToolBenchmark(Runs runs, string tool)
{
    private const int Repeats = 21, Edits = 500;

    private static readonly int[] Sizes = [30, 300, 3000];

    private readonly List<double> empty = [];

    public static void Run(string tool, string[] parts)
    {
        using var runs = new Runs();
        var benchmark = new ToolBenchmark(runs, tool);
        benchmark.BuildEmptyProgram();
        Console.WriteLine("| Work | Median, ms | Times empty | Memory, MB |\n|---|---|---|---|");
        foreach (var part in parts.DefaultIfEmpty("all"))
        {
            if (part is "all" or "sheets") benchmark.Sheets();
            if (part is "all" or "cases") benchmark.Cases();
            if (part is "all" or "editing") benchmark.Editing();
        }

        Console.WriteLine($"| An empty .NET program | {Median(benchmark.empty):F0} | 1 | |");
    }

    private static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    private void BuildEmptyProgram()
    {
        Directory.CreateDirectory(runs.PathOf("empty"));
        runs.Write("empty/empty.csproj",
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""");
        runs.Write("empty/Program.cs", "return;");
        runs.Time("dotnet", "build empty -c Release -o empty/out --disable-build-servers");
    }

    private double TimeEmpty()
    {
        empty.Add(runs.Time(runs.PathOf("empty/out/empty"), ""));
        return empty[^1];
    }

    private void Sheets()
    {
        var edit = 0;
        foreach (var steps in Sizes)
        {
            runs.Write("chain.geosheet", Workloads.Chain(steps));
            Measure($"`render`, code unchanged, {steps} steps", "render chain.geosheet --set t=0.02m");
            Measure($"`render`, new code, {steps} steps", "render chain.geosheet",
                () => runs.Write("chain.geosheet", Workloads.Chain(steps, ++edit)));
        }

        foreach (var template in (string[])["cantilever-clay", "paratia-ntc2018", "embankment-on-clay"])
        {
            runs.Time(tool, $"new {template} -o {template}.geosheet");
            var text = File.ReadAllText(runs.PathOf($"{template}.geosheet"));
            Measure($"`render`, code unchanged, {template}", $"render {template}.geosheet");
            Measure($"`render`, new code, {template}", $"render {template}.geosheet",
                () => runs.Write($"{template}.geosheet", $"{text}\n```csharp\nvar last = {++edit} * 1.m;\n```\n"));
        }

        runs.Write("solves.geosheet", Workloads.Solves);
        Measure("`run`, 100,000 wall solves", "run solves.geosheet");
    }

    private void Cases()
    {
        runs.Time(tool, "new cantilever-clay -o wall.geosheet");
        foreach (var count in (int[])[1000, 10_000])
        {
            runs.Write("cases.csv", Workloads.Cases(count));
            Measure($"`batch --json`, {count} cases", "batch wall.geosheet --cases cases.csv --json", repeats: 3);
        }

        Measure("`study montecarlo`, 100,000 samples",
            "study montecarlo wall.geosheet --vary c_u=lognormal(15%) --vary gamma=normal(5%) --samples 100000 --json", repeats: 3);
        runs.Write("read.geosheet", "```csharp\nvar t = ReadTable(\"big.csv\");\nvar q = Max(t[\"qc\"]);\nvar f = Sum(t[\"fs\"]);\n```\n");
        foreach (var megabytes in (int[])[10, 100])
        {
            runs.Write("big.csv", Workloads.Soundings(megabytes));
            Measure($"`run`, reading {megabytes} MB of CSV", "run read.geosheet", repeats: 3);
        }
    }

    private void Editing()
    {
        var units = new List<double>();
        var sessions = new EditingSessions(runs, tool, Edits, () => units.Add(TimeEmpty()));
        var watched = sessions.Watch();
        Print($"`watch`, save to page, 300 steps, {Edits} code edits", Median(watched.Times), Median(units), watched.Megabytes);
        units.Clear();

        var (times, megabytes) = sessions.LanguageServer();
        Print($"`lsp`, change to diagnostics, {Edits} edits", Median(times), Median(units), megabytes);
    }

    /// <summary>The first run fills the cache, and the last is watched for its memory. Neither is timed.</summary>
    private void Measure(string work, string arguments, Action? prepare = null, int repeats = Repeats)
    {
        var pairs = Enumerable.Range(0, repeats + 1).Select(_ =>
        {
            prepare?.Invoke();
            return (Empty: TimeEmpty(), Tool: runs.Time(tool, arguments));
        }).ToList()[1..];
        prepare?.Invoke();
        Print(work, Median(pairs.Select(pair => pair.Tool)), Median(pairs.Select(pair => pair.Empty)), runs.Peak(tool, arguments));
    }

    private static void Print(string work, double milliseconds, double unit, double megabytes) =>
        Console.WriteLine($"| {work} | {milliseconds:F0} | {milliseconds / unit:F1} | {(megabytes > 0 ? $"{megabytes:F0}" : "")} |");
}
