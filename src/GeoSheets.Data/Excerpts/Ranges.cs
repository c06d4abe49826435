using System.Globalization;
using System.Text;

namespace GeoSheets.Data.Excerpts;

/// <summary>Whole numbers written as "0-4 7 9-12".</summary>
internal static class Ranges
{
    /// <summary>Null if there are none.</summary>
    public static string? Write(IEnumerable<int> numbers)
    {
        var (text, first, last) = (new StringBuilder(), -1, -2);
        foreach (var number in numbers.Append(-1))
        {
            if (number != last + 1)
            {
                if (first >= 0) text.Append(CultureInfo.InvariantCulture, $" {first}");
                if (last > first) text.Append(CultureInfo.InvariantCulture, $"-{last}");
                first = number;
            }

            last = number;
        }

        return text.Length > 0 ? text.ToString(1, text.Length - 1) : null;
    }

    public static IEnumerable<int> Read(string? text) =>
        from range in (text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let ends = Array.ConvertAll(range.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture))
        from number in Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
        select number;
}
