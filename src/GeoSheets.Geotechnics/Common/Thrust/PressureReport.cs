namespace GeoSheets.Geotechnics;

/// <summary>Puts the numbers of the pressure core in a report: its tables, its remarks and its drawing.</summary>
internal static class PressureReport
{
    /// <summary>The coefficients of one face, and its stresses and pressures at every corner down to a depth.</summary>
    public static void ShowPressures(Method m, WallFace face, double foot, WallUnits units)
    {
        var (bands, ground) = (face.Above(foot), face.Ground);
        if (bands.Count == 0) return;
        var soils = bands.Select(band => (band.Layer, band.IsSubmerged && face.Coefficients.DependsOnWater(band.Layer)));
        foreach (var (index, isSubmerged) in soils.Distinct()) face.Coefficients.Worked(m, index, isSubmerged);

        if (face.Rule.Compaction.Si > 0) Compaction.Pressure(m, ground, face.Rule.Compaction);

        // A corner within a layer is one row unless something jumps there; γ is then that of the soil above it.
        var hasShear = bands.Exists(band => band.Top.Shear != 0 || band.Bottom.Shear != 0);
        var hasCohesion = bands.Exists(band => band.Top.C > 0);
        var rows = new List<TableRow>();
        foreach (var (i, band) in bands.Index())
        {
            if (i == 0 || bands[i - 1].Layer != band.Layer || Jumps(bands[i - 1].Bottom, band.Top))
            {
                rows.Add(Row(band, band.Top));
            }

            rows.Add(Row(band, band.Bottom));
        }

        m.Show(rows, Caption(face, bands, hasShear));

        static bool Jumps(Ordinate a, Ordinate b) =>
            Math.Abs(a.Water - b.Water) + Math.Abs(a.Earth - b.Earth) + Math.Abs(a.Shear - b.Shear) > 1e-3;

        TableRow Row(Band band, Ordinate at)
        {
            var pore = ground.Layers[band.Layer].IsUndrained ? (Quantity?)null : units.Pressure(at.Pore);
            List<object> cells = [new { Layer = ground.MarkOf(band.Layer), z = units.Length(at.Z) }];
            if (ground.LevelAt(at.Z) is { } level) cells.Add(new { Level = level });
            cells.Add(new { gamma = units.Weight(band.Gamma), sigma_v = units.Pressure(at.Total), u = pore });
            cells.Add(new { band.Coefficients.K });
            if (hasCohesion) cells.Add(new { K_c = band.Coefficients.Kc, c = units.Pressure(at.C) });
            cells.Add(new { p = units.Pressure(at.Earth), p_w = units.Pressure(at.Water) });
            if (hasShear) cells.Add(new { tau = units.Pressure(at.Shear) });
            return new TableRow(cells);
        }
    }

    /// <summary>Each block with its force, and its arm and moment about a depth.</summary>
    public static void ShowBlocks(Method m, List<Trapezoid> blocks, double about, WallUnits units, Phrase caption,
        bool armsDown = false, bool isInFront = false)
    {
        if (blocks.Count == 0) return;
        var sense = isInFront ? -1 : 1;
        m.Show(blocks.ConvertAll(block =>
        {
            var (force, arm) = (sense * block.Force, armsDown ? block.Centroid - about : about - block.Centroid);
            return new
            {
                Block = Name(block.Cause).Spoken(),
                z_1 = units.Length(block.Top),
                z_2 = units.Length(block.Bottom),
                p_1 = units.Pressure(block.Upper),
                p_2 = units.Pressure(block.Lower),
                f = sense * block.SignedFactor,
                S = units.Force(force),
                y = units.Length(Math.Abs(arm) < Trapezoid.Hair ? 0 : arm),
                M = units.Moment(force * arm),
            };
        }), $"{caption}. S = f (p₁ + p₂)(z₂ − z₁)/2 acts at the centroid of its trapezoid, and M = S·y");
    }

    /// <summary>Says what was done with a tension zone that lies against the wall.</summary>
    public static void RemarkOnCrack(WallFace face, double foot)
    {
        foreach (var band in face.Bands)
        {
            if (band.Top.Z >= foot - Trapezoid.Hair) return;
            if (band.State.IsFlooded)
            {
                Method.Assume(face.Rule.Crack == TensionCrack.Flooded
                    ? (Phrase)"Tension cracks are full of water up to the ground surface, and in undrained soil the pressure is nowhere less than that of this water."
                    : (Phrase)"Tension cracks are full of water up to the ground surface, and keep the depth that they have when dry.");
            }
            else if (band.InTension && band.Top.C > 0)
            {
                Method.Assume("No water gets into the tension crack.");
                if (face.Ground.Layers[band.Layer].IsUndrained && Math.Min(band.Bottom.Z, foot) > face.Water + Trapezoid.Hair)
                {
                    Method.Warn("The tension crack is taken as dry, but reaches below the water table.",
                        "Pass crack: TensionCrack.Flooded.");
                }
            }
        }
    }

