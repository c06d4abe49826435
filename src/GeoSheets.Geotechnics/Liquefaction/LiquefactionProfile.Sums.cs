namespace GeoSheets.Geotechnics;

public sealed partial class LiquefactionProfile
{
    /// <summary>In metres: where the indices end, and the gap in the readings that is worth a warning.</summary>
    private const double IndexDepth = 20, NotableGap = 0.1;

    /// <summary>More slices than this are printed a metre at a time.</summary>
    private const int FewSlices = 30;

    private static readonly Source Reconsolidation = new(
        "Settlement after liquefaction", [Liquefaction.IdrissBoulanger],
        ["The settlement sums F·w·Δz, with the volumetric strain as F, and w = 1.",
            "The ground is level and carries no building. Clay, and sand that is too dense to liquefy, do not settle."], "A profile from the SPT or the CPT.");

    private static readonly Source SeverityNumberSource = new(
        "Liquefaction severity number",
        ["van Ballegooy, S. et al. (2014). Assessment of liquefaction-induced land damage for residential Christchurch. Earthquake Spectra 30(1), 31-55."
            + Liquefaction.AsQuoted],
        ["The number sums F·w·Δz over the top 20 m, with the volumetric strain as F, and w = 1000/z in metres."], "A profile from the SPT or the CPT.");

    /// <summary>The liquefaction potential index LPI of the top 20 m, from 0 to 100. <see cref="Liquefaction.PotentialClass"/> gives its class.</summary>
    /// <param name="sonmez">Whether factors of safety up to 1.2 count too, as Sonmez proposed, and not only those below 1, as for Iwasaki.</param>
    public Quantity PotentialIndex(bool sonmez = false)
    {
        using var m = Method.Begin(sonmez ? Liquefaction.Sonmez : Liquefaction.Iwasaki);
        return m.Step("LPI",
            Weighted(m, fs => !sonmez ? Math.Max(0, 1 - fs) : fs <= 0.95 ? 1 - fs : fs < 1.2 ? 2e6 * Math.Exp(-18.427 * fs) : 0), "Sum of the parts");
    }

    /// <summary>The liquefaction severity index Ls of the top 20 m, from 0 to 100. <see cref="Liquefaction.SeverityClass"/> gives its class.</summary>
    public Quantity SeverityIndex()
    {
        using var m = Method.Begin(Liquefaction.Severity);
        return m.Step("L_s", Weighted(m, fs => fs <= 1.411 ? 1 / (1 + Math.Pow(fs / 0.96, 4.5)) : 0), "Sum of the parts");
    }

    /// <summary>The liquefaction severity number LSN of the top 20 m, which weighs each slice's strain by the inverse of its depth.</summary>
    public Quantity SeverityNumber()
    {
        using var m = Method.Begin(SeverityNumberSource);
        RequireStrains();
        return m.Step("LSN", Summed(m, IndexDepth, 1, point => point.Strain!.Value, z => 1000 / z), "Sum of the parts");
    }

    /// <summary>The settlement of the free field as the saturated sand drains after the earthquake.</summary>
    public Quantity Settlement()
    {
        using var m = Method.Begin(Reconsolidation);
        RequireStrains();
        Method.NotChecked("The settlement of dry sand in the earthquake, and that of buildings which sink into liquefied ground.");
        var unit = Bottom.DisplayUnit.System == UnitSystem.Us ? Quantity.Of(1, "in") : 1.mm;
        return m.Step("s", Summed(m, LiquefactionSite.MaxDepth, unit, point => point.Strain!.Value, _ => 1), "Sum of the parts");
    }

    /// <summary>The thickness of ground whose factor of safety is below a value.</summary>
    /// <param name="FS">That value; 1 if left out.</param>
    public Quantity LiquefiedThickness(Quantity? FS = null)
    {
        using var m = Method.Begin(Verification);
        var limit = m.Given("FS_req", FS ?? 1, Valid.Positive, nameof(FS));
        return m.Step("H", Summed(m, LiquefactionSite.MaxDepth, Bottom, point => point.Safety < limit ? 1 : 0, _ => 1), "Sum of the parts");
    }

