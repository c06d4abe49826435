namespace GeoSheets.Geotechnics;

/// <summary>The speed of shear waves in each layer of a site, from which the seismic codes take their ground type.</summary>
public sealed partial record VsProfile
{
    /// <summary>In metres. Thicknesses that add up to a limit may miss it by round-off.</summary>
    private const double Reach = 30, Slack = 1e-9;

    private static readonly Source Top30 = new(
        "Mean shear-wave speed of the top 30 m", ["EN 1998-1:2004, 3.1.2.", "OPCM 3274 of 20 March 2003."],
        ["Depths run from the foundation level."], "A profile that reaches 30 m below the foundation level.");

    private static readonly Source Equivalent = new(
        "Equivalent shear-wave speed, NTC 2018", ["D.M. 17 gennaio 2018, Norme tecniche per le costruzioni, 3.2.2."],
        ["Depths run from the foundation level.", "Bedrock has Vs ≥ 800 m/s, and no slower layer under it within 30 m."],
        "A profile that reaches bedrock, or 30 m below the foundation level.");

    private readonly bool extendLastLayer;

    /// <summary>The layers that begin within 30 m below the foundation level, in metres from it.</summary>
    private readonly List<(double Top, double Base, Quantity Vs)> layers = [];

    /// <summary>A profile from its layers.</summary>
    /// <param name="thicknesses">The thickness of each layer, from the surface down.</param>
    /// <param name="velocities">The speed of shear waves in each.</param>
    /// <param name="foundationDepth">The depth of the level from which the codes measure.</param>
    /// <param name="extendLastLayer">Whether to continue the last layer of a profile that is too short. The report then warns of it.</param>
    public VsProfile(IEnumerable<Quantity> thicknesses, IEnumerable<Quantity> velocities, Quantity foundationDepth = default, bool extendLastLayer = false)
    {
        (Thicknesses, Velocities) =
            ([.. FieldSeries.Of(thicknesses, Valid.Length)], [.. FieldSeries.Of(velocities, Valid.WaveSpeed)]);
        FieldSeries.RequirePairs(Thicknesses.Count, nameof(thicknesses), Velocities.Count, nameof(velocities));
        (FoundationDepth, this.extendLastLayer) = (Valid.Depth.Require(foundationDepth), extendLastLayer);

        var bottom = -FoundationDepth.Si;
        for (var i = 0; i < Thicknesses.Count; i++)
        {
            var top = Math.Max(bottom, 0);
            bottom += Thicknesses[i].Si;
            if (bottom > Slack && top <= Reach + Slack) layers.Add((top, bottom, Velocities[i]));
        }

        if (layers.Count == 0)
        {
            throw new CalculationException(
                $"foundationDepth = {FoundationDepth}, but it must be above the base of the profile, at {Length(bottom + FoundationDepth.Si)}.");
        }
    }

    /// <summary>The thickness of each layer, from the surface down.</summary>
    public IReadOnlyList<Quantity> Thicknesses { get; }

    /// <summary>The speed of shear waves in each layer.</summary>
    public IReadOnlyList<Quantity> Velocities { get; }

    /// <summary>The depth of the level from which the codes measure.</summary>
    public Quantity FoundationDepth { get; }

    /// <summary>The harmonic mean of the speeds over the 30 m below the foundation level.</summary>
    public Quantity Vs30()
    {
        using var m = Method.Begin(Top30);
        return Mean(m, "V_s30", m.Step("H", Reach.m));
    }

    /// <summary>NTC 2018's Vs,eq: the harmonic mean down to bedrock, or to 30 m. On bedrock itself it is the speed of the rock.</summary>
    public Quantity VsEq()
    {
        using var m = Method.Begin(Equivalent);
        return Bedrock(speed => speed >= 800) switch
        {
            null => Mean(m, "V_s_eq", m.Step("H", Reach.m, "No bedrock within 30 m")),
            <= Slack => m.Step("V_s_eq", layers[0].Vs, "The foundation is on bedrock"),
            { } depth => Mean(m, "V_s_eq", m.Step("H", Length(depth), "Depth of bedrock")),
        };
    }

    /// <summary>The speeds against the depth below the surface, with Vs30 over its 30 m if the profile gives it.</summary>
    public Plot Plot()
    {
        using var quiet = Method.Quiet();
        var (speeds, depths, z) = (new List<Quantity>(), new List<Quantity>(), 0.0);
        for (var i = 0; i < Thicknesses.Count; i++)
        {
            speeds.AddRange(Velocities[i], Velocities[i]);
            depths.AddRange(Length(z), Length(z += Thicknesses[i].Si));
        }

        var plot = new Plot("Shear-wave speed", "Depth", depthDown: true).Line(speeds, depths, "Layers")
            .Guide([0 * speeds[0], 1.1 * speeds.Max()], [0, 0]);
        if (!extendLastLayer && layers[^1].Base < Reach - Slack) return plot;
        var mean = Velocities[0].WithSi(Reach / Slices(Reach).Select(slice => slice.Thickness / slice.Vs.Si).Sum());
        return plot.Line([mean, mean], [FoundationDepth, Length(FoundationDepth.Si + Reach)], $"Vs30 = {mean}");
    }

    /// <summary>Enough digits for any limit, and none of the round-off that could put a speed on the wrong side of one.</summary>
    private static double Rounded(Quantity speed) => Math.Round(speed.Si, 8);

    private Quantity Length(double metres) => Thicknesses[0].WithSi(metres);

    /// <summary>The depth from which every layer within reach is rock. A hard lens over softer ground is not bedrock.</summary>
    private double? Bedrock(Func<double, bool> isRock)
    {
        var first = layers.FindLastIndex(layer => !isRock(Rounded(layer.Vs)) && layer.Top < Reach - Slack) + 1;
        return first < layers.Count && isRock(Rounded(layers[first].Vs)) ? layers[first].Top : null;
    }

    private IEnumerable<(double Top, double Thickness, Quantity Vs)> Slices(double depth) => layers
        .Select((layer, i) => (layer.Top, Thickness: (i == layers.Count - 1 ? depth : Math.Min(layer.Base, depth)) - layer.Top, layer.Vs))
            .Where(slice => slice.Top < depth - Slack);

    private Quantity Mean(Method m, string symbol, Quantity depth)
    {
        if (layers[^1].Base < depth.Si - Slack)
        {
            var end = Length(layers[^1].Base);
            if (!extendLastLayer)
            {
                throw new CalculationException($"The profile ends {end} below the foundation level, but it must reach {depth}.",
                    "If the last layer is known to go on, pass extendLastLayer: true.");
            }

            Method.Warn($"The profile ends {end} below the foundation level. Its last layer was extended to {depth}.");
        }

        var rows = Slices(depth.Si).Select(
            slice => new { z = Length(slice.Top), h = Length(slice.Thickness), V_s = slice.Vs, t = (slice.Thickness / slice.Vs.Si).s.In("ms") }).ToList();
        if (m.IsRecording) m.Show(rows, "The top of each layer, its thickness, and the time h/Vs that a wave takes to cross it");
        var speed = depth / m.Step("t", rows.Select(row => row.t.Si).Sum().s.In("ms"), "Sum of the times");
        return m.Step(symbol, Velocities[0].WithSi(speed.Si).WithOrigin(speed.Origin));
    }
}
