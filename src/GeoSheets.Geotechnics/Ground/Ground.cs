using System.Collections.Immutable;
using GeoSheets.Units;

namespace GeoSheets.Geotechnics;

/// <summary>Whether a value is as the site gives it, or has had its partial factors applied.</summary>
public enum ValueBasis
{
    /// <summary>Without partial factors.</summary>
    Characteristic,

    /// <summary>With partial factors.</summary>
    Design,
}

/// <summary>The vertical stresses at one depth.</summary>
/// <param name="Total">Total stress.</param>
/// <param name="Pore">Pore water pressure.</param>
/// <param name="Effective">Effective stress.</param>
public readonly record struct VerticalStress(Quantity Total, Quantity Pore, Quantity Effective);

/// <summary>Level ground: its layers from the top down, its water table and its surcharge. Depths run down from the surface.</summary>
public sealed partial record Ground
{
    private static readonly Source Geostatic = new(
        "Geostatic stress",
        ["Terzaghi, K. (1936). The shearing resistance of saturated soils. Proc. 1st Int. Conf. Soil Mechanics, vol. 1."],
        ["The water is hydrostatic, with no suction above the water table."],
        "Within the layers given.");

    /// <summary>A site.</summary>
    /// <param name="layers">The layers, from the top down.</param>
    /// <param name="waterDepth">The depth of the water table; negative for ponded water. Dry if left out.</param>
    /// <param name="surcharge">A uniform load on the surface. Design codes take it as a variable action.</param>
    /// <param name="gammaWater">The unit weight of water; 9.81 kN/m³ if left out.</param>
    /// <param name="basis">Whether the strengths are characteristic values, or design values already.</param>
    public Ground(IEnumerable<Layer> layers, Quantity? waterDepth = null, Quantity surcharge = default,
        Quantity? gammaWater = null, ValueBasis basis = ValueBasis.Characteristic)
    {
        Layers = [.. layers];
        if (Layers.IsEmpty || Layers.Contains(null!)) throw new CalculationException("The ground needs at least one layer, and none may be null.");
        WaterDepth = waterDepth is { } depth ? Valid.Level.Require(depth, nameof(waterDepth)) : (Quantity?)null;
        Surcharge = Valid.Stress.Require(surcharge);
        var weight = Layers[0].Gamma;
        GammaWater = Valid.UnitWeight.Require(
            gammaWater ?? (weight.DisplayUnit.System == UnitSystem.Us ? weight.WithSi(9810) : 9.81.kN_per_m3), nameof(gammaWater));
        if (GammaWater.Si is < 9e3 or > 13e3) Method.Warn($"gammaWater = {GammaWater} is not the unit weight of fresh or salt water.", "Check its unit.");
        Basis = basis;

        Quantity? sum = null;
        foreach (var (layer, foot) in Feet())
        {
            sum = sum + layer.Thickness ?? layer.Thickness;
            Depth = sum.Value.WithSi(foot.Si).WithOrigin(sum.Value.Origin);
            if (foot > WaterDepth) RequireSaturatedWeight(layer);
        }
    }

    /// <summary>The layers, from the top down.</summary>
    public ImmutableArray<Layer> Layers { get; }

    /// <summary>The depth of the bottom of the last layer.</summary>
    public Quantity Depth { get; }

    /// <summary>The depth of the water table, or null for dry ground.</summary>
    public Quantity? WaterDepth { get; }

    /// <summary>The uniform load on the surface.</summary>
    public Quantity Surcharge { get; }

    /// <summary>The unit weight of water.</summary>
    public Quantity GammaWater { get; }

    /// <summary>Whether the strengths are characteristic or design values.</summary>
    public ValueBasis Basis { get; }

    /// <summary>The layer at a depth; at a boundary, the one below it.</summary>
    /// <param name="z">The depth.</param>
    public Layer LayerAt(Quantity z)
    {
        z = Within(z);
        foreach (var (layer, foot) in Feet())
        {
            if (z < foot) return layer;
        }

        return Layers[^1];
    }

    /// <summary>The total, pore and effective vertical stress at a depth.</summary>
    /// <param name="z">The depth.</param>
    public VerticalStress StressAt(Quantity z)
    {
        using var m = Method.Begin(Geostatic);
        z = m.Given("z", Within(z), Valid.Depth);
        var water = WaterDepth is { } depth ? m.Given("z_w", depth, Valid.Level) : z;
        var gammaWater = water < z ? m.Given("γ_w", GammaWater, Valid.UnitWeight) : GammaWater;

        Quantity? total = Surcharge > 0 ? m.Given("q", Surcharge, Valid.Stress) : (Quantity?)null;
        if (water < 0) total = Plus(total, gammaWater * Abs(water));
        var top = z.WithSi(0);
        for (var i = 0; i < Layers.Length && top < z; i++)
        {
            // Depths are compared apart from the formulas, so that a height prints as the difference of its two ends.
            var (layer, foot) = (Layers[i], top.WithSi(top.Si + Layers[i].Thickness.Si));
            var bottom = foot < z ? foot : z;
            if (top < water) total = Plus(total, Weight(m, i, layer.Gamma, top, water < bottom ? water : bottom, isWet: false));
            if (bottom > water) total = Plus(total, Weight(m, i, layer.GammaSat, water > top ? water : top, bottom, isWet: true));
            top = foot;
        }

        var sigma = m.Step("σ_v", total ?? (GammaWater * z).WithSi(0), "Total vertical stress");
        var u = m.Step("u", water < z ? gammaWater * (z - water) : sigma.WithSi(0), "Pore water pressure");
        return new VerticalStress(sigma, u, m.Step("σ′_v", sigma - u, "Effective vertical stress"));
    }

