namespace GeoSheets;

/// <summary>The peak response of an oscillator of one period.</summary>
public sealed record SpectralOrdinate
{
    internal SpectralOrdinate(Quantity period, Quantity acceleration)
    {
        var inverseOmega = period.Si / (2 * Math.PI);
        (Period, Acceleration) = (period, acceleration);
        (Velocity, Displacement) = ((acceleration.Si * inverseOmega).m_per_s, (acceleration.Si * inverseOmega * inverseOmega).m);
    }

    /// <summary>The oscillator's natural period.</summary>
    public Quantity Period { get; }

    /// <summary>The pseudo-acceleration, ω² times the displacement.</summary>
    public Quantity Acceleration { get; }

    /// <summary>The pseudo-velocity, ω times the displacement.</summary>
    public Quantity Velocity { get; }

    /// <summary>The largest displacement relative to the ground.</summary>
    public Quantity Displacement { get; }
}
