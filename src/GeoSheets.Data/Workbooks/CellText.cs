using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GeoSheets.Data.Workbooks;

/// <summary>
/// A text of a workbook. <paramref name="Unstruck"/> is what remains of it if some of its runs are struck out, and
/// otherwise null.
/// </summary>
internal sealed partial record CellText(string Whole, string? Unstruck = null)
{
    /// <summary>From a shared or an inline string. Its phonetic runs are no part of it.</summary>
    public static CellText Of(XElement item)
    {
        static string Joined(IEnumerable<XElement> owners) =>
            Plain(string.Concat(owners.SelectMany(owner => owner.Named("t"), (_, t) => t.Value)));
        List<XElement> runs = [item, .. item.Named("r")];
        var whole = Joined(runs);
        var unstruck = runs.Count == 1 ? whole : Joined(runs.Where(run => !run.Named("rPr").Any(Styles.Strikes)));
        return new CellText(whole, unstruck.Trim() == whole.Trim() ? null : unstruck);
    }

    /// <summary>A character that XML cannot hold is written as _x000D_.</summary>
    public static string Plain(string text)
    {
        static string Character(Match code) =>
            $"{(char)int.Parse(code.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}";
        if (text.Contains("_x", StringComparison.Ordinal)) text = Escape().Replace(text, Character);
        return Text.Characters.Plain(text).Replace("\0", "", StringComparison.Ordinal);
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
