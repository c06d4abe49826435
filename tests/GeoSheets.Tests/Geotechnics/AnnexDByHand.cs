namespace GeoSheets.Tests.Geotechnics;

/// <summary>
/// EN 1997-1, D.3 and D.4, for a level pad loaded along its width. In kN, metres and radians, apart from the library.
/// </summary>
internal static class AnnexDByHand
{
    public static double Radians(double degrees) => degrees * Math.PI / 180;

    public static double Reduced(double degrees) => Math.Atan(Math.Tan(Radians(degrees)) / 1.25);

    /// <summary>The ultimate pressure on soil without cohesion. <paramref name="lean"/> is H/V.</summary>
    public static double Drained(double phi, double q, double gamma, double B, double L, double lean = 0)
    {
        var nq = Math.Exp(Math.PI * Math.Tan(phi)) * Math.Pow(Math.Tan(Math.PI / 4 + phi / 2), 2);
        var ngamma = 2 * (nq - 1) * Math.Tan(phi);
        var exponent = (2 + B / L) / (1 + B / L);
        var ofOverburden = q * nq * (1 + B / L * Math.Sin(phi)) * Math.Pow(1 - lean, exponent);
        return ofOverburden + gamma * B * ngamma / 2 * (1 - 0.3 * B / L) * Math.Pow(1 - lean, exponent + 1);
    }

    /// <summary>The ultimate pressure on clay beyond the overburden, under a vertical load.</summary>
    public static double NetUndrained(double cu, double B, double L) => (Math.PI + 2) * cu * (1 + 0.2 * B / L);
}
