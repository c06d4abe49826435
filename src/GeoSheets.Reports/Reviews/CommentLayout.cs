using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Reviews;

/// <summary>A checker's comments as a report prints them: a notice under the verdict, a section, and a note at each step.</summary>
internal sealed class CommentLayout(Page page, CommentFile file, StepKeys keys, Quotation printed)
{
    public const string Id = "comments";

    private const int MostInNotice = 5, LongestInNotice = 160;

    private readonly List<StepKey?> steps =
        [.. file.Comments.Select(comment => comment.Step.Length > 0 ? keys.Find(comment.Step, comment.Seen) : null)];

    private ILookup<int, int> ByStep => field ??= Enumerable.Range(0, steps.Count).ToLookup(i => steps[i]?.Id ?? 0);

    /// <summary>The audit of a stored report writes this again, so a change must leave released reports as they were.</summary>
    public static Node? Notice(Page page, CommentFile? file)
    {
        if (file is not { Comments.Count: > 0 }) return null;
        var (open, answered, closed) =
            (file.Count(CommentState.Open), file.Count(CommentState.Answered), file.Count(CommentState.Closed));
        var counts = Role.Link.Of(Role.Strong.Of(page.Say($"Comments: {open} open, {answered} answered, {closed} closed"))).To(Id);
        var pending = file.Comments.Index().Where(one => one.Item.State != CommentState.Closed)
            .OrderBy(one => one.Item.State).ToList();
        var lines = pending.Take(MostInNotice).Select(one => Node.All(
            Role.LineBreak.Of(),
            Reference(page, one.Index, one.Item),
            ": " + Spelling.Shorten(Spelling.Squeezed(one.Item.Messages[0].Text), LongestInNotice)));
        var rest = pending.Count > MostInNotice
            ? Node.All(Role.LineBreak.Of(), page.Say($"and {pending.Count - MostInNotice} more"))
            : null;
        return Role.Diagnostic.Of([counts, .. lines, rest])
            .As(pending.Count > 0 ? "warning commented" : "warning accepted commented");
    }

    public Node Section()
    {
        var origin = page.Note($"From {file.Name}. Its names, states and ticks are as they were typed, and are no signature.");
        return Role.Section.Of([page.Heading(2, "Comments").At(Id), origin, Ticks(), .. file.Comments.Select(Thread)]).As(Id);
    }

    /// <summary>What stands under a step; null if it has no comment.</summary>
    public Node? NoteAt(int step) => step == 0 || !ByStep.Contains(step) ? null
        : Role.Note.Of(Node.All(ByStep[step].Select(i => Reference(page, i, file.Comments[i])), " · ")).As("commented");

    private static string IdOf(int comment) => $"comment-{comment + 1}";

    private static Phrase Title(int index, Comment comment) => comment.State switch
    {
        CommentState.Open => (Phrase)$"Comment {index + 1}, open",
        CommentState.Answered => (Phrase)$"Comment {index + 1}, answered",
        _ => (Phrase)$"Comment {index + 1}, closed",
    };

    private static Node Reference(Page page, int index, Comment comment) =>
        Role.Link.Of(page.Say(Title(index, comment))).To(IdOf(index));

    private Node? Ticks()
    {
        if (file.Ticks.Count == 0) return null;
        var found = file.Ticks.Select(tick => (Tick: tick, Step: keys.Find(tick.Step, tick.Seen))).ToList();
        var held = found.FindAll(one => one.Step?.Seen == one.Tick.Seen);
        var lapsed = found.Except(held).Where(one => !held.Exists(other => other.Step == one.Step)).ToList();
        var links = Node.All(lapsed.Select(one => one.Step is { } step ? page.LinkTo(step.Id) : null), " ");
        Node?[] sentences =
        [
            page.Say($"Steps ticked as checked: {held.DistinctBy(one => one.Step).Count()}."),
            lapsed.Count == 0
                ? null
                : (Node)page.Say($"Ticks that no longer hold, because the step changed or has gone: {lapsed.Count}."),
            links,
        ];
        return Role.Paragraph.Of(Node.All(sentences, " "));
    }

    private Node? Thread(Comment comment, int index)
    {
        var title = Role.Strong.Of(page.Say(Title(index, comment)));
        var lead = Role.Paragraph.Of(title, " · ", Subject(comment, steps[index])).As("lead").At(IdOf(index));
        return Node.All(lead, Role.Quote.Of(comment.Messages.Select(Words)));
    }

    private Node? Subject(Comment comment, StepKey? step)
    {
        if (comment.Step.Length == 0) return page.Say("The whole report");
        var was = $"{(comment.Label.Length > 0 ? $"({comment.Label})" : "")} {StepKeys.FamilyOf(comment.Step)}".Trim();
        if (step is null)
        {
            var gone = page.Calculation.Status == Status.Error
                ? (Phrase)$"Its step was not reached, or has gone. It was: {was}"
                : (Phrase)$"Its step is no longer in the calculation. It was: {was}";
            return Role.Mark.Of(page.Say(gone));
        }

        var isRenamed = StepKeys.FamilyOf(step.Key) != StepKeys.FamilyOf(comment.Step);
        Phrase history = isRenamed ? (Phrase)$"It has another name now. It was: {was}"
            : comment.Seen.Length == 0 ? default
            : step.Seen == comment.Seen ? (Phrase)"It is as it was at the comment." : (Phrase)"It has changed since the comment.";
        var remarks = Node.All(
            [page.Say(history), printed.Prints(step.Id) ? "" : page.Say("It is not printed in this report.")], " ");
        return Node.All([NameOf(step.Id), remarks], " · ");
    }

    private Node? NameOf(int id)
    {
        var entry = page.Index[id];
        var words = entry.Step.Kind == StepKind.Check ? entry.Step.Name
            : entry.Target is Variable variable ? TableLayout.Name(page, variable.Name)
            : entry.Step.Description;
        if (page.LinkTo(id) is { } link) return Node.All([link, words], " ");
        var kind = page.Say(entry.Step.Result is Figure ? (Phrase)"a figure" : (Phrase)"a table");
        return Role.Link.Of(words is { IsEmpty: false } ? words : kind).To($"s{id}");
    }

    /// <summary>Only its line breaks are kept. Nothing in it is read as Markdown or as a value.</summary>
    private Node Words(Message message)
    {
        var revision = message.Revision.Length > 0 ? page.Say($"Rev. {message.Revision}") : "";
        var who = Role.Where.Around(Node.All([message.By, message.Date, revision], ", "));
        var lines = message.Text.ReplaceLineEndings("\n").Split('\n').SelectMany(line => (Node[])[Role.LineBreak.Of(), line]);
        return Role.Paragraph.Of([who, .. lines.Skip(who is null ? 1 : 0)]);
    }
}
