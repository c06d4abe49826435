namespace GeoSheets.Geotechnics;

/// <summary>The ranges and citations that the methods of dewatering share.</summary>
internal static class DewateringLimits
{
    public const string Manual = "UFC 3-220-05 (2004). Dewatering and Groundwater Control. US Department of Defense. Checked as others quote it.";
    public const string Sichardt = "Sichardt, W. (1928). Das Fassungsvermögen von Rohrbrunnen und seine Bedeutung für die Grundwasserabsenkung. Springer, Berlin.";

    public static readonly Limits Time = Limits.Of("s").Above(0), Storativity = Limits.Of("").Above(0).Below(1);
}
