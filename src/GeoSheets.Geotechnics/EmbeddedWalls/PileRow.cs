namespace GeoSheets.Geotechnics;

/// <summary>A row of rigid piles that holds a granular cover and is socketed in clay. Forces are per pile, without partial factors on actions.</summary>
public sealed record PileRow
{
    private static readonly Source RigidPile = new(
        "Row of piles socketed in clay",
        ["Riga, G. Esercizi risolti di ingegneria geotecnica e geologia applicata, vol. 2, ch. 1."],
        ["The piles are rigid, and the thrust is taken as horizontal.", "The cover in front adds weight to the clay, but gives no passive resistance."],
        "One dry, cohesionless cover without surcharge, on undrained clay; spacing ≥ D.");

    private readonly Ground ground;
    private readonly Quantity socket, diameter, slope, cover;

    private PileRow(Ground ground, Quantity socket, Quantity diameter, Quantity slope, Quantity cover) =>
        (this.ground, this.socket, this.diameter, this.slope, this.cover) = (ground, socket, diameter, slope, cover);

    /// <summary>The thrust of the cover on one pile.</summary>
    public Quantity Thrust { get; private init; }

    /// <summary>The reaction of the clay in front, a third of the way down the socket.</summary>
    public Quantity FrontReaction { get; private init; }

    /// <summary>The reaction of the clay behind, eight ninths of the way down the socket.</summary>
    public Quantity BackReaction { get; private init; }

    /// <summary>The factor of safety on the peak pressure in front.</summary>
    public Quantity FrontFactor { get; private init; }

    /// <summary>The factor of safety on the mean pressure behind.</summary>
    public Quantity BackFactor { get; private init; }

    /// <summary>The factor of safety on the pressure behind the toe.</summary>
    public Quantity ToeFactor { get; private init; }

    /// <summary>Whether the strengths were characteristic or design values.</summary>
    public ValueBasis Basis { get; private init; }

    /// <summary>Finds the pressures in the socket, and adds their three checks to the report.</summary>
    /// <param name="ground">The cover as the first layer, with its thickness at the piles, and the clay as the second.</param>
    /// <param name="L">The length of the socket in the clay.</param>
    /// <param name="D">The diameter of the piles.</param>
    /// <param name="spacing">Their spacing, centre to centre; at least D.</param>
    /// <param name="beta">The slope of the ground, positive when it rises away from the piles.</param>
    /// <param name="coverInFront">The thickness of cover that stays in front; none if left out, as in an open excavation.</param>
    /// <param name="requiredFactor">The factor of safety required of each pressure; 2 if left out.</param>
    public static PileRow InClay(Ground ground, Quantity L, Quantity D, Quantity spacing, Quantity beta = default,
        Quantity coverInFront = default, Quantity? requiredFactor = null)
    {
        if (ground.Layers is not [{ IsUndrained: false, FrictionAngle: { } phi, Cohesion.Si: 0 } top, { UndrainedStrength: { } cu } clay, ..])
        {
            throw new CalculationException("The method needs a drained cover without cohesion as the first layer, and undrained clay as the second.",
                "For other ground use EmbeddedWall.Cantilever.");
        }

        if (ground.WaterDepth < top.Thickness)
        {
            throw new CalculationException($"waterDepth = {ground.WaterDepth}, but the cover must be dry down to {top.Thickness}.",
                "For other ground use EmbeddedWall.Cantilever.");
        }

        if (ground.Surcharge > 0)
        {
            throw new CalculationException($"surcharge = {ground.Surcharge}, but the method allows none.", "For other ground use EmbeddedWall.Cantilever.");
        }

        // The clay is in total stress, so only the water in the cover could matter.
        if (top.Soil.Ru is not null) ground.RequireHydrostatic();

        using var m = Method.Begin(RigidPile);
        var (H, front) = (m.Read("H", top.Thickness, ground.Describe(0)), m.Given("H_f", coverInFront, Valid.Depth));
        (L, D, spacing) = (m.Given("L", L, Valid.Length), m.Given("D", D, Valid.Length), m.Given("i", spacing, Valid.Length));
        if (spacing < D) throw new CalculationException($"spacing = {spacing}, but it must be at least D = {D}.");
        if (L > clay.Thickness) throw new CalculationException($"L = {L}, but the clay is only {clay.Thickness} thick.");
        if (front > H) throw new CalculationException($"coverInFront = {front}, but it must be at most the cover behind, {H}.");
        var (gamma, c) = (m.Read("γ", top.Gamma, ground.Describe(0)), m.Read("c_u", cu, ground.Describe(1)));
        var growth = clay.Soil.CuGradient.Si == 0 ? (Quantity?)null : m.Read("Δc_u", clay.Soil.CuGradient, ground.Describe(1));
        var weightOfClay = WeightOfClay(m, ground, H, L);
        var required = m.Given("C_req", requiredFactor ?? 2, Valid.Factor, nameof(requiredFactor));

        var thrust = m.Step("F", ActiveCoefficient(m, ground, phi, beta) * gamma * Pow(H, 2) * spacing / 2, "Thrust on one pile");
        var behind = m.Step("R", thrust * (H / 3 + L / 3) / (5 * L / 9), "Reaction behind, from moments about the one in front");
        var ahead = m.Step("P", thrust + behind, "Reaction in front");
        Method.Warn("The method checks the clay in the short term only, and it may fail once it has drained.",
            "Unless the works are temporary, check the long term with EmbeddedWall.Design.");
        Method.NotChecked("The piles' section, their vertical equilibrium, flow of soil between them and movements.");
        Method.NotChecked("Overall stability.", Topic.OverallStability);
        return new PileRow(ground, L, D, Valid.Inclination.Require(beta), front)
        {
            Thrust = thrust,
            FrontReaction = ahead,
            BackReaction = behind,
            FrontFactor = Safety(1, 2.25 * ahead / (L * D), Passive(L / 3, front), "Peak pressure in front of the socket"),
            BackFactor = Safety(2, 3 * behind / (L * D), Passive(8 * L / 9, H), "Mean pressure behind the socket"),
            ToeFactor = Safety(3, 6 * behind / (L * D), Passive(L, H), "Pressure behind the toe"),
            Basis = ground.Basis,
        };

        Quantity Passive(Quantity depth, Quantity cover) => weightOfClay(depth) + gamma * cover + 2 * (c + growth * depth ?? c);

        Quantity Safety(int n, Quantity demand, Quantity capacity, Phrase name)
        {
            (demand, capacity) = (m.Step($"p_{n}", demand, name), m.Step($"p_u_{n}", capacity, "Passive pressure at that depth"));
            var factor = m.Step($"C_{n}", capacity / demand, "Its factor of safety");
            Method.Check(required, factor, name);
            return factor;
        }
    }

