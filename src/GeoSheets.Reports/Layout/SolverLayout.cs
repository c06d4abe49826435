using GeoSheets.Reports.Figures;
using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Layout;

/// <summary>Shows how a solver reached its answer: a few trials, a plot of the function, and the proof.</summary>
internal sealed class SolverLayout(Page page)
{
    private const int MaxTrials = 7;

    public Node? Of(Step step, Working working, Node? proof)
    {
        var trace = working.Trace!;
        var binders = step.Formula?.SelfAndDescendants().OfType<Binder>()
            .Where(binder => binder.Op.ToString() == working.Kind.ToString()).ToList() ?? [];
        var variable = (binders.Find(
            binder => (binder.Value as NumberDatum)?.Si == trace.Answer.Si) ?? binders.FirstOrDefault())?.Variable
            ?? (working.Title.Length > 0 ? working.Title : "x");
        var quantity = page.Say(working.Kind == WorkingKind.Solve ? (Phrase)"Residual" : (Phrase)"Value");
        var trials = working.Kind == WorkingKind.Solve ? TableLayout.Of(page, Trials(trace, variable, quantity)) : null;
        var plot = SolverPlot.Write(page, working, variable, quantity);
        var lead = working.Kind == WorkingKind.Solve ? (Phrase)"Proof, with the root put in:" : (Phrase)"The least value:";
        return Node.All(
            Role.Trials.Of(trials, plot.IsEmpty ? null : Role.Drawing.Of(plot.ToString())),
            proof is null ? null : page.Note(lead).As("lead"),
            proof);
    }

    /// <summary>
    /// The solver's own trials, up to the first that agrees with the root in all printed digits, and then the root.
    /// </summary>
    private PrintedTable Trials(SolverTrace trace, string variable, string quantity)
    {
        var digits = page.Digits + 1;
        var closeEnough = NumberText.LastPlace(trace.Answer.Value, digits) * trace.Answer.Unit.Factor;
        var trials = trace.Trials.Where(trial => Math.Abs(trial.X - trace.Answer.Si) > closeEnough).ToList();
        var shown = trials.Count < MaxTrials ? trials : [.. trials.Take(2), .. trials.TakeLast(MaxTrials - 3)];
        Datum Row(double x, Datum y) =>
            new RecordDatum("", [new NamedDatum(variable, SolverPlot.At(trace.Answer, x)), new NamedDatum(quantity, y)]);
        var rows = shown.Select(trial => Row(trial.X, SolverPlot.At(trace.Scale, trial.Y)))
            .Append(Row(trace.Answer.Si, new TextDatum("≈ 0")));
        return PrintedTable.Of(new ListDatum([.. rows], true), "", digits);
    }
}
