using GeoSheets.Engine.Protocol;

namespace GeoSheets.Engine.Packs;

/// <summary>
/// One run on its way into a pack. Its worker has evaluated the sheets that it uses, for their names. Those copies are
/// held to the sheets' own runs here, and then give way to them.
/// </summary>
internal sealed class Part
{
    private readonly int offset;
    private readonly bool isPack;

    /// <summary>The pack's ids for this run begin after <paramref name="offset"/>.</summary>
    public Part(Calculation run, int offset, bool isPack)
    {
        (Run, this.offset, this.isPack) = (run, offset, isPack);
        LastId = offset + run.AllSteps.Select(step => step.Id).DefaultIfEmpty().Max();
    }

    public Calculation Run { get; }
    public int LastId { get; }

    private Dictionary<StepKey, Step> OwnSteps =>
        field ??= Keyed(Run.Blocks.Where(block => block.Mode != BlockMode.Used)).ToDictionary();

    private Dictionary<string, Datum> Values => field ??= Run.Values.ToDictionary(value => value.Name, value => value.Value);

    private HashSet<Diagnostic> Diagnostics => field ??= [.. Run.Diagnostics];

    /// <summary>What only this sheet adds to the pack, and its status with the sheets that it uses.</summary>
    public (Calculation Calculation, Status Status) Settle(Func<string, Part> partNamed)
    {
        var ids = new int[LastId - offset + 1];
        foreach (var step in OwnSteps.Values.SelectMany(step => step.WithInnerSteps())) ids[step.Id] = offset + step.Id;

        var copies = Run.Blocks.Where(block => block.Mode == BlockMode.Used).ToLookup(block => partNamed(block.Sheet));
        var used = copies.Select(copy => copy.Key).ToList();
        var differences = copies.Select(copy => Match(copy.Key, copy, ids)).OfType<Diagnostic>().ToList();
        var numbers = new Renumbering(ids);
        var calculation = Run with
        {
            Blocks = [.. Run.Blocks.Select(block => block.Mode == BlockMode.Used
                ? block with { Sheet = partNamed(block.Sheet).Run.FileName, Steps = [], SharedFiles = [], Taken = numbers.Of(block.Taken) }
                : block with { Sheet = isPack ? "" : Run.FileName, Steps = [.. block.Steps.Select(numbers.Of)] })],
            InlineValues = [.. Run.InlineValues.Select(value => value with { Uses = numbers.Of(value.Uses) })],
            Values = [.. Run.Values.Where(value => !used.Exists(other => other.Values.ContainsKey(value.Name)))],
            Checks = [.. Run.Checks.Where(check => IsOwn(check, ids, used))
                .Select(check => check with { Step = numbers.Of(check.Step) })],
            Diagnostics = [.. differences,
                .. Run.Diagnostics.Where(problem => !used.Exists(other => other.Diagnostics.Contains(problem)))],
            Basis = OwnBasis(used),
        };
        var hasError = differences.Count > 0 || used.Exists(other => other.Run.Status == Status.Error);
        return (calculation, hasError ? Status.Error : Run.Status);
    }

    /// <summary>Ids and numbers depend on what else a run holds, so a step is known by its place.</summary>
    private static IEnumerable<(StepKey Key, Step Step)> Keyed(IEnumerable<Block> blocks) => blocks
        .SelectMany(block => block.Steps)
        .GroupBy(step => new StepKey(Path.GetFileName(step.Place.File), step.Place.Line, step.Place.Column, step.Name, 0))
        .SelectMany(same => same.Select((step, i) => (same.Key with { Occurrence = i }, step)));

    /// <summary>Points the ids of the copies at the used sheet's own steps. Returns an error if a value differs.</summary>
    private Diagnostic? Match(Part used, IEnumerable<Block> copies, int[] ids)
    {
        Step? differing = null;
        foreach (var (key, copy) in Keyed(copies))
        {
            List<Step> mine = [.. copy.WithInnerSteps()],
                theirs = [.. used.OwnSteps.GetValueOrDefault(key)?.WithInnerSteps() ?? []];
            var isSame = mine.Count == theirs.Count
                && mine.Zip(theirs).All(pair => Sameness.Holds(pair.First.Result, pair.Second.Result));
            if (!isSame) differing ??= copy;
            for (var i = 0; isSame && i < mine.Count; i++) ids[mine[i].Id] = used.offset + theirs[i].Id;
        }

        // After an error, neither run has its final values, and the pack cannot pass anyway.
        if (Run.Status == Status.Error || used.Run.Status == Status.Error) return null;
        var name = differing is null
            ? Run.Values.FirstOrDefault(value => used.Values.TryGetValue(value.Name, out var own)
                && !Sameness.Holds(own, value.Value))?.Name
            : differing.Name.Length > 0 ? differing.Name : $"{differing.Place.File}:{differing.Place.Line}";
        return name is null ? null : PackErrors.Differs(Run, used.Run.FileName, name);
    }

    /// <summary>A check that did not run has no step, and is known by its place.</summary>
    private bool IsOwn(CheckResult check, int[] ids, List<Part> used) => check.Step > 0
        ? check.Step >= ids.Length || ids[check.Step] == offset + check.Step
        || (ids[check.Step] == 0 && check.Status == CheckStatus.Fail)
        : !used.Exists(other => other.Run.Checks.Any(theirs => theirs.Place == check.Place));

    /// <summary>
    /// Without what only the used sheets' statements brought. What is not checked stays, even if they say so too.
    /// </summary>
    private DesignBasis OwnBasis(List<Part> used)
    {
        if (used.Count == 0) return Run.Basis;
        var theirs = used.ConvertAll(other => other.Run.Basis);
        var theirPlaces = theirs.SelectMany(basis => basis.Parts).Select(part => part.Place).ToHashSet();
        var parts = Run.Basis.Parts.Where(part => !theirPlaces.Contains(part.Place)).ToList();
        var methods = theirs.SelectMany(basis => basis.Methods).Select(method => method.Title)
            .Except(parts.SelectMany(part => part.Methods));
        var assumptions = theirs.SelectMany(basis => basis.Assumptions).Except(parts.SelectMany(part => part.Assumptions));
        return Run.Basis with
        {
            Parts = parts,
            Methods = [.. Run.Basis.Methods.ExceptBy(methods, method => method.Title)],
            Assumptions = [.. Run.Basis.Assumptions.Except(assumptions)],
        };
    }

    private sealed record StepKey(string File, int Line, int Column, string Name, int Occurrence);
}
