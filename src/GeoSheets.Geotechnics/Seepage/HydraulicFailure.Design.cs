namespace GeoSheets.Geotechnics;

/// <summary>Uplift, heave or piping in the governing combination of a design code.</summary>
public sealed record HydraulicDesign : DesignResult
{
    internal HydraulicDesign(Verdict<DesignCase, (Quantity Action, Quantity Resistance)> verdict)
        : base(verdict.Governing.Case, verdict.Checks) => (DesignAction, DesignResistance) = verdict.Governing.Result;

    /// <summary>The design value of what lifts: a force, a pressure or a gradient.</summary>
    public Quantity DesignAction { get; }

    /// <summary>The design value of what holds down.</summary>
    public Quantity DesignResistance { get; }
}

public static partial class HydraulicFailure
{
    private static readonly Source UpliftUnderCode = new(
        "Uplift under a design code", [], ["The stabilising weight is structural or that of the ground (G1)."],
        "Characteristic values only.");

    private static readonly Source FlowUnderCode = new(
        "Heave and piping under a design code", [], [UpwardFlow], "γsat > γw.");

    /// <summary>
    /// Checks a structure or an impermeable plug against uplift (UPL). The values are all forces, all forces per
    /// length or all pressures.
    /// </summary>
    /// <param name="code">The design code.</param>
    /// <param name="U">The permanent uplift.</param>
    /// <param name="G">The permanent weight of structure and ground that holds it down.</param>
    /// <param name="Q">The variable uplift.</param>
    /// <param name="R_d">The design resistance of friction, piles or anchors, already factored.</param>
    public static HydraulicDesign CheckUplift(DesignCode code, Quantity U, Quantity G, Quantity Q = default,
        Quantity R_d = default) =>
        UnderCode(UpliftUnderCode, code, Structure.Uplift, "Uplift (UPL)", (m, factors) => UpliftSides(m, factors, U, G, Q, R_d));

    /// <summary>
    /// Checks a column of soil against heave (HYD): the excess pore pressure under it against its effective weight.
    /// </summary>
    /// <param name="code">The design code. For NTC 2018 this is the check of the mean gradient, with γR = 3.</param>
    /// <param name="d">The depth of the column.</param>
    /// <param name="h">The excess head under it.</param>
    /// <param name="gammaSat">The saturated unit weight.</param>
    /// <param name="surcharge">The effective weight per area of a filter on it.</param>
    /// <param name="gammaWater">The unit weight of water; 9.81 kN/m³ if left out.</param>
    public static HydraulicDesign CheckHeave(DesignCode code, Quantity d, Quantity h, Quantity gammaSat,
        Quantity surcharge = default, Quantity? gammaWater = null) =>
        UnderCode(FlowUnderCode, code, Structure.Heave, "Heave", (m, factors) =>
        {
            var prism = Prism(m, d, h, gammaSat, surcharge, gammaWater);
            return Sides(m, factors, ("S_dst_d", prism.Excess), ("G′_stb_d", prism.Weight));
        });

    /// <summary>Checks the gradient at which water leaves an unloaded surface against the critical one.</summary>
    /// <param name="code">The design code. Eurocode 7 has no factors of its own for piping, and is given those for heave.</param>
    /// <param name="i">The exit gradient.</param>
    /// <param name="gammaSat">The saturated unit weight.</param>
    /// <param name="gammaWater">The unit weight of water; 9.81 kN/m³ if left out.</param>
    public static HydraulicDesign CheckPiping(DesignCode code, Quantity i, Quantity gammaSat, Quantity? gammaWater = null) =>
        UnderCode(FlowUnderCode, code, Structure.Piping, "Piping",
            (m, factors) => GradientSides(m, factors, i, gammaSat, gammaWater));

    private static HydraulicDesign UnderCode(Source source, DesignCode code, Structure structure, Phrase name,
        Func<Method, Combination, (Quantity, Quantity)> sides)
    {
        using var m = Method.Begin(source);
        var cases = DesignCase.All(m, code, structure, [Drainage.AsGiven]);
        return new HydraulicDesign(Verdict.Reach(m, cases, (one, work) =>
        {
            using var working = Method.Begin(source);
            var both = sides(working, one.Combination);
            work.Check(name, () => both);
            return both;
        }));
    }

    private static (Quantity, Quantity) UpliftSides(Method m, Combination factors, Quantity U, Quantity G, Quantity Q, Quantity R_d)
    {
        var kind = G.Dimension == 1.kPa.Dimension ? Valid.Stress : G.Dimension == 1.kN_per_m.Dimension ? Valid.LineLoad : Force;
        (G, U) = (m.Given("G", G, kind.Above(0)), m.Given("U", U, kind));
        (Q, R_d) = (m.Given("Q", Q, kind), m.Given("R_d", R_d, kind));
        var actions = factors.Actions;
        var lifting = m.Step("V_dst_d", m.Step("γ_G_dst", actions.Permanent) * U + m.Step("γ_Q_dst", actions.Variable) * Q);
        return (lifting, m.Step("V_stb_d", Holding(m, factors, G) + R_d));
    }

    private static (Quantity, Quantity) GradientSides(Method m, Combination factors, Quantity i, Quantity gammaSat,
        Quantity? gammaWater)
    {
        i = m.Given("i", i, Gradient);
        return Sides(m, factors, ("i_dst_d", i), ("i_d", Critical(m, gammaSat, gammaWater)));
    }

    /// <summary>Eurocode 7 factors both sides and NTC 2018 only the resistance. A factor of 1 is not printed.</summary>
    private static (Quantity, Quantity) Sides(Method m, Combination factors, (string Symbol, Quantity Value) lifting,
        (string Symbol, Quantity Value) holding)
    {
        var onAction = factors.Actions.Permanent;
        var action = onAction == 1 ? lifting.Value : m.Step(lifting.Symbol, m.Step("γ_G_dst", onAction) * lifting.Value);
        return (action, m.Step(holding.Symbol, Holding(m, factors, holding.Value)));
    }

    private static Quantity Holding(Method m, Combination factors, Quantity weight)
    {
        var (onWeight, onResistance) = (factors.Actions.Favourable, factors.Resistances.Stability);
        if (onWeight != 1) weight = m.Step("γ_G_stb", onWeight) * weight;
        return onResistance == 1 ? weight : weight / m.Step("γ_R", onResistance);
    }
}
