namespace GeoSheets.Geotechnics;

/// <summary>The pressures on both faces of an embedded wall down to some depth, with their factors.</summary>
/// <param name="Behind">The retained face.</param>
/// <param name="Front">The excavated face.</param>
/// <param name="Blocks">All blocks of pressure.</param>
/// <param name="Flow">The seepage round a toe at that depth, if there is any.</param>
internal sealed record WallLoading(WallFace Behind, WallFace Front, List<Trapezoid> Blocks, ToeSeepage? Flow)
{
    /// <summary>The depth down to which both faces are known.</summary>
    public double Bottom => Math.Min(Behind.Bottom, Front.Bottom);

    /// <summary>Why a face stops short, if one does.</summary>
    public CalculationException? Refusal => Behind.Bottom <= Front.Bottom ? Behind.Refusal ?? Front.Refusal : Front.Refusal;
}

/// <summary>Makes the loading of one wall for any depth of its toe.</summary>
internal sealed class WallLoader
{
    private readonly WallProblem problem;
    private readonly FaceCoefficients behind, inFront;
    private readonly PoreProfile poresInFront;
    private readonly (ToeSeepage.Path Behind, ToeSeepage.Path InFront)? paths;
    private readonly List<Trapezoid> local = [];

    public WallLoader(Method m, WallProblem problem)
    {
        var (ground, rules) = (problem.Ground, problem.Rules);
        (this.problem, poresInFront) = (problem, problem.Floor.Pores);
        (behind, inFront) = (new FaceCoefficients(ground, rules.Behind), new FaceCoefficients(ground, rules.InFront));
        if (rules.Seeps && problem.CanSeep) paths = ToeSeepage.Paths(ground, ground, problem.H.Si, poresInFront);
        KreyLoad.AddBlocks(m, problem.Loads, ground, rules.Behind, local);
        DependsOnToe = paths is not null || WaterInertia.DependsOnToe(ground, rules.Behind)
            || WaterInertia.DependsOnToe(ground, rules.InFront);
    }

    /// <summary>Whether the pressure at a depth changes with the length of the wall.</summary>
    public bool DependsOnToe { get; }

    /// <summary>The loading of a wall with its toe at a depth.</summary>
    public WallLoading For(double toe) => Loading(toe, paths is var (down, up) ? new ToeSeepage(down, up, toe) : null);

    /// <summary>The loading down to a depth with no flow.</summary>
    public WallLoading Still(double depth) => Loading(depth, null);

    private WallLoading Loading(double toe, ToeSeepage? flow)
    {
        var back = new WallFace(behind, problem.Ground.Pores, 0, problem.Surcharge.Si, toe, flow);
        var front = new WallFace(inFront, poresInFront, problem.H.Si, 0, toe, flow);
        var blocks = new List<Trapezoid>(16);
        back.AddBlocks(blocks, problem.OnActions, problem.OnActions);
        blocks.AddRange(local);
        var inertia = problem.Rules.Earthquake.Kh.Si * problem.WallWeight.Si;
        if (inertia > 0) blocks.Add(new Trapezoid(PressureCause.WallInertia, 0, toe, inertia, inertia, problem.OnActions));
        front.AddBlocks(blocks, problem.OnPassive, problem.OnActions);
        return new WallLoading(back, front, Trapezoid.Above(blocks, Math.Min(back.Bottom, front.Bottom)), flow);
    }
}
