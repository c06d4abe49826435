using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Tracing;

namespace GeoSheets.Solvers;

/// <summary>
/// The points of an interpolation, known to be in order. Reading and checking them takes as long as the table is, so a
/// long one is kept for the further calls from the same place in a sheet, as long as the points they use are unchanged.
/// </summary>
internal sealed class InterpolationTable
{
    private const int LongTable = 64, MaxKeptForOneList = 16;

    private static readonly ConditionalWeakTable<object, List<InterpolationTable>> Kept = [];

    private readonly object source;
    private readonly Place? place = Recorder.Current?.Place;
    private readonly bool rises;

    private InterpolationTable(Quantity[] xs, Quantity[] ys, object source)
    {
        if (xs.Length != ys.Length || xs.Length < 2)
        {
            throw new CalculationException(
                $"Interpolation needs two lists of equal length, with two points or more; these have {xs.Length} and {ys.Length}.");
        }

        (Xs, Ys, this.source, rises) = (xs, ys, source, xs[^1] > xs[0]);
        for (var i = 1; i < xs.Length; i++)
        {
            Quantity.RequireComparable(ys[i - 1], ys[i]);
            if (IsBefore(xs[i - 1], xs[i])) continue;
            throw new CalculationException($"The x values must rise or fall throughout, but {xs[i - 1]} is followed by {xs[i]}.",
                "Sort the table and remove repeated points.");
        }
    }

    public Quantity[] Xs { get; }
    public Quantity[] Ys { get; }

    public static InterpolationTable For<TX, TY>(Quantity x, IEnumerable<TX> xs, IEnumerable<TY> ys)
    {
        var place = Recorder.Current?.Place;
        if (place is not null && Kept.TryGetValue(xs, out var kept))
        {
            var known = kept.FindLast(table => table.source == ys && table.place == place);
            if (known is not null && known.StillHolds(x, xs, ys)) return known;
        }

        var fresh = new InterpolationTable([.. xs.Select(Quantity.OfItem)], [.. ys.Select(Quantity.OfItem)], ys);
        if (place is null || fresh.Xs.Length < LongTable) return fresh;

        kept = Kept.GetOrCreateValue(xs);
        if (kept.Count == MaxKeptForOneList) kept.RemoveAt(0);
        kept.Add(fresh);
        return fresh;
    }

    public bool Covers(Quantity x) => !IsBefore(x, Xs[0]) && !IsBefore(Xs[^1], x);

    /// <summary>The index of the point that ends the interval in which x lies.</summary>
    public int EndOfInterval(Quantity x)
    {
        var (first, last) = (1, Xs.Length - 1);
        while (first < last)
        {
            var middle = (first + last) / 2;
            if (IsBefore(Xs[middle], x)) first = middle + 1;
            else last = middle;
        }

        return first;
    }

    private static bool IsUnchanged<T>(IEnumerable<T> list, Quantity[] known, int end)
    {
        // A file's column never changes, and would cite every cell that is looked at.
        if (list is Column) return true;

        var stored = list as IReadOnlyList<T>;
        var hasSameLength = stored is null
            ? list.Skip(known.Length - 1).Take(2).Count() == 1
            : stored.Count == known.Length;
        bool Holds(int i) => Quantity.OfItem(stored is null ? list.ElementAt(i) : stored[i]).Equals(known[i]);
        return hasSameLength && Holds(0) && Holds(end - 1) && Holds(end) && Holds(known.Length - 1);
    }

    private bool IsBefore(Quantity a, Quantity b) => rises ? a < b : a > b;

    private bool StillHolds<TX, TY>(Quantity x, IEnumerable<TX> xs, IEnumerable<TY> ys)
    {
        var end = EndOfInterval(x);
        return IsUnchanged(xs, Xs, end) && IsUnchanged(ys, Ys, end);
    }
}
