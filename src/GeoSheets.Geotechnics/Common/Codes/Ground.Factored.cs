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
            var (soil, n, whose) = (Layers[i].Soil, MarkOf(i), Describe(i));
            if (soil is { CanDrain: true, FrictionAngle: null, IsUndrained: false } && onFriction != 1)
            {
                throw new CalculationException($"{whose}: its own Ka and Kp cannot be factored without phi.", "Give it phi.");
            }

            Quantity Design(string symbol, Quantity value, Func<Quantity, Quantity> reduce) => m.IsRecording
                ? m.Step($"{symbol}_d_{n}", reduce(m.Read($"{symbol}_{n}", value, whose)), whose)
                : reduce(value);

            var phi = soil.FrictionAngle is { } angle
                ? Design("φ′", angle, value => onFriction == 1 ? value : Atan(Tan(value) / onFriction))
                : (Quantity?)null;
            var c = soil.Cohesion > 0 ? Design("c′", soil.Cohesion, value => value / onCohesion) : soil.Cohesion;
            var cu = soil.UndrainedStrength is { } top ? Design("c_u", top, value => value / onUndrained) : (Quantity?)null;
            var growth = soil.CuGradient.Si != 0 ? Design("Δc_u", soil.CuGradient, value => value / onUndrained) : soil.CuGradient;
            layers[i] = new Layer(Layers[i].Thickness, soil.WithStrengths(phi, c, cu, growth));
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
