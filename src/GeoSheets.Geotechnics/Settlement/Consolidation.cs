using MathNet.Numerics;

namespace GeoSheets.Geotechnics;

/// <summary>The faces of a deposit through which its water can leave.</summary>
public enum DrainedFaces
{
    /// <summary>The top; the base is sealed.</summary>
    TopOnly = 1,

    /// <summary>The base; the top is sealed.</summary>
    BaseOnly,

    /// <summary>Both.</summary>
    TopAndBase,
}

/// <summary>One-dimensional consolidation under a load that is applied at once, from an excess pore pressure that is the same at every depth.</summary>
public static class Consolidation
{
    internal static readonly Source Terzaghi = new(
        "Terzaghi's consolidation",
        ["Terzaghi, K. (1925). Erdbaumechanik auf bodenphysikalischer Grundlage. Deuticke."],
        ["The load is applied at once, and the excess pore pressure starts the same at every depth.",
            "Strains are small, the soil's constants do not change, and there is no creep."],
        "t ≥ 0; 0 ≤ U < 1.");

    internal static readonly Limits Time = Limits.Of("year").AtLeast(0), Diffusivity = Limits.Of("m^2/year").Above(0),
        Target = Limits.Of("").AtLeast(0).Below(1);

    /// <summary>Below this time factor the series is slow, and the solution for a deep layer is exact to round-off.</summary>
    private const double Early = 0.02;
    private const int Terms = 16, MaxLayers = 1000;

    private static readonly Source Transformed = new(
        "Equivalent layer: an estimate",
        ["NAVFAC (1982). Soil Mechanics. Design Manual 7.1, chapter 5."],
        ["The equivalent layer is only an estimate: its times can be wrong by a factor of two, either way. For design, solve the layered equation."],
        "Layers in contact, with no draining layer between them.");

    private static readonly Source FromSoils = new(
        "Constants of consolidation from the soils", [],
        ["A soil's own cv is used, or else k·Eed/γw. A modulus that grows with depth is followed in thin layers."],
        "Within the layers given.");

    private static readonly Limits Factor = Limits.Of("").AtLeast(0), Place = Limits.Of("").AtLeast(0).AtMost(2), Permeability = Limits.Of("m/s").Above(0);

    /// <summary>The coefficient of consolidation: cv from the vertical permeability, or ch from the horizontal one.</summary>
    /// <param name="k">The permeability.</param>
    /// <param name="Eed">The oedometric modulus.</param>
    /// <param name="gammaWater">The unit weight of water; 9.81 kN/m³ if left out.</param>
    public static Quantity Coefficient(Quantity k, Quantity Eed, Quantity? gammaWater = null)
    {
        using var m = Method.Begin(Terzaghi);
        (k, Eed) = (m.Given("k", k, Permeability), m.Given("E_ed", Eed, Valid.Strength));
        var isUs = LabReadings.IsUs(Eed);
        var c = k * Eed / m.Given("γ_w", gammaWater ?? (isUs ? 9.81.kN_per_m3.In("pcf") : 9.81.kN_per_m3), Valid.UnitWeight, nameof(gammaWater));
        return m.Step("c", c.In(isUs ? "ft^2/year" : "m^2/year"), "Coefficient of consolidation");
    }

    /// <summary>The average degree of consolidation, which is the share of the final settlement that has taken place.</summary>
    /// <param name="Tv">The time factor, cv·t/Hd².</param>
    public static Quantity Degree(Quantity Tv)
    {
        using var m = Method.Begin(Terzaghi);
        return Degree(m, m.Given("T_v", Tv, Factor));
    }

    /// <summary>The time factor at which an average degree of consolidation is reached.</summary>
    /// <param name="U">The degree, from 0 to below 1: 0.9, or 90.percent.</param>
    public static Quantity TimeFactor(Quantity U)
    {
        using var m = Method.Begin(Terzaghi);
        return TimeFactor(m, m.Given("U", U, Target));
    }

