using System.Collections;
using System.Runtime.CompilerServices;
using GeoSheets.Matrices;

namespace GeoSheets;

// The overloads for quantities come first, so that a typed list may mix them with plain numbers, or be empty.
public sealed partial class Matrix
{
    /// <summary>A matrix from its rows: <c>Matrix.Of([[a, b], [c, d]])</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static Matrix Of(IEnumerable<IEnumerable<Quantity>> rows) => Of((IEnumerable<IEnumerable>)rows);

    /// <summary>A matrix from rows that are lists of plain numbers or of quantities.</summary>
    public static Matrix Of(IEnumerable<IEnumerable> rows)
    {
        var read = new List<Quantity[]>();
        foreach (var row in rows)
        {
            var values = ValuesOf(row);
            if (read.Count > 0 && values.Length != read[0].Length)
            {
                throw new CalculationException(
                    $"The rows differ in length: row 0 has {read[0].Length} elements, and row {read.Count} has {values.Length}.",
                    "Write a 0 for each element that is missing.");
            }

            read.Add(values);
            RequireSize(read.Count, values.Length);
        }

        return new Matrix(read.Count, read.FirstOrDefault()?.Length ?? 0, (i, j) => read[i][j]);
    }

    /// <summary>A matrix from a two-dimensional array of plain numbers or of quantities.</summary>
    public static Matrix Of<T>(T[,] elements) =>
        new(elements.GetLength(0), elements.GetLength(1), (i, j) => Quantity.OfItem(elements[i, j]));

    /// <summary>A matrix from a function of the row and the column: <c>Matrix.Of(3, 3, (i, j) => x[i] * x[j])</c>.</summary>
    public static Matrix Of(int rows, int columns, Func<int, int, Quantity> element) => new(rows, columns, element);

    /// <summary>A single column: <c>Matrix.Column([p, q])</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static Matrix Column(params IEnumerable<Quantity> values) => Column<Quantity>(values);

    /// <summary>A single column of plain numbers.</summary>
    public static Matrix Column<T>(IEnumerable<T> values)
    {
        var read = ValuesOf(values);
        return new Matrix(read.Length, 1, (i, _) => read[i]);
    }

    /// <summary>A square matrix with these values on its diagonal, and zeros elsewhere.</summary>
    [OverloadResolutionPriority(1)]
    public static Matrix Diagonal(params IEnumerable<Quantity> values) => Diagonal<Quantity>(values);

    /// <summary>A square matrix with these plain numbers on its diagonal, and zeros elsewhere.</summary>
    public static Matrix Diagonal<T>(IEnumerable<T> values)
    {
        var read = ValuesOf(values);
        return new Matrix(read.Length, read.Length, (i, j) => i == j ? read[i] : 0);
    }

    /// <summary>A square matrix with ones on its diagonal, and zeros elsewhere.</summary>
    public static Matrix Identity(int size) => new(size, size, (i, j) => i == j ? 1 : 0);

    /// <summary>A matrix of zeros, to which any of its shape can be added.</summary>
    public static Matrix Zero(int rows, int columns) => new(rows, columns, (_, _) => 0);

    private static Quantity[] ValuesOf(IEnumerable list) => list switch
    {
        Matrix vector => vector.IsVector ? vector.elements : throw MatrixErrors.NotAList(vector),
        _ => Bounded(list.Cast<object>().Select(Quantity.OfItem)),
    };
}
