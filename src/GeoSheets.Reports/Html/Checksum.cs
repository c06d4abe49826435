using System.Numerics;

namespace GeoSheets.Reports.Html;

/// <summary>
/// Tells a page that was edited from the one that was rendered. It is CRC-32C: whoever can work it out again could do the
/// same with a cryptographic hash.
/// </summary>
internal static class Checksum
{
    public static string Of(ReadOnlySpan<byte> bytes)
    {
        var sum = uint.MaxValue;
        foreach (var next in bytes) sum = BitOperations.Crc32C(sum, next);
        return (~sum).ToString("x8", System.Globalization.CultureInfo.InvariantCulture);
    }
}
