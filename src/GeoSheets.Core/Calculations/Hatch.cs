namespace GeoSheets;

/// <summary>How an area of a drawing is filled. The patterns differ in black and white too.</summary>
public enum Hatch
{
    /// <summary>An outline only.</summary>
    None,

    /// <summary>Dots.</summary>
    Sand,

    /// <summary>Dashes.</summary>
    Clay,

    /// <summary>Dots and dashes.</summary>
    Silt,

    /// <summary>Small circles.</summary>
    Gravel,

    /// <summary>Blocks.</summary>
    Rock,

    /// <summary>Crosses.</summary>
    Fill,

    /// <summary>Solid grey.</summary>
    Concrete,
}
