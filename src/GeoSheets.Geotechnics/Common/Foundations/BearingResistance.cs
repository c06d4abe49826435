namespace GeoSheets.Geotechnics;

/// <summary>The bearing capacity of a footing. It has no factor on resistance; <see cref="Basis"/> says whether the strengths had theirs.</summary>
public sealed record BearingResistance
{
    private readonly BearingCase analysed;

    internal BearingResistance(BearingCase analysed, Quantity ultimate, Quantity resistance, (Quantity C, Quantity Q, Quantity Gamma) factors)
    {
        (this.analysed, Ultimate, Resistance, Basis) = (analysed, ultimate, resistance, analysed.Ground.Basis);
        (EffectiveWidth, EffectiveArea, Overburden) = (analysed.Width, analysed.Area, analysed.Overburden);
        (Nc, Nq, Ngamma) = factors;
        Governing = analysed.Index;
    }

    /// <summary>The gross pressure on the effective area at failure: effective in drained soil, total in undrained.</summary>
    public Quantity Ultimate { get; private init; }

    /// <summary>The force normal to the base at failure; per unit length for a strip.</summary>
    public Quantity Resistance { get; private init; }

    /// <summary>The shorter side of the area that is centred on the load.</summary>
    public Quantity EffectiveWidth { get; }

    /// <summary>The longer side of that area; null for a strip.</summary>
    public Quantity? EffectiveLength => analysed.Length;

    /// <summary>The area that is centred on the load; for a strip, its width.</summary>
    public Quantity EffectiveArea { get; }

    /// <summary>The vertical stress beside the base: effective in drained soil, total in undrained.</summary>
    public Quantity Overburden { get; }

    /// <summary>The unit weight of the soil that fails, with the effect of the water in drained soil.</summary>
    public Quantity UnitWeightBelow => analysed.Gamma;

    /// <summary>The bearing capacity factor of the cohesion.</summary>
    public Quantity Nc { get; }

    /// <summary>The bearing capacity factor of the overburden.</summary>
    public Quantity Nq { get; }

    /// <summary>The bearing capacity factor of the soil's weight. For Terzaghi's method it is Coduto's fit.</summary>
    public Quantity Ngamma { get; }

    /// <summary>Whether the strengths were characteristic or design values.</summary>
    public ValueBasis Basis { get; }

    /// <summary>
    /// The corrections that were used, by symbol: "s_c", "d_q", "i_γ" and so on, and Vesic's exponent "m". One that is absent is 1, or its term is zero.
    /// In total stress Hansen and Vesic have added and subtracted terms instead, "s′_c" and so on; one that is absent is 0.
    /// </summary>
    public IReadOnlyDictionary<string, Quantity> Factors => analysed.Factors.AsReadOnly<string, Quantity>();

    /// <summary>
    /// The number of the layer that fails, from 1 at the top. Where a design call found a weaker one below the base, the
    /// resistance is that layer's, and the factors remain those of the soil at the base.
    /// </summary>
    public int GoverningLayer => analysed.Ground.NumberOf(Governing);

    internal BearingCase Case => analysed;

    private int Governing { get; init; }

    internal BearingResistance Limited(Quantity ultimate, Quantity resistance, int layer) =>
        this with { Ultimate = ultimate, Resistance = resistance, Governing = layer };

    /// <summary>The base in plan, with the resultant and the effective area that is centred on it. The width runs across the page.</summary>
    public Drawing DrawPlan() => FootingPlan.Draw(analysed.Footing, analysed.Load, EffectiveArea);

    /// <summary>A section across the footing's width, with its load and the width that carries it. The base and the ground are drawn level.</summary>
    public Drawing Draw()
    {
        var (footing, ground, load) = (analysed.Footing, analysed.Ground, analysed.Load);
        var (half, depth) = (footing.Width / 2, footing.Depth);
        var (side, bottom, top) = (4 * half, Min(ground.Depth, depth + 3 * half), depth - half / 2.5);
        var drawing = ground.DrawOn(new Drawing(), -side, side, 0.m, bottom, named: true)
            .Area([(-half, depth), (-half, top), (-half / 5, top), (-half / 5, Min(top, 0.m) - half / 4),
                (half / 5, Min(top, 0.m) - half / 4), (half / 5, top), (half, top), (half, depth)], Hatch.Concrete)
            .Dimension(-half, depth + half / 2, half, depth + half / 2, "B");
        if (depth > 0) drawing = drawing.Dimension(-1.08 * side, 0.m, -1.08 * side, depth, "D");
        if (ground.WaterDepth is { } water && water <= bottom) drawing = drawing.Water(water, -side, side);
        if (load is null) return drawing;

        var e = Valid.Level.Require(load.eB);
        drawing = drawing.Force(e, depth, 90.deg, "V", load.V);
        if (load.HB != 0) drawing = drawing.Force(load.HB > 0 ? -half : half, depth, load.HB > 0 ? 0.deg : 180.deg, "H_B", Abs(load.HB));
        if (e == 0 || analysed.IsOblique) return drawing;
        return drawing.Dimension(Max(-half, 2 * e - half), depth + half, Min(half, 2 * e + half), depth + half, "B − 2e");
    }
}
