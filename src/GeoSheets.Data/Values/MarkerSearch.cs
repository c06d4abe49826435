namespace GeoSheets.Data.Values;

/// <summary>
/// Finds the numbers of a column that stand for no reading, such as -999. The look of a number raises the suspicion, and
/// the rest of its column decides: -99 is a level among -97.5 and -101, and a mark among 28 and 32.
/// </summary>
internal sealed class MarkerSearch
{
    private const double Absurd = 1e20;

    private readonly Dictionary<double, List<int>> suspects = [];
    private double least = double.PositiveInfinity, greatest = double.NegativeInfinity, previous = double.NaN;
    private int others;
    private bool rises, falls;

    /// <summary>Takes the numbers as they are written, in the order of their rows.</summary>
    public void Add(int row, double value)
    {
        rises |= value > previous;
        falls |= value < previous;
        previous = value;
        if (!LooksLikeOne(value))
        {
            least = Math.Min(least, value);
            greatest = Math.Max(greatest, value);
            others++;
        }
        else if (suspects.TryGetValue(value, out var rows))
        {
            rows.Add(row);
        }
        else
        {
            suspects[value] = [row];
        }
    }

    public IEnumerable<(int Row, Doubt Doubt)> Found() =>
        from suspect in suspects
        let doubt = Verdict(suspect.Key, isAlone: suspect.Value.Count == 1)
        where doubt != Doubt.None
        from row in suspect.Value
        select (row, doubt);

    /// <summary>Rows of nines, the marks of loggers and well logs, and the ends of the ranges of whole numbers.</summary>
    private static bool LooksLikeOne(double value)
    {
        var size = Math.Abs(value);
        if (size < 99 && value > -9) return value == -1;
        if (size >= Absurd || size is 32_767 or 32_768 or 65_535 or int.MaxValue or -(double)int.MinValue) return true;
        if (value is -888 or -8888 or -7777 or -6999 or -7999 or -99_990 or -1e9 or -1e10) return true;

        var whole = (long)Math.Min(size, long.MaxValue / 2);
        if (whole % 10 != 9 || Math.Log10(whole + 1) % 1 != 0) return false;
        var fraction = Math.Round(size - whole, 6);
        return fraction is 0 or 0.9 or 0.99 or 0.999 or 0.9999 or 0.99999 or 0.999999 || (fraction == 0.25 && value < -999);
    }

    private Doubt Verdict(double value, bool isAlone)
    {
        var size = Math.Abs(value);
        if (size >= Absurd) return Doubt.Marker;
        if (others == 0) return value is <= -99 or >= 9999 ? Doubt.Marker : Doubt.None;

        // How far the other values go towards it, and whether it ends a series that only rises or only falls.
        var reach = value < 0 ? -least : greatest;
        var (gap, spread) = (size - reach, greatest - least);
        var endsSeries = isAlone && !(rises && falls) && gap <= 4 * spread;
        var areOthersPositive = least >= 0 && (value == -1 || !suspects.ContainsKey(-1));
        if (reach >= size / 2) return value <= -888 && reach < 0.75 * size ? Doubt.PossibleMarker : Doubt.None;
        return value switch
        {
            <= -888 or >= 9999 => Doubt.Marker,
            >= 999 => endsSeries ? Doubt.None : size > 5 * reach ? Doubt.Marker : Doubt.PossibleMarker,
            > 0 => others >= 3 && size > 5 * reach && rises && falls ? Doubt.PossibleMarker : Doubt.None,
            <= -99 when endsSeries => areOthersPositive ? Doubt.PossibleMarker : Doubt.None,
            <= -99 => areOthersPositive || gap > spread ? Doubt.Marker : Doubt.PossibleMarker,
            -1 => others >= 2 && least > 0 && gap > 2 * spread ? Doubt.PossibleMarker : Doubt.None,
            _ when greatest <= 0 || (endsSeries && gap <= spread) => Doubt.None,
            _ when areOthersPositive && gap > spread && others >= 2 && !endsSeries => Doubt.Marker,
            _ => areOthersPositive || gap > spread ? Doubt.PossibleMarker : Doubt.None,
        };
    }
}