    /// <summary>The excess pore pressure at a point, as a share of its initial value.</summary>
    /// <param name="Z">The distance from a drained face over the drainage path: up to 1 with one drained face, and 2 with two.</param>
    /// <param name="Tv">The time factor, cv·t/Hd².</param>
    public static Quantity ExcessRatio(Quantity Z, Quantity Tv)
    {
        using var m = Method.Begin(Terzaghi);
        return ExcessRatio(m, m.Given("Z", Z, Place), m.Given("T_v", Tv, Factor));
    }

    /// <summary>The course of consolidation of one uniform layer.</summary>
    /// <param name="H">Its whole thickness.</param>
    /// <param name="cv">Its coefficient of consolidation.</param>
    /// <param name="drainage">The faces that drain.</param>
    public static UniformConsolidation Uniform(Quantity H, Quantity cv, DrainedFaces drainage)
    {
        using var m = Method.Begin(Terzaghi);
        return new UniformConsolidation(m, m.Given("H", H, Valid.Length), m.Given("c_v", cv, Diffusivity), Known(drainage));
    }

    /// <summary>The course of consolidation of one layer of a ground.</summary>
    /// <param name="ground">The ground. The layer's soil has cv, or k and a modulus.</param>
    /// <param name="drainage">The faces that drain.</param>
    /// <param name="from">The depth of the top of the deposit; the surface if left out.</param>
    /// <param name="to">The depth of its base; the foot of the last layer if left out.</param>
    public static UniformConsolidation Uniform(Ground ground, DrainedFaces drainage, Quantity from = default, Quantity? to = null)
    {
        using var m = Method.Begin(Terzaghi);
        var deposit = new Deposit(m, ground, from, to);
        return new UniformConsolidation(m, m.Step("H", deposit.Thickness), deposit.OnlyCoefficient(), Known(drainage));
    }

    /// <summary>The course of consolidation of the layers of a ground, from the exact solution of the layered equation.</summary>
    /// <param name="ground">The ground. Each soil of the deposit has two of cv, k and a modulus, which may come from E and nu.</param>
    /// <param name="drainage">The outer faces that drain.</param>
    /// <param name="from">The depth of the top of the deposit; the surface if left out.</param>
    /// <param name="to">The depth of its base; the foot of the last layer if left out.</param>
    public static LayeredConsolidation Layered(Ground ground, DrainedFaces drainage, Quantity from = default,
        Quantity? to = null) =>
        new(LayersOf(ground, from, to), Known(drainage));

    /// <summary>The course of consolidation of layers in contact, from the exact solution of the layered equation.</summary>
    /// <param name="layers">The layers, from the top down. Split the deposit at any layer that drains sideways.</param>
    /// <param name="drainage">The outer faces that drain.</param>
    public static LayeredConsolidation Layered(IEnumerable<ConsolidatingLayer> layers, DrainedFaces drainage) =>
        new(GivenLists.Read(layers, nameof(layers), MaxLayers), Known(drainage));

    /// <summary>An estimate for layers in contact: one layer with the cv of the first, in which each of the others has a scaled thickness.</summary>
    /// <inheritdoc cref="Layered(Ground, DrainedFaces, Quantity, Quantity?)"/>
    public static UniformConsolidation Equivalent(Ground ground, DrainedFaces drainage, Quantity from = default,
        Quantity? to = null) =>
        Equivalent(LayersOf(ground, from, to), drainage);

    /// <summary>The same estimate, for layers in a list of their own.</summary>
    /// <inheritdoc cref="Layered(IEnumerable{ConsolidatingLayer}, DrainedFaces)"/>
    public static UniformConsolidation Equivalent(IEnumerable<ConsolidatingLayer> layers, DrainedFaces drainage)
    {
        using var m = Method.Begin(Transformed);
        var all = GivenLists.Read(layers, nameof(layers), MaxLayers);
        var cv = m.Given("c_v_1", all[0].cv, Diffusivity);
        var scaled = all.Select((layer, i) => i == 0 ? m.Given("H_1", layer.Thickness, Valid.Length)
            : m.Step($"H′_{i + 1}", m.Given($"H_{i + 1}", layer.Thickness, Valid.Length) * Sqrt(cv / m.Given($"c_v_{i + 1}", layer.cv, Diffusivity)),
                $"Layer {i + 1}")).ToList();
        return new UniformConsolidation(m, m.Step("H′", Sum(scaled), "Thickness of the equivalent layer"), cv, Known(drainage));
    }

