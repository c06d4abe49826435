using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>One horizontal layer of soil, with drained parameters, undrained ones, both or neither.</summary>
public sealed record Layer : IHasMoreFields
{
    private readonly Quantity thickness;
    private readonly StratumSoil soil;

    /// <summary>A thickness of a soil, which may have any of the parameters of <see cref="StratumSoil"/>.</summary>
    /// <param name="thickness">Its thickness.</param>
    /// <param name="soil">Its soil.</param>
    public Layer(Quantity thickness, StratumSoil soil)
    {
        this.thickness = Valid.Length.Require(thickness);
        this.soil = soil ?? throw new CalculationException("A layer needs its soil.");
        if (soil is { CuGradient.Si: >= 0, EGradient.Si: >= 0, EuGradient.Si: >= 0 }) return;

        var foot = soil.Below(this.thickness);
        if (foot.UndrainedStrength?.Si <= 0 || foot.E?.Si <= 0 || foot.Eu?.Si <= 0)
        {
            throw new CalculationException(
                $"A strength or a stiffness falls to nothing within the thickness of {thickness}.",
                "Check the gradient, or make the layer thinner.");
        }
    }

    /// <summary>
    /// A layer. Give <paramref name="phi"/> and <paramref name="cu"/> for a clay that is checked in the short and the
    /// long term.
    /// </summary>
    /// <param name="thickness">Its thickness.</param>
    /// <param name="gamma">Unit weight above the water table.</param>
    /// <param name="gammaSat">Unit weight below it; the same as above if left out.</param>
    /// <param name="phi">Effective friction angle.</param>
    /// <param name="c">Effective cohesion.</param>
    /// <param name="cu">Undrained strength.</param>
    /// <param name="name">What drawings and tables call it.</param>
    public Layer(Quantity thickness, Quantity gamma, Quantity? gammaSat = null, Quantity? phi = null, Quantity c = default,
        Quantity? cu = null, string name = "")
        : this(Valid.Length.Require(thickness), new StratumSoil(gamma, gammaSat, phi, c, cu, name))
    {
    }

    /// <summary>The thickness.</summary>
    public Quantity Thickness => thickness;

    /// <summary>The soil, with all its parameters.</summary>
    public StratumSoil Soil => soil;

    /// <summary>What drawings and tables call the layer.</summary>
    public string Name => soil.Name;

    /// <summary>The unit weight above the water table.</summary>
    public Quantity Gamma => soil.Gamma;

    /// <summary>The unit weight below the water table.</summary>
    public Quantity GammaSat => soil.GammaSat;

    /// <summary>The effective friction angle, if the layer has drained parameters.</summary>
    public Quantity? FrictionAngle => soil.FrictionAngle;

    /// <summary>The effective cohesion.</summary>
    public Quantity Cohesion => soil.Cohesion;

    /// <summary>
    /// The undrained strength at the top. A layer that has one is analysed in total stress, but for
    /// <see cref="Ground.LongTerm"/>.
    /// </summary>
    public Quantity? UndrainedStrength => soil.UndrainedStrength;

    internal bool IsUndrained => soil.IsUndrained;

    internal Hatch Hatch => soil.Hatch;

    IEnumerable<object> IHasMoreFields.MoreFields =>
    [
        new { Name, Thickness, Gamma, GammaSat, FrictionAngle, Cohesion, UndrainedStrength },
        .. soil.OtherParameters.Cast<object>(),
    ];

    /// <summary>A layer that is analysed in effective stress.</summary>
    /// <inheritdoc cref="Layer(Quantity, Quantity, Quantity?, Quantity?, Quantity, Quantity?, string)"/>
    public static Layer Drained(Quantity thickness, Quantity gamma, Quantity? gammaSat = null, Quantity? phi = null,
        Quantity c = default, string name = "") =>
        new(thickness, gamma, gammaSat,
            phi ?? throw new CalculationException("A drained layer needs its friction angle.",
                "Add phi: 30.deg, with its value."), c, null, name);

    /// <summary>A layer that is analysed in total stress.</summary>
    /// <inheritdoc cref="Layer(Quantity, Quantity, Quantity?, Quantity?, Quantity, Quantity?, string)"/>
    public static Layer Undrained(Quantity thickness, Quantity gamma, Quantity? gammaSat = null, Quantity? cu = null,
        string name = "") =>
        new(thickness, gamma, gammaSat, null, default,
            cu ?? throw new CalculationException("An undrained layer needs its strength.",
                "Add cu: 50.kPa, with its value."), name);
}
