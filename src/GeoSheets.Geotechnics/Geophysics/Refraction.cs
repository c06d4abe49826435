namespace GeoSheets.Geotechnics;

/// <summary>The thicknesses of horizontal layers from a seismic refraction survey, by the intercept-time method.</summary>
public static class Refraction
{
    private const int MaxLayers = 12;

    private static readonly Source InterceptTime = new(
        "Seismic refraction, by intercept times", [],
        [
            "The layers are horizontal and uniform, and the source and the geophones are at the surface.",
            "No layer is thin, or slower than the one above it: first arrivals do not show such a layer.",
        ],
        "From 2 to 12 layers, each faster than the one above.");

    private static readonly Limits Time = Limits.Of("ms").AtLeast(0), Branch = Limits.Of("").AtLeast(0).AtMost(MaxLayers);

    /// <summary>The layers from the lines of a travel-time diagram.</summary>
    /// <param name="velocities">The speed of each layer, from the top.</param>
    /// <param name="intercepts">The time at zero offset of each line but the first.</param>
    public static RefractionProfile FromIntercepts(IEnumerable<Quantity> velocities, IEnumerable<Quantity> intercepts)
    {
        using var m = Method.Begin(InterceptTime);
        var (v, t) = (FieldSeries.Of(velocities, Valid.WaveSpeed), FieldSeries.Of(intercepts, Time));
        RequireLayers(v.Length);
        if (t.Length != v.Length - 1)
        {
            throw new CalculationException($"intercepts has {t.Length} values, but {v.Length} layers need {v.Length - 1}: the direct wave has none.");
        }

        for (var j = 0; j < v.Length; j++)
        {
            v[j] = m.Given($"v_{j + 1}", v[j], Valid.WaveSpeed);
            if (j > 0) t[j - 1] = m.Given($"t_{j + 1}", t[j - 1], Time);
        }

        return Layers(m, v, t, []);
    }

    /// <summary>The layers from first arrivals, with a least-squares line through each branch.</summary>
    /// <param name="offsets">The distance of each geophone from the source.</param>
    /// <param name="times">The time of its first arrival.</param>
    /// <param name="branches">The layer that each arrival ran in: 1 for the direct wave, then 2, 3 and so on. A 0 discards the pick.</param>
    public static RefractionProfile FromPicks(IEnumerable<Quantity> offsets, IEnumerable<Quantity> times, IEnumerable<int> branches) =>
        FromPicks(offsets, times, branches.Select(branch => (Quantity)branch));

    /// <summary>The same, with the branches in a column of a table.</summary>
    /// <param name="offsets">The distance of each geophone from the source.</param>
    /// <param name="times">The time of its first arrival.</param>
    /// <param name="branches">The layer that each arrival ran in, or 0.</param>
    public static RefractionProfile FromPicks(IEnumerable<Quantity> offsets, IEnumerable<Quantity> times, IEnumerable<Quantity> branches)
    {
        using var m = Method.Begin(InterceptTime);
        var picks = Picks(FieldSeries.Of(offsets, Valid.Depth), FieldSeries.Of(times, Time), FieldSeries.Of(branches, Branch));
        var count = picks.Max(pick => pick.Branch);
        RequireLayers(count);

        var (v, t) = (new Quantity[count], new Quantity[count - 1]);
        var speed = LabReadings.IsUs(picks[0].Offset) ? 1.ft_per_s : 1.m_per_s;
        for (var j = 1; j <= count; j++)
        {
            var (slowness, intercept) = Line(picks.FindAll(pick => pick.Branch == j), j);
            v[j - 1] = m.Step($"v_{j}", speed.WithSi(1 / slowness),
                j == 1 ? (Phrase)"From the least-squares line through the origin" : (Phrase)$"From the least-squares line of branch {j}");
            if (j > 1) t[j - 2] = m.Step($"t_{j}", picks[0].Time.WithSi(intercept), "Its intercept");
        }

        if (m.IsRecording)
        {
            var rows = picks.Where(pick => pick.Branch > 0)
                .Select(pick => (pick, fit: pick.Time.WithSi(pick.Offset.Si / v[pick.Branch - 1].Si + (pick.Branch > 1 ? t[pick.Branch - 2].Si : 0))));
            m.Show(rows.Select(row => new
            {
                row.pick.Branch,
                x = row.pick.Offset,
                t = row.pick.Time,
                t_fit = row.fit,
                Residual = row.fit.WithSi(Math.Round(row.pick.Time.Si - row.fit.Si, 5))
            }).ToList(), "The picks that were used, and their residuals");
        }

        return Layers(m, v, t, picks);
    }

