using GeoSheets.Quantities;
using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>A grading curve. It is never extended beyond its sieves: a value that would need that is refused when it is asked for.</summary>
public sealed class GradingCurve
{
    private readonly List<Quantity> sizes, passing;
    private readonly List<Quantity>? passed;
    private readonly Quantity? d10, d30, d60, fines, gravel, sand;

    internal GradingCurve(Method m, List<Quantity> sizes, List<Quantity> passing, List<Quantity>? passed)
    {
        (this.sizes, this.passing, this.passed) = (sizes.ConvertAll(Bare), passing.ConvertAll(Bare), passed);
        (d10, d30, d60) = (SizeAt(m, "D_10", 10.percent), SizeAt(m, "D_30", 30.percent), SizeAt(m, "D_60", 60.percent));
        if ((d10, d30, d60) is ({ } small, { } middle, { } large))
        {
            (KnownCu, KnownCc) = (Grading.Uniformity(m, small, large), Grading.Curvature(m, small, middle, large));
        }

        fines = AtSieve(m, "F", 0.075.mm, "Fines");
        if (AtSieve(m, "P_4", 4.75.mm, "Passing the No. 4 sieve, of 4.75 mm") is not { } noGravel) return;
        gravel = m.Step("G", 100.percent - noGravel, "Gravel, and anything coarser");
        if (fines is { } fine) sand = m.Step("S", noGravel - fine, "Sand fraction");
    }

    /// <summary>The sizes, coarsest first.</summary>
    public IReadOnlyList<Quantity> Sizes => sizes.AsReadOnly();

    /// <summary>The part of the sample that passes each size.</summary>
    public IReadOnlyList<Quantity> Passing => passing.AsReadOnly();

    /// <summary>The mass that passes each size, for a curve that was made from masses.</summary>
    public IReadOnlyList<Quantity> PassingMasses => passed?.AsReadOnly() ?? throw new CalculationException("This curve was not made from masses.");

    /// <summary>The size that 10 % of the soil passes.</summary>
    public Quantity D10 => d10 ?? throw NoSize(10.percent);

    /// <summary>The size that 30 % passes.</summary>
    public Quantity D30 => d30 ?? throw NoSize(30.percent);

    /// <summary>The size that 60 % passes.</summary>
    public Quantity D60 => d60 ?? throw NoSize(60.percent);

    /// <summary>The coefficient of uniformity.</summary>
    public Quantity Cu => KnownCu ?? throw NoSize(d10 is null ? 10.percent : 60.percent);

    /// <summary>The coefficient of curvature.</summary>
    public Quantity Cc => KnownCc ?? throw NoSize(d10 is null ? 10.percent : 60.percent);

    /// <summary>The part that passes 0.075 mm.</summary>
    public Quantity Fines => fines ?? throw NoPart(0.075.mm);

    /// <summary>The part between 0.075 mm and 4.75 mm.</summary>
    public Quantity Sand => sand ?? throw NoPart(fines is null ? 0.075.mm : 4.75.mm);

    /// <summary>The part that stays on 4.75 mm.</summary>
    public Quantity Gravel => gravel ?? throw NoPart(4.75.mm);

    internal Quantity? KnownCu { get; }

    internal Quantity? KnownCc { get; }

    /// <summary>The size that a part of the soil passes.</summary>
    /// <param name="x">The part, as <c>50.percent</c>.</param>
    public Quantity D(Quantity x)
    {
        using var m = Method.Begin(Grading.Analysis);
        x = m.Given("x", x, Fraction).In("%");
        return SizeAt(m, "D_x", x) ?? throw NoSize(x);
    }

    /// <summary>The part of the soil that is finer than a size.</summary>
    /// <param name="size">The particle size.</param>
    public Quantity PassingAt(Quantity size)
    {
        using var m = Method.Begin(Grading.Analysis);
        size = m.Given("d", size, Valid.Length);
        return PartAt(m, "P", size, default) ?? throw NoPart(size);
    }

