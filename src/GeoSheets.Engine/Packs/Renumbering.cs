namespace GeoSheets.Engine.Packs;

/// <summary>
/// Gives steps, and all that points at them, other ids. <paramref name="ids"/> has the new id at the place of the
/// old, or 0.
/// </summary>
internal sealed class Renumbering(int[] ids)
{
    public int Of(int id) => id <= 0 ? id : id < ids.Length ? ids[id] : 0;

    public List<int> Of(IEnumerable<int> steps) => [.. steps.Select(Of).Where(id => id > 0)];

    public Step Of(Step step) => step with
    {
        Id = Of(step.Id),
        Formula = OfOptional(step.Formula),
        Uses = Of(step.Uses),
        Decisions = Each(step.Decisions, decision => decision with { Condition = Of(decision.Condition) }),
        Workings = Each(step.Workings, working => working with { Steps = Each(working.Steps, Of) }),
        Outline = Each(step.Outline, line => line with
        {
            Target = OfOptional(line.Target),
            Formula = OfOptional(line.Formula),
            Meaning = OfOptional(line.Meaning),
        }),
    };

    private static IReadOnlyList<T> Each<T>(IReadOnlyList<T> items, Func<T, T> change) =>
        items.Count == 0 ? items : [.. items.Select(change)];

    private Term? OfOptional(Term? term) => term is null ? null : Of(term);

    private Term Of(Term term) => term switch
    {
        Variable variable => variable with { Origin = Of(variable.Origin) },
        Operation operation => operation with { Operands = Each(operation.Operands, Of) },
        Comparison comparison => comparison with { Left = Of(comparison.Left), Right = Of(comparison.Right) },
        Call call => call with
        {
            Origin = Of(call.Origin),
            Arguments = Each(call.Arguments, argument => argument with { Value = Of(argument.Value) }),
        },
        Sequence sequence => new Sequence(Each(sequence.Items, Of)),
        Choice choice => new Choice(Of(choice.Condition), Of(choice.WhenTrue), Of(choice.WhenFalse)),
        Binder binder => binder with { Body = Of(binder.Body), Bounds = Each(binder.Bounds, Of) },
        Code { Meaning: { } meaning } code => code with { Meaning = Of(meaning) },
        _ => term,
    };
}
