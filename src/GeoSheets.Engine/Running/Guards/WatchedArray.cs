using System.Collections;

namespace GeoSheets.Engine.Running;

/// <summary>
/// An array that tells of each blank element that is read. LINQ reads a list by index, so it skips what it skips.
/// </summary>
internal sealed class WatchedArray<T>(T[] array, Action<int> onBlank) : IList<T>
{
    public int Count => array.Length;

    public bool IsReadOnly => true;

    public T this[int index]
    {
        get
        {
            if (BlankArrays.IsBlank(array, ref array[index])) onBlank(index);
            return array[index];
        }

        set => throw new NotSupportedException();
    }

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public bool Contains(T item) => IndexOf(item) >= 0;

    public int IndexOf(T item) => Array.IndexOf(array, item);

    public void CopyTo(T[] array, int arrayIndex)
    {
        foreach (var item in this) array[arrayIndex++] = item;
    }

    public void Add(T item) => throw new NotSupportedException();

    public void Clear() => throw new NotSupportedException();

    public void Insert(int index, T item) => throw new NotSupportedException();

    public bool Remove(T item) => throw new NotSupportedException();

    public void RemoveAt(int index) => throw new NotSupportedException();
}
