namespace GeoSheets.Geotechnics;

/// <summary>The design actions on a footing's base in one case, each named as a step.</summary>
internal sealed class FootingLoads
{
    public FootingLoads(Method m, FootingProblem problem, FootingChoice choice)
    {
        var onVertical = m.Step("γ_G", choice.OnVertical, "Factor on the permanent load");
        var onLateral = choice.OnLateral == choice.OnVertical
            ? onVertical
            : m.Step("γ_G_H", choice.OnLateral, "Factor on the permanent shears and moments");
        var variable = FactoredVariable(m, problem, choice);

        Quantity Design(string symbol, Quantity onPermanent, Func<FootingAction, Quantity> part, Quantity inertia = default)
        {
            List<(Quantity Factor, FootingAction Action)> actions = [(onPermanent, problem.Permanent), .. variable];
            var terms = actions.Where(one => part(one.Action) != 0).Select(one => one.Factor * part(one.Action)).ToList();
            if (choice.Sway != 0 && problem.Seismic is { } seismic) inertia = part(seismic);
            if (inertia != 0) terms.Add(choice.Sway > 0 ? inertia : -inertia);
            if (terms.Count == 0) return 0;

            var isPerRun = problem.Footing.IsStrip && symbol[0] == 'M';
            return m.Step(symbol, isPerRun ? WallUnits.PerRun(Sum(terms)) : Sum(terms));
        }

        var (kh, kv) = choice.Earthquake;
        var weight = Design(kv == 0 ? "V_d" : "V_0", onVertical, action => action.V);
        Total = kv == 0 ? weight : m.Step("V_d", weight * (1 - m.Step("k_v", kv)), "With the vertical acceleration");
        HB = Design("H_B_d", onLateral, action => action.HB, kh == 0 ? 0 : kh * weight);
        HL = Design("H_L_d", onLateral, action => action.HL);
        MB = Design("M_B_d", onLateral, action => action.MB);
        ML = Design("M_L_d", onLateral, action => action.ML);
        Net = problem.Uplift is { } uplift
            ? m.Step("V′_d", Total - m.Given("γ_G_U", choice.Combination.Actions.Permanent, Valid.Factor) * uplift,
                "Net of the uplift")
            : Total;
        if (problem.Footing.IsCircular && MB != 0 && ML != 0) (HB, HL, MB, ML) = Turned(m, HB, HL, MB, ML);
        var shear = HB != 0 && HL != 0 ? Sqrt(Pow(HB, 2) + Pow(HL, 2)) : Size(HL == 0 ? HB : HL);
        Shear = shear == 0 ? Total.WithSi(0) : m.Step("H_d", shear, "Force parallel to the base");
    }

    /// <summary>The force normal to the base.</summary>
    public Quantity Total { get; }

    /// <summary>The same, less the uplift of the water.</summary>
    public Quantity Net { get; }

    public Quantity HB { get; }

    public Quantity HL { get; }

    public Quantity MB { get; }

    public Quantity ML { get; }

    /// <summary>The size of the force parallel to the base.</summary>
    public Quantity Shear { get; }

    public static Quantity Size(Quantity value) => value < 0 ? Abs(value) : value;

    private static List<(Quantity, FootingAction)> FactoredVariable(Method m, FootingProblem problem, FootingChoice choice)
    {
        if (choice.Present.Length == 0) return [];

        var factor = m.Step("γ_Q", choice.Factors.Variable, "Factor on the variable actions");
        return
        [
            .. from one in choice.Present
               let reduced = one.Share == 1 ? factor : factor * m.Step($"ψ_Q{one.Index + 1}", one.Share, "Combination factor")
               select (reduced, problem.Variable[one.Index]),
        ];
    }

    /// <summary>A circle has no axes of its own, so they are turned until the resultant lies on one.</summary>
    private static (Quantity, Quantity, Quantity, Quantity) Turned(Method m, Quantity hB, Quantity hL, Quantity mB, Quantity mL)
    {
        var moment = m.Step("M_d", Sqrt(Pow(mB, 2) + Pow(mL, 2)), "The axes are turned to the resultant moment");
        if (hB == 0 && hL == 0) return (0, 0, moment, 0);
        (hB, hL) = (hB == 0 ? hL.WithSi(0) : hB, hL == 0 ? hB.WithSi(0) : hL);
        return (m.Step("H_B", (hB * mB + hL * mL) / moment), m.Step("H_L", (hL * mB - hB * mL) / moment), moment, 0);
    }
}
