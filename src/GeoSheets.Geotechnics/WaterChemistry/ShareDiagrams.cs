using static GeoSheets.Geotechnics.DrawnWater;

namespace GeoSheets.Geotechnics;

/// <summary>The diagrams of the shares that the ions have.</summary>
internal static class ShareDiagrams
{
    private const double Gap = 0.6;

    private static readonly double Height = Math.Sqrt(3) / 2;

    public static Plot Piper(List<DrawnWater> waters)
    {
        var plot = new Plot().WithoutAxes().EqualScale().Within(-0.2, 2.2 + Gap, -0.2, (2 + Gap) * Height + 0.05);
        for (var i = 0; i < 5; i++)
        {
            var t = i / 5.0;
            foreach (var at in (Func<double, double, (double, double)>[])[Cation, Anion])
            {
                plot = plot.Rule(at(t, 0), at(t, 1 - t)).Rule(at(0, t), at(1 - t, t)).Rule(at(1 - t, 0), at(0, 1 - t));
            }

            plot = plot.Rule(Diamond(t, 0), Diamond(t, 1)).Rule(Diamond(0, t), Diamond(1, t));
            if (i == 0) continue;

            var percent = 20 * i;
            plot = Beside(Beside(plot, Cation(1 - t, 0), 0, -0.05, percent), Anion(t, 0), 0, -0.05, percent);
            plot = Beside(Beside(plot, Cation(0, t), -0.06, 0.02, percent), Anion(1 - t, t), 0.06, 0.02, percent);
            plot = Beside(Beside(plot, Diamond(0, t), -0.06, 0.02, percent), Diamond(1 - t, 1), 0.06, 0.02, percent);
        }

        plot = plot.Rule(Diamond(1, 0), Diamond(1, 1), Diamond(0, 1));
        plot = Beside(Beside(plot, Cation(0.5, 0), 0, -0.14, "← Ca (%)"), Anion(0.5, 0), 0, -0.14, "Cl (%) →");
        plot = Beside(Beside(plot, Cation(0, 0.5), -0.2, 0.05, "Mg"), Anion(0.5, 0.5), 0.2, 0.05, Labels[SO4]);
        plot = Beside(Beside(plot, Diamond(0, 0.5), -0.28, 0.05, "SO₄ + Cl"), Diamond(0.5, 1), 0.28, 0.05, "Ca + Mg");
        plot = Beside(Beside(plot, Cation(0.5, 0.5), Gap / 2 - 0.06, 0, Labels[Na]), Anion(0, 0.5), -Gap / 2, 0, Labels[HCO3]);
        foreach (var group in waters.GroupBy(water => water.Name))
        {
            plot = plot.Dots(group.Key,
            [
                .. group.SelectMany(
                    w => ((double, double)[])[Cation(w.Share(Na), w.Share(Mg)), Anion(w.Share(Cl), w.Share(SO4)), Diamond(w.Share(Na), 1 - w.Share(HCO3))])
            ]);
        }

        return plot;
    }

    public static Plot LangelierLudwig(List<DrawnWater> waters)
    {
        var plot = new Plot("HCO₃ + CO₃, or 50 − (SO₄ + Cl)", "Na + K, or 50 − (Ca + Mg)").EqualScale().Within(-1, 51, -5, 55)
            .Rule((0, 0), (50, 0), (50, 50), (0, 50), (0, 0)).Rule((25, 0), (25, 50)).Rule((0, 25), (50, 25))
            .Write(12.5, 52.5, "Na + K; SO₄ + Cl").Write(37.5, 52.5, "Na + K; HCO₃").Write(12.5, -2.5, "Ca + Mg; SO₄ + Cl").Write(37.5, -2.5, "Ca + Mg; HCO₃");
        return waters.GroupBy(water => water.Name)
            .Aggregate(plot, (drawn, group) => drawn.Dots(group.Key, [.. group.Select(w => (50 * w.Share(HCO3), 50 * w.Share(Na)))]));
    }

    public static Plot Pie(List<DrawnWater> waters)
    {
        var (columns, most) = (waters.Count == 4 ? 2 : Math.Min(waters.Count, waters.Count > 9 ? 4 : 3), waters.Max(water => water.Meq.Sum()));
        var plot = new Plot().WithoutAxes().EqualScale().Within(-1.3, 2.6 * columns - 1.3, -2.8 * ((waters.Count - 1) / columns) - 1.6, 1.1);
        foreach (var (i, water) in waters.Index())
        {
            var (x, y, total, start) = (2.6 * (i % columns), -2.8 * (i / columns), water.Meq.Sum(), Math.PI);
            var radius = Math.Sqrt(total / most);
            for (var group = 0; group < Labels.Length; group++)
            {
                var (from, sweep) = (start, 2 * Math.PI * water.Meq[group] / total);
                var steps = 1 + (int)(sweep * 20);
                var arc = Enumerable.Range(0, steps + 1).Select(k => from - sweep * k / steps)
                    .Select(angle => (x + radius * Math.Cos(angle), y + radius * Math.Sin(angle)));
                plot = plot.Fill(Labels[group], [(x, y), .. arc]);
                start -= sweep;
            }

            plot = plot.Write(x, y - 1.18, water.Name).Write(x, y - 1.45, total.meq_per_L);
        }

        return plot;
    }

    private static (double X, double Y) Cation(double sodium, double magnesium) => (sodium + magnesium / 2, Height * magnesium);

    private static (double X, double Y) Anion(double chloride, double sulfate) => (1 + Gap + chloride + sulfate / 2, Height * sulfate);

    /// <summary>Where the lines from the two triangles meet, each parallel to its triangle's outer side.</summary>
    private static (double X, double Y) Diamond(double alkalis, double strongAcids) =>
        ((1 + Gap + alkalis + strongAcids) / 2, Height * (1 + Gap - alkalis + strongAcids));

    private static Plot Beside(Plot plot, (double X, double Y) point, double dx, double dy, object text) => plot.Write(point.X + dx, point.Y + dy, text);
}
