namespace GeoSheets.Geotechnics;

/// <summary>The class of a site's ground. Each code has its own limits, so classify by the code whose spectrum you use.</summary>
public enum GroundType
{
    /// <summary>Rock.</summary>
    A,

    /// <summary>Very dense or very stiff soil, or soft rock.</summary>
    B,

    /// <summary>A deep deposit of medium density or stiffness.</summary>
    C,

    /// <summary>A deep deposit that is loose or soft.</summary>
    D,

    /// <summary>A shallow deposit like C or D, on rock.</summary>
    E,

    /// <summary>Thick, soft, plastic clay. It has no spectrum.</summary>
    S1,

    /// <summary>Liquefiable soil or sensitive clay. It has no spectrum.</summary>
    S2,
}
