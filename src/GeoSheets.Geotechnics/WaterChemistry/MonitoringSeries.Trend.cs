using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace GeoSheets.Geotechnics;

public sealed partial class MonitoringSeries
{
    private const int MaxInTrend = 2000, MaxExact = 10;

    private static readonly Source Kendall = new(
        "Trend by the test of Mann and Kendall, with Sen's slope",
        [Helsel, "Gilbert, R. O. (1987). Statistical Methods for Environmental Pollution Monitoring, chapters 16 and 17. Van Nostrand Reinhold. Source not checked."],
        ["The results are independent of each other. In the test, all results under the highest detection limit are tied, so that a change of limit makes no trend."], "4 to 2000 results.");

    private static readonly Limits Significance = Limits.Of("%").Above(0).AtMost(20);

    /// <summary>
    /// Tests for a steady rise or fall. The probability is exact for up to 10 results without ties, and from the normal distribution
    /// otherwise.
    /// </summary>
    /// <param name="significance">The two-sided level; 5 % if left out.</param>
    /// <param name="seasons">Into how many equal parts the year is cut, from January: 1, 2, 3, 4, 6 or 12. Only results of one part are compared.</param>
    public MonitoringTrend Trend(Quantity? significance = null, int seasons = 1)
    {
        using var m = Method.Begin(Kendall);
        var alpha = m.Given("α", significance ?? 5.percent, Significance, nameof(significance));
        if (Count is < 4 or > MaxInTrend) throw new CalculationException($"A trend needs from 4 to {MaxInTrend} results, not {Count}.");
        if (seasons < 1 || 12 % seasons != 0) throw new CalculationException($"seasons = {seasons}, but it must be 1, 2, 3, 4, 6 or 12.");

        var (days, limit) = (Dates, results.Where(result => result.IsBelow).Select(result => result.Value.Si).DefaultIfEmpty(double.NegativeInfinity).Max());
        var ranked = Array.ConvertAll(results, result => result.IsBelow || result.Value.Si < limit ? double.NegativeInfinity : LabResult.Tidy(result.Value.Si));
        var parts = Enumerable.Range(0, Count).GroupBy(i => (days[i].Month - 1) * seasons / 12).Select(part => part.ToArray()).ToList();
        var pairs = parts.SelectMany(part => part.SelectMany(i => part.Where(j => days[j] > days[i]), (i, j) => (Earlier: i, Later: j))).ToList();
        if (pairs.Count == 0) throw new CalculationException("No two results of one season have different dates.");

        var s = m.Step("S", Enumerable.Sum(pairs, pair => ranked[pair.Later].CompareTo(ranked[pair.Earlier])),
            $"Rises less falls in {pairs.Count} pairs of results");
        var isExact = Count <= MaxExact && parts.Count == 1 && ranked.Distinct().Count() == Count && days.Distinct().Count() == Count;
        var p = isExact ? m.Step("p", ExactProbability(Count, (int)s.Si), "Share of all orders of the results that give so large an S")
            : NormalProbability(m, s, Enumerable.Sum(parts, part => Variance(part.Length, Ties(part, ranked), Ties(part, days))));
        if (!isExact && pairs.Count < 45) Method.Warn("With so few results, the probability of the trend is only rough.");

        var rate = m.Step("b", Rate(MedianSlope(pairs, Values(rule), Values(rule))), "Median of the slopes between the pairs");
        if (Undetected > 0)
        {
            var (low, high) = (Values(BelowDetection.AsZero), Values(BelowDetection.AsLimit));
            var least = m.Step("b_min", Rate(MedianSlope(pairs, high, low)), "The least that the results below detection allow");
            var most = m.Step("b_max", Rate(MedianSlope(pairs, low, high)), "The most that they allow");
            if (most.Si - least.Si > 0.1 * Math.Abs(rate.Si)) WarnOpen(least, most);
        }

        var (band, finding) = new ClassScale("p", "", [alpha.Si]).Place(p);
        var direction = band == 1 ? "no trend" : s > 0 ? "rising" : (Phrase)"falling";
        return new MonitoringTrend(s, p, rate, WaterClass.Of(m, direction.ToString(), direction, ($"{finding}; S = {s.Si}", direction)));
    }

