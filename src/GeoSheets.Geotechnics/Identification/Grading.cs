using GeoSheets.Units;

namespace GeoSheets.Geotechnics;

/// <summary>The distribution of particle sizes in a soil.</summary>
public static class Grading
{
    internal static readonly Source Analysis = new(
        "Particle size distribution",
        ["ASTM D2487. Classification of soils for engineering purposes (Unified Soil Classification System).",
            "Martinis, P. (2004). Quaderno degli esercizi, Corso di Geotecnica, Università di Trieste, exercise 1.1."],
        [
            "Between two sieves the part passing is linear in the logarithm of the size. On a flat stretch the smallest size counts.",
            "Fines pass 0.075 mm and gravel stays on 4.75 mm. Sieves of 0.074 mm and 4.7 mm stand for those.",
        ],
        "Sizes between the finest and the coarsest sieve.");

    private static readonly Limits Size = Limits.Of("mm").Above(0);

    /// <summary>The grading curve of a sieve analysis.</summary>
    /// <param name="openings">The sieves' openings, in order of size, without the pan.</param>
    /// <param name="retained">The mass or weight left on each sieve alone.</param>
    /// <param name="total">The mass or weight of the whole sample, with what reached the pan.</param>
    public static GradingCurve FromSieves(IEnumerable<Quantity> openings, IEnumerable<Quantity> retained, Quantity total)
    {
        using var m = Method.Begin(Analysis);
        var amount = Limits.Of(total.Dimension == Dimension.Force ? "N" : "g");
        total = m.Given("M", total, amount.Above(0));
        var sieves = LabReadings.Bounded(openings, nameof(openings));
        if (sieves.FindIndex(opening => opening.Si == 0) is >= 0 and var pan)
        {
            throw new CalculationException($"openings[{pan}] = {sieves[pan]}, but it must be more than 0.",
                "Leave the pan out of both lists: what reached it counts in total.");
        }

        var (sizes, masses) = (LabReadings.Of(sieves, Size, 2, nameof(openings)), LabReadings.Of(retained, amount.AtLeast(0), 2));
        LabReadings.RequireAsMany(sizes, nameof(openings), masses, nameof(retained));
        CoarsestFirst(sizes, masses, nameof(openings));

        var sum = total.WithSi(masses.Sum().Si);
        if (sum.Si > total.Si * (1 + 1e-12))
        {
            throw new CalculationException($"The sieves retain {sum}, but that must be at most total = {total}.",
                "Give what each sieve retains alone, not the running sum.");
        }

        var left = total.Si;
        var passed = masses.ConvertAll(mass => total.WithSi((left -= mass.Si) < 1e-12 * total.Si ? 0 : left));
        var passing = passed.ConvertAll(mass => 1.percent.WithSi(mass.Si / total.Si));
        if (m.IsRecording)
        {
            m.Show(sizes.Select((size, i) => new { s = i + 1, d = size, M_r = masses[i], M_p = passed[i], P = passing[i] }).ToList(),
                "On each sieve s: what it retains, what passes it, and that as a part P of the sample");
        }

        return new GradingCurve(m, sizes, passing, passed);
    }

    /// <summary>The grading curve through known points, from sieves or from sedimentation.</summary>
    /// <param name="sizes">The particle sizes, in order.</param>
    /// <param name="passing">The part of the sample that is finer than each, as <c>35.percent</c>.</param>
    public static GradingCurve FromPassing(IEnumerable<Quantity> sizes, IEnumerable<Quantity> passing)
    {
        using var m = Method.Begin(Analysis);
        var (d, p) = (LabReadings.Of(sizes, Size, 2), LabReadings.Of(passing, LabReadings.Fraction, 2).ConvertAll(part => part.In("%")));
        LabReadings.RequireAsMany(d, nameof(sizes), p, nameof(passing));
        CoarsestFirst(d, p, nameof(sizes));
        for (var i = 1; i < d.Count; i++)
        {
            if (p[i] > p[i - 1])
            {
                throw new CalculationException($"passing is {p[i]} at {d[i]}, but it must be at most the {p[i - 1]} that passes {d[i - 1]}.",
                    "Give the part that passes, not the part retained.");
            }
        }

        if (m.IsRecording) m.Show(d.Select((size, i) => new { s = i + 1, d = size, P = p[i] }).ToList(), "The part P that is finer than each size s");
        return new GradingCurve(m, d, p, null);
    }

    /// <summary>The coefficient of uniformity.</summary>
    /// <param name="D10">The size that 10 % of the soil passes.</param>
    /// <param name="D60">The size that 60 % passes.</param>
    public static Quantity Cu(Quantity D10, Quantity D60)
    {
        using var m = Method.Begin(Analysis);
        (D10, D60) = (m.Given("D_10", D10, Size), m.Given("D_60", D60, Size));
        Ordered.AtLeast(D60, D10);
        return Uniformity(m, D10, D60);
    }

    /// <summary>The coefficient of curvature.</summary>
    /// <param name="D10">The size that 10 % of the soil passes.</param>
    /// <param name="D30">The size that 30 % passes.</param>
    /// <param name="D60">The size that 60 % passes.</param>
    public static Quantity Cc(Quantity D10, Quantity D30, Quantity D60)
    {
        using var m = Method.Begin(Analysis);
        (D10, D30, D60) = (m.Given("D_10", D10, Size), m.Given("D_30", D30, Size), m.Given("D_60", D60, Size));
        Ordered.AtLeast(D30, D10);
        Ordered.AtLeast(D60, D30);
        return Curvature(m, D10, D30, D60);
    }

    internal static Quantity Uniformity(Method m, Quantity d10, Quantity d60) => m.Step("C_u", d60 / d10, "Coefficient of uniformity");

    internal static Quantity Curvature(Method m, Quantity d10, Quantity d30, Quantity d60) =>
        m.Step("C_c", Pow(d30, 2) / (d10 * d60), "Coefficient of curvature");

    private static void CoarsestFirst(List<Quantity> sizes, List<Quantity> values, string parameter)
    {
        var rises = sizes[^1] > sizes[0];
        for (var i = 1; i < sizes.Count; i++)
        {
            if (rises ? sizes[i] <= sizes[i - 1] : sizes[i] >= sizes[i - 1])
            {
                throw new CalculationException($"{parameter} has {sizes[i]} after {sizes[i - 1]}, but it must be in order of size, with no size twice.");
            }
        }

        if (!rises) return;
        sizes.Reverse();
        values.Reverse();
    }
}
