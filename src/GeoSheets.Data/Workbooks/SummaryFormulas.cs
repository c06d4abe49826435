using System.Globalization;
using System.Text.RegularExpressions;

namespace GeoSheets.Data.Workbooks;

/// <summary>Tells the formulas of a worksheet that sum up the cells above them, as SUM(B2:B9) does in B10.</summary>
internal sealed partial class SummaryFormulas
{
    /// <summary>A formula that was copied along a row is written once, and the other cells give its number.</summary>
    private readonly HashSet<string> sharedSummaries = [];

    public bool SumsUpItsColumn(string formula, string? shared, string letters, int line)
    {
        if (formula.Length == 0) return shared is not null && sharedSummaries.Contains(shared);
        if (Summary().Match(formula) is not { Success: true } range) return false;

        // The total of an Excel table names its column instead of a range.
        var isAbove = !range.Groups["column"].Success
            || (range.Groups["column"].Value == letters
                && int.Parse(range.Groups["last"].ValueSpan, CultureInfo.InvariantCulture) < line);
        if (isAbove && shared is not null) sharedSummaries.Add(shared);
        return isAbove;
    }

    [GeneratedRegex("""
        ^\+?(?: SUBTOTAL\([0-9]+,\w*\[[^\]]+\]\)
            | (?:_xlfn\.)? (?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV[.A-Z]*)
              \( (?:[0-9]+,)? \$?(?<column>[A-Z]+)\$?[0-9]+ : \$?\k<column>\$?(?<last>[0-9]{1,7}) \) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Summary();
}
