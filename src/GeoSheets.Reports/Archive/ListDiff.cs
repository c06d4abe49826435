using DiffPlex;
using DiffPlex.Chunkers;

namespace GeoSheets.Reports.Archive;

/// <summary>What turns one list of texts into another, as indices in order. An insertion or a removal moves nothing.</summary>
internal sealed class ListDiff
{
    /// <summary>
    /// The time of a diff can grow with the square of its length, so longer lists are compared slice by slice. That
    /// misses no change, but may call more texts moved than it must.
    /// </summary>
    private const int Slice = 5000;

    public ListDiff(IReadOnlyList<string> olds, IReadOnlyList<string> news)
    {
        var gone = Enumerable.Range(0, olds.Count).ToHashSet();
        var come = Enumerable.Range(0, news.Count).ToHashSet();
        foreach (var (oldIndex, newIndex) in Unchanged(olds, news))
        {
            gone.Remove(oldIndex);
            come.Remove(newIndex);
        }

        var goneByText = gone.Order().GroupBy(i => olds[i]).ToDictionary(same => same.Key, same => new Queue<int>(same));
        foreach (var i in come.Order())
        {
            var hasMoved = goneByText.TryGetValue(news[i], out var earlier) && earlier.TryDequeue(out _);
            (hasMoved ? Moved : Added).Add(i);
        }

        Removed = [.. goneByText.Values.SelectMany(left => left).Order()];
    }

    /// <summary>In the old list.</summary>
    public List<int> Removed { get; }

    /// <summary>In the new list.</summary>
    public List<int> Added { get; } = [];

    /// <summary>In the new list: texts that left one place and came to another.</summary>
    public List<int> Moved { get; } = [];

    private static IEnumerable<(int Old, int New)> Unchanged(IReadOnlyList<string> olds, IReadOnlyList<string> news)
    {
        // DiffPlex compares lines, and a text may hold several, so each goes by a number. Only shared ones can match.
        var numbers = olds.Intersect(news).Index().ToDictionary(shared => shared.Item, shared => shared.Index);
        IEnumerable<(int Index, string Item)[]> Slices(IReadOnlyList<string> texts) =>
            texts.Index().Where(text => numbers.ContainsKey(text.Item)).Chunk(Slice);
        string Lines((int Index, string Item)[] slice) => string.Join('\n', slice.Select(text => numbers[text.Item]));

        return Slices(olds).Zip(Slices(news)).SelectMany(slices =>
        {
            var (before, after) = slices;
            var blocks = Differ.Instance
                .CreateDiffs(Lines(before), Lines(after), ignoreWhiteSpace: false, ignoreCase: false, LineChunker.Instance)
                .DiffBlocks;
            var deleted = blocks.SelectMany(block => before.Skip(block.DeleteStartA).Take(block.DeleteCountA));
            var inserted = blocks.SelectMany(block => after.Skip(block.InsertStartB).Take(block.InsertCountB));
            return before.Except(deleted).Zip(after.Except(inserted), (was, now) => (was.Index, now.Index));
        });
    }
}
