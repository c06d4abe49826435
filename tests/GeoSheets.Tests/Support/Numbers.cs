namespace GeoSheets.Tests.Support;

/// <summary>A number or a matrix in the <see cref="Calculator"/>, worked by cofactors as a checker would.</summary>
internal sealed record Numbers(double[][] Rows, bool IsMatrix = true)
{
    public double Single => IsMatrix ? throw new FormatException() : Rows[0][0];

    public IEnumerable<double> All => Rows.SelectMany(row => row);

    private int Width => Rows[0].Length;

    public static implicit operator Numbers(double value) => new([[value]], IsMatrix: false);

    public static Numbers operator +(Numbers a, Numbers b) => a.Map((i, j) => a.Rows[i][j] + b.Rows[i][j]);

    public static Numbers operator -(Numbers a, Numbers b) => a + -b;

    public static Numbers operator -(Numbers a) => a * -1;

    public static Numbers operator /(Numbers a, Numbers b) => a.Map((i, j) => a.Rows[i][j] / b.Single);

    public static Numbers operator *(Numbers a, Numbers b) =>
        !b.IsMatrix ? a.Map((i, j) => a.Rows[i][j] * b.Single)
        : !a.IsMatrix ? b * a
        : Of(a.Rows.Length, b.Width, (i, j) => a.Rows[i].Select((cell, k) => cell * b.Rows[k][j]).Sum());

    public Numbers Transposed() => Of(Width, Rows.Length, (i, j) => Rows[j][i]);

    public Numbers Power(double exponent) => !IsMatrix ? Math.Pow(Single, exponent)
        : exponent == -1 ? Map((i, j) => Cofactor(j, i)) / Determinant()
        : throw new FormatException();

    public double Determinant() => Rows.Length == 0 ? 1 : Rows[0].Select((cell, j) => cell * Cofactor(0, j)).Sum();

    private static Numbers Of(int rows, int columns, Func<int, int, double> cell) =>
        new([.. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Select(j => cell(i, j)).ToArray())]);

    private Numbers Map(Func<int, int, double> cell) => Of(Rows.Length, Width, cell) with { IsMatrix = IsMatrix };

    private double Cofactor(int row, int column)
    {
        var minor = Of(Rows.Length - 1, Width - 1, (i, j) => Rows[i < row ? i : i + 1][j < column ? j : j + 1]);
        return (row + column) % 2 == 0 ? minor.Determinant() : -minor.Determinant();
    }
}
