using GeoSheets.Calculations;
using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

public sealed partial record Ground : IShowable
{
    /// <summary>A layer thinner than this share of a drawing has no room for words.</summary>
    private const double ThinnestLabelled = 0.03;

    /// <summary>A section through the layers, with their parameters, their levels and the water.</summary>
    public Drawing Draw()
    {
        using var quiet = Method.Quiet();
        var (drawing, zero, width, gap) = (new Drawing(), Depth.WithSi(0), Depth * 1.2, Depth / 20);
        foreach (var (i, layer) in Layers.Index())
        {
            var (top, foot) = (Depth.WithSi(TopOf(i)), Depth.WithSi(feet[i]));
            var hasRoom = layer.Thickness >= ThinnestLabelled * Depth;
            drawing = drawing.Layer(top, foot, zero, width, layer.Hatch, $"{(hasRoom ? layer.Name : "")}");
            if (!hasRoom) continue;

            drawing = drawing.Label(width / 2, (top + foot) / 2, Summary(layer)).Dimension(-gap, top, -gap, foot);
            drawing = WithLevel(drawing, -3 * gap, foot);
        }

        drawing = WithLevel(drawing, -3 * gap, zero);
        if (WaterDepth is { } water && water <= Depth)
        {
            drawing = drawing.Water(water, zero, width).Dimension(width + gap, zero, width + gap, water, "z_w");
        }

        foreach (var (i, (tip, standing)) in Piezometers.Index())
        {
            var x = width + (4 + 1.5 * i) * gap;
            drawing = drawing.Line([(x, Min(zero, standing)), (x, tip)]).Water(standing, x - gap / 2, x + gap / 2);
        }

        return Surcharge > 0 ? drawing.Surcharge(zero, width, "q", Surcharge) : drawing;
    }

    /// <summary>The total, pore and effective vertical stress against depth.</summary>
    /// <param name="K0">A coefficient at rest for each layer, to add the effective horizontal stress; the soils' own if all have one.</param>
    public Plot PlotStresses(IEnumerable<Quantity>? K0 = null)
    {
        var levels = StressProfile();
        var depths = levels.Select(line => line.Depth).ToList();
        var plot = new Plot("Stress", "Depth", depthDown: true)
            .Line(levels.Select(line => line.Total), depths, "Total vertical stress")
            .Line(levels.Select(line => line.Pore), depths, "Pore water pressure")
            .Line(levels.Select(line => line.Effective), depths, "Effective vertical stress");
        if (K0 is null && Layers.Any(layer => layer.Soil.K0 is null)) return plot;

        using var quiet = Method.Quiet();
        var ratios = GivenLists.Read(K0 ?? Layers.Select(layer => layer.Soil.K0!.Value), Valid.Positive, nameof(K0));
        GivenLists.RequireCount(ratios.Count, nameof(K0), Layers.Length, nameof(Layers));
        var points = (
            from ends in levels.Zip(levels.Skip(1))
            where ends.Second.Depth.Si > ends.First.Depth.Si
            let ratio = ratios[IndexAt((ends.First.Depth.Si + ends.Second.Depth.Si) / 2)]
            from end in new[] { ends.First, ends.Second }
            select (end.Depth, Stress: ratio * end.Effective)).ToList();
        return plot.Line(points.Select(point => point.Stress), points.Select(point => point.Depth),
            "Effective horizontal stress");
    }

    Datum IShowable.ToDatum() => Snapshot.Whole(this);

    Datum IShowable.InFull()
    {
        var hasSaturated = Layers.Any(layer => layer.GammaSat != layer.Gamma);
        return Snapshot.Whole(Layers.Select((layer, i) => new TableRow([.. CellsOf(layer, i, hasSaturated)])).ToList());
    }

    object IShowable.Figure() => Draw();

    /// <summary>Adds the layers between two verticals, from one depth to another, to a drawing of a structure.</summary>
    internal Drawing DrawOn(Drawing drawing, Quantity left, Quantity right, Quantity from, Quantity to, bool named)
    {
        foreach (var (i, layer) in Layers.Index())
        {
            var (upper, lower) = (Math.Max(TopOf(i), from.Si), Math.Min(feet[i], to.Si));
            if (lower - upper <= 1e-9) continue;
            drawing = drawing.Layer(to.WithSi(upper), to.WithSi(lower), left, right, layer.Hatch,
                $"{(named ? layer.Name : "")}");
        }

        return drawing;
    }

    /// <summary>
    /// Writes the level of a depth on a drawing, at that depth or a little below, if the ground has levels.
    /// </summary>
    internal Drawing WithLevel(Drawing drawing, Quantity x, Quantity z, Quantity below = default)
    {
        if (LevelAt(z.Si) is not { } shown) return drawing;
        var signed = shown.Si < 0 ? (Phrase)$"−{-shown}" : (Phrase)$"+{shown}";
        return drawing.Label(x, z.WithSi(z.Si + below.Si), signed);
    }

    /// <summary>The level of a depth in metres, for a table or a drawing; null if the ground has none.</summary>
    internal Quantity? LevelAt(double z) => level is { } top ? top.WithSi(Math.Round(top.Si - z, 9)) : (Quantity?)null;

    /// <summary>A cohesion that was left out has no unit of its own, and takes the layer's system.</summary>
    private static Quantity CohesionOf(Layer layer) =>
        layer.Cohesion.Si == 0 ? (layer.Gamma * layer.Thickness).WithSi(0) : layer.Cohesion;

    private static Phrase Summary(Layer layer)
    {
        var soil = layer.Soil;
        Phrase drained = soil.FrictionAngle is { } phi ? (Phrase)$", φ′ = {phi}, c′ = {CohesionOf(layer)}" : default;
        Phrase undrained = soil.UndrainedStrength is { } cu ? (Phrase)$", cᵤ = {cu}" : default;
        Phrase growth = soil.CuGradient.Si switch
        {
            > 0 => (Phrase)$" + {soil.CuGradient}",
            < 0 => (Phrase)$" − {-soil.CuGradient}",
            _ => default,
        };
        return $"γ = {soil.Gamma}{drained}{undrained}{growth}";
    }

    private IEnumerable<object> CellsOf(Layer layer, int index, bool hasSaturated)
    {
        var (top, foot) = (TopOf(index), feet[index]);
        yield return new { Layer = NumberOf(index), layer.Name, z_1 = Depth.WithSi(top), z_2 = Depth.WithSi(foot) };
        if (level is not null) yield return new { y_1 = LevelAt(top), y_2 = LevelAt(foot) };
        yield return new { gamma = layer.Gamma };
        if (hasSaturated) yield return new { gamma_sat = layer.GammaSat };
        if (layer.FrictionAngle is { } phi) yield return ("φ′", phi);
        if (layer.FrictionAngle is not null) yield return ("c′", CohesionOf(layer));
        if (layer.UndrainedStrength is { } cu) yield return ("c_u", cu);
        foreach (var parameter in layer.Soil.OtherParameters) yield return parameter;
    }

    private object PiezometerRows() => Piezometers.ConvertAll(one => new { z = one.Tip, z_w = one.WaterDepth });
}
