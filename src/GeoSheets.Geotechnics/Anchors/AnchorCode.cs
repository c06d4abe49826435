namespace GeoSheets.Geotechnics;

/// <summary>
/// The checks of a grouted anchor's ultimate limit states, with the factors that a <see cref="DesignCode"/> has for
/// anchors.
/// </summary>
public sealed record AnchorCode
{
    private static readonly Source Ntc = new(
        "Anchors to NTC 2018",
        ["D.M. 17 gennaio 2018. Aggiornamento delle Norme tecniche per le costruzioni, § 6.6.2.", "Circolare 21 gennaio 2019, n. 7 C.S.LL.PP., § C6.6.2."],
        [
            "Pull-out is checked under A1 + M1 + R3, from characteristic strengths of the ground.",
            "Strands must yield after the bond pulls out. The two characteristic resistances are compared.",
        ],
        "Persistent and transient design situations.");

    private static readonly Source Eurocode = new(
        "Anchors to Eurocode 7 (EN 1997-1:2004)",
        ["EN 1997-1:2004. Eurocode 7: Geotechnical design. Part 1: General rules, section 8 and Tab. A.12."],
        [
            "The partial factors are Eurocode 7's recommended ones; a national annex may differ.",
            "Annex A has no correlation factors for anchors, so they are the designer's. The wording of section 8, and its amendment of 2013: source not checked.",
        ],
        "Prestressed anchors under Design Approaches 1 and 2. The load is the greatest design force from any combination.");

    private readonly Source source;
    private readonly bool pullsOutFirst;

    /// <summary>The anchors of a design code, which may be a firm's own.</summary>
    /// <param name="code">A code with factors for <see cref="Structure.Anchor"/> and <see cref="Structure.TemporaryAnchor"/>.</param>
    public AnchorCode(DesignCode code)
    {
        // The design force comes from the wall's governing combination, whichever that is, so it meets the greatest factor.
        ResistanceFactors Greatest(Structure structure) =>
            code.Listed(structure).Select(combination => combination.Resistances).MaxBy(set => set.Stability)!;

        var (permanent, temporary) = (Greatest(Structure.Anchor), Greatest(Structure.TemporaryAnchor));
        (Name, Actions) = (code.Name, code.Listed(Structure.Anchor)[0].Actions);
        (Permanent, Temporary) = (permanent.Stability, temporary.Stability);
        Clause = permanent.Clause == temporary.Clause ? permanent.Clause : $"{permanent.Clause}; {temporary.Clause}";
        OnTests = code.CorrelationIfAny(Evidence.AnchorTests);
        OnCalculations = code.CorrelationIfAny(Evidence.AnchorCalculations);
        pullsOutFirst = code.Family == CodeFamily.Ntc2018;
        source = code == DesignCode.Eurocode7DA1 || code == DesignCode.Eurocode7DA2 ? Eurocode
            : code == DesignCode.Ntc2018 ? Ntc
            : code.Source;
    }

    /// <summary>A firm's own factors, or those of a national annex.</summary>
    /// <param name="name">What the report calls them.</param>
    /// <param name="actions">The factors on actions.</param>
    /// <param name="temporary">γR on the pull-out resistance of a temporary anchor, at least 1.</param>
    /// <param name="permanent">γR on that of a permanent anchor, at least 1.</param>
    /// <param name="clause">Where the two come from.</param>
    public AnchorCode(string name, ActionFactors actions, double temporary, double permanent, string clause = "")
        : this(Own(name, actions, Valid.Factor.Require(temporary).Si, Valid.Factor.Require(permanent).Si, clause))
    {
    }

    /// <summary>The Italian code of 2018: A1 + M1 + R3.</summary>
    public static AnchorCode Ntc2018 { get; } = new(DesignCode.Ntc2018);

    /// <summary>
    /// Eurocode 7, Design Approaches 1 and 2, whose sets R1, R2 and R4 agree for anchors. It has no correlation factors: give them as
    /// <c>xi</c>.
    /// </summary>
    public static AnchorCode Eurocode7 { get; } = new(DesignCode.Eurocode7DA1) { Name = "Eurocode 7" };

    /// <summary>What the report calls the code.</summary>
    public string Name { get; private init; }

    /// <summary>The factors on actions, for <see cref="Load.Factored(ActionFactors, bool)"/>.</summary>
    public ActionFactors Actions { get; }

    /// <summary>γR on the pull-out resistance of a temporary anchor.</summary>
    public double Temporary { get; }

    /// <summary>γR on the pull-out resistance of a permanent anchor.</summary>
    public double Permanent { get; }

    /// <summary>Where the code gives γR.</summary>
    public string Clause { get; }

    /// <summary>The correlation factors on resistances from load tests, if the code has any.</summary>
    public CorrelationFactors? OnTests { get; }

    /// <summary>The correlation factors on calculated resistances, if the code has any.</summary>
    public CorrelationFactors? OnCalculations { get; }

    /// <summary>The resistance to pull-out from load tests on trial anchors.</summary>
    /// <param name="resistances">The ultimate force that each test measured.</param>
    /// <param name="temporary">Whether the anchor is temporary.</param>
    /// <param name="xi">The correlation factors; the code's own if left out.</param>
    public PullOutResistance FromTests(IEnumerable<Quantity> resistances, bool temporary = false, CorrelationFactors? xi = null) =>
        PullOut([.. resistances], measured: true, temporary, xi ?? OnTests);