    /// <summary>The curve, with the limits of sand.</summary>
    public Plot Plot()
    {
        Quantity Size(double mm) => sizes[0].WithSi(mm / 1000);
        var (least, most) = (Math.Min(0.01, sizes[^1].Si * 800), Math.Max(30, sizes[0].Si * 1250));
        var plot = new Plot("Particle size", "Part passing", logX: true).Within(Size(least), Size(most), 0.percent, 108.percent)
            .Line(sizes, passing, "Grading curve").Scatter(sizes, passing, "Grading curve");
        foreach (var limit in (ReadOnlySpan<double>)[0.075, 4.75]) plot = plot.Guide([Size(limit), Size(limit)], [0.percent, 108.percent]);
        return plot.Label(Size(Math.Sqrt(least * 0.075)), 104.percent, "Fines").Label(Size(0.6), 104.percent, "Sand fraction")
            .Label(Size(Math.Sqrt(most * 4.75)), 104.percent, "Gravel fraction");
    }

    /// <summary>A standard sieve, for which one within 2 % stands: 0.074 mm, 0.42 mm and 4.7 mm are older sizes of the same meshes.</summary>
    internal Quantity? AtSieve(Method m, string symbol, Quantity opening, Phrase description)
    {
        var nearest = sizes.MinBy(size => Math.Abs(size.Si - opening.Si));
        return PartAt(m, symbol, Math.Abs(nearest.Si / opening.Si - 1) <= 0.02 ? nearest : opening, description);
    }

    /// <summary>Both classifications are of the part that passes 75 mm.</summary>
    internal GradingCurve WithoutCobbles()
    {
        var first = sizes.FindIndex(size => size.Si < 0.0735);
        if (first == 0) return this;
        var part = AtSieve(default, "", 75.mm, default)?.Si ?? 0;
        if (part >= 1) return this;
        if (first < 0 || part == 0) throw new CalculationException("No part of this curve is finer than 75 mm, so it is no soil to classify.");

        Method.Warn($"{1.percent.WithSi(1 - part)} of the sample is coarser than 75 mm. The class is that of the rest.");
        return Grading.FromPassing([sizes[0].WithSi(0.075), .. sizes.Skip(first)], [100.percent, .. passing.Skip(first).Select(value => value / part)]);
    }

    private Quantity? SizeAt(Method m, string symbol, Quantity x)
    {
        var above = passing.FindLastIndex(part => Percent(part) >= Percent(x));
        if (above < 0) return null;
        if (Percent(passing[above]) == Percent(x)) return m.Step(symbol, sizes[above], "Read at a sieve");
        if (above == sizes.Count - 1) return null;

        var (d1, d2, p1, p2) = Bracket(m, above);
        return m.Step(symbol, d1 * Pow(d2 / d1, (x - p1) / (p2 - p1)), "Between the two sieves");
    }

    private Quantity? PartAt(Method m, string symbol, Quantity size, Phrase description)
    {
        var above = sizes.FindLastIndex(opening => opening >= size);
        if (above < 0) return Percent(passing[0]) == 100 ? m.Step(symbol, passing[0], description) : null;
        if (sizes[above] == size) return m.Step(symbol, passing[above], description);
        if (above == sizes.Count - 1) return passing[above] == 0 ? m.Step(symbol, passing[above], description) : null;

        var (d1, d2, p1, p2) = Bracket(m, above);
        return m.Step(symbol, (p1 + (p2 - p1) * Ln(size / d1) / Ln(d2 / d1)).In("%"), description);
    }

    /// <summary>The sieves on each side, numbered as the rows of the table.</summary>
    private (Quantity D1, Quantity D2, Quantity P1, Quantity P2) Bracket(Method m, int above)
    {
        Quantity Row(string stem, List<Quantity> values, int i) =>
            m.IsRecording ? values[i].WithOrigin(new Calculations.Variable($"{stem}_s{i + 1}", Calculations.NumberDatum.Of(values[i]), 0)) : values[i];
        return (Row("d", sizes, above + 1), Row("d", sizes, above), Row("P", passing, above + 1), Row("P", passing, above));
    }

    private CalculationException NoSize(Quantity part) => new(
        $"The size that {part} passes is not on the curve, which runs from {passing[^1]} to {passing[0]}.",
        "Add a coarser sieve, or the results of a sedimentation test.");

    private CalculationException NoPart(Quantity size) => new(
        $"The part that passes {size} is not on the curve, which runs from {sizes[^1]} to {sizes[0]}.",
        "Add a coarser sieve, or the results of a sedimentation test.");
}
