using static GeoSheets.Tests.Geotechnics.ReferenceValues;

namespace GeoSheets.Tests.Core;

public class AccelerogramTests
{
    private static readonly Accelerogram Pulse = new(Enumerable.Range(0, 501).Select(i => (0.04 * Math.Max(0, 50 - Math.Abs(i - 50))).m_per_s2), 0.01.s);

    [Theory]
    [InlineData(0.3, 0.005042909241, 2.212067522)]
    [InlineData(0.5, 0.01285984411, 2.030745185)]
    [InlineData(1, 0.07158464878, 2.826048659)]
    [InlineData(2, 0.2391072922, 2.359894383)]
    public void O_response_a_triangular_pulse(double period, double displacement, double acceleration)
    {
        Close(acceleration, Pulse.SpectralAcceleration(period.s, damping: 5.percent), "m/s^2", 0.002);
        Close(displacement, Pulse.Spectrum([period.s])[0].Displacement, "m", 0.002);
    }

    /// <summary>PEER's NGA-West2 spectrum of record 8883, as pyrotd's tests give it.</summary>
    /// <summary>
    /// An undamped oscillator under a rectangular pulse shorter than T/2 peaks after it, at 2 sin(π t/T) times the
    /// pulse.
    /// </summary>
    [Fact]
    public void The_swing_after_a_record_ends_counts() =>
        Assert.Equal(2 * Math.Sin(Math.PI / 10),
            new Accelerogram(Enumerable.Repeat(1.g0, 101), 0.01.s).SpectralAcceleration(10.s, 0.percent).ValueIn("g0"),
            9);

    [Fact]
    public void Spectrum_peer_a_recorded_earthquake()
    {
        var record = GeoSheets.Data.Readers.ReadRecord(FieldData.PathOf("RSN8883_14383980_13849090.AT2"));
        double[] periods = [0.01, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5],
            expected = [0.09616189, 0.1410552, 0.1898861, 0.2590407, 0.1474141, 0.09282652, 0.06149463, 0.0174656, 0.00456725, 0.00144262];

        Close(0.095678815, record.PeakAcceleration, "g0");
        Assert.All(record.Spectrum(periods.Select(period => period.s)), (row, i) => Close(expected[i], row.Acceleration, "g0", 0.05));
    }

    /// <summary>A sudden steady acceleration overshoots by exp(−πξ/√(1 − ξ²)). Steps of T/20 may miss a peak by 1.3 % of its swing.</summary>
    [Theory]
    [InlineData(0.003, 0.05, 0.007)]
    [InlineData(0.11, 0, 0.007)]
    [InlineData(2, 0.3, 1e-4)]
    [InlineData(100, 0.05, 1e-7)]
    public void A_step_gives_the_closed_form_at_short_and_long_periods(double period, double damping, double tolerance) => Close(
        1 + Math.Exp(-Math.PI * damping / Math.Sqrt(1 - damping * damping)),
        new Accelerogram(Enumerable.Repeat(-1.g0, 3001), 0.02.s).SpectralAcceleration(period.s, damping), "g0", tolerance);

    [Fact]
    public void Units_order_and_scaling_do_not_change_the_spectrum()
    {
        var other = new Accelerogram(Pulse.Accelerations.Select(a => (-a.Si / 0.3048).ft_per_s2), 10.ms).ScaledTo(6.m_per_s2);
        Quantity[] periods = [2.s, 0.s, 30.ms, 0.7.s, 0.05.s, 1.s, 0.4.s, 3.s];

        Close(6, other.PeakAcceleration, "m/s^2");
        Close(5, other.Duration, "s");
        Close(2, Pulse.SpectralAcceleration(0), "m/s^2");
        Assert.All(other.Spectrum(periods), (row, i) => Close(row.Acceleration.Si, Pulse.Scaled(3).SpectralAcceleration(periods[i]), "m/s^2", 1e-10));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Refuses("at least 2", () => new Accelerogram([1.g0], 0.01.s));
        Refuses("accelerations must be an acceleration", () => new Accelerogram([0.1, 0.2], 0.01.s));
        Refuses("dt = 0 s", () => new Accelerogram([1.g0, 0], 0.s));
        Refuses("damping = 5", () => Pulse.SpectralAcceleration(1.s, damping: 5));
        Refuses("T = -1 s", () => Pulse.SpectralAcceleration(-1.s));
        Refuses("limit", () => Pulse.SpectralAcceleration(1e-12.s));
        Refuses("periods must hold", () => Pulse.Spectrum([]));
        Refuses("zero throughout", () => new Accelerogram([0, 0], 0.01.s).ScaledTo(1.g0));
    }

    [Fact]
    public void Saving_replaces_only_what_was_saved_before()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("out/a.txt");
        new Accelerogram(Pulse.Accelerations, 1.s / 300).Save(path);
        Pulse.Scaled(2).Save(path);
        var lines = File.ReadAllLines(path);

        Assert.Equal("t (s)\ta (m/s^2)", lines[0]);
        Assert.Equal(Pulse.Accelerations.Select(a => 2 * a.Si),
            lines.Skip(1).Select(line => GeoSheets.Wording.NumberText.Parse(line.Split('\t')[1])));
        Assert.StartsWith("0.07\t", lines[8], StringComparison.Ordinal);
        foreach (var text in new[] { "", "notes", "t (s)\ta (m/s^2)\n0\t0\n0.01\t0.5\n", File.ReadAllText(path) + "# checked" })
        {
            Assert.Contains("left as it is", Assert.Throws<CalculationException>(() => Pulse.Save(scratch.Write("mine.csv", text))).Message,
                StringComparison.Ordinal);
            Assert.Equal(text, File.ReadAllText(scratch.PathOf("mine.csv")));
        }

        Assert.Throws<CalculationException>(() => Pulse.Save(scratch.PathOf("a.geosheet")));
        Assert.Throws<CalculationException>(() => Pulse.Save(scratch.PathOf("mine.csv/a.txt")));
    }

    [Fact]
    public void A_sheet_shows_a_summary_saves_beside_itself_and_warns_of_a_record_cut_short()
    {
        using var scratch = new Scratch();
        var sheet = Sheet.At(scratch.Write("a.geosheet", Sheet.Fenced("""
            var motion = new Accelerogram(Enumerable.Repeat(0.1.g0, 16000), 0.1.ms);
            var S_a = motion.SpectralAcceleration(10.s);
            motion.Save("a.tsv");
            """)));

        Assert.Equal("", sheet.Problems);
        Assert.Contains("swings furthest after the record ends", sheet.Page.Body.TextContent, StringComparison.Ordinal);
        Assert.InRange(sheet.Text.Length, 100, 4000);
        Assert.Equal(16001, File.ReadAllLines(scratch.PathOf("a.tsv")).Length);
        Invariants.Hold(sheet);
    }
}
