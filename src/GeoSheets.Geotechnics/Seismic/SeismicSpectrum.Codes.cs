namespace GeoSheets.Geotechnics;

public sealed partial record SeismicSpectrum
{
    private static readonly Source Ordinance = new(
        "Response spectrum, OPCM 3274 (superseded)", ["OPCM 3274 of 20 March 2003."],
        ["The corner periods of the vertical spectrum, the lower bound of the design spectrum and the limit of 4 s are those of Eurocode 8: source not checked."],
        "0 ≤ T ≤ 4 s; ground types A to E; q ≥ 1.");

    private static readonly Source Eurocode = new(
        "Response spectrum, Eurocode 8", ["EN 1998-1:2004, 3.2.2."],
        [
            "Parameters that are not given have their recommended values, which a national annex may change. ag includes the importance factor.",
            "The vertical design spectrum is the horizontal one with avg for ag and S = 1: source not checked.",
        ],
        "0 ≤ T ≤ 4 s; ground types A to E; q ≥ 1.");

    private static readonly Source Ntc = new(
        "Response spectrum, NTC 2018", ["D.M. 17 gennaio 2018, Norme tecniche per le costruzioni, 3.2.3."],
        ["ag, F0 and Tc* are those of the site and the limit state. g is standard gravity.", "The design spectrum of either component is at least 0.2 ag."],
        "0 ≤ T ≤ 4 s; ground types A to E; F0 ≥ 2.2; q ≥ 1.");

    private static readonly Limits Acceleration = Limits.Of("g0").Above(0).AtMost(2), Corner = Limits.Of("s").Above(0).AtMost(4),
        Damping = Limits.Of("%").AtLeast(0).Below(100);
    private static readonly Limits NtcAmplification = Limits.Of("").AtLeast(2.2), Topography = Limits.Of("").AtLeast(1).AtMost(1.4);

    // S, TB, TC and TD of grounds A to E.
    private static readonly double[][] OrdinanceShapes =
    [
        [1, 0.15, 0.4, 2], [1.25, 0.15, 0.5, 2], [1.25, 0.15, 0.5, 2], [1.35, 0.2, 0.8, 2], [1.25, 0.15, 0.5, 2],
    ];
    private static readonly double[][] Type1Shapes = [[1, 0.15, 0.4, 2], [1.2, 0.15, 0.5, 2], [1.15, 0.2, 0.6, 2], [1.35, 0.2, 0.8, 2], [1.4, 0.15, 0.5, 2]];
    private static readonly double[][] Type2Shapes =
    [
        [1, 0.05, 0.25, 1.2], [1.35, 0.05, 0.25, 1.2], [1.5, 0.1, 0.25, 1.2], [1.8, 0.1, 0.3, 1.2], [1.6, 0.05, 0.25, 1.2],
    ];
    private static readonly double[] VerticalShape = [1, 0.05, 0.15, 1];

    /// <summary>The spectrum of the Italian ordinance of 2003 in one of its zones. The ordinance is superseded, and the report says so.</summary>
    /// <param name="zone">The seismic zone, from 1 (0.35 g) to 4 (0.05 g).</param>
    /// <param name="ground">The ground type.</param>
    /// <param name="vertical">Whether it is the vertical component.</param>
    /// <param name="damping">The share of critical damping; 5 % if left out.</param>
    public static SeismicSpectrum Opcm3274(int zone, GroundType ground, bool vertical = false, Quantity? damping = null) => Opcm3274(
        zone switch
        {
            1 => 0.35.g0,
            2 => 0.25.g0,
            3 => 0.15.g0,
            4 => 0.05.g0,
            _ => throw new CalculationException($"zone = {zone}, but it must be 1, 2, 3 or 4.")
        }, ground, vertical, damping);

    /// <summary>The spectrum of the Italian ordinance of 2003 for any acceleration.</summary>
    /// <param name="ag">The peak horizontal acceleration on ground A.</param>
    /// <param name="ground">The ground type.</param>
    /// <param name="vertical">Whether it is the vertical component.</param>
    /// <param name="damping">The share of critical damping; 5 % if left out.</param>
    public static SeismicSpectrum Opcm3274(Quantity ag, GroundType ground, bool vertical = false, Quantity? damping = null)
    {
        using var m = Method.Begin(Ordinance);
        ag = m.Given("a_g", ag, Acceleration);
        var row = GroundTypes.IndexOf(ground);
        Method.Warn("OPCM 3274 is superseded: new work in Italy follows NTC 2018.");
        return Tabulated(m, SeismicCode.Opcm3274, ground, vertical, vertical ? m.Step("a_vg", 0.9 * ag) : ag,
            vertical ? VerticalShape : OrdinanceShapes[row], damping);
    }

