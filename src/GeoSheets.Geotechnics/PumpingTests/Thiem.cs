namespace GeoSheets.Geotechnics;

/// <summary>Steady flow to a well in a confined aquifer, read in two piezometers.</summary>
public static class Thiem
{
    private static readonly Source Confined = new(
        "Steady flow to a well in a confined aquifer, after Thiem", ["Thiem, G. (1906). Hydrologische Methoden. Gebhardt, Leipzig."],
        [Theis.IdealWell, Theis.IdealAquifer, "The difference between the two levels no longer changes."], "r1 < r2; s1 > s2 ≥ 0.");

    /// <summary>The transmissivity: permeability times thickness.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="r1">The distance of the nearer piezometer.</param>
    /// <param name="r2">The distance of the farther one.</param>
    /// <param name="s1">The drawdown in the nearer one.</param>
    /// <param name="s2">The drawdown in the farther one.</param>
    public static Quantity Transmissivity(Quantity Q, Quantity r1, Quantity r2, Quantity s1, Quantity s2)
    {
        using var m = Method.Begin(Confined);
        return Transmissivity(m, Q, r1, r2, s1, s2);
    }

    /// <summary>The aquifer's mean horizontal permeability.</summary>
    /// <param name="Q">The rate of pumping.</param>
    /// <param name="r1">The distance of the nearer piezometer.</param>
    /// <param name="r2">The distance of the farther one.</param>
    /// <param name="s1">The drawdown in the nearer one.</param>
    /// <param name="s2">The drawdown in the farther one.</param>
    /// <param name="thickness">The thickness of the aquifer.</param>
    public static Quantity Permeability(Quantity Q, Quantity r1, Quantity r2, Quantity s1, Quantity s2, Quantity thickness)
    {
        using var m = Method.Begin(Confined);
        thickness = m.Given("D", thickness, Valid.Length);
        return m.Step("k", Transmissivity(m, Q, r1, r2, s1, s2) / thickness);
    }

    /// <summary>The rate of pumping that holds two drawdowns.</summary>
    /// <param name="T">The transmissivity: permeability times thickness.</param>
    /// <param name="r1">The distance of the nearer piezometer.</param>
    /// <param name="r2">The distance of the farther one.</param>
    /// <param name="s1">The drawdown in the nearer one.</param>
    /// <param name="s2">The drawdown in the farther one.</param>
    public static Quantity Discharge(Quantity T, Quantity r1, Quantity r2, Quantity s1, Quantity s2)
    {
        using var m = Method.Begin(Confined);
        T = m.Given("T", T, Theis.Transmissivity);
        (r1, r2) = Distances(m, r1, r2);
        return m.Step("Q", 2 * Tracing.NamedNumbers.Pi * T * Fall(m, s1, s2) / Ln(r2 / r1));
    }

    internal static (Quantity R1, Quantity R2) Distances(Method m, Quantity r1, Quantity r2)
    {
        (r1, r2) = (m.Given("r_1", r1, Valid.Length), m.Given("r_2", r2, Valid.Length));
        return r2 > r1 ? (r1, r2) : throw new CalculationException($"r2 = {r2}, but it must be more than r1 = {r1}.");
    }

    private static Quantity Fall(Method m, Quantity s1, Quantity s2)
    {
        (s1, s2) = (m.Given("s_1", s1, Valid.Depth), m.Given("s_2", s2, Valid.Depth));
        return s1 > s2 ? s1 - s2 : throw new CalculationException($"s1 = {s1}, but it must be more than s2 = {s2}: the level falls most near the well.");
    }

    private static Quantity Transmissivity(Method m, Quantity Q, Quantity r1, Quantity r2, Quantity s1, Quantity s2)
    {
        Q = m.Given("Q", Q, Valid.Discharge);
        (r1, r2) = Distances(m, r1, r2);
        return m.Step("T", Q * Ln(r2 / r1) / (2 * Tracing.NamedNumbers.Pi * Fall(m, s1, s2)), "Transmissivity");
    }
}
