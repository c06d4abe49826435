namespace GeoSheets.Geotechnics;

public sealed partial record Ground
{
    private static readonly Source DesignStrengths = new("Design values of the ground's strength", [], [], "Characteristic values only.");

    /// <summary>The ground with its strengths divided by a set of partial factors. The surcharge is left as it is.</summary>
    /// <param name="factors">The factors on strength.</param>
    public Ground Factored(MaterialFactors factors)
    {
        var factored = WithDesignStrengths(factors);
        if (Surcharge > 0) Method.Assume($"Only the strengths of the ground are factored: its surcharge of {Surcharge} is taken as a design value.");
        return factored;
    }

    /// <summary>For a method that puts a factor on the surcharge itself.</summary>
    internal Ground WithDesignStrengths(MaterialFactors factors)
    {
        RequireCharacteristic();
        using var m = Method.Begin(DesignStrengths);
        var onFriction = m.Given("γ_φ", factors.Friction, Valid.Factor);
        var onCohesion = Layers.Any(layer => layer.Cohesion > 0) ? m.Given("γ_c", factors.Cohesion, Valid.Factor) : 1;
        var onUndrained = Layers.Any(layer => layer.IsUndrained) ? m.Given("γ_cu", factors.Undrained, Valid.Factor) : 1;
        var layers = new Layer[Layers.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var (layer, n) = (Layers[i], i + 1);
            Phrase which = $"Layer {n}";
            layers[i] = Layer.Derived(
                layer.Thickness, layer.Gamma, layer.GammaSat,
                layer.FrictionAngle is { } phi ? m.Step($"φ′_d_{n}", onFriction == 1 ? phi : Atan(Tan(phi) / onFriction), which) : (Quantity?)null,
                layer.Cohesion > 0 ? m.Step($"c′_d_{n}", layer.Cohesion / onCohesion, which) : layer.Cohesion,
                layer.UndrainedStrength is { } cu ? m.Step($"c_u_d_{n}", cu / onUndrained, which) : (Quantity?)null,
                layer.Name);
        }

        return With(layers, Surcharge, ValueBasis.Design);
    }

    /// <summary>For a method that applies partial factors itself.</summary>
    internal void RequireCharacteristic()
    {
        if (Basis == ValueBasis.Design)
        {
            throw new CalculationException("The ground already has design values, so they would be factored twice.", "Pass the characteristic ground.");
        }
    }
}