    /// <summary>The course of consolidation of layers that drain each by itself, as into vertical drains, weighted by their final settlements.</summary>
    /// <param name="rates">The course of each layer.</param>
    /// <param name="settlements">The final settlement of each.</param>
    public static ConsolidationRate Weighted(IEnumerable<ConsolidationRate> rates, IEnumerable<Quantity> settlements)
    {
        var (parts, weights) = (GivenLists.Read(rates, nameof(rates), MaxLayers), GivenLists.Read(settlements, Valid.Depth, nameof(settlements)));
        GivenLists.RequireCount(weights.Count, nameof(settlements), parts.Count, nameof(rates));
        return weights.Exists(weight => weight > 0)
            ? new WeightedConsolidation(parts, weights)
            : throw new CalculationException("All the settlements are zero, so there is no degree of consolidation.");
    }

    internal static Quantity Degree(Method m, Quantity Tv, string symbol = "U")
    {
        if (Tv < Early) return m.Step(symbol, (2 * Sqrt(Tv / Pi)).In(""), "Average degree of consolidation");
        var first = m.Step("a_0", 8 / Pow(Unfolded.Pi, 2) * Exp(-Pow(Unfolded.Pi, 2) * Tv / 4), "First term of Σ (2/M²)·exp(−M²·Tv), with M = π/2, 3π/2, …");
        return m.Step(symbol, 1 - first - m.Step("a_r", Remaining(Tv.Si, from: 1), "Sum of the other terms"), "Average degree of consolidation");
    }

    internal static Quantity TimeFactor(Method m, Quantity U)
    {
        if (U.Si < 2 * Math.Sqrt(Early / Math.PI)) return m.Step("T_v", (Pi * Pow(U, 2) / 4).In(""), "Time factor");
        var left = 1 - U.Si;
        var Tv = m.Step("T_v", Halving.Root(T => Remaining(T, from: 0) < left, Early / 2, 20), "Time factor, found by trial and proved below");
        if (m.IsRecording) Degree(m, Tv);
        return Tv;
    }

    internal static Quantity ExcessRatio(Method m, Quantity Z, Quantity Tv)
    {
        var (near, T) = (Math.Min(Z.Si, 2 - Z.Si), Tv.Si);
        if (near <= 0 || T == 0) return m.Step("r_u", near <= 0 ? 0 : 1, "Share of the excess pore pressure that is left");
        if (T < Early)
        {
            var ratio = SpecialFunctions.Erf(near / (2 * Math.Sqrt(T))) - SpecialFunctions.Erfc((2 - near) / (2 * Math.Sqrt(T)));
            return m.Step("r_u", Math.Max(0, ratio), "Share that is left: 1 − erfc(Z/(2√Tv)) − erfc((2 − Z)/(2√Tv))");
        }

        var sum = 0.0;
        for (var i = Terms; i >= 0; i--) sum += 2 / Root(i) * Math.Sin(Root(i) * near) * Math.Exp(-Root(i) * Root(i) * T);
        return m.Step("r_u", sum, "Share that is left: Σ (2/M)·sin(M·Z)·exp(−M²·Tv), with M = π/2, 3π/2, …");
    }

    private static List<ConsolidatingLayer> LayersOf(Ground ground, Quantity from, Quantity? to)
    {
        using var m = Method.Begin(FromSoils);
        return new Deposit(m, ground, from, to).Layers();
    }

    private static double Root(int index) => Math.PI * (index + 0.5);

    private static double Remaining(double Tv, int from)
    {
        var sum = 0.0;
        for (var i = Terms; i >= from; i--) sum += 2 / (Root(i) * Root(i)) * Math.Exp(-Root(i) * Root(i) * Tv);
        return sum;
    }

    private static DrainedFaces Known(DrainedFaces drainage) =>
        Enum.IsDefined(drainage)
            ? drainage
            : throw new CalculationException($"drainage = {(int)drainage}, but it must be one of the DrainedFaces: it has no default.");
}
