using System.Text;
using GeoSheets.Files;

namespace GeoSheets.Engine.Parsing;

/// <summary>Loads the images that a report embeds. The kind is read from the bytes, never from the name.</summary>
internal static class Pictures
{
    /// <summary>Null, with a warning, when there is no such picture: the numbers do not depend on it.</summary>
    public static Picture? Load(string address, SourceFile namedIn, Place place, ParsedSheet sheet)
    {
        var isRemote = address.StartsWith("//", StringComparison.Ordinal) || address.StartsWith(@"\\", StringComparison.Ordinal)
            || address.IndexOf(':', StringComparison.Ordinal) > 1;
        if (isRemote || string.IsNullOrWhiteSpace(address) || address.Contains('\0', StringComparison.Ordinal))
        {
            sheet.Warn(Codes.Markup, place, $"The image '{Spelling.Shorten(address)}' is not a local file, and is left out.",
                "A report makes no network request. Save the image beside the sheet.");
            return null;
        }

        if (Path.IsPathRooted(address))
        {
            sheet.Warn(Codes.NotReproducible, place, $"This sheet is not reproducible: '{address}' is a path of this machine.",
                "A path is relative to the file that names it.");
        }

        try
        {
            var bytes = sheet.Door.Read(FileDoor.NameOf(address, namedIn.Name), FileRole.Image);
            if (MediaTypeOf(bytes) is { } type) return new Picture(type, bytes);
            sheet.Warn(Codes.Markup, place, $"'{address}' is not an image that a report can hold, and is left out.", "Use PNG, JPEG, GIF, WebP or SVG.");
        }
        catch (CalculationException refusal)
        {
            sheet.Warn(refusal.Code, place, refusal.Problem, refusal.Advice);
        }

        return null;
    }

    private static string? MediaTypeOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        _ when bytes.StartsWith("GIF8"u8) => "image/gif",
        _ when bytes.StartsWith("RIFF"u8) && bytes.Length > 12 && bytes[8..].StartsWith("WEBP"u8) => "image/webp",
        _ when Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 4096)]).Contains("<svg", StringComparison.Ordinal) => "image/svg+xml",
        _ => null,
    };
}
