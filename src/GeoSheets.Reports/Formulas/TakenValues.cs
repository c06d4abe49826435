namespace GeoSheets.Reports.Formulas;

/// <summary>What a report prints in the place of a used sheet's working.</summary>
internal static class TakenValues
{
    /// <summary>The steps that the user draws on, those that the printed checks compare, and any that was overridden.</summary>
    public static List<StepIndex.Entry> Of(Block block, StepIndex index)
    {
        var compared = ChecksOf(block).SelectMany(check => check.Uses);
        var overridden = block.Steps.Where(step => step.Replaced is not null).Select(step => step.Id);
        var entries = block.Taken.Union(compared).Union(overridden).Order().Select(index.Find).OfType<StepIndex.Entry>();
        return [.. entries.Where(entry => entry.Step.Kind is not (StepKind.Check or StepKind.Shown))];
    }

    /// <summary>None in a pack, where the used sheet prints them itself.</summary>
    public static List<Step> ChecksOf(Block block) =>
    [
        .. block.Steps.SelectMany(step => step.WithInnerSteps()).Where(step => step.Kind == StepKind.Check)
            .Select(check => check with { Workings = [] }),
    ];

    /// <summary>Null for what does not fit a line, such as a table. The step itself has that.</summary>
    public static Datum? ValueOf(StepIndex.Entry entry) => entry.Step.Result switch
    {
        { } value when Substitution.IsScalar(value) => Substitution.Rounded(value, entry.Digits),
        ListDatum { IsWhole: true, Items.Count: <= 12 } list when list.Items.All(Substitution.IsScalar) =>
            Substitution.Rounded(list, entry.Digits),
        _ => null,
    };
}
