namespace GeoSheets.Engine.Parsing;

/// <summary>A sheet that #use names. Its code joins its user's script, and has to mean there what it means by itself.</summary>
internal sealed class UsedSheet(string name, UnitSystem units, Detail detail)
{
    public string Name => name;
    public UnitSystem Units => units;
    public Detail Detail => detail;

    /// <summary>The files whose names it knows when it runs by itself: its own, and those that it loads or uses.</summary>
    public SortedSet<string> Sees { get; init; } = new(StringComparer.Ordinal) { name };
}
