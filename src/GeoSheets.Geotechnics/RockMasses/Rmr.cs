namespace GeoSheets.Geotechnics;

/// <summary>A Rock Mass Rating and its parts.</summary>
/// <param name="StrengthRating">For the intact rock, 0 to 15.</param>
/// <param name="RqdRating">For the RQD, 3 to 20.</param>
/// <param name="SpacingRating">For the spacing of the joints, 5 to 20.</param>
/// <param name="ConditionRating">For their condition, 0 to 30.</param>
/// <param name="WaterRating">For groundwater, 0 to 15.</param>
/// <param name="Adjustment">For the orientation of the joints, 0 to −60.</param>
/// <param name="BasicRmr">The sum of the five ratings.</param>
/// <param name="Value">The RMR, with the adjustment.</param>
/// <param name="Class">Its class, I to V.</param>
public sealed record RmrResult(
    Quantity StrengthRating, Quantity RqdRating, Quantity SpacingRating, Quantity ConditionRating, Quantity WaterRating,
    Quantity Adjustment, Quantity BasicRmr, Quantity Value, FieldClass Class);

/// <summary>Bieniawski's Rock Mass Rating, in its edition of 1989.</summary>
public static class Rmr
{
    internal const string Circular = "FHWA (2017). Geotechnical Site Characterization, GEC 5, NHI-16-072";

    internal static readonly Limits ConditionRange = Limits.Of("").AtLeast(0).AtMost(30), Range = Limits.Of("").AtLeast(0).AtMost(100);

    private static readonly Source Bieniawski = new(
        "Rock Mass Rating, 1989 edition",
        ["Bieniawski, Z. T. (1989). Engineering Rock Mass Classifications. Wiley. Ratings as in " + Circular + ", tables 9-5, 9-6 and 9-8."],
        ["The ratings are the steps of the tables, with no interpolation. A value on a limit that two ranges share belongs to the range that it begins."],
        "One structural region of a jointed rock mass. The point load index serves from 1 MPa.");

    private static readonly Source Serafim = new(
        "Modulus of a rock mass from its RMR",
        ["Bieniawski, Z. T. (1978); Serafim, J. L. and Pereira, J. P. (1983). As in " + Circular + ", section 9.7.3."],
        ["Serafim and Pereira's curve holds below an RMR of 58, where the two nearly meet, and Bieniawski's line from there."],
        "RMR up to 85; above that the formulas exceed the measurements.");

    private static readonly ClassLadder Uniaxial = new("MPa", [1, 5, 25, 50, 100, 250], [250]),
        PointLoad = new("MPa", [2, 4, 10], [10]), Spacing = new("m", [0.06, 0.2, 0.6, 2], [2]),
        Persistence = new("m", [1, 3, 10, 20], [20]), Aperture = new("mm", [0, 0.1, 1, 5], [0, 5]), Inflow = new("L/min", [0, 10, 25, 125], [0, 125]),
        Pressure = new("", [0, 0.1, 0.2, 0.5], [0, 0.5]), Classes = new("", [20, 40, 60, 80], [20, 40, 60, 80]);

    private static readonly int[][] Adjustments = [[0, -2, -5, -10, -12], [0, -2, -7, -15, -25], [0, -5, -25, -50, -60]];

    private static readonly Limits Index = Limits.Of("MPa").AtLeast(1), Flow = Limits.Of("L/min").AtLeast(0), UpTo15 = Limits.Of("").AtLeast(0).AtMost(15),
        RqdRange = Limits.Of("").AtLeast(3).AtMost(20), SpacingRange = Limits.Of("").AtLeast(5).AtMost(20),
        AdjustmentRange = Limits.Of("").AtLeast(-60).AtMost(0);

