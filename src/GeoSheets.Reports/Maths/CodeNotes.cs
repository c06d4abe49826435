namespace GeoSheets.Reports.Maths;

/// <summary>The code that a report refers to by number, and prints only in its appendix.</summary>
internal sealed class CodeNotes
{
    private readonly OrderedDictionary<(string Code, int Line), int> numbers = [];

    /// <summary>In the order of their numbers. The line is that of a hidden block, and 0 for a part of a formula.</summary>
    public IEnumerable<(string Code, int Line)> All => numbers.Keys;

    public static string LabelOf(int number) => $"C.{number}";

    public static string IdOf(int number) => $"b{number}";

    public int NumberOf(string code, int line = 0) =>
        numbers.TryGetValue((code, line), out var number) ? number : numbers[(code, line)] = numbers.Count + 1;
}
