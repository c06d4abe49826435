namespace GeoSheets.Geotechnics;

/// <summary>Puts the numbers of the pressure core in a report: its tables, its remarks and its drawing.</summary>
internal static class PressureReport
{
    /// <summary>The coefficients of one face, and its stresses and pressures at every corner down to a depth.</summary>
    public static void ShowPressures(Method m, WallFace face, double foot, WallUnits units)
    {
        var bands = face.Bands.FindAll(band => band.Top.Z < foot - Trapezoid.Hair);
        if (bands.Count == 0) return;
        foreach (var index in bands.Select(band => band.Layer).Distinct())
        {
            if (face.Ground.Layers[index] is { IsUndrained: false } layer)
            {
                m.Step($"K_{(face.IsActive ? 'a' : 'p')}_{index + 1}", face.Coefficient(layer), $"Layer {index + 1}");
            }
        }

        var rows = bands
            .SelectMany(band => new[] { (band, at: band.Top), (band, at: band.Bottom.Z > foot ? band.Top.Towards(band.Bottom, foot) : band.Bottom) })
            .Select(corner => new
            {
                Layer = corner.band.Layer + 1,
                z = units.Length(corner.at.Z),
                gamma = units.Weight(corner.band.Gamma),
                sigma_v = units.Pressure(corner.at.Total),
                u = face.Ground.Layers[corner.band.Layer].IsUndrained ? (Quantity?)null : units.Pressure(corner.at.Pore),
                corner.band.K,
                c = units.Pressure(corner.band.C),
                p = units.Pressure(corner.at.Earth),
                p_w = units.Pressure(corner.at.Water),
            }).ToList();

        // A corner within a layer is one row unless something jumps there; γ is then that of the soil above it.
        var shown = rows.Where((row, i) => i == 0 || row.Layer != rows[i - 1].Layer || i % 2 == 1 || Math.Abs(row.p_w.Si - rows[i - 1].p_w.Si) > 1e-3).ToList();
        var caption = face.IsActive
            ? (Phrase)"Behind the wall, before any factor: earth pressure p = K (σv − u) − 2c√K, not less than 0, and water pressure pw. An undrained layer has K = 1, c = cu and no u"
            : (Phrase)"In front of the wall, before any factor: earth pressure p = K (σv − u) + 2c√K and water pressure pw. An undrained layer has K = 1, c = cu and no u";
        m.Show(shown,
            bands.Exists(band => band.IsFlooded) ? (Phrase)$"{caption}. In the flooded crack, pw makes p up to the pressure of the water in it" : caption);
    }

    /// <summary>Each block with its force, and its arm and moment about a depth.</summary>
    public static void ShowBlocks(Method m, List<Trapezoid> blocks, double about, WallUnits units, Phrase caption, bool armsDown = false, bool signed = true)
    {
        if (blocks.Count == 0) return;
        m.Show(blocks.ConvertAll(block =>
        {
            var (force, arm) = (signed ? block.Force : Math.Abs(block.Force), armsDown ? block.Centroid - about : about - block.Centroid);
            return new
            {
                Block = Name(block.Cause).Spoken(),
                z_1 = units.Length(block.Top),
                z_2 = units.Length(block.Bottom),
                p_1 = units.Pressure(block.Upper),
                p_2 = units.Pressure(block.Lower),
                f = signed ? block.SignedFactor : block.Factor,
                S = units.Force(force),
                y = units.Length(Math.Abs(arm) < Trapezoid.Hair ? 0 : arm),
                M = units.Moment(force * arm),
            };
        }), $"{caption}. S = f (p₁ + p₂)(z₂ − z₁)/2 acts at the centroid of its trapezoid, and M = S·y");
    }

