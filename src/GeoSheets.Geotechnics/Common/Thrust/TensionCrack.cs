namespace GeoSheets.Geotechnics;

/// <summary>What presses on a wall where cohesion would put the soil behind it in tension.</summary>
public enum TensionCrack
{
    /// <summary>The crack is empty. A drained layer keeps its pore pressure.</summary>
    Dry,

    /// <summary>
    /// Water stands in the crack up to the ground surface, and opens it further in an undrained layer, where the pressure
    /// is nowhere less than that of this water. The most severe of the three, and the default.
    /// </summary>
    Flooded,

    /// <summary>Water stands in the crack up to the ground surface, and the crack keeps the depth that it has when dry.</summary>
    FloodedToDryDepth,
}
