using System.Buffers;
using System.Formats.Asn1;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GeoSheets.Pdf;

/// <summary>
/// Where a PDF keeps its report and its signature (ISO 32000-1, 7.11.4 and 12.8). What a signature is, and whose, is not
/// known here.
/// </summary>
internal static partial class SealedPdf
{
    private const string Attachment = "report.html";
    private const string EmptyRange = "[0 0000000000 0000000000 0000000000]";

    /// <summary>
    /// Attaches the report, and signs the whole file. <paramref name="sign"/> gives a detached CMS of at most
    /// <paramref name="room"/> bytes.
    /// </summary>
    public static byte[] Write(byte[] pdf, byte[] report, string signer, DateTimeOffset time, int room, Func<byte[], byte[]> sign)
    {
        var document = PdfFile.Edit(pdf);
        Attach(document, report);

        // No appendix can hold a mark that is only made now.
        var mark = Guid.NewGuid().ToString("N").PadRight(2 * room, '0');
        var signature = document.Add(
            ("/Type", "/Sig"),
            ("/Filter", "/Adobe.PPKLite"),
            ("/SubFilter", "/adbe.pkcs7.detached"),
            ("/Name", new PdfString(signer, PdfStringEncoding.Unicode)),
            ("/M", time.UtcDateTime.ToString("'(D:'yyyyMMddHHmmss'Z)'", CultureInfo.InvariantCulture)),
            ("/ByteRange", $"{EmptyRange}/Contents <{mark}>"));
        AddField(document, signature);

        var bytes = PdfFile.Save(document, pdf);
        var start = bytes.AsSpan().IndexOf(Encoding.ASCII.GetBytes($"<{mark}>"));
        var end = start + mark.Length + 2;
        var range = bytes.AsSpan(0, start).LastIndexOf(Encoding.ASCII.GetBytes(EmptyRange));
        Encoding.ASCII.GetBytes($"[0 {start} {end} {bytes.Length - end}]".PadRight(EmptyRange.Length), bytes.AsSpan(range));
        var cms = Convert.ToHexString(sign([.. bytes.AsSpan(0, start), .. bytes.AsSpan(end)]));
        Encoding.ASCII.GetBytes(cms.PadRight(mark.Length, '0'), bytes.AsSpan(start + 1, mark.Length));
        return bytes;
    }

    /// <summary>Null if the file has none.</summary>
    /// <exception cref="PdfException">The file is encrypted or damaged.</exception>
    public static byte[]? ReportIn(byte[] pdf) => PdfFile.Read(pdf, document =>
    {
        var files = document.Internals.Catalog.Child("/Names").Child("/EmbeddedFiles").Items("/Names").OfType<PdfDictionary>();
        var file = files.FirstOrDefault(file => file.Elements.GetString("/F") == Attachment);
        return file.Child("/EF").Child("/F") is { } stream ? PdfFile.Decoded(stream) : null;
    });

    /// <summary>
    /// The signature, and the bytes that it is for, which are all the others. It is found without parsing the file, so no
    /// reading of the file can differ from what was signed. Null if there is no signature at all.
    /// </summary>
    /// <exception cref="InvalidDataException">No signature covers the whole file.</exception>
    public static (byte[] Content, byte[] Cms)? SignatureIn(byte[] pdf)
    {
        var text = Encoding.Latin1.GetString(pdf);
        if (!text.Contains("/ByteRange", StringComparison.Ordinal)) return null;
        foreach (Match range in Range().Matches(text))
        {
            long Number(int group) => long.Parse(range.Groups[group].Value, CultureInfo.InvariantCulture);
            var gap = range.Groups["gap"];
            var end = gap.Index + gap.Length;
            if (Number(1) != gap.Index || Number(2) != end) continue;
            if (Number(3) != pdf.Length - end)
            {
                throw new InvalidDataException(Number(3) < pdf.Length - end
                    ? "has bytes after its end that the seal does not cover: it was saved again, or signed again"
                    : "was cut short after it was sealed");
            }

            return ([.. pdf.AsSpan(0, gap.Index), .. pdf.AsSpan(end)], WithoutPadding(gap.ValueSpan[1..^1]));
        }

        throw new InvalidDataException("was changed after it was sealed, or was signed by another program");
    }

    private static byte[] WithoutPadding(ReadOnlySpan<char> hex)
    {
        var bytes = new byte[hex.Length / 2];
        var length = 0;
        var isWhole = Convert.FromHexString(hex, bytes, out _, out _) == OperationStatus.Done
            && AsnDecoder.TryReadEncodedValue(bytes, AsnEncodingRules.DER, out _, out _, out _, out length)
            && !bytes.AsSpan(length).ContainsAnyExcept((byte)0);
        return isWhole ? bytes[..length] : throw new InvalidDataException("has a seal that is damaged or was altered");
    }

    private static void Attach(PdfDocument document, byte[] report)
    {
        var stream = document.AddStream(
            report, ("/Type", "/EmbeddedFile"), ("/Subtype", "/text#2Fhtml"), ("/Params", $"<</Size {report.Length}>>"));
        var name = new PdfString(Attachment);
        var file = document.Add(("/Type", "/Filespec"), ("/F", name), ("/UF", name), ("/EF", document.Add(("/F", stream))));
        var tree = document.Add(("/Names", new PdfArray(document, name, file.Reference!)));
        document.Internals.Catalog.Elements["/Names"] = document.Add(("/EmbeddedFiles", tree));
    }

    /// <summary>The field has no size, because the rows on the first page are what a reader is to see.</summary>
    private static void AddField(PdfDocument document, PdfDictionary signature)
    {
        const string PrintedAndLocked = "132", SignedAndAppendOnly = "3";
        var page = document.Pages[0];
        var field = document.Add(
            ("/Type", "/Annot"),
            ("/Subtype", "/Widget"),
            ("/FT", "/Sig"),
            ("/T", "(GeoSheets seal)"),
            ("/Rect", "[0 0 0 0]"),
            ("/F", PrintedAndLocked),
            ("/P", page),
            ("/V", signature));
        if (page.Elements.GetArray("/Annots") is null) page.Elements["/Annots"] = new PdfArray(document);
        page.Elements.GetArray("/Annots")!.Elements.Add(field.Reference!);
        document.Internals.Catalog.Elements["/AcroForm"] =
            document.Add(("/Fields", new PdfArray(document, field.Reference!)), ("/SigFlags", SignedAndAppendOnly));
    }

    [GeneratedRegex(@"/ByteRange ?\[0 ([0-9]{1,10}) ([0-9]{1,10}) ([0-9]{1,10})\] */Contents (?<gap><[0-9A-F]*>)")]
    private static partial Regex Range();
}
