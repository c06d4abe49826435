namespace GeoSheets.Geotechnics;

/// <summary>The limit equilibrium of one embedded wall. It finds the toe on doubles, then sums the blocks as a checker would.</summary>
internal sealed partial class WallAnalysis
{
    private readonly WallLoader loader;

    /// <summary>The beam down to the end of the layers, with no flow.</summary>
    private readonly WallBeam longest;

    public WallAnalysis(Method m, WallProblem problem)
    {
        Problem = problem;
        Units = new WallUnits(problem.H, problem.Ground.Layers[0].Gamma);
        (Height, Anchor, End) = (problem.H.Si, problem.Anchor?.Si, WallFace.Reach(problem.Ground));
        if (End <= Height + Trapezoid.Hair)
        {
            throw new CalculationException($"H = {problem.H}, but no soil with a strength lies below that depth.",
                "Add a layer, or make the last one thicker.");
        }

        loader = new WallLoader(m, problem);
        Loading = loader.Still(End);
        End = Loading.Bottom;
        if (End <= Height + Trapezoid.Hair) throw Loading.Refusal!;
        PressureReport.RequireFloorHolds(Front, End);

        Beam = longest = new WallBeam(Blocks, Height, Anchor, End);
        Toe = FindToe();
        if (!loader.DependsOnToe || Toe == Height) return;

        Loading = loader.For(Toe);
        Beam = new WallBeam(Blocks, Height, Anchor, Toe);
        PressureReport.RequireFloorHolds(Front, Toe);
    }

    public WallProblem Problem { get; }

    public WallUnits Units { get; }

    public WallFace Behind => Loading.Behind;

    public WallFace Front => Loading.Front;

    /// <summary>The blocks, which may run on below the toe.</summary>
    public List<Trapezoid> Blocks => Loading.Blocks;

    public WallBeam Beam { get; }

    public double Height { get; }

    public double? Anchor { get; }

    public double Toe { get; }

    /// <summary>The force behind less that in front: the anchor's, or that at the toe of a cantilever, negated.</summary>
    public double NetForce => Trapezoid.Resultant(Trapezoid.Above(Blocks, Toe), 0, _ => true).Force;

    private WallLoading Loading { get; }

    private double End { get; }

    public EmbeddedWallResult Result(Method m)
    {
        Remark();
        var (blocks, pivot) = (Trapezoid.Above(Blocks, Toe), Anchor ?? Toe);
        if (m.IsRecording)
        {
            Loading.Flow?.Show(m, Units);
            PressureReport.ShowPressures(m, Behind, Toe, Units);
            PressureReport.ShowPressures(m, Front, Toe, Units);
            if (Toe > Height) ShowTrials(m);
        }

        var d = m.Step("d_0", Units.Length(Toe - Height), "Embedment at which the moments balance");
        var toe = m.Step("z_t", Problem.H + d, "Depth of the toe");
        if (m.IsRecording)
        {
            PressureReport.ShowBlocks(m, blocks, pivot, Units, armsDown: Anchor is not null, caption: Anchor is null
                ? (Phrase)"Blocks at that embedment, with their heights y above the toe"
                : (Phrase)"Blocks at that embedment, with their depths y below the anchor");
            var (driving, resisting) = Moments(Toe);
            m.Step("M_b", Units.Moment(driving), "Moment of the blocks behind");
            m.Step("M_f", Units.Moment(resisting), "Moment of the blocks in front, which balances it");
        }

        var behind = m.Step("S_b", Units.Force(Trapezoid.Resultant(blocks, pivot, block => !block.IsInFront).Force), "Force of the blocks behind");
        var front = m.Step("S_f", Units.Force(-Trapezoid.Resultant(blocks, pivot, block => block.IsInFront).Force), "Force of the blocks in front");
        var pull = Anchor is null ? Units.Force(0) : m.Step("T", behind - front, "Horizontal anchor force");
        var reaction = Anchor is null ? m.Step("R", front - behind, "Reaction at the toe") : Units.Force(0);
        if (pull < 0) throw PushedBack();

        var stations = Beam.Stations(Toe, Anchor, pull.Si);
        WallBeam.Station bending = stations[0], shearing = stations[0];
        foreach (var station in stations)
        {
            if (Math.Abs(station.Moment) > Math.Abs(bending.Moment)) bending = station;
            if (Math.Abs(station.Shear) > Math.Abs(shearing.Shear)) shearing = station;
        }

        if (m.IsRecording) ShowStations(m, stations);
        var depth = m.Step("z_M", Units.Length(bending.Z), "Depth of the greatest moment");
        var above = Trapezoid.Above(blocks, bending.Z);
        if (m.IsRecording) PressureReport.ShowBlocks(m, above, bending.Z, Units, "Blocks above the greatest moment, with their heights y above it");
        var ofBlocks = m.Step("M_z", Units.Moment(Trapezoid.Resultant(above, bending.Z, _ => true).Moment), "Moment of those blocks");
        var moment = m.Step("M_max", WallUnits.PerRun(Abs(bending.IsBelowAnchor ? ofBlocks - pull * (depth - Problem.Anchor!.Value) : ofBlocks)),
            "Greatest bending moment");
        return new EmbeddedWallResult(this)
        {
            Embedment = d,
            ToeDepth = toe,
            AnchorForce = pull,
            ToeReaction = reaction,
            MaxMoment = moment,
            MaxMomentDepth = depth,
            MaxShear = m.Step("V_max", Units.Force(Math.Abs(shearing.Shear)), "Greatest shear force in the table"),
            ActiveFriction = Friction(m, Behind, Problem.OnActions),
            PassiveFriction = Friction(m, Front, Problem.OnPassive),
            Basis = Problem.Ground.Basis,
        };
    }