    /// <summary>The rating from measured values. Give either sigmaC or Is50, and give orientation and works together or not at all.</summary>
    /// <param name="RQD">The RQD, as <c>70.percent</c>.</param>
    /// <param name="spacing">The spacing of the joints.</param>
    /// <param name="condition">The rating of their condition, 0 to 30, from <see cref="Condition"/> or from Bieniawski's five descriptions.</param>
    /// <param name="water">The groundwater, as seen or from <see cref="WaterFromInflow"/> or <see cref="WaterFromPressure"/>.</param>
    /// <param name="sigmaC">The uniaxial strength of the intact rock.</param>
    /// <param name="Is50">Its point load index.</param>
    /// <param name="orientation">How the joints lie for the works. Without it there is no adjustment.</param>
    /// <param name="works">The kind of works.</param>
    public static RmrResult Rate(
        Quantity RQD, Quantity spacing, Quantity condition, JointWater water, Quantity? sigmaC = null, Quantity? Is50 = null,
        JointOrientation? orientation = null, RockWorks? works = null)
    {
        using var m = Method.Begin(Bieniawski);
        if (sigmaC is null == Is50 is null) throw LabReadings.NeedsOneOf(nameof(sigmaC), nameof(Is50));
        if (orientation is null != works is null) throw new CalculationException("Give both orientation and works, or neither.");
        var strength = sigmaC is { } uniaxial ? m.Given("σ_c", uniaxial, Valid.Strength, nameof(sigmaC)) : m.Given("I_s50", Is50!.Value, Index, nameof(Is50));
        (RQD, spacing) = (m.Given("RQD", RQD, LabReadings.Fraction), m.Given("s", spacing, Valid.Length));
        return Summed(
            m,
            sigmaC is null
                ? Rated(m, "R_1", "Point load index", PointLoad, strength, [4, 7, 12, 15])
                : Rated(m, "R_1", "Intact strength", Uniaxial, strength, [0, 1, 2, 4, 7, 12, 15]),
            Rated(m, "R_2", "Core quality", Rqd.ClassLimits, RQD, [3, 8, 13, 17, 20]),
            Rated(m, "R_3", "Spacing of the joints", Spacing, spacing, [5, 8, 10, 15, 20]),
            m.Step("R_4", ConditionRange.Require(condition), "Condition of the joints"),
            Judged(m, "R_5", "Groundwater", LabReadings.Chosen(water, nameof(water)), [15, 10, 7, 4, 0],
                ["completely dry", "damp", "wet", "dripping", "flowing"]),
            orientation is { } lie && works is { } kind
                ? Judged(m, "R_6", Purpose(LabReadings.Chosen(kind, nameof(works))), LabReadings.Chosen(lie, nameof(orientation)),
                    Adjustments[(int)kind], ["very favourable", "favourable", "fair", "unfavourable", "very unfavourable"])
                : m.Step("R_6", 0, "No adjustment for orientation"));
    }

    /// <summary>The rating from parts that are already rated, such as those read from Bieniawski's charts.</summary>
    /// <param name="strength">For the intact rock, 0 to 15.</param>
    /// <param name="rqd">For the RQD, 3 to 20.</param>
    /// <param name="spacing">For the spacing, 5 to 20.</param>
    /// <param name="condition">For the condition of the joints, 0 to 30.</param>
    /// <param name="water">For groundwater, 0 to 15.</param>
    /// <param name="orientation">The adjustment, 0 to −60.</param>
    public static RmrResult FromRatings(Quantity strength, Quantity rqd, Quantity spacing, Quantity condition, Quantity water, Quantity orientation = default)
    {
        using var m = Method.Begin(Bieniawski);
        return Summed(
            m, m.Given("R_1", strength, UpTo15), m.Given("R_2", rqd, RqdRange), m.Given("R_3", spacing, SpacingRange),
            m.Given("R_4", condition, ConditionRange), m.Given("R_5", water, UpTo15), m.Given("R_6", orientation, AdjustmentRange));
    }

