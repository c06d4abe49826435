using System.Collections.Immutable;

namespace GeoSheets.Geotechnics;

/// <summary>
/// The final settlement of level ground: the oedometric strain, summed down to the foot of the last layer, where the ground is taken as
/// rigid.
/// </summary>
public static class Settlement
{
    /// <summary>The settlement on one vertical under loads on the surface, or on a level within the ground.</summary>
    /// <param name="ground">The ground before loading. Its surcharge has been there long enough to cause no more settlement.</param>
    /// <param name="soils">The compressibility of each of its layers, from the top down.</param>
    /// <param name="load">The loads, net of any soil that is dug out for them.</param>
    /// <param name="x">The place of the vertical along x; 0 if left out.</param>
    /// <param name="y">The place of the vertical along y; 0 if left out.</param>
    /// <param name="depth">The depth at which the loads act, and whose settlement is given; the surface if left out.</param>
    /// <param name="waterDepthAfter">The depth of the water table afterwards, if it moves too.</param>
    /// <param name="trapezoidsAt">Depths below the surface for the trapezoidal rule, to follow a hand calculation. Boundaries and water levels are added to them. If left out, the integral is good to one part in a million.</param>
    public static OedometricSettlement UnderLoad(
        Ground ground, IEnumerable<Compressibility> soils, SurfaceLoad load, Quantity x = default, Quantity y = default,
        Quantity depth = default, Quantity? waterDepthAfter = null, IEnumerable<Quantity>? trapezoidsAt = null)
    {
        using var m = Method.Begin(Compressibility.Oedometric);
        if (Valid.Depth.Require(depth) >= ground.Depth) throw ground.EndsAbove(depth, nameof(depth));
        (x, y) = (Valid.Level.Require(x), Valid.Level.Require(y));
        if (x.Si != 0 || y.Si != 0) (x, y) = (m.Given("x", x, Valid.Level), m.Given("y", y, Valid.Level));
        if (depth > 0) depth = m.Given("D", depth, Valid.Depth);
        if (load.IsConcentratedAt(x, y))
        {
            throw new CalculationException("The vertical passes through a concentrated load, under which the settlement has no bound.",
                "Spread the load over its real area.");
        }

        return Sum(m, new SoilColumn(ground, soils, After(m, ground, waterDepthAfter), (load, x, y), depth.Si, trapezoidsAt));
    }

    /// <summary>The settlement of the surface when the water table falls over a wide area. Soil that it leaves takes its unit weight above water.</summary>
    /// <param name="ground">The ground, with the water table as it was.</param>
    /// <param name="soils">The compressibility of each of its layers, from the top down.</param>
    /// <param name="waterDepthAfter">The depth of the water table afterwards.</param>
    public static OedometricSettlement UnderLoweredWater(Ground ground, IEnumerable<Compressibility> soils, Quantity waterDepthAfter)
    {
        using var m = Method.Begin(Compressibility.Oedometric);
        if (ground.WaterDepth is null)
        {
            throw new CalculationException("The ground is dry, so it has no water table to lower.", "Give the ground its waterDepth.");
        }

        return Sum(m, new SoilColumn(ground, soils, After(m, ground, waterDepthAfter), null, 0, null));
    }

    private static Ground After(Method m, Ground ground, Quantity? waterDepthAfter) => waterDepthAfter is { } level
        ? ground.WithWaterAt(m.Given("z_w_f", level, Valid.Level, nameof(waterDepthAfter)))
        : ground;

    private static OedometricSettlement Sum(Method m, SoilColumn column)
    {
        if (m.IsRecording) m.Show(column.Table(), "Effective stress before, its change, and the strain");
        var parts = new Quantity[column.Soils.Count];
        for (var i = 0; i < parts.Length; i++)
        {
            var (n, (thickness, stress, strain)) = (i + 1, column.Means(i));
            if (thickness.Si == 0)
            {
                parts[i] = thickness;
                continue;
            }

            if (m.IsRecording && column.Soils[i].OnlyModulus is null && strain != 0) column.WorkMiddle(m, i);
            var H = m.Step($"H_{n}", thickness, $"Layer {n}");
            parts[i] = m.Step($"s_{n}", column.Soils[i].OnlyModulus is { } Eed
                ? m.Step($"Δσ′_{n}", stress, "Mean change of stress over the layer") / m.Given($"E_ed_{n}", Eed, Valid.Strength) * H
                : m.Step($"ε_{n}", strain, "Mean strain over the layer") * H);
        }

        var total = m.Step("s", Functions.Sum(parts.Where((part, i) => part.Si != 0 || i == parts.Length - 1)), "Final settlement");
        return new OedometricSettlement(column, total, [.. parts]);
    }
}

/// <summary>A final settlement, from characteristic values. Heave is negative.</summary>
public sealed record OedometricSettlement
{
    private readonly SoilColumn column;

    internal OedometricSettlement(SoilColumn column, Quantity total, ImmutableArray<Quantity> layers) => (this.column, Total, Layers) = (column, total, layers);

    /// <summary>The settlement.</summary>
    public Quantity Total { get; }

    /// <summary>The part of it that arises in each layer, from the top down.</summary>
    public ImmutableArray<Quantity> Layers { get; }

    /// <summary>The effective stress before and after, and its change, against depth.</summary>
    public Plot Plot() => column.Plot();
}
