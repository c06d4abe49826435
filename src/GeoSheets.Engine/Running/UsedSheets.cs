using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Running;

/// <summary>
/// Follows a run into and out of the code of the sheets that it uses. Each runs in its own units and detail, and must be left with
/// the values that it ended with, even where the compiler could not see a change.
/// </summary>
internal sealed class UsedSheets(ParsedSheet sheet, Tracing.Recorder run, Func<List<NamedDatum>>? valuesNow)
{
    private readonly Dictionary<string, (UsedSheet? Owner, Datum Value)> left = [];
    private readonly TextWriter console = Console.Out;
    private UsedSheet? current;

    /// <summary>Gives each used block the steps that the rest of the sheet draws on.</summary>
    public static Calculation WithTaken(Calculation calculation, ParsedSheet sheet)
    {
        if (calculation.Blocks.All(block => block.Mode != BlockMode.Used)) return calculation;
        var ownSteps = calculation.Blocks.Where(block => block.Mode != BlockMode.Used).SelectMany(StepsIn);
        var ownInlines = sheet.Units.Where(unit => unit is { IsInline: true, Owner: null })
            .Select(unit => calculation.InlineValues[unit.InlineIndex]);
        var drawnOn = ownSteps.SelectMany(step => step.Uses).Concat(ownInlines.SelectMany(value => value.Uses)).ToHashSet();

        Block Marked(Block block) => block.Mode == BlockMode.Used
            ? block with { NotEvaluated = "", Taken = [.. StepsIn(block).Select(step => step.Id).Where(drawnOn.Contains)] }
            : block;
        return calculation with { Blocks = [.. calculation.Blocks.Select(Marked)] };
    }

    /// <summary>A top-level statement of <paramref name="owner"/> comes next; null stands for the main sheet.</summary>
    public void Enter(UsedSheet? owner)
    {
        if (owner == current) return;
        foreach (var (name, value) in valuesNow?.Invoke() ?? [])
        {
            if (!left.TryGetValue(name, out var known) || known.Owner == current) left[name] = (current, value);
        }

        current = owner;
        run.Units = owner?.Units ?? sheet.Front.Units;
        run.WorksAllCases = (owner?.Detail ?? sheet.Front.Detail) == Detail.Full;

        // In a pack, a used sheet says what it has to say in its own run.
        if (sheet.IsOfPack) Console.SetOut(owner is null ? console : TextWriter.Null);
        if (sheet.IsOfPack) Console.SetError(Console.Out);
    }

    /// <summary>The final values, with those of a used sheet as it left them, in its units. One that differs is an error.</summary>
    public List<NamedDatum> Settle(List<NamedDatum> values) => left.Count == 0 ? values : values.ConvertAll(final =>
    {
        if (left.GetValueOrDefault(final.Name) is not ({ } owner, var before)) return final;
        if (Sameness.Holds(before, final.Value)) return final with { Value = before };
        sheet.Error(Codes.Use, sheet.Start, $"'{final.Name}' belongs to '{owner.Name}', and was changed after that sheet had run.",
            "Make a copy of the list or the object, and change that.");
        return final;
    });

    private static IEnumerable<Step> StepsIn(Block block) => block.Steps.SelectMany(step => step.WithInnerSteps());
}
