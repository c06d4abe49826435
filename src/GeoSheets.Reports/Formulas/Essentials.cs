namespace GeoSheets.Reports.Formulas;

/// <summary>Which steps are still printed where the working is not: in a hidden block, and in a summary.</summary>
internal static class Essentials
{
    /// <summary>What is typed in a hidden block is printed with its code, in the appendix.</summary>
    public static bool OfHiddenBlock(StepIndex.Entry entry) =>
        entry.Step.Kind is StepKind.Input or StepKind.Data or StepKind.Check
        || (entry.Step.Kind == StepKind.Shown && (entry.Step.Result is Figure || entry.Parent is null));

    /// <summary>A summary has no such appendix, so it also keeps each of the sheet's own steps that brings data in.</summary>
    public static bool OfSummary(StepIndex.Entry entry) =>
        OfHiddenBlock(entry) || (entry.Parent is null && (entry.Step.Kind == StepKind.Requirement || HoldsData(entry.Step)));

    private static bool HoldsData(Step step)
    {
        var formulas = step.Outline.Select(line => line.Meaning ?? line.Formula)
            .Concat(step.Decisions.Select(decision => decision.Condition))
            .Append(step.Formula);
        var isModel = step is { Formula: Call { IsLibrary: true }, Result: RecordDatum, Workings.Count: 0 };
        return isModel || formulas.OfType<Term>().SelectMany(formula => formula.SelfAndDescendants()).Any(IsData);
    }

    /// <summary>A plain number in arithmetic is part of a formula. One with a unit, in a list or handed to a call is data.</summary>
    private static bool IsData(Term part) => part switch
    {
        Literal { Value: NumberDatum number } => number.Unit.Text.Length > 0 && number.Si != 0,
        Call { Name: not Call.Element } or Sequence => part.Children.Any(child => child is Literal),
        _ => part is Code { Text.Length: > 0 },
    };
}
