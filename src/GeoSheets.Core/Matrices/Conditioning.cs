namespace GeoSheets.Matrices;

/// <summary>Scales a square matrix and judges its condition, so that the sizes of its units decide nothing.</summary>
internal static class Conditioning
{
    /// <summary>A double has 16 digits and a system may lose 10, which leaves 6: those printed, and two in hand.</summary>
    public const double Limit = 1e10;

    /// <summary>From here the round-off in the elements is enough to make the matrix singular.</summary>
    public const double Singular = 1 / Zeros.RoundOff;

    private const int Passes = 30;

    /// <summary>
    /// Powers of two for the rows and the columns that bring the largest element of each near 1 (Ruiz's equilibration).
    /// They change no digit, and a symmetric matrix stays symmetric.
    /// </summary>
    public static (int[] Rows, int[] Columns) Equilibrate(Dense a)
    {
        var (rows, columns) = (new int[a.Rows], new int[a.Columns]);
        for (var pass = 0; pass < Passes; pass++)
        {
            var (inRow, inColumn) = (new double[a.Rows], new double[a.Columns]);
            for (var j = 0; j < a.Columns; j++)
            {
                for (var i = 0; i < a.Rows; i++)
                {
                    var size = Math.Abs(Math.ScaleB(a[i, j], rows[i] + columns[j]));
                    (inRow[i], inColumn[j]) = (Math.Max(inRow[i], size), Math.Max(inColumn[j], size));
                }
            }

            if (!(Rescale(rows, inRow) | Rescale(columns, inColumn))) break;
        }

        return (rows, columns);
    }

    /// <summary>
    /// The condition number under the best scaling of rows and columns, which is the spectral radius of |A⁻¹|·|A|
    /// (Bauer). Every pass of the power method gives a bound from above.
    /// </summary>
    public static double Of(Dense a, Dense inverse)
    {
        var (weights, least) = (Enumerable.Repeat(1.0, a.Rows).ToArray(), double.PositiveInfinity);
        for (var pass = 0; pass < Passes; pass++)
        {
            var next = inverse.SizesTimes(a.SizesTimes(weights));
            var bound = next.Zip(weights, (after, before) => after / before).Aggregate(Math.Max);
            if (!double.IsFinite(bound)) break;
            least = Math.Min(least, bound);
            var largest = next.Max();
            weights = Array.ConvertAll(next, weight => weight / largest);
        }

        return least;
    }

    private static bool Rescale(int[] powers, double[] largest)
    {
        var hasChanged = false;
        for (var i = 0; i < powers.Length; i++)
        {
            var change = largest[i] == 0 ? 0 : Math.ILogB(largest[i]) / 2;
            powers[i] -= change;
            hasChanged |= change != 0;
        }

        return hasChanged;
    }
}
