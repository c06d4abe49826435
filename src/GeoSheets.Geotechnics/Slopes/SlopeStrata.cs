namespace GeoSheets.Geotechnics;

/// <summary>
/// A slope's layers in SI units, with their weights summed from the top, so that a slice costs the same however many
/// layers it crosses. Like layers are joined, so that the slices and the answer do not depend on how a layer was divided.
/// </summary>
internal sealed class SlopeStrata
{
    public SlopeStrata(Slope slope)
    {
        var (ground, strata) = (slope.Ground, new List<Stratum>());
        var wetFrom = slope.Water?.Points.Min(point => point.Z) ?? double.PositiveInfinity;
        foreach (var (i, layer) in ground.Layers.Index())
        {
            var stratum = StratumOf(ground, i);
            if (stratum.Bottom > wetFrom) ground.RequireSaturatedWeight(layer);
            if (strata is not [.., var above])
            {
                strata.Add(stratum);
            }
            else if (above.GoesOnAs(stratum))
            {
                strata[^1] = above with { Bottom = stratum.Bottom };
            }
            else
            {
                strata.Add(stratum with { DryAbove = above.Sums(above.Bottom, false), WetAbove = above.Sums(above.Bottom, true) });
            }
        }

        Strata = [.. strata];
    }

    public Stratum[] Strata { get; }

    /// <summary>The stratum at a depth; at a boundary, the one above. Slices come in order, so the last answer is near.</summary>
    public ref readonly Stratum At(double z, ref int last)
    {
        var strata = Strata;
        while (last > 0 && z <= strata[last].Top) last--;
        while (last < strata.Length - 1 && z > strata[last].Bottom) last++;
        return ref strata[last];
    }

    /// <summary>
    /// The depths that a search takes as floors: every boundary below a depth, or if they are too many, that under the
    /// weakest stratum of each of as many groups. The last is always the firm base.
    /// </summary>
    public List<double> Floors(double below, int most)
    {
        var deeper = Array.FindAll(Strata, stratum => stratum.Bottom > below);
        if (deeper.Length <= most) return [.. deeper.Select(stratum => stratum.Bottom)];

        var above = deeper[..^1];
        var weakest = above.Index()
            .GroupBy(one => one.Index * (most - 1) / above.Length, one => one.Item)
            .Select(group => group.Reverse().MinBy(stratum => stratum.StrengthRatio).Bottom);
        return [.. weakest, deeper[^1].Bottom];
    }

    private static Stratum StratumOf(Ground ground, int index)
    {
        var soil = ground.Layers[index].Soil;
        var (c, phi) = soil.UndrainedStrength is { } cu ? (cu.Si, 0) : (soil.Cohesion.Si, soil.FrictionAngle?.Si ?? 0);
        if (c == 0 && phi == 0)
        {
            throw new CalculationException($"Layer {ground.NumberOf(index)} has no strength: phi and c are both zero.",
                "Give it phi, or cu.");
        }

        return new Stratum(ground.TopOf(index), ground.FootOf(index), soil.Gamma.Si, soil.GammaSat.Si, c,
            soil.CuGradient.Si, Math.Tan(phi), soil.Ru?.Si);
    }
}

/// <summary>One soil between two depths. Its cohesion is that at its top.</summary>
internal readonly record struct Stratum(
    double Top, double Bottom, double Gamma, double GammaSat, double Cohesion, double Growth, double TanPhi, double? Ru)
{
    /// <summary>The weight of all above it per area, and the moment of that about the crest's level, were it all dry.</summary>
    public (double Stress, double Moment) DryAbove { get; init; }

    /// <summary>The same, were it all saturated.</summary>
    public (double Stress, double Moment) WetAbove { get; init; }

    /// <summary>Roughly the strength at its bottom over the weight above, by which strata are ranked.</summary>
    public double StrengthRatio => CohesionAt(Bottom) / Sums(Bottom, false).Stress + (1 - (Ru ?? 0)) * TanPhi;

    public double CohesionAt(double z) => Cohesion + Growth * (z - Top);

    /// <summary>The weight per area from the crest's level down to a depth within it, and its moment about that level.</summary>
    public (double Stress, double Moment) Sums(double z, bool isWet)
    {
        var above = isWet ? WetAbove : DryAbove;
        var own = (isWet ? GammaSat : Gamma) * (z - Top);
        return (above.Stress + own, above.Moment + own * (z + Top) / 2);
    }

    public bool GoesOnAs(in Stratum next) =>
        (Gamma, GammaSat, Growth, TanPhi, Ru) == (next.Gamma, next.GammaSat, next.Growth, next.TanPhi, next.Ru)
        && Math.Abs(CohesionAt(Bottom) - next.Cohesion) <= 1e-12 * next.Cohesion;
}
