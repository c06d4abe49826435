using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Pdf.Advanced;
using PdfSharp.Pdf.Filters;
using PdfSharp.Pdf.IO;

namespace GeoSheets.Pdf;

/// <summary>Between bytes and PDFsharp's objects.</summary>
internal static partial class PdfFile
{
    /// <summary>Readers look this far for the first and the last line of a file.</summary>
    private const int Slack = 1024;

    /// <summary>Takes what it needs from a file of unknown origin, on which PDFsharp may throw anything.</summary>
    /// <exception cref="PdfException">The file is no PDF, is encrypted or is damaged.</exception>
    public static T Read<T>(byte[] bytes, Func<PdfDocument, T> take)
    {
        var start = bytes.AsSpan(0, Math.Min(bytes.Length, Slack)).IndexOf("%PDF-"u8);
        if (start < 0) throw new PdfException(PdfFault.NotAPdf);

        // PDFsharp silently opens a file that is only locked against copying. A trailer is never compressed.
        if (Encryption().IsMatch(Encoding.Latin1.GetString(bytes))) throw new PdfException(PdfFault.Encrypted);

        // A file that was cut short may still hold an earlier revision of itself.
        var content = bytes.AsSpan().TrimEnd("\0\r\n "u8);
        if (content[Math.Max(0, content.Length - Slack)..].IndexOf("%%EOF"u8) < 0) throw new PdfException(PdfFault.Damaged);
        try
        {
            return take(PdfReader.Open(new MemoryStream(bytes[start..]), PdfDocumentOpenMode.Import));
        }
        catch (Exception error) when (error is not (PdfException or OutOfMemoryException))
        {
            throw new PdfException(PdfFault.Damaged, error);
        }
    }

    /// <summary>Compressed data has a checksum. A reader that ignores it shows a scan or a page with a part missing.</summary>
    /// <exception cref="InvalidDataException">A stream does not unpack.</exception>
    public static void RequireSoundStreams(PdfDocument document)
    {
        foreach (var owner in document.Internals.GetAllObjects().OfType<PdfDictionary>().Where(owner => owner.Stream?.Length > 0))
        {
            var filter = owner.Items("/Filter").FirstOrDefault() ?? owner.Elements["/Filter"];
            if (filter is not PdfName { Value: "/FlateDecode" }) continue;
            using var unpacked = new ZLibStream(new MemoryStream(owner.Stream.Value), CompressionMode.Decompress);
            unpacked.CopyTo(Stream.Null);
        }
    }

    public static PdfDocument Edit(byte[] bytes) => PdfReader.Open(new MemoryStream(bytes), PdfDocumentOpenMode.Modify);

    /// <summary>Without the time and the random numbers that PDFsharp adds, so that one input gives one file.</summary>
    public static byte[] Save(PdfDocument document, ReadOnlySpan<byte> madeFrom)
    {
        var identity = Encoding.Latin1.GetString(SHA256.HashData(madeFrom), 0, 16);
        document.Internals.FirstDocumentID = identity;
        document.Internals.SecondDocumentID = identity;
        document.Info.Elements.Remove("/CreationDate");
        document.Info.Elements.Remove("/ModDate");
        var stream = new MemoryStream();
        var catalog = document.Internals.Catalog;
        document.Save(stream);
        var bytes = stream.ToArray();

        // Its XMP packet repeats the title beside fresh GUIDs, and cannot be turned off. Blanks keep the offsets true.
        if (catalog.Elements.GetReference("/Metadata") is { Value: PdfDictionary packet } reference)
        {
            Blank(bytes.AsSpan((int)reference.Position), packet.Stream.Value);
            var entry = Encoding.ASCII.GetBytes($"/Metadata {reference.ObjectNumber} 0 R");
            Blank(bytes.AsSpan((int)catalog.Reference!.Position), entry);
        }

        return bytes;
    }

    public static PdfItem? Resolved(PdfItem? item) => item is PdfReference reference ? reference.Value : item;

    public static PdfDictionary? Child(this PdfDictionary? owner, string key) => Resolved(owner?.Elements[key]) as PdfDictionary;

    public static List<PdfItem> Items(this PdfDictionary? owner, string key) =>
        Resolved(owner?.Elements[key]) is PdfArray array ? [.. array.Elements.Select(item => Resolved(item)!)] : [];

    public static double[] Numbers(this PdfDictionary owner, string key) =>
        Resolved(owner.Elements[key]) is PdfArray array
            ? [.. Enumerable.Range(0, array.Elements.Count).Select(array.Elements.GetReal)]
            : [];

    public static byte[] Decoded(PdfDictionary stream)
    {
        if (Resolved(stream.Elements["/Filter"]) is not { } filter || stream.Stream.Length == 0) return stream.Stream.Value;
        return Filtering.Decode(stream.Stream.Value, filter, Resolved(stream.Elements["/DecodeParms"]))
            ?? throw new PdfException(PdfFault.Damaged);
    }

    /// <summary>A new object of the file. The entries are PDF text, or objects.</summary>
    public static PdfDictionary Add(this PdfDocument document, params (string Key, object Value)[] entries)
    {
        var added = new PdfDictionary(document);
        document.Internals.AddObject(added);
        foreach (var (key, value) in entries) added.Elements[key] = value as PdfItem ?? new PdfLiteral((string)value);
        return added;
    }

    public static PdfDictionary AddStream(this PdfDocument document, byte[] content, params (string Key, object Value)[] entries)
    {
        var added = document.Add([.. entries, ("/Filter", new PdfName("/FlateDecode"))]);
        var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal)) packer.Write(content);
        added.CreateStream(packed.ToArray());
        return added;
    }

    private static void Blank(Span<byte> bytes, ReadOnlySpan<byte> text) =>
        bytes.Slice(bytes.IndexOf(text), text.Length).Fill((byte)' ');

    [GeneratedRegex(@"/Encrypt\s*(?:\d+\s+\d+\s+R|<<)")]
    private static partial Regex Encryption();
}
