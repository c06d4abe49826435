namespace GeoSheets.Reports.Archive;

/// <summary>A paragraph that differs, by its index in each revision.</summary>
internal sealed record ProseEdit(int? Old, int? New, bool IsMove = false);

internal static class ProseDiff
{
    private const int MostRivals = 200;
    private const double Alike = 0.3;

    /// <summary>The earlier self of an edited paragraph is the one that shares most words with it.</summary>
    public static IEnumerable<ProseEdit> Of(IReadOnlyList<string> olds, IReadOnlyList<string> news)
    {
        var diff = new ListDiff(olds, news);
        var removed = diff.Removed.ConvertAll(i => (Index: i, Words: olds[i].Split(' ').ToHashSet()));
        foreach (var added in diff.Added)
        {
            var words = news[added].Split(' ').ToHashSet();
            double Likeness(int i) =>
                (double)words.Count(removed[i].Words.Contains) / Math.Max(words.Count, removed[i].Words.Count);
            var earlier = Enumerable.Range(0, Math.Min(removed.Count, MostRivals)).Where(i => Likeness(i) > Alike)
                .OrderByDescending(Likeness).FirstOrDefault(-1);
            yield return new ProseEdit(earlier < 0 ? null : removed[earlier].Index, added);
            if (earlier >= 0) removed.RemoveAt(earlier);
        }

        foreach (var (index, _) in removed) yield return new ProseEdit(index, null);
        foreach (var index in diff.Moved) yield return new ProseEdit(null, index, IsMove: true);
    }
}
