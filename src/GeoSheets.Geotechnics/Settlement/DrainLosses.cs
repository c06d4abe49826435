namespace GeoSheets.Geotechnics;

/// <summary>
/// What slows a real drain: the soil that was smeared round it, and its own resistance to flow. After Hansbo (1981).
/// </summary>
internal sealed class DrainLosses
{
    private static readonly Limits Discharge = Limits.Of("m^3/year").Above(0);

    private readonly (Quantity Size, Quantity Ratio)? smear;
    private readonly (Quantity Capacity, Quantity Permeability, Quantity Path)? well;

    public DrainLosses(Method m, Quantity dw, Quantity? ds, Quantity? khOverKs, Quantity? qw, Quantity? kh, Quantity? l)
    {
        if (ds is null != khOverKs is null) throw new CalculationException("Smear needs both ds and khOverKs.");
        if (qw is null != kh is null || qw is null != l is null)
        {
            throw new CalculationException("Well resistance needs all of qw, kh and l.");
        }

        if (ds < dw) throw new CalculationException($"ds = {ds}, but it must be at least dw = {dw}.");
        if ((ds, khOverKs) is ({ } diameter, { } ratio))
        {
            var size = m.Step("n_s", m.Given("d_s", diameter, Valid.Length, nameof(ds)) / dw, "Size of the smeared zone");
            smear = (size, m.Given("κ", ratio, Valid.Factor, nameof(khOverKs)));
        }

        if ((qw, kh, l) is ({ } capacity, { } permeability, { } path))
        {
            well = (m.Given("q_w", capacity, Discharge, nameof(qw)), m.Given("k_h", permeability, Valid.Permeability, nameof(kh)),
                m.Given("l", path, Valid.Length, nameof(l)));
        }
    }

    /// <summary>The diameter of the smeared zone over the drain's; 1 without smear.</summary>
    public double SmearSize => smear?.Size.Si ?? 1;

    /// <summary>The factor F of a cell that is n times as wide as the drain.</summary>
    public Quantity Factor(Method m, Quantity n)
    {
        var ideal = Pow(n, 2) / (Pow(n, 2) - 1) * Ln(n) - (3 * Pow(n, 2) - 1) / (4 * Pow(n, 2));
        if (smear is null && well is null) return m.Step("F", ideal, "Factor for the spacing, without smear or well resistance");

        var sum = m.Step("F_n", ideal, "Factor for the spacing, without smear or well resistance");
        if (smear is var (s, kappa))
        {
            var zone = Pow(n, 2) * Ln(s) - (Pow(s, 2) - 1) + (Pow(s, 4) - 1) / (4 * Pow(n, 2));
            sum += m.Step("F_s", (kappa - 1) / (Pow(n, 2) - 1) * zone, "Factor for smear");
        }

        if (well is var (qw, kh, l))
        {
            var mean = 2 * Unfolded.Pi * kh * Pow(l, 2) / (3 * qw) * (1 - 1 / Pow(n, 2));
            sum += m.Step("F_w", mean, "Factor for well resistance, as a mean along the drain");
        }

        return m.Step("F", sum);
    }

    public void WarnOfOmissions()
    {
        if (smear is not null && well is not null) return;
        var omitted = (smear, well) switch
        {
            (null, null) => (Phrase)"Smear and well resistance are ignored, so the times are optimistic.",
            (null, _) => (Phrase)"Smear is ignored, so the times are optimistic.",
            _ => (Phrase)"Well resistance is ignored, so the times are optimistic.",
        };
        Method.Warn(omitted, "Give ds and khOverKs for smear, and qw, kh and l for well resistance.");
    }
}
