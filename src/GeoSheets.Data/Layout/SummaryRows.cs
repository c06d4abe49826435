using GeoSheets.Data.Values;

namespace GeoSheets.Data.Layout;

/// <summary>Rows that sum up the others. To count them as data would double every sum.</summary>
internal static class SummaryRows
{
    /// <summary>A total is often rounded, and a mean more so.</summary>
    private const double Tolerance = 0.002, MeanTolerance = 0.01;

    private static readonly string[] Labels =
    [
        "total", "totals", "totale", "totali", "sum", "somma", "grandtotal", "tot", "average", "avg", "mean", "media", "median", "mediana", "count",
        "min", "max", "minimum", "maximum", "minimo", "massimo", "stdev", "stddev", "std", "standarddeviation", "devst", "deviazionestandard",
    ];

    public static bool IsLabel(string cell) =>
        cell.Length <= 30 && !cell.Any(char.IsDigit) && Labels.Contains(string.Concat(cell.Where(char.IsLetter)).ToLowerInvariant());

    /// <summary>A row "Max" that repeats no number from above is a case of its own, such as the highest water level.</summary>
    public static bool IsOwnExtreme(Grid grid, int row, string label, IEnumerable<int> above) => label.ToLowerInvariant() is ['m', 'i' or 'a', ..]
        && !Enumerable.Range(0, grid.WidthOf(row)).Any(column => CellNumber.Of(grid.Cell(row, column)) is { Exists: true } own
            && above.Any(
                other => CellNumber.Of(grid.Cell(other, column)) is var number && (number.WithPoint == own.WithPoint || number.WithComma == own.WithComma)));

    /// <summary>"Total load" may be one, but "Total nitrogen" is data; <see cref="AddsUp"/> decides.</summary>
    public static bool MayBeTotal(ReadOnlySpan<char> cell) => cell is ['t' or 'T' or 's' or 'S' or 'Σ' or '∑' or 'g' or 'G', ..]
        && StartsWithAny(cell, "tot", "subtotal", "sub-total", "sub total", "grand total", "sum ", "somma", "Σ", "∑");

    /// <summary>"Mean value" may be one, but "Mean sea level" is data; <see cref="IsMean"/> decides.</summary>
    public static bool MayBeMean(ReadOnlySpan<char> cell) => cell is ['m' or 'M' or 'a' or 'A' or 'v' or 'V', ..]
        && StartsWithAny(cell, "mean", "average", "avg", "media", "valore medio", "valor medio", "valori medi");

    /// <summary>Whether some number of a row is the sum of two or more above it.</summary>
    public static bool AddsUp(Grid grid, int row, List<int> above) => NumberColumns(grid, row).Any(column => SumsUp(grid, row, column, above, isMean: false));

    /// <summary>Whether every number of a row is the mean of two or more above it.</summary>
    public static bool IsMean(Grid grid, int row, List<int> above) =>
        NumberColumns(grid, row) is { Count: > 0 } columns && columns.TrueForAll(column => SumsUp(grid, row, column, above, isMean: true));

    /// <summary>Whether a labelled row is what its label says. A label such as "St. dev." names nothing else.</summary>
    public static bool Fits(Grid grid, int row, List<int> above)
    {
        var label = grid.Texts(row).Find(cell => cell.Length > 0);
        if (MayBeTotal(label) || "sum".Equals(label, StringComparison.OrdinalIgnoreCase)) return AddsUp(grid, row, above);
        return !MayBeMean(label) || label!.StartsWith("median", StringComparison.OrdinalIgnoreCase) || IsMean(grid, row, above);
    }

    /// <summary>A row without a label has only its numbers to show what it is, so each of them must be a sum.</summary>
    public static bool IsBareTotal(Grid grid, int row, List<int> above) => NumberColumns(grid, row) is { Count: > 0 } columns
        && columns.Count == grid.Texts(row).Count(cell => cell.Length > 0) && columns.TrueForAll(column => SumsUp(grid, row, column, above, isMean: false));

    private static List<int> NumberColumns(Grid grid, int row) =>
        [.. Enumerable.Range(0, grid.WidthOf(row)).Where(column => CellNumber.Fills(grid.Cell(row, column)))];

    private static bool SumsUp(Grid grid, int row, int column, List<int> above, bool isMean)
    {
        var own = CellNumber.Of(grid.Cell(row, column));
        var parts = above.Select(other => CellNumber.Of(grid.Cell(other, column)))
            .Where(part => part.Exists && (isMean || (part.WithPoint != 0 && part.WithComma != 0))).ToList();
        bool Fits(Func<CellNumber, double> value) =>
            Math.Abs(parts.Select(value).Sum() / (isMean ? parts.Count : 1) - value(own)) < (isMean ? MeanTolerance : Tolerance) * Math.Abs(value(own));
        return parts.Count > 1 && (Fits(number => number.WithPoint) || Fits(number => number.WithComma));
    }

    private static bool StartsWithAny(ReadOnlySpan<char> cell, params ReadOnlySpan<string> starts)
    {
        foreach (var start in starts)
        {
            if (cell.StartsWith(start, StringComparison.OrdinalIgnoreCase)) return true;
        }

        return false;
    }
}
