namespace GeoSheets.Geotechnics;

/// <summary>A force, a moment or a pressure that knows whether it is permanent or variable, and whether it has been factored.</summary>
public sealed record Load
{
    private static readonly Source DesignAction = new("Design value of an action", [], [], "Characteristic values only.");

    private Load(Quantity value, bool isVariable, ValueBasis basis) =>
        (Value, IsVariable, Basis) = (double.IsFinite(value.Si) ? value : throw CalculationException.NotFinite(value.Si), isVariable, basis);

    /// <summary>Its size.</summary>
    public Quantity Value { get; }

    /// <summary>Whether it comes and goes.</summary>
    public bool IsVariable { get; }

    /// <summary>Whether it is a characteristic or a design value.</summary>
    public ValueBasis Basis { get; }

    /// <summary>The shares in which a variable one acts with others, if they are given.</summary>
    internal Psi? Psi { get; private init; }

    /// <summary>A characteristic permanent action.</summary>
    /// <param name="value">Its size.</param>
    public static Load Permanent(Quantity value) => new(value, false, ValueBasis.Characteristic);

    /// <summary>A characteristic variable action.</summary>
    /// <param name="value">Its size.</param>
    public static Load Variable(Quantity value) => new(value, true, ValueBasis.Characteristic);

    /// <summary>A characteristic variable action that acts only in part beside another.</summary>
    /// <param name="value">Its size.</param>
    /// <param name="psi">Its combination factors, such as <see cref="Psi.Wind"/>.</param>
    public static Load Variable(Quantity value, Psi? psi) => Variable(value) with { Psi = psi };

    /// <summary>An action that has its partial factors already.</summary>
    /// <param name="value">Its size.</param>
    public static Load Design(Quantity value) => new(value, false, ValueBasis.Design);

    /// <summary>The design value.</summary>
    /// <param name="factors">The factors on actions.</param>
    /// <param name="favourable">Whether the action helps; a variable one is then left out.</param>
    public Load Factored(ActionFactors factors, bool favourable = false) => Factored(factors, favourable, share: 1);

    /// <summary>The design value of a share ψ of it.</summary>
    internal Load Factored(ActionFactors factors, bool favourable, double share)
    {
        RequireCharacteristic();
        using var m = Method.Begin(DesignAction);
        var factor = IsVariable
            ? m.Step("γ_Q", favourable ? 0 : Valid.Factor.Require(factors.Variable))
            : m.Given("γ_G", favourable ? factors.Favourable : factors.Permanent, Valid.Positive);
        if (share != 1) factor *= m.Step("ψ", share, "Combination factor");
        return new Load(m.Step("F_d", factor * m.Step("F_k", Value)), IsVariable, ValueBasis.Design);
    }

    /// <summary>A load of the same kind and another size.</summary>
    internal Load Resized(Quantity value) => new(value, IsVariable, Basis) { Psi = Psi };

    internal void RequireCharacteristic()
    {
        if (Basis != ValueBasis.Design) return;
        throw new CalculationException($"The load of {Value} is a design value already, so it would be factored twice.",
            "Pass the characteristic load.");
    }

    /// <summary>The value, for a check that expects the factors to have been applied.</summary>
    internal Quantity RequireDesign() => Basis == ValueBasis.Design
        ? Value
        : throw new CalculationException($"A code check needs design values, but the load of {Value} is a characteristic one.",
            "Pass load.Factored(combination.Actions), or Load.Design(value) if it has its factors.");
}
