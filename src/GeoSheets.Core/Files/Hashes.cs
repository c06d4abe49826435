using System.Security.Cryptography;

namespace GeoSheets.Files;

internal static class Hashes
{
    /// <summary>In lower-case hexadecimal. Convert's own method is vectorised, and so has to be compiled at the start of every run.</summary>
    public static string Sha256(ReadOnlySpan<byte> bytes)
    {
        const string Digits = "0123456789abcdef";
        var (hash, text) = (SHA256.HashData(bytes), new char[2 * SHA256.HashSizeInBytes]);
        for (var i = 0; i < hash.Length; i++) (text[2 * i], text[2 * i + 1]) = (Digits[hash[i] >> 4], Digits[hash[i] & 15]);
        return new string(text);
    }
}
