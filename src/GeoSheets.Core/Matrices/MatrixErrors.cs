using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets.Matrices;

/// <summary>The refusals of matrix arithmetic. Rows and columns are named by their indices, from 0.</summary>
internal static class MatrixErrors
{
    private static Phrase Restrain =>
        "Look for a movement that nothing resists, an equation that repeats others, or a stiffness far above the rest.";

    public static CalculationException Empty() =>
        new("A matrix needs at least one row and one column.", "Check the filter or the range that made it.");

    public static CalculationException TooLarge(int limit) =>
        new(Codes.Limit, $"A matrix may hold {limit} elements at most.", "Use fewer unknowns, or fewer readings.");

    public static CalculationException NotFinite(int row, int column, Quantity value) =>
        At(row, column, CalculationException.NotFinite(value.Si));

    public static CalculationException At(int row, int column, CalculationException error) =>
        new(error.Code, $"Element [{row}, {column}]: {error.Problem}", error.Advice);

    public static CalculationException InProduct(int row, int column, CalculationException error) =>
        new(error.Code, $"Row {row} times column {column}: {error.Problem}", error.Advice);

    public static CalculationException Outside(string place, Matrix matrix) =>
        new($"A {matrix.Shape} matrix has no element {place}.", "Indices start at 0.");

    public static CalculationException OneIndex(Matrix matrix, int index) => new(
        $"One index needs a single column or row, but the matrix is {matrix.Shape}.",
        $"Give the row and the column, as in A[{index}, 0], or write A.Row({index}).");

    public static CalculationException NotAList(Matrix matrix) =>
        new($"A {matrix.Shape} matrix cannot stand for one row or column.", "Take one with Row or Column.");

    public static CalculationException NotSquare(string call, Matrix matrix) => new(
        $"{call} needs a square matrix, but this one is {matrix.Shape}.",
        call == nameof(Matrix.Solve) ? (Phrase)"For more equations than unknowns, use LeastSquares." : default);

    public static CalculationException ShapesOfSum(Matrix a, Matrix b) =>
        new($"The matrices must have one shape, but they are {a.Shape} and {b.Shape}.");

    public static CalculationException ShapesOfProduct(Matrix a, Matrix b) => new(
        $"Cannot multiply a {a.Shape} matrix by a {b.Shape} one: the first needs as many columns as the second has rows.",
        "Check their order, or use Transpose.");

    public static CalculationException ShapesOfSystem(Matrix a, Matrix b) => new(
        $"The matrix is {a.Shape}, so the right-hand side needs {a.Rows} rows, but it is {b.Shape}.",
        "Write it as Matrix.Column([…]), with a value for each row.");

    public static CalculationException ElementOfOtherKind(MatrixElement element, Dimension expected, MatrixElement[] rivals)
    {
        var places = string.Join(", ", rivals.Select(rival => rival.Place));
        var hint = rivals.Length > 0
            ? (Phrase)$"The wrong unit is there, or in one of {places}."
            : (Phrase)"Look for a missing factor in that element.";
        return new CalculationException(
            Codes.UnitMismatch,
            $"The units of the matrix do not agree: {Described(element)}, where the others call for {Kind(expected, element)}.",
            HintOnAngles(element, expected) ?? hint);
    }

    public static CalculationException RightSideOfOtherKind(MatrixElement element, Dimension expected) => new(
        Codes.UnitMismatch,
        $"On the right-hand side, {Described(element)}, where the matrix and the rows above call for {Kind(expected, element)}.",
        HintOnAngles(element, expected) ?? "Check that the loads are in the order of the rows.");

    public static CalculationException MassOfOtherKind(int row, int column, Quantity mass, Dimension expected)
    {
        var element = new MatrixElement(row, column, mass);
        return new CalculationException(
            Codes.UnitMismatch,
            $"In the mass matrix, {Described(element)}, where the stiffness matrix calls for {Kind(expected, element)}.",
            HintOnAngles(element, expected) ?? "Look for a missing factor in that element.");
    }

    public static CalculationException MixedEigenvalues(MatrixElement first, MatrixElement other) => new(
        Codes.UnitMismatch,
        $"Eigenvalues need elements of one kind, but {Described(first)}, and {Described(other)}.",
        "For vibration or buckling, give the second matrix too: K.Eigenvalues(M).");

    public static CalculationException MixedResiduals(MatrixElement first, MatrixElement other) => new(
        Codes.UnitMismatch,
        $"Least squares adds up the rows, so they must be of one kind, but {Described(first)}, and {Described(other)}.",
        "Divide each row, and its right-hand side, by the uncertainty of its reading.");

    public static CalculationException NotSymmetric(MatrixElement above, MatrixElement below) => new(
        $"Eigenvalues need a symmetric matrix, but element {above.Place} is {above.Value} and {below.Place} is {below.Value}.",
        "If they differ only by rounding, use (A + A.Transpose()) / 2. For vibration, write K.Eigenvalues(M).");

    public static CalculationException MassNotPositive() => new(
        Codes.Singular, "The mass matrix is not positive definite.", "Give every degree of freedom a mass above zero.");

    public static CalculationException Singular(Phrase cause) =>
        new(Codes.Singular, $"The matrix is singular: {cause}.", Restrain);

    public static CalculationException IllConditioned(double condition) => new(
        Codes.Singular,
        $"The matrix is ill-conditioned: even after scaling, its condition number is {Brief(condition)}, and the limit is {Brief(Conditioning.Limit)}.",
        Restrain);

    public static CalculationException DependentColumn(int column) => new(
        Codes.Singular,
        $"The fit is singular or ill-conditioned: column {column} is zero, or nearly a combination of the others.",
        "Fit fewer unknowns, or measure x from the middle of its range.");

    public static CalculationException EigenvaluesTooFarApart() => new(
        Codes.Singular,
        "The matrix is ill-conditioned: its least eigenvalues are lost in the round-off of its greatest.", Restrain);

    public static CalculationException DeterminantOutOfRange(int power) => new(
        Codes.NotFinite,
        $"The determinant is about 1e{power} in SI units, which no number can hold.",
        "Divide the matrix by a typical element first.");

    public static CalculationException UnitOfDeterminantTooLarge() =>
        new(Codes.UnitPower, "The power of a unit has grown too large.", "Divide the matrix by a typical element first.");

    private static string Brief(double value) => NumberText.Round(value, 2);

    private static Phrase Described(MatrixElement element) => $"element {element.Place} is {element.Value}, {element.Value.Kind}";

    private static Phrase Kind(Dimension dimension, MatrixElement beside) =>
        new Quantity(1, dimension, beside.Value.Hint?.System == UnitSystem.Us ? Unit.AnyUs : null).Kind;

    private static Phrase? HintOnAngles(MatrixElement element, Dimension expected) =>
        (element.Value.Dimension / expected).AsPowerOf(Dimension.Angle) is null
            ? default(Phrase?)
            : (Phrase)"An angle is not a plain number. Either every element in the column of a rotation is per radian, or none is: multiply or divide by 1.rad.";
}
