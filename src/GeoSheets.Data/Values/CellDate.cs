using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoSheets.Data.Values;

internal enum DateOrder { Unknown, DayFirst, MonthFirst }

/// <summary>Dates as files write them. 03/04/2026 is read only if the option or another date of its column tells the order.</summary>
internal static partial class CellDate
{
    private static readonly string[] WithNames = ["d MMM yyyy", "d-MMM-yyyy", "d MMMM yyyy", "MMM d, yyyy", "MMMM d, yyyy", "d/MMM/yyyy"];

    /// <summary>The day on which a spreadsheet puts a time that has none.</summary>
    private static readonly DateTime DayOfTimes = new(1899, 12, 31);

    public static bool LooksLikeOne(string text) => Numeric().IsMatch(text) || Clock().IsMatch(text);

    /// <summary>For 1:05:00, with any number of hours; null for any other text.</summary>
    public static double? SecondsOf(string text) => Clock().Match(text) is { Success: true } time
        ? 3600.0 * Part(time, 1) + 60 * Part(time, 2) + NumberText.Parse(time.Groups[3].Value)
        : null;

    public static DateOrder OrderOf(GridCells column)
    {
        var dates = Enumerable.Range(0, column.Body.Rows.Length).Select(row => Numeric().Match(column.Text(row)))
            .Where(date => date.Success && date.Groups[1].Length <= 2).ToList();
        var (dayFirst, monthFirst) = (dates.Exists(date => Part(date, 1) > 12 || date.Groups[2].Value == "."), dates.Exists(date => Part(date, 3) > 12));
        return dayFirst == monthFirst ? DateOrder.Unknown : dayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }

    public static DateTime? Of(GridCells column, int row, DateOrder order)
    {
        var text = column.Text(row);
        if (column.Body.Grid.Worksheet is not null && SecondsOf(text) is { } seconds) return DayOfTimes.AddSeconds(seconds);
        if (Numeric().Match(text) is not { Success: true } date) return Parse(text, WithNames);
        var (a, b, c) = (Part(date, 1), Part(date, 3), Part(date, 4));
        var isYearFirst = date.Groups[1].Length == 4;
        if (!isYearFirst && date.Groups[4].Length != 4)
        {
            throw new CalculationException(Codes.AmbiguousData, $"{column.Origin(row)}: the date '{text}' does not give its year in full.",
                "Write dates as 2026-04-03.");
        }

        if (!isYearFirst && order == DateOrder.Unknown && a != b)
        {
            throw new CalculationException(Codes.AmbiguousData, $"{column.Origin(row)}: the date '{text}' is ambiguous. Its day may come first or second.",
                "Say which with dates: \"dmy\" or dates: \"mdy\".");
        }

        var (year, month, day) = isYearFirst ? (a, b, c) : order == DateOrder.MonthFirst ? (c, a, b) : (c, b, a);
        return Parse(FormattableString.Invariant($"{year:0000}-{month}-{day} {date.Groups[5].Value}").Trim(),
            ["yyyy-M-d", "yyyy-M-d H:mm", "yyyy-M-d H:mm:ss.FFFFFFF"]);
    }

    private static DateTime? Parse(string text, string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    private static int Part(Match date, int group) => int.Parse(date.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^([0-9]{4}|[0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{1,4})(?:[T ]([0-9:.]{4,18})Z?)?$")]
    private static partial Regex Numeric();

    [GeneratedRegex(@"^([0-9]{1,6}):([0-5][0-9]):([0-5][0-9](?:\.[0-9]+)?)$")]
    private static partial Regex Clock();
}
