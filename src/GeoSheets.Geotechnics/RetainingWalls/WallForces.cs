namespace GeoSheets.Geotechnics;

/// <summary>The forces on a wall in one load case, tabulated, and their sums. Moments are about the front edge of the base.</summary>
internal sealed class WallForces
{
    private readonly List<Force> vertical = [], horizontal = [];
    private readonly WallLoadCase one;

    public WallForces(Method m, WallLoadCase one, WallPressures pressures)
    {
        var (site, units) = (one.Site, one.Site.Units);
        (this.one, Blocks) = (one, pressures.Blocks);
        AddWeights();
        AddStemLoads();
        AddPressures(pressures);
        if (m.IsRecording) Show(m, site);

        Quantity Summed(string symbol, Kind kind, Phrase name, int sense = 1) =>
            Has(kind) ? m.Step(symbol, units.Force(sense * Total(kind)), name) : units.Force(0);

        Quantity Plus(Quantity sum, Kind kind, string symbol, Phrase name, int sense = 1) =>
            Has(kind) ? sum + m.Step(symbol, units.Moment(sense * Moment(kind)), name) : sum;

        Weight = m.Step("W", units.Force(Total(Kind.Weight)), "Sum of the weights");
        Friction = Summed("E_v", Kind.Friction, "Vertical part of the earth pressures");
        Uplift = Summed("U", Kind.Uplift, "Uplift", sense: -1);
        Active = m.Step("E_a", units.Force(Total(Kind.Active)), "Active thrust");
        Water = Summed("E_w", Kind.Water, "Net thrust of the water");
        var others = Summed("E_q", Kind.Other, "Horizontal loads and inertia");
        Passive = Summed("E_p", Kind.Passive, "Passive resistance", sense: -1);

        if (Has(Kind.Friction)) Weight = m.Step("V_t", Weight + Friction, "Whole downward force");
        if (Uplift >= Weight)
        {
            throw new CalculationException(
                $"The uplift is {Uplift}, but it must be less than the weight, {Weight}: the wall floats.");
        }

        Normal = m.Step("N", Has(Kind.Uplift) ? Weight - Uplift : Weight, "Force normal to the base");
        var push = Has(Kind.Water) ? Active + Water : Active;
        if (Has(Kind.Other)) push += others;
        var isHeld = Math.Abs(push.Si - Passive.Si) <= 1e-12 * Math.Abs(push.Si);
        var net = isHeld ? units.Force(0) : Has(Kind.Passive) ? push - Passive : push;
        if (net < 0)
        {
            throw new CalculationException(
                "The loads on the stem push the wall back into the retained soil, so the method does not apply.",
                "Leave out a horizontal load that helps.");
        }

        Shear = m.Step("T", net, "Force along the base");

        Stabilising = m.Step("M_W", units.Moment(Moment(Kind.Weight)), "Moment of the weights");
        Stabilising = Plus(Stabilising, Kind.Friction, "M_v", "Moment of the vertical part of the earth pressures");
        Stabilising = Plus(Stabilising, Kind.Passive, "M_p", "Moment of the passive resistance", sense: -1);
        if (Has(Kind.Friction) || Has(Kind.Passive)) Stabilising = m.Step("M_stb", Stabilising, "Stabilising moment");

        var thrust = m.Step("M_a", units.Moment(Moment(Kind.Active)), "Moment of the active thrust");
        Overturning = Plus(thrust, Kind.Water, "M_w", "Moment of the water's net thrust");
        Overturning = Plus(Overturning, Kind.Other, "M_q", "Moment of the horizontal loads and inertia");
        if (Has(Kind.Uplift))
        {
            Overturning += UpliftMoment = m.Step("M_U", units.Moment(-Moment(Kind.Uplift)), "Moment of the uplift");
        }

        foreach (var (i, load) in site.Loads.Index().Where(entry => entry.Item.M.Si * one.OnLoads[entry.Index].M != 0))
        {
            Overturning += m.Step($"f_{i + 1}", one.OnLoads[i].M) * m.Read($"M_{i + 1}", load.M, $"Load {i + 1} on the stem");
        }

        if (site.Section.Key is { } key)
        {
            Overturning += m.Step("M_k", WallUnits.PerRun(Shear * m.Read("d_k", key.Depth) / 2),
                "Moment of the force on the key");
        }

        if (Overturning.Si != thrust.Si) Overturning = m.Step("M_dst", WallUnits.PerRun(Overturning), "Overturning moment");
    }

    private enum Kind
    {
        Weight,
        Friction,
        Uplift,
        Active,
        Water,
        Other,
        Passive,
    }

    /// <summary>The blocks of pressure on both sides, without factors.</summary>
    public List<Trapezoid> Blocks { get; }

    /// <summary>All downward forces, with the vertical part of the earth pressures.</summary>
    public Quantity Weight { get; }

    public Quantity Friction { get; }

    public Quantity Uplift { get; }

    public Quantity UpliftMoment { get; }

    public Quantity Active { get; }

    public Quantity Water { get; }

    public Quantity Passive { get; }

    public Quantity Stabilising { get; }

    public Quantity Overturning { get; }

    public Quantity Normal { get; }

    public Quantity Shear { get; }

    /// <summary>The height of the active thrust above the base, in metres.</summary>
    public double ActiveArm => Moment(Kind.Active) / Total(Kind.Active);

    private static void Add(List<Force> forces, Force force)
    {
        if (Math.Abs(force.Value) > 1e-6) forces.Add(force);
    }

