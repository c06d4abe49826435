namespace GeoSheets.Engine.Running;

/// <summary>The left sides of the guarded comparisons whose right sides are being worked out.</summary>
internal sealed class LeftSides
{
    private readonly Stack<(int Site, Quantity Value)> waiting = [];

    /// <summary>For a comparison whose demand is the greatest of a list, the least of that list.</summary>
    public Dictionary<int, Quantity> Least { get; } = [];

    public void Keep(int site, Quantity value) => waiting.Push((site, value));

    /// <summary>Any above it were left behind by an error that the sheet caught.</summary>
    public Quantity? Take(int site)
    {
        while (waiting.TryPop(out var side))
        {
            if (side.Site == site) return side.Value;
        }

        return null;
    }
}