    /// <summary>Says what was done with a tension zone that lies against the wall.</summary>
    public static void RemarkOnCrack(WallFace face, double foot, TensionCrack crack)
    {
        foreach (var band in face.Bands)
        {
            if (band.Top.Z >= foot - Trapezoid.Hair) return;
            if (band.IsFlooded)
            {
                Method.Assume(crack == TensionCrack.Flooded
                    ? (Phrase)"Tension cracks are full of water up to the ground surface, and in undrained soil the pressure is nowhere less than that of this water."
                    : (Phrase)"Tension cracks are full of water up to the ground surface, and keep the depth that they have when dry.");
            }
            else if (band.InTension)
            {
                Method.NotChecked("Water in the tension crack, which is taken as dry.");
                if (face.Ground.Layers[band.Layer].IsUndrained && Math.Min(band.Bottom.Z, foot) > face.Water + Trapezoid.Hair)
                {
                    Method.Warn("The tension crack is taken as dry, but reaches below the water table.", "Pass crack: TensionCrack.Flooded.");
                }
            }
        }
    }

    /// <summary>Whether undrained soil lies against a face above a depth.</summary>
    public static bool HasUndrained(WallFace face, double foot)
    {
        foreach (var band in face.Bands)
        {
            if (band.Top.Z < foot - Trapezoid.Hair && face.Ground.Layers[band.Layer].IsUndrained) return true;
        }

        return false;
    }

    public static void WarnOfFactoredClay(WallFace front, double foot, bool isReduced)
    {
        if (isReduced && HasUndrained(front, foot))
        {
            Method.Warn("A factor on the whole passive pressure suits undrained soil poorly, because it also reduces the weight of the soil and the water.",
                "Put the factor on the strength: ground.Factored(…), or a design code that does so.");
        }
    }

    /// <summary>The corners of the sum of some blocks, for a drawing. Pressure from the front is negative.</summary>
    public static List<(Quantity Z, Quantity Value)> Outline(List<Trapezoid> blocks, WallUnits units) =>
    [
        .. Trapezoid.Net(blocks).SkipWhile(piece => piece is { Upper: 0, Lower: 0 })
            .SelectMany(piece => new[] { (Z: piece.Top, P: piece.Upper), (Z: piece.Bottom, P: piece.Lower) })
            .DistinctBy(corner => (corner.Z, Math.Round(corner.P, 3)))
            .Select(corner => (units.Length(corner.Z), units.Pressure(corner.P))),
    ];

    /// <summary>The retained side of a section, to the right of x = 0.</summary>
    public static Drawing DrawBehind(Drawing drawing, Ground ground, Quantity surcharge, Phrase symbol,
        IEnumerable<KreyLoad> loads, Quantity width, Quantity bottom)
    {
        var zero = width.WithSi(0);
        drawing = ground.DrawOn(drawing, zero, width, zero, bottom, named: true);
        if (ground.WaterDepth is { } water && water < bottom) drawing = drawing.Water(water, zero, width);
        if (surcharge > 0) drawing = drawing.Surcharge(zero, width, symbol, surcharge);

        // Local loads are lifted clear of the arrows of the uniform one.
        var level = surcharge > 0 ? -bottom / 8 : zero;
        return loads.Aggregate(drawing, (drawn, load) => load.Width is { } b
            ? drawn.Surcharge(load.Distance, load.Distance + b, "q_s", load.Intensity.Value, level)
            : drawn.Force(load.Distance, level, 90.deg, "P", load.Intensity.Value));
    }

    /// <summary>The excavated side of a section, to the left of x = 0.</summary>
    public static Drawing DrawInFront(Drawing drawing, WallFace front, Quantity width, Quantity bottom, bool named)
    {
        drawing = front.Ground.DrawOn(drawing, -width, width.WithSi(0), width.WithSi(front.Surface), bottom, named);
        return front.Water < bottom.Si ? drawing.Water(width.WithSi(front.Water), -width, width.WithSi(0)) : drawing;
    }

    private static Phrase Name(PressureCause cause) => cause switch
    {
        PressureCause.Active => (Phrase)"Active earth",
        PressureCause.WaterBehind => (Phrase)"Water behind",
        PressureCause.Load => (Phrase)"Local load",
        PressureCause.Passive => (Phrase)"Passive earth",
        _ => (Phrase)"Water in front",
    };
}
