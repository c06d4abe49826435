using GeoSheets.Units;

namespace GeoSheets.Matrices;

/// <summary>Unknown dimensions of which only ratios are given, as a forest in which each knows its ratio to its parent.</summary>
internal sealed class DimensionLinks
{
    private readonly int[] parents;
    private readonly Dimension[] overParent;

    public DimensionLinks(int count) => (parents, overParent) = ([.. Enumerable.Range(0, count)], new Dimension[count]);

    private DimensionLinks(DimensionLinks other) => (parents, overParent) = ([.. other.parents], [.. other.overParent]);

    public DimensionLinks Copy() => new(this);

    /// <summary>The first over the second, or null if nothing links them.</summary>
    public Dimension? Ratio(int first, int second)
    {
        var (a, b) = (Root(first), Root(second));
        return a.Node == b.Node ? a.Ratio / b.Ratio : null;
    }

    /// <summary>Notes the first over the second. False if that contradicts what is known.</summary>
    public bool TryLink(int first, int second, Dimension ratio)
    {
        var (a, b) = (Root(first), Root(second));
        if (a.Node == b.Node) return a.Ratio / b.Ratio == ratio;
        parents[a.Node] = b.Node;
        overParent[a.Node] = ratio * b.Ratio / a.Ratio;
        return true;
    }

    /// <summary>The node that stands for all that are linked with this one, and this one over it.</summary>
    public (int Node, Dimension Ratio) Root(int node)
    {
        var (root, ratio) = (node, Dimension.None);
        for (; parents[root] != root; root = parents[root]) ratio *= overParent[root];
        (parents[node], overParent[node]) = (root, ratio);
        return (root, ratio);
    }
}
