using System.Collections;
using System.ComponentModel;

namespace GeoSheets.Engine.Running;

#pragma warning disable CS1591 // Only generated code calls these, each in the place of .NET's method of the same name.

/// <summary>.NET's methods on lists, but with an error where those would give 0 for nothing, or leave items out.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StrictLists
{
    internal const string Suffix = "Strictly";

    public static T FirstOrDefaultStrictly<T>(this IEnumerable<T> source, Func<T, bool>? predicate = null) =>
        OrRefuse(Matching(source, predicate), nameof(Enumerable.FirstOrDefault)).First();

    public static T LastOrDefaultStrictly<T>(this IEnumerable<T> source, Func<T, bool>? predicate = null) =>
        OrRefuse(Matching(source, predicate), nameof(Enumerable.LastOrDefault)).Last();

    public static T SingleOrDefaultStrictly<T>(this IEnumerable<T> source, Func<T, bool>? predicate = null) =>
        OrRefuse(Matching(source, predicate), nameof(Enumerable.SingleOrDefault)).Single();

    public static T ElementAtOrDefaultStrictly<T>(this IEnumerable<T> source, Index index) => index.IsFromEnd
        ? source.Reverse().ElementAtOrDefaultStrictly(index.Value - 1)
        : source.ElementAtOrDefaultStrictly(index.Value);

    public static T ElementAtOrDefaultStrictly<T>(this IEnumerable<T> source, int index) =>
        OrRefuse(index < 0 ? [] : source.Skip(index), nameof(Enumerable.ElementAtOrDefault)).First();

    public static IEnumerable<T> DefaultIfEmptyStrictly<T>(this IEnumerable<T> source) =>
        OrRefuse(source, nameof(Enumerable.DefaultIfEmpty));

    public static T FindStrictly<T>(this IEnumerable<T> source, Predicate<T> match) =>
        OrRefuse(source.Where(match.Invoke), nameof(Array.Find)).First();

    public static T FindLastStrictly<T>(this IEnumerable<T> source, Predicate<T> match) =>
        OrRefuse(source.Reverse().Where(match.Invoke), nameof(Array.FindLast)).First();

    public static TValue GetValueOrDefaultStrictly<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key) =>
        dictionary.TryGetValue(key, out var value) ? value : throw new CalculationException(Codes.NothingFound,
            $"There is no key '{key}', and GetValueOrDefault would give 0.",
            "Check the key, or give the value to use instead as a last argument.");

    public static bool AllStrictly<T>(this IEnumerable<T> source, Func<T, bool> predicate)
    {
        var isEmpty = true;
        foreach (var item in source)
        {
            if (!predicate(item)) return false;
            isEmpty = false;
        }

        return !isEmpty ? true : throw new CalculationException(Codes.LostCheck, "The list is empty, so nothing was checked.",
            "Check the filter or the file that made it. If it may be empty, write !xs.Any(…) with the failing condition.");
    }

    public static bool TrueForAllStrictly<T>(this IEnumerable<T> source, Predicate<T> match) => source.AllStrictly(match.Invoke);

    public static IEnumerable<T> UnionStrictly<T>(this IEnumerable<T> first, IEnumerable<T> second)
    {
        var seen = new HashSet<T>();
        foreach (var item in first.Concat(second)) yield return seen.Add(item) ? item : throw SetLosesValue(null, 0);
    }

    public static void UnionWithStrictly<T>(this ISet<T> set, IEnumerable<T> other)
    {
        if (!other.ToList().TrueForAll(set.Add)) throw SetLosesValue(null, 0);
    }

    public static IEnumerable<(TFirst First, TSecond Second)> ZipStrictly<TFirst, TSecond>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second) => first.ZipStrictly(second, (a, b) => (a, b));

    public static IEnumerable<(TFirst First, TSecond Second, TThird Third)> ZipStrictly<TFirst, TSecond, TThird>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third)
    {
        var pairs = first.ZipStrictly(second);
        if (first is Spare<TFirst> && second is Spare<TSecond>) pairs = new Spare<(TFirst, TSecond)>(pairs);
        return pairs.ZipStrictly(third, (pair, c) => (pair.First, pair.Second, c));
    }

    public static IEnumerable<TResult> ZipStrictly<TFirst, TSecond, TResult>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector)
    {
        using var a = first.GetEnumerator();
        using var b = second.GetEnumerator();
        var count = 0L;
        bool firstHasMore;
        while ((firstHasMore = a.MoveNext()) && b.MoveNext())
        {
            count++;
            yield return resultSelector(a.Current, b.Current);
        }

        var leavesOut = firstHasMore ? first is not Spare<TFirst> : second is not Spare<TSecond> && b.MoveNext();
        if (leavesOut)
        {
            throw new CalculationException(Codes.LostValue,
                $"The lists of Zip differ in length, so all after item {count} is left out.",
                "Give them the same length, or shorten the longer one with Take.");
        }
    }

    internal static CalculationException SetLosesValue(SheetTrace? trace, int site)
    {
        trace?.Position.At(site);
        return new CalculationException(Codes.LostValue,
            "A set keeps one of equal values, so the sum that is taken of it would lack the others.",
            "Keep them in a List, and join lists with Concat. To drop repeats on purpose, write Distinct().");
    }

    private static IEnumerable<T> Matching<T>(IEnumerable<T> source, Func<T, bool>? predicate) =>
        predicate is null ? source : source.Where(predicate);

    private static IEnumerable<T> OrRefuse<T>(IEnumerable<T> found, string method)
    {
        var isEmpty = true;
        foreach (var item in found)
        {
            isEmpty = false;
            yield return item;
        }

        if (isEmpty)
        {
            throw new CalculationException(Codes.NothingFound, $"{method} found nothing, and would give 0.",
                "Check the condition. If finding nothing is right, test for it first, or write FirstOrDefault(x => …, 0.kN) with your own value.");
        }
    }

    /// <summary>A list that is longer than its partner in a Zip on purpose.</summary>
    internal sealed class Spare<T>(IEnumerable<T> items) : IEnumerable<T>
    {
        public IEnumerator<T> GetEnumerator() => items.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
