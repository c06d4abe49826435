using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace GeoSheets.Matrices;

/// <summary>
/// All that Core asks of MathNet, which is therefore loaded by the first factorisation and not before. The managed
/// provider is named, so a native one on the machine changes nothing. Where these routines use several cores, each has
/// whole columns to itself, so their number changes nothing either.
/// </summary>
internal static class Routines
{
    private static ManagedLinearAlgebraProvider Provider => ManagedLinearAlgebraProvider.Instance;

    /// <summary>L and U in one matrix, and the row that each step exchanged with its own.</summary>
    public static (Dense Factors, int[] Pivots) Lu(Dense a)
    {
        var (factors, pivots) = (a.Copy(), new int[a.Rows]);
        Provider.LUFactor(factors.Values, a.Rows, pivots);
        return (factors, pivots);
    }

    public static double[] Solve((Dense Factors, int[] Pivots) lu, double[] b)
    {
        double[] x = [.. b];
        Provider.LUSolveFactored(1, lu.Factors.Values, b.Length, lu.Pivots, x);
        return x;
    }

    public static Dense Inverse((Dense Factors, int[] Pivots) lu)
    {
        var inverse = lu.Factors.Copy();
        Provider.LUInverseFactored(inverse.Values, inverse.Rows, lu.Pivots);
        return inverse;
    }

    public static (Dense Q, Dense R) ThinQr(Dense a)
    {
        var (q, r) = (a.Copy(), new Dense(a.Columns, a.Columns, (_, _) => 0));
        Provider.ThinQRFactor(q.Values, a.Rows, a.Columns, r.Values, new double[a.Columns]);
        return (q, r);
    }

    public static double[] Solve((Dense Q, Dense R) qr, double[] b)
    {
        var (q, x) = (qr.Q, new double[qr.Q.Columns]);
        Provider.QRSolveFactored(q.Values, qr.R.Values, q.Rows, q.Columns, null, b, 1, x, QRMethod.Thin);
        return x;
    }

    /// <summary>The L of L·Lᵀ, or null if the matrix is not positive definite.</summary>
    public static Dense? Cholesky(Dense a)
    {
        var lower = a.Copy();
        try
        {
            Provider.CholeskyFactor(lower.Values, a.Rows);
            return lower;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The values from the least, and the vectors as columns.</summary>
    public static (double[] Values, Dense Vectors) SymmetricEigen(Dense a)
    {
        var (values, vectors) = (new System.Numerics.Complex[a.Rows], a.Copy());
        Provider.EigenDecomp(true, a.Rows, a.Copy().Values, vectors.Values, values, new double[a.Values.Length]);
        return (Array.ConvertAll(values, value => value.Real), vectors);
    }
}
