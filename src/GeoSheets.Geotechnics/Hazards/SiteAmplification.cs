using System.Numerics;

namespace GeoSheets.Geotechnics;

/// <summary>The topographic categories of NTC 2018.</summary>
public enum TopographicCategory
{
    /// <summary>Level ground, or an inclination of up to 15°.</summary>
    T1,

    /// <summary>A slope steeper than 15°.</summary>
    T2,

    /// <summary>A narrow ridge with sides of 15° to 30°.</summary>
    T3,

    /// <summary>A narrow ridge with sides steeper than 30°.</summary>
    T4,
}

/// <summary>How the soil and the shape of the ground amplify the motion of level rock.</summary>
public static class SiteAmplification
{
    private static readonly string[] Code = ["D.M. 17 gennaio 2018, Norme tecniche per le costruzioni, 3.2.2 and 3.2.3.2.1."];

    private static readonly Source Stratigraphy = new("Amplification by the ground, NTC 2018", Code, [], "Ground types A to E; F0 ≥ 2.2.");
    private static readonly Source Topography = new(
        "Amplification by the topography, NTC 2018", Code,
        ["The slope or ridge is long and simple in shape. A ridge of exactly 15°, which the code puts in both T1 and T3, is taken as T3."], "0 ≤ z ≤ H.");

    private static readonly Source Layer = new(
        "Amplification by a uniform layer on elastic rock",
        ["Kramer, S. L. (1996). Geotechnical Earthquake Engineering, section 7.2.1. Prentice Hall. Source not checked."],
        ["Shear waves travel vertically. The soil is linear, so its speed and damping must suit the strain. The ratio is to the motion of outcropping rock."],
        "ξ ≤ 30 %.");

    private static readonly Limits Acceleration = Limits.Of("g0").Above(0).AtMost(2), Plateau = Limits.Of("").AtLeast(2.2),
        Inclination = Limits.Of("deg").AtLeast(0).AtMost(90);
    private static readonly Limits Speed = Limits.Of("m/s").Above(0), Frequency = Limits.Of("Hz").AtLeast(0), Damping = Limits.Of("%").AtLeast(0).AtMost(30);

    /// <summary>The stratigraphic factor SS.</summary>
    /// <param name="ag">The peak horizontal acceleration on level rock.</param>
    /// <param name="F0">The greatest amplification of the spectrum on level rock.</param>
    /// <param name="ground">The ground type.</param>
    public static Quantity StratigraphicFactor(Quantity ag, Quantity F0, GroundType ground)
    {
        using var m = Method.Begin(Stratigraphy);
        (ag, F0) = (m.Given("a_g", ag, Acceleration), m.Given("F_0", F0, Plateau));
        GroundTypes.WarnOfAmplification(F0);
        return GroundTypes.StratigraphicFactor(m, ground, m.Step("α", ag / 1.g0), F0);
    }

    /// <summary>The topographic category.</summary>
    /// <param name="inclination">The mean inclination.</param>
    /// <param name="isRidge">Whether it is a ridge whose crest is much narrower than its base.</param>
    public static TopographicCategory Category(Quantity inclination, bool isRidge = false)
    {
        using var m = Method.Begin(Topography);
        return Classify(m, inclination, isRidge).Category;
    }

    /// <summary>The topographic factor ST, which falls linearly from the crest to 1 at the foot. It is 1 on a relief of 30 m or less.</summary>
    /// <param name="inclination">The mean inclination.</param>
    /// <param name="H">The height of the slope or ridge.</param>
    /// <param name="z">The height of the site above the foot; the crest if left out.</param>
    /// <param name="isRidge">Whether it is a ridge whose crest is much narrower than its base.</param>
    public static Quantity TopographicFactor(Quantity inclination, Quantity H, Quantity? z = null, bool isRidge = false)
    {
        using var m = Method.Begin(Topography);
        H = m.Given("H", H, Valid.Depth);
        var site = m.Given("z", z ?? H, Valid.Depth, nameof(z));
        Ordered.AtMost(site, H, nameof(z));
        var crest = Classify(m, inclination, isRidge).AtCrest;
        return H > 30.m ? m.Step("S_T", 1 + (crest - 1) * site / H) : m.Step("S_T", 1, "The relief is no higher than 30 m");
    }

    /// <summary>The frequency at which a uniform layer first resonates.</summary>
    /// <param name="H">The thickness of the layer.</param>
    /// <param name="Vs">Its shear-wave speed.</param>
    public static Quantity LayerFrequency(Quantity H, Quantity Vs)
    {
        using var m = Method.Begin(Layer);
        return m.Step("f_0", (m.Given("V_s", Vs, Speed) / (4 * m.Given("H", H, Valid.Length))).In("Hz"));
    }

    /// <summary>The ratio of the motion on a uniform layer to that on outcropping rock, at one frequency.</summary>
    /// <param name="f">The frequency.</param>
    /// <param name="H">The thickness of the layer.</param>
    /// <param name="Vs">Its shear-wave speed.</param>
    /// <param name="gamma">Its unit weight.</param>
    /// <param name="damping">Its share of critical damping.</param>
    /// <param name="VsRock">The shear-wave speed of the rock.</param>
    /// <param name="gammaRock">The unit weight of the rock.</param>
    public static Quantity LayerFactor(Quantity f, Quantity H, Quantity Vs, Quantity gamma, Quantity damping, Quantity VsRock, Quantity gammaRock)
    {
        using var m = Method.Begin(Layer);
        (f, H, Vs, gamma) = (m.Given("f", f, Frequency), m.Given("H", H, Valid.Length), m.Given("V_s", Vs, Speed), m.Given("γ", gamma, Valid.UnitWeight));
        (damping, VsRock, gammaRock) = (m.Given("ξ", damping, Damping), m.Given("V_r", VsRock, Speed), m.Given("γ_r", gammaRock, Valid.UnitWeight));
        var (alpha, x) = (m.Step("α", gamma * Vs / (gammaRock * VsRock), "Ratio of the impedances"), m.Step("x", 2 * Tracing.NamedNumbers.Pi * f * H / Vs));

        // Written with decaying exponentials, which cannot overflow at high frequencies.
        var c = new Complex(1, damping.Si);
        var wave = Complex.Exp(-Complex.ImaginaryOne * x.Si / c);
        return m.Step("A", (2 * wave / (1 + alpha.Si * c + (1 - alpha.Si * c) * wave * wave)).Magnitude, "1/|cos(x/c) + i α c sin(x/c)|, with c = 1 + i ξ");
    }

    private static (TopographicCategory Category, Quantity AtCrest) Classify(Method m, Quantity inclination, bool isRidge)
    {
        var i = m.Given("i", inclination, Inclination);
        var (category, factor, rule) =
            isRidge && i > 30.deg ? (TopographicCategory.T4, 1.4, (Phrase)"Category T4: a ridge with i > 30°")
            : isRidge && i >= 15.deg ? (TopographicCategory.T3, 1.2, (Phrase)"Category T3: a ridge with 15° ≤ i ≤ 30°")
            : i > 15.deg ? (TopographicCategory.T2, 1.2, (Phrase)"Category T2: a slope with i > 15°")
            : (TopographicCategory.T1, 1.0, (Phrase)"Category T1: i ≤ 15°");
        return (category, m.Step("S_T_max", factor, rule));
    }
}
