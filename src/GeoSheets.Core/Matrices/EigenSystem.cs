namespace GeoSheets.Matrices;

/// <summary>The eigenvalues and vectors of a symmetric matrix, alone or with a positive definite mass matrix.</summary>
internal sealed class EigenSystem
{
    public EigenSystem(Dense stiffness, Dense? mass = null)
    {
        var reduction = mass is null ? null : InverseOfRoot(mass);
        var reduced = reduction is null ? stiffness : Congruent(reduction, stiffness);
        (Values, var vectors) = Decompose(reduced);
        SettleSmallValues(stiffness, reduced, vectors);
        Vectors = [.. Enumerable.Range(0, Values.Length).Select(k => Tidied(vectors.Column(k), reduction))];
    }

    /// <summary>From the least.</summary>
    public double[] Values { get; }

    public double[][] Vectors { get; }

    /// <summary>The first of the largest parts, so that round-off does not choose between equals.</summary>
    public static int Largest(double[] vector)
    {
        var largest = vector.Max(Math.Abs);
        return Array.FindIndex(vector, part => Math.Abs(part) >= largest * (1 - 1e-9));
    }

    /// <summary>With M = L·Lᵀ, the matrix L⁻¹·K·L⁻ᵀ has the eigenvalues of K and M.</summary>
    private static Dense InverseOfRoot(Dense mass)
    {
        var lower = Routines.Cholesky(mass);
        if (lower is null || new SquareSystem(mass).Condition > Conditioning.Limit) throw MatrixErrors.MassNotPositive();

        // Lᵀ needs no exchange of rows, which would mix masses of very different sizes.
        var inverse = Routines.Inverse(Routines.Lu(new Dense(mass.Rows, mass.Rows, (i, j) => lower[j, i])));
        return new Dense(mass.Rows, mass.Rows, (i, j) => inverse[j, i]);
    }

    /// <summary>T·A·Tᵀ</summary>
    private static Dense Congruent(Dense t, Dense a)
    {
        var indices = Enumerable.Range(0, a.Rows);
        var half = new Dense(a.Rows, a.Rows, (i, j) => indices.Select(k => t[i, k] * a[k, j]).Sum());
        return new Dense(a.Rows, a.Rows, (i, j) => indices.Select(k => half[i, k] * t[j, k]).Sum());
    }

    /// <summary>The elements are brought near 1 first, so that their squares stay in range.</summary>
    private static (double[] Values, Dense Vectors) Decompose(Dense a)
    {
        var largest = a.Values.Max(Math.Abs);
        if (!Array.TrueForAll(a.Values, double.IsFinite)) throw CalculationException.NotFinite(double.PositiveInfinity);
        var power = largest == 0 ? 0 : Math.ILogB(largest);
        var symmetric = new Dense(a.Rows, a.Rows, (i, j) => Math.ScaleB(a[Math.Min(i, j), Math.Max(i, j)], -power));
        var (values, vectors) = Routines.SymmetricEigen(symmetric);
        return (Array.ConvertAll(values, value => Math.ScaleB(value, power)), vectors);
    }

    /// <summary>Scaling keeps the number of eigenvalues that are zero, and parts them from those that are only small.</summary>
    private static int CountZeros(Dense a)
    {
        var (powers, _) = Conditioning.Equilibrate(a);
        var (values, _) = Decompose(new Dense(a.Rows, a.Rows, (i, j) => Math.ScaleB(a[i, j], powers[i] + powers[j])));
        var noise = Zeros.RoundOff * Math.Sqrt(a.Rows) * values.Max(Math.Abs);
        return values.Count(value => Math.Abs(value) <= noise);
    }

    private static double[] Tidied(double[] vector, Dense? reduction)
    {
        var noise = Zeros.RoundOff * vector.Length;
        var parts = Array.ConvertAll(vector, part => Math.Abs(part) <= noise ? 0 : part);
        double Restored(int i) => parts.Select((part, k) => reduction![k, i] * part).Sum();
        var mode = reduction is null ? parts : [.. Enumerable.Range(0, parts.Length).Select(Restored)];
        var sign = Math.Sign(mode[Largest(mode)]);
        return Array.ConvertAll(mode, part => sign * part);
    }

    /// <summary>
    /// Each value is uncertain by the round-off of the largest. So one that is far smaller must either be a zero of the
    /// matrix, as for a rigid-body mode, or be borne out by its residual.
    /// </summary>
    private void SettleSmallValues(Dense stiffness, Dense reduced, Dense vectors)
    {
        const double SixDigits = 1e-6;
        var largest = Values.Max(Math.Abs);
        var small = Enumerable.Range(0, Values.Length).Where(k => Math.Abs(Values[k]) * Conditioning.Limit < largest)
            .OrderBy(k => Math.Abs(Values[k])).ToList();
        var zeros = small.Count == 0 ? 0 : CountZeros(stiffness);
        foreach (var k in small.Take(zeros)) Values[k] = 0;
        foreach (var k in small.Skip(zeros))
        {
            var vector = vectors.Column(k);
            var residual = Dense.Length(reduced.Residual(vector, Array.ConvertAll(vector, part => Values[k] * part)));
            if (residual > SixDigits * Math.Abs(Values[k])) throw MatrixErrors.EigenvaluesTooFarApart();
        }
    }
}
