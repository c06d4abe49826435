using System.Collections.Immutable;

namespace GeoSheets.Geotechnics;

/// <summary>A final settlement, from characteristic values. Heave is negative.</summary>
public sealed record OedometricSettlement
{
    private readonly SoilColumn column;

    internal OedometricSettlement(SoilColumn column, Quantity total, ImmutableArray<Quantity> layers) =>
        (this.column, Total, Layers) = (column, total, layers);

    /// <summary>The settlement.</summary>
    public Quantity Total { get; }

    /// <summary>The part of it that arises in each layer, from the top down.</summary>
    public ImmutableArray<Quantity> Layers { get; }

    /// <summary>The effective stress before and after, and its change, against depth.</summary>
    public Plot Plot() => column.Plot();
}
