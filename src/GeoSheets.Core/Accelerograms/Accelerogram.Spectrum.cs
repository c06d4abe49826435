using GeoSheets.Accelerograms;

namespace GeoSheets;

public sealed partial class Accelerogram
{
    private const int MaxPeriods = 10_000, UsualPeriods = 200;
    private const double MaxSteps = 2e9;

    private static readonly Source Response = new(
        "Response spectrum of a record",
        ["Nigam, N. C. and Jennings, P. C. (1969). Calculation of response spectra from strong-motion earthquake records. Bulletin of the Seismological Society of America 59(2)."],
        [
            "The oscillator is linear and starts at rest, and the ground acceleration is linear between its samples.",
            "The peak is sought at exact steps no longer than T/20 or 0.01 s, and in the free swing after the record ends.",
        ],
        "0 ≤ T ≤ 1000 s; 0 ≤ ξ < 100 %.");

    private static readonly Limits Period = Limits.Of("s").AtLeast(0).AtMost(1000), Damping = Limits.Of("%").AtLeast(0).Below(100);

    /// <summary>The pseudo-acceleration of an oscillator: ω² times its largest displacement.</summary>
    /// <param name="T">Its natural period. At 0 the result is the peak acceleration.</param>
    /// <param name="damping">Its share of critical damping; 5 % if left out.</param>
    public Quantity SpectralAcceleration(Quantity T, Quantity? damping = null)
    {
        using var m = Method.Begin(Response);
        T = m.Given("T", T, Period);
        var xi = m.Given("ξ", damping ?? 5.percent, Damping, nameof(damping));
        if (T.Si == 0) return m.Step("S_a", PeakAcceleration, "A rigid oscillator moves with the ground");

        var peak = PseudoAccelerations([T.Si], xi.Si)[0];
        var omega = m.Step("ω", (2 * Tracing.NamedNumbers.Pi / T).In("1/s"), "Circular frequency");
        var displacement = m.Step("S_d", (peak / (omega.Si * omega.Si)).m, "Largest displacement, by stepping through the record");
        var result = Functions.Pow(omega, 2) * displacement;
        return m.Step("S_a", like.WithSi(result.Si).WithOrigin(result.Origin), "Pseudo-acceleration");
    }

    /// <summary>The response spectrum: a row for each period.</summary>
    /// <param name="periods">The natural periods; 200 from 0.02 s to 4 s, evenly spaced in their logarithm, if left out.</param>
    /// <param name="damping">The share of critical damping; 5 % if left out.</param>
    public IReadOnlyList<SpectralOrdinate> Spectrum(IEnumerable<Quantity>? periods = null, Quantity? damping = null)
    {
        using var m = Method.Begin(Response);
        var xi = m.Given("ξ", damping ?? 5.percent, Damping, nameof(damping));
        var list = (periods ?? LogSpaced(0.02, 4, UsualPeriods).Select(period => period.s)).Take(MaxPeriods + 1)
            .Select(period => Period.Require(period, nameof(periods))).ToArray();
        if (list.Length is 0 or > MaxPeriods) throw new CalculationException($"periods must hold from 1 to {MaxPeriods} values.");
        var peaks = PseudoAccelerations(Array.ConvertAll(list, period => period.Si), xi.Si);
        return [.. list.Select((period, i) => new SpectralOrdinate(period, like.WithSi(peaks[i])))];
    }

    /// <summary>Pseudo-acceleration against period.</summary>
    /// <param name="periods">The natural periods; from 0.02 s to 4 s if left out.</param>
    /// <param name="damping">The share of critical damping; 5 % if left out.</param>
    public Plot PlotSpectrum(IEnumerable<Quantity>? periods = null, Quantity? damping = null)
    {
        using var quiet = Method.Quiet();
        var rows = Spectrum(periods, damping).OrderBy(row => row.Period.Si).ToList();
        return new Plot("Period", "Spectral acceleration").Line(rows.Select(row => row.Period), rows.Select(row => row.Acceleration))
            .Guide([0.s, rows[^1].Period], [0, 0]);
    }

    internal static double[] LogSpaced(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => i == count - 1 ? to : from * Math.Pow(to / from, (double)i / (count - 1)))];

    /// <summary>In m/s², for periods in s.</summary>
    internal double[] PseudoAccelerations(double[] periods, double damping)
    {
        var flexible = Array.FindAll(periods, period => period > 0);
        if (flexible.Sum(period => Oscillator.Substeps(TimeStep.Si, period)) * Count > MaxSteps)
        {
            throw new CalculationException(
                Codes.Limit, $"With periods from {flexible.Min().s} and dt = {TimeStep}, the spectrum takes more than the limit of {MaxSteps} steps.",
                "Ask for fewer or longer periods; T = 0 gives the peak acceleration.");
        }

        var peaks = Oscillator.Peaks(Samples, TimeStep.Si, flexible, damping);
        if (!Array.TrueForAll(peaks, peak => double.IsFinite(peak.During + peak.After))) throw CalculationException.NotFinite(double.PositiveInfinity);
        if (Array.FindIndex(peaks, peak => peak.After > peak.During) is >= 0 and var late)
        {
            Method.Assume($"At T = {flexible[late].s} the oscillator swings furthest after the record ends. That swing counts.");
        }

        var next = 0;
        return Array.ConvertAll(periods,
            period => period > 0 ? Math.Max(peaks[next].During, peaks[next++].After) : Math.Abs(Samples[peakIndex]));
    }
}