    /// <summary>The weight is linear in depth, so its value in the middle of a slice integrates it exactly.</summary>
    private Quantity Weighted(Method m, Func<double, double> severity) =>
        Summed(m, IndexDepth, 1, point => severity(point.Safety!.Value.Si), z => 10 - 0.5 * z);

    /// <summary>The sum of F·w·Δz, with the weight taken at the middle of each slice, in metres.</summary>
    private Quantity Summed(Method m, double depth, Quantity like, Func<LiquefactionPoint, Quantity> factor, Func<double, double> weight)
    {
        RequireReadings(depth);
        var slices = points.Where(point => point.Safety.HasValue && point.Top < Math.Min(point.Bottom, depth))
            .Select(point => (point.Top, Bottom: Math.Min(point.Bottom, depth), FS: point.Safety!.Value, F: factor(point)))
            .Select(slice => (slice.Top, slice.Bottom, slice.FS, slice.F, W: weight((slice.Top + slice.Bottom) / 2)))
            .Select(slice => (slice.Top, slice.Bottom, slice.FS, slice.F, slice.W, Part: slice.F.Si * slice.W * (slice.Bottom - slice.Top)))
            .Where(slice => slice.Part > 0).ToList();
        Quantity At(double z) => Bottom.WithSi(Math.Round(z, 9));
        if (m.IsRecording && slices.Count > FewSlices)
        {
            var metres = slices.GroupBy(slice => (int)((slice.Top + slice.Bottom) / 2)).Select(group => new
            {
                z_1 = At(group.First().Top),
                z_2 = At(group.Last().Bottom),
                FS = group.MinBy(slice => slice.FS.Si).FS,
                Contribution = like.WithSi(group.Select(slice => slice.Part).Sum()),
            });
            m.Show(metres.ToList(), "The part of the sum that each metre gives, with its lowest factor of safety");
        }
        else if (m.IsRecording && slices.Count > 0)
        {
            var rows = slices.ConvertAll(
                slice => new { z_1 = At(slice.Top), z_2 = At(slice.Bottom), slice.FS, slice.F, w = slice.W, Contribution = like.WithSi(slice.Part) });
            m.Show(rows, "Each slice gives F·w·Δz to the sum");
        }

        return like.WithSi(slices.Select(slice => slice.Part).Sum());
    }

    private void RequireStrains()
    {
        if (test == LiquefactionTest.Vs)
        {
            throw new CalculationException("The shear-wave speed gives no volumetric strain.", "Use a profile from the SPT or the CPT.");
        }
    }

    /// <summary>Ground without a reading adds nothing to a sum and fails no check, which must not pass for safety.</summary>
    /// <param name="depth">In metres: how deep the result reaches. Soundings often end at 20 m, so a gap below that is listed, not warned of.</param>
    private void RequireReadings(double depth)
    {
        var (bottom, deepest) = (Math.Min(IndexDepth, site.Ground.Depth.Si), Math.Min(depth, site.Ground.Depth.Si));
        var (unknown, allUnknown) = (site.Unknown(points, bottom), site.Unknown(points, deepest));
        if (allUnknown > 0 && !points.Exists(point => point.Soil.State is LiquefactionState.Susceptible or LiquefactionState.Dense or LiquefactionState.Clay))
        {
            throw new CalculationException(Codes.NoValue, $"'{Table.File}' has no usable reading below the water table.", default);
        }

        if (bottom < IndexDepth)
        {
            Method.Warn($"The layers end at {site.Ground.Depth}, so the ground from there to 20 m is left out of the result.",
                "The hazard may be greater than the result says.");
        }

        if (allUnknown - unknown > NotableGap)
        {
            Method.NotChecked(
                $"{Table.File}: the liquefaction of {Bottom.WithSi(allUnknown - unknown)} of saturated ground below {Bottom.WithSi(bottom)}, which has no usable reading.");
        }

        if (unknown > NotableGap)
        {
            Method.Warn($"{Table.File} has no usable reading for {Bottom.WithSi(unknown)} of the saturated ground above {Bottom.WithSi(bottom)}, which is left out of the result.", "The hazard may be greater than the result says.");
        }
    }
}
