namespace GeoSheets.Data.Values;

/// <summary>What a reader finds in a file besides its columns.</summary>
internal sealed class FileSource(
    IReadOnlyList<string> notes, IReadOnlyDictionary<int, Doubt>? undecided = null,
    Dictionary<string, Quantity>? facts = null) : TableSource
{
    public override IReadOnlyList<string> Notes => notes;

    public override IReadOnlyDictionary<int, Doubt> Undecided => undecided ?? base.Undecided;

    public override Quantity? Fact(string name) =>
        facts is not null && facts.TryGetValue(name, out var value) ? value : (Quantity?)null;
}
