namespace GeoSheets.Geotechnics;

// The two ways in. A formula called by its name gives its own number, and warns of a weaker layer that would lower it.
// A design call gets the lower number.
public static partial class BearingCapacity
{
    /// <summary>The formula that a design call uses unless it is told another.</summary>
    internal static BearingMethod DefaultFor(DesignCode code, Footing footing)
    {
        if (code.Family != CodeFamily.Eurocode7) return BearingMethod.Hansen;

        // Hansen's whole formula would bring in his depth factors, and a footing would bear more beside a slope than without one.
        if (footing.GroundSlope > 0)
        {
            Method.Assume("Annex D covers only level ground, so it is given Hansen's factors for the slope.");
        }

        return BearingMethod.Eurocode7;
    }

    /// <summary>The resistance over all layers, or why there is none.</summary>
    internal static BearingOutcome ForDesign(BearingProblem problem)
    {
        var outcome = InUniformSoil(problem);
        if (outcome.Found is not { } uniform) return outcome;
        if (WeakerLayers.Unknown(uniform.Case) is { } unknown)
        {
            throw new CalculationException(LacksStrength(problem.Ground, unknown), "Give it phi, or cu.");
        }

        return WeakerLayers.Limit(uniform.Case, uniform);
    }

    /// <summary>The resistance of the one layer on which a footing stands.</summary>
    internal static BearingOutcome InUniformSoil(BearingProblem problem)
    {
        using var m = Method.Begin(SourceOf(problem.Formula));
        var x = new BearingCase(m, problem);
        if (problem.Spread is null) x.StateDoubts();
        if (x.H > x.Grip && problem.Formula != BearingMethod.Terzaghi)
        {
            return new(null, "The shear is more than the soil under the base can take: it slides before it fails in bearing.");
        }

        return Solved(m, x, out _) is { Ultimate.Si: > 0 } found
            ? new(found)
            : new(null, "The load, the base, the ground or the earthquake leans so far that there is no bearing resistance.");
    }

    private static BearingResistance By(BearingMethod method, Footing footing, Ground ground, FootingLoad? load)
    {
        using var m = Method.Begin(SourceOf(method));
        if (method == BearingMethod.Eurocode7) RequireLevelGround(footing);
        var x = new BearingCase(m, new BearingProblem(method, footing, ground, load));
        if (x.H > x.Grip && method != BearingMethod.Terzaghi)
        {
            throw new CalculationException(
                $"H = {x.H}, but it must be at most {x.Grip}, or the footing slides before it fails in bearing.");
        }

        var uniform = Solved(m, x, out var spent) ?? throw TooInclined(spent);
        x.StateDoubts();
        x.LeaveLongTermUnchecked();
        if (x.IsOutsideKern) Method.Warn("The resultant lies outside the kern, so part of the base lifts off.");
        WarnOfWeakerLayers(x, uniform);
        return uniform;
    }

    private static void WarnOfWeakerLayers(BearingCase x, BearingResistance uniform)
    {
        if (WeakerLayers.Unknown(x) is { } unknown) Method.Warn(LacksStrength(x.Ground, unknown), "Give it phi, or cu.");

        Phrase hint = "SpreadFooting.Check takes every layer into account.";
        var (layered, whyNone) = WeakerLayers.Limit(x, uniform);
        if (layered is null)
        {
            Method.Warn(whyNone, hint);
        }
        else if (layered.Resistance < uniform.Resistance)
        {
            Method.Warn(
                $"The resistance of {uniform.Resistance} is that of uniform soil. A weaker layer, number {layered.GoverningLayer}, fails under {layered.Resistance}.",
                hint);
        }
    }

    private static Phrase LacksStrength(Ground ground, int index) =>
        $"{ground.Describe(index)}: it lies within two widths of the base, but has no strength with which to check it.";

    /// <summary>The formula's result, or null with the factor that came out as zero or less.</summary>
    private static BearingResistance? Solved(Method m, BearingCase x, out (string Symbol, Quantity Value) spent)
    {
        spent = default;
        return x.Problem.Formula switch
        {
            BearingMethod.Terzaghi => ByTerzaghi(m, x),
            BearingMethod.Meyerhof => ByMeyerhof(m, x),
            BearingMethod.Eurocode7 => ByAnnexD(m, x, out spent),
            var formula => Worked(m, x, formula == BearingMethod.Vesic, out spent),
        };
    }

    private static Source SourceOf(BearingMethod method) => method switch
    {
        BearingMethod.Terzaghi => TerzaghiTheory,
        BearingMethod.Meyerhof => MeyerhofTheory,
        BearingMethod.Hansen => HansenTheory,
        BearingMethod.Vesic => VesicTheory,
        BearingMethod.Eurocode7 => AnnexD,
        _ => throw new CalculationException($"method = {(int)method}, but it must be one of the BearingMethod choices."),
    };
}
