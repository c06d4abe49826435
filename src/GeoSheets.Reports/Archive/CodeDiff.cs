using System.Text;

namespace GeoSheets.Reports.Archive;

/// <summary>
/// The lines of code that differ. Steps record only what ran, so without this a change in a branch that was not taken,
/// or in what a table or a drawing is made from, would pass unseen.
/// </summary>
internal static class CodeDiff
{
    /// <summary>How many removed lines are tried as the earlier self of an added one.</summary>
    private const int MostRivals = 200;

    private static readonly string[] Choices = ["if", "else", "switch"];

    /// <summary>The sets hold the file and line of each step whose change is listed already. The sheet's own file is "".</summary>
    public static IEnumerable<Change> Of(ReportArchive before, ReportArchive after, HashSet<(string, int)> listedBefore, HashSet<(string, int)> listedAfter)
    {
        var (olds, news) = (Sources(before), Sources(after));
        foreach (var file in news.Keys.Where(olds.ContainsKey))
        {
            var diff = new ListDiff(olds[file].ConvertAll(line => line.Text), news[file].ConvertAll(line => line.Text));
            IEnumerable<Line> Unlisted(List<int> indices, List<Line> lines, HashSet<(string, int)> listed) =>
                indices.Select(i => lines[i])
                .Where(line => !listed.Contains((file, line.Number)) || Array.Exists(Choices, line.Text.Split(' ', '(', '{', '}').Contains)
                    || line.Text.Contains('?', StringComparison.Ordinal));
            string Place(Line line) => file.Length > 0 ? $"{file}:{line.Number}" : ((Phrase)$"Line {line.Number}").In(after.Language);
            var removed = Unlisted(diff.Removed, olds[file], listedBefore).ToList();
            foreach (var line in Unlisted(diff.Added, news[file], listedAfter))
            {
                // An edited line stands under its earlier self, which is the one that begins most like it.
                int Likeness(Line other) => other.Text.AsSpan().CommonPrefixLength(line.Text);
                var earlier = removed.Take(MostRivals).MaxBy(Likeness);
                if (earlier is not null && Likeness(earlier) > "var ".Length && removed.Remove(earlier))
                {
                    yield return new Change(Place(earlier), earlier.Text, null);
                }

                yield return new Change(Place(line), null, line.Text);
            }

            foreach (var line in removed) yield return new Change(Place(line), line.Text, null);
            foreach (var line in diff.Moved.Select(i => news[file][i]))
            {
                yield return Change.Move(Place(line), line.Text, after.Language);
            }
        }
    }

    private static Dictionary<string, List<Line>> Sources(ReportArchive archive)
    {
        var sources = new Dictionary<string, List<Line>>();
        if (archive.Blocks is not null) sources[""] = [];
        foreach (var sheet in (archive.Blocks ?? []).GroupBy(block => block.File, block => (block.Line, block.Code))) sources[sheet.Key] = Lines(sheet);

        // Steps know a file by the path that the sheet gave, which the results list in the same order.
        foreach (var (file, named) in archive.Files.Zip(archive.Result.GetProperty("files").EnumerateArray()))
        {
            if (file is { Role: "loaded", Content: { } bytes })
            {
                sources[ReportArchive.Text(named, "path")] = Lines([(1, Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF'))]);
            }
        }

        return sources;
    }

    private static List<Line> Lines(IEnumerable<(int Line, string Code)> blocks) =>
    [
        .. blocks.SelectMany(block => block.Code.Split('\n')
            .Select((text, i) => new Line(block.Line + i, Spelling.Squeezed(text))))
            .Where(line => line.Text.Any(char.IsLetterOrDigit)),
    ];

    private sealed record Line(int Number, string Text);
}
