namespace GeoSheets.Geotechnics;

public static partial class Bishop
{
    private static readonly Source UnderCode = new(
        "Overall stability under a design code",
        [],
        ["On a slip circle the factor on permanent actions is applied to the driving moment as a whole, and the surcharge is raised by γQ/γG."],
        "Characteristic values only.");

    /// <summary>
    /// Searches under every combination of a design code, in both terms, and with and without any earthquake. It works the
    /// governing case in full and makes the check.
    /// </summary>
    /// <param name="slope">The section, with characteristic strengths. Its surcharge is a variable action.</param>
    /// <param name="code">The design code.</param>
    /// <param name="kh">The horizontal seismic coefficient, 0 or more; it acts towards the toe.</param>
    /// <param name="kv">The vertical seismic coefficient; both of its signs are tried.</param>
    /// <param name="minDepth">The least thickness of the sliding mass, a length, to pass over slips in the skin of the slope.</param>
    /// <param name="slices">The number of slices; a few more are used if the section has many corners.</param>
    /// <param name="circles">About how many circles each grid has. The best of them are then refined, which takes more.</param>
    public static SlopeDesign Check(Slope slope, DesignCode code, Quantity kh = default, Quantity kv = default,
        Quantity minDepth = default, int slices = 30, int circles = 3000)
    {
        slope.Ground.RequireCharacteristic();
        using var m = Method.Begin(UnderCode);
        var terms = DesignCase.Terms(slope.Ground.Layers.Select(layer => layer.Soil));
        var cases = DesignCase.All(m, code, Structure.Slope, terms, Earthquake.Given(m, kh, kv));
        var critical = new Dictionary<DesignCase, (Arc, int)>(ReferenceEqualityComparer.Instance);
        var verdict = Verdict.Reach(m, cases, (one, work) =>
        {
            using var working = Method.Begin(Theory);
            var (horizontal, vertical) = one.Earthquake;
            var solver = SolverFor(Factored(working, slope, one), horizontal, vertical, slices);

            // A case that is worked in full has been searched already.
            if (!critical.TryGetValue(one, out var found)) critical[one] = found = Found(solver, minDepth, circles);
            var circle = Worked(working, solver, found, horizontal, vertical);
            var onActions = working.Given("γ_G", one.Combination.Actions.Permanent, Valid.Factor);
            var onResistance = working.Given("γ_R", one.Combination.Resistances.Stability, Valid.Factor);
            var required = working.Step("F_req", onActions * onResistance, $"Factor required by {one.Combination.Name}");
            work.Column("F", circle.FactorOfSafety);
            work.Column("F_req", required);
            work.Check("Overall stability", () => (required, circle.FactorOfSafety));
            return (Circle: circle, Required: required);
        });

        Method.Covers(Topic.OverallStability);
        var (governing, result) = verdict.Governing;
        return new SlopeDesign(governing, verdict.Checks, result.Circle, result.Required);
    }

    private static Slope Factored(Method m, Slope slope, DesignCase one)
    {
        var (q, actions) = (slope.Ground.Surcharge, one.Combination.Actions);
        if (q > 0) q = actions.Surcharge(m, m.Given("q_k", q, Valid.Stress), m.Given("γ_G", actions.Permanent, Valid.Factor));
        var ground = one.Factored(slope.Ground);
        var wall = slope.Wall is { } body ? body with { OnVariable = actions.Variable / actions.Permanent } : null;
        return slope with { Ground = ground.With(ground.Layers, q, ValueBasis.Design), Wall = wall };
    }
}
