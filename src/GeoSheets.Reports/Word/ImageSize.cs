using System.Globalization;
using System.Xml;
using static System.Buffers.Binary.BinaryPrimitives;

namespace GeoSheets.Reports.Word;

/// <summary>The size of an image in pixels, from its first bytes. Word has to be told it.</summary>
internal static class ImageSize
{
    /// <summary>Null if the image is damaged.</summary>
    public static (double Width, double Height)? Of(Picture picture)
    {
        ReadOnlySpan<byte> bytes = picture.Bytes;
        (double Width, double Height) size = picture.MediaType switch
        {
            "image/png" when bytes.Length >= 24 => (ReadInt32BigEndian(bytes[16..]), ReadInt32BigEndian(bytes[20..])),
            "image/gif" when bytes.Length >= 10 => (ReadUInt16LittleEndian(bytes[6..]), ReadUInt16LittleEndian(bytes[8..])),
            "image/webp" when bytes.Length >= 30 => OfWebP(bytes),
            "image/jpeg" => OfJpeg(bytes),
            Artwork.SvgType => OfSvg(picture.Bytes),
            _ => (0, 0),
        };
        return size is ( > 0 and < 1e10, > 0 and < 1e10) ? size : null;
    }

    /// <summary>Lengths are as written, and any of the three may be missing.</summary>
    public static (double Width, double Height) OfSvg(string? width, string? height, string? viewBox)
    {
        var box = (viewBox ?? "").Split([' ', ',', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(Pixels).ToList();
        var (across, down) = box is [_, _, > 0, > 0] ? (box[2], box[3]) : (300, 150);
        return (Pixels(width), Pixels(height)) switch
        {
            ( > 0, > 0) given => given,
            ( > 0 and var wide, _) => (wide, wide * down / across),
            (_, > 0 and var high) => (high * across / down, high),
            _ => (across, down),
        };
    }

    private static double Pixels(string? length)
    {
        var text = (length ?? "").Trim();
        var digits = text.TrimEnd("ceimnptx".ToCharArray());
        var unit = text[digits.Length..] switch
        {
            "mm" => 96 / 25.4,
            "cm" => 96 / 2.54,
            "in" => 96,
            "pt" => 96 / 72.0,
            "pc" or "em" => 16,
            _ => 1,
        };
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number * unit : 0;
    }

    private static (double, double) OfSvg(byte[] bytes)
    {
        // Drawing programs declare entities of their own. Nothing outside the file is read.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = 1 << 20,
        };
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(bytes), settings);
            reader.MoveToContent();
            var size = OfSvg(reader.GetAttribute("width"), reader.GetAttribute("height"), reader.GetAttribute("viewBox"));
            reader.Skip();
            return size;
        }
        catch (XmlException)
        {
            return (0, 0);
        }
    }

    private static (double, double) OfWebP(ReadOnlySpan<byte> bytes)
    {
        const int Bits14 = 0x3FFF, Bits24 = 0xFFFFFF;
        var lossless = ReadInt32LittleEndian(bytes[21..]);
        return (char)bytes[15] switch
        {
            'X' => (1 + (ReadInt32LittleEndian(bytes[24..]) & Bits24), 1 + (ReadInt32LittleEndian(bytes[26..]) >>> 8)),
            'L' => (1 + (lossless & Bits14), 1 + ((lossless >> 14) & Bits14)),
            _ => (ReadUInt16LittleEndian(bytes[26..]) & Bits14, ReadUInt16LittleEndian(bytes[28..]) & Bits14),
        };
    }

    private static (double, double) OfJpeg(ReadOnlySpan<byte> bytes)
    {
        for (var at = 2; at + 9 <= bytes.Length && bytes[at] == 0xFF;)
        {
            var marker = bytes[at + 1];
            var isFrame = marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);
            if (isFrame) return (ReadUInt16BigEndian(bytes[(at + 7)..]), ReadUInt16BigEndian(bytes[(at + 5)..]));
            at += marker == 0xFF ? 1 : 2 + ReadUInt16BigEndian(bytes[(at + 2)..]);
        }

        return (0, 0);
    }
}
