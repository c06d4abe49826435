using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Layout;

/// <summary>What happened inside a step's calls and loops.</summary>
internal sealed class WorkingLayout(Page page, StepLayout steps)
{
    private readonly bool isFull = page.Calculation.Front.Detail == Detail.Full;

    /// <summary>For each distinct call, its first formula.</summary>
    private readonly Dictionary<string, int> printed = [];
    private int methodDepth;

    public Node? Of(Step step) => step.Workings.Count == 0 ? null : Node.All(step.Workings.Select(working => working.Kind switch
    {
        WorkingKind.Method => Method(working),
        WorkingKind.Loop => Loop(working),
        WorkingKind.Function => Role.Working.Around(Inside(working)),
        _ => Role.Working.Of(new SolverLayout(page).Of(step, working, Inside(working))),
    }));

    private Node? Inside(Working working) => Node.All(working.Steps.Select(steps.Of));

    private Node Method(Working call)
    {
        if (Earlier(call) is { } link)
        {
            var note = Role.Note.Of(Title(call), $": {page.Say("as from step")} ", link);
            return Role.Working.Of([note, .. call.Steps.Select(StepLayout.Places)]);
        }

        methodDepth++;
        var inner = Inside(call);
        return --methodDepth > 0
            ? Role.Working.Of(Role.Note.Of(Title(call)), inner)
            : Role.Method.Of(Role.MethodTitle.Of(Title(call)), Note(call.Method!), inner);
    }

    /// <summary>A call that has been worked with the very same numbers is not worked again, unless it makes a check.</summary>
    private Node? Earlier(Working call)
    {
        var all = call.Steps.SelectMany(step => step.WithInnerSteps()).ToList();
        var first = call.Steps.FirstOrDefault(step => step.Kind is not (StepKind.Shown or StepKind.Given));
        if (isFull || first is null || all.Exists(step => step.Kind == StepKind.Check || step.Result is Figure)) return null;
        var key = string.Join('\n', all.Select(Fingerprint).Prepend(call.Title));
        return printed.TryAdd(key, first.Id) ? null : page.LinkTo(printed[key]);
    }

    private string Fingerprint(Step step) => step.Result is NumberDatum number
        ? FormattableString.Invariant($"{step.Name}={number.Si}")
        : $"{step.Name}={CalculatorNotation.Invariant.Of(step.Result is null ? null : new Literal(step.Result))}";

    private Node? Title(Working call) => Node.All([call.Title, BasisLayout.Citations(page, call.Method!)], " ");

    /// <summary>The design basis and the sources have the first two already.</summary>
    private Node? Note(MethodNote method)
    {
        Node? Entry(Phrase name, string text) =>
            text.Length == 0
                ? null
                : Node.All(Role.EntryName.Of(page.Say(name)), Role.EntryValue.Of(Page.Typeset(text)));
        return Role.MethodNote.Around(Node.All(
            isFull ? Entry("Source", string.Join(' ', method.Citations)) : null,
            isFull ? Entry("Assumes", string.Join(' ', method.Assumptions)) : null,
            Entry("Range", method.Range)));
    }

    private Node Loop(Working loop)
    {
        var passes = loop.Passes is { } rows ? TableLayout.Of(page, PrintedTable.Of(rows, "", page.Digits)) : null;
        var parts = loop.Steps.ToLookup(step => step.Kind == StepKind.Pass, steps.Of);
        var lead = loop.WorkedPass > 0 ? page.Note(Words.WorkedPass(loop)).As("lead") : null;
        return Role.Working.Of([lead, .. parts[true], page.Note(Words.Passes(loop)), passes, .. parts[false]]);
    }
}