    /// <summary>The resistance to pull-out from calculations, one for each profile of the ground that was investigated.</summary>
    /// <param name="estimates">The estimates, from characteristic strengths. Two methods on one profile do not count as two profiles.</param>
    /// <param name="temporary">Whether the anchor is temporary.</param>
    /// <param name="xi">The correlation factors; the code's own if left out.</param>
    public PullOutResistance FromCalculations(IEnumerable<BondEstimate> estimates, bool temporary = false, CorrelationFactors? xi = null) =>
        PullOut([.. estimates.Select(estimate => estimate.Ultimate)], measured: false, temporary, xi ?? OnCalculations);

    /// <summary>
    /// Checks pull-out, the steel and its bond to the grout, and for NTC 2018 that strands yield after pull-out. Each is a check of the
    /// report.
    /// </summary>
    /// <param name="loads">The design forces along one anchor, which act together and are added. A characteristic one is refused.</param>
    /// <param name="pullOut">The resistance to pull-out, by this code.</param>
    /// <param name="tendon">The resistance of the tendon.</param>
    public AnchorCheck Check(IEnumerable<Load> loads, PullOutResistance pullOut, TendonResistance tendon)
    {
        if (pullOut.Code != this)
        {
            throw new CalculationException($"The resistance to pull-out has the factors of {pullOut.Code.Name}, but the check is to {Name}.");
        }

        List<Quantity> forces = [.. loads.Select(load => AnchorLimits.Tension.Require(load.RequireDesign(), nameof(loads)))];
        if (forces.Count == 0) throw new CalculationException("An anchor cannot be checked without a load.");

        using var m = Method.Begin(source);
        var action = m.Step("E_d", Total(Named(m, "F_d", forces)), "Design force in the anchor");
        var (ground, steel, grout) = (m.Step("R_a_d", pullOut.DesignResistance), m.Step("R_t_d", tendon.DesignSteel), m.Step("R_b_d", tendon.DesignBond));
        DesignCheck Checked(Quantity demand, Quantity capacity, Phrase name) =>
            new(name.Spoken(), Name, Name, demand.Si / capacity.Si, Method.Check(demand, capacity, name));

        List<DesignCheck> checks =
        [
            Checked(action, ground, "Anchor: pull-out"),
            Checked(action, steel, "Anchor: tendon steel"),
            Checked(action, grout, "Anchor: bond of tendon to grout"),
        ];
        if (pullsOutFirst && tendon.IsStrand)
        {
            checks.Add(Checked(m.Step("R_a_k", pullOut.CharacteristicResistance), m.Step("R_t_k", tendon.CharacteristicYield),
                "Anchor: pull-out comes before the strands yield"));
        }

        Method.NotChecked("The anchor's head, its corrosion protection, creep, and the effect of neighbouring anchors.");
        return new AnchorCheck(checks, action, m.Step("R_d", Min(ground, steel, grout), "Least design resistance"));
    }

    private static DesignCode Own(string name, ActionFactors actions, double temporary, double permanent, string clause)
    {
        Combination With(double factor) => new(name, actions, new("–", 1, 1, 1), new("R", Stability: factor, Clause: clause));

        return new DesignCode(name, With(permanent))
            .WithCombinations(name, Structure.Anchor, Situation.Persistent, With(permanent))
            .WithCombinations(name, Structure.TemporaryAnchor, Situation.Persistent, With(temporary));
    }

    private static List<Quantity> Named(Method m, string symbol, List<Quantity> forces) =>
        forces.Count == 1 ? forces : [.. forces.Select((force, i) => m.Step($"{symbol}_{i + 1}", force))];

    private static Quantity Total(List<Quantity> forces) => forces.Aggregate((sum, force) => sum + force);

    private PullOutResistance PullOut(List<Quantity> resistances, bool measured, bool temporary, CorrelationFactors? xi)
    {
        if (xi is null)
        {
            throw new CalculationException($"{Name} gives no correlation factors for anchors.",
                "Give those of the national annex: xi: new CorrelationFactors(onMean, onLeast, clause).");
        }

        if (resistances.Count == 0) throw new CalculationException("A characteristic resistance needs at least one test or one calculation.");
        foreach (var resistance in resistances) AnchorLimits.Force.Require(resistance, nameof(resistances));

        using var m = Method.Begin(source);
        var (n, column) = (resistances.Count, Math.Min(resistances.Count, xi.OnMean.Length) - 1);
        var all = Named(m, "R", resistances);
        var mean = m.Step("R_mean", n == 1 ? all[0] : Total(all) / n, "Mean resistance");
        var least = m.Step("R_min", n == 1 ? all[0] : Min(all[0], all[1], all[2..].ToArray()), "Least resistance");
        var onMean = m.Step(measured ? "ξ_a1" : "ξ_a3", xi.OnMean[column], $"On the mean, for n = {n} ({xi.Clause})");
        var onLeast = m.Step(measured ? "ξ_a2" : "ξ_a4", xi.OnLeast[column], $"On the least, for n = {n} ({xi.Clause})");
        var characteristic = m.Step("R_a_k", Min(mean / onMean, least / onLeast), "Characteristic resistance to pull-out");
        var factor = m.Step("γ_R", temporary ? Temporary : Permanent,
            temporary ? (Phrase)$"For a temporary anchor ({Clause})" : (Phrase)$"For a permanent anchor ({Clause})");
        return new PullOutResistance(this)
        {
            CharacteristicResistance = characteristic,
            DesignResistance = m.Step("R_a_d", characteristic / factor, "Design resistance to pull-out"),
        };
    }
}
