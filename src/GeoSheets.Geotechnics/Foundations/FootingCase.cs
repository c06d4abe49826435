namespace GeoSheets.Geotechnics;

/// <summary>The limit states of a footing in one case.</summary>
internal sealed class FootingCase
{
    public static readonly Phrase InBearing = "Bearing", InSliding = "Sliding", InEccentricity = "Eccentricity";

    private static readonly Source DesignLoads = new(
        "Design actions and resistances of a footing", [], [], "The net vertical load presses on the ground.");

    private readonly FootingProblem problem;
    private readonly FootingChoice choice;
    private readonly FootingLoads loads;
    private readonly Ground ground;
    private readonly FootingLoad load;
    private readonly bool adheres;
    private BearingResistance? bearing;

    private FootingCase(Method m, FootingProblem problem, FootingChoice choice)
    {
        (this.problem, this.choice) = (problem, choice);
        loads = new FootingLoads(m, problem, choice);
        if (loads.Net <= 0)
        {
            throw new CalculationException(
                $"The net vertical load is {loads.Net}, but it must be more than 0: the footing lifts off.",
                "Make the footing heavier, or anchor it.");
        }

        ground = choice.Factored(problem.Ground);
        adheres = BaseSliding.Adheres(ground.LayerAt(Footing.Depth));
        var vertical = adheres
            ? m.Step("V", loads.Total, "Load on the soil, in total stress")
            : m.Step("V", loads.Net, "Load on the soil, in effective stress");
        var eB = loads.MB == 0 ? 0 : m.Step("e_B", loads.MB / vertical);
        var eL = loads.ML == 0 ? 0 : m.Step("e_L", loads.ML / vertical);
        load = new FootingLoad(vertical, loads.HB, loads.HL, eB, eL);
    }

    private Footing Footing => problem.Footing;

    private bool Stands => 2 * Math.Abs(load.eB.Si) < Footing.Width.Si * (1 - 1e-12)
        && 2 * Math.Abs(load.eL.Si) < (Footing.Length ?? Footing.Width).Si * (1 - 1e-12);

    private BearingProblem OnSoil => new(problem.Formula, Footing, ground, load) { Earthquake = choice.Earthquake };

    /// <summary>Tells the verdict of each limit state, and returns the bearing capacity if there is any.</summary>
    public static BearingResistance? Work(FootingProblem problem, FootingChoice choice, CaseWork work)
    {
        using var m = Method.Begin(DesignLoads);
        var one = new FootingCase(m, problem, choice);
        work.Column("V_d", one.load.V);
        work.Column("H_d", one.loads.Shear);
        work.Check(InBearing, () => one.Bearing(m));
        if (problem.HasShear || one.loads.Shear > 0) work.Check(InSliding, () => one.Sliding(m));
        if (problem.HasMoment) work.Check(InEccentricity, () => one.Eccentricity(m));
        return one.bearing;
    }

    private (Quantity, Quantity) Bearing(Method m)
    {
        var outcome = Stands
            ? BearingCapacity.ForDesign(OnSoil)
            : new(null, "The resultant lies outside the base, so the footing overturns.");
        bearing = outcome.Found;
        if (bearing is null) Method.Warn(outcome.WhyNone);

        var resistance = m.Step("R_v", bearing?.Resistance ?? load.V.WithSi(0), "Bearing resistance");
        var factor = m.Given("γ_R_v", choice.Combination.Resistances.Bearing, Valid.Factor);
        return (load.V, m.Step("R_v_d", resistance / factor, "Design resistance"));
    }

    private (Quantity, Quantity) Sliding(Method m)
    {
        if (loads.Shear == 0) return (loads.Shear, loads.Shear);

        var resistance = m.Step("R_h", Grip(m), "Resistance to sliding");
        var factor = m.Given("γ_R_h", choice.Combination.Resistances.Sliding, Valid.Factor);
        return (loads.Shear, m.Step("R_h_d", resistance / factor, "Design resistance"));
    }

    private Quantity Grip(Method m)
    {
        if (!adheres)
        {
            var onFriction = choice.Combination.Materials.Friction;
            return loads.Net * Tan(BaseSliding.Friction(m, ground, Footing.Depth, problem.DeltaBase, onFriction));
        }

        if (!Stands) return load.V.WithSi(0);

        var area = new BearingCase(m, OnSoil, isAreaOnly: true).Area;
        return BaseSliding.Adhesion(m, ground, Footing.Depth, area, loads.Net);
    }

    /// <summary>Of the load that presses on the soil, net of the uplift, since that is what keeps the base from tipping.</summary>
    private (Quantity, Quantity) Eccentricity(Method m)
    {
        Quantity Share(Quantity moment, string symbol, Quantity side) =>
            FootingLoads.Size(moment) / (loads.Net * m.Given(symbol, side, Valid.Length));

        List<Quantity> shares = [];
        if (loads.MB != 0) shares.Add(Share(loads.MB, "B", Footing.Width));
        if (loads.ML != 0) shares.Add(Share(loads.ML, Footing.IsCircular ? "B" : "L", Footing.Length ?? Footing.Width));

        // An earthquake has no factors on its actions either, but it is an ultimate limit state.
        var keepsToKern = choice.Combination.IsUnfactored && !choice.IsSeismic;
        var offset = shares.Count == 0 ? 0 : shares.Count == 1 ? shares[0] : keepsToKern ? Sum(shares) : Max(shares);
        var limit = keepsToKern ? (Quantity)1 / (Footing.IsCircular ? 8 : 6) : Footing.IsCircular ? 0.3 : (Quantity)1 / 3;
        return (m.Step("ρ", offset, "Eccentricity as a share of the side"),
            m.Step("ρ_lim", limit, "Greatest eccentricity allowed"));
    }
}