    /// <summary>Refuses ground in front that the water under it would lift.</summary>
    public static void RequireFloorHolds(WallFace front, double foot)
    {
        if (front.Lifts(foot) is { } depth) throw Floor.Heaves(front.Ground, depth);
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
        IEnumerable<KreyLoad> loads, Quantity width, Quantity bottom, Quantity beta = default)
    {
        var zero = width.WithSi(0);
        drawing = DrawSlope(ground.DrawOn(drawing, zero, width, zero, bottom, named: true), ground, zero, zero, width,
            beta, "β");
        drawing = ground.WithLevel(drawing, -width / 4, zero);
        if (ground.WaterDepth is { } water && water < bottom) drawing = drawing.Water(water, zero, width);
        var crest = width.WithSi(Math.Min(0, -width.Si * Math.Tan(beta.Si)));
        if (surcharge > 0) drawing = drawing.Surcharge(zero, width, symbol, surcharge, crest);

        // Local loads are lifted clear of the arrows of the uniform one.
        var level = surcharge > 0 ? crest - bottom / 8 : crest;
        return loads.Aggregate(drawing, (drawn, load) => load.Width is { } b
            ? drawn.Surcharge(load.Distance, load.Distance + b, "q_s", load.Intensity.Value, level)
            : drawn.Force(load.Distance, level, 90.deg, "P", load.Intensity.Value));
    }

    /// <summary>The excavated side of a section, to the left of x = 0.</summary>
    public static Drawing DrawInFront(Drawing drawing, WallFace front, Quantity width, Quantity bottom, bool named)
    {
        var (zero, floor) = (width.WithSi(0), width.WithSi(front.Surface));
        drawing = front.Ground.DrawOn(drawing, -width, zero, floor, bottom, named);
        drawing = DrawSlope(drawing, front.Ground, zero, floor, -width, front.Rule.Beta, "β_f");
        if (front.Surface > 0) drawing = front.Ground.WithLevel(drawing, -0.8 * width, floor, -bottom / 30);
        return front.Water < bottom.Si ? drawing.Water(width.WithSi(front.Water), -width, width.WithSi(0)) : drawing;
    }

    /// <summary>
    /// Ground that rises from a point of the wall is a wedge of soil, and ground that falls is a line through the
    /// layers.
    /// </summary>
    public static Drawing DrawSlope(Drawing drawing, Ground ground, Quantity x, Quantity z, Quantity edge, Quantity beta,
        Phrase symbol)
    {
        if (beta.Si == 0) return drawing;
        var far = z.WithSi(z.Si - Math.Abs(edge.Si - x.Si) * Math.Tan(beta.Si));
        drawing = beta.Si > 0
            ? drawing.Area([(x, z), (edge, far), (edge, z)], ground.Layers[ground.IndexAt(z)].Hatch)
            : drawing.Line([(x, z), (edge, far)]);
        return drawing.Label(x + 0.75 * (edge - x), z + (far - z) / 4, symbol, beta);
    }

    private static Phrase Caption(WallFace face, List<Band> bands, bool hasShear)
    {
        var caption = face.IsActive
            ? (Phrase)"Behind the wall, before any factor: earth pressure p = K (σv − u) − Kc·c, not less than 0, and water pressure pw"
            : (Phrase)"In front of the wall, before any factor: earth pressure p = K (σv − u) + Kc·c and water pressure pw";
        void Add(bool applies, Phrase sentence) => caption = applies ? (Phrase)$"{caption}. {sentence}" : caption;

        Add(bands.Exists(band => face.Ground.Layers[band.Layer].IsUndrained), "An undrained layer has c = cu and no u");
        Add(bands.Exists(band => band.State.IsFlooded),
            "In the flooded crack, pw makes p up to the pressure of the water in it");
        Add(bands.Exists(band => band.State.Earth is Governed.ByLocking or Governed.ByRoller),
            "Compaction raises p to the lesser of pc and (σv − q − u)/K");
        Add(bands.Exists(band => band.State.IsFluid), "p is raised until p + pw is γmin times the depth below the surface");
        Add(hasShear, "The shear on the wall is τ = (p + c/tan φ′) tan δ, or ra·cu in an undrained layer");
        return caption;
    }

    public static Phrase Name(PressureCause cause) => cause switch
    {
        PressureCause.Active => (Phrase)"Active earth",
        PressureCause.WaterBehind => (Phrase)"Water behind",
        PressureCause.Load => (Phrase)"Local load",
        PressureCause.Passive => (Phrase)"Passive earth",
        PressureCause.WaterInertia => (Phrase)"Inertia of the water",
        PressureCause.WallInertia => (Phrase)"Inertia of the wall",
        _ => (Phrase)"Water in front",
    };
}
