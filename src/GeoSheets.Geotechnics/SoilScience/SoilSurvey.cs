using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>
/// The classes in which a soil survey describes a site and its soil. Regional manuals have other limits; each method names the one that it
/// follows.
/// </summary>
public static class SoilSurvey
{
    internal const string Handbook = "USDA-NRCS. National Soil Survey Handbook, title 430-VI";
    private const string FieldBook = "Schoeneberger, P. J. et al. (2012). Field Book for Describing and Sampling Soils, version 3.0. USDA-NRCS.";

    private static readonly Source
        Outcrops = new("Classes of rockiness", [Handbook + ", part 627. The lowest limit of rockiness, 0.1 %: source not checked."],
            [], "0 to 100 % of the surface."),
        Stones = new("Classes of surface stoniness", [FieldBook + " Limits and names as in a published copy of those of the Soil Survey Manual."],
            ["Stones are coarser than 250 mm."], "0 to 100 % of the surface."),
        Fragments = new("Classes of coarse fragments", [Handbook + ", part 618."],
            ["The classes of coarse fragments are named for gravel. Cobbles and stones have the same limits."], "0 to 100 % of the volume."),
        Depths = new("Classes of soil depth", [Handbook + ", part 627."], [], "Any depth."),
        Slopes = new("Classes of slope gradient",
            ["FAO (2006). Guidelines for Soil Description, 4th edition, table 7. Limits from 1 % as in published programs. Those below: source not checked."],
            [], "From level to less than vertical."),
        Aspects = new("Aspect of a slope", [Handbook + ", part 618."], ["The eight sectors of aspect, of 45° each, are centred on the points of the compass."],
            "0 to 360°, clockwise from north."),
        Reactions = new("Classes of soil reaction", [Handbook + ", part 618."],
            ["The classes of reaction are stated to a tenth, so the pH is rounded to a tenth."], "1.8 ≤ pH ≤ 11."),
        Salts = new("Classes of soil salinity", [FieldBook
            + " Limits as in the National Soil Survey Handbook, part 618, which puts a value on a limit in the class below."],
                ["The electrical conductivity is that of the extract of a saturated paste, at 25 °C."], "Any conductivity."),
        Flows = new("Classes of saturated conductivity",
            [FieldBook + " Limits as in the National Soil Survey Handbook, part 618. The names: source not checked."], [], "Any conductivity."),
        Groups = new(
            "Hydrologic soil group",
            ["USDA-NRCS (2009). National Engineering Handbook, part 630, chapter 7, table 7-1. Checked against two programs that implement it."],
            ["For its hydrologic group the soil is bare, thoroughly wet and not frozen, and the slope does not count.",
                "A dual group such as B/D is B when drained and D when not."],
            "Any conductivity.");

    private static readonly ClassLadder
        OutcropLimits = new("%", [0.1, 2, 10], [10]), StoneLimits = new("%", [0.01, 0.1, 3, 15, 50]), FragmentLimits = new("%", [15, 35, 60, 90]),
        DepthLimits = new("cm", [25, 50, 100, 150]), SlopeLimits = new("%", [0.2, 0.5, 1, 2, 5, 10, 15, 30, 60], [60]),
        AspectLimits = new("deg", [22.5, 67.5, 112.5, 157.5, 202.5, 247.5, 292.5, 337.5]),
        ReactionLimits = new("", [3.5, 4.5, 5.1, 5.6, 6.1, 6.6, 7.4, 7.9, 8.5, 9.1]),
        SaltLimits = new("dS/m", [2, 4, 8, 16]), FlowLimits = new("um/s", [0.01, 0.1, 1, 10, 100]),
        ShallowGroups = new("um/s", [1, 10, 40], [1, 10, 40]), DeepGroups = new("um/s", [0.4, 4, 10], [0.4, 4, 10]),
        Barrier = new("cm", [50, 100], [100]), WaterTable = new("cm", [60, 100], [100]);

