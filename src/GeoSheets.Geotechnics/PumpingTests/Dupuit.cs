namespace GeoSheets.Geotechnics;

/// <summary>Steady flow to a well in an aquifer with a free water table, read in two piezometers.</summary>
public static class Dupuit
{
    private static readonly Source Unconfined = new(
        "Steady flow to a well in an unconfined aquifer, after Dupuit",
        ["Dupuit, J. (1863). Études théoriques et pratiques sur le mouvement des eaux dans les canaux découverts et à travers les terrains perméables. Dunod, Paris."],
        [Theis.IdealWell, "The flow is steady and nearly horizontal, over a level impermeable base from which the heads are measured."],
        "r1 < r2; 0 < h1 < h2.");

    private static readonly Limits Conductivity = Limits.Of("m/s").Above(0);

    /// <summary>The aquifer's mean horizontal permeability.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="r1">The distance of the nearer piezometer.</param>
    /// <param name="r2">The distance of the farther one.</param>
    /// <param name="h1">The height of the water in the nearer one above the impermeable base, and from no other datum.</param>
    /// <param name="h2">The same in the farther one.</param>
    public static Quantity Permeability(Quantity Q, Quantity r1, Quantity r2, Quantity h1, Quantity h2)
    {
        using var m = Method.Begin(Unconfined);
        Q = m.Given("Q", Q, Valid.Discharge);
        (r1, r2) = Thiem.Distances(m, r1, r2);
        return m.Step("k", Q * Ln(r2 / r1) / (Pi * Squares(m, h1, h2)));
    }

    /// <summary>The rate of pumping that holds two water levels.</summary>
    /// <param name="k">The aquifer's mean horizontal permeability.</param>
    /// <param name="r1">The distance of the nearer piezometer.</param>
    /// <param name="r2">The distance of the farther one.</param>
    /// <param name="h1">The height of the water in the nearer one above the impermeable base, and from no other datum.</param>
    /// <param name="h2">The same in the farther one.</param>
    public static Quantity Discharge(Quantity k, Quantity r1, Quantity r2, Quantity h1, Quantity h2)
    {
        using var m = Method.Begin(Unconfined);
        k = m.Given("k", k, Conductivity);
        (r1, r2) = Thiem.Distances(m, r1, r2);
        return m.Step("Q", Pi * k * Squares(m, h1, h2) / Ln(r2 / r1));
    }

    private static Quantity Squares(Method m, Quantity h1, Quantity h2)
    {
        (h1, h2) = (m.Given("h_1", h1, Valid.Length), m.Given("h_2", h2, Valid.Length));
        if (h2 <= h1)
        {
            throw new CalculationException($"h2 = {h2}, but it must be more than h1 = {h1}: the level falls most near the well.",
                "A head is the saturated thickness less the drawdown.");
        }

        return Pow(h2, 2) - Pow(h1, 2);
    }
}
