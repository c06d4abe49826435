using GeoSheets.Calculations;
using GeoSheets.Matrices;
using GeoSheets.Tracing;
using GeoSheets.Units;

namespace GeoSheets;

// Each call settles the units of its result first, and then hands the numbers, in SI, to a numerical core.
public sealed partial class Matrix
{
    /// <summary>The x for which this square matrix times x is <paramref name="b"/>, a column or one for each load case.</summary>
    /// <exception cref="CalculationException">The units do not agree, or the matrix is singular or ill-conditioned.</exception>
    public Matrix Solve(Matrix b)
    {
        RequireSquare(nameof(Solve));
        var units = UnitsOfUnknowns(b);
        var system = new SquareSystem(InSi());
        system.RequireWellConditioned();
        return Unknowns(units, column => system.Solve(b.ColumnInSi(column)));
    }

    /// <summary>The inverse of a square matrix.</summary>
    /// <exception cref="CalculationException">The units do not agree, or the matrix is singular or ill-conditioned.</exception>
    public Matrix Inverse()
    {
        RequireSquare(nameof(Inverse));
        return Solve(Identity(Rows));
    }

    /// <summary>The determinant of a square matrix. It is 0 if the matrix is singular, or is so but for round-off.</summary>
    public Quantity Determinant()
    {
        RequireSquare(nameof(Determinant));
        RefuseReadings();
        var dimension = new MatrixUnits(this).OfDeterminant();
        var system = new SquareSystem(InSi());
        var value = system.Determinant();

        // A solver that looks for a zero of the determinant is meant to come this close.
        var isSought = Recorder.Ambient is { Trying: > 0 } or { OpenWorking.Kind: WorkingKind.Solve };
        if (value != 0 && system.Condition > Conditioning.Limit && !isSought)
        {
            Method.Warn("The matrix is nearly singular, so few digits of its determinant are sure.");
        }

        if (dimension is { } known) return new Quantity(value, known, SharedHint());
        return value == 0 ? Zeros.Bare : throw MatrixErrors.UnitOfDeterminantTooLarge();
    }

    /// <summary>The x that brings this matrix times x closest to <paramref name="b"/>, by the sum of the squares.</summary>
    /// <exception cref="CalculationException">The units do not agree, or the columns are not independent.</exception>
    public Matrix LeastSquares(Matrix b)
    {
        if (Rows < Columns)
        {
            throw new CalculationException(
                $"Least squares needs at least as many rows as columns, but the matrix is {Shape}.",
                "Add readings, or fit fewer unknowns.");
        }

        var units = UnitsOfUnknowns(b);
        for (var j = 0; j < Columns; j++) RequireOneKindIn(j);
        for (var j = 0; j < b.Columns; j++) b.RequireOneKindIn(j);
        var system = new OverdeterminedSystem(InSi());
        return Unknowns(units, column => system.Solve(b.ColumnInSi(column)));
    }

    /// <summary>The eigenvalues of a symmetric matrix whose elements are of one kind, as a column from the least.</summary>
    public Matrix Eigenvalues()
    {
        var like = KindOfEigenvalues();
        var values = new EigenSystem(InSi()).Values;
        return new Matrix(Rows, 1, (i, _) => like.WithSi(values[i]));
    }

    /// <summary>The λ of K·x = λ·M·x, as a column from the least. Here the elements may be of several kinds.</summary>
    /// <param name="mass">M, which is symmetric and positive definite.</param>
    public Matrix Eigenvalues(Matrix mass)
    {
        var (dimension, _) = UnitsOfModes(mass);
        var values = new EigenSystem(InSi(), mass.InSi()).Values;
        return new Matrix(Rows, 1, (i, _) => new Quantity(values[i], dimension));
    }

    /// <summary>
    /// The eigenvectors as columns of length 1, in the order of the eigenvalues. The largest part of each is
    /// positive.
    /// </summary>
    public Matrix Eigenvectors()
    {
        KindOfEigenvalues();
        var vectors = new EigenSystem(InSi()).Vectors;
        return new Matrix(Rows, Rows, (i, j) => vectors[j][i]);
    }

    /// <summary>The modes of K·x = λ·M·x as columns. In each, the part with most kinetic energy is 1.</summary>
    /// <param name="mass">M, which is symmetric and positive definite.</param>
    public Matrix Eigenvectors(Matrix mass)
    {
        var (_, units) = UnitsOfModes(mass);
        var modes = new EigenSystem(InSi(), mass.InSi()).Vectors;
        var leading = Array.ConvertAll(modes, mode => EigenSystem.Largest(
            [.. mode.Select((part, i) => part * Math.Sqrt(mass[i, i].Si))]));
        var hint = SystemHint(elements);
        return new Matrix(Rows, Rows, (i, j) => units.RatioOfUnknowns(i, leading[j]) is { } dimension
            ? new Quantity(modes[j][i] / modes[j][leading[j]], dimension, dimension.IsNone ? null : hint)
            : modes[j][i] / modes[j][leading[j]]);
    }

