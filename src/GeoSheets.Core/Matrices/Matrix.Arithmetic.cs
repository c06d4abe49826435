using GeoSheets.Matrices;
using GeoSheets.Quantities;

namespace GeoSheets;

// Elements meet through Quantity's own operators, which have the rules for units, percentages and temperatures.
public sealed partial class Matrix
{
    /// <summary>For a product, the sum of the sizes of each element's terms. It shows that K * u - F is round-off.</summary>
    private double[]? termSizes;

    /// <summary>Adds two matrices of one shape.</summary>
    public static Matrix operator +(Matrix a, Matrix b) => Join(a, b, isSubtraction: false);

    /// <summary>Subtracts two matrices of one shape.</summary>
    public static Matrix operator -(Matrix a, Matrix b) => Join(a, b, isSubtraction: true);

    /// <summary>Changes the sign of each element.</summary>
    public static Matrix operator -(Matrix a) => a.Map(element => -element);

    /// <summary>Multiplies each element.</summary>
    public static Matrix operator *(Quantity factor, Matrix a) => a * factor;

    /// <summary>Multiplies each element.</summary>
    public static Matrix operator *(Matrix a, Quantity factor) =>
        a.Map(element => Zeros.IsBare(element) && double.IsFinite(factor.Si) ? element : element * factor);

    /// <summary>Divides each element.</summary>
    public static Matrix operator /(Matrix a, Quantity divisor) =>
        a.Map(element => Zeros.IsBare(element) && Math.Abs(divisor.Si) > 0 ? element : element / divisor);

    /// <summary>The matrix product. The terms of each element must be of one kind.</summary>
    public static Matrix operator *(Matrix a, Matrix b)
    {
        if (a.Columns != b.Rows) throw MatrixErrors.ShapesOfProduct(a, b);
        RequireSize(a.Rows, b.Columns);
        a.RefuseReadings();
        b.RefuseReadings();
        var sizes = new double[a.Rows * b.Columns];
        return new Matrix(a.Rows, b.Columns, (i, j) => RowTimesColumn(a, i, b, j, out sizes[i * b.Columns + j]))
        {
            termSizes = sizes,
        };
    }

    private static Matrix Join(Matrix a, Matrix b, bool isSubtraction)
    {
        if (a.Rows != b.Rows || a.Columns != b.Columns) throw MatrixErrors.ShapesOfSum(a, b);
        return new Matrix(a.Rows, a.Columns, (i, j) =>
        {
            var (left, right) = Zeros.Fitted(a[i, j], b[i, j]);
            try
            {
                var sum = isSubtraction ? left - right : left + right;
                return Zeros.WithoutRoundOff(sum, a.SizeOfTerms(i, j) + b.SizeOfTerms(i, j));
            }
            catch (CalculationException error)
            {
                throw MatrixErrors.At(i, j, error);
            }
        });
    }

    private static Quantity RowTimesColumn(Matrix a, int i, Matrix b, int j, out double size)
    {
        Quantity? sum = null;
        size = 0;
        try
        {
            for (var k = 0; k < a.Columns; k++)
            {
                var (left, right) = (a.elements[i * a.Columns + k], b.elements[k * b.Columns + j]);
                if (left.Si == 0 || right.Si == 0) continue;
                var term = left * right;
                sum = sum is { } soFar ? soFar + term : term;
                size += Math.Abs(term.Si);
            }
        }
        catch (CalculationException error)
        {
            throw MatrixErrors.InProduct(i, j, error);
        }

        return sum is { } total ? Zeros.WithoutRoundOff(total, size) : ZeroOfProduct(a, i, b, j);
    }

    /// <summary>Where every term is zero, the sum has the unit of those that have one, if they agree.</summary>
    private static Quantity ZeroOfProduct(Matrix a, int i, Matrix b, int j)
    {
        Quantity? zero = null;
        for (var k = 0; k < a.Columns; k++)
        {
            var (left, right) = (a.elements[i * a.Columns + k], b.elements[k * b.Columns + j]);
            if (Zeros.IsBare(left) || Zeros.IsBare(right)) continue;
            var term = left * right;
            zero ??= term;
            if (term.Dimension != zero.Value.Dimension) return Zeros.Bare;
        }

        return zero ?? Zeros.Bare;
    }

    private double SizeOfTerms(int i, int j) => termSizes?[i * Columns + j] ?? Math.Abs(this[i, j].Si);

    private void RefuseReadings()
    {
        var index = Array.FindIndex(elements, element => element.HasOffset);
        if (index < 0) return;
        throw MatrixErrors.At(index / Columns, index % Columns, UnitErrors.OffsetScale(elements[index]));
    }
}
