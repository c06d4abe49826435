using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports.Html;

/// <summary>The part of <see cref="MathMl"/> that typesets a matrix, its transpose and inverse, and its elements.</summary>
internal static class MatrixMl
{
    /// <summary>In ems: the padding of a cell.</summary>
    private const double Gap = 0.8;

    /// <summary>Whether it is a matrix in brackets, with or without a mark. Such a term cannot be cut into lines.</summary>
    public static bool IsGrid(Term term) => term is Literal { Value: MatrixDatum } or Operation { Op: Op.Matrix }
        || (term is Operation { Op: Op.Transpose or Op.Inverse or Op.Determinant, Operands: [var inner] } && IsGrid(inner));

    public static Box Grid(MathMl math, Operation matrix)
    {
        var rows = matrix.Operands.Select(row => row.Children.Select(math.Of).ToList()).ToList();
        var width = Enumerable.Range(0, rows[0].Count).Select(column => Gap + rows.Max(row => row[column].Width)).Sum();
        static Markup Cell(Box cell) => $"<mtd>{cell.Markup}</mtd>";
        static Markup Row(List<Box> row) => $"<mtr>{row.Select(Cell)}</mtr>";
        return MathMl.Fenced(new Box($"<mtable displaystyle=\"true\">{rows.Select(Row)}</mtable>", width, IsTall: true), "[", "]");
    }

    /// <summary>The T of a transpose or the −1 of an inverse.</summary>
    public static Box Mark(Op op) => op == Op.Transpose ? MathMl.Name("T") : new Box($"<mn>−1</mn>", 1.2);

    public static Box Element(MathMl math, Call element)
    {
        var parts = element.Children.ToList();

        // The indices must not run into a subscript of the symbol's own.
        var isBare = parts[0] is Variable name ? Symbol.Of(name.Name).Subscript.Length == 0 : Brackets.Of(parts[0]) == Binding.Atom;
        var matrix = isBare ? math.Of(parts[0]) : MathMl.Fenced(math.Of(parts[0]));
        var indices = math.List(parts.Skip(1).Select(math.Of));
        var width = matrix.Width + MathMl.Script * indices.Width;
        return new Box($"<msub><mrow>{matrix.Markup}</mrow><mrow>{indices.Markup}</mrow></msub>", width, matrix.IsTall);
    }
}
