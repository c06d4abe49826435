using System.Text.RegularExpressions;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Reviews;

/// <summary>The section that lists what changed. It gives a value or a formula only where its page prints it.</summary>
internal sealed partial class ChangeList(Redline redline)
{
    public const string Id = "changes";

    private readonly Page page = redline.Page;
    private readonly RevisionDiff diff = redline.Diff;

    public Node Section()
    {
        var earlier = redline.Earlier;
        var (inputs, formulas, results) = (diff.Inputs().ToList(), diff.Formulas().ToList(), diff.Results().ToList());
        var changed = inputs.Concat(formulas).Concat(results).Select(change => change.Steps!).Distinct();
        var unprinted = changed.Count(pair => !IsInView(pair));
        var lines = string.Join(", ", diff.OtherCode().Select(change => change.Subject).Distinct());
        var typed = InView(inputs).ToLookup(HasNumbers);
        var parts = Node.All(
            Part("Checks", Table(diff.Checks().Select(Worded))),
            Part("Inputs", Node.All(Table(typed[true].Select(Valued)), Quoted(typed[false]))),
            Part("Formulas", Quoted(InView(formulas))),
            Part("Results", Table(InView(results).DistinctBy(change => change.Steps).Select(Valued))),
            Part("Files", Table(diff.Wording.Files().Where(change => change.Pictures is null).Select(Worded))),
            Part("Text", Node.All(Table(Statements().Select(Worded)), Texts())),
            unprinted > 0 ? Role.Paragraph.Of(page.Say($"Steps that changed and are not printed: {unprinted}.")) : null,
            lines.Length > 0 ? Role.Paragraph.Of(page.Say($"Code that is not printed as formulas changed here: {lines}.")) : null);

        var revision = ReportArchive.Text(earlier.Archive.Front, "revision");
        var title = revision.Length > 0 ? (Phrase)$"Changes since revision {revision}" : (Phrase)$"Changes since {earlier.Name}";
        var origin = page.Note(
            $"Compared with {earlier.Name}, SHA-256 {earlier.Sha256[..16]}…. A bar in the margin marks what changed.");
        return Role.Section.Of(page.Heading(2, title).At(Id), origin,
            parts ?? Role.Paragraph.Of(page.Say("No differences."))).As(Id);
    }

    private static bool HasNumbers(Change change) =>
        change.Steps is { } pair && new[] { pair.Old, pair.New }.All(step => step is null || Number().IsMatch(step.Result));

    private static Node? TextOf(string? text) => text is null ? null : (Node)text;

    private static Node Row(Node? subject, Node? before, Node? after, string note) =>
        Role.Row.Of(Role.Cell.Of(subject), Role.Cell.Of(before ?? "–"), Role.Cell.Of(after ?? "–"), Role.Cell.Of(note));

    private bool IsInView(StepPair pair) => pair.New is { } now ? redline.New.Prints(now.Id) : redline.Old.Prints(pair.Old!.Id);

    private IEnumerable<Change> InView(List<Change> changes) => changes.Where(change => IsInView(change.Steps!));

    private IEnumerable<Change> Statements()
    {
        bool IsPrinted(StoredStep step, Quotation side) => step.Kind == "check" || side.Prints(step.Id);
        var notes = diff.Notes().Where(note => IsPrinted(note.Steps!.Old!, redline.Old) && IsPrinted(note.Steps.New!, redline.New));
        return [.. diff.Wording.Front().Select(Labelled), .. notes];
    }

    /// <summary>A field of the title block goes by its printed name.</summary>
    private Change Labelled(Change field)
    {
        (string Key, Phrase Label)[] labels =
        [
            ("title", "Title"), ("project", "Project"), ("client", "Client"), ("job", "Job"), ("revision", "Revision"),
            ("revisions", "Revisions"), ("date", "Date"), ("author", "Author"),
        ];
        var label = Array.Find(labels, known => known.Key == field.Subject);
        return label.Key is null ? field : field with { Subject = page.Say(label.Label) };
    }

    private Node? Part(Phrase title, Node? content) => content is null ? null : Node.All(page.Heading(3, title), content);

