using System.Text.RegularExpressions;
using GeoSheets.Data.Values;

namespace GeoSheets.Data.Layout;

/// <summary>
/// Finds the rows whose name is struck out, in whichever column it stands. Any text may be the name, except a remark and
/// a word among readings, such as NP.
/// </summary>
internal static partial class StruckNames
{
    /// <summary>Adds those rows to the worksheet's struck lines. A name that is merged down several rows takes all.</summary>
    public static void Mark(Grid grid, List<int> rows, Func<int, string> headingOf)
    {
        var looks = grid.Looks;
        var struck = looks.Marks.Where(mark => mark.Value.Doubt == Doubt.Struck && mark.Value.Remains.Trim() is "")
            .ToLookup(mark => mark.Key.Column, mark => mark.Key.Line);
        foreach (var cells in struck)
        {
            var column = cells.Key;
            if (looks.HiddenColumns.Contains(column) || Remarks().IsMatch(headingOf(column))) continue;

            var filled = rows.FindAll(row => !grid.Cell(row, column).IsEmpty);
            var texts = filled.FindAll(row => !IsReading(grid.Cell(row, column)));
            if (2 * texts.Count < filled.Count) continue;

            var lastOf = looks.Merges.Where(merge => merge.Column == column).ToLookup(merge => merge.First, merge => merge.Last);
            foreach (var line in texts.Select(grid.LineOf).Intersect(cells))
            {
                looks.StruckLines.Add(line);
                foreach (var last in lastOf[line])
                {
                    looks.StruckLines.UnionWith(rows.Select(grid.LineOf).Where(other => other > line && other <= last));
                }
            }
        }
    }

    /// <summary>A number, with or without a unit. A date, a chainage or a name such as 2A only begins like one.</summary>
    private static bool IsReading(ReadOnlySpan<char> cell)
    {
        if (CellNumber.Of(cell) is not { Exists: true } number) return false;
        var rest = cell[number.Rest..].Trim();
        return cell[0] == Grid.StoredNumber || rest.IsEmpty
            || (rest is not [>= 'A' and <= 'Z'] && (char.IsLetter(rest[0]) || rest[0] is '%' or '°')
                && Heading.TryUnitOf(rest.ToString()) is not null);
    }

    [GeneratedRegex(@"\b(remarks?|notes?|nota|comment[sio]?|osservazioni|annotazioni)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Remarks();
}
