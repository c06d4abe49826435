namespace GeoSheets.Geotechnics;

/// <summary>Whose methods a code follows where its factors do not say, such as the formula for bearing capacity.</summary>
internal enum CodeFamily
{
    Own,
    Eurocode7,
    Ntc2018,
}
