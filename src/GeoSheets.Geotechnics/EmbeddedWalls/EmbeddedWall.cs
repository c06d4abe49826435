namespace GeoSheets.Geotechnics;

/// <summary>Sheet pile, diaphragm and secant walls that stand by their embedment, alone or with one row of anchors or props.</summary>
public static partial class EmbeddedWall
{
    private static readonly Source FixedEarth = new(
        "Cantilever wall by Blum's simplified method",
        ["Blum, H. (1931). Einspannungsverhältnisse bei Bohlwerken. Ernst, Berlin."],
        [
            "The wall is vertical, and moves enough to bring the soil to failure. The ground is plane, and its layers are horizontal.",
            "The soil takes no tension. The water is not factored with the soil.",
            "The wall turns about its toe, where one force stands for the soil below. It must be built longer, by custom 1.2 times the embedment.",
        ],
        "The moments must balance within the layers given.");

    private static readonly Source FreeEarth = new(
        "Anchored wall by free earth support",
        ["Terzaghi, K. (1943). Theoretical Soil Mechanics. Wiley, New York."],
        [
            "The wall is vertical, and moves enough to bring the soil to failure. The ground is plane, and its layers are horizontal.",
            "The soil takes no tension. The water is not factored with the soil.",
            "The wall is rigid and turns about its anchor, with its toe moving into the excavation.",
        ],
        "One support, above excavation level; the moments must balance within the layers given.");

    private static readonly Source TwoStates = new(
        "Embedded wall in the short and the long term",
        [],
        ["The short term is analysed in total stress and the long term in effective stress, with the same water levels and loads."],
        "Every undrained layer needs drained parameters too.");

    /// <summary>A wall without support.</summary>
    /// <inheritdoc cref="Anchored"/>
    public static EmbeddedWallResult Cantilever(
        Ground ground, Quantity H, Quantity? waterDepthInFront = null, Quantity? passiveFactor = null,
        TensionCrack crack = TensionCrack.Flooded, IEnumerable<KreyLoad>? loads = null,
        Quantity wallFriction = default, Quantity beta = default, Quantity kh = default, Quantity kv = default,
        Quantity betaInFront = default, Quantity? khInFront = null, Quantity adhesion = default, bool seepage = false,
        Quantity compaction = default, Quantity minimumFluid = default, Quantity wallWeight = default)
    {
        using var m = Method.Begin(FixedEarth);
        H = m.Given("H", H, Valid.Length);
        var rules = WallRules.Given(m, wallFriction, adhesion, beta, betaInFront)
            .Pressed(m, crack, compaction, H, minimumFluid)
            .Shaken(Earthquake.Given(m, kh, kv), InFront(m, khInFront));
        var problem = WallProblem.Given(m, ground, H, null, waterDepthInFront, rules with { Seeps = seepage }, loads,
            wallWeight);
        return new WallAnalysis(m, problem.WithPassiveFactor(m, passiveFactor)).Result(m);
    }

    /// <summary>A wall with one row of anchors or props.</summary>
    /// <param name="ground">The ground before excavation, with the water and the surcharge behind the wall. Its surface is the top of the wall.</param>
    /// <param name="H">The depth of the excavation.</param>
    /// <param name="anchorDepth">The depth of the support below the top of the wall, from 0 to less than H.</param>
    /// <param name="waterDepthInFront">The depth of the water in front, below the top of the wall. Required if the ground has water.</param>
    /// <param name="passiveFactor">The divisor of the passive earth pressure, 1 or more; 1 if left out. Water is not divided.</param>
    /// <param name="crack">What is in the tension crack; flooded if left out.</param>
    /// <param name="loads">Line and strip loads behind the wall.</param>
    /// <param name="wallFriction">δ/φ′ on both faces, from 0 to 1; a smooth wall if left out. With friction or a slope the coefficients are those of <see cref="CurvedSurface"/>.</param>
    /// <param name="beta">The slope of the ground behind, positive when it rises away from the wall.</param>
    /// <param name="kh">The horizontal seismic coefficient.</param>
    /// <param name="kv">The vertical seismic coefficient, positive when it lightens the soil.</param>
    /// <param name="betaInFront">The slope of the ground in front, positive when it rises away from the wall.</param>
    /// <param name="khInFront">The horizontal seismic coefficient of the soil in front; kh if left out.</param>
    /// <param name="adhesion">The share of cu with which undrained soil sticks to the wall, from 0 to 1.</param>
    /// <param name="seepage">Whether the water flows round the toe. If not, it is hydrostatic on each side.</param>
    /// <param name="compaction">The load of the roller that compacts a fill down to H, per length of its drum.</param>
    /// <param name="minimumFluid">The unit weight of a fluid whose pressure that behind never falls below, by custom 5 kN/m³.</param>
    /// <param name="wallWeight">The weight of the wall per area of its face, for its inertia in an earthquake.</param>
    public static EmbeddedWallResult Anchored(
        Ground ground, Quantity H, Quantity anchorDepth, Quantity? waterDepthInFront = null, Quantity? passiveFactor = null,
        TensionCrack crack = TensionCrack.Flooded, IEnumerable<KreyLoad>? loads = null,
        Quantity wallFriction = default, Quantity beta = default, Quantity kh = default, Quantity kv = default,
        Quantity betaInFront = default, Quantity? khInFront = null, Quantity adhesion = default, bool seepage = false,
        Quantity compaction = default, Quantity minimumFluid = default, Quantity wallWeight = default)
    {
        using var m = Method.Begin(FreeEarth);
        H = m.Given("H", H, Valid.Length);
        var rules = WallRules.Given(m, wallFriction, adhesion, beta, betaInFront)
            .Pressed(m, crack, compaction, H, minimumFluid)
            .Shaken(Earthquake.Given(m, kh, kv), InFront(m, khInFront));
        var problem = WallProblem.Given(m, ground, H, anchorDepth, waterDepthInFront, rules with { Seeps = seepage },
            loads, wallWeight);
        return new WallAnalysis(m, problem.WithPassiveFactor(m, passiveFactor)).Result(m);
    }

