namespace GeoSheets.Geotechnics;

/// <summary>An embedded wall under a design code: its cases, and the working of each.</summary>
/// <param name="Problem">The wall with its design geometry and characteristic values.</param>
/// <param name="EmbedmentFactor">What the embedment is multiplied by for the length.</param>
/// <param name="Vertical">Its vertical equilibrium, if that is checked.</param>
internal sealed record DesignedWall(WallProblem Problem, Quantity EmbedmentFactor, VerticalBalance? Vertical)
{
    /// <summary>The length as built, if it is given.</summary>
    public Quantity? Length { get; init; }

    public Quantity? KhInFront { get; init; }

    public bool SingleSource { get; init; }

    public Psi? SurchargePsi { get; init; }

    public List<Case> Cases(Method m, DesignCode code, Earthquake earthquake)
    {
        var terms = DesignCase.Terms(Problem.Ground.Layers.Select(layer => layer.Soil));
        var all = DesignCase.All(m, code, Structure.EmbeddedWall, terms, earthquake);
        if (all.TrueForAll(one => one.IsSeismic || HasNoMargin(one.Combination)))
        {
            Method.Warn($"No combination of {code.Name} reduces the strength or the passive resistance, so the embedment has no margin against the weight of the soil.", "Add a combination that does, or pass singleSource: false.");
        }

        return [.. all.SelectMany(WithLoads).SelectMany(WithWater)];
    }

    /// <summary>
    /// The wall is as long in every case as in the worst, so each case's vertical equilibrium needs that length
    /// first.
    /// </summary>
    public DesignedWall WithLeastLength(List<Case> cases)
    {
        if (Vertical is null) return this;
        using var quiet = Method.Quiet();
        double Needed(Case one)
        {
            try
            {
                return Vertical.LengthOf(new WallAnalysis(quiet, Factored(quiet, one)));
            }
            catch (CalculationException)
            {
                // The verdict meets the same refusal, and names its case.
                return 0;
            }
        }

        return this with { Vertical = Vertical with { LeastLength = Length?.Si ?? cases.Select(Needed).Max() } };
    }

    public EmbeddedWallResult Work(Case one, CaseWork work)
    {
        using var m = Method.Begin(EmbeddedWall.MethodFor(Problem));
        var (problem, sinks) = (Factored(m, one), false);
        if (Vertical is not null) (problem, sinks) = Vertical.Settle(m, problem, one.Combination);

        var analysis = new WallAnalysis(m, problem);
        var wall = analysis.Result(m);
        work.Effect("d_0", wall.Embedment);
        if (wall.IsAnchored) work.Effect("T", wall.AnchorForce);
        else work.Column("R", wall.ToeReaction);
        work.Effect("M_max", wall.MaxMoment);
        work.Effect("V_max", wall.MaxShear);
        if (Length is { } length)
        {
            work.Check("Length",
                () => (m.Step("L", Problem.H + EmbedmentFactor * wall.Embedment, "Length of wall required"), length));
        }

        if (Vertical is not null)
        {
            work.Check("Vertical equilibrium", () => Vertical.Sides(m, analysis, one.Combination, sinks));
        }

        return wall;
    }

    /// <summary>A factor on the pressures of both sides cancels out of the balance of moments.</summary>
    private bool HasNoMargin(Combination combination) =>
        combination is { Resistances.Passive: 1, Materials: { Friction: 1, Cohesion: 1, Undrained: 1 } }
            && (SingleSource || combination.Actions.Permanent == 1);

    private IEnumerable<Case> WithLoads(DesignCase basis)
    {
        Psi?[] factors = [Problem.Surcharge > 0 ? SurchargePsi : null, .. Problem.Loads.Select(load => load.Intensity.Psi)];
        foreach (var (leading, shares) in Psi.Choices(factors, basis.Situation))
        {
            var name = DesignCase.WithLeading(basis.Name, leading);
            yield return new Case(basis, shares) { Name = name };

            // A load that bears on the wall above its anchor turns the toe back.
            if (leading <= 0 && Problem.Anchor > 0 && Problem.Loads.Length > 0)
            {
                yield return new Case(basis, shares) { Name = $"{name}, local loads favourable", AreLoadsFavourable = true };
            }
        }
    }

    private IEnumerable<Case> WithWater(Case one) =>
        Problem.HasSeepage && (Problem with { Ground = one.InTerm(Problem.Ground) }).CanSeep
        ? [one with { Name = $"{one.Name}, still water" }, one with { Name = $"{one.Name}, seepage", Seeps = true }]
        : [one];

    private WallProblem Factored(Method m, Case one)
    {
        var combination = one.Combination;
        var permanent = m.Given("γ_G", combination.Actions.Permanent, Valid.Factor);
        var onPassive = SingleSource && combination.Resistances.Passive == 1
            ? m.Step("f_p", permanent, "Multiplier of passive pressure, which has the same source as active pressure")
            : m.Step("f_p", 1 / m.Given("γ_R", combination.Resistances.Passive, Valid.Factor),
                "Multiplier of passive pressure, as a resistance");
        var onLoads = combination.StructuralActions ?? combination.Actions;
        return Problem with
        {
            Surcharge = combination.Actions.Surcharge(m, Problem.Surcharge, permanent, one.Shares[0]),
            Ground = one.Factored(Problem.Ground),
            Loads = [.. Problem.Loads.Select((load, i) => load.Factored(onLoads, one.AreLoadsFavourable, one.Shares[i + 1]))],
            Rules = Problem.Rules.Shaken(one.Earthquake, one.IsSeismic ? KhInFront : null) with { Seeps = one.Seeps },
            BuiltLength = Length?.Si,
            OnActions = permanent.Si,
            OnPassive = onPassive.Si,
        };
    }

    internal sealed record Case : DesignCase
    {
        public Case(DesignCase basis, double[] shares)
            : base(basis) => Shares = shares;

        /// <summary>ψ of the surcharge, and then of each local load.</summary>
        public double[] Shares { get; }

        public bool AreLoadsFavourable { get; init; }

        public bool Seeps { get; init; }
    }
}
