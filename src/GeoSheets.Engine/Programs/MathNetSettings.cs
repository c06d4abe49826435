using System.Reflection;
using System.Runtime.CompilerServices;

namespace GeoSheets.Engine.Programs;

/// <summary>
/// MathNet splits some sums among the cores, and would use a native library that it found. Neither may change a result.
/// </summary>
internal static class MathNetSettings
{
    public static void ApplyIfUsedBy(Assembly sheet)
    {
        if (Array.Exists(sheet.GetReferencedAssemblies(), name => name.Name == "MathNet.Numerics")) Apply();
    }

    /// <summary>Kept apart, because compiling it loads MathNet.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Apply()
    {
        MathNet.Numerics.Control.UseManaged();
        MathNet.Numerics.Control.UseSingleThread();
    }
}