    /// <summary>The rating of the joints' condition, 0 to 30, which is also called JCond89.</summary>
    /// <param name="persistence">The length of the joints.</param>
    /// <param name="aperture">The gap between their walls; 0 if they are closed.</param>
    /// <param name="roughness">The roughness of the walls.</param>
    /// <param name="filling">What fills the joints.</param>
    /// <param name="weathering">The weathering of the walls.</param>
    public static Quantity Condition(Quantity persistence, Quantity aperture, JointRoughness roughness, JointFilling filling, JointWeathering weathering)
    {
        using var m = Method.Begin(Bieniawski);
        (persistence, aperture) = (m.Given("l", persistence, Valid.Length), m.Given("e", aperture, Valid.Depth));
        if (filling is JointFilling.SoftThick)
        {
            Method.Warn("A thick soft filling governs a joint whatever its walls, and Bieniawski's main table rates such a joint 0.",
                "Consider giving condition: 0.");
        }

        return m.Step(
            "J_cond",
            Rated(m, "r_l", "Persistence", Persistence, persistence, [6, 4, 2, 1, 0])
            + Rated(m, "r_e", "Aperture", Aperture, aperture, [6, 5, 4, 1, 0])
            + Judged(m, "r_r", "Roughness", LabReadings.Chosen(roughness, nameof(roughness)), [6, 5, 3, 1, 0],
                ["very rough", "rough", "slightly rough", "smooth", "slickensided"])
            + Judged(m, "r_f", "Filling", LabReadings.Chosen(filling, nameof(filling)), [6, 4, 2, 2, 0],
                ["unfilled", "hard, under 5 mm", "hard, over 5 mm", "soft, under 5 mm", "soft, over 5 mm"])
            + Judged(m, "r_w", "Weathering", LabReadings.Chosen(weathering, nameof(weathering)), [6, 5, 3, 1, 0],
                ["unweathered", "slightly weathered", "moderately weathered", "highly weathered", "decomposed"]));
    }

    /// <summary>The groundwater condition from the inflow to a tunnel. The limits are 0, 10, 25 and 125 L/min.</summary>
    /// <param name="inflow">The inflow to 10 m of tunnel.</param>
    public static JointWater WaterFromInflow(Quantity inflow)
    {
        using var m = Method.Begin(Bieniawski);
        return Water(m, Inflow, m.Given("q", inflow, Flow));
    }

    /// <summary>The groundwater condition from the pressure in the joints. The limits of the ratio are 0, 0.1, 0.2 and 0.5.</summary>
    /// <param name="u">The water pressure in the joints.</param>
    /// <param name="sigma1">The major principal stress.</param>
    public static JointWater WaterFromPressure(Quantity u, Quantity sigma1)
    {
        using var m = Method.Begin(Bieniawski);
        return Water(m, Pressure, m.Step("r_u", m.Given("u", u, Valid.Stress) / m.Given("σ_1", sigma1, Valid.Strength)));
    }

    /// <summary>The modulus of deformation of the rock mass.</summary>
    /// <param name="RMR">The rating.</param>
    public static Quantity Modulus(Quantity RMR)
    {
        using var m = Method.Begin(Serafim);
        RMR = m.Given("RMR", RMR, Range);
        if (RMR > 85) Method.Warn($"At RMR = {RMR} the modulus exceeds what has been measured.", "Take no more than the modulus of the intact rock.");
        return m.Step("E_m", (RMR < 58 ? Pow(10, (RMR - 10) / 40) : 2 * RMR - 100) * 1.GPa);
    }

    private static Phrase Purpose(int works) => ((Phrase[])["Orientation for a tunnel", "Orientation for a foundation", "Orientation for a slope"])[works];

    private static JointWater Water(Method m, ClassLadder ladder, Quantity value)
    {
        if (m.IsRecording) ladder.Classify(m, value, ["completely dry", "damp", "wet", "dripping", "flowing"]);
        return (JointWater)ladder.IndexOf(value);
    }

    private static Quantity Rated(Method m, string symbol, Phrase what, ClassLadder ladder, Quantity value, ReadOnlySpan<int> ratings) =>
        m.Step(symbol, ratings[ladder.IndexOf(value)], m.IsRecording ? (Phrase)$"{what}: {ladder.Rule(value)}" : default);

    private static Quantity Judged(Method m, string symbol, Phrase what, int choice, ReadOnlySpan<int> ratings, ReadOnlySpan<Phrase> names) =>
        m.Step(symbol, ratings[choice], m.IsRecording ? (Phrase)$"{what}: {names[choice]}" : default);

    private static RmrResult Summed(Method m, Quantity strength, Quantity rqd, Quantity spacing, Quantity condition, Quantity water, Quantity adjustment)
    {
        var basic = m.Step("RMR_b", strength + rqd + spacing + condition + water, "Basic rating");
        var total = m.Step("RMR", basic + adjustment);
        if (total < 0) Method.Warn($"The adjustment for orientation takes the RMR to {total}, below the end of its scale.");
        var rank = Classes.Classify(m, total, ["very poor rock", "poor rock", "fair rock", "good rock", "very good rock"],
            ["V", "IV", "III", "II", "I"], printsSymbol: true);
        return new RmrResult(strength, rqd, spacing, condition, water, adjustment, basic, total, rank);
    }
}
