namespace GeoSheets.Geotechnics;

/// <summary>
/// Checks a footing against the soils under the one that it stands on. No depth is out of reach, since a cut-off
/// would make the resistance jump: a deep layer stops governing because the load has spread.
/// </summary>
internal static class WeakerLayers
{
    private static readonly Source LoadSpread = new(
        "Bearing on a weaker layer, by load spread",
        ["Bowles, J. E. (1996). Foundation Analysis and Design, 5th ed., § 4-8 and § 5-2. McGraw-Hill. Source not checked."],
        [
            "The load beyond the overburden spreads at 2 vertical to 1 horizontal, and each layer that may be weaker bears it as uniform soil.",
            "The whole shear reaches that layer. The strength of the soil that is punched through is left out.",
        ],
        "Horizontal layers.");

    /// <summary>The least of a footing's resistance in uniform soil and those of the layers below.</summary>
    public static BearingOutcome Limit(BearingCase top, BearingResistance uniform)
    {
        var seats = Seats(top).Where(seat => HasStrength(top.Ground.Layers[seat.Layer].Soil)).ToList();
        if (seats.Count == 0) return new(uniform);

        var ground = top.Ground;
        using var m = Method.Begin(LoadSpread);
        List<Quantity> resistances;
        using (Method.Quiet()) resistances = seats.ConvertAll(seat => Carried(default, top, seat));
        if (m.IsRecording && seats.Count > 1)
        {
            var rows = seats.Zip(resistances, (seat, resistance) => new
            {
                Layer = ground.Describe(seat.Layer).Spoken(),
                z = top.Breadth.WithSi(seat.Depth - top.Depth.Si),
                R_z = resistance,
            });
            m.Show(rows.ToList(), "The load that each layer can carry, at z below the base. The least is worked in full");
        }

        var weakest = seats[resistances.Index().MinBy(one => one.Item.Si).Index];
        var carried = Carried(m, top, weakest);
        if (carried.Si <= 0)
        {
            return new(null, $"{ground.Describe(weakest.Layer)}: the load leans too far for this weaker layer to bear it.");
        }

        var own = m.Read("R_0", uniform.Resistance, "Resistance in uniform soil");
        var least = m.Step("R", Min(own, carried), "Bearing resistance");
        if (carried >= own) return new(uniform.Limited(uniform.Ultimate, least, top.Index));

        var pressure = (least / top.Area).In(uniform.Ultimate.DisplayUnit.Text);
        return new(uniform.Limited(m.Step("q_ult", pressure, "Ultimate bearing pressure"), least, weakest.Layer));
    }

    /// <summary>The first layer within two widths of the base that has no strength to check, if there is one.</summary>
    public static int? Unknown(BearingCase top) => Seats(top)
        .Where(seat => seat.Depth < top.Depth.Si + 2 * top.Breadth.Si && !HasStrength(top.Ground.Layers[seat.Layer].Soil))
        .Select(seat => (int?)seat.Layer)
        .FirstOrDefault();

    /// <summary>The depth in metres at which a layer's soil ends, however it was divided.</summary>
    public static double FootOfStratum(Ground ground, int index)
    {
        while (index + 1 < ground.Layers.Length && Continues(ground, index + 1)) index++;
        return ground.FootOf(index);
    }

    /// <summary>The depths at which the ground may fail. Within a stratum the least resistance is at one of its ends.</summary>
    private static IEnumerable<Seat> Seats(BearingCase top)
    {
        var (ground, isHydrostatic) = (top.Ground, top.Ground.IsHydrostatic);
        for (var i = top.Index; i < ground.Layers.Length; i++)
        {
            var isNew = i > top.Index && !Continues(ground, i);
            if (isNew && (!isHydrostatic || MayBeWeaker(ground.Layers[i].Soil, top))) yield return new(i, ground.TopOf(i));

            var softens = ground.Layers[i].Soil.CuGradient.Si < 0;
            var endsHere = i + 1 == ground.Layers.Length || !Continues(ground, i + 1);
            if (softens && endsHere) yield return new(i, ground.FootOf(i));
        }
    }

    private static bool HasStrength(StratumSoil soil) => soil.IsUndrained || soil.FrictionAngle > 0 || soil.Cohesion > 0;

    private static bool MayBeWeaker(StratumSoil soil, BearingCase top)
    {
        var above = top.Ground.Layers[top.Index].Soil;
        if (soil.IsUndrained != above.IsUndrained) return true;
        if (soil.IsUndrained) return soil.UndrainedStrength < top.Cohesion || soil.CuGradient.Si < 0;

        var isLighter = soil.Gamma < above.Gamma || soil.GammaSat < above.GammaSat;
        return isLighter || (soil.FrictionAngle ?? 0.deg) < top.Phi || soil.Cohesion < above.Cohesion;
    }

    /// <summary>Whether a layer is more of the soil above it.</summary>
    private static bool Continues(Ground ground, int index)
    {
        static (double, double, double?, double, double, double?, bool) Key(StratumSoil soil) => (
            soil.Gamma.Si, soil.GammaSat.Si, soil.FrictionAngle?.Si, soil.Cohesion.Si, soil.CuGradient.Si, soil.Ru?.Si,
            soil.IsUndrained);

        var soil = ground.Layers[index].Soil;
        if (Key(soil) != Key(ground.Layers[index - 1].Soil)) return false;
        return soil.UndrainedStrength is not { } cu
            || Math.Abs(ground.CuAt(ground.TopOf(index), index - 1) - cu.Si) <= 1e-9 * cu.Si;
    }

    /// <summary>The load on the real footing under which a deeper layer fails; zero or less if that can bear none.</summary>
    private static Quantity Carried(Method m, BearingCase top, Seat seat)
    {
        var (real, whose) = (top.Footing, top.Ground.Describe(seat.Layer));
        var depth = m.Step("D_z", real.Width.WithSi(seat.Depth), $"{whose}: depth at which it is checked");
        var z = m.Step("z", depth - m.Read("D", real.Depth), "Depth below the base");
        var width = m.Step("B_z", m.Read("B", real.Width) + z, "Width over which the load has spread");
        var length = real.Length is { } L ? m.Step("L_z", m.Read("L", L) + z) : (Quantity?)null;

        // The face of the slope is of the soil above, so it may be steeper than this one could stand.
        var soil = top.Ground.Layers[seat.Layer].Soil;
        var slope = !soil.IsUndrained && soil.FrictionAngle is { Si: > 0 } phi && phi < real.GroundSlope ? phi : real.GroundSlope;
        var problem = top.Problem with
        {
            Footing = real.Resized(width, length, depth, slope),
            Load = top.Load is { } load ? load with { ca = null, delta = null } : null,
            Spread = (seat.Layer, top),
        };
        if (BearingCapacity.InUniformSoil(problem).Found is not { } below)
        {
            return m.Step("R_z", (top.Overburden * top.Area).WithSi(0), $"{whose}: it has no resistance to so inclined a load");
        }

        var net = m.Read("q_ult_z", below.Ultimate) - m.Read("q_z", below.Overburden);
        var dugOut = m.Read("q", top.Overburden) * m.Read("A′", top.Area);
        var carried = net * m.Read("A′_z", below.EffectiveArea) + dugOut;
        return m.Step("R_z", carried, $"{whose}: load on the footing under which it fails");
    }

    private readonly record struct Seat(int Layer, double Depth);
}
