namespace GeoSheets.Engine.Running;

#pragma warning disable CS1591 // Only generated code calls these; Compilation/Guards says where each goes.

// The guards on values that are stale, lost or never assigned.
public static partial class Tap
{
    /// <summary>The answer of a TryGetValue or a TryParse that the sheet ignores.</summary>
    public static bool Found(int site, bool isFound) => isFound ? true : throw Refusal(site, Codes.NothingFound,
        $"{CodeAt(site)} found nothing, and would give 0.", "Test its answer with an if, and give the value to use instead.");

    /// <summary>A text that is about to be compared with these choices.</summary>
    public static string? Text(int site, ReadOnlySpan<string> choices, string? text)
    {
        if (text is null || choices.Contains(text)) return text;
        foreach (var choice in choices)
        {
            if (!text.AsSpan().Trim().Equals(choice.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase)) continue;
            Warn(site, Codes.Doubtful, $"'{text}' does not count as '{choice}': they differ in capitals or blanks.",
                "Spell them alike.");
        }

        return text;
    }

    public static IEnumerable<T> MayBeLonger<T>(IEnumerable<T> list) => new StrictLists.Spare<T>(list);

    /// <summary>
    /// A variable that a lambda reads, with the value that it had when the lambda was made. A lambda that is made only
    /// once may be meant to follow the variable.
    /// </summary>
    public static T Unchanged<T>(int site, bool isMadeInLoop, T then, T now)
    {
        if (EqualityComparer<T>.Default.Equals(then, now)) return now;
        var name = CodeAt(site);
        Phrase hint = $"Copy it just before the function is made, as in var fixed_{name} = {name}; and use the copy.";
        if (isMadeInLoop)
        {
            throw Refusal(site, Codes.StaleValue,
                $"'{name}' was {then} when this function was made, but C# would now give it {now}.", hint);
        }

        Warn(site, Codes.Doubtful, $"'{name}' was {then} when this function was made, and is read with its later values.",
            $"If that is meant, pass it as a parameter. {hint}");
        return now;
    }

    /// <summary>A dictionary or a set that has just been given so many entries.</summary>
    public static T AllKept<T>(int site, int entries, T collection)
        where T : System.Collections.IEnumerable
    {
        var kept = collection.Cast<object>().Count();
        if (kept == entries) return collection;
        if (collection is not System.Collections.IDictionary) throw StrictLists.SetLosesValue(Trace, site);
        throw Refusal(site, Codes.LostValue,
            $"A key is given more than once, so only {kept} of these {entries} entries are kept.",
            "Give each entry a key of its own, or keep them in a list.");
    }

    /// <summary>A key under which a value is stored, though the sheet has not yet read the dictionary.</summary>
    public static TKey NewKey<TKey, TValue>(int site, bool startedEmpty, IDictionary<TKey, TValue> dictionary, TKey key)
    {
        if (!dictionary.TryGetValue(key, out var old)) return key;
        Phrase message = $"The key '{key}' already holds {old}, which is lost without having been used.";
        Phrase hint = "Give each entry a key of its own, add to the entry with +=, or Remove it first.";
        if (startedEmpty) throw Refusal(site, Codes.LostValue, message, hint);
        Warn(site, Codes.Doubtful, message, hint);
        return key;
    }

    /// <summary>The answer of a set's Add or a dictionary's TryAdd that the sheet ignores.</summary>
    public static bool Added(int site, bool isAdded) => isAdded ? true : throw Refusal(site, Codes.LostValue,
        $"{CodeAt(site)} adds nothing, because an equal entry is already there.",
        "Keep the values in a List. To drop repeats, test the answer with an if.");

    /// <summary>The values that a set is made from.</summary>
    public static IEnumerable<T> Different<T>(int site, IEnumerable<T> values)
    {
        var all = values.ToList();
        return all.Distinct().Count() == all.Count ? all : throw StrictLists.SetLosesValue(Trace, site);
    }

    public static T Blank<T>(T array)
        where T : class
    {
        BlankArrays.Add((Array)(object)array);
        return array;
    }

    public static T Filled<T>(T array)
        where T : class?
    {
        if (array is Array filled) BlankArrays.Forget(filled);
        return array;
    }

    public static ref T Written<T>(Array array, ref T element)
    {
        if (NumberIn(element) == 0) BlankArrays.Assign(array, ref element);
        return ref element;
    }

    /// <summary>
    /// An element that is checked, or goes into an extreme or a mean. One that is not bare is a factor of such a
    /// value.
    /// </summary>
    public static T Element<T>(int site, bool isBare, Array array, ref T element)
    {
        if (NumberIn(element) == 0 && BlankArrays.IsBlank(array, ref element)) NeverAssigned(site, isBare, CodeAt(site));
        return element;
    }

    public static T Elements<T>(int site, bool isBare, T array)
        where T : class?
    {
        if (array is Array all && BlankArrays.FirstBlank(all) is { } index)
        {
            NeverAssigned(site, isBare, $"{CodeAt(site)}[{index}]");
        }

        return array;
    }

    /// <summary>An array of which only some elements are going to be read.</summary>
    public static IList<T> SomeElements<T>(int site, bool isBare, T[] array) =>
        new WatchedArray<T>(array, index => NeverAssigned(site, isBare, $"{CodeAt(site)}[{index}]"));

    /// <summary>Notes that an assignment has run.</summary>
    public static T Changed<T>(int site, T value)
    {
        AnyTrace?.Position.Reach(site);
        return value;
    }

    /// <summary>A demand that starts as 0, and is meant to be changed at the assignments of that site.</summary>
    public static T Placeholder<T>(int site, int assignments, T value)
    {
        if (AnyTrace?.Position.HasReached(assignments) != false || QuantityIn(value).Si != 0) return value;
        Warn(site, Codes.Doubtful, $"'{CodeAt(site)}' is still the 0 that it started from: none of its assignments ran.",
            "Check the conditions under which it is assigned.");
        return value;
    }

    /// <summary>A member that some initialiser leaves out.</summary>
    public static T Member<T>(int site, bool isBare, T value)
    {
        if (QuantityIn(value).IsPlainZero) NeverAssigned(site, isBare, CodeAt(site));
        return value;
    }

    private static void NeverAssigned(int site, bool isBare, string name)
    {
        Phrase message = $"{name} was never given a value, and C# takes it for 0.";
        Phrase hint = "Assign it, even if it is to be 0. To give every element of an array a value, use a loop, or Array.Fill if it has one index.";
        if (isBare) throw Refusal(site, Codes.ReadTooEarly, message, hint);
        Warn(site, Codes.Doubtful, message, hint);
    }
}
