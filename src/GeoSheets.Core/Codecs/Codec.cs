using System.Runtime.InteropServices;
using System.Text;

namespace GeoSheets.Codecs;

/// <summary>
/// Moves plain data to and from bytes, for the worker's pipe and the compile cache. One method serves both directions,
/// so they cannot drift apart: writing, it stores its argument and returns it; reading, it ignores it and returns what
/// it read. Reflection-based serialisers would cost more at start-up than a whole cached run.
/// </summary>
internal sealed class Codec : IDisposable
{
    private readonly BinaryReader? reader;
    private readonly BinaryWriter? writer;
    private readonly Dictionary<object, int> written = [], instances = new(ReferenceEqualityComparer.Instance);
    private readonly List<object?> read = [];

    private Codec(BinaryReader? reader, BinaryWriter? writer) => (this.reader, this.writer) = (reader, writer);

    public static byte[] Write<T>(T value, Func<Codec, T?, T> code)
    {
        var bytes = new MemoryStream();
        using (var codec = new Codec(null, new BinaryWriter(bytes, Encoding.UTF8))) code(codec, value);
        return bytes.ToArray();
    }

    public static T Read<T>(ArraySegment<byte> bytes, Func<Codec, T?, T> code)
    {
        using var codec = new Codec(new BinaryReader(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), Encoding.UTF8), null);
        return code(codec, default);
    }

    public int Int(int? value)
    {
        writer?.Write7BitEncodedInt(value!.Value);
        return value ?? reader!.Read7BitEncodedInt();
    }

    public long Long(long? value)
    {
        writer?.Write7BitEncodedInt64(value!.Value);
        return value ?? reader!.Read7BitEncodedInt64();
    }

    public double Double(double? value)
    {
        writer?.Write(value!.Value);
        return value ?? reader!.ReadDouble();
    }

    public bool Bool(bool? value) => Int(value is null ? null : value.Value ? 1 : 0) == 1;

    /// <summary>Which of several cases follows. The argument is looked at only when writing.</summary>
    public int Case(int which) => Int(writer is null ? null : which);

    public string Text(string? value) => Shared(value, static (codec, text) =>
    {
        codec.writer?.Write(text!);
        return text ?? codec.reader!.ReadString();
    });

    public byte[] Bytes(byte[]? value)
    {
        var length = Int(value?.Length);
        writer?.Write(value!);
        return value ?? reader!.ReadBytes(length);
    }

    public double[] Doubles(double[]? values) =>
        MemoryMarshal.Cast<byte, double>(Bytes(values is null ? null : MemoryMarshal.AsBytes(values.AsSpan()).ToArray())).ToArray();

    public T? Optional<T>(T? value, Func<Codec, T?, T> code) where T : class => Case(value is null ? 0 : 1) == 1 ? code(this, value) : null;

    public IReadOnlyList<T> List<T>(IReadOnlyList<T>? items, Func<Codec, T?, T> code) where T : class
    {
        var count = Int(items?.Count);
        if (count == 0) return [];
        var result = items is null ? new T[count] : null;
        for (var i = 0; i < count; i++)
        {
            var item = code(this, items?[i]);
            result?[i] = item;
        }

        return items ?? result!;
    }

    public IReadOnlyList<string> Texts(IReadOnlyList<string>? items) => List(items, static (codec, text) => codec.Text(text));

    public IReadOnlyList<int> Ints(IReadOnlyList<int>? items)
    {
        var result = new int[Int(items?.Count)];
        for (var i = 0; i < result.Length; i++) result[i] = Int(items?[i]);
        return result;
    }

    /// <summary>Stores equal values once: names and units come up thousands of times.</summary>
    public T Shared<T>(T? value, Func<Codec, T?, T> code) where T : class => Once(written, value, code);

    /// <summary>Stores one object once, for values that are slow to compare: a step's result stands in every formula that uses it.</summary>
    public T Instance<T>(T? value, Func<Codec, T?, T> code) where T : class => Once(instances, value, code);

    public void Dispose()
    {
        reader?.Dispose();
        writer?.Dispose();
    }

    private T Once<T>(Dictionary<object, int> numbers, T? value, Func<Codec, T?, T> code) where T : class
    {
        var known = Case(value is not null && numbers.TryGetValue(value, out var number) ? number : 0);
        if (known > 0) return value ?? (T)read[known - 1]!;
        var result = code(this, value);
        read.Add(value ?? result);
        if (value is not null) numbers[value] = read.Count;
        return result;
    }
}
