namespace GeoSheets.Geotechnics;

internal enum LiquefactionState { Susceptible, Dense, Clay, Dry, Deep, Missing }

/// <summary>What a test says of the soil at its depth. <paramref name="Value"/> is (N1)60cs, (qc1N)cs or Vs1.</summary>
internal readonly record struct LiquefactionResistance(LiquefactionState State, Quantity? Value = null, Quantity? Crr = null,
    Quantity Dr = default, Quantity? Ic = null);

/// <summary>A reading, and the slice of ground between <see cref="Top"/> and <see cref="Bottom"/>, in metres, that it stands for.</summary>
internal sealed record LiquefactionPoint(int Line, Quantity Z, LiquefactionResistance Soil, Quantity? Csr = null,
    Quantity? KSigma = null, Quantity? Safety = null)
{
    public double Top { get; init; }

    public double Bottom { get; init; }

    public Quantity? Strain { get; init; }
}

/// <summary>The ground in the earthquake, which is the same whatever the test.</summary>
internal sealed class LiquefactionSite
{
    /// <summary>In metres: where the NCEER's rd ends, and how far from its depth a reading may speak for the ground.</summary>
    public const double MaxDepth = 23, MaxReach = 1.5;

    private const int MaxRanges = 1000;

    private readonly List<(double From, double To)> clay = [];

    public LiquefactionSite(Ground ground, Quantity aMax, Quantity Mw, Quantity? waterDepth, IEnumerable<(Quantity From, Quantity To)>? clay)
    {
        var water = Valid.Level.Require(
            waterDepth ?? ground.WaterDepth ?? throw new CalculationException("The ground has no water table, so nothing in it could liquefy.",
                "Give the ground its waterDepth."), nameof(waterDepth));
        if (ground.Surcharge > 0)
        {
            Method.Warn($"The surcharge of {ground.Surcharge} is taken to act in the test and in the earthquake, which lowers the stress ratio.",
                "Leave it out, unless it is a wide and permanent fill.");
        }

        // Piezometers hold for the water table that they were read with, and ru would leave it unknown what is saturated.
        var isWaterAsMeasured = water == ground.WaterDepth && water >= 0;
        if (!isWaterAsMeasured || ground.Layers.Any(layer => layer.Soil.Ru is not null)) ground.RequireHydrostatic();

        // Open water carries no shear, so it adds nothing to the stress that the shaking imposes.
        Water = water.WithSi(Math.Max(0, water.Si));
        (Ground, AMax, Magnitude) = (ground.WithWaterAt(Water), aMax, Mw);
        foreach (var (from, to) in clay ?? [])
        {
            if (Valid.Depth.Require(from, nameof(clay)) >= Valid.Depth.Require(to, nameof(clay)))
            {
                throw new CalculationException($"The range from {from} to {to} is empty.", "Give the lower end first.");
            }

            if (this.clay.Count == MaxRanges) throw new CalculationException($"clay may hold {MaxRanges} ranges at most.");
            this.clay.Add((Math.Round(from.Si, 9), Math.Round(to.Si, 9)));
            Method.Assume($"The ground from {from} to {to} is clay, and does not liquefy.");
        }

        this.clay.Sort();
    }

    public Ground Ground { get; }

    public Quantity Water { get; }

    public Quantity AMax { get; }

    public Quantity Magnitude { get; }

    /// <summary>The test is asked for its resistance only where the soil could liquefy, so that nothing is demanded of the other rows.</summary>
    public LiquefactionPoint Assess(int line, Quantity z, Func<LiquefactionResistance> test)
    {
        if (z > MaxDepth.m) return new(line, z, new(LiquefactionState.Deep));
        if (z < Water) return new(line, z, new(LiquefactionState.Dry));
        if (z > Ground.Depth) throw Ground.EndsAbove(z, nameof(z));
        var soil = clay.Exists(range => z >= range.From.m && z < range.To.m)
            ? new(LiquefactionState.Clay) : z.Si == 0 ? new(LiquefactionState.Missing) : test();
        if (z.Si == 0) return new(line, z, soil);

        var stress = Ground.StressAt(z);
        var csr = Liquefaction.Csr(z, stress.Total, stress.Effective, AMax);
        if (soil.Crr is not { } crr) return new(line, z, soil, csr);
        var k = stress.Effective > 100.kPa ? Liquefaction.KSigma(stress.Effective, soil.Dr) : (Quantity?)null;
        return new(line, z, soil, csr, k ?? 1, Liquefaction.SafetyFactor(crr, csr, Magnitude, k));
    }

    /// <summary>A slice reaches halfway to the next reading, or else to the boundary or the water table that lies between the two.</summary>
    public List<LiquefactionPoint> Sliced(List<LiquefactionPoint> points)
    {
        var depth = 0.0;
        List<double> edges =
        [
            0, Water.Si, .. Ground.Layers.Select(layer => depth += layer.Thickness.Si), .. clay.SelectMany(range => (double[])[range.From, range.To]),
        ];
        edges = [.. edges.Select(edge => Math.Round(edge, 9)).Distinct().Order()];
        var z = points.ConvertAll(point => Math.Round(point.Z.Si, 9));
        return [.. points.Select((point, i) =>
        {
            var found = edges.BinarySearch(z[i]);
            var at = Math.Min(found >= 0 ? found : ~found - 1, edges.Count - 1);
            if (at == edges.Count - 1 && at > 0 && z[i] == edges[at]) at--;
            var (roof, floor) = (edges[at], edges[Math.Min(at + 1, edges.Count - 1)]);
            var (isFirst, isLast) = (i == 0, i == z.Count - 1);
            var up = !isFirst ? (z[i - 1] < roof ? MaxReach : (z[i] - z[i - 1]) / 2) : isLast ? 0.5 : (z[1] - z[0]) / 2;
            var down = !isLast ? (z[i + 1] >= floor && floor < edges[^1] ? MaxReach : (z[i + 1] - z[i]) / 2) : isFirst ? 0.5 : (z[i] - z[i - 1]) / 2;
            var top = Math.Max(roof, z[i] - Math.Min(up, MaxReach));
            return point with { Top = top, Bottom = Math.Max(top, Math.Min(Math.Min(floor, MaxDepth), z[i] + Math.Min(down, MaxReach))) };
        })];
    }

    /// <summary>The thickness of saturated ground above a depth, in metres, of which neither a reading nor the designer says anything.</summary>
    public double Unknown(List<LiquefactionPoint> points, double bottom)
    {
        var known = points.Where(point => point.Soil.State is LiquefactionState.Susceptible or LiquefactionState.Dense or LiquefactionState.Clay)
            .Select(point => (From: point.Top, To: point.Bottom));
        var (reached, gaps) = (Water.Si, 0.0);
        foreach (var (from, to) in known.Concat(clay).Append((From: bottom, To: bottom)).Order())
        {
            gaps += Math.Max(0, Math.Min(from, bottom) - reached);
            reached = Math.Max(reached, to);
        }

        return Math.Round(gaps, 6);
    }
}
