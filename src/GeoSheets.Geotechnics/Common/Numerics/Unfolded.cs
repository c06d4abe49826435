using GeoSheets.Quantities;

namespace GeoSheets.Geotechnics;

/// <summary>Constants that keep their form in a working, where plain ones would print as 1.772 instead of √π.</summary>
internal static class Unfolded
{
    public static readonly Quantity Pi = Kept(Math.PI), Three = Kept(3);

    private static Quantity Kept(Quantity value) => value.WithOrigin(Origins.TermOf(value));
}
