using System.Runtime.Loader;

namespace GeoSheets.Engine.Programs;

/// <summary>A program in a load context of its own, which can be run many times.</summary>
internal sealed class LoadedProgram(SheetProgram program, IReadOnlyList<Parsing.OwnLibrary> libraries) : IDisposable
{
    private const int MaxPermanentBytes = 8 << 20, BytesPerContext = 64 << 10;

    private static long loadedBytes;

    private readonly bool keepsState = program.HasStaticField || (libraries.Count > 0 && libraries.Any(library => library.KeepsState));
    private AssemblyLoadContext? context;
    private Func<object?[], Task<object>>? entry;

    public SheetProgram Program => program;

    /// <summary>A sheet with a static field, or with a DLL that keeps state, is loaded afresh each time, so that no run sees what another left.</summary>
    public Func<object?[], Task<object>> Entry()
    {
        if (entry is not null && !keepsState) return entry;
        Dispose();
        context = new AssemblyLoadContext(Tracing.Snapshot.SheetContext, isCollectible: !TryStayLoaded());
        foreach (var library in libraries) context.LoadFromStream(new MemoryStream(library.Image));
        var script = context.LoadFromStream(new MemoryStream(program.Assembly)).GetType(SheetProgram.ScriptClass)!;
        MathNetSettings.ApplyIfUsedBy(script.Assembly);
        return entry = script.GetMethod("<Factory>")!.CreateDelegate<Func<object?[], Task<object>>>();
    }

    public void Dispose()
    {
        if (context is { IsCollectible: true }) context.Unload();
        (context, entry) = (null, null);
    }

    /// <summary>
    /// The JIT optimises all code that can be unloaded, which takes many times as long as a sheet runs. So a worker's first
    /// programs stay loaded, unless their static fields could hold on to memory.
    /// </summary>
    private bool TryStayLoaded()
    {
        if (program.HasStaticField || libraries.Count > 0) return false;
        return (loadedBytes += program.Assembly.Length + BytesPerContext) <= MaxPermanentBytes;
    }
}
