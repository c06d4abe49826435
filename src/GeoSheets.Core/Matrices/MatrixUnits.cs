using GeoSheets.Units;

namespace GeoSheets.Matrices;

/// <summary>
/// The units of A·x = b agree if each row has one dimension, each unknown has one, and every element is that of its row
/// over that of its unknown. The elements that are not zero must hold to this. The units of zeros only settle what the
/// others leave open, and only if all of them agree too.
/// </summary>
internal sealed class MatrixUnits
{
    /// <summary>Up to this many elements, each is tried as the one that is wrong.</summary>
    private const int MostSuspects = 400;

    private readonly Matrix matrix;
    private readonly DimensionLinks links;
    private readonly DimensionLinks? linksWithZeros;

    public MatrixUnits(Matrix matrix)
    {
        this.matrix = matrix;
        links = NewLinks();
        if (FirstClash(links, Elements().Where(IsNotZero)) is { } clash) throw Refusal(clash);
        linksWithZeros = links.Copy();
        if (FirstClash(linksWithZeros, Elements().Where(IsZeroWithUnit)) is not null) linksWithZeros = null;
    }

    /// <summary>The right-hand side is linked as one more column, whose unknown is a plain number.</summary>
    private int RightSide => matrix.Columns;

    private DimensionLinks Fullest => linksWithZeros ?? links;

    /// <summary>A zero in the unit of each unknown. It is bare where nothing gives a unit, and the unknown is then zero.</summary>
    public Quantity[] OfUnknowns(Matrix b, int column, Unit? usual)
    {
        var loads = Enumerable.Range(0, b.Rows).Select(i => new MatrixElement(i, RightSide, b[i, column])).ToList();
        var known = linksWithZeros?.Copy();
        if (known is null || FirstClash(known, loads.Where(load => !Zeros.IsBare(load.Value))) is not null)
        {
            known = links.Copy();
            if (FirstClash(known, loads.Where(IsNotZero)) is { } clash)
            {
                throw MatrixErrors.RightSideOfOtherKind(clash with { Column = column }, Expected(known, clash));
            }
        }

        loads.RemoveAll(load => load.Value.Si == 0);
        if (loads.Count > 0 && matrix.Rows == matrix.Columns) LinkByWork(known, loads[0]);
        return [.. Enumerable.Range(0, matrix.Columns).Select(j => known.Ratio(j, RightSide) is { } dimension
            ? new Quantity(0, dimension, HintOfUnknown(j, loads) ?? (dimension.IsNone ? null : usual))
            : Zeros.Bare)];
    }

    public Dimension? RatioOfUnknowns(int first, int second) => Fullest.Ratio(first, second);

    /// <summary>Null if the rows and columns do not pair up, so that the determinant is zero, or if no unit can hold it.</summary>
    public Dimension? OfDeterminant()
    {
        try
        {
            return RowsOverColumns();
        }
        catch (CalculationException error) when (error.Code == Codes.UnitPower)
        {
            return null;
        }
    }

    private Dimension? RowsOverColumns()
    {
        var rows = Enumerable.Range(0, matrix.Rows).Select(i => Fullest.Root(NodeOfRow(i))).OrderBy(root => root.Node);
        var columns = Enumerable.Range(0, matrix.Columns).Select(Fullest.Root).OrderBy(root => root.Node);
        var product = Dimension.None;
        foreach (var (row, column) in rows.Zip(columns))
        {
            if (row.Node != column.Node) return null;
            product *= row.Ratio / column.Ratio;
        }

        return product;
    }

    private static bool IsNotZero(MatrixElement element) => element.Value.Si != 0;

    private static bool IsZeroWithUnit(MatrixElement element) => element.Value.Si == 0 && !Zeros.IsBare(element.Value);

    /// <summary>
    /// A movement that is coupled to no load is zero, and the equations give it no unit. In a structure every load does work
    /// of one kind, which tells a displacement from a rotation.
    /// </summary>
    private void LinkByWork(DimensionLinks known, MatrixElement load)
    {
        if (known.Ratio(load.Row, RightSide) is not { } movement) return;
        var work = movement == Dimension.Angle ? load.Value.Dimension : load.Value.Dimension * movement;
        for (var j = 0; j < matrix.Columns; j++)
        {
            if (known.Ratio(j, RightSide) is not null || matrix[j, j].Si == 0) continue;
            var stiffness = matrix[j, j].Dimension;
            if (stiffness * Dimension.Length * Dimension.Length == work) known.TryLink(j, RightSide, Dimension.Length);
            if (stiffness * Dimension.Angle == work) known.TryLink(j, RightSide, Dimension.Angle);
        }
    }

    /// <summary>An unknown is shown as a load over its coefficient would be.</summary>
    private Unit? HintOfUnknown(int j, List<MatrixElement> loads)
    {
        foreach (var load in loads)
        {
            if (matrix[load.Row, j] is { Si: not 0 } coefficient) return (load.Value / coefficient).Hint;
        }

        return null;
    }

    private DimensionLinks NewLinks() => new(matrix.Columns + 1 + matrix.Rows);

    private int NodeOfRow(int row) => matrix.Columns + 1 + row;

    private IEnumerable<MatrixElement> Elements() =>
        Enumerable.Range(0, matrix.Count).Select(matrix.Element);

    private MatrixElement? FirstClash(DimensionLinks known, IEnumerable<MatrixElement> elements)
    {
        foreach (var element in elements)
        {
            if (!known.TryLink(NodeOfRow(element.Row), element.Column, element.Value.Dimension)) return element;
        }

        return null;
    }

    private Dimension Expected(DimensionLinks known, MatrixElement element) =>
        known.Ratio(NodeOfRow(element.Row), element.Column)!.Value;

    /// <summary>A clash shows at the last element of a ring. The wrong one is that without which all the others agree.</summary>
    private CalculationException Refusal(MatrixElement clash)
    {
        var elements = matrix.Count <= MostSuspects ? Elements().Where(IsNotZero).ToList() : [];
        var suspects = new List<(MatrixElement Element, Dimension Expected)>();
        foreach (var (index, element) in elements.Index())
        {
            var others = NewLinks();
            if (FirstClash(others, elements.Where((_, other) => other != index)) is not null) continue;
            suspects.Add((element, Expected(others, element)));
        }

        if (suspects is [var only]) return MatrixErrors.ElementOfOtherKind(only.Element, only.Expected, []);
        var rivals = suspects.Select(suspect => suspect.Element).Where(suspect => suspect.Place != clash.Place);
        return MatrixErrors.ElementOfOtherKind(clash, Expected(links, clash), [.. rivals]);
    }
}
