using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Client;

/// <summary>Runs one sheet many times, in a worker for each core. The first run compiles it, and the others find it in the cache.</summary>
internal sealed class CaseRunner(RunRequest request, Workshop workshop, int jobs) : IDisposable
{
    private readonly RunRequest series = request with { Series = Guid.NewGuid().ToString() };
    private readonly List<SheetRunner> runners = [new SheetRunner(workshop)];

    /// <summary>The sheet with the overrides that all cases share.</summary>
    public RunResult Base => field ??= runners[0].Run(series);

    /// <summary>Told how many runs of how many are done.</summary>
    public Action<int, int>? OnProgress { get; set; }

    public static string NameIn(string setting) => setting.Split('=')[0].Trim();

    /// <summary>A case's own values win over the shared ones.</summary>
    public RunRequest With(params IReadOnlyList<string> settings) =>
        series with { Settings = [.. series.Settings.ExceptBy(settings.Select(NameIn), NameIn), .. settings] };

    public List<Calculation> Run(IReadOnlyList<IReadOnlyList<string>> cases)
    {
        var results = new List<Calculation>();
        Run(cases.Count, (i, runner) => runner.Run(With(cases[i])).Calculation with { Blocks = [], Files = [] }, results.Add);
        return results;
    }

    /// <summary><paramref name="work"/> runs on several threads at once, and <paramref name="take"/> gets its results one by one, in order.</summary>
    public void Run<T>(int count, Func<int, SheetRunner, T> work, Action<T> take)
    {
        const int CasesPerWorker = 4, StackBytes = 64 << 20;
        _ = Base;
        while (runners.Count < Math.Min(jobs, (count + CasesPerWorker - 1) / CasesPerWorker)) runners.Add(
            new SheetRunner(workshop));
        var (gate, waiting, next, taken) = (new Lock(), new Dictionary<int, T>(), -1, 0);
        System.Runtime.ExceptionServices.ExceptionDispatchInfo? failure = null;
        var threads = runners.ConvertAll(runner => new Thread(() => Serve(runner), StackBytes));
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();

        void Serve(SheetRunner runner)
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref next) is var i && i < count)
                {
                    var result = work(i, runner);
                    lock (gate)
                    {
                        for (waiting[i] = result; waiting.Remove(taken, out var ready); taken++) take(ready);
                        OnProgress?.Invoke(taken + waiting.Count, count);
                    }
                }
            }
            catch (Exception error)
            {
                failure ??= System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    public void Dispose()
    {
        runners.ForEach(runner => runner.Dispose());
        workshop.Dispose();
    }
}
