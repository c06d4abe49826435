namespace GeoSheets.Geotechnics;

/// <summary>A code that defines ground types and response spectra.</summary>
public enum SeismicCode
{
    /// <summary>The Italian ordinance of 2003, now superseded.</summary>
    Opcm3274,

    /// <summary>EN 1998-1:2004.</summary>
    Eurocode8,

    /// <summary>The Italian code of 2018.</summary>
    Ntc2018,
}