    private static Matrix Unknowns(Quantity[][] units, Func<int, double[]> solve)
    {
        var values = Enumerable.Range(0, units.Length).Select(solve).ToList();
        return new Matrix(units[0].Length, units.Length, (i, j) => units[j][i].WithSi(values[j][i]));
    }

    /// <summary>As in a product of quantities, US operands give a result in US units.</summary>
    private static Unit? SystemHint(IEnumerable<Quantity> values)
    {
        var systems = values.Where(value => value.Si != 0).Select(value => value.Hint?.System).ToHashSet();
        return systems.Contains(UnitSystem.Us) && !systems.Contains(UnitSystem.Si) ? Unit.AnyUs : null;
    }

    private Unit? SharedHint()
    {
        var hints = elements.Where(element => element.Si != 0).Select(element => element.Hint).Distinct().ToList();
        return hints is [{ Dimension.IsNone: false } only] ? only.Root : SystemHint(elements);
    }

    /// <summary>A zero in the unit of each unknown, for each column of the right-hand side.</summary>
    private Quantity[][] UnitsOfUnknowns(Matrix b)
    {
        if (b.Rows != Rows) throw MatrixErrors.ShapesOfSystem(this, b);
        RefuseReadings();
        b.RefuseReadings();
        var (units, usual) = (new MatrixUnits(this), SystemHint(elements.Concat(b.elements)));
        return [.. Enumerable.Range(0, b.Columns).Select(column => units.OfUnknowns(b, column, usual))];
    }

    private Quantity KindOfEigenvalues()
    {
        RequireSymmetric();
        var first = Array.FindIndex(elements, element => element.Si != 0);
        if (first < 0) return Zeros.Bare;
        var like = elements[first];
        var other = Array.FindIndex(elements, element => element.Si != 0 && element.Dimension != like.Dimension);
        if (other < 0) return new Quantity(0, like.Dimension, SharedHint());
        throw MatrixErrors.MixedEigenvalues(Element(first), Element(other));
    }

    /// <summary>K − λ·M must be a matrix whose units agree, which settles those of λ and of the modes.</summary>
    private (Dimension OfValues, MatrixUnits OfModes) UnitsOfModes(Matrix mass)
    {
        if (mass.Rows != Rows || mass.Columns != Columns) throw MatrixErrors.ShapesOfSum(this, mass);
        RequireSymmetric();
        mass.RequireSymmetric();
        var shared = Enumerable.Range(0, Count).FirstOrDefault(k => elements[k].Si != 0 && mass.elements[k].Si != 0);
        var dimension = elements[shared].Dimension / mass.elements[shared].Dimension;
        var both = new Matrix(Rows, Rows, (i, j) =>
        {
            var (stiffness, inertia) = (this[i, j], new Quantity(mass[i, j].Si, mass[i, j].Dimension * dimension));
            var clashes = stiffness.Si != 0 && inertia.Si != 0 && stiffness.Dimension != inertia.Dimension;
            if (clashes) throw MatrixErrors.MassOfOtherKind(i, j, mass[i, j], stiffness.Dimension / dimension);
            return stiffness.Si == 0 && inertia.Si != 0 ? inertia : stiffness;
        });
        return (dimension, new MatrixUnits(both));
    }

    private void RequireSymmetric()
    {
        const double Tolerance = 1e-12;
        RequireSquare(nameof(Eigenvalues));
        RefuseReadings();
        for (var i = 0; i < Rows; i++)
        {
            for (var j = i + 1; j < Rows; j++)
            {
                var (above, below) = (this[i, j].Si, this[j, i].Si);
                var diagonal = Math.Sqrt(Math.Abs(this[i, i].Si)) * Math.Sqrt(Math.Abs(this[j, j].Si));
                if (Math.Abs(above - below) <= Tolerance * Math.Max(Math.Abs(above), diagonal)) continue;
                throw MatrixErrors.NotSymmetric(new(i, j, this[i, j]), new(j, i, this[j, i]));
            }
        }
    }

    private void RequireOneKindIn(int column)
    {
        MatrixElement? first = null;
        for (var i = 0; i < Rows; i++)
        {
            var element = new MatrixElement(i, column, this[i, column]);
            if (element.Value.Si == 0) continue;
            first ??= element;
            if (first is { } like && like.Value.Dimension != element.Value.Dimension)
            {
                throw MatrixErrors.MixedResiduals(like, element);
            }
        }
    }

    private double[] ColumnInSi(int column) => [.. Enumerable.Range(0, Rows).Select(i => this[i, column].Si)];

    private Dense InSi() => new(Rows, Columns, (i, j) => this[i, j].Si);
}