    private static readonly Limits Gradient = Limits.Of("%").AtLeast(0), SlopeAngle = Limits.Of("deg").AtLeast(0).Below(90),
        Acidity = Limits.Of("").AtLeast(1.8).AtMost(11),
        Electrical = Limits.Of("dS/m").AtLeast(0), Hydraulic = Limits.Of("m/s").AtLeast(0);

    /// <summary>The class of rockiness. The limits are 0.1, 2 and 10 %.</summary>
    /// <param name="outcrop">The part of the surface that is bedrock, as <c>5.percent</c>.</param>
    public static FieldClass Rockiness(Quantity outcrop)
    {
        using var m = Method.Begin(Outcrops);
        return OutcropLimits.Classify(m, m.Given("A_r", Noted(outcrop, nameof(outcrop)), Fraction, nameof(outcrop)),
            ["not rocky", "rocky", "very rocky", "soil and rock outcrop"]);
    }

    /// <summary>The class of surface stoniness. The limits are 0.01, 0.1, 3, 15 and 50 %.</summary>
    /// <param name="cover">The part of the surface that stones and boulders cover.</param>
    public static FieldClass Stoniness(Quantity cover)
    {
        using var m = Method.Begin(Stones);
        return StoneLimits.Classify(m, m.Given("A_s", Noted(cover, nameof(cover)), Fraction, nameof(cover)),
            ["not stony", "stony", "very stony", "extremely stony", "rubbly", "very rubbly"]);
    }

    /// <summary>The class of a horizon's coarse fragments, its skeleton. The limits are 15, 35, 60 and 90 %.</summary>
    /// <param name="volume">The part of its volume that is coarser than 2 mm.</param>
    public static FieldClass CoarseFragments(Quantity volume)
    {
        using var m = Method.Begin(Fragments);
        return FragmentLimits.Classify(m, m.Given("V_f", volume, Fraction), ["not gravelly", "gravelly", "very gravelly", "extremely gravelly", "gravel"]);
    }

    /// <summary>The class of depth. The limits are 25, 50, 100 and 150 cm.</summary>
    /// <param name="depth">The depth to rock, or to another layer that stops roots.</param>
    public static FieldClass Depth(Quantity depth)
    {
        using var m = Method.Begin(Depths);
        return DepthLimits.Classify(m, m.Given("z", depth, Valid.Depth), ["very shallow", "shallow", "moderately deep", "deep", "very deep"]);
    }

    /// <summary>The class of slope. The limits are 0.2, 0.5, 1, 2, 5, 10, 15, 30 and 60 %.</summary>
    /// <param name="gradient">Rise over run, as <c>12.percent</c>, or an angle.</param>
    public static FieldClass Slope(Quantity gradient)
    {
        using var m = Method.Begin(Slopes);
        if (gradient.Si > 1) Noted(gradient, nameof(gradient));
        gradient = gradient.Dimension == Units.Dimension.Angle
            ? m.Step("i", Tan(m.Given("β", gradient, SlopeAngle)).In("%"))
            : m.Given("i", gradient, Gradient);
        return SlopeLimits.Classify(m, gradient,
        [
            "flat", "level", "nearly level", "very gently sloping", "gently sloping", "sloping", "strongly sloping", "moderately steep", "steep", "very steep",
        ]);
    }

    /// <summary>The point of the compass, of eight, that a slope faces.</summary>
    /// <param name="azimuth">The downhill direction, clockwise from north.</param>
    public static FieldClass Aspect(Quantity azimuth)
    {
        using var m = Method.Begin(Aspects);
        return AspectLimits.Classify(
            m, m.Given("α", azimuth, Valid.Azimuth),
            ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west", "north"],
            ["N", "NE", "E", "SE", "S", "SW", "W", "NW", "N"]);
    }

