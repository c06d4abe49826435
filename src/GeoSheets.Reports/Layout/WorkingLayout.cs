using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Layout;

/// <summary>What happened inside a step's calls and loops.</summary>
internal sealed class WorkingLayout(Page page, StepLayout steps)
{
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
        methodDepth++;
        var inner = Inside(call);
        return --methodDepth > 0
            ? Role.Working.Of(Role.Note.Of(Title(call)), inner)
            : Role.Method.Of(Role.MethodTitle.Of(Title(call)), Note(call.Method!), inner);
    }

    private Node? Title(Working call) => Node.All([call.Title, BasisLayout.Citations(page, call.Method!)], " ");

    private Node Note(MethodNote method)
    {
        Node? Entry(Phrase name, string text) => text.Length == 0 ? null : Node.All(Role.EntryName.Of(page.Say(name)), Role.EntryValue.Of(text));
        return Role.MethodNote.Of(
            Entry("Source", string.Join(' ', method.Citations)),
            Entry("Assumes", string.Join(' ', method.Assumptions)),
            Entry("Range", method.Range));
    }

    private Node Loop(Working loop)
    {
        var passes = loop.Passes is { } rows ? TableLayout.Of(page, PrintedTable.Of(rows, "", page.Digits)) : null;
        return Role.Working.Of(page.Note(Words.Passes(loop)), passes, Inside(loop));
    }
}
