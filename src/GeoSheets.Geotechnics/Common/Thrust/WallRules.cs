namespace GeoSheets.Geotechnics;

/// <summary>The rules for both faces of a wall, from the parameters that thrusts and all walls share.</summary>
internal sealed record WallRules(PressureRule Behind, PressureRule InFront)
{
    /// <summary>The fluid of CP2 and CIRIA C760, which a design call applies to undrained soil.</summary>
    private static readonly Quantity UsualFluid = 5.kN_per_m3;

    private static readonly Limits FluidWeight = Limits.Of("kN/m^3").AtLeast(0);

    /// <summary>Whether the water flows round the toe.</summary>
    public bool Seeps { get; init; }

    public Earthquake Earthquake => Behind.Earthquake;

    /// <summary>Validates the parameters, and names those that are not zero.</summary>
    public static WallRules Given(Method m, Quantity wallFriction, Quantity adhesion, Quantity beta, Quantity betaInFront)
    {
        var behind = new PressureRule(IsActive: true)
        {
            WallFriction = Named(m, "r_δ", wallFriction, Valid.Fraction, nameof(wallFriction)),
            Adhesion = Named(m, "r_a", adhesion, Valid.Fraction, nameof(adhesion)),
            Beta = Named(m, "β", beta, Valid.Inclination, nameof(beta)),
        };
        var slopeInFront = Named(m, "β_f", betaInFront, Valid.Inclination, nameof(betaInFront));
        return new(behind, behind with { IsActive = false, Beta = slopeInFront });
    }

    /// <summary>With what else presses on the back of the wall.</summary>
    /// <param name="m">The working.</param>
    /// <param name="crack">What is in the tension crack.</param>
    /// <param name="compaction">The roller's load.</param>
    /// <param name="compactedTo">The depth to which the soil was rolled.</param>
    /// <param name="minimumFluid">The unit weight of the least fluid; null for a design call's usual one.</param>
    public WallRules Pressed(Method m, TensionCrack crack, Quantity compaction, Quantity compactedTo, Quantity? minimumFluid)
    {
        if (!Enum.IsDefined(crack))
        {
            throw new CalculationException($"crack = {crack}, but it must be Dry, Flooded or FloodedToDryDepth.");
        }

        // A flooded crack presses harder than the usual fluid.
        var fluid = minimumFluid ?? (crack == TensionCrack.Flooded ? 0 : UsualFluid);
        return this with
        {
            Behind = Behind with
            {
                Crack = crack,
                Compaction = Named(m, "P_c", compaction, Valid.LineLoad, nameof(compaction)),
                CompactedTo = compactedTo.Si,
                MinimumFluid = Named(m, "γ_min", fluid, FluidWeight, nameof(minimumFluid)),
                FluidInClayOnly = minimumFluid is null,
            },
        };
    }

    /// <summary>In an earthquake, which may shake the soil in front with another kh.</summary>
    public WallRules Shaken(Earthquake earthquake, Quantity? khInFront = null) => this with
    {
        Behind = Behind with { Earthquake = earthquake },
        InFront = InFront with { Earthquake = earthquake with { Kh = khInFront ?? earthquake.Kh } },
    };

    private static Quantity Named(Method m, string symbol, Quantity value, Limits limits, string parameter) =>
        (value = limits.Require(value, parameter)).Si == 0 ? value : m.Given(symbol, value, limits);
}