    /// <summary>
    /// A wall in clay, both before and after the clay has drained. Each clay layer needs both sets of parameters. Without
    /// anchorDepth it is a cantilever.
    /// </summary>
    /// <inheritdoc cref="Anchored"/>
    public static EmbeddedWallInClay ShortAndLongTerm(
        Ground ground, Quantity H, Quantity? anchorDepth = null, Quantity? waterDepthInFront = null, Quantity? passiveFactor = null,
        TensionCrack crack = TensionCrack.Flooded, IEnumerable<KreyLoad>? loads = null,
        Quantity wallFriction = default, Quantity beta = default, Quantity kh = default, Quantity kv = default,
        Quantity betaInFront = default, Quantity? khInFront = null, Quantity adhesion = default, bool seepage = false,
        Quantity compaction = default, Quantity minimumFluid = default, Quantity wallWeight = default)
    {
        using var m = Method.Begin(TwoStates);
        if (!ground.Layers.Any(layer => layer.IsUndrained))
        {
            throw new CalculationException("No layer has an undrained strength, so there is no short term to analyse.",
                "Give it both sets: new Layer(thickness, gamma, phi: …, c: …, cu: …).");
        }

        H = m.Given("H", H, Valid.Length);
        var rules = WallRules.Given(m, wallFriction, adhesion, beta, betaInFront)
            .Pressed(m, crack, compaction, H, minimumFluid)
            .Shaken(Earthquake.Given(m, kh, kv), InFront(m, khInFront));
        var problem = WallProblem.Given(m, ground, H, anchorDepth, waterDepthInFront, rules with { Seeps = seepage },
            loads, wallWeight);
        problem = problem.WithPassiveFactor(m, passiveFactor) with { HasLongTerm = true };
        var drained = problem with { Ground = ground.LongTerm() };

        var (shortTerm, longTerm) = (DesignCase.NameOf(Drainage.ShortTerm), DesignCase.NameOf(Drainage.LongTerm));
        var early = Solved(problem, shortTerm);
        var earlyDepth = m.Step("d_u", early.Embedment, shortTerm);
        var late = Solved(drained, longTerm);
        var lateDepth = m.Step("d′", late.Embedment, longTerm);
        if (m.IsRecording) m.Show(new[] { Row(shortTerm, early), Row(longTerm, late) }, "The short and the long term");
        return new EmbeddedWallInClay(
            early, late,
            m.Step("d_0", Max(earlyDepth, lateDepth), "Embedment at which the moments balance"),
            anchorDepth is null ? early.AnchorForce : m.Step("T", Greater("T", early.AnchorForce, late.AnchorForce), "Horizontal anchor force"),
            m.Step("M_max", Greater("M", early.MaxMoment, late.MaxMoment), "Greatest bending moment"),
            m.Step("V_max", Greater("V", early.MaxShear, late.MaxShear), "Greatest shear force"),
            ground.Basis);

        Quantity Greater(string symbol, Quantity undrained, Quantity effective) =>
            Max(m.Step(symbol + "_u", undrained, shortTerm), m.Step(symbol + "′", effective, longTerm));
    }

    internal static Source MethodFor(WallProblem problem) => problem.Anchor is null ? FixedEarth : FreeEarth;

    private static Quantity? InFront(Method m, Quantity? khInFront) =>
        khInFront is { } kh ? m.Given("k_h_f", kh, Valid.Fraction.Below(1), nameof(khInFront)) : (Quantity?)null;

    /// <summary>One case among several, so a refusal has to say which.</summary>
    private static EmbeddedWallResult Solved(WallProblem problem, Phrase name)
    {
        try
        {
            using var m = Method.Begin(MethodFor(problem));
            return new WallAnalysis(m, problem).Result(m);
        }
        catch (CalculationException refusal)
        {
            throw new CalculationException(refusal.Code, $"{refusal.Problem} ({name})", refusal.Advice);
        }
    }

    private static object Row(Phrase name, EmbeddedWallResult wall) => wall.IsAnchored
        ? new { Case = name.Spoken(), d_0 = wall.Embedment, T = wall.AnchorForce, M_max = wall.MaxMoment, V_max = wall.MaxShear }
        : new { Case = name.Spoken(), d_0 = wall.Embedment, R = wall.ToeReaction, M_max = wall.MaxMoment, V_max = wall.MaxShear };
}
