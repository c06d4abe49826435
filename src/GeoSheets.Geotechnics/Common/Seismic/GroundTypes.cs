namespace GeoSheets.Geotechnics;

/// <summary>What a ground type does to the shaking, for the spectra and for the site's own amplification.</summary>
internal static class GroundTypes
{
    public static void WarnOfAmplification(Quantity F0)
    {
        if (F0 > 4) Method.Warn($"F0 = {F0} is far above the usual 2.2 to 3.");
    }

    public static Quantity StratigraphicFactor(Method m, GroundType ground, Quantity alpha, Quantity F0)
    {
        if (IndexOf(ground) == 0) return m.Step("S_S", 1, $"For ground type {ground}");
        var (start, slope, least, most, _, _) = NtcGround(ground);
        return m.Step("S_S", Min(Max(start - slope * F0 * alpha, least), most), $"For ground type {ground}");
    }

    public static (double Start, double Slope, double Least, double Most, double Factor, double Exponent) NtcGround(
        GroundType ground) => ground switch
        {
            GroundType.B => (1.4, 0.4, 1.0, 1.2, 1.1, -0.2),
            GroundType.C => (1.7, 0.6, 1.0, 1.5, 1.05, -0.33),
            GroundType.D => (2.4, 1.5, 0.9, 1.8, 1.25, -0.5),
            _ => (2.0, 1.1, 1.0, 1.6, 1.15, -0.4),
        };

    public static int IndexOf(GroundType ground) => ground is >= GroundType.A and <= GroundType.E
        ? (int)ground
        : throw new CalculationException($"ground = {ground}, but the code has spectra only for types A to E.",
            "The code asks for an analysis of the site's response.");
}
