using GeoSheets.Data;
using GeoSheets.Geotechnics;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>The values were calculated apart from GeoSheets, from the files and the published formulas (model-computed).</summary>
public sealed class LiquefactionProfileTests : IDisposable
{
    private static readonly Ground Site = new([new Layer(40.m, 18.kN_per_m3)], waterDepth: 1.m);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_log_of_Idriss_and_Boulanger_gives_the_profile_of_its_reference()
    {
        var ground = new Ground([new Layer(1.8.m, 19.kN_per_m3), new Layer(11.2.m, 20.kN_per_m3)], waterDepth: 1.8.m);
        var spt = Spt.Correct(Readers.ReadTable(FieldData.PathOf("spt-idriss-boulanger.xlsx")), ground, 75.percent, stickUp: 1.5.m);
        var profile = Liquefaction.FromSpt(spt, 0.28.g0, 6.9);

        AssertResults(profile, 11, [0.49098814276, 14.573123447, 14.573123447, 36.163612468, 203.08258143, 49.481967507, 5.4]);
        Assert.Equal(["Above the water", "Too dense", "Clay-like", "Clay-like"], profile.Table.Where(row => row.IsMissing("FS"))["Note"].Texts);
    }

    [Theory]
    [InlineData("cptu-standard-1.csv", 952, new[] { 0.27649400429, 16.578281240, 16.602378238, 33.634260360, 296.24325726, 43.982966993, 8.285 })]
    [InlineData("cpt-westpoortweg.gef", 2091, new[] { 0.31961505643, 11.002678379, 11.015368454, 27.445723609, 217.15790232, 18.748454641, 9.0575 })]
    public void A_real_sounding_gives_the_profile_of_its_reference(string file, int susceptible, double[] expected)
    {
        var readings = file.EndsWith(".gef", StringComparison.Ordinal) ? Readers.ReadGef(FieldData.PathOf(file)) : Readers.ReadTable(FieldData.PathOf(file));

        AssertResults(Liquefaction.FromCpt(readings, Site, 0.25.g0, 7), susceptible, expected);
    }

    [Theory]
    [InlineData("cptu-voorne-putten.gef")]
    [InlineData("cpt-anonymised.gef")]
    public void A_real_sounding_gives_a_short_report_whose_steps_hold(string file)
    {
        var sheet = Sheet.Of(Sheet.Fenced($"""
            var profile = Liquefaction.FromCpt(ReadGef(@"{FieldData.PathOf(file)}"), new Ground([new Layer(30.m, 18.kN_per_m3)], waterDepth: 1.m), 0.25.g0, 7);
            Show(profile.Plot());
            Show(profile.PlotSafety());
            var s = profile.Settlement();
            profile.Check(1.25);
            """));

        Assert.Equal("fail", sheet.Status);
        Assert.InRange(sheet.Text.Split('\n').Length, 10, 400);
        Invariants.Hold(sheet);
    }

    [Fact]
    public void A_slice_ends_at_the_water_table_a_boundary_or_its_reach()
    {
        var ground = new Ground([new Layer(3.4.m, 18.kN_per_m3), new Layer(16.6.m, 18.kN_per_m3)], waterDepth: 1.2.m);
        var spt = Spt.Correct(Csv("z (m),N\n1,3\n2,3\n3,3\n4,60\n10,3\n11,3"), ground, 60.percent);
        Quantity Thickness(Quantity? water = null, (Quantity, Quantity)[] clay = null) =>
            Liquefaction.FromSpt(spt, 0.4.g0, 7.5, fines: 0, water, clay).LiquefiedThickness();

        Assert.Equal(3.4 - 1.2 + (11.5 - 8.5), Thickness().Si, 1e-9);
        Assert.Equal(3.4 - 0.5 + 3, Thickness(water: 0.m).Si, 1e-9);
        Assert.Equal(2.2 + (11.5 - 10.8), Thickness(clay: [(8.m, 10.8.m)]).Si, 1e-9);
    }

    [Fact]
    public void Open_water_over_the_ground_changes_nothing()
    {
        var tests = Csv("z (m),N\n2,5\n3,6");
        double Safety(Quantity water) =>
            (double)Liquefaction.FromSpt(Spt.Correct(tests, new Ground(Site.Layers, water), 60.percent), 0.2.g0, 7, fines: 0).LowestSafetyFactor;

        Assert.Equal(Safety(0.m), Safety(-5.m), 1e-12);
    }