    /// <summary>The results against the year. Those below detection are drawn at their limit, with their own marker.</summary>
    /// <param name="trend">A trend to draw, through the median date and the median result.</param>
    public Plot Plot(MonitoringTrend? trend = null)
    {
        var years = Array.ConvertAll(Dates, day => day.Year + (day - new DateTime(day.Year, 1, 1)).TotalDays / (DateTime.IsLeapYear(day.Year) ? 366 : 365));
        Plot With(Plot plot, bool below, Phrase legend) =>
            plot.Scatter(years.Where((_, i) => results[i].IsBelow == below),
                results.Where(result => result.IsBelow == below).Select(result => like.WithSi(result.Value.Si)), legend);
        var title = Array.Find(IonFacts.All, ion => ion.Symbol == name)?.Formula ?? name;
        var drawn = With(With(new Plot("Year", $"{title}"), false, "Measured"), true, "Below detection, at the limit");
        if (trend is null) return drawn;

        if (trend.Rate.Dimension != Rate(0).Dimension) throw new CalculationException("The trend is that of another series.");
        var (middle, level, ends) = (Median([.. years]), Median(Values(rule)), (double[])[years.Min(), years.Max()]);
        return drawn.Line(ends, ends.Select(year => like.WithSi(level + trend.Rate.Si * (year - middle) * 1.year.Si)), "Sen's slope");
    }

    private static Quantity NormalProbability(Method m, Quantity s, double variance)
    {
        var v = m.Step("V", variance, "Variance of S, allowing for ties");
        var z = m.Step("Z", s.Si == 0 ? 0 : (Abs(s) - 1) / Sqrt(v));
        return m.Step("p", SpecialFunctions.Erfc(z.Si / Math.Sqrt(2)), "Both tails of the normal distribution beyond Z");
    }

    /// <summary>Builds the distribution of the number of falls, one result at a time.</summary>
    private static double ExactProbability(int n, int s)
    {
        double[] chances = [1];
        for (var k = 2; k <= n; k++)
        {
            var next = new double[chances.Length + k - 1];
            for (var falls = 0; falls < chances.Length; falls++)
            {
                for (var added = 0; added < k; added++) next[falls + added] += chances[falls] / k;
            }

            chances = next;
        }

        return Math.Min(1, chances.Where((_, falls) => Math.Abs(chances.Length - 1 - 2 * falls) >= Math.Abs(s)).Sum());
    }

    private static double[] Ties<T>(int[] part, T[] values) => [.. part.GroupBy(i => values[i]).Select(tied => (double)tied.Count())];

    /// <summary>Kendall's variance with ties in both the values and the dates.</summary>
    private static double Variance(double n, double[] t, double[] u)
    {
        static double Spread(double k) => k * (k - 1) * (2 * k + 5);
        static double Pairs(double k) => k * (k - 1);
        static double Triples(double k) => k * (k - 1) * (k - 2);
        return (Spread(n) - t.Sum(Spread) - u.Sum(Spread)) / 18 + (n > 2 ? t.Sum(Triples) * u.Sum(Triples) / (9 * Triples(n)) : 0)
            + (n > 1 ? t.Sum(Pairs) * u.Sum(Pairs) / (2 * Pairs(n)) : 0);
    }

    private static double Median(double[] values) => ArrayStatistics.MedianInplace(values);

    private double MedianSlope(List<(int Earlier, int Later)> pairs, double[] earlier, double[] later) =>
        Median([.. pairs.Select(pair => (later[pair.Later] - earlier[pair.Earlier]) / (Dates[pair.Later] - Dates[pair.Earlier]).TotalSeconds)]);

    private Quantity Rate(double si) =>
        Quantity.Of(1, like.HasOffset ? "K/year" : like.DisplayUnit.Text is [_, ..] unit ? $"({unit})/year" : "1/year").WithSi(si);
}