    private void AddWeights()
    {
        var (site, factors) = (one.Site, one.Factors);
        var (kh, kv) = (one.Rules.Earthquake.Kh.Si, one.Rules.Earthquake.Kv.Si);
        var (width, loaded) = (site.Section.BaseWidth.Si, site.Section.BaseWidth.Si - site.Section.BackTop);
        void Weigh(Phrase name, double weight, double factor, double x, double? y)
        {
            Add(vertical, new(Kind.Weight, name, weight, y is null ? factor : factor * (1 - kv), x));
            if (y is { } height) Add(horizontal, new(Kind.Other, $"Inertia: {name}", weight, factor * kh, height));
        }

        foreach (var block in site.Weights.Blocks)
        {
            var factor = block.Material == Material.Wall ? factors.Wall : factors.Soil;
            Weigh(block.Name, block.Weight, factor, block.X, block.Material == Material.Water ? null : block.Y);
        }

        if (site.Section.HasHeel)
        {
            Weigh("Surcharge over the base", site.Ground.Surcharge.Si * loaded, factors.Surcharge, width - loaded / 2,
                site.Base + site.Rise / 2);
        }

        foreach (var (i, load) in site.Loads.Index())
        {
            var middle = (site.Section.FrontTop + site.Section.BackTop) / 2;
            Weigh($"Load {i + 1} on the stem", load.V.Si, one.OnLoads[i].V, middle, load.V.Si > 0 ? site.Base : null);
        }
    }

    private void AddStemLoads()
    {
        foreach (var (i, load) in one.Site.Loads.Index())
        {
            Add(horizontal, new(Kind.Other, $"Load {i + 1} on the stem", load.H.Si, one.OnLoads[i].H, one.Site.Base));
        }
    }

    private void AddPressures(WallPressures pressures)
    {
        var (width, thrust) = (one.Site.Section.BaseWidth.Si, one.Factors.Thrust);
        Add(vertical, new(Kind.Friction, "Vertical part of the thrust", pressures.FrictionBehind, thrust, width));
        Add(vertical, new(Kind.Uplift, "Uplift, rectangle", -pressures.UnderToe * width, thrust, width / 2));
        Add(vertical,
            new(Kind.Uplift, "Uplift, triangle", (pressures.UnderToe - pressures.UnderHeel) * width / 2, thrust,
                2 * width / 3));
        Push(PressureCause.Active, Kind.Active, "Active pressure", thrust);
        Push(PressureCause.WaterBehind, Kind.Water, "Water behind the wall", thrust);
        Push(PressureCause.WaterInFront, Kind.Water, "Water in front of the wall", thrust);
        Push(PressureCause.WaterInertia, Kind.Water, "Inertia of the water", thrust);

        // Passive resistance is a reaction: it cannot push the wall backwards.
        var pushing = horizontal.Select(force => force.Value).Sum();
        var available = -Trapezoid.Resultant(Blocks, 0, block => block.Cause == PressureCause.Passive).Force;
        var share = available > 0 ? Math.Clamp(pushing / available, 0, one.Factors.Passive) : 0;
        Push(PressureCause.Passive, Kind.Passive, "Passive pressure", share);
        Add(vertical, new(Kind.Friction, "Vertical part of the passive resistance", -pressures.FrictionInFront, share, 0));
        if (available > 0 && share < one.Factors.Passive)
        {
            Method.Assume("Passive resistance is mobilised only as far as is needed to balance the thrust.");
        }
    }

    private void Push(PressureCause cause, Kind kind, Phrase name, double factor)
    {
        foreach (var block in Blocks.Where(block => block.Cause == cause))
        {
            Add(horizontal, new(kind, name, block.Force, factor, one.Site.Base - block.Centroid, block));
        }
    }

    private IEnumerable<Force> Of(Kind kind) => (kind <= Kind.Uplift ? vertical : horizontal).Where(force => force.Kind == kind);

    private bool Has(Kind kind) => Of(kind).Any();

    private double Total(Kind kind) => Of(kind).Select(force => force.Value).Sum();

    private double Moment(Kind kind) => Of(kind).Select(force => force.Value * force.Arm).Sum();

    private void Show(Method m, WallSite site)
    {
        var units = site.Units;
        m.Show(
            vertical.ConvertAll(force => new
            {
                Part = force.Name.Spoken(),
                V_0 = units.Force(force.Size),
                force.Factor,
                V = units.Force(force.Value),
                x = units.Length(force.Arm),
                M = units.Moment(force.Value * force.Arm),
            }),
            "Vertical forces, positive downwards, and their moments about the front edge of the base");
        if (horizontal.Count == 0) return;

        static Quantity? OfBlock(Force force, Func<Trapezoid, Quantity> read) =>
            force.Block is { } block ? read(block) : (Quantity?)null;
        m.Show(
            horizontal.ConvertAll(force => new
            {
                Part = force.Name.Spoken(),
                h = OfBlock(force, block => units.Length(block.Bottom - block.Top)),
                p_1 = OfBlock(force, block => units.Pressure(block.Upper)),
                p_2 = OfBlock(force, block => units.Pressure(block.Lower)),
                E_0 = units.Force(force.Size),
                force.Factor,
                E = units.Force(force.Value),
                y = units.Length(force.Arm),
                M = units.Moment(force.Value * force.Arm),
            }),
            "Horizontal forces, positive towards the front, from the pressures at the top and bottom of each block; y is the height above the underside of the base");
    }

    private readonly record struct Force(Kind Kind, Phrase Name, double Size, double Factor, double Arm,
        Trapezoid? Block = null)
    {
        public double Value => Size * Factor;
    }
}
