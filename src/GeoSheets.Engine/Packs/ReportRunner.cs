using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Packs;

/// <summary>Runs all that one report holds: a sheet, or a pack and then its sheets, each in a worker of its own.</summary>
internal sealed class ReportRunner(Workshop workshop, Variables? variables = null) : IDisposable
{
    /// <summary>More workers would only queue for the compiler, and each costs memory.</summary>
    private const int MaxWorkers = 8;

    /// <summary>A long sum is a deep tree, which is read and renumbered by recursion.</summary>
    private const int StackBytes = 64 << 20;

    private readonly SheetRunner own = new(workshop, variables);

    /// <summary>Runs only the file itself, even if it is a pack.</summary>
    public Calculation RunAlone(RunRequest request, CancellationToken cancellation = default) =>
        own.Run(request, cancellation).Calculation;

    public Calculation Run(RunRequest request, CancellationToken cancellation = default)
    {
        var pack = own.Run(request, cancellation);
        if (pack.Calculation.Front.Sheets.Count == 0) return pack.Calculation;

        var folder = Path.GetDirectoryName(request.Path)!;
        var sheets = RunSheets(request, pack.Calculation, folder, cancellation);
        return InParallel(1, _ => new PackJoiner(folder, pack, sheets).Join())[0];
    }

    /// <inheritdoc cref="SheetRunner.Retire"/>
    public void Retire() => own.Retire();

    public void Dispose() => own.Dispose();

    private static IEnumerable<string> UsedBy(Calculation calculation) =>
        calculation.Blocks.Where(block => block.Mode == BlockMode.Used).Select(block => block.Sheet);

    /// <summary>The listed sheets, and then those that they use and the pack does not list.</summary>
    private List<RunResult> RunSheets(RunRequest request, Calculation pack, string folder, CancellationToken cancellation)
    {
        var known = new HashSet<string> { request.Path };
        bool IsNew(string name) => !name.Contains('\0', StringComparison.Ordinal) && known.Add(Path.GetFullPath(name, folder));

        var errors = pack.Diagnostics.Where(problem => problem.Severity == Severity.Error)
            .Select(problem => problem.Place).ToHashSet();
        var listed = pack.Front.Sheets.Where(sheet => IsNew(sheet.Path)).ToList();
        var refused = listed.Where(sheet => errors.Contains(sheet.Place)).Select(sheet => sheet.Path).ToHashSet();
        RunResult RunOne(string name)
        {
            if (refused.Contains(name) || cancellation.IsCancellationRequested) return NotRun(name, pack);
            using var runner = new SheetRunner(workshop, variables);
            var member = new PackMember(folder, name, pack.Front.Language, pack.Front.Detail);
            return runner.Run(request with { Path = Path.GetFullPath(name, folder), Text = null, Member = member }, cancellation);
        }

        var results = new List<RunResult>();
        List<string> names = [.. listed.Select(sheet => sheet.Path), .. UsedBy(pack).Where(IsNew)];
        while (names.Count > 0)
        {
            var wave = InParallel(names.Count, i => RunOne(names[i]));
            results.AddRange(wave);
            names = [.. wave.SelectMany(result => UsedBy(result.Calculation)).Where(IsNew)];
        }

        return results;
    }

    /// <summary>A sheet that cannot be read keeps its place and its number, with the pack's error about it.</summary>
    private static RunResult NotRun(string name, Calculation pack)
    {
        var place = pack.Front.Sheets.FirstOrDefault(sheet => sheet.Path == name)?.Place;
        var front = new FrontMatter { Language = pack.Front.Language };
        var calculation = new Calculation(name,
            front)
        { Diagnostics = [.. pack.Diagnostics.Where(problem => problem.Place == place)] };
        return new RunResult(calculation, Compiled: false, IsSpent: false);
    }

    private static T[] InParallel<T>(int count, Func<int, T> work)
    {
        var (results, next) = (new T[count], -1);
        System.Runtime.ExceptionServices.ExceptionDispatchInfo? failure = null;
        void Serve()
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref next) is var i && i < count) results[i] = work(i);
            }
            catch (Exception error)
            {
                failure ??= System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(error);
            }
        }

        var workers = Math.Min(count, Math.Min(Environment.ProcessorCount, MaxWorkers));
        var threads = Enumerable.Range(0, workers).Select(_ => new Thread(Serve, StackBytes) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
        return results;
    }
}
