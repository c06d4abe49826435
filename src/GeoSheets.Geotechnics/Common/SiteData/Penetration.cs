namespace GeoSheets.Geotechnics;

/// <summary>What the methods that read an SPT or a cone share.</summary>
internal static class Penetration
{
    public const string Nceer = "Youd, T. L., Idriss, I. M. et al. (2001). Liquefaction resistance of soils: summary report from the 1996 NCEER and 1998 NCEER/NSF workshops. J. Geotech. Geoenviron. Eng. 127(10), 817-833. Checked as others quote it.";

    public const string RobertsonWride = "Robertson, P. K. and Wride, C. E. (1998). Evaluating cyclic liquefaction potential using the cone penetration test. Can. Geotech. J. 35(3), 442-459. Checked as others quote it.";

    public static readonly Limits Blows = Limits.Of("").AtLeast(0).AtMost(500);
    public static readonly Limits Resistance = Limits.Of("MPa").Above(0).AtMost(150);

    public static Quantity Index(Quantity Q, Quantity F) => Sqrt(Pow(3.47 - Log10(Q), 2) + Pow(Log10(F / 1.percent) + 1.22, 2));

    public static (Quantity Total, Quantity Effective) Stresses(Method m, Quantity sigmaV, Quantity sigmaVEff)
    {
        (sigmaV, sigmaVEff) = (m.Given("σ_v", sigmaV, Valid.Strength), m.Given("σ′_v", sigmaVEff, Valid.Strength));
        return sigmaVEff <= sigmaV
            ? (sigmaV, sigmaVEff)
            : throw new CalculationException($"sigmaVEff = {sigmaVEff}, but it must be at most sigmaV, {sigmaV}.");
    }
}
