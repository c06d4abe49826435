using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoSheets.Engine.Running;

/// <summary>Remembers which elements of an array that was made without values have been assigned since.</summary>
internal static class BlankArrays
{
    private static readonly ConditionalWeakTable<Array, bool[]> Assigned = [];

    public static void Add(Array array) => Assigned.Add(array, new bool[array.Length]);

    public static void Forget(Array array) => Assigned.Remove(array);

    public static void Assign<T>(Array array, ref T element)
    {
        if (Assigned.TryGetValue(array, out var assigned)) assigned[IndexOf(array, ref element)] = true;
    }

    public static bool IsBlank<T>(Array array, ref T element) =>
        Assigned.TryGetValue(array, out var assigned) && !assigned[IndexOf(array, ref element)];

    /// <summary>The index of the first element that was never assigned, as it would be typed.</summary>
    public static string? FirstBlank(Array array)
    {
        if (!Assigned.TryGetValue(array, out var assigned)) return null;
        var index = Array.IndexOf(assigned, false);
        if (index < 0)
        {
            Forget(array);
            return null;
        }

        var indices = new int[array.Rank];
        for (var rank = array.Rank - 1; rank >= 0; rank--) (index, indices[rank]) = Math.DivRem(index, array.GetLength(rank));
        return string.Join(", ", indices);
    }

    /// <summary>The place of an element among all of them, however it was indexed.</summary>
    private static int IndexOf<T>(Array array, ref T element)
    {
        ref var first = ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(array));
        return (int)(Unsafe.ByteOffset(ref first, ref element) / Unsafe.SizeOf<T>());
    }
}
