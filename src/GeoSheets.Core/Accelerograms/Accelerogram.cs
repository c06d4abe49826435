using GeoSheets.Accelerograms;
using GeoSheets.Calculations;
using GeoSheets.Tracing;

namespace GeoSheets;

/// <summary>A history of ground acceleration at equal steps of time, from t = 0. It never changes.</summary>
public sealed partial class Accelerogram : IShowable
{
    internal const int MaxSamples = 2_000_000;
    private const int PlotBands = 1500;

    private static readonly Source Peak = new("Peak acceleration of a record", [], [], default);
    private static readonly Source Scaling = new("Scaling of a record", [], ["Scaling changes neither the frequencies nor the duration."], default);
    private static readonly Limits Acceleration = Limits.Of("m/s^2"), Interval = Limits.Of("s").Above(0), Positive = Limits.Of("").Above(0);

    private readonly int peakIndex;

    /// <summary>A value in the unit in which accelerations are shown.</summary>
    private readonly Quantity like;

    /// <summary>A record from its samples.</summary>
    /// <param name="accelerations">The ground accelerations, the first at t = 0.</param>
    /// <param name="dt">The time between two samples.</param>
    public Accelerogram(IEnumerable<Quantity> accelerations, Quantity dt)
        : this(Checked(accelerations, out var like), Interval.Require(dt).Si, "", like)
    {
    }

    /// <summary>Keeps the array, which the caller must not change afterwards.</summary>
    internal Accelerogram(double[] metresPerSecondSquared, double dt, string name)
        : this(metresPerSecondSquared, dt, name, 1.g0)
    {
    }

    private Accelerogram(double[] samples, double dt, string name, Quantity like)
    {
        if (samples.Length < 2) throw new CalculationException($"A record needs at least 2 accelerations, but has {samples.Length}.");
        if (samples.Length > MaxSamples) throw new CalculationException(Codes.Limit, $"A record may hold {MaxSamples} accelerations at most.", default);
        (Samples, TimeStep, Name, this.like) = (samples, Interval.Require(dt.s, nameof(dt)), name, like);
        for (var i = 0; i < samples.Length; i++)
        {
            if (!double.IsFinite(samples[i]))
            {
                throw new CalculationException(Codes.NotFinite, $"Acceleration {i + 1} of the record is no finite number.", default);
            }

            if (Math.Abs(samples[i]) > Math.Abs(samples[peakIndex])) peakIndex = i;
        }
    }

    /// <summary>What the record is called; empty if it has no name.</summary>
    public string Name { get; }

    /// <summary>The number of samples.</summary>
    public int Count => Samples.Length;

    /// <summary>The time between two samples.</summary>
    public Quantity TimeStep { get; }

    /// <summary>The time from the first sample to the last.</summary>
    public Quantity Duration => TimeOf(Count - 1);

    /// <summary>The samples, with their signs.</summary>
    public IReadOnlyList<Quantity> Accelerations => field ??= Array.AsReadOnly(Array.ConvertAll(Samples, like.WithSi));

    /// <summary>The largest magnitude among the samples.</summary>
    public Quantity PeakAcceleration
    {
        get
        {
            using var m = Method.Begin(Peak);
            m.Step("t_peak", TimeOf(peakIndex), "Time of the largest sample");
            return m.Step("a_max", Functions.Abs(m.Step("a_peak", like.WithSi(Samples[peakIndex]), "That sample")));
        }
    }

    /// <summary>In m/s². Never to be changed.</summary>
    internal double[] Samples { get; }

    /// <summary>The same record with every acceleration multiplied.</summary>
    /// <param name="factor">The multiplier.</param>
    public Accelerogram Scaled(Quantity factor)
    {
        using var m = Method.Begin(Scaling);
        return Times(m.Given("f", factor, Positive).Si);
    }

    /// <summary>The same record, scaled to a peak acceleration.</summary>
    /// <param name="peak">The peak acceleration that it is to have.</param>
    public Accelerogram ScaledTo(Quantity peak)
    {
        using var m = Method.Begin(Scaling);
        peak = m.Given("a_target", peak, Acceleration.Above(0));
        if (Samples[peakIndex] == 0) throw new CalculationException("The record is zero throughout, so no factor gives it a peak.");
        return Times(m.Step("f", peak / PeakAcceleration, "Scale factor").Si);
    }

    /// <summary>Acceleration against time. Of a long record, the highest and lowest sample of each short stretch are drawn.</summary>
    public Plot Plot()
    {
        var drawn = Enumerable.Range(0, Count).Chunk((Count + PlotBands - 1) / PlotBands)
            .SelectMany(band => new[] { band.MinBy(i => Samples[i]), band.MaxBy(i => Samples[i]) }).Append(0).Append(Count - 1).Distinct().Order().ToList();
        return new Plot("Time", "Acceleration").Line(drawn.Select(TimeOf), drawn.Select(i => like.WithSi(Samples[i])));
    }

    /// <summary>Writes two columns, time in s and acceleration in m/s², under a header. Of existing files it replaces only one that it wrote.</summary>
    /// <param name="path">A name that ends in .txt, .csv or .tsv, relative to the sheet.</param>
    public void Save(string path) => RecordFile.Save(path, Samples, TimeStep.Si);

    /// <summary>The name, the number of samples and the time step.</summary>
    public override string ToString() => $"{Name} ({Count} × {TimeStep})".TrimStart();

    Datum IShowable.ToDatum()
    {
        // A report translates the name of a field as ".Name".
        static NamedDatum Field(Phrase name, object value) => new(name.Pattern[1..], Snapshot.Brief(value));
        NamedDatum[] fields =
        [
            Field(".Name", Name), Field(".Samples", Count), Field(".TimeStep", TimeStep), Field(".Duration", Duration),
            Field(".PeakAcceleration", like.WithSi(Math.Abs(Samples[peakIndex]))),
        ];
        return new RecordDatum(nameof(Accelerogram), Name.Length == 0 ? fields[1..] : fields);
    }

    private static double[] Checked(IEnumerable<Quantity> accelerations, out Quantity like)
    {
        var values = accelerations.Take(MaxSamples + 1).ToList();
        var samples = values.Select(value => Acceleration.Require(value, nameof(accelerations)).Si).ToArray();
        like = values.FirstOrDefault(value => !value.IsPlainZero, 1.g0).WithSi(1);
        return samples;
    }

    private Quantity TimeOf(int index) => TimeStep.WithSi(index * TimeStep.Si);

    private Accelerogram Times(double factor) => new(Array.ConvertAll(Samples, sample => sample * factor), TimeStep.Si, Name, like);
}
