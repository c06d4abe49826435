using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Archive;

/// <summary>What differs between two revisions outside their steps: files, front matter, basis, warnings and prose.</summary>
internal sealed class RevisionText(ReportArchive before, ReportArchive after)
{
    /// <summary>For lists whose order means nothing.</summary>
    public static IEnumerable<Change> Lists(List<string> olds, List<string> news)
    {
        var diff = new ListDiff(olds, news);
        return diff.Removed.Select(i => new Change("", olds[i], null))
            .Concat(diff.Added.Select(i => new Change("", null, news[i])));
    }

    public IEnumerable<Change> Files()
    {
        static Dictionary<string, ArchivedFile> Named(ReportArchive archive) =>
            archive.Result.GetProperty("files").EnumerateArray().Zip(archive.Files).Skip(1)
                .DistinctBy(file => Text(file.First, "path"))
            .ToDictionary(file => Text(file.First, "path"), file => file.Second with { Sha256 = Text(file.First, "sha256") });
        var (olds, news) = (Named(before), Named(after));
        return news.Keys.Union(olds.Keys)
            .Select(path => File(path, olds.GetValueOrDefault(path), news.GetValueOrDefault(path))).OfType<Change>();
    }

    public IEnumerable<Change> Front()
    {
        static Dictionary<string, string> Entries(ReportArchive archive) =>
            archive.Front.EnumerateObject().DistinctBy(entry => entry.Name).Select(entry => (entry.Name, entry.Value.ToString()))
                .Append(("GeoSheets", archive.Engine)).ToDictionary();
        var (olds, news) = (Entries(before), Entries(after));
        return news.Keys.Union(olds.Keys).Select(key => new Change(key, olds.GetValueOrDefault(key), news.GetValueOrDefault(key)))
            .Where(change => change.Before != change.After);
    }

    public IEnumerable<Change> Basis() => Lists(Basis(before), Basis(after));

    /// <summary>An edited paragraph stands under its earlier self.</summary>
    public IEnumerable<Change> Prose()
    {
        foreach (var edit in ProseDiff.Of(before.Prose, after.Prose))
        {
            if (edit.Old is { } old) yield return new Change("", before.Prose[old], null);
            if (edit.New is not { } now) continue;
            yield return edit.IsMove ? Change.Move("", after.Prose[now], after.Language) : new Change("", null, after.Prose[now]);
        }
    }

    private static List<string> Basis(ReportArchive archive) =>
    [
        .. TextList(archive.Result, "assumptions").Select(text => ((Phrase)$"Assumed: {text}").In(archive.Language)),
        .. TextList(archive.Result, "notChecked").Select(text => ((Phrase)$"Not checked: {text}").In(archive.Language)),
        .. archive.Result.GetProperty("diagnostics").EnumerateArray().Select(diagnostic =>
            $"{Text(diagnostic, "code")}: {Text(diagnostic, "message")}"
            + (Text(diagnostic, "accepted") is { Length: > 0 } reason ? " " + Words.Reason(reason).In(archive.Language) : "")),
    ];

    private Change? File(string path, ArchivedFile? old, ArchivedFile? now)
    {
        if (old?.Sha256 == now?.Sha256) return null;
        var isImage = (now ?? old)!.Role == "image";
        string? Side(ArchivedFile? file) => file is null ? null
            : isImage ? ((Phrase)"a figure").In(after.Language)
            : "SHA-256 " + Spelling.Shorten(file.Sha256, 16);
        var note = isImage && old is not null && now is not null ? ((Phrase)"redrawn").In(after.Language) : "";
        return new Change(path, Side(old), Side(now), note) { Pictures = isImage ? (old?.Sha256, now?.Sha256) : null };
    }
}
