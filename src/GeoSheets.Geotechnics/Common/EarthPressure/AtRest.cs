namespace GeoSheets.Geotechnics;

/// <summary>Earth pressure on a wall that does not move.</summary>
public static class AtRest
{
    private static readonly Source Jaky = new(
        "Earth pressure at rest",
        [
            "Jaky, J. (1944). The coefficient of earth pressure at rest. Journal of the Society of Hungarian Architects and Engineers 78(22).",
            "Mayne, P. W. and Kulhawy, F. H. (1982). K0-OCR relationships in soil. Journal of the Geotechnical Engineering Division, ASCE 108(GT6).",
        ],
        ["The ground is level and has not strained sideways. Compaction adds to this pressure."],
        "OCR ≥ 1, on first unloading; K0 no higher than Rankine's passive coefficient.");

    /// <summary>The ratio of horizontal to vertical effective stress: (1 − sin φ′)·OCR^(sin φ′).</summary>
    /// <param name="phi">Effective friction angle.</param>
    /// <param name="OCR">Overconsolidation ratio, at least 1; normally consolidated if left out.</param>
    public static Quantity K0(Quantity phi, Quantity? OCR = null)
    {
        using var m = Method.Begin(Jaky);
        phi = m.Given("φ′", phi, Valid.FrictionAngle);
        Valid.DoubtFriction(phi);
        if (OCR is not { } ratio) return m.Step("K_0", 1 - Sin(phi));

        ratio = m.Given("OCR", ratio, Valid.Factor, nameof(OCR));
        var k0 = m.Step("K_0", (1 - Sin(phi)) * Pow(ratio, Sin(phi)));
        var passive = (1 + Sin(phi)) / (1 - Sin(phi));
        return k0 <= passive
            ? k0
            : throw new CalculationException($"OCR = {ratio} gives K0 = {k0}, but the soil fails at the passive coefficient, {passive}.",
                "Use the passive coefficient as the limit.");
    }
}