    [Fact]
    public void Missing_readings_are_counted_and_the_ground_they_leave_unknown_is_warned_of()
    {
        var path = scratch.Write("log.csv", "z (m),N,FC (%)\n1.5,5,10\n2.5,R,10\n3.5,,\n4.5,8,");
        var sheet = Sheet.Of(Sheet.Fenced($"""
            var spt = Spt.Correct(ReadTable(@"{path}"), new Ground([new Layer(5.m, 18.kN_per_m3)], waterDepth: 1.m), 60.percent);
            var LPI = Liquefaction.FromSpt(spt, 0.2.g0, 7, fines: 0.percent).PotentialIndex();
            """));

        Assert.Contains("2 of 4 readings are refusals", sheet.Text, StringComparison.Ordinal);
        Assert.Contains("1 rows give no fines content", sheet.Text, StringComparison.Ordinal);
        Assert.Contains("The layers end at 5 m", sheet.Problems, StringComparison.Ordinal);
        Assert.Contains("no usable reading for 2 m", sheet.Problems, StringComparison.Ordinal);
    }

    [Fact]
    public void Dense_ground_passes_but_ground_without_readings_does_not()
    {
        var dense = Liquefaction.FromSpt(Spt.Correct(Csv("z (m),N\n2,45\n3,45"), Site, 60.percent), 0.3.g0, 7, fines: 0);
        var unknown = Liquefaction.FromSpt(Spt.Correct(Csv("z (m),N\n0.5,4\n2,\n3,"), Site, 60.percent), 0.3.g0, 7, fines: 0);

        Assert.Equal((false, true, 0), (dense.IsSusceptible, dense.Check(1.25), dense.PotentialIndex().Si));
        Assert.Throws<CalculationException>(() => dense.LowestSafetyFactor);
        Assert.Equal(2, unknown.Missing);
        Assert.Throws<CalculationException>(() => unknown.Check(1.25));
        Assert.Throws<CalculationException>(() => unknown.PotentialIndex());
    }

    [Fact]
    public void Saturated_ground_below_20_m_without_a_reading_does_not_pass_in_silence()
    {
        var unread = Liquefaction.FromVs(Csv("z (m),Vs (m/s)\n2,150\n3,160"), new Ground(Site.Layers, 21.m), 0.4.g0, 7, fines: 0);
        var path = scratch.Write("deep.csv", "z (m),Vs (m/s)\n18.5,400\n19.5,400");
        var sheet = Sheet.Of(Sheet.Fenced($"""
            Liquefaction.FromVs(ReadTable(@"{path}"), new Ground([new Layer(30.m, 18.kN_per_m3)], waterDepth: 18.m), 0.4.g0, 7, fines: 0).Check(1.25);
            """));

        Assert.Contains("no usable reading", Assert.Throws<CalculationException>(() => unread.Check(1.25)).Message, StringComparison.Ordinal);
        Assert.Throws<CalculationException>(() => unread.LiquefiedThickness());
        Assert.Equal(0, unread.PotentialIndex().Si);
        Assert.DoesNotContain("no usable reading", sheet.Problems, StringComparison.Ordinal);
        Assert.Contains("3 m of saturated ground below 20 m", sheet.Text, StringComparison.Ordinal);
        Assert.Contains("Readings that can liquefy", sheet.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_profile_that_could_mislead_is_refused()
    {
        var speeds = Csv("z (m),Vs (m/s)\n2,150\n3,160");
        (string Cause, Func<object> Call)[] calls =
        [
            ("no fines content", () => Liquefaction.FromVs(speeds, Site, 0.2.g0, 7)),
            ("no water table", () => Liquefaction.FromVs(speeds, new Ground(Site.Layers), 0.2.g0, 7, fines: 0)),
            ("layers end", () => Liquefaction.FromVs(speeds, new Ground([new Layer(2.5.m, 18.kN_per_m3)], 1.m), 0.2.g0, 7, fines: 0)),
            ("is empty", () => Liquefaction.FromVs(speeds, Site, 0.2.g0, 7, fines: 0, clay: [(3.m, 2.m)])),
            ("no volumetric strain", () => Liquefaction.FromVs(speeds, Site, 0.2.g0, 7, fines: 0).Settlement()),
            ("must be in %", () => Liquefaction.FromVs(Csv("z (m),Vs (m/s),FC\n2,150,1\n3,160,1"), Site, 0.2.g0, 7)),
        ];

        Assert.All(calls, call => Assert.Contains(call.Cause, Assert.Throws<CalculationException>(call.Call).Message, StringComparison.Ordinal));
    }

    private static void AssertResults(LiquefactionProfile profile, int susceptible, double[] expected)
    {
        Quantity[] actual =
        [
            profile.LowestSafetyFactor, profile.PotentialIndex(), profile.PotentialIndex(sonmez: true), profile.SeverityIndex(),
            profile.Settlement() / 1.mm, profile.SeverityNumber(), profile.LiquefiedThickness() / 1.m,
        ];

        Assert.Equal(susceptible, profile.Table["FS"].Present.Count);
        Assert.All(expected, (value, i) => Assert.Equal(value, (double)actual[i], 1e-9 * value));
    }

    private Table Csv(string text) => Readers.ReadTable(scratch.Write("tests.csv", text));
}
