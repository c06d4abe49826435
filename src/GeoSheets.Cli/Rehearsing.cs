using System.Text;

namespace GeoSheets.Cli;

/// <summary>While the worker runs a sheet, another core writes sample calculations in the way that the real one will be written.</summary>
internal static class Rehearsing
{
    private const int PeekedBytes = 64 << 10;

    public static void Start(string sheet, Action<Calculation> write) => WarmUp.Start(() => Reports.Rehearsal.Play(Peek(sheet), write));

    /// <summary>A pipe has no length and is left alone, because what is read from it would be lost to the worker.</summary>
    private static string Peek(string path)
    {
        if (new FileInfo(path) is not { Exists: true, LinkTarget: null, Length: > 0 and var length }) return "";
        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        var bytes = new byte[Math.Min(length, PeekedBytes)];
        return Encoding.UTF8.GetString(bytes, 0, RandomAccess.Read(file, bytes, fileOffset: 0));
    }
}
