namespace GeoSheets.Reports.Archive;

/// <summary>A step as two revisions have it. One that was added has no old side, and one that was removed no new one.</summary>
internal sealed record StepPair(StoredStep? Old, StoredStep? New)
{
    public StoredStep Latest => (New ?? Old)!;

    public bool IsInBoth => Old is not null && New is not null;

    public bool IsInput => IsTyped(Old) && IsTyped(New);

    public bool Differs(Func<StoredStep, string> part) => Old is null || New is null || part(Old) != part(New);

    private static bool IsTyped(StoredStep? step) => step is null or { Kind: "input" or "data" };
}
