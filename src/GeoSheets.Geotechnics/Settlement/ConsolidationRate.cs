namespace GeoSheets.Geotechnics;

/// <summary>The course of consolidation in time, whatever drains the soil.</summary>
public abstract record ConsolidationRate
{
    private const int CurvePoints = 120, MaxIsochrones = 20;

    /// <summary>Nearer to 0 or 1 than this, round-off in the degree would decide the time.</summary>
    private const double Resolved = 1e-9;

    private protected ConsolidationRate()
    {
    }

    internal abstract Source Theory { get; }

    /// <summary>A time of the order of that which consolidation takes, in the unit in which times are shown.</summary>
    internal abstract Quantity Scale { get; }

    /// <summary>The average degree of consolidation, which is the share of the final settlement that has taken place.</summary>
    /// <param name="t">The time since loading.</param>
    public Quantity DegreeAt(Quantity t)
    {
        using var m = Method.Begin(Theory);
        return Degree(m, m.Given("t", t, Consolidation.Time));
    }

    /// <summary>The time after loading at which an average degree of consolidation is reached.</summary>
    /// <param name="U">The degree, from 0 to below 1: 0.9, or 90.percent.</param>
    public Quantity TimeTo(Quantity U)
    {
        using var m = Method.Begin(Theory);
        return Time(m, m.Given("U", U, Consolidation.Target));
    }

    /// <summary>Settlement against time.</summary>
    /// <param name="final">The final settlement.</param>
    /// <param name="until">The last time to draw; that of 99 % consolidation if left out.</param>
    /// <param name="logTime">Whether time has a logarithmic axis, over four powers of ten.</param>
    /// <param name="name">What the legend calls the curve.</param>
    /// <param name="onto">An earlier figure, to compare courses in one.</param>
    public Plot PlotSettlement(Quantity final, Quantity? until = null, bool logTime = false, string name = "", Plot? onto = null)
    {
        using var quiet = Method.Quiet();
        final = Valid.Level.Require(final);
        var last = until is { } given ? Consolidation.Time.Above(0).Require(given, nameof(until)) : TimeTo(0.99);
        var times = Enumerable.Range(0, CurvePoints + 1).Select(i => (double)i / CurvePoints)
            .Select(share => last * (logTime ? Math.Pow(1e4, share - 1) : share * share)).ToList();
        return (onto ?? new Plot("Time", "Settlement", depthDown: true, logX: logTime)).Line(times, times.Select(t => final * DegreeAt(t)), $"{name}");
    }

    internal abstract Quantity Degree(Method m, Quantity t);

    internal virtual Quantity Time(Method m, Quantity U)
    {
        if (U.Si == 0) return m.Step("t", Scale.WithSi(0));
        if (U.Si is < Resolved or > 1 - Resolved)
        {
            throw new CalculationException($"U = {U.Si:G12}, but for a time to be found it must differ from 0 and from 1 by at least {Resolved}.");
        }

        double root;
        using (Method.Quiet())
        {
            var scale = Scale;
            root = Halving.Root(t => Degree(default, scale.WithSi(t)).Si >= U.Si, 1e-60 * scale.Si, 1e3 * scale.Si);
        }

        var time = m.Step("t", Scale.WithSi(root), "Time, found by trial and proved below");
        if (m.IsRecording) Degree(m, time);
        return time;
    }

    private protected static Quantity Within(Quantity z, Quantity thickness) =>
        (z = Valid.Depth.Require(z)) <= thickness
            ? z
            : throw new CalculationException($"z = {z}, but it must be at most the thickness of the deposit, {thickness}.");

    private protected static Plot Isochrones(IEnumerable<Quantity> times, Quantity? u0, List<Quantity> boundaries, Func<Quantity, Quantity, Quantity> ratio)
    {
        using var quiet = Method.Quiet();
        var (initial, parts) =
            (u0 is { } given ? Valid.Pressure.Require(given, nameof(u0)) : 1,
                Math.Max(4, CurvePoints / (boundaries.Count - 1)));

        // The points crowd towards each boundary, where the early isochrones bend.
        var depths = boundaries.Zip(boundaries.Skip(1))
            .SelectMany(ends => Enumerable.Range(0, parts).Select(i => ends.First + (ends.Second - ends.First) * ((1 - Math.Cos(Math.PI * i / parts)) / 2)))
            .Append(boundaries[^1]).ToList();
        var plot = new Plot(u0 is null ? (Phrase)"Excess pore pressure over its initial value" : (Phrase)"Excess pore pressure",
            "Depth in the deposit", depthDown: true);
        foreach (var t in GivenLists.Read(times, Consolidation.Time, nameof(times), MaxIsochrones))
        {
            plot = plot.Line(depths.Select(z => initial * ratio(z, t)), depths, $"t = {t}");
        }

        return boundaries[1..^1].Aggregate(plot, (figure, z) => figure.Guide([initial * 0, initial], [z, z]));
    }
}

/// <summary>Layers that consolidate each by itself.</summary>
internal sealed record WeightedConsolidation : ConsolidationRate
{
    private static readonly Source ByLayer = new("Consolidation layer by layer", [],
        ["Each layer consolidates by itself, and no water passes from one to another."], "t ≥ 0; 0 ≤ U < 1.");

    private readonly List<ConsolidationRate> parts;
    private readonly List<Quantity> settlements;

    public WeightedConsolidation(List<ConsolidationRate> parts, List<Quantity> settlements) => (this.parts, this.settlements) = (parts, settlements);

    internal override Source Theory => ByLayer;

    internal override Quantity Scale => parts.Select(part => part.Scale).MaxBy(scale => scale.Si);

    internal override Quantity Degree(Method m, Quantity t)
    {
        var terms = parts.Select(
            (part, i) => (U: m.Step($"U_{i + 1}", part.DegreeAt(t), $"Layer {i + 1}"), s: m.Given($"s_{i + 1}", settlements[i], Valid.Depth))).ToList();
        return m.Step("U", terms.Sum(term => term.U * term.s) / terms.Sum(term => term.s), "Average degree of consolidation");
    }
}
