namespace GeoSheets.Matrices;

/// <summary>A square matrix, equilibrated and factorised into L·U with partial pivoting.</summary>
internal sealed class SquareSystem
{
    /// <summary>Each gains at least the six digits that the limit on the condition number leaves.</summary>
    private const int Refinements = 2;

    private readonly int[] rowPowers, columnPowers;
    private readonly Dense scaled, inverse;
    private readonly (Dense Factors, int[] Pivots) lu;

    public SquareSystem(Dense a)
    {
        (rowPowers, columnPowers) = Conditioning.Equilibrate(a);
        scaled = new Dense(a.Rows, a.Rows, (i, j) => Math.ScaleB(a[i, j], rowPowers[i] + columnPowers[j]));
        lu = Routines.Lu(scaled);
        inverse = Routines.Inverse(lu);
        Condition = Conditioning.Of(scaled, inverse);
    }

    /// <summary>Infinite where a pivot is zero.</summary>
    public double Condition { get; }

    private int Size => scaled.Rows;

    public void RequireWellConditioned()
    {
        if (Condition <= Conditioning.Limit) return;
        if (Condition < Conditioning.Singular) throw MatrixErrors.IllConditioned(Condition);
        for (var i = 0; i < Size; i++)
        {
            if (Array.TrueForAll(scaled.Row(i), value => value == 0)) throw MatrixErrors.Singular($"row {i} is all zeros");
        }

        var weakest = Enumerable.Range(0, Size).MinBy(j => Math.Abs(lu.Factors[j, j]));
        throw Array.TrueForAll(scaled.Column(weakest), value => value == 0)
            ? MatrixErrors.Singular($"column {weakest} is all zeros")
            : MatrixErrors.Singular($"column {weakest} is a combination of the others");
    }

    public double[] Solve(double[] rightSide)
    {
        double[] b = [.. rightSide.Select((value, i) => Math.ScaleB(value, rowPowers[i]))];
        var x = Routines.Solve(lu, b);
        for (var pass = 0; pass < Refinements; pass++)
        {
            var correction = Routines.Solve(lu, scaled.Residual(x, b));
            for (var j = 0; j < Size; j++) x[j] += correction[j];
        }

        var errors = ErrorBounds(x, b);
        return [.. x.Select((value, j) => Math.Abs(value) < errors[j] ? 0 : Math.ScaleB(value, columnPowers[j]))];
    }

    public double Determinant()
    {
        if (Condition >= Conditioning.Singular) return 0;

        // The power of two is kept apart, so that only a result that is itself out of range overflows.
        var (product, power) = (1.0, -rowPowers.Sum() - columnPowers.Sum());
        for (var j = 0; j < Size; j++)
        {
            product *= lu.Pivots[j] == j ? lu.Factors[j, j] : -lu.Factors[j, j];
            var shift = Math.ILogB(product);
            (product, power) = (Math.ScaleB(product, -shift), power + shift);
        }

        var value = Math.ScaleB(product, power);
        return double.IsNormal(value) ? value : throw MatrixErrors.DeterminantOutOfRange((int)(power * Math.Log10(2)));
    }

    /// <summary>How far each unknown may be off, from what is left of the residual and from the round-off in A and b.</summary>
    private double[] ErrorBounds(double[] x, double[] b)
    {
        var (residual, terms) = (scaled.Residual(x, b), scaled.SizesTimes(x));
        var doubts = residual.Select((left, i) => 2 * Math.Abs(left) + Zeros.RoundOff * terms[i]);
        return inverse.SizesTimes([.. doubts]);
    }
}
