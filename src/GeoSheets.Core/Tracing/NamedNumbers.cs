using GeoSheets.Quantities;

namespace GeoSheets.Tracing;

/// <summary>Constants that keep their names in a formula. C# folds 2 * Pi into 6.283 before anything can record it.</summary>
internal static class NamedNumbers
{
    public static readonly Quantity Pi = ((Quantity)Math.PI).WithOrigin(Origins.TermOf(Math.PI));
}
