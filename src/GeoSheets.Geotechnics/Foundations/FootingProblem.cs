namespace GeoSheets.Geotechnics;

/// <summary>One case of a footing: a case of the code, and one way of factoring the actions in it.</summary>
internal sealed record FootingChoice : DesignCase
{
    public FootingChoice(DesignCase one)
        : base(one)
    {
    }

    /// <summary>The factor on the permanent vertical load.</summary>
    public double OnVertical { get; init; }

    /// <summary>The factor on the permanent shears and moments.</summary>
    public double OnLateral { get; init; }

    /// <summary>The variable actions that act, by index, each with its share ψ.</summary>
    public (int Index, double Share)[] Present { get; init; } = [];

    /// <summary>The direction of the structure's inertia, 1 or −1; 0 without an earthquake.</summary>
    public int Sway { get; init; }

    /// <summary>The factors on the actions from the structure.</summary>
    public ActionFactors Factors => Combination.StructuralActions ?? Combination.Actions;
}

/// <summary>A footing with its checked characteristic actions, each named as a step.</summary>
internal sealed class FootingProblem
{
    private static readonly Limits Force = Limits.Of("kN"), PerLength = Limits.Of("kN/m");
    private static readonly Limits Moment = Limits.Of("kN*m"), MomentPerLength = Limits.Of("kN*m/m");

    public FootingProblem(Method m, Footing footing, Ground ground, FootingAction permanent, List<FootingAction> variable,
        FootingAction? seismic)
    {
        (Footing, Ground) = (footing, ground);
        (footing.IsStrip ? PerLength : Force).Above(0).Require(permanent.V, "permanent.V");
        if ((permanent.Psi ?? seismic?.Psi) is not null)
        {
            throw new CalculationException("Only a variable action has combination factors.", "Leave out Psi.");
        }

        Permanent = Read(m, permanent, "G", nameof(permanent));
        Variable = [.. variable.Select((action, i) => Read(m, action, $"Q{i + 1}", $"{nameof(variable)}[{i}]"))];
        Seismic = seismic is null ? null : Read(m, seismic, "E", nameof(seismic));
        if (ground.PoreAt(footing.Depth.Si, ground.IndexAt(footing.Depth)) <= 0) return;

        var B = m.Given("B", footing.Width, Valid.Length);
        var u = m.Step("u", ground.StressAt(footing.Depth).Pore, "Pore water pressure");
        var uplift = footing.IsStrip ? u * B
            : footing.IsCircular ? u * Pi * Pow(B, 2) / 4
            : u * B * m.Given("L", footing.Length!.Value, Valid.Length);
        Uplift = m.Step("U", uplift, "Uplift of the water on the base");
    }

    public Footing Footing { get; }

    public Ground Ground { get; }

    public BearingMethod Formula { get; init; }

    public Quantity? DeltaBase { get; init; }

    public Quantity? Uplift { get; }

    public FootingAction Permanent { get; }

    public List<FootingAction> Variable { get; }

    /// <summary>The inertia of the structure, if it is given.</summary>
    public FootingAction? Seismic { get; }

    public bool HasShear => All.Any(action => action.HB != 0 || action.HL != 0);

    public bool HasMoment => All.Any(action => action.MB != 0 || action.ML != 0);

    private IEnumerable<FootingAction> All => Variable.Append(Permanent).Append(Seismic).OfType<FootingAction>();

    public IEnumerable<FootingChoice> Choices(DesignCase one)
    {
        var start = new FootingChoice(one);
        var factors = new[] { start.Factors.Permanent, start.Factors.Favourable }.Distinct().ToArray();
        var isCentral = Permanent.HB == 0 && Permanent.HL == 0 && Permanent.MB == 0 && Permanent.ML == 0;
        int[] sways = !one.IsSeismic || (Seismic is null && one.Earthquake.Kh == 0) ? [0] : [1, -1];
        return from onVertical in factors
               from onLateral in isCentral ? [onVertical] : factors
               from present in Companies(one.Situation)
               from sway in sways
               let choice = start with { OnVertical = onVertical, OnLateral = onLateral, Present = present, Sway = sway }
               select choice with { Name = NameOf(choice) };
    }

    private static Phrase NameOf(FootingChoice choice)
    {
        var (onVertical, onLateral, onVariable) = (choice.OnVertical, choice.OnLateral, choice.Factors.Variable);
        var sum = onLateral == onVertical ? (Phrase)$"{onVertical} G" : (Phrase)$"{onVertical} G(V) + {onLateral} G(H, M)";
        foreach (var (i, share) in choice.Present)
        {
            sum = share == 1 ? (Phrase)$"{sum} + {onVariable} Q{i + 1}" : (Phrase)$"{sum} + {onVariable} × {share} Q{i + 1}";
        }

        if (choice.Sway != 0) sum = choice.Sway > 0 ? (Phrase)$"{sum} + E" : (Phrase)$"{sum} − E";
        return $"{choice.Name}: {sum}";
    }

    /// <summary>Every set of variable actions, with each of its members leading in turn.</summary>
    private IEnumerable<(int Index, double Share)[]> Companies(Situation situation) =>
        from mask in Enumerable.Range(0, 1 << Variable.Count).Reverse()
        let present = Enumerable.Range(0, Variable.Count).Where(i => (mask >> i & 1) == 1).ToList()
        from choice in Psi.Choices(present.ConvertAll(i => Variable[i].Psi), situation)
        where !choice.Shares.Contains(0)
        select present.Zip(choice.Shares).ToArray();

    private FootingAction Read(Method m, FootingAction action, string suffix, string parameter)
    {
        var (force, moment) = Footing.IsStrip ? (PerLength, MomentPerLength) : (Force, Moment);
        if (Footing.IsStrip && action.ML.Si != 0)
        {
            throw new CalculationException($"{parameter}.ML = {action.ML}, but a strip has no length along which the load could be off centre.");
        }

        return new(Part("V", "V", action.V, force), Part("H_B", "HB", action.HB, force), Part("H_L", "HL", action.HL, force),
            Part("M_B", "MB", action.MB, moment), Part("M_L", "ML", action.ML, moment), action.Psi);

        Quantity Part(string symbol, string name, Quantity value, Limits limits) =>
            limits.Require(value, $"{parameter}.{name}").Si == 0 ? 0 : m.Given($"{symbol}_{suffix}", value, limits);
    }
}
