using System.Reflection;
using GeoSheets.Wording;

namespace GeoSheets.Tests.Codecs;

/// <summary>
/// Makes records by reflection, from a fixed seed. No two numbers or texts are alike. Flags, choices, subtypes and
/// what may be absent vary from one specimen to the next, so that two which were exchanged also show.
/// </summary>
internal sealed class Specimens
{
    public const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Below this, lists are empty and what may be absent is, so that trees end.</summary>
    private const int Deepest = 6;

    private readonly Random random = new(1);
    private readonly NullabilityInfoContext nullability = new();
    private readonly Dictionary<Type, Type[]> subtypes = [];
    private readonly HashSet<string> met = [], filled = [];
    private int counter = 1000;

    /// <summary>The subtypes that were not made yet, and the properties that never held more than a default.</summary>
    public IEnumerable<string> Untried => met.Except(filled);

    public object Make(Type type, int depth = 0)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(string)) return $"γ{++counter}";
        if (type == typeof(bool)) return random.Next(2) == 1;
        if (type == typeof(byte)) return (byte)++counter;
        if (type == typeof(int)) return ++counter;
        if (type == typeof(long)) return ++counter * 10_000_000_000;
        if (type == typeof(double)) return ++counter + 1.0 / 3;
        if (type == typeof(Language)) return Pick([Language.English, Language.Italian]);
        if (type == typeof(Phrase)) return MakePhrase();
        if (type.IsEnum) return Pick([.. Enum.GetValues(type).Cast<object>()]);
        if (type.IsArray) return MakeArray(type.GetElementType(), depth);
        if (type.Name == typeof(IReadOnlyList<>).Name) return MakeArray(type.GenericTypeArguments[0], depth);
        return MakeRecord(type.IsAbstract ? Pick(SubtypesOf(type)) : type, depth);
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private Phrase MakePhrase()
    {
        Phrase inner = $"{Make(typeof(double))}";
        return $"{inner} {Make(typeof(string))} {++counter} {Make(typeof(double))} {2.5:F2} {1.5.m} {null}";
    }

    private Array MakeArray(Type itemType, int depth)
    {
        var items = Array.CreateInstance(itemType, depth > Deepest ? 0 : random.Next(3));
        for (var i = 0; i < items.Length; i++) items.SetValue(Make(itemType, depth), i);
        return items;
    }

    private Type[] SubtypesOf(Type type)
    {
        if (subtypes.TryGetValue(type, out var known)) return known;
        var found = AppDomain.CurrentDomain.GetAssemblies()
            .Where(assembly => assembly.GetName().Name.StartsWith("GeoSheets.", StringComparison.Ordinal))
            .Where(assembly => assembly != typeof(Specimens).Assembly)
            .SelectMany(assembly => assembly.GetTypes())
            .Where(other => !other.IsAbstract && other.IsAssignableTo(type))
            .OrderBy(other => other.FullName, StringComparer.Ordinal)
            .ToArray();
        met.UnionWith(found.Select(other => other.FullName));
        return subtypes[type] = found;
    }

    private object MakeRecord(Type type, int depth)
    {
        Assert.True(type.GetMethod("PrintMembers", Members) is not null, $"{type} is no record. Add it to {nameof(Make)}.");
        filled.Add(type.FullName);
        var constructor = type.GetConstructors().MaxBy(candidate => candidate.GetParameters().Length);
        var parameters = constructor.GetParameters();
        var record = constructor.Invoke(Array.ConvertAll(
            parameters, parameter => Fill($"{type}.{parameter.Name}", nullability.Create(parameter), depth)));
        foreach (var property in type.GetProperties(Members).Where(property => property.CanWrite))
        {
            if (Array.Exists(parameters, parameter => parameter.Name == property.Name)) continue;
            property.SetValue(record, Fill($"{type}.{property.Name}", nullability.Create(property), depth));
        }

        return record;
    }

    private object Fill(string name, NullabilityInfo slot, int depth)
    {
        met.Add(name);
        if (slot.ReadState == NullabilityState.Nullable && (depth > Deepest || random.Next(4) == 0)) return null;
        var value = Make(slot.Type, depth + 1);
        if (value is not (false or Array { Length: 0 })) filled.Add(name);
        return value;
    }
}