    private Node? Table(IEnumerable<Node> rows)
    {
        Node[] header = [Role.HeadCell.Of(), Role.HeadCell.Of(page.Say("Before")), Role.HeadCell.Of(page.Say("After")),
            Role.HeadCell.Of()];
        return rows.ToList() is { Count: > 0 } all ? TableLayout.Framed(Role.Register, header, all) : null;
    }

    private Node Worded(Change change) => Row(Subject(change), TextOf(change.Before), TextOf(change.After), NoteOf(change));

    private Node Valued(Change change)
    {
        var (old, now) = (Value(change.Steps!.Old, redline.Old), Value(change.Steps.New, redline.New));

        // A percentage would give away a value that was not printed.
        var keepsNote = change.Pictures is not null || (old is not null && now is not null);
        var note = keepsNote || !change.Steps.IsInBoth ? NoteOf(change) : page.Say("changed");
        return (old ?? now) is null ? Row(Subject(change), "", "", note) : Row(Subject(change), old, now, note);
    }

    private Node? Value(StoredStep? step, Quotation side)
    {
        if (step is null || !side.Prints(step.Id) || Number().Match(step.Result) is not { Success: true } number) return null;
        var (digits, unit) = (number.Groups["digits"].Value, UnitLabel.None with { Text = number.Groups["unit"].Value });
        return page.Text(new NumberDatum(0, 0, unit).Written(digits));
    }

    private string NoteOf(Change change) => change switch
    {
        { Before: null } => page.Say("added"),
        { After: null } => page.Say("removed"),
        _ => change.Note,
    };

    /// <summary>A formula needs the width of the page, so the old one stands under its name, and the new one at its step.</summary>
    private Node? Quoted(IEnumerable<Change> changes) => Node.All(changes.Select(change =>
    {
        var old = change.Steps!.Old is { } step ? redline.Old.Of(step.Id) : null;
        var what = change.Steps.IsInBoth ? page.Say("changed") : NoteOf(change);
        var lead = Role.Paragraph.Of(Subject(change), $": {what}.", old is null ? null : (Node)$" {page.Say("Before")}:");
        return Node.All(lead.As(old is null ? "" : "lead"), Role.Quote.Around(old));
    }));

    private Node? Subject(Change change)
    {
        if (change.Steps?.Latest is not { } step) return change.Subject;
        var name = step["name"];
        var words = name.Length == 0 ? ((step["label"] + step.Description).Length > 0 ? step.Description : change.Subject)
            : step.Kind == "check" ? name
            : TableLayout.Name(page, name);
        if (change.Steps.New is null) return Node.All([step.Sheet, words is { IsEmpty: false } ? words : change.Subject], " ");
        if (page.LinkTo(step.Id) is { } link) return Node.All([link, words], " ");
        return step.Id == 0 ? words : Role.Link.Of(words).To($"s{step.Id}");
    }

    /// <summary>Assumptions, warnings and prose, which have no names and need the width.</summary>
    private Node? Texts()
    {
        static Node Pair(Node? before, Node? after) => Role.Row.Of(Role.Cell.Of(before ?? "–"), Role.Cell.Of(after ?? "–"));
        var basis = diff.Wording.Basis().Select(change => Pair(TextOf(change.Before), TextOf(change.After)));
        var prose = redline.Prose.Select(
            edit => Pair(edit.IsMove ? Role.Emphasis.Of(page.Say("moved")) : Inline(edit.Old), Inline(edit.New)));
        Node[] header = [Role.HeadCell.Of(page.Say("Before")), Role.HeadCell.Of(page.Say("After"))];
        return basis.Concat(prose).ToList() is { Count: > 0 } rows ? TableLayout.Framed(Role.Register, header, rows) : null;
    }

    private Node? Inline(Passage? passage)
    {
        static Node? Inside(Node node) => Node.All(node.Parts().Select(Quotation.Detached));
        return passage?.Node switch
        {
            null => null,
            { Role: Role.Listing } => page.Say("a listing"),
            { Role: Role.Row } row => Node.All(row.Parts().Select(Inside), " | "),
            { Role: Role.Tex } formula => Quotation.Detached(formula with { Traits = Traits.None }),
            var other => Inside(other) ?? page.Say("a figure"),
        };
    }

    [GeneratedRegex(@"^(?<digits>-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?)(?: (?<unit>\S+))?\z")]
    private static partial Regex Number();
}
