namespace GeoSheets.Geotechnics;

/// <summary>The resistance of an anchor to pull-out. Only an <see cref="AnchorCode"/> makes one, so it has its factors exactly once.</summary>
public sealed record PullOutResistance
{
    internal PullOutResistance(AnchorCode code) => Code = code;

    /// <summary>The characteristic resistance, after the correlation factors.</summary>
    public Quantity CharacteristicResistance { get; internal init; }

    /// <summary>The design resistance, after γR too.</summary>
    public Quantity DesignResistance { get; internal init; }

    internal AnchorCode Code { get; }
}

/// <summary>The outcome of the checks of an anchor. Its force came with its factors, so its one case has the code's name.</summary>
public sealed record AnchorCheck : DesignResult
{
    internal AnchorCheck(IReadOnlyList<DesignCheck> checks, Quantity action, Quantity resistance)
        : base(checks) => (DesignAction, DesignResistance) = (action, resistance);

    /// <summary>The design force along the anchor.</summary>
    public Quantity DesignAction { get; }

    /// <summary>The least design resistance: of the ground, the steel or its bond to the grout.</summary>
    public Quantity DesignResistance { get; }
}
