using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Html;

/// <summary>
/// Writes a step: its number, description, working and margin reference. A copy, for the printed appendix,
/// has no anchors of its own.
/// </summary>
internal sealed class StepWriter(Page page, WorkingWriter workings, bool isCopy = false)
{
    /// <summary>In ems: a line up to this stays on one row.</summary>
    private const double OneRow = 37;

    private readonly Dictionary<int, CheckResult> checks = page.Calculation.Checks.Where(check => check.Step > 0).ToDictionary(check => check.Step);

    public Markup Write(Step step) => Markup.Trusted(Compose(step).ToUtf8());

    private Markup Compose(Step step)
    {
        page.Math.Forget();
        var entry = page.Index[step.Id];
        Markup anchor = isCopy ? default : Markup.Of($" id=\"s{step.Id}\" data-uses=\"{string.Join(' ', step.Uses)}\"");
        var table = PrintedTable.Of(step, page.Digits);
        if (step.Kind == StepKind.Shown || step is { Name: "", Result: Figure })
        {
            return $"<div class=\"shown\"{anchor}>{Shown(step, table)}{workings.Write(step, this)}</div>\n";
        }

        // A step that only holds the workings of calls has nothing of its own to say.
        if (step is { Kind: StepKind.Action, Formula: null }) return $"<div class=\"calls\"{anchor}>{workings.Write(step, this)}</div>\n";

        var failed = step is { Kind: StepKind.Check, Result: FlagDatum { Value: false } };
        var isBrief = step.Kind is StepKind.Input or StepKind.Data or StepKind.Given && Substitution.IsScalar(step.Result);
        var number = isCopy ? Markup.Of($"<span class=\"n\">{entry.Label}</span>") : Markup.Of($"<a class=\"n\" href=\"#s{step.Id}\">{entry.Label}</a>");
        var reference = step.Place.File == page.Calculation.FileName || entry.Parent is not null
            ? step.Reference
            : $"{step.Reference} {step.Place.File}".Trim();
        return $"""
            <div class="step {step.Kind.ToString().ToLowerInvariant()}{(failed ? " failed" : isBrief ? " brief" : "")}"{anchor}>{number}<div class="body">{Heading(step)}{(step.Decisions.Count == 0 ? default : Markup.Join(step.Decisions.Select(Decision)))}{Body(entry, table is not null)}</div>{Markup.If(reference.Length > 0, $"<span class=\"ref\">{reference}</span>")}</div>{(table is null ? default : Markup.Of($"<div class=\"under\">{(step.Formula is Call { Name: nameof(Functions.Range) } ? Markup.Of($"<p class=\"values\">{page.Text(step.Result!)}</p>") : TableWriter.Write(page, table))}</div>"))}{workings.Write(step, this)}

            """;
    }

    private Markup Shown(Step step, PrintedTable? table)
    {
        var content = step.Result switch
        {
            DrawingFigure drawing => new DrawingWriter(page, drawing, ++page.DrawingCount).Write(step.Description),
            Figure chart => page.Chart(chart),
            _ => table is not null ? TableWriter.Write(page, table) : Markup.Of($"<p>{page.Text(step.Result ?? NoDatum.Instance)}</p>"),
        };
        var working = step is { Formula: not null, Result: not Figure }
            ? Markup.Of($"{step.Decisions.Select(Decision)}{Formula(page.Index[step.Id], table is not null)}")
            : default;
        return $"{working}<figure>{content}{Markup.If(step.Description.Length > 0, $"<figcaption>{step.Description}{Markup.If(step.Reference.Length > 0, $" [{step.Reference}]")}</figcaption>")}</figure>";
    }

    /// <summary>The results of a method, each under its name.</summary>
    private Markup Fields(RecordDatum record) =>
        Markup.Join(record.Fields.Where(field => Substitution.IsScalar(field.Value) && field.Value is not TextDatum { Text: "" })
        .Select(field => Markup.Of(
            $"<div><dt>{TableWriter.Name(page, AsSymbol(field.Name))}</dt><dd>{(field is { Name: "Basis", Value: TextDatum basis } ? page.Heading(basis.Text) : page.Text(field.Value))}</dd></div>"))) is { IsEmpty: false } fields
        ? Markup.Of($"<dl class=\"fields\">{fields}</dl>")
        : default;

    /// <summary>C# gives a property a capital, but GammaWater is γ and not Γ. Only Δ is meant as one.</summary>
    private static string AsSymbol(string property) =>
        Symbol.Of(property).Stem is [>= 'Α' and <= 'Ω' and not 'Δ'] && char.IsAsciiLetter(property[0])
            ? char.ToLowerInvariant(property[0]) + property[1..]
            : property;

    private Markup Heading(Step step)
    {
        var description = step.Kind == StepKind.Outcome && step.Description.Length == 0 ? page.Say("Value afterwards") : step.Description;
        if (step is { Kind: not (StepKind.Check or StepKind.Requirement), Replaced: null } && description.Length == 0) return default;
        var name = Markup.If(step.Kind == StepKind.Check, $"<b>{page.Say($"Check: {step.Name}")}</b> ");
        if (step.Kind == StepKind.Requirement) description = page.Say($"Required: {description}");
        var overridden = step.Replaced is { } old ? Markup.Of($" <mark>{page.Say($"overridden; the sheet has {page.Text(old)}")}</mark>") : default;
        return Markup.If(description.Length > 0 || !name.IsEmpty || !overridden.IsEmpty, $"<div class=\"desc\">{name}{description}{overridden}</div>");
    }

