using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Archive;

/// <summary>What differs between two revisions, each thing once.</summary>
internal sealed class RevisionDiff
{
    private static readonly string[] Remarks = ["description", "reference", "hidden", "overridden"];

    private readonly ReportArchive before, after;
    private readonly StoredCode oldCode, newCode;
    private readonly List<StepPair> steps, inner, checks;

    public RevisionDiff(ReportArchive before, ReportArchive after)
    {
        (this.before, this.after) = (before, after);
        (oldCode, newCode) = (new StoredCode(before), new StoredCode(after));
        var (olds, news) = (StoredStep.AllOf(before, oldCode), StoredStep.AllOf(after, newCode));
        steps = StepMatching.Of(olds.Steps.Where(step => step.Parent == 0), news.Steps.Where(step => step.Parent == 0));
        inner = StepMatching.Inside(steps, olds.Steps, news.Steps);
        checks = StepMatching.Of(olds.Checks, news.Checks);
        Wording = new RevisionText(before, after);
    }

    public Language Language => after.Language;

    public RevisionText Wording { get; }

    /// <summary>Every step and check of either revision, changed or not.</summary>
    public IEnumerable<StepPair> Pairs => steps.Concat(inner).Concat(checks);

    /// <summary>Whether the sheets' own bytes differ, even if nothing that is printed does.</summary>
    public bool SheetsDiffer =>
        before.Files.FirstOrDefault(file => file.Role == "sheet")?.Sha256 != after.Files.FirstOrDefault(
            file => file.Role == "sheet")?.Sha256;

    public List<ChangeGroup> Groups() =>
    [
        .. new ChangeGroup[]
        {
            new("Checks", [.. Checks()]),
            new("Inputs", [.. Inputs()]),
            new("Formulas", [.. Formulas()]),
            new("Other code", OtherCode()),
            new("Results", [.. Results()]),
            new("Files", [.. Wording.Files()]),
            new("Text", [.. Wording.Front(), .. Wording.Basis(), .. Notes(), .. Wording.Prose()]),
        }.Where(group => group.Changes.Count > 0),
    ];

    public IEnumerable<Change> Checks()
    {
        static bool HasFlipped(StepPair pair) => pair.IsInBoth && pair.Differs(check => check["status"]);
        static bool HasMoved(double? was, double? now) =>
            (was, now) is ({ } from, { } to) ? Math.Abs(to - from) > ResultDiff.Noise * Math.Abs(from) : was != now;
        string Standing(StoredStep check) =>
            Outcome(check["status"]) + (check.Utilisation is { } ratio ? $" ({Language.Number(Words.Utilisation(ratio))})" : "");

        var (was, isNow) = (Text(before.Result, "status"), Text(after.Result, "status"));
        Change[] whole = was == isNow ? [] : [new Change(Say("The sheet"), Outcome(was), Outcome(isNow), Say("FLIPPED"))];
        var changed = checks.Where(pair => !pair.IsInBoth || HasFlipped(pair)
            || HasMoved(pair.Old!.Utilisation, pair.New!.Utilisation));
        return whole.Concat(changed.OrderByDescending(HasFlipped)
            .Select(pair => Of(pair, Standing) with { Note = HasFlipped(pair) ? Say("FLIPPED") : "" }));
    }

    public IEnumerable<Change> Inputs()
    {
        // A record of literals is printed rounded, but its formula has them as typed.
        static string Typed(StoredStep step) => step.Kind == "data" ? step["formula"] : step.Result;
        return steps.Where(pair => pair.IsInput && pair.Differs(Typed)).Select(pair => Of(pair, Typed));
    }

    public IEnumerable<Change> Formulas()
    {
        // What a loop leaves is told by the loop, and a figure without a name among the results.
        static bool HasOwnLine(StepPair pair) =>
            pair.IsInBoth || (pair.Latest.Kind != "outcome" && pair.Latest is not { IsFigure: true, Name: "" });
        static string Written(StoredStep step) => step.Formula.Length > 0 ? step.Formula : Spelling.Shorten(step.Result, 300);
        var edited = steps.Where(pair => !pair.IsInput && HasOwnLine(pair) && pair.Differs(step => step.Formula)).ToList();
        var outlines = edited.Where(pair => pair.Latest.Kind is "loop" or "definition")
            .Select(pair => pair.Latest.Formula).ToList();
        var conditions = checks
            .Where(pair => pair.IsInBoth && pair.Differs(check => check.Formula) && pair.Old!.Id != 0 && pair.New!.Id != 0)
            .Where(pair => !outlines.Exists(outline => outline.Contains(pair.Latest.Formula, StringComparison.Ordinal)))
            .DistinctBy(pair => (pair.Latest.Name, pair.Old!.Formula, pair.New!.Formula));
        return edited.Concat(conditions).Select(pair => Of(pair, Written));
    }

    public List<Change> OtherCode()
    {
        var comeOrGone = Checks().Concat(Results()).Where(change => change.Steps is { IsInBoth: false });
        List<Change> listed = [.. Inputs(), .. Formulas(), .. Notes(), .. Wording.Basis(), .. comeOrGone];
        return new CodeDiff(oldCode, newCode, Language).Besides(listed, [.. steps, .. checks]);
    }

    public IEnumerable<Change> Results() => new ResultDiff(before, after, Subject).Of(steps, inner);

    /// <summary>What is said of a step, and what it is called.</summary>
    public IEnumerable<Change> Notes() => steps.Concat(checks).Where(pair => pair.IsInBoth).SelectMany(pair =>
        Remarks.Append("name").Where(field => pair.Differs(step => step[field])).Select(field => Note(pair, field)))
        .DistinctBy(change => change with { Steps = null });

    private Change Note(StepPair pair, string field)
    {
        var change = Of(pair, step => step[field]);
        var mark = Say(field == "hidden" ? (Phrase)"in a hidden block" : (Phrase)"overridden with --set");
        return field switch
        {
            "name" => change with { Note = Say("renamed") },
            "description" => change with { Note = Say("description") },
            "reference" => change with { Note = Say("reference") },
            _ => change.After == "" ? change with { Before = mark, After = null } : change with { Before = null, After = mark },
        };
    }

    private Change Of(StepPair pair, Func<StoredStep, string> part) =>
        new(Subject(pair), pair.Old is null ? null : part(pair.Old), pair.New is null ? null : part(pair.New)) { Steps = pair };

    private string Subject(StepPair pair) => pair.Latest switch
    {
        { Name.Length: > 0 } step => step.Name,
        var step when step["label"].Length > 0 => $"({step["label"]})",
        { Description.Length: > 0 } step => step.Description,
        { NearestLabel: "" } => Say("At the start"),
        var step => Say($"After ({step.NearestLabel})"),
    };

    /// <summary>English keeps the words of the JSON.</summary>
    private string Outcome(string status) => Language == Language.English ? status : Say(status switch
    {
        "pass" => Words.Of(Status.Pass),
        "fail" => Words.Of(Status.Fail),
        "error" => Words.Of(Status.Error),
        "unchecked" => Words.Of(Status.Unchecked),
        _ => Words.Of(CheckStatus.NotEvaluated),
    });

    private string Say(Phrase phrase) => phrase.In(Language);
}
