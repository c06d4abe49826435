namespace GeoSheets.Matrices;

/// <summary>Plain numbers, column after column, as MathNet's routines take them.</summary>
internal sealed class Dense
{
    public Dense(int rows, int columns, Func<int, int, double> element)
    {
        (Rows, Columns, Values) = (rows, columns, new double[rows * columns]);
        for (var k = 0; k < Values.Length; k++) Values[k] = element(k % rows, k / rows);
    }

    public int Rows { get; }
    public int Columns { get; }
    public double[] Values { get; }

    public double this[int row, int column] => Values[column * Rows + row];

    /// <summary>The length of a vector, without overflow in the squares.</summary>
    public static double Length(IEnumerable<double> vector) => vector.Aggregate(0.0, double.Hypot);

    public Dense Copy() => new(Rows, Columns, (i, j) => this[i, j]);

    public double[] Column(int column) => Values[(column * Rows)..((column + 1) * Rows)];

    public double[] Row(int row) => [.. Enumerable.Range(0, Columns).Select(column => this[row, column])];

    /// <summary>|A|·|x|</summary>
    public double[] SizesTimes(double[] x)
    {
        var product = new double[Rows];
        for (var j = 0; j < Columns; j++)
        {
            var size = Math.Abs(x[j]);
            for (var i = 0; i < Rows; i++) product[i] += Math.Abs(this[i, j]) * size;
        }

        return product;
    }

    /// <summary>b − A·x, as if in twice the precision: what each product and each sum rounds away is added at the end.</summary>
    public double[] Residual(double[] x, double[] b)
    {
        double[] sums = [.. b], lost = new double[Rows];
        for (var j = 0; j < Columns; j++)
        {
            for (var i = 0; i < Rows; i++)
            {
                var term = -this[i, j] * x[j];
                var sum = sums[i] + term;
                var kept = sum - sums[i];
                lost[i] += Math.FusedMultiplyAdd(-this[i, j], x[j], -term) + (sums[i] - (sum - kept) + (term - kept));
                sums[i] = sum;
            }
        }

        for (var i = 0; i < Rows; i++) sums[i] += lost[i];
        return sums;
    }
}
