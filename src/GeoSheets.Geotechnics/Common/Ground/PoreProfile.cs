namespace GeoSheets.Geotechnics;

/// <summary>
/// Pore pressure against depth, in SI: none above the water table, linear from it through each piezometer's tip, and
/// hydrostatic below the last.
/// </summary>
internal sealed class PoreProfile
{
    private readonly (double Z, double U)[] tips;

    /// <param name="table">The depth of the water table; infinite if there is none.</param>
    /// <param name="gammaWater">The unit weight of water.</param>
    /// <param name="tips">The known pressures below the table, from the top down.</param>
    public PoreProfile(double table, double gammaWater, (double Z, double U)[] tips) =>
        (Table, GammaWater, this.tips) = (table, gammaWater, tips);

    public double Table { get; }

    public double GammaWater { get; }

    public bool IsHydrostatic => tips.Length == 0;

    /// <summary>The depths below the table at which the profile has a kink.</summary>
    public IEnumerable<double> Kinks => tips.Select(tip => tip.Z);

    public double At(double z)
    {
        if (z <= Table) return 0;
        var above = (Z: Table, U: 0.0);
        foreach (var tip in tips)
        {
            if (z <= tip.Z) return double.Lerp(above.U, tip.U, (z - above.Z) / (tip.Z - above.Z));
            above = tip;
        }

        return above.U + GammaWater * (z - above.Z);
    }

    /// <summary>The profile under a lower surface with its own water level. The tips below both keep their pressures.</summary>
    public PoreProfile UnderExcavation(double floor, double table)
    {
        var kept = Array.FindAll(tips, tip => tip.Z > Math.Max(floor, table));
        if (kept.Length > 0 && table < floor) kept = [(floor, GammaWater * (floor - table)), .. kept];
        return new PoreProfile(table, GammaWater, kept);
    }
}