    private Quantity Friction(Method m, WallFace face, double factor)
    {
        var force = Units.Force(factor * face.VerticalForce(Toe));
        return force.Si == 0 ? force
            : face.IsActive ? m.Step("V_a", force, "Sum of the shear behind, downwards, with the factor of its pressure")
            : m.Step("V_p", force, "Sum of the shear in front, upwards, with the factor of its pressure");
    }

    private double FindToe()
    {
        // Equal water on both sides cancels only to round-off, so "no load" is judged against the weight of the soil.
        var (atBed, noise) = (Beam.At(Height), 1e-12 * Problem.Ground.Layers[0].Gamma.Si * Height * Height);
        if (Math.Abs(atBed.TopShear) <= noise && Math.Abs(atBed.TopMoment) <= noise * Height && atBed.Pressure((atBed.Top + atBed.Bottom) / 2) < 0)
        {
            Method.Warn($"The soil stands unsupported down to H = {Problem.H}, so there is no thrust.",
                "Check it with crack: TensionCrack.Flooded, and in the long term.");
            return Height;
        }

        if (Anchor is null && atBed.TopMoment < -noise * Height) throw PushedBack();
        var still = Beam.Toe(Height, Anchor, out var isDriven);
        if ((loader.DependsOnToe ? SearchToe() : still) is { } toe) return toe;
        if (Loading.Refusal is { } refusal) throw refusal;
        if (!isDriven && atBed.TopShear < 0) throw PushedBack();

        var last = Beam.Stretches[^1];
        if (last.Pressure(End) >= 0 && last.Slope >= -1e-6)
        {
            throw new CalculationException(
                $"The wall cannot stand at any embedment: at {Units.Length(End)}, where the layers end, the pressure behind still exceeds that in front by {Units.Pressure(last.Pressure(End))}, and depth does not help.",
                Remedy());
        }

        throw isDriven || Anchor is null || last.Pressure(End) > 0
            ? new CalculationException($"The wall cannot stand within the layers given: the moments do not balance above {Units.Length(End)}.",
                "Describe the ground to a greater depth, or add support.")
            : new CalculationException(
                $"anchorDepth = {Problem.Anchor} is so low that the toe is never driven out, so free earth support does not apply.", "Raise the anchor.");
    }

    /// <summary>
    /// Where each length of wall has its own pressures: the first of ever longer trials that stands, and then
    /// bisection.
    /// </summary>
    private double? SearchToe()
    {
        const double FirstTrial = 0.01, Growth = 1.15;
        bool IsDriven(double toe) => Moments(toe) is var (driving, resisting) && driving > resisting;

        var (above, wasDriven) = (Height, IsDriven(Height * (1 + 1e-9)));
        for (var embedment = FirstTrial * Height; above < End; embedment *= Growth)
        {
            var below = Math.Min(Height + embedment, End);
            var isDriven = IsDriven(below);
            if (wasDriven && !isDriven) return WallBeam.Bisect(above, below, IsDriven);
            (above, wasDriven) = (below, isDriven);
        }

        return null;
    }

    /// <summary>What keeps the passive pressure from overtaking the active one in the last layer.</summary>
    private Phrase Remedy()
    {
        if (!Problem.Ground.Layers[Behind.Bands[^1].Layer].IsUndrained)
        {
            return "Reach a stronger layer, or check the friction angle and the factor on passive pressure.";
        }

        return Problem.OnPassive < Problem.OnActions
            ? (Phrase)"A factor on passive pressure also reduces the weight of the clay in front. Put it on the strength, reduce H, or reach a stronger layer."
            : (Phrase)"Reduce H or the surcharge, or reach a stronger layer. Undrained clay needs 4·cu to exceed γ·H + q.";
    }

    private static CalculationException PushedBack() =>
        new("The water in front pushes the wall back into the retained soil, so the method does not apply.",
            "Check waterDepthInFront, or pass crack: TensionCrack.Flooded.");
}
