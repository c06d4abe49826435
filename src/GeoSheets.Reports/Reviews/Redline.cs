using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Reviews;

/// <summary>An intact report of an earlier revision. <paramref name="Name"/> is that of its file, without any folder.</summary>
internal sealed record EarlierReport(string Name, string Sha256, ReportArchive Archive, Node Page);

/// <summary>A calculation beside an earlier report of it.</summary>
internal sealed class Redline
{
    private readonly List<Passage> oldPassages, newPassages;

    public Redline(EarlierReport earlier, Calculation calculation)
    {
        (Earlier, Page) = (earlier, new Page(calculation));
        var content = ReportLayout.Of(Page).Content;
        Diff = new RevisionDiff(earlier.Archive, ReportArchive.Of(calculation));
        (Old, New) = (new Quotation(earlier.Page), new Quotation(content));
        (oldPassages, newPassages) = (Passage.AllOf(earlier.Page), Passage.AllOf(content));
        var (olds, news) = (oldPassages.FindAll(passage => passage.IsAuthors), newPassages.FindAll(passage => passage.IsAuthors));
        Prose =
        [
            .. ProseDiff.Of(olds.ConvertAll(passage => passage.Words), news.ConvertAll(passage => passage.Words))
                .Select(edit => (edit.Old is { } old ? olds[old] : null, edit.New is { } now ? news[now] : null, edit.IsMove)),
        ];
    }

    public EarlierReport Earlier { get; }
    public Page Page { get; }
    public RevisionDiff Diff { get; }
    public Quotation Old { get; }
    public Quotation New { get; }

    /// <summary>The author's passages that differ as printed, so also those in which only a value does.</summary>
    public List<(Passage? Old, Passage? New, bool IsMove)> Prose { get; }

    public ChangeMarks Marks()
    {
        var changed = Diff.Pairs.Where(pair => pair.New is not null && pair.Differs(Said)).Select(pair => pair.New!).ToList();
        var steps = changed.Select(step => step.Id).Where(id => id != 0).ToHashSet();

        // The passes of a loop are not stored, but they follow from what it uses.
        steps.UnionWith([.. Page.Calculation.AllSteps
            .Where(step => step.Kind == StepKind.Loop && step.Uses.Any(steps.Contains)).Select(step => step.Id)]);

        // A working may be folded away, or not printed, so its caller has a bar too.
        foreach (var id in steps.ToList())
        {
            var parent = Page.Index[id].Parent;
            while (parent is not null && steps.Add(parent.Id)) parent = Page.Index[parent.Id].Parent;
        }

        var edited = Prose.Select(edit => edit.New).ToHashSet(ReferenceEqualityComparer.Instance);
        var known = oldPassages.Select(passage => passage.Words).ToHashSet();
        bool IsChanged(Passage passage) => passage.IsAuthors ? edited.Contains(passage) : !known.Contains(passage.Words);
        var passages = Enumerable.Range(0, newPassages.Count).Where(i => IsChanged(newPassages[i]));
        return new ChangeMarks(steps, [.. passages], [.. changed.Where(step => step.Id == 0).Select(check => check["name"])]);
    }

    /// <summary>All that a step prints but its number.</summary>
    private static string Said(StoredStep step) => string.Join('\n',
        step.Name, step.Formula, step.Numbers, step.Result, step.Description, step["reference"], step["overridden"], step["status"],
        step.Utilisation is { } ratio ? Words.Utilisation(ratio) : "");
}
