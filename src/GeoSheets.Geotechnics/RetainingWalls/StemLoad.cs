namespace GeoSheets.Geotechnics;

/// <summary>
/// A characteristic action on the middle of the top of a wall's stem, per length of wall: a parapet, the wind on a fence, a
/// slab that bears on it.
/// </summary>
public sealed record StemLoad
{
    private static readonly Limits Force = Limits.Of("kN/m"), Moment = Limits.Of("kN*m/m");

    private StemLoad(Quantity V, Quantity H, Quantity M, bool isVariable, Psi? psi)
    {
        (this.V, this.H, this.M) = (Force.Require(V), Force.Require(H), WallUnits.PerRun(Moment.Require(M)));
        (IsVariable, Psi) = (isVariable, psi);
    }

    /// <summary>The vertical force, positive downwards.</summary>
    public Quantity V { get; }

    /// <summary>The horizontal force, positive towards the front.</summary>
    public Quantity H { get; }

    /// <summary>The moment, positive when it turns the wall towards the front.</summary>
    public Quantity M { get; }

    /// <summary>Whether it comes and goes.</summary>
    public bool IsVariable { get; }

    internal Psi? Psi { get; }

    /// <summary>A permanent action. Each of its parts is factored as favourable or not by its own direction.</summary>
    /// <inheritdoc cref="Variable"/>
    public static StemLoad Permanent(Quantity V = default, Quantity H = default, Quantity M = default) =>
        new(V, H, M, false, null);

    /// <summary>A variable action. The wall is checked with it and without it.</summary>
    /// <param name="V">The vertical force, positive downwards.</param>
    /// <param name="H">The horizontal force, positive towards the front.</param>
    /// <param name="M">The moment, positive when it turns the wall towards the front.</param>
    /// <param name="psi">Its combination factors. Without them it acts in full beside any other.</param>
    public static StemLoad Variable(Quantity V = default, Quantity H = default, Quantity M = default, Psi? psi = null) =>
        new(V, H, M, true, psi);
}
