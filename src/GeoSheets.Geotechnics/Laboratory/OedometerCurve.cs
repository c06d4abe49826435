using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>Void ratio against effective stress. Values are read from the first loading, linearly in the logarithm of the stress.</summary>
public sealed class OedometerCurve
{
    private static readonly Source TwoLines = new(
        "Preconsolidation stress where two lines meet",
        [],
        ["The stress is where the recompression and the virgin line meet, each fitted to the steps that the designer chose. It is not Casagrande's construction (source not checked)."],
        "Two or more steps on each line.");

    private readonly List<(Quantity Stress, Quantity Voids)> readings, loading = [];

    internal OedometerCurve(Method m, List<Quantity> stresses, List<Quantity> voids)
    {
        readings = [.. stresses.Select(Bare).Zip(voids.Select(Bare))];
        foreach (var (i, reading) in readings.Index())
        {
            if (i > 0 && reading.Stress == readings[i - 1].Stress)
            {
                throw new CalculationException($"sigma has {reading.Stress} twice in a row.", "Give one reading for each step, at its end.");
            }

            if (reading.Stress > 0 && (loading.Count == 0 || reading.Stress > loading[^1].Stress)) loading.Add(reading);
        }

        if (loading.Count < 2) throw new CalculationException("sigma must rise through at least two stresses above zero.");
        if (loading.Zip(loading.Skip(1)).Where(pair => pair.Second.Voids > pair.First.Voids)
            .Select(pair => (Quantity?)pair.Second.Stress).FirstOrDefault() is { } swelling)
        {
            Method.Warn($"The specimen swells as the stress rises to {swelling}.", "Check the test results.");
        }

        if (m.IsRecording)
        {
            m.Show(readings.Select((reading, i) => new { sigma_eff = reading.Stress, e = reading.Voids, E_ed = ModulusUpTo(i) }).ToList(),
                "Each step of the test, with its modulus");
        }
    }

    /// <summary>The void ratio on first loading.</summary>
    /// <param name="sigma">The effective stress.</param>
    public Quantity VoidRatioAt(Quantity sigma)
    {
        using var m = Method.Begin(OedometerTest.Compression);
        return Read(m, "e", m.Given("σ′", sigma, Valid.Strength), nameof(sigma));
    }

    /// <summary>The stiffness on first loading between two stresses.</summary>
    /// <param name="from">The effective stress before the works.</param>
    /// <param name="to">The effective stress after them.</param>
    public OedometerStep Between(Quantity from, Quantity to)
    {
        using var m = Method.Begin(OedometerTest.Compression);
        (from, to) = (m.Given("σ′_0", from, Valid.Strength), m.Given("σ′_1", to, Valid.Strength));
        Ordered.Below(from, to);
        var (e0, e1) = (Read(m, "e_0", from, nameof(from)), Read(m, "e_1", to, nameof(to)));
        if (e1 >= e0) throw NoCompression(from, to);
        return OedometerStep.Of(m, (e0 - e1) / (1 + e0), to - from);
    }

    /// <summary>The compression index Cc: the fall in void ratio for ten times the stress, fitted to the steps of the virgin line.</summary>
    /// <param name="virginFrom">The stress from which the curve is straight.</param>
    /// <param name="virginTo">The stress at which it stops being straight; the end of the test if left out.</param>
    public Quantity CompressionIndex(Quantity virginFrom, Quantity? virginTo = null)
    {
        using var m = Method.Begin(OedometerTest.Compression);
        return Virgin(m, virginFrom, virginTo).Index;
    }

    /// <summary>The swelling index, often taken for Cr: the slope of the chord of the first unloading, down to its last stress above zero.</summary>
    public Quantity SwellingIndex()
    {
        using var m = Method.Begin(OedometerTest.Compression);
        bool Unloads(int i) => i + 1 < readings.Count && readings[i + 1].Stress < readings[i].Stress && readings[i + 1].Stress > 0;
        var top = Enumerable.Range(0, readings.Count).FirstOrDefault(Unloads, -1);
        if (top < 0) throw new CalculationException("The test has no unloading to a stress above zero, so it gives no swelling index.");
        var end = Enumerable.Range(top, readings.Count).First(i => !Unloads(i));
        if (readings[end].Voids <= readings[top].Voids)
        {
            throw new CalculationException($"The specimen does not swell between {readings[top].Stress} and {readings[end].Stress}.");
        }

        var (high, dense) = (m.Step("σ′_a", readings[top].Stress, "Start of the unloading"), m.Step("e_a", readings[top].Voids));
        var (low, loose) = (m.Step("σ′_b", readings[end].Stress, "End of the unloading"), m.Step("e_b", readings[end].Voids));
        return m.Step("C_s", (loose - dense) / Log10(high / low), "Swelling index");
    }