    /// <summary>The spectrum of Eurocode 8, with the recommended parameters or those of a national annex.</summary>
    /// <param name="ag">The design horizontal acceleration on ground A: the reference one times the importance factor.</param>
    /// <param name="ground">The ground type.</param>
    /// <param name="type">1, or 2 where the earthquakes that matter most have a surface-wave magnitude of 5.5 or less.</param>
    /// <param name="vertical">Whether it is the vertical component.</param>
    /// <param name="damping">The share of critical damping; 5 % if left out.</param>
    /// <param name="S">A national annex's soil factor.</param>
    /// <param name="TB">A national annex's start of the plateau.</param>
    /// <param name="TC">A national annex's end of the plateau.</param>
    /// <param name="TD">A national annex's start of constant displacement.</param>
    public static SeismicSpectrum Eurocode8(
        Quantity ag, GroundType ground, int type = 1, bool vertical = false, Quantity? damping = null, Quantity? S = null,
        Quantity? TB = null, Quantity? TC = null, Quantity? TD = null)
    {
        using var m = Method.Begin(Eurocode);
        ag = m.Given("a_g", ag, Acceleration);
        if (type is not (1 or 2)) throw new CalculationException($"type = {type}, but it must be 1 or 2.");
        var shape = (type == 1 ? Type1Shapes : Type2Shapes)[GroundTypes.IndexOf(ground)];
        return Tabulated(m, SeismicCode.Eurocode8, ground, vertical, vertical ? m.Step("a_vg", (type == 1 ? 0.9 : 0.45) * ag) : ag,
            vertical ? VerticalShape : shape, damping, S, TB, TC, TD);
    }

    /// <summary>The spectrum of NTC 2018, from the hazard at the site for one limit state.</summary>
    /// <param name="ag">The peak horizontal acceleration on level rock.</param>
    /// <param name="F0">The greatest amplification of the spectrum on level rock.</param>
    /// <param name="TcStar">The end of the plateau on level rock, Tc*.</param>
    /// <param name="ground">The ground type.</param>
    /// <param name="ST">The topographic factor: 1 for T1 and if left out; at the crest, 1.2 for T2 and T3 and 1.4 for T4.</param>
    /// <param name="vertical">Whether it is the vertical component.</param>
    /// <param name="damping">The share of critical damping; 5 % if left out.</param>
    public static SeismicSpectrum Ntc2018(Quantity ag, Quantity F0, Quantity TcStar, GroundType ground, Quantity? ST = null,
        bool vertical = false, Quantity? damping = null)
    {
        using var m = Method.Begin(Ntc);
        (ag, F0, TcStar) = (m.Given("a_g", ag, Acceleration), m.Given("F_0", F0, NtcAmplification), m.Given("T_C_star", TcStar, Corner));
        GroundTypes.WarnOfAmplification(F0);
        var topography = m.Given("S_T", ST ?? 1, Topography, nameof(ST));
        GroundTypes.IndexOf(ground);
        var alpha = m.Step("α", ag / 1.g0);
        if (vertical)
        {
            // The code's Fv/F0 at T = 0 and Fv on the plateau are the horizontal shape on a smaller peak.
            var (factor, Fv) = (m.Step("S", topography), m.Step("F_v", 1.35 * F0 * Sqrt(alpha)));
            return new(SeismicCode.Ntc2018, ground, true, ag, factor, Peak(m, ag * factor * (Fv / F0)), F0,
                Eta(m, damping), m.Step("T_B", 0.05.s), m.Step("T_C", 0.15.s), m.Step("T_D", 1.s));
        }

        var (Ss, Cc) = Stratigraphy(m, ground, alpha, F0, TcStar);
        var (S, TC) = (m.Step("S", Ss * topography), m.Step("T_C", Cc * TcStar));
        return new(SeismicCode.Ntc2018, ground, false, ag, S, Peak(m, ag * S), F0, Eta(m, damping), m.Step("T_B", TC / 3),
            TC, m.Step("T_D", 4.s * alpha + 1.6.s));
    }

    private static (Quantity Ss, Quantity Cc) Stratigraphy(Method m, GroundType ground, Quantity alpha, Quantity F0, Quantity TcStar)
    {
        var Ss = GroundTypes.StratigraphicFactor(m, ground, alpha, F0);
        if (ground == GroundType.A) return (Ss, m.Step("C_C", 1));
        var (_, _, _, _, factor, exponent) = GroundTypes.NtcGround(ground);
        return (Ss, m.Step("C_C", factor * Pow(TcStar / 1.s, exponent)));
    }

    private static SeismicSpectrum Tabulated(
        Method m, SeismicCode code, GroundType ground, bool vertical, Quantity a, double[] shape, Quantity? damping,
        Quantity? S = null, Quantity? TB = null, Quantity? TC = null, Quantity? TD = null)
    {
        Quantity Parameter(string symbol, Quantity? given, Quantity usual, Limits limits, string name) => given is { } value
            ? m.Given(symbol, value, limits, name)
            : m.Step(symbol, usual, vertical ? (Phrase)"For the vertical component" : (Phrase)$"For ground type {ground}");

        var factor = Parameter("S", S, shape[0], Valid.Positive, nameof(S));
        var (b, c, d) = (Parameter("T_B", TB, shape[1].s, Corner, nameof(TB)), Parameter("T_C", TC, shape[2].s, Corner, nameof(TC)),
            Parameter("T_D", TD, shape[3].s, Corner, nameof(TD)));
        return new(code, ground, vertical, a, factor, Peak(m, a * factor), m.Step("F", vertical ? 3 : 2.5, "Amplification on the plateau"),
            Eta(m, damping), b, c, d);
    }

    private static Quantity Peak(Method m, Quantity value) => m.Step("a_max", value, "Peak acceleration at the surface");

    private static Quantity Eta(Method m, Quantity? damping)
    {
        var xi = m.Given("ξ", damping ?? 5.percent, Damping, nameof(damping));
        if (xi > 0 && xi < 0.5.percent) Method.Warn($"damping = {xi.In("%")} is less than structures have.", "A percentage is written as 35.percent.");
        return m.Step("η", Max(Sqrt(10 / (5 + xi / 1.percent)), 0.55), "Correction for damping");
    }
}