    private Markup Decision(Decision decision) => Condition(Worked.Condition(decision.Condition, page.Digits), Truth(decision.Holds), isChoice: true);

    private Markup Truth(bool holds) => $"<span class=\"truth\">{page.Say(Words.Outcome(holds))}</span>";

    private Markup Body(StepIndex.Entry entry, bool hasTable) => entry.Step.Kind switch
    {
        StepKind.Check => Condition(entry.Worked, VerdictWriter.Outcome(page, checks[entry.Step.Id]), isChoice: false),
        StepKind.Branch or StepKind.Requirement =>
            Condition(entry.Worked, Truth(entry.Step.Result is FlagDatum { Value: true }), isChoice: entry.Step.Kind == StepKind.Branch),
        StepKind.Definition or StepKind.Loop => Markup.Join(entry.Step.Outline.Select(Outline)),
        _ when entry.Step.Result is Figure =>
            Markup.Of($"<div class=\"eq\">{page.Flow.Of(entry.Target!)}<span class=\"aside\">{page.Say("a figure, for Show")}</span></div>"),
        _ when entry.Step is { Result: RecordDatum record, Formula: Call { IsLibrary: true } or Code or Variable } && record.TypeName.Length > 0 =>
            Markup.Of($"{Formula(entry, hasTable: true)}{Fields(record)}"),
        _ => Formula(entry, hasTable),
    };

    private Markup Condition(Worked worked, Markup outcome, bool isChoice)
    {
        var members = Equation.Members(worked).Select((member, i) => Markup.Of(
            $"{Markup.If(i > 0, $"<span class=\"then\">→</span>")}<span class=\"term\">{page.Flow.Of(member)}</span> "));
        return $"<div class=\"eq condition\">{Markup.If(isChoice, $"<span class=\"word\">{page.Say("if")}</span> ")}{members}{outcome}</div>";
    }

    private Markup Formula(StepIndex.Entry entry, bool hasTable)
    {
        var members = Equation.Members(entry.Worked, hasTable);

        // A method that is handed H as its own H says so once, with the symbol that links to the sheet.
        if (entry is { Parent: not null, Target: Variable own } && members is [Variable handed, _] && Symbol.Of(own.Name) == Symbol.Of(handed.Name))
        {
            entry = entry with { Target = handed };
            members.RemoveAt(0);
        }

        // A long call is not said twice: its symbols link to their values, and its working shows them.
        if (entry.Step.Result is RecordDatum && members is [Call call, Call] && page.Math.Of(call).Width > OneRow) members.RemoveAt(1);
        if (members.Count == 0 && entry.Step is { Result: RecordDatum, Formula: { } typed }) members.Add(typed);

        // A solver's numbers are in its proof.
        if (members is [Binder { Op: Op.Solve or Op.Minimize }, Binder, _]) members.RemoveAt(1);
        var target = entry.Target is null ? default : page.Math.Of(entry.Target);
        var boxes = members.ConvertAll(page.Math.Of);
        Box Sign(int i) => i == 0 && entry.Target is null ? default : MathMl.Sign(members[i] == entry.Worked.Result && entry.Worked.IsAboutZero ? "≈" : "=");
        Markup Member(int i) =>
            $"<span class=\"{(members[i] == entry.Worked.Result && i > 0 ? "result" : "term")}\">{page.Flow.Of(members[i], Sign(i), default, boxes[i])}</span>";

        var (parts, width) = (new Markup(0, members.Count), target.Width);
        for (var i = 0; i < members.Count; i++)
        {
            parts.AppendFormatted(Member(i));
            width += boxes[i].Width + 1.3;
        }

        var left = entry.Target is null ? default : page.Flow.Of(entry.Target, typeset: target);
        var fits = width <= OneRow && members is not [Binder { Op: Op.Solve or Op.Minimize }, ..];

        // A long call with nothing after it starts beside its name.
        if (!fits && members is [Call or Sequence] && entry.Target is not null && target.Width <= 8)
        {
            return $"<div class=\"eq\">{page.Flow.Of(members[0], target + Sign(0), default, boxes[0])}</div>";
        }

        return fits || members.Count < 2
            ? Markup.Of($"<div class=\"eq\">{left}{parts}</div>")
            : target.Width > 8 || entry.Target is null
                ? Markup.Of($"<div class=\"eq rows hanging\">{Markup.If(!left.IsEmpty, $"<span>{left}</span>")}{parts}</div>")
                : Markup.Of($"<div class=\"eq rows\"><span class=\"target\">{left}</span>{parts}</div>");
    }

    private Markup Outline(OutlineLine line)
    {
        var content = line switch
        {
            { Kind: OutlineKind.If } => Markup.Of($"<span class=\"word\">{page.Say("if")}</span> {page.Flow.Of(line.Formula!)}"),
            { Kind: OutlineKind.Else } => Markup.Of($"<span class=\"word\">{page.Say("otherwise")}</span>"),
            { Target: { } target, Formula: { } formula } => Markup.Of($"{page.Flow.Of(target)}{page.Flow.Of(formula, MathMl.Sign("="))}"),
            _ => page.Flow.Of(line.Target ?? line.Formula!),
        };
        return $"<div class=\"eq\"{Markup.If(line.Depth > 0, $" style=\"margin-left:{1.5 * Math.Min(line.Depth, 6)}em\"")}>{content}{Markup.If(line.Description.Length > 0, $" <span class=\"aside\">{line.Description}</span>")}</div>";
    }
}