    /// <summary>The preconsolidation stress, where the recompression line meets the virgin line.</summary>
    /// <param name="recompressionTo">The last stress of the flat start of the curve.</param>
    /// <param name="virginFrom">The stress from which the steep part is straight.</param>
    /// <param name="virginTo">The stress at which it stops being straight; the end of the test if left out.</param>
    public Quantity Preconsolidation(Quantity recompressionTo, Quantity virginFrom, Quantity? virginTo = null)
    {
        using var m = Method.Begin(TwoLines);
        Ordered.AtLeast(Valid.Strength.Require(virginFrom), Valid.Strength.Require(recompressionTo), nameof(virginFrom),
            nameof(recompressionTo));
        var reference = m.Step("σ′_ref", loading[0].Stress, "The first stress, at which both lines are given");
        var (flatStart, flatSlope) = Line(m, reference, recompressionTo);
        var (er, cr) = (m.Step("e_r", flatStart, "Least-squares line of recompression"), m.Step("C_r", flatSlope));
        var (start, cc) = Virgin(m, virginFrom, virginTo);
        if (cc <= cr) throw new CalculationException($"The virgin line has a slope of {cc}, but it must be steeper than the recompression line, with {cr}.");

        var stress = m.Step("σ′_p", reference * Pow(10, (m.Step("e_c", start, "The virgin line at the first stress") - er) / (cc - cr)),
            "Preconsolidation stress");
        return stress >= reference && stress <= loading[^1].Stress
            ? stress
            : throw new CalculationException($"The lines meet at {stress}, outside the stresses of the test.");
    }

    /// <summary>The void ratio against the logarithm of the stress. A reading at no stress has no place on it.</summary>
    public Plot Plot()
    {
        var drawn = readings.FindAll(reading => reading.Stress > 0);
        var (xs, ys) = (drawn.ConvertAll(reading => reading.Stress), drawn.ConvertAll(reading => reading.Voids));
        return new Plot("Vertical effective stress", "Void ratio", logX: true).Line(xs, ys, "Oedometer test").Scatter(xs, ys, "Oedometer test");
    }

    private static CalculationException NoCompression(Quantity from, Quantity to) => new($"The specimen does not compress between {from} and {to}.");

    private Quantity? ModulusUpTo(int i)
    {
        if (i == 0 || readings[i].Voids == readings[i - 1].Voids) return null;
        return (readings[i].Stress - readings[i - 1].Stress) * (1 + readings[i - 1].Voids) / (readings[i - 1].Voids - readings[i].Voids);
    }

    private (double Start, Quantity Index) Virgin(Method m, Quantity virginFrom, Quantity? virginTo)
    {
        var (from, to) = (Valid.Strength.Require(virginFrom), Valid.Strength.Require(virginTo ?? loading[^1].Stress, nameof(virginTo)));
        var (start, slope) = Line(m, from, to);
        return slope > 0 ? (start, m.Step("C_c", slope, "Compression index, by least squares")) : throw NoCompression(from, to);
    }

    private (double Start, double Slope) Line(Method m, Quantity from, Quantity to)
    {
        var steps = loading.FindAll(reading => reading.Stress >= from && reading.Stress <= to);
        if (steps.Count < 2) throw new CalculationException($"A line needs two steps of first loading, but from {from} to {to} there are {steps.Count}.");
        if (m.IsRecording)
        {
            m.Show(steps.ConvertAll(step => new { sigma_eff = step.Stress, e = step.Voids }),
                "The steps on the line, which is fitted against the logarithm of the stress");
        }

        var (start, slope) = StraightFit.Free(steps.Select(step => Math.Log10(step.Stress.Si / loading[0].Stress.Si)),
            steps.Select(step => step.Voids.Si), "sigma");
        return (start, 0 - slope);
    }

    private Quantity Read(Method m, string symbol, Quantity stress, string parameter)
    {
        if (stress < loading[0].Stress || stress > loading[^1].Stress)
        {
            throw new CalculationException(
                $"{parameter} = {stress}, but it must be within the stresses of the test, from {loading[0].Stress} to {loading[^1].Stress}.");
        }

        var above = loading.FindIndex(reading => reading.Stress >= stress);
        if (loading[above].Stress == stress) return m.Step(symbol, loading[above].Voids, "Read at a step");
        var (low, loose) = (m.Step("σ′_a", loading[above - 1].Stress, "The step below"), m.Step("e_a", loading[above - 1].Voids));
        var (high, dense) = (m.Step("σ′_b", loading[above].Stress, "The step above"), m.Step("e_b", loading[above].Voids));
        return m.Step(symbol, loose - (loose - dense) * Log10(stress / low) / Log10(high / low));
    }
}
