namespace GeoSheets.Geotechnics;

/// <summary>Readings from a flow net of square fields that was drawn for the section.</summary>
public static class FlowNet
{
    private static readonly Source Net = new(
        "Readings from a flow net",
        ["UFS 3-220-10 (2026). Soil Mechanics (DM 7.1), equations 6-9 and 6-10. US Department of Defense. Checked as others quote it."],
        ["The flow is steady and plane, and the fields of the net are square."], default);

    /// <summary>The flow per length.</summary>
    /// <param name="k">The permeability; √(kh kv) for a transformed section.</param>
    /// <param name="H">The difference between the water levels.</param>
    /// <param name="N_f">The number of flow channels.</param>
    /// <param name="N_d">The number of drops of head.</param>
    public static Quantity Flow(Quantity k, Quantity H, Quantity N_f, Quantity N_d)
    {
        using var m = Method.Begin(Net);
        (k, H) = (m.Given("k", k, Valid.Permeability), m.Given("H", H, Valid.Length));
        return m.Step("q", k * H * m.Given("N_f", N_f, Valid.Positive) / m.Given("N_d", N_d, Valid.Factor));
    }

    /// <summary>The gradient across one field. In the last field it is the exit gradient.</summary>
    /// <param name="H">The difference between the water levels.</param>
    /// <param name="N_d">The number of drops of head.</param>
    /// <param name="l">The true length of the field along the flow.</param>
    public static Quantity Gradient(Quantity H, Quantity N_d, Quantity l)
    {
        using var m = Method.Begin(Net);
        return m.Step("i", m.Given("H", H, Valid.Length) / (m.Given("N_d", N_d, Valid.Factor) * m.Given("l", l, Valid.Length)));
    }
}
