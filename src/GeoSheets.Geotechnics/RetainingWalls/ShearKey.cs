namespace GeoSheets.Geotechnics;

/// <summary>A key under the base of a wall, and the resistance to sliding of a wall that has one.</summary>
/// <param name="Depth">How far it reaches below the base.</param>
/// <param name="Width">Its width.</param>
/// <param name="Offset">The distance from the front edge of the base to it.</param>
internal sealed record ShearKey(Quantity Depth, Quantity Width, Quantity Offset)
{
    private static readonly Source Planes = new(
        "Sliding of a wall with a shear key",
        [],
        [
            "The wall slides on the weakest of three planes: its base or the level one under the key, each with the passive resistance over the key's depth, or the one that rises from the key to the front edge.",
            "The soil ahead of the key carries the pressure of the base, which adds K times its excess over the ground in front to the passive pressure.",
            "Over the key's depth the ground is taken as level and the wall as smooth. The weights of the key and of the soil beside it are left out.",
            "For the moments, the whole force along the base acts at half the depth of the key.",
        ],
        "The key is cast against undisturbed soil.");

    /// <summary>The resistance to the force along the base, before the factor on sliding.</summary>
    public Quantity Resistance(WallLoadCase one, WallPressures pressures, WallBase support, Quantity onBase)
    {
        using var m = Method.Begin(Planes);
        var (normal, contact) = (support.Forces.Normal, support.Contact);
        var (site, ground, units) = (one.Site, one.Ground, one.Site.Units);
        var depth = m.Read("d_k", Depth, "Depth of the key");
        var reach = m.Step("x_k", m.Read("a_k", Offset) + m.Read("b_k", Width),
            "Distance from the front edge to the back of the key");
        var foot = site.Base + Depth.Si;
        WallFace.RequireReach(ground, units.Length(foot), "height + depth");

        var (behind, inFront) = pressures.BelowBase(foot);
        var blocks = new List<Trapezoid>();
        behind.AddBlocks(blocks, one.Factors.Thrust, one.Factors.Thrust);
        inFront.AddBlocks(blocks, one.Factors.Passive, one.Factors.Thrust);
        blocks = Trapezoid.Below(blocks, site.Base);
        if (m.IsRecording)
        {
            PressureReport.ShowPressures(m, behind, foot, units);
            PressureReport.ShowPressures(m, inFront, foot, units);
            PressureReport.ShowBlocks(m, blocks, foot, units,
                "Blocks over the depth of the key, with their heights y above its bottom");
        }

        Quantity Force(Predicate<Trapezoid> match) => units.Force(Trapezoid.Resultant(blocks, 0, match).Force);

        var thrust = m.Step("E_k", Force(block => block.Cause != PressureCause.Passive),
            "Thrust of soil and water over the depth of the key");
        var passive = m.Step("P_k", -Force(block => block.Cause == PressureCause.Passive),
            "Passive resistance over the depth of the key");
        var rise = m.Step("α", Atan(depth / reach), "Rise of the plane from the key to the front edge");

        // The planes may cross several layers, and are given the strength of the weakest.
        var (first, last) = (ground.IndexAt(site.Base + Trapezoid.Hair), ground.IndexAt(foot + Trapezoid.Hair));
        var crossed = Enumerable.Range(first, last - first + 1);
        int weakest;
        using (var quiet = Method.Quiet()) weakest = crossed.MinBy(index => OnPlanes(quiet, index).Si);
        var held = one.Factors.Passive * UnderBase(inFront.Bands[^1], support);
        var pressed = m.Step("P_b", units.Force(held), "Passive resistance that the pressure of the base adds ahead of the key");
        var least = Min(m.Step("R_0", onBase + passive + pressed, "Resistance on the base"), OnPlanes(m, weakest));
        return m.Step("R_h", Max(least - thrust, onBase), "Resistance to sliding, and no less than without the key");

        Quantity OnPlanes(Method working, int index)
        {
            var layer = ground.Layers[index];
            Quantity level;
            Quantity? rising;
            if (BaseSliding.Adheres(layer))
            {
                var top = Math.Max(site.Base, ground.TopOf(index));
                var at = layer.Soil.CuGradient.Si < 0 ? Math.Min(foot, ground.FootOf(index) - Trapezoid.Hair) : top;
                var cu = BaseSliding.UndrainedStrength(working, ground, units.Length(Math.Max(at, top)));
                (level, rising) = (cu * contact, cu * Min(reach, contact) / Pow(Cos(rise), 2) + normal * Tan(rise));
            }
            else
            {
                var phi = working.Read("φ′", layer.FrictionAngle ?? throw ground.Lacks(index, "phi"), ground.Describe(index));
                (level, rising) = (normal * Tan(phi), phi + rise < 89.deg ? normal * Tan(phi + rise) : (Quantity?)null);
            }

            level = working.Step("R_1", level + passive, "Resistance on the level plane");
            return rising is { } other ? Min(level, working.Step("R_2", other, "Resistance on the rising plane")) : level;
        }
    }

    /// <summary>
    /// The base presses on the part of the passive wedge that lies under it, and so harder than the ground in front. In newtons
    /// per metre, before any factor.
    /// </summary>
    private double UnderBase(Band lowest, WallBase support)
    {
        var wedge = Depth.Si * Math.Sqrt(lowest.Coefficients.K);
        var covered = Math.Min(Offset.Si, wedge);
        var cover = lowest.Bottom.Total - lowest.Bottom.Pore;
        var excess = Math.Max(0, support.PressureAt(Offset.Si - covered / 2) - cover);
        return lowest.Coefficients.K * excess * Depth.Si * covered / wedge;
    }
}
