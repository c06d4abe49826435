using System.ComponentModel;

namespace GeoSheets.Engine.Running;

#pragma warning disable CS1591 // Only generated code uses this.

/// <summary>
/// Stands for the first list of LINQ's Zip, and warns when items are left out. It reads the lists exactly as Zip does,
/// so the rest of a second list goes unseen if that is a query of unknown length.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ZipWatch<T>
{
    private readonly SheetTrace? trace;
    private readonly int site;
    private readonly IEnumerable<T> first;

    internal ZipWatch(SheetTrace? trace, int site, IEnumerable<T> first) => (this.trace, this.site, this.first) = (trace, site, first);

    public IEnumerable<(T First, TSecond Second)> Zip<TSecond>(IEnumerable<TSecond> second) => Zip(second, (a, b) => (a, b));

    public IEnumerable<(T First, TSecond Second, TThird Third)> Zip<TSecond, TThird>(IEnumerable<TSecond> second, IEnumerable<TThird> third) =>
        Pairs(Zip(second), third, (pair, c) => (pair.First, pair.Second, c));

    public IEnumerable<TResult> Zip<TSecond, TResult>(IEnumerable<TSecond> second, Func<T, TSecond, TResult> resultSelector) =>
        Pairs(first, second, resultSelector);

    private static int? KnownCount<TItem>(IEnumerable<TItem> list) =>
        list.TryGetNonEnumeratedCount(out var count) ? count : (list as IReadOnlyCollection<TItem>)?.Count;

    private IEnumerable<TResult> Pairs<TA, TB, TResult>(IEnumerable<TA> left, IEnumerable<TB> right, Func<TA, TB, TResult> join)
    {
        ArgumentNullException.ThrowIfNull(left, "first");
        ArgumentNullException.ThrowIfNull(right, "second");
        return Read();

        IEnumerable<TResult> Read()
        {
            using var a = left.GetEnumerator();
            using var b = right.GetEnumerator();
            var count = 0L;
            bool hasMore;
            while ((hasMore = a.MoveNext()) && b.MoveNext())
            {
                count++;
                yield return join(a.Current, b.Current);
            }

            if (hasMore || KnownCount(right) > count) Warn(count);
        }
    }

    private void Warn(long count)
    {
        if (trace is null) return;
        lock (trace.Recorder.Gate)
        {
            trace.Recorder.Warn(Codes.Doubtful, $"The lists of Zip differ in length, so all after item {count} is left out.",
                "Give them the same length, or shorten the longer one with Take.", trace.PlaceOf(site));
        }
    }
}
