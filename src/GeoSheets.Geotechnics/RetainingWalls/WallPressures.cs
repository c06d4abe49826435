namespace GeoSheets.Geotechnics;

/// <summary>The blocks of pressure on the verticals through the two edges of a wall's base, and the water pressure under those edges. In SI.</summary>
internal sealed class WallPressures
{
    private readonly WallLoadCase one;
    private readonly WallFace back;
    private readonly PoreProfile poresInFront;

    public WallPressures(Method m, WallLoadCase one)
    {
        var (site, retained) = (one.Site, one.Retained);
        // Water behind such a wall is often perched in its fill, so only piezometers speak of an aquifer.
        var isConfined = !one.Ground.Pores.IsHydrostatic;
        var floor = new Floor(one.Ground, site.Front, site.WaterInFront, isConfined);
        if (isConfined) floor.RequireHolds();
        (this.one, poresInFront) = (one, floor.Pores);
        WallFace.RequireReach(retained, site.Section.Height, "height");
        var flow = one.Rules.Seeps && site.CanSeep ? Flow() : null;
        back = new WallFace(new FaceCoefficients(retained, one.Rules.Behind), retained.Pores, -site.Rise, one.Surcharge,
            site.Base, flow).Whole();
        back.AddBlocks(Blocks, 1, 1);
        PressureReport.RemarkOnCrack(back, site.Base);
        if (m.IsRecording)
        {
            flow?.Show(m, site.Units);
            PressureReport.ShowPressures(m, back, site.Base, site.Units);
        }

        // The water of a flooded crack gets under the base only if the crack reaches it.
        UnderHeel = back.Bands is [.., { State.IsFlooded: true, Bottom: var foot }]
            ? foot.Earth + foot.Water
            : back.PoreAt(site.Base);
        UnderToe = poresInFront.At(site.Base) + (flow?.ExcessAt(site.Base, isBehind: false) ?? 0);
        FrictionBehind = back.VerticalForce(site.Base);
        if (one.Passive is not { } passive)
        {
            AddWaterInFront();
            return;
        }

        WallFace.RequireReach(passive, site.Section.Height, "height");
        var front = new WallFace(new FaceCoefficients(passive, one.Rules.InFront), poresInFront, site.Front, 0,
            site.Base, flow).Whole();
        PressureReport.RequireFloorHolds(front, site.Base);
        front.AddBlocks(Blocks, 1, 1);
        FrictionInFront = front.VerticalForce(site.Base);
        if (m.IsRecording) PressureReport.ShowPressures(m, front, site.Base, site.Units);
    }

    /// <summary>The blocks on both sides, without factors.</summary>
    public List<Trapezoid> Blocks { get; } = [];

    public double UnderHeel { get; }

    public double UnderToe { get; }

    /// <summary>The vertical part of the thrust, downwards.</summary>
    public double FrictionBehind { get; }

    /// <summary>The vertical part of the whole passive resistance, upwards.</summary>
    public double FrictionInFront { get; }

    /// <summary>
    /// The two smooth faces on which the soil presses between the underside of the base and a depth below it.
    /// </summary>
    public (WallFace Behind, WallFace InFront) BelowBase(double foot)
    {
        var (site, ground) = (one.Site, one.Ground);
        var active = new PressureRule(IsActive: true) { Earthquake = one.Rules.Earthquake, Crack = TensionCrack.Dry };
        var passive = one.Rules.InFront with { WallFriction = 0, Adhesion = 0 };
        var overburden = back.Bands[^1].Bottom.Total - ground.Pores.At(site.Base);
        return (new WallFace(new FaceCoefficients(ground, active), ground.Pores, site.Base, overburden, foot).Whole(),
            new WallFace(new FaceCoefficients(ground, passive), poresInFront, site.Front, 0, foot).Whole());
    }

    private ToeSeepage Flow()
    {
        var (down, up) = ToeSeepage.Paths(one.Retained, one.Ground, one.Site.Front, poresInFront);
        return new ToeSeepage(down, up, one.Site.Base, one.Site.Section.BaseWidth.Si);
    }

    private void AddWaterInFront()
    {
        var site = one.Site;
        if (site.Base - site.WaterInFront <= Trapezoid.Hair) return;

        // Only what still water gives is relied on to hold the wall up.
        var still = Math.Min(UnderToe, poresInFront.GammaWater * (site.Base - site.WaterInFront));
        Blocks.Add(new Trapezoid(PressureCause.WaterInFront, site.WaterInFront, site.Base, 0, still, 1));
        var shaken = one.Rules.InFront.Earthquake.Kh.Si * poresInFront.GammaWater;
        WaterInertia.AddBlocks([(site.WaterInFront, site.Front)], site.WaterInFront, shaken, Blocks, 1);
    }
}
