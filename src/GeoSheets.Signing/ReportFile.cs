using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoSheets.Signing;

/// <summary>
/// The layout of a signed report, format 1: the report up to its end mark, then for each signature a row, and a comment
/// that holds the CMS of every byte before it. A sheet's text cannot imitate a mark, because the report escapes every "&lt;".
/// </summary>
internal static partial class ReportFile
{
    private static ReadOnlySpan<byte> EndOfReport => "\n<!-- end of GeoSheets report -->\n"u8;
    private static ReadOnlySpan<byte> AnyOpening => "<!-- GeoSheets signature "u8;
    private static ReadOnlySpan<byte> Opening => "<!-- GeoSheets signature 1\n"u8;
    private static ReadOnlySpan<byte> Closing => "\n-->\n"u8;

    /// <summary>Any one mark will do, so that a report with a damaged one is "changed" rather than "no report".</summary>
    public static bool LooksLikeReport(ReadOnlySpan<byte> file) =>
        IsSigned(file) || file.IndexOf(EndOfReport[1..^1]) >= 0 || LanguageOf(file) is not null;

    public static bool IsSigned(ReadOnlySpan<byte> file) => file.IndexOf(AnyOpening) >= 0 || file.IndexOf("<div class=\"signature "u8) >= 0;

    /// <summary>The length of the report without its signatures, or −1.</summary>
    public static int UnsignedLength(ReadOnlySpan<byte> file) => file.IndexOf(EndOfReport) is >= 0 and var at ? at + EndOfReport.Length : -1;

    /// <summary>
    /// The language of the rows, or null if the head is missing. The status beside it is for other tools: anyone can
    /// edit it.
    /// </summary>
    public static string? LanguageOf(ReadOnlySpan<byte> file) =>
        Head().Match(Encoding.UTF8.GetString(file[..Math.Min(file.Length, 1000)])) is { Success: true } head
            ? head.Groups[1].Value
            : null;

    public static byte[] Envelope(byte[] cms) => [.. Opening, .. PemEncoding.WriteUtf8("CMS"u8, cms), .. Closing];

    /// <summary>The signature whose row begins at <paramref name="start"/>: where its signed bytes end, its CMS, and where it ends.</summary>
    public static (int Signed, byte[] Cms, int End) SignatureAt(byte[] file, int start)
    {
        var signed = file.AsSpan(start).IndexOf(AnyOpening) is >= 0 and var offset
            ? start + offset
            : throw new SigningException("is missing: there are bytes after the end that no signature covers");
        var rest = file.AsSpan(signed);
        if (!rest.StartsWith(Opening)) throw new SigningException("is damaged, or has a format that only a later GeoSheets knows");
        if (rest.IndexOf(Closing) is not (>= 0 and var close) || !PemEncoding.TryFindUtf8(rest[..close], out var pem))
        {
            throw new SigningException("is damaged or was altered");
        }

        var cms = Convert.FromBase64String(Encoding.ASCII.GetString(rest[pem.Base64Data]));
        var end = close + Closing.Length;
        return rest[..end].SequenceEqual(Envelope(cms)) ? (signed, cms, signed + end) : throw new SigningException("is damaged or was altered");
    }

    [GeneratedRegex("""<meta name="geosheets-report" content="format=1; status=(?:pass|fail|error|unchecked); lang=(\w+)">""")]
    private static partial Regex Head();
}
