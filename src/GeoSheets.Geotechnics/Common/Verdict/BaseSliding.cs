namespace GeoSheets.Geotechnics;

/// <summary>The resistance to sliding of a footing's or a wall's base, before any factor on resistance.</summary>
internal static class BaseSliding
{
    /// <summary>Whether a layer grips a base by adhesion, in total stress.</summary>
    public static bool Adheres(Layer layer) => layer.IsUndrained || layer.FrictionAngle == 0;

    /// <param name="m">The working.</param>
    /// <param name="ground">The ground, with the strengths of this case.</param>
    /// <param name="depth">The depth of the base.</param>
    /// <param name="contact">The area in contact, or the width for a strip.</param>
    /// <param name="normal">The effective force normal to the base.</param>
    public static Quantity Adhesion(Method m, Ground ground, Quantity depth, Quantity contact, Quantity normal)
    {
        Method.Assume(
            "Water or air can reach the underside of the base, so its adhesion is limited to 0.4 N (EN 1997-1, 6.5.3).");
        return Min(UndrainedStrength(m, ground, depth) * contact, 0.4 * normal);
    }

    /// <summary>The strength in total stress at a depth: cu, or the cohesion of a layer without friction.</summary>
    public static Quantity UndrainedStrength(Method m, Ground ground, Quantity depth)
    {
        var index = ground.IndexAt(depth);
        var layer = ground.Layers[index];
        return layer.Soil.CuGradient.Si != 0
            ? m.Step("c_u", ground.UndrainedStrengthAt(depth), "Undrained strength at the base")
            : m.Read("c_u", layer.UndrainedStrength ?? layer.Cohesion, ground.Describe(index));
    }

    /// <summary>The design angle of friction between a base and drained soil.</summary>
    /// <param name="m">The working.</param>
    /// <param name="ground">The ground, with the strengths of this case.</param>
    /// <param name="depth">The depth of the base.</param>
    /// <param name="deltaBase">The characteristic angle. On a clay that has drained it may be left out.</param>
    /// <param name="onFriction">The factor on its tangent.</param>
    public static Quantity Friction(Method m, Ground ground, Quantity depth, Quantity? deltaBase, double onFriction)
    {
        var index = ground.IndexAt(depth);
        var (soil, whose) = (ground.Layers[index].Soil, ground.Describe(index));
        var phi = soil.FrictionAngle
            ?? throw new CalculationException($"The layer at {depth} has no strength: phi and c are both zero.",
                "Give it phi, or cu.");

        var delta = deltaBase is { } given
            ? m.Given("δ_b", given, Valid.FrictionAngle, nameof(deltaBase))
            : Customary(m, soil, whose);
        if (onFriction != 1)
        {
            delta = m.Step("δ_d", Atan(Tan(delta) / m.Given("γ_φ", onFriction, Valid.Factor)),
                "Design friction angle of the base");
        }

        return delta > phi
            ? m.Step("δ", Min(delta, m.Read("φ′", phi, whose)), "The base cannot be rougher than the soil")
            : delta;
    }

    private static Quantity Customary(Method m, StratumSoil soil, Phrase whose)
    {
        if (!soil.IsFine)
        {
            throw new CalculationException("On drained soil the friction angle of the base is needed.",
                "Give deltaBase: the soil's critical-state angle for concrete cast on it, two thirds of that for precast.");
        }

        Method.Assume(
            "No deltaBase is given, so in the long term the friction angle of the base is two thirds of the clay's.");
        return m.Step("δ_b", 2 * m.Read("φ′_k", soil.CharacteristicFriction!.Value, whose) / 3, "Friction angle of the base");
    }
}
