using System.Security.Cryptography;

namespace GeoSheets.Files;

internal static class Hashes
{
    public static string Sha256(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
