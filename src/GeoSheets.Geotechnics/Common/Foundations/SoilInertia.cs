namespace GeoSheets.Geotechnics;

/// <summary>The factors by which an earthquake's pull on the soil itself lowers the terms of a bearing capacity.</summary>
internal static class SoilInertia
{
    private static readonly Source PaolucciPecker = new(
        "Inertia of the soil under a footing",
        ["Paolucci, R. and Pecker, A. (1997). Seismic bearing capacity of shallow strip foundations on dry soils. "
            + "Soils and Foundations 37(3). Checked as others quote it."],
        ["The soil keeps its strength, and its pore pressure does not rise. An upward kv lightens it; a downward one is left out."],
        "The terms of friction vanish where kh reaches tan φ′.");

    /// <summary>The factor on the term of cohesion, and that on the terms of overburden and weight in drained soil.</summary>
    public static (Quantity OnCohesion, Quantity? OnFriction) Factors(BearingCase x)
    {
        using var m = Method.Begin(PaolucciPecker);
        var (kh, kv) = x.Problem.Earthquake;
        kh = m.Read("k_h", kh);
        var onCohesion = x.Cohesion > 0 ? m.Step("z_c", 1 - 0.32 * kh) : 1;
        if (x.IsUndrained) return (onCohesion, null);

        var friction = Tan(m.Read("φ′", x.Phi));
        var lightened = kv > 0 ? 1 - m.Read("k_v", kv) : (Quantity?)null;
        var used = kh / (lightened * friction ?? friction);
        var left = used < 1 ? Pow(1 - used, 0.35) : 0;
        return (onCohesion, m.Step("z_q", lightened * left ?? left));
    }
}