    private static void RequireLayers(int count)
    {
        if (count is < 2 or > MaxLayers) throw new CalculationException($"The number of layers is {count}, but it must be from 2 to {MaxLayers}.");
    }

    private static List<RefractionPick> Picks(Quantity[] offsets, Quantity[] times, Quantity[] branches)
    {
        FieldSeries.RequirePairs(offsets.Length, nameof(offsets), times.Length, nameof(times));
        FieldSeries.RequirePairs(offsets.Length, nameof(offsets), branches.Length, nameof(branches));
        if (Array.FindIndex(branches, branch => !double.IsInteger(branch.Si)) is >= 0 and var bad)
        {
            throw new CalculationException($"branches[{bad}] = {branches[bad]}, but it must be a whole number.");
        }

        // The farthest pick comes with a unit, which one at the source may lack.
        var (length, time) = (offsets.Max(), times.Max());
        var picks = offsets.Select((x, i) => new RefractionPick(length.WithSi(x.Si), time.WithSi(times[i].Si), (int)branches[i].Si)).ToList();
        var used = picks.Where(pick => pick.Branch > 0).OrderBy(pick => pick.Offset.Si).ThenBy(pick => pick.Branch).ToList();
        if (Enumerable.Range(1, Math.Max(used.Count - 1, 0)).FirstOrDefault(i => used[i].Branch < used[i - 1].Branch) is > 0 and var late)
        {
            Method.Warn($"The pick at {used[late].Offset} is in branch {used[late].Branch}, but a nearer one is in a deeper branch.");
        }

        return picks;
    }

    private static (double Slowness, double Intercept) Line(List<RefractionPick> picks, int branch)
    {
        double[] x = [.. picks.Select(pick => pick.Offset.Si)], t = [.. picks.Select(pick => pick.Time.Si)];
        if (branch == 1 && !x.Any(offset => offset > 0))
        {
            throw new CalculationException("Branch 1 has no pick away from the source, but the direct wave needs one.");
        }

        if (branch > 1 && x.Distinct().Count() is < 2 and var places)
        {
            throw new CalculationException($"Branch {branch} needs picks at 2 offsets or more, but has {places}.");
        }

        var (intercept, slowness) = branch == 1 ? (0, StraightFit.ThroughOrigin(x, t)) : StraightFit.Free(x, t, "x");
        return slowness * x.Max() > 1e-12 * t.Max()
            ? (slowness, intercept)
            : throw new CalculationException($"The times of branch {branch} do not grow with the offset, so it has no speed.");
    }

    private static RefractionProfile Layers(Method m, Quantity[] v, Quantity[] t, List<RefractionPick> picks)
    {
        var (h, z) = (new Quantity[t.Length], new Quantity[t.Length]);
        for (var j = 0; j < t.Length; j++)
        {
            var below = v[j + 1];
            if (below.Si <= v[j].Si * (1 + 1e-9))
            {
                throw new CalculationException($"Layer {j + 2} has a speed of {below}, but it must be faster than the layer above, at {v[j]}.");
            }

            var left = t[j];
            for (var i = 0; i < j; i++) left -= 2 * h[i] * Sqrt(Pow(below, 2) - Pow(v[i], 2)) / (v[i] * below);
            h[j] = m.Step($"h_{j + 1}", left * v[j] * below / (2 * Sqrt(Pow(below, 2) - Pow(v[j], 2))), $"Thickness of layer {j + 1}");
            if (h[j].Si <= 0)
            {
                throw new CalculationException($"The intercept {t[j]} gives layer {j + 1} a thickness of {h[j]}, but it must be more than 0.",
                    "Check which picks belong to which branch.");
            }

            z[j] = j == 0 ? h[0] : m.Step($"z_{j + 1}", z[j - 1] + h[j], "Depth of its base");
        }

        return new RefractionProfile(v, t, h, z, picks);
    }
}

internal sealed record RefractionPick(Quantity Offset, Quantity Time, int Branch);
