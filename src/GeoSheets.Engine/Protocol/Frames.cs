using GeoSheets.Codecs;

namespace GeoSheets.Engine.Protocol;

internal enum FrameKind : byte { Request, Progress, Result }

/// <summary>
/// Messages between the tool and its worker, over the worker's standard input and output. Each begins with a marker,
/// so that anything a sheet writes straight to those streams is skipped.
/// </summary>
internal static class Frames
{
    /// <summary>Its first byte occurs once, which keeps the search for it simple.</summary>
    private static ReadOnlySpan<byte> Marker => [0xF5, 0x00, 0x47, 0x53, 0xC1, 0x9E, 0x01, 0xB7, 0xFE, 0x1D];

    public static void Write(Stream stream, FrameKind kind, byte[] payload)
    {
        stream.Write([.. Marker, (byte)kind, .. BitConverter.GetBytes(payload.Length), .. payload]);
        stream.Flush();
    }

    /// <summary>Null when the other side has gone.</summary>
    public static (FrameKind Kind, byte[] Payload)? Read(Stream stream)
    {
        try
        {
            for (var matched = 0; matched < Marker.Length;)
            {
                var next = stream.ReadByte();
                if (next < 0) return null;
                matched = next == Marker[matched] ? matched + 1 : next == Marker[0] ? 1 : 0;
            }

            var header = new byte[5];
            stream.ReadExactly(header);
            var payload = new byte[BitConverter.ToInt32(header, 1)];
            stream.ReadExactly(payload);
            return ((FrameKind)header[0], payload);
        }
        catch (IOException)
        {
            return null;
        }
    }
}

/// <summary>The last statement that might have ended the worker without a word.</summary>
internal sealed record Progress(Place Place, string SourceLine)
{
    public static Progress Code(Codec c, Progress? x) => new(CalculationCodec.Place(c, x?.Place), c.Text(x?.SourceLine));
}
