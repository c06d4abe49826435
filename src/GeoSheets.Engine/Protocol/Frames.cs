using GeoSheets.Codecs;

namespace GeoSheets.Engine.Protocol;

internal enum FrameKind : byte
{
    /// <summary>A sign of life. A worker sends it back.</summary>
    Ping,

    /// <summary>The variables of the environment in which sheets are to run.</summary>
    Variables,
    Request,
    Progress,
    Result,

    /// <summary>The worker is about to be ended, and may save its record of methods. It sends this back when it has.</summary>
    Retire,

    /// <summary>
    /// A sheet's code, from the worker that wants it compiled to the one that compiles. One of the next three answers
    /// it.
    /// </summary>
    Code,
    Program,
    CompilerStopped,
    CompilerOutOfMemory,
}

internal sealed record Frame(FrameKind Kind, byte[] Payload);

/// <summary>
/// Messages between processes of one build. Each begins with a marker, so that anything a sheet writes straight to
/// its worker's standard output is skipped.
/// </summary>
internal static class Frames
{
    /// <summary>Its first byte occurs once, which keeps the search for it simple.</summary>
    private static ReadOnlySpan<byte> Marker => [0xF5, 0x00, 0x47, 0x53, 0xC1, 0x9E, 0x01, 0xB7, 0xFE, 0x1D];

    public static void Write(Stream stream, FrameKind kind, ReadOnlySpan<byte> payload)
    {
        stream.Write([.. Marker, (byte)kind, .. BitConverter.GetBytes(payload.Length)]);
        stream.Write(payload);
        stream.Flush();
    }

    /// <summary>Null when the other side has gone.</summary>
    public static Frame? Read(Stream stream)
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
            return new Frame((FrameKind)header[0], payload);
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
