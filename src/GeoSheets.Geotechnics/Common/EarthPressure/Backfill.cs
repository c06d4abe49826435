namespace GeoSheets.Geotechnics;

/// <summary>The one soil that a plane wedge can deal with, taken from a <see cref="Ground"/>, and the force that it puts on a face.</summary>
internal sealed class Backfill
{
    /// <summary>EN 1998-5, 7.3.2.3: from this permeability, in m/s, the water does not move with the soil.</summary>
    internal const double Pervious = 5e-4;

    private readonly Ground ground;
    private readonly PlaneWedge wedge;
    private readonly Quantity height, gamma, surcharge;
    private readonly (Quantity GammaSat, Quantity GammaWater, Quantity Depth)? water;

    public Backfill(Method m, bool isActive, Ground ground, Quantity H, Quantity delta, Quantity theta, Quantity beta)
    {
        this.ground = ground;
        height = m.Given("H", H, Valid.Length);
        var soil = OnlySoil(ground, height, isActive);
        ground.RequireHydrostatic();
        wedge = PlaneWedge.Given(m, isActive, soil.FrictionAngle!.Value, delta, theta, beta);
        surcharge = ground.Surcharge > 0 ? m.Given("q", ground.Surcharge, Valid.Stress) : ground.Surcharge;
        if (ground.WaterDepth is not { } depth || depth >= height)
        {
            gamma = m.Given("γ", soil.Gamma, Valid.UnitWeight);
            return;
        }

        if (depth > 0)
        {
            throw new CalculationException($"waterDepth = {depth}, but a plane wedge needs it to be at most 0, or at least H = {height}.",
                "Put the water at the surface, or use a pressure diagram.");
        }

        if (wedge.Beta > 0)
        {
            throw new CalculationException($"beta = {wedge.Beta}, but under water it must be at most 0: rising ground would come out of the water.");
        }

        water = (m.Given("γ_sat", soil.GammaSat, Valid.UnitWeight), m.Given("γ_w", ground.GammaWater, Valid.UnitWeight),
            depth < 0 ? m.Given("z_w", depth, Valid.Level) : depth);
        gamma = m.Step("γ′", water.Value.GammaSat - water.Value.GammaWater, "Submerged unit weight");
    }

    public WedgeThrust Thrust(Method m, (Quantity Kh, Quantity Kv)? earthquake = null)
    {
        var shaken = earthquake is var (kh, kv) ? wedge.Shaken(m, kh, kv, water?.GammaSat / gamma) : wedge;
        var (H, delta, theta, beta) = (height, wedge.Delta, wedge.Theta, wedge.Beta);
        var k = shaken.Coefficient(m);
        var load = gamma * Pow(H, 2) / 2;
        if (surcharge > 0) load += beta == 0 || theta == 0 ? surcharge * H : surcharge * H * Cos(beta) * Cos(theta) / Cos(beta - theta);

        var force = m.Step("S", (earthquake is { } quake ? k * (1 - quake.Kv) : k) * load, "Force of the soil on the face");
        var dip = wedge.IsActive ? theta + delta : theta - delta;
        var horizontal = m.Step("S_h", force * Cos(dip), "Its horizontal part");
        var vertical = m.Step("S_v", force * Sin(dip), "Its vertical part, downwards on the wall");
        var waterForce = water is var (_, gammaWater, depth)
            ? m.Step("U", depth < 0 ? gammaWater * H * (H / 2 - depth) : gammaWater * Pow(H, 2) / 2, "Horizontal force of the still water, to be added")
            : force.WithSi(0).WithOrigin(null);
        var rho = shaken.SlipAngle(m);

        if (rho < 0) Method.Warn("The slip plane dips below the foot of the face, where the soil is taken to be the same, and as dry or as wet.");
        if (water is not null && earthquake is not null)
        {
            Method.Assume("The pore water moves with the soil, and its pressure does not rise in the earthquake.");
            Method.NotChecked("The hydrodynamic pressure of free water, in front of the wall or in a very permeable fill.");
            var fill = ground.Layers.Take(ground.IndexAt(H.Si * (1 - 1e-9)) + 1);
            if (fill.Any(layer => layer.Soil.Permeability?.Si >= Pervious))
            {
                Method.Warn("The fill is so permeable that its water moves freely, but the wedge takes it to move with the soil.",
                    "EarthThrust adds the water's own inertia.");
            }
        }

        return new WedgeThrust(shaken, H, surcharge, water?.Depth, earthquake?.Kv ?? 0)
        {
            Coefficient = k,
            Force = force,
            Horizontal = horizontal,
            Vertical = vertical,
            WaterForce = waterForce,
            SlipAngle = rho,
            Basis = ground.Basis,
        };
    }

    private static Layer OnlySoil(Ground ground, Quantity H, bool isActive)
    {
        if (H > ground.Depth)
        {
            throw new CalculationException($"H = {H}, but a wedge cannot reach below the layers, which end at {ground.Depth}.",
                "Add a layer, or make the last one thicker.");
        }

        var (first, top) = (ground.Layers[0], 0.m);
        foreach (var layer in ground.Layers)
        {
            if (top >= H) break;
            if (layer.IsUndrained || layer.FrictionAngle is null)
            {
                throw new CalculationException("A plane wedge needs a drained soil with a friction angle.", "Use Layer.Drained, or ground.LongTerm().");
            }

            if ((isActive ? layer.Soil.Ka : layer.Soil.Kp) is not null)
            {
                throw new CalculationException(
                    "The soil has a coefficient of its own, but a plane wedge works out its own from phi.",
                    "Use EarthThrust, which takes the soil's, or leave it out of the soil.");
            }

            if (layer.Cohesion > 0)
            {
                throw new CalculationException($"c = {layer.Cohesion}, but a plane wedge needs it to be 0.",
                    "Leave the cohesion out, which is safe, or use a pressure diagram.");
            }

            if (layer.FrictionAngle != first.FrictionAngle || layer.Gamma != first.Gamma || layer.GammaSat != first.GammaSat)
            {
                throw new CalculationException($"The soil changes at {top}, but a plane wedge needs one soil down to H = {H}.",
                    "Use a pressure diagram for layered ground.");
            }

            top += layer.Thickness;
        }

        return first;
    }
}
