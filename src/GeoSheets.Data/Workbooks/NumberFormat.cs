using System.Globalization;
using GeoSheets.Data.Values;

namespace GeoSheets.Data.Workbooks;

/// <summary>
/// A cell's text for the grid. <paramref name="IsRescaled"/> is true where it shows another size or sign than it
/// stores.
/// </summary>
internal readonly record struct Shown(string Text, bool IsRescaled = false, bool IsHidden = false);

/// <summary>
/// A number format of a workbook (ECMA-376 part 1, 18.8.31). A cell is what the spreadsheet shows, without the rounding:
/// the format may give it a unit, a scale, a sign or a bound, or make it a date.
/// </summary>
internal sealed class NumberFormat
{
    private const int DaysFrom1900To1904 = 1462, SecondsPerDay = 86_400;
    private const double LastDay = 2_958_465;

    private readonly List<FormatSection> sections;

    /// <summary>A fourth section, or a last one with @, is for text.</summary>
    public NumberFormat(string code) => sections = [.. FormatSection.Split(code).Take(3).Where(section => !section.IsForText)];

    /// <summary>Of the built-in formats, only percentages, dates and times change what a number means.</summary>
    public static string BuiltIn(int id) => id switch
    {
        9 or 10 or 67 or 68 => "0%",
        (>= 18 and <= 21) or 32 or 33 or 45 or 47 => "h:mm:ss",
        46 => "[h]:mm:ss",
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => "yyyy-mm-dd",
        _ => "General",
    };

    public static string Clock(double seconds)
    {
        var time = TimeSpan.FromMilliseconds(Math.Round(seconds * 1000));
        return FormattableString.Invariant($"{(long)time.TotalHours}:{time:mm\\:ss\\.fff}")
            .Replace(".000", "", StringComparison.Ordinal);
    }

    public static string Date(DateTime date)
    {
        var rounded = date.Date.AddSeconds(Math.Round(date.TimeOfDay.TotalSeconds));
        return rounded.ToString(rounded.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
            CultureInfo.InvariantCulture);
    }

    public Shown Show(double value, bool from1904)
    {
        if (SectionFor(value) is not { } section) return new Shown(Stored(value));
        if (section.IsDateOrTime) return new Shown(DateOrTime(value, section, from1904));
        if (!section.HasDigits) return WithoutDigits(value, section);

        var shown = WithSign(value, section);
        if (section.Power != 0) shown = NumberText.Parse(NumberText.Round(shown * Math.Pow(10, section.Power), 15));
        var isRescaled = section.Power != (section.IsPercentage ? 2 : 0) || Math.Sign(shown) != Math.Sign(value);
        return new Shown(Stored(shown, section.Bound, section.Unit), isRescaled);
    }

    private static string Stored(double value, string bound = "", string unit = "") =>
        Grid.StoredNumber + bound + value.ToString("R", CultureInfo.InvariantCulture) + (unit is "" or "%" ? unit : " " + unit);

    /// <summary>Accounts show a zero as a dash. Other words stand for the cell, as in [&lt;0.1]"&lt;0.1";0.00.</summary>
    private static Shown WithoutDigits(double value, FormatSection section) => section.Before switch
    {
        "" => new Shown(Stored(value), IsHidden: true),
        var words when value == 0 && !words.Any(char.IsLetterOrDigit) => new Shown(Stored(0)),
        var words => new Shown(words),
    };

    private static string DateOrTime(double days, FormatSection section, bool from1904)
    {
        // A spreadsheet shows #### here, but a row that starts with # would pass for a comment.
        if (days is < 0 or > LastDay - DaysFrom1900To1904) return FormattableString.Invariant($"date {days}");
        if (section.IsElapsed || (!section.HasDay && days < 1)) return Clock(days * SecondsPerDay);

        // The 1900 system counts a 29 February that never was, as day 60.
        var offset = from1904 ? DaysFrom1900To1904 : days is >= 1 and < 60 ? 1 : 0;
        return Date(new DateTime(1899, 12, 30).AddDays(offset).AddDays(days));
    }

    /// <summary>The section for negative numbers shows no minus by itself. Laboratories use it to show -0.1 as &lt;0.1.</summary>
    private double WithSign(double value, FormatSection section)
    {
        var first = sections[0];
        var isForNegatives = section.Condition is { } condition
            ? condition.Sign is "<" or "<=" && condition.Limit <= 0
            : sections.IndexOf(section) == 1 && (first.Condition is null || sections.Count == 3);
        if (value >= 0 || !isForNegatives) return section.HasMinus && value != 0 ? -value : value;

        var looksNegative = section.HasMinus || section.Colour != first.Colour
            || (section.Before, section.After) != (first.Before, first.After) || section == first;
        return section.HasMinus || (looksNegative && section.Bound.Length == 0) ? value : -value;
    }

    private FormatSection? SectionFor(double value)
    {
        if (sections is not [var first, .. var rest]) return null;
        if (first.Condition?.Holds(value) ?? (rest.Count == 0 || value > 0 || (rest.Count == 1 && value == 0))) return first;
        if (rest is [var second, ..] && (second.Condition?.Holds(value) ?? (value < 0 || rest.Count == 1))) return second;
        return rest.ElementAtOrDefault(1);
    }
}
