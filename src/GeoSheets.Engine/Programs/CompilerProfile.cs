using System.Runtime;
using System.Text;
using GeoSheets.Engine.Parsing;
using GeoSheets.Files;

namespace GeoSheets.Engine.Programs;

/// <summary>
/// Even precompiled, Roslyn leaves much to the JIT. The runtime can record which methods, and next time compile them ahead
/// on another core. It trusts that record blindly and writes over it, so it is given a copy of one that has been checked.
/// </summary>
internal static class CompilerProfile
{
    private static bool isUsed;

    /// <summary>Only the first compilation of a process has anything to gain. Without a record, <paramref name="rehearse"/> runs beside it instead.</summary>
    public static SheetProgram Around(CacheFolder? folder, Func<SheetProgram> compile, Action rehearse)
    {
        if (Interlocked.Exchange(ref isUsed, true)) return compile();
        var name = Hashes.Sha256(Encoding.UTF8.GetBytes(SheetLibraries.Build)) + ".profile";
        var known = folder?.Read(name);
        if (known is null) WarmUp.Start(rehearse);
        var copy = folder?.PathOf($"{Environment.ProcessId}.playing");

        // Stopping writes the record, which is slow. So one that is only played is left running.
        if (folder?.TryUse(() => Start(copy!, known)) != true || known is not null) return compile();
        var program = compile();
        ProfileOptimization.StartProfile(null);
        folder.TryUse(() =>
        {
            // A sheet with an error has not shown the way through the emitter.
            if (program.CanRun && File.Exists(copy)) folder.Write(name, File.ReadAllBytes(copy));
            File.Delete(copy!);
        });
        return program;
    }

    private static void Start(string copy, ArraySegment<byte>? known)
    {
        File.Delete(copy);
        if (known is { } bytes) File.WriteAllBytes(copy, bytes);
        ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(copy)!);
        ProfileOptimization.StartProfile(Path.GetFileName(copy));
        File.Delete(copy);
    }
}
