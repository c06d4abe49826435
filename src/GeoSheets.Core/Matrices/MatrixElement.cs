namespace GeoSheets.Matrices;

/// <summary>An element with its place, for a message that must name it.</summary>
internal readonly record struct MatrixElement(int Row, int Column, Quantity Value)
{
    public string Place => $"[{Row}, {Column}]";
}