    /// <summary>A section with the forces on one pile.</summary>
    public Drawing Draw()
    {
        var (top, clay) = (ground.Layers[0], ground.Layers[1]);
        var (H, zero) = (top.Thickness, socket.WithSi(0));
        var (width, toe) = (0.7 * (H + socket), H + socket);
        var drawing = new Drawing()
            .Area([(zero, zero), (width, Min(H, -width * Tan(slope))), (width, H), (zero, H)], top.Hatch, $"{top.Name}")
            .Layer(H, 1.08 * toe, -width, width, clay.Hatch, $"{clay.Name}")
            .Wall(zero, toe, thickness: diameter)
            .Force(diameter / 2, 2 * H / 3, 180.deg, "F", Thrust)
            .Force(-diameter / 2, H + socket / 3, 0.deg, "P", FrontReaction)
            .Force(diameter / 2, H + 8 * socket / 9, 180.deg, "R", BackReaction)
            .Dimension(1.1 * width, zero, 1.1 * width, H, "H")
            .Dimension(1.1 * width, H, 1.1 * width, toe, "L");
        return cover > 0 ? drawing.Layer(H - cover, H, -width, zero, top.Hatch).Dimension(-1.1 * width, H - cover, -1.1 * width, H, "H_f") : drawing;
    }

    /// <summary>A soil's own coefficient is characteristic, so design strengths scale it as they scale Rankine's.</summary>
    private static Quantity ActiveCoefficient(Method m, Ground ground, Quantity phi, Quantity beta)
    {
        var soil = ground.Layers[0].Soil;
        if (soil.Ka is not { } given) return Rankine.Ka(phi, beta);

        var (own, characteristic) = (m.Read("K_a", given, ground.Describe(0)), soil.CharacteristicFriction!.Value);
        if (phi == characteristic) return own;
        return m.Step("K_a_d", own * m.Step("K_d", Rankine.Ka(phi, beta)) / m.Step("K_k", Rankine.Ka(characteristic, beta)));
    }

    /// <summary>The weight of the clay above a depth in the socket.</summary>
    private static Func<Quantity, Quantity> WeightOfClay(Method m, Ground ground, Quantity H, Quantity L)
    {
        var (clay, whose) = (ground.Layers[1], ground.Describe(1));
        if (ground.WaterDepth is not { } water || water <= H || water >= H + L)
        {
            var only = m.Read("γ_1", ground.WaterDepth <= H ? clay.GammaSat : clay.Gamma, whose);
            return depth => only * depth;
        }

        var (dry, wet) = (m.Read("γ_1", clay.Gamma, whose), m.Read("γ_1_sat", clay.GammaSat, whose));
        var above = m.Step("h_w", m.Read("z_w", water) - H, "Clay above the water table");
        return depth => depth <= above ? dry * depth : dry * above + wet * (depth - above);
    }
}
