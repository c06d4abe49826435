using System.Numerics;
using GeoSheets.Accelerograms;
using MathNet.Numerics.IntegralTransforms;

namespace GeoSheets.Geotechnics;

/// <summary>Makes records whose spectra follow a target, by correcting their Fourier amplitudes. All values are in SI.</summary>
internal sealed class MotionGenerator
{
    private const int ControlPeriods = 220, SteadyPasses = 6, Passes = 30;

    /// <summary>The spectrum is controlled beyond the periods that are judged, and no wave is longer than <see cref="LongestWave"/>.</summary>
    private const double Shortest = 0.03, Longest = 5, LongestWave = 8;

    /// <summary>Each record is scaled, if it must be, to keep this share of the target: the rule's 90 %, and a margin for the periods between.</summary>
    private const double Floor = 0.93;

    private readonly double[] periods = Accelerogram.LogSpaced(Shortest, Longest, ControlPeriods), wanted, envelope, taper, tilted;
    private readonly int[] judged;
    private readonly double dt, peak;
    private readonly int size;

    public MotionGenerator(SeismicSpectrum target, double longestJudged, double rise, double plateau, double duration, double dt)
    {
        (this.dt, peak, wanted) = (dt, target.PeakAcceleration.Si, Array.ConvertAll(periods, target.ElasticAt));
        judged = [.. Enumerable.Range(0, ControlPeriods).Where(i => periods[i] > SpectrumMatch.ShortestPeriod / 1.03 && periods[i] < longestJudged * 1.03)];
        var times = Enumerable.Range(0, (int)Math.Ceiling(duration / dt - 1e-9) + 1).Select(i => i * dt).ToArray();
        var end = times[^1];
        envelope = Array.ConvertAll(times, t => t < rise ? Math.Pow(t / rise, 2) : t <= rise + plateau ? 1 : Math.Pow((end - t) / (end - rise - plateau), 2));
        taper = Array.ConvertAll(envelope, height => Math.Min(1, Math.Sqrt(25 * height)));
        tilted = [.. envelope.Select((height, i) => height * times[i] / end)];

        // The room after the record keeps a correction from wrapping round to its start.
        size = (int)BitOperations.RoundUpToPowerOf2((uint)(times.Length * 3 / 2));
    }

    public double[] Record(int seed, int number)
    {
        // The first passes correct the steady waves under the envelope, which keeps its shape. The rest correct the record itself, which converges.
        var waves = RandomWaves(seed, number);
        var (best, leastError, bestScale) = (Array.Empty<double>(), double.PositiveInfinity, 1.0);
        for (var pass = 0; pass < Passes; pass++)
        {
            var record = InTime(waves, pass <= SteadyPasses ? envelope : taper);
            if (pass > SteadyPasses) RaisePeak(record);
            BringToRest(record);

            var ratios = Oscillator.Peaks(record, dt, periods, SpectrumMatch.Damping).Select((response, i) => response.During / wanted[i]).ToArray();
            var (lowest, highest) = (judged.Min(i => ratios[i]), judged.Max(i => ratios[i]));
            var scale = Math.Max(1, Math.Max(Floor / lowest, 1.001 * peak / record.Max(Math.Abs)));
            var error = Math.Max(scale * highest - 1, 1 - scale * lowest);
            if (error < leastError) (best, leastError, bestScale) = (record, error, scale);

            if (pass >= SteadyPasses) waves = InFrequency(record);
            Correct(waves, ratios);
        }

        return Array.ConvertAll(best, a => a * bestScale);
    }

    /// <summary>SplitMix64, so that a seed means the same in every version of .NET.</summary>
    private static double NextShare(ref ulong state)
    {
        unchecked
        {
            var z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return ((z ^ (z >> 31)) >> 11) / (double)(1UL << 53);
        }
    }

    /// <summary>Interpolates between the control periods, and holds the end values beyond them.</summary>
    private static double At(double[] values, double period)
    {
        var place = Math.Clamp(Math.Log(period / Shortest) / Math.Log(Longest / Shortest), 0, 1) * (ControlPeriods - 1);
        var i = Math.Min((int)place, ControlPeriods - 2);
        return values[i] + (place - i) * (values[i + 1] - values[i]);
    }

    private double PeriodOf(int wave) => size * dt / wave;

    /// <summary>Only the positive frequencies are kept: the record is the real part of their sum.</summary>
    private Complex[] RandomWaves(int seed, int number)
    {
        var (waves, state) = (new Complex[size], unchecked(((ulong)(uint)seed << 32) | (uint)number));
        for (var k = 1; k < size / 2; k++)
        {
            // A lightly damped oscillator's response grows with the root of its frequency, for the same power in the ground.
            var (period, phase) = (PeriodOf(k), 2 * Math.PI * NextShare(ref state));
            if (period is >= Shortest and <= LongestWave) waves[k] = Complex.FromPolarCoordinates(At(wanted, period) * Math.Sqrt(period), phase);
        }

        return waves;
    }

    private void Correct(Complex[] waves, double[] ratios)
    {
        for (var k = 0; k < size; k++) waves[k] = k > 0 && k < size / 2 && PeriodOf(k) <= LongestWave ? waves[k] / At(ratios, PeriodOf(k)) : 0;
    }

    private static double[] InTime(Complex[] waves, double[] window)
    {
        var sum = (Complex[])waves.Clone();
        Fourier.Inverse(sum, FourierOptions.Matlab);
        return [.. window.Select((height, i) => height == 0 ? 0 : 2 * sum[i].Real * height)];
    }

    private Complex[] InFrequency(double[] record)
    {
        var waves = new Complex[size];
        for (var i = 0; i < record.Length; i++) waves[i] = record[i];
        Fourier.Forward(waves, FourierOptions.Matlab);
        return waves;
    }

    /// <summary>Lifts a few hundredths of a second around the peak, which the spectrum at longer periods hardly feels.</summary>
    private void RaisePeak(double[] record)
    {
        var top = Enumerable.Range(0, record.Length).MaxBy(i => Math.Abs(record[i]));
        var gain = 1.02 * peak / Math.Abs(record[top]) - 1;
        for (var i = 0; gain > 0 && i < record.Length; i++) record[i] *= 1 + gain * Math.Exp(-Math.Pow((i - top) * dt / 0.02, 2));
    }

    /// <summary>Takes away the two slow shapes that cancel the final velocity and displacement. Both are zero at the ends.</summary>
    private void BringToRest(double[] record)
    {
        var (motion, first, second) = (GroundMotion.Of(record, dt), GroundMotion.Of(envelope, dt), GroundMotion.Of(tilted, dt));
        var determinant = first.FinalVelocity * second.FinalDisplacement - second.FinalVelocity * first.FinalDisplacement;
        var a = (motion.FinalVelocity * second.FinalDisplacement - second.FinalVelocity * motion.FinalDisplacement) / determinant;
        var b = (first.FinalVelocity * motion.FinalDisplacement - motion.FinalVelocity * first.FinalDisplacement) / determinant;
        for (var i = 0; i < record.Length; i++) record[i] -= a * envelope[i] + b * tilted[i];
    }
}
