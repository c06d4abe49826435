using static GeoSheets.Geotechnics.LabReadings;

namespace GeoSheets.Geotechnics;

/// <summary>The results of an oedometer test. Compression is positive.</summary>
public static class OedometerTest
{
    internal static readonly Source Compression = new(
        "Oedometer test",
        ["Martinis, P. (2004). Quaderno degli esercizi, Corso di Geotecnica, Università di Trieste, exercises 2.3 and 2.4."],
        [
            "Each reading is at the end of primary consolidation. Strain is measured on the height at the start of the step.",
            "A modulus holds only over the range of stress that it was measured on.",
        ],
        "Stresses within those of the test.");

    private static readonly Source Rate = new(
        "Coefficient of consolidation from an oedometer test",
        ["Terzaghi, K. (1925). Erdbaumechanik auf bodenphysikalischer Grundlage."],
        ["The time was read from a load step, with the immediate and the secondary compression taken out."],
        default);

    /// <summary>The stiffness over one step of load, from the compression of the specimen.</summary>
    /// <param name="H0">The height of the specimen before the test.</param>
    /// <param name="before">Its compression at the start of the step.</param>
    /// <param name="after">Its compression at the end.</param>
    /// <param name="deltaSigma">The rise in effective stress.</param>
    public static OedometerStep StepByHeight(Quantity H0, Quantity before, Quantity after, Quantity deltaSigma)
    {
        using var m = Method.Begin(Compression);
        (H0, before, after) = (m.Given("H_0", H0, Valid.Length), m.Given("δ_0", before, Valid.Level), m.Given("δ_1", after, Valid.Level));
        deltaSigma = m.Given("Δσ′", deltaSigma, Valid.Strength);
        Ordered.Below(before, after);
        Ordered.Below(after, H0);
        return OedometerStep.Of(m, (after - before) / (H0 - before), deltaSigma);
    }

    /// <summary>The stiffness over one step of load, from void ratios.</summary>
    /// <param name="e0">The void ratio at the start of the step.</param>
    /// <param name="e1">The void ratio at the end.</param>
    /// <param name="deltaSigma">The rise in effective stress.</param>
    public static OedometerStep StepByVoids(Quantity e0, Quantity e1, Quantity deltaSigma)
    {
        using var m = Method.Begin(Compression);
        (e0, e1, deltaSigma) = (m.Given("e_0", e0, Valid.Positive), m.Given("e_1", e1, Valid.Positive), m.Given("Δσ′", deltaSigma, Valid.Strength));
        Ordered.Below(e1, e0);
        return OedometerStep.Of(m, (e0 - e1) / (1 + e0), deltaSigma);
    }

    /// <summary>The curve of a whole test, from void ratios.</summary>
    /// <param name="sigma">The effective stress of each step, in the order of the test, with any unloading.</param>
    /// <param name="e">The void ratio at the end of each.</param>
    public static OedometerCurve FromVoidRatios(IEnumerable<Quantity> sigma, IEnumerable<Quantity> e)
    {
        using var m = Method.Begin(Compression);
        var (stresses, voids) = (Of(sigma, Valid.Stress, 2), Of(e, Valid.Positive, 2));
        RequireAsMany(stresses, nameof(sigma), voids, nameof(e));
        return new OedometerCurve(m, stresses, voids);
    }

    /// <summary>The curve of a whole test, from the compression of the specimen.</summary>
    /// <param name="sigma">The effective stress of each step, in the order of the test, with any unloading.</param>
    /// <param name="compression">The whole compression since the start, at the end of each.</param>
    /// <param name="H0">The height of the specimen before the test.</param>
    /// <param name="e0">Its void ratio before the test.</param>
    public static OedometerCurve FromCompressions(IEnumerable<Quantity> sigma, IEnumerable<Quantity> compression, Quantity H0, Quantity e0)
    {
        using var m = Method.Begin(Compression);
        (H0, e0) = (m.Given("H_0", H0, Valid.Length), m.Given("e_0", e0, Valid.Positive));
        var (stresses, readings) = (Of(sigma, Valid.Stress, 2), Of(compression, Valid.Level, 2));
        RequireAsMany(stresses, nameof(sigma), readings, nameof(compression));
        var solids = m.Step("H_s", H0 / (1 + e0), "Height of the solids: each void ratio is e0 less the compression over this");
        if (readings.Max() >= H0 - solids)
        {
            throw new CalculationException($"compression reaches {readings.Max()}, but it must be less than the {H0 - solids} that the voids fill.");
        }

        return new OedometerCurve(m, stresses, readings.ConvertAll(reading => (Quantity)(e0.Si - reading.Si / solids.Si)));
    }

    /// <summary>The coefficient of consolidation, from the time to half or to nine tenths of a step's consolidation. Give t50 or t90.</summary>
    /// <param name="Hd">The drainage path: half the specimen's height if both faces drain.</param>
    /// <param name="t50">The time to 50 %.</param>
    /// <param name="t90">The time to 90 %.</param>
    public static Quantity Cv(Quantity Hd, Quantity? t50 = null, Quantity? t90 = null)
    {
        using var m = Method.Begin(Rate);
        if (t50 is null == t90 is null) throw NeedsOneOf(nameof(t50), nameof(t90));
        var (symbol, parameter, factor) = t50 is null ? ("t_90", nameof(t90), 0.84809) : ("t_50", nameof(t50), 0.19673);
        Hd = m.Given("H_d", Hd, Valid.Length);
        var time = m.Given(symbol, t50 ?? t90!.Value, Limits.Of("min").Above(0), parameter);
        return m.Step("c_v", (m.Step("T_v", factor, "Time factor at that degree") * Pow(Hd, 2) / time).In(IsUs(Hd) ? "ft^2/year" : "m^2/year"),
            "Coefficient of consolidation");
    }
}

/// <summary>The stiffness of a soil that cannot spread, over one range of stress.</summary>
public sealed record OedometerStep
{
    private OedometerStep(Quantity modulus, Quantity compressibility) => (Eed, mv) = (modulus, compressibility);

    /// <summary>The oedometric modulus.</summary>
    public Quantity Eed { get; }

    /// <summary>The coefficient of volume compressibility.</summary>
    public Quantity mv { get; }

    internal static OedometerStep Of(Method m, Quantity strain, Quantity deltaSigma)
    {
        var modulus = m.Step("E_ed", deltaSigma / m.Step("Δε", strain, "Strain in the step"), "Oedometric modulus");
        return new OedometerStep(modulus, m.Step("m_v", (1 / modulus).In(IsUs(modulus) ? "1/ksf" : "m^2/MN"), "Volume compressibility"));
    }
}
