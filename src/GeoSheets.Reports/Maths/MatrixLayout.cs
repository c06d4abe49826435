using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Maths;

/// <summary>The part of <see cref="MathLayout"/> that typesets a matrix, its transpose and inverse, and its elements.</summary>
internal static class MatrixLayout
{
    /// <summary>In ems: the padding of a cell.</summary>
    private const double Gap = 0.8;

    /// <summary>Whether it is a matrix in brackets, with or without a mark. Such a term cannot be cut into lines.</summary>
    public static bool IsGrid(Term term) => term is Literal { Value: MatrixDatum } or Operation { Op: Op.Matrix }
        || (term is Operation { Op: Op.Transpose or Op.Inverse or Op.Determinant, Operands: [var inner] } && IsGrid(inner));

    public static Box Grid(MathLayout math, Operation matrix)
    {
        var rows = matrix.Operands.Select(row => row.Children.Select(math.Of).ToList()).ToList();
        var width = Enumerable.Range(0, rows[0].Count).Select(column => Gap + rows.Max(row => row[column].Width)).Sum();
        var grid = Role.Grid.Of(rows.Select(row => Role.GridRow.Of(row.Select(cell => Role.GridCell.Of(cell.Node)))));
        return new Box(grid, width, IsTall: true).Fenced("[", "]");
    }

    /// <summary>The T of a transpose or the −1 of an inverse.</summary>
    public static Box Mark(Op op) => op == Op.Transpose ? Box.Name("T") : new Box(Role.Number.Of("−1"), 1.2);

    public static Box Element(MathLayout math, Call element)
    {
        var parts = element.Children.ToList();

        // The indices must not run into a subscript of the symbol's own.
        var isBare = parts[0] is Variable name ? Symbol.Of(name.Name).Subscript.Length == 0 : Brackets.Of(parts[0]) == Binding.Atom;
        var matrix = isBare ? math.Of(parts[0]) : math.Of(parts[0]).Fenced();
        return matrix.Lowered(math.List(parts.Skip(1).Select(math.Of)));
    }
}
