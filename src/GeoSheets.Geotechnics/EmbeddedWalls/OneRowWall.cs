namespace GeoSheets.Geotechnics;

/// <summary>
/// A wall with one row of anchors under an envelope of apparent pressure. Forces are working loads per unit length of
/// wall.
/// </summary>
public sealed record OneRowWall
{
    private static readonly Source Envelope = new(
        "Apparent earth pressure in sand, with one row of anchors",
        ["California Department of Transportation (2025). Trenching and Shoring Manual, chapter 8."],
        [
            "Above the excavation acts a trapezoid of 1.3 times the active thrust. Below it act the active and the passive pressure.",
            "The embedment has a factor of safety on the moments about the anchor. Forces and moments are those of the embedment that just balances.",
        ],
        "Uniform cohesionless soil with no water above the toe; characteristic strength.");

    private OneRowWall()
    {
    }

    /// <summary>The greatest ordinate of the trapezoid of earth pressure.</summary>
    public Quantity EarthPressure { get; private init; }

    /// <summary>The embedment with the factor of safety.</summary>
    public Quantity Embedment { get; private init; }

    /// <summary>The embedment at which the moments about the anchor just balance.</summary>
    public Quantity BalancedEmbedment { get; private init; }

    /// <summary>The row of anchors.</summary>
    public SupportLevel Anchor { get; private init; } = null!;

    /// <summary>The greatest shear force, a magnitude.</summary>
    public Quantity MaxShear { get; private init; }

    /// <summary>The greatest bending moment, a magnitude.</summary>
    public Quantity MaxMoment { get; private init; }

    internal static OneRowWall InSand(
        Ground ground, Quantity H, Quantity anchorDepth, Quantity? spacing, Quantity inclination, Quantity? requiredFactor)
    {
        ground.RequireCharacteristic();
        using var m = Method.Begin(Envelope);
        H = m.Given("H", H, Valid.Length);
        var a = m.Given("z_a", anchorDepth, Valid.Length);
        if (a >= H) throw new CalculationException($"anchorDepth = {a}, but it must be less than H = {H}.");

        var factor = m.Given("FS", requiredFactor ?? 1.3, Valid.Factor, nameof(requiredFactor));
        var loads = new OneRowLoads(m, ground, DrySand.Down(ground, H, nameof(H)), H, a);
        var embedment = loads.Embedment(m, "D", factor);
        DrySand.Down(ground, H + embedment, "H + D");
        DrySand.WarnOfClayBelow(ground, H);

        var balanced = loads.Embedment(m, "D_0", 1);
        var force = m.Step("T", loads.NetForce(balanced), "Horizontal force in the row");
        var dip = m.Given("α", inclination, DrySand.AnchorDip);
        var load = spacing is { } centres
            ? m.Step("N", force * m.Given("s", centres, Valid.Length, nameof(spacing)) / Cos(dip), "Load on one anchor")
            : (Quantity?)null;
        var (shear, moment) = loads.Effects(m, force, balanced);
        Method.NotChecked("The cantilever stage before the first anchor, vertical equilibrium and movements.");
        Method.NotChecked("Overall stability.", Topic.OverallStability);
        return new OneRowWall
        {
            EarthPressure = loads.Peak,
            Embedment = embedment,
            BalancedEmbedment = balanced,
            Anchor = new SupportLevel(a, force, load),
            MaxShear = shear,
            MaxMoment = moment,
        };
    }
}