    /// <summary>The class of reaction. Classes begin at 3.5, 4.5, 5.1, 5.6, 6.1, 6.6 (neutral), 7.4, 7.9, 8.5 and 9.1.</summary>
    /// <param name="pH">The pH in water.</param>
    public static FieldClass Reaction(Quantity pH)
    {
        using var m = Method.Begin(Reactions);
        return ReactionLimits.Classify(m, Math.Floor(Math.Round(10 * m.Given("pH", pH, Acidity).Si, 9) + 0.5) / 10,
        [
            "ultra acid", "extremely acid", "very strongly acid", "strongly acid", "moderately acid", "slightly acid", "neutral",
            "slightly alkaline", "moderately alkaline", "strongly alkaline", "very strongly alkaline",
        ]);
    }

    /// <summary>The class of salinity. The limits are 2, 4, 8 and 16 dS/m.</summary>
    /// <param name="ECe">The electrical conductivity of the saturation extract, as <c>3.dS_per_m</c>.</param>
    public static FieldClass Salinity(Quantity ECe)
    {
        using var m = Method.Begin(Salts);
        return SaltLimits.Classify(m, m.Given("EC_e", ECe, Electrical),
            ["non-saline", "very slightly saline", "slightly saline", "moderately saline", "strongly saline"]);
    }

    /// <summary>The class of saturated hydraulic conductivity. The limits are 0.01, 0.1, 1, 10 and 100 µm/s.</summary>
    /// <param name="Ksat">The vertical conductivity.</param>
    public static FieldClass Conductivity(Quantity Ksat)
    {
        using var m = Method.Begin(Flows);
        return FlowLimits.Classify(m, m.Given("K_sat", Ksat, Hydraulic), ["very low", "low", "moderately low", "moderately high", "high", "very high"]);
    }

    /// <summary>How well a soil accepts rain: its hydrologic group, from A, which sheds least, to D.</summary>
    /// <param name="Ksat">The conductivity of the least permeable layer in the top 50 cm, or 60 cm if the water stands above that; in the top 100 cm if the impermeable layer lies below that and the water does not stand from 60 to 100 cm.</param>
    /// <param name="impermeableDepth">The depth to a layer that lets no water through.</param>
    /// <param name="waterDepth">The depth to the water table in the wettest month.</param>
    public static FieldClass HydrologicGroup(Quantity Ksat, Quantity impermeableDepth, Quantity waterDepth)
    {
        using var m = Method.Begin(Groups);
        (Ksat, impermeableDepth,
            waterDepth) = (m.Given("K_sat", Ksat, Hydraulic), m.Given("z_i", impermeableDepth, Valid.Depth), m.Given("z_w", waterDepth, Valid.Depth));
        var (barrier, water) = (Barrier.IndexOf(impermeableDepth), WaterTable.IndexOf(waterDepth));
        Phrase[] names = ["high runoff potential", "moderately high runoff potential", "moderately low runoff potential", "low runoff potential"];
        if (barrier == 0) return FieldClass.Decided(m, "D", names[0], $"Impermeable layer: {Barrier.Rule(impermeableDepth)}", printsSymbol: true);

        var ladder = barrier == 2 && water != 1 ? DeepGroups : ShallowGroups;
        var group = ladder.IndexOf(Ksat);
        var isDual = water == 0 && group > 0;
        return FieldClass.Decided(
            m, "DCBA"[group] + (isDual ? "/D" : ""), isDual ? (Phrase)$"{names[group]} if drained" : names[group],
            $"Impermeable layer: {Barrier.Rule(impermeableDepth)}; water table: {WaterTable.Rule(waterDepth)}; conductivity: {ladder.Rule(Ksat)}",
            printsSymbol: true);
    }

    /// <summary>Half a per cent of stones is as usual as half of the surface is rare, so a bare 0.5 is in doubt.</summary>
    private static Quantity Noted(Quantity share, string parameter)
    {
        if (share.Dimension.IsNone && share.DisplayUnit.Text.Length == 0 && share.Si > 0)
        {
            Method.Warn($"{parameter} = {share} has no unit, and is read as {share.In("%")}.");
        }

        return share;
    }
}
