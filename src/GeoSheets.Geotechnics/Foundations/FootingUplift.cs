namespace GeoSheets.Geotechnics;

/// <summary>A footing that the water or a variable action lifts (UPL).</summary>
internal static class FootingUplift
{
    private static readonly Source Weights = new(
        "Uplift of a footing",
        [],
        ["Only the permanent load holds the footing down, and every variable action that lifts it acts in full."],
        "Characteristic values only.");

    /// <summary>
    /// The cases in which the soil carries something. Where a central load comes to nothing, only uplift is left to check;
    /// under a shear or a moment the case stays, and is refused.
    /// </summary>
    public static List<FootingChoice> Pressing(FootingProblem problem, List<FootingChoice> choices)
    {
        if (problem.HasShear || problem.HasMoment) return choices;
        using var quiet = Method.Quiet();
        var pressing = choices.FindAll(choice => choice.IsSeismic || new FootingLoads(quiet, problem, choice).Net > 0);
        return pressing.Count > 0 ? pressing : choices;
    }

    /// <summary>No check where nothing lifts the footing.</summary>
    public static IReadOnlyList<DesignCheck> Check(Method caller, FootingProblem problem, DesignCode code)
    {
        var lifting = problem.Variable.Select(action => action.V).Where(force => force < 0).ToList();
        if (problem.Uplift is null && lifting.Count == 0) return [];

        var cases = DesignCase.All(caller, code, Structure.Uplift, [Drainage.AsGiven]);
        return Verdict.Reach(caller, cases, (one, work) =>
        {
            using var m = Method.Begin(Weights);
            var actions = one.Combination.Actions;
            List<Quantity> terms = [];
            if (problem.Uplift is { } water) terms.Add(m.Step("γ_G_dst", actions.Permanent) * water);
            if (lifting.Count > 0) terms.Add(m.Step("γ_Q_dst", actions.Variable) * Abs(Sum(lifting)));
            var weight = m.Step("γ_G_stb", actions.Favourable) * problem.Permanent.V;
            var resistance = m.Step("V_stb_d", weight / m.Step("γ_R", one.Combination.Resistances.Stability));
            work.Check("Uplift", () => (m.Step("V_dst_d", Sum(terms)), resistance));
            return one;
        }).Checks;
    }
}
