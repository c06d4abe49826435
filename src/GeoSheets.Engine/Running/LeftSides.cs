namespace GeoSheets.Engine.Running;

/// <summary>The left sides of the guarded comparisons whose right sides are being worked out.</summary>
internal sealed class LeftSides
{
    private readonly Stack<(int Site, Quantity Value)> waiting = [];
    private readonly Dictionary<int, (Quantity Least, Quantity Greatest)> underMax = [];

    public void NoteUnderMax(int site, Quantity value)
    {
        var (least, greatest) = underMax.GetValueOrDefault(site, (value, value));
        underMax[site] = (value.Si < least.Si ? value : least, value.Si > greatest.Si ? value : greatest);
    }

    /// <summary>For a comparison whose demand comes from a Max, the extremes of what went into that.</summary>
    public (Quantity Least, Quantity Greatest)? TakeUnderMax(int site) =>
        underMax.Count > 0 && underMax.Remove(site, out var extremes) ? extremes : null;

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
