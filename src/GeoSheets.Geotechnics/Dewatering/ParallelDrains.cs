using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>Horizontal pipe drains or trenches at equal spacing, which carry away steady infiltration.</summary>
public static class ParallelDrains
{
    private static readonly Phrase Balance = "The soil is uniform and lies on a level impermeable base. The drains are long, and carry away all the infiltration.";

    private static readonly Source Pipes = new(
        "Parallel pipe drains, after Hooghoudt",
        [
            "Hooghoudt, S. B. (1940). Algemeene beschouwing van het probleem van de detailontwatering. Verslagen van Landbouwkundige Onderzoekingen 46. Checked as others quote it.",
            "van der Molen, W. H. and Wesseling, J. (1991). A solution in closed form and a series solution to replace the tables for the thickness of the equivalent layer in Hooghoudt's drain spacing formula. Agricultural Water Management 19. Checked as others quote it.",
        ],
        [Balance, "The pipes run half full, and water enters them freely."], "N < k; L ≥ 10 r.");

    private static readonly Source Trenches = new("Parallel trenches that reach the base, after Dupuit",
        ["Ritzema, H. P. (ed.) (1994). Drainage Principles and Applications. ILRI Publication 16, Wageningen. Source not checked."], [Balance], "N < k.");

    /// <summary>The height of the water table above pipe drains, midway between two.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="N">The rate of infiltration.</param>
    /// <param name="L">The spacing.</param>
    /// <param name="D">The depth of the impermeable base below the drains.</param>
    /// <param name="r">The radius of a drain, with its filter.</param>
    public static Quantity Height(Quantity k, Quantity N, Quantity L, Quantity D, Quantity r)
    {
        using var m = Method.Begin(Pipes);
        (k, N) = Given(m, k, N);
        (L, D, r) = (m.Given("L", L, Valid.Length), m.Given("D", D, Valid.Depth), m.Given("r", r, Valid.Length));
        Ordered.AtLeast(L, 10 * r, limitName: "10 r");
        var d = EquivalentDepth(m, L, D, r);
        return m.Step("h", Sqrt(Pow(d, 2) + N * Pow(L, 2) / (4 * k)) - d);
    }

    /// <summary>The spacing of pipe drains that holds the water table at a height above them.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="N">The rate of infiltration.</param>
    /// <param name="h">The height allowed above the drains, midway between two.</param>
    /// <param name="D">The depth of the impermeable base below the drains.</param>
    /// <param name="r">The radius of a drain, with its filter.</param>
    public static Quantity Spacing(Quantity k, Quantity N, Quantity h, Quantity D, Quantity r)
    {
        using var m = Method.Begin(Pipes);
        (k, N) = Given(m, k, N);
        (h, D, r) = (m.Given("h", h, Valid.Length), m.Given("D", D, Valid.Depth), m.Given("r", r, Valid.Length));
        Quantity SpacingFor(Quantity d) => Sqrt(4 * k * h * (2 * d + h) / N);

        // The equivalent depth is at most D, which bounds the spacing.
        var (low, high) = (10 * r.Si, SpacingFor(D).Si);
        using (var quiet = Method.Quiet())
        {
            Ordered.AtLeast(h, Height(k, N, 10 * r, D, r), limitName: "h(L = 10 r)");
            for (var i = 0; i < 100; i++)
            {
                var middle = (low + high) / 2;
                (low, high) = SpacingFor(EquivalentDepth(quiet, h.WithSi(middle), D, r)).Si > middle ? (middle, high) : (low, middle);
            }
        }

        return m.Step("L", SpacingFor(EquivalentDepth(m, m.Step("L_0", h.WithSi(high), "The trial spacing that the formula returns unchanged"), D, r)));
    }

    /// <summary>The spacing of trenches that holds the water table at a height above the water in them.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="N">The rate of infiltration.</param>
    /// <param name="h">The height allowed above the water in the trenches, midway between two.</param>
    /// <param name="D">The depth of the water in the trenches, down to the base; 0 if left out.</param>
    public static Quantity TrenchSpacing(Quantity k, Quantity N, Quantity h, Quantity D = default)
    {
        using var m = Method.Begin(Trenches);
        (k, N) = Given(m, k, N);
        (h, D) = (m.Given("h", h, Valid.Length), m.Given("D", D, Valid.Depth));
        var L = m.Step("L", Sqrt(4 * k * h * (2 * D + h) / N));

        // Vertical flow adds about N D/(3 k) to the height, which is a tenth of it at this spacing.
        if (L < 5 * D)
        {
            Method.Warn($"L = {L} is less than five times D = {D}, so the flow is far from horizontal and the water stands higher than h.",
                "Put the trenches closer together.");
        }

        return L;
    }

    private static (Quantity K, Quantity N) Given(Method m, Quantity k, Quantity N)
    {
        (k, N) = (m.Given("k", k, Valid.Permeability), m.Given("N", N, Valid.Permeability));
        Ordered.Below(N, k);
        return (k, N);
    }

    private static Quantity EquivalentDepth(Method m, Quantity L, Quantity D, Quantity r)
    {
        var pi = NamedNumbers.Pi;
        if (D <= pi * r) return m.Step("d", D, "Equivalent depth");
        var x = m.Step("x", 2 * pi * D / L);
        var F = x < 0.5
            ? m.Step("F", Pow(pi, 2) / (4 * x) + Ln(x / (2 * pi)))
            : m.Step("F", Enumerable.Range(0, 25).Select(i => 4 / ((2 * i + 1) * (Math.Exp(2 * (2 * i + 1) * x.Si) - 1))).Sum(),
                "The sum of 4/(n (exp(2 n x) − 1)) over odd n");
        return m.Step("d", Min(pi * L / (8 * (Ln(L / (pi * r)) + F)), D), "Equivalent depth");
    }
}
