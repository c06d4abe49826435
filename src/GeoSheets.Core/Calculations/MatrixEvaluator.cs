namespace GeoSheets.Calculations;

/// <summary>
/// What <see cref="Evaluator"/> is for a formula of matrices. It only finds how many digits a printed line needs, so it
/// takes small matrices alone, and gives null for anything else. Its own elimination keeps MathNet out of the reports.
/// </summary>
internal static class MatrixEvaluator
{
    public static double[][]? Evaluate(Term term)
    {
        if (term is not Operation operation)
        {
            return term.Known is MatrixDatum { IsSmall: true } matrix
                ? Build(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j].Si)
                : null;
        }

        var parts = operation.Operands;
        if (operation.Op == Op.Matrix) return [.. parts.Select(row => row.Children.Select(Number).ToArray())];
        var (a, b) = (Evaluate(parts[0]), parts.Count == 2 ? Evaluate(parts[1]) : null);
        return (operation.Op, a, b) switch
        {
            (Op.Add, { } x, { } y) => Build(x.Length, x[0].Length, (i, j) => x[i][j] + y[i][j]),
            (Op.Subtract, { } x, { } y) => Build(x.Length, x[0].Length, (i, j) => x[i][j] - y[i][j]),
            (Op.Multiply, { } x, { } y) =>
                Build(x.Length, y[0].Length, (i, j) => x[i].Select((cell, k) => cell * y[k][j]).Sum()),
            (Op.Multiply, { } x, null) => Scaled(x, Number(parts[1])),
            (Op.Multiply, null, { } y) => Scaled(y, Number(parts[0])),
            (Op.Divide, { } x, null) => Scaled(x, 1 / Number(parts[1])),
            (Op.Negate, { } x, _) => Scaled(x, -1),
            (Op.Transpose, { } x, _) => Build(x[0].Length, x.Length, (i, j) => x[j][i]),
            (Op.Inverse, { } x, _) => Eliminate(x).Inverse,
            _ => null,
        };
    }

    /// <summary>Its error is that of the largest value which rows of these sizes can give.</summary>
    public static Estimate Determinant(Term matrix)
    {
        if (Evaluate(matrix) is not { } rows) return new Estimate(double.NaN, 0);
        var largest = rows.Aggregate(1.0, (product, row) => product * row.Select(Math.Abs).Sum());
        return new Estimate(double.IsFinite(largest) ? Eliminate(rows).Determinant : double.NaN, 1e-14 * largest);
    }

    private static double Number(Term term) => Evaluator.Evaluate(term).Value;

    private static double[][]? Scaled(double[][] a, double factor) =>
        double.IsNaN(factor) ? null : Build(a.Length, a[0].Length, (i, j) => a[i][j] * factor);

    private static double[][] Build(int rows, int columns, Func<int, int, double> cell) =>
        [.. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Select(j => cell(i, j)).ToArray())];

    /// <summary>Gauss-Jordan on the matrix beside the identity. The inverse of a singular one is not finite.</summary>
    private static (double[][] Inverse, double Determinant) Eliminate(double[][] a)
    {
        var (size, determinant) = (a.Length, 1.0);
        var rows = Build(size, 2 * size, (i, j) => j < size ? a[i][j] : j - size == i ? 1 : 0);
        for (var k = 0; k < size; k++)
        {
            var best = Enumerable.Range(k, size - k).MaxBy(i => Math.Abs(rows[i][k]));
            (rows[k], rows[best]) = (rows[best], rows[k]);
            var pivot = rows[k][k];
            if (determinant != 0) determinant *= best == k ? pivot : -pivot;
            var unit = Array.ConvertAll(rows[k], cell => cell / pivot);
            rows = Build(size, 2 * size, (i, j) => i == k ? unit[j] : rows[i][j] - rows[i][k] * unit[j]);
        }

        return (Array.ConvertAll(rows, row => row[size..]), determinant);
    }
}
