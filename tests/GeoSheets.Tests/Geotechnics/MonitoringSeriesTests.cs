using GeoSheets.Geotechnics;
using static GeoSheets.Tests.Geotechnics.WaterChemistryTests;

namespace GeoSheets.Tests.Geotechnics;

/// <summary>Where a test names no source, its values were calculated apart from GeoSheets (model-computed).</summary>
public class MonitoringSeriesTests
{
    private static MonitoringSeries Yearly(params double[] values) =>
        new(values.Select(x => x.mg_per_L), values.Select((_, i) => new DateTime(2000, 1, 1).AddDays(365.25 * i)));

    private static Table Cells(params string[] cells) => TableOf("Date,c (mg/L)\n" + string.Concat(cells.Select((cell, i) => $"{2000 + i}-01-15,{cell}\n")));

    private static IEnumerable<int[]> Orders(int[] items) =>
        items.Length == 0 ? [[]] : items.SelectMany(first => Orders([.. items.Except([first])]), (first, rest) => (int[])[first, .. rest]);

    private static int Score(int[] x, int[] t) =>
        Enumerable.Sum(from i in Enumerable.Range(0, x.Length) from j in Enumerable.Range(0, i) select Math.Sign(x[i] - x[j]) * Math.Sign(t[i] - t[j]));

    [Theory]
    [InlineData(PercentileRank.Inclusive, 29)]
    [InlineData(PercentileRank.Hazen, 27.5)]
    [InlineData(PercentileRank.Weibull, 26)]
    public void The_40th_percentile_follows_its_definition(PercentileRank rank, double expected) =>
        Assert.Equal(expected, Yearly(35, 15, 50, 20, 40).Percentile(40.percent, rank).ValueIn("mg/L"), 10);

    [Fact]
    public void Ends_single_values_and_temperatures_are_handled()
    {
        var warm = new MonitoringSeries([10.degC, 11.degC, 12.degC, 13.degC], Enumerable.Range(0, 4).Select(i => new DateTime(2000, 1, 1).AddDays(365.25 * i)));

        Assert.Equal((1, 3, 7),
            (Yearly(3, 1).Percentile(0).ValueIn("mg/L"), Yearly(3, 1).Percentile(1).ValueIn("mg/L"), Yearly(7).Percentile(0.3).ValueIn("mg/L")));
        Assert.Equal(11.5, warm.Percentile(50.percent).ValueIn("degC"), 9);
        Assert.Equal(11.5, warm.Mean().ValueIn("degC"), 9);
        Assert.Equal(1, warm.Trend().Rate.ValueIn("K/year"), 9);
        Assert.Equal((1, "no trend"), Yearly(2, 2, 2, 2).Trend() is var flat ? (flat.Probability.Si, flat.Direction.Symbol) : default);
        Refuses("outside the 3 results", () => Yearly(1, 2, 3).Percentile(95.percent, PercentileRank.Hazen));
        Refuses("p = 75", () => Yearly(1, 2, 3).Percentile(75));
        Refuses("needs the dates", () => new MonitoringSeries([1, 2, 3, 4]).Trend());
    }

    [Theory]
    [InlineData(BelowDetection.AsZero, 2)]
    [InlineData(BelowDetection.AsHalf, 2.5)]
    [InlineData(BelowDetection.AsLimit, 3)]
    public void The_mean_counts_results_below_detection_as_it_was_told(BelowDetection rule, double expected) =>
        Assert.Equal(expected, MonitoringSeries.Of(Cells("3", "<2", "", "5", "<2"), "c", belowDetection: rule).Mean().ValueIn("mg/L"), 12);

    [Theory]
    [InlineData(25, true)]
    [InlineData(75, false)]
    public void A_percentile_warns_only_if_results_below_detection_leave_it_open(int p, bool warns)
    {
        using var scratch = new Scratch();
        scratch.Write("c.csv", "Well,c (mg/L)\nA,3\nA,<2\nA,4\nA,5\nA,<2\n");
        var sheet = Sheet.Run(new GeoSheets.Engine.Protocol.RunRequest(
            scratch.Write("s.geosheet", Sheet.Fenced($"var x = MonitoringSeries.Of(ReadTable(\"c.csv\"), \"c\").Percentile({p}.percent);"))));

        Assert.Equal(("unchecked", warns), (sheet.Status, sheet.Problems.Contains("anywhere from 0 mg/L to 2 mg/L", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_exact_probability_is_that_of_counting_every_order()
    {
        int[] times = [0, 1, 2, 3, 4, 5];
        var scores = Orders(times).Select(order => (Order: order, S: Score(order, times))).ToList();

        Assert.All(scores.DistinctBy(item => item.S), item =>
            Assert.Equal(scores.Count(other => Math.Abs(other.S) >= Math.Abs(item.S)) / 720.0,
                Yearly([.. item.Order.Select(x => (double)x)]).Trend().Probability.Si, 12));
    }

    [Fact]
    public void With_ties_in_values_and_dates_the_variance_is_that_of_counting_every_order()
    {
        int[] values = [1, 1, 1, 2, 4, 4, 3], years = [0, 0, 0, 1, 2, 2, 3];
        var variance = Enumerable.Average(Orders([0, 1, 2, 3, 4, 5, 6]).Select(order => Math.Pow(Score([.. order.Select(i => values[i])], years), 2)));
        var trend = new MonitoringSeries(values.Select(x => (Quantity)x), years.Select(year => new DateTime(2000 + year, 1, 1))).Trend();

        Assert.Equal(MathNet.Numerics.SpecialFunctions.Erfc((Score(values, years) - 1) / Math.Sqrt(2 * variance)), trend.Probability.Si, 12);
    }

    [Fact]
    public void The_direction_changes_at_the_level_of_significance()
    {
        var falling = Yearly(9, 7, 5, 3, 1);

        Assert.Equal(("falling", "no trend"), (falling.Trend(1.67.percent).Direction.Symbol, falling.Trend(1.66.percent).Direction.Symbol));
        Assert.Equal(-2, Yearly(9, 7, 50, 3, 1).Trend().Rate.ValueIn("mg/L/year"), 9);
    }

    [Fact]
    public void A_falling_detection_limit_makes_no_trend()
    {
        var table = Cells("<10", "<10", "<5", "<5", "3", "<2", "<2", "<1", "0.6", "<0.5");

        Assert.Equal(0, MonitoringSeries.Of(table, "c", "Date").Trend().S.Si);
        Refuses("only bounds", () => new MonitoringSeries(table["c"]));
    }

    [Fact]
    public void Comparing_like_seasons_finds_a_trend_that_the_seasons_hide()
    {
        var quarters = Enumerable.Range(0, 20).ToList();
        var series = new MonitoringSeries(quarters.Select(i => (40 - 10 * (i % 4) + 0.1 * (i / 4)).mg_per_L),
            quarters.Select(i => new DateTime(2001, 2, 1).AddMonths(3 * i)));
        var trend = series.Trend(seasons: 4);

        Assert.Equal(("no trend", "rising", 40), (series.Trend().Direction.Symbol, trend.Direction.Symbol, trend.S.Si));
        Assert.Equal(MathNet.Numerics.SpecialFunctions.Erfc(39 / Math.Sqrt(2 * 4 * 300 / 18.0)), trend.Probability.Si, 12);
        Assert.Equal(0.1, trend.Rate.ValueIn("mg/L/year"), 1e-4);
    }
}
