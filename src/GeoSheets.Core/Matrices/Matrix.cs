using System.Collections;
using GeoSheets.Calculations;
using GeoSheets.Matrices;
using GeoSheets.Quantities;
using GeoSheets.Tracing;
using GeoSheets.Units;

namespace GeoSheets;

/// <summary>
/// A matrix whose elements each have their own unit, as in a stiffness matrix. It never changes, and its indices start
/// at 0. A zero fits any unit. As a list it gives its elements row by row.
/// </summary>
public sealed partial class Matrix : IReadOnlyList<Quantity>, IShowable
{
    private const int MaxElements = 100_000;

    private readonly Quantity[] elements;
    private MatrixDatum? datum;

    private Matrix(int rows, int columns, Func<int, int, Quantity> element)
    {
        RequireSize(rows, columns);
        (Rows, Columns, elements) = (rows, columns, new Quantity[rows * columns]);
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                var value = element(i, j);
                if (!double.IsFinite(value.Si)) throw MatrixErrors.NotFinite(i, j, value);
                elements[i * columns + j] = Zeros.IsBare(value) ? Zeros.Bare : value.WithOrigin(null);
            }
        }
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>The number of elements.</summary>
    public int Count => elements.Length;

    bool IShowable.IsBrief => true;

    internal string Shape => $"{Rows} × {Columns}";

    private bool IsVector => Rows == 1 || Columns == 1;

    /// <summary>The element in a row and a column, both counted from 0.</summary>
    public Quantity this[int row, int column] => (uint)row < Rows && (uint)column < Columns
        ? elements[row * Columns + column]
        : throw MatrixErrors.Outside($"[{row}, {column}]", this);

    /// <summary>An element of a single column or row, counted from 0.</summary>
    public Quantity this[int index]
    {
        get
        {
            if (!IsVector) throw MatrixErrors.OneIndex(this, index);
            return (uint)index < Count ? elements[index] : throw MatrixErrors.Outside($"[{index}]", this);
        }
    }

    /// <summary>One row, counted from 0.</summary>
    public Matrix Row(int index) => new(1, Columns, (_, j) => this[index, j]);

    /// <summary>One column, counted from 0.</summary>
    public Matrix Column(int index) => new(Rows, 1, (i, _) => this[i, index]);

    /// <summary>The elements where some rows and columns cross, such as those of the free degrees of freedom.</summary>
    public Matrix Submatrix(IEnumerable<int> rows, IEnumerable<int> columns)
    {
        var (down, across) = (Bounded(rows), Bounded(columns));
        return new Matrix(down.Length, across.Length, (i, j) => this[down[i], across[j]]);
    }

    /// <summary>A member's square matrix or column, placed among zeros so that it can be added to the structure's.</summary>
    /// <param name="size">The number of rows of the structure's matrix.</param>
    /// <param name="at">For each row of this matrix, its row in the structure's.</param>
    public Matrix Expand(int size, IEnumerable<int> at)
    {
        var places = Bounded(at);
        if (Columns != 1) RequireSquare(nameof(Expand));
        var fits = places.Length == Rows && places.Distinct().Count(place => place >= 0 && place < size) == Rows;
        if (!fits)
        {
            throw new CalculationException($"A {Shape} matrix needs {Rows} different places, each from 0 to {size - 1}.");
        }

        var sources = places.Index().ToDictionary(place => place.Item, place => place.Index);
        Quantity InColumn(int i, int column) => sources.TryGetValue(i, out var row) ? this[row, column] : 0;
        return Columns == 1 && Rows > 1
            ? new Matrix(size, 1, InColumn)
            : new Matrix(size, size, (i, j) => sources.TryGetValue(j, out var column) ? InColumn(i, column) : 0);
    }

    /// <summary>The matrix with its rows as columns.</summary>
    public Matrix Transpose() => new(Columns, Rows, (i, j) => this[j, i]);

    /// <summary>
    /// The same matrix, with each element shown in the unit of its kind, if one is given: <c>u.In("mm", "mrad")</c>.
    /// </summary>
    public Matrix In(params string[] units)
    {
        var dimensions = Array.ConvertAll(units, unit => UnitParser.Parse(unit).Dimension);
        foreach (var (unit, dimension) in units.Zip(dimensions))
        {
            if (Array.Exists(elements, element => element.Dimension == dimension || Zeros.IsBare(element))) continue;
            throw new CalculationException(Codes.UnitMismatch, $"No element of the matrix can be shown in {unit}.",
                "Choose a unit of the same kind, or look for a missing factor in the formula.");
        }

        return Map(element =>
        {
            var index = Zeros.IsBare(element) ? -1 : Array.IndexOf(dimensions, element.Dimension);
            return index < 0 ? element : element.In(units[index]);
        });
    }

    /// <summary>The elements row by row. Where the others are of one kind, a bare zero takes their unit.</summary>
    public IEnumerator<Quantity> GetEnumerator()
    {
        var like = Array.Find(elements, element => !Zeros.IsBare(element));
        var isOneKind = Array.TrueForAll(elements, element => Zeros.IsBare(element) || element.Dimension == like.Dimension);
        var zero = isOneKind && !like.HasOffset && !Zeros.IsBare(like) ? like.WithSi(0) : Zeros.Bare;
        return elements.Select(element => Zeros.IsBare(element) ? zero : element).GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The rows in brackets, each element to four significant digits.</summary>
    public override string ToString() =>
        $"[{string.Join(", ", elements.Chunk(Columns).Select(row => $"[{string.Join(", ", row)}]"))}]";

    Datum IShowable.ToDatum() => datum ??= new MatrixDatum(Columns, Array.ConvertAll(elements, NumberDatum.Of));

    internal MatrixElement Element(int index) => new(index / Columns, index % Columns, elements[index]);

    private static void RequireSize(int rows, int columns)
    {
        if (rows < 1 || columns < 1) throw MatrixErrors.Empty();
        if ((long)rows * columns > MaxElements) throw MatrixErrors.TooLarge(MaxElements);
    }

    /// <summary>A query may be endless, so no more of it is read than a matrix can hold.</summary>
    private static T[] Bounded<T>(IEnumerable<T> items)
    {
        T[] taken = [.. items.Take(MaxElements + 1)];
        return taken.Length <= MaxElements ? taken : throw MatrixErrors.TooLarge(MaxElements);
    }

    private Matrix Map(Func<Quantity, Quantity> change) => new(Rows, Columns, (i, j) => change(this[i, j]));

    private void RequireSquare(string call)
    {
        if (Rows != Columns) throw MatrixErrors.NotSquare(call, this);
    }
}
