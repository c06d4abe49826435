namespace GeoSheets.Geotechnics;

internal static class Evenly
{
    /// <summary>Evenly spaced numbers, both ends included.</summary>
    public static double[] Spread(double from, double to, int intervals) =>
        [.. Enumerable.Range(0, intervals + 1).Select(i => from + (to - from) * i / intervals)];
}