    /// <summary>The same ground after the clay has drained: every layer is analysed in effective stress.</summary>
    public Ground LongTerm() => With(Layers.Select(layer => layer is { FrictionAngle: null, IsUndrained: true }
        ? throw new CalculationException("A layer has only an undrained strength, so the long term cannot be analysed.",
            "Give it both sets: new Layer(thickness, gamma, phi: …, c: …, cu: …).")
        : Layer.Derived(layer.Thickness, layer.Gamma, layer.GammaSat, layer.FrictionAngle, layer.Cohesion, null,
            layer.Name)), Surcharge, Basis);

    /// <summary>A section through the layers, with their parameters and the water table.</summary>
    public Drawing Draw()
    {
        var (drawing, top, width) = (new Drawing(), 0.m, Depth * 1.2);
        foreach (var layer in Layers)
        {
            Phrase drained = layer.FrictionAngle is { } phi ? (Phrase)$", φ′ = {phi}, c′ = {layer.Cohesion}" : default;
            Phrase undrained = layer.UndrainedStrength is { } cu ? (Phrase)$", cᵤ = {cu}" : default;
            drawing = drawing.Layer(top, top + layer.Thickness, 0.m, width, layer.Hatch, $"{layer.Name}")
                .Label(width / 2, top + layer.Thickness / 2, $"γ = {layer.Gamma}{drained}{undrained}")
                .Dimension(-Depth / 20, top, -Depth / 20, top += layer.Thickness);
        }

        if (WaterDepth is { } water && water <= Depth)
        {
            drawing = drawing.Water(water, 0.m, width).Dimension(width + Depth / 20, 0.m, width + Depth / 20, water, "z_w");
        }

        return Surcharge > 0 ? drawing.Surcharge(0.m, width, "q", Surcharge) : drawing;
    }

    /// <summary>Adds the layers and the water between two verticals, from one depth to another, to a drawing of a structure.</summary>
    internal Drawing DrawOn(Drawing drawing, Quantity left, Quantity right, Quantity from, Quantity to, bool named)
    {
        var top = 0.m;
        foreach (var layer in Layers)
        {
            var (upper, lower) = (Max(top, from), Min(top += layer.Thickness, to));
            if (lower > upper) drawing = drawing.Layer(upper, lower, left, right, layer.Hatch, $"{(named ? layer.Name : "")}");
        }

        return drawing;
    }

    internal Ground With(IEnumerable<Layer> layers, Quantity surcharge, ValueBasis basis) => new(layers, WaterDepth, surcharge, GammaWater, basis);

    /// <summary>The refusal of a depth that the layers do not reach.</summary>
    internal CalculationException EndsAbove(Quantity depth, string parameter) =>
        new($"{parameter} = {depth}, but the layers end at {Depth}.", "Add a layer, or make the last one thicker.");

    /// <summary>For a layer that lies under water, which would otherwise have no effective weight.</summary>
    internal void RequireSaturatedWeight(Layer layer)
    {
        if (layer.GammaSat > GammaWater) return;
        throw new CalculationException($"gammaSat = {layer.GammaSat}, but below the water table it must be more than that of water, {GammaWater}.",
            "gammaSat is the saturated unit weight, not the submerged one.");
    }

    private static Quantity Plus(Quantity? sum, Quantity term) => sum is { } before ? before + term : term;

    private static Quantity Weight(Method m, int index, Quantity gamma, Quantity from, Quantity to, bool isWet)
    {
        if (!m.IsRecording) return gamma * (to - from);
        var suffix = isWet ? $"{index + 1}_sat" : $"{index + 1}";
        var height = m.Step("h_" + suffix, from.Si == 0 ? to : to - from,
            isWet ? (Phrase)$"Layer {index + 1}, below the water table" : (Phrase)$"Layer {index + 1}");
        return m.Given("γ_" + suffix, gamma, Valid.UnitWeight) * height;
    }

    /// <summary>Each layer with the depth of its base, by Kahan's sum: a plain one of many thin layers misses the depth that they add up to.</summary>
    private IEnumerable<(Layer Layer, Quantity Foot)> Feet()
    {
        var (depth, excess) = (0.0, 0.0);
        foreach (var layer in Layers)
        {
            var step = layer.Thickness.Si - excess;
            (depth, excess) = (depth + step, depth + step - depth - step);
            yield return (layer, layer.Thickness.WithSi(depth));
        }
    }

    private Quantity Within(Quantity z) => (z = Valid.Depth.Require(z)) <= Depth ? z : throw EndsAbove(z, nameof(z));
}
