namespace GeoSheets.Reports.Formulas;

/// <summary>How a matrix is printed: between brackets if it fits a line of the page, and otherwise as a table.</summary>
internal static class PrintedMatrix
{
    /// <summary>In characters.</summary>
    private const int Widest = 60, Gap = 2;

    /// <summary>It is measured at the usual digits, so that it keeps its form wherever it stands.</summary>
    public static bool Fits(MatrixDatum matrix)
    {
        static int WidthOf(NumberDatum cell) =>
            NumberText.Round(cell.Value, NumberText.DefaultDigits).Length + cell.Unit.Text.Length + Gap;
        int WidthOfColumn(int column) => Enumerable.Range(0, matrix.Rows).Max(row => WidthOf(matrix[row, column]));
        return matrix.IsSmall && Enumerable.Range(0, matrix.Columns).Select(WidthOfColumn).Sum() <= Widest;
    }

    /// <summary>A value as the formula that lists its cells.</summary>
    public static Operation AsFormula(MatrixDatum matrix) =>
        new(Op.Matrix, [.. matrix.ByRow().Select(row => new Sequence([.. row.Select(cell => new Literal(cell))]))]);

    /// <summary>The numbers of a formula get the digits with which they give every cell of the result.</summary>
    public static Worked Work(Term? formula, MatrixDatum result, int digits)
    {
        var terms = formula is Operation { Op: Op.Matrix } written
            ? written.Operands.SelectMany(row => row.Children).ToList()
            : null;
        bool IsNoise(NumberDatum cell, int index) => terms is not null && cell.Si != 0 && cell.Unit.Offset == 0
            && Worked.IsRoundOff(Substitution.Of(terms[index], Substitution.Unrounded, isRoot: false));
        var cells = result.Cells.Select((cell, i) => IsNoise(cell, i) ? cell.Written("0") : cell.Rounded(digits));
        var printed = result with { Cells = [.. cells] };
        var isAboutZero = result.Cells.Where(IsNoise).Any();
        if (formula is null) return new Worked(null, null, new Literal(printed));

        var needed = DigitsFor(formula, digits, numbers => Gives(numbers, printed, digits));
        return new Worked(formula, Substitution.Of(formula, needed), new Literal(printed), isAboutZero);
    }

    /// <summary>The digits for a line such as (K⁻¹·F)₀, which works out a matrix to take one element of it.</summary>
    public static int DigitsOfElement(Call element, NumberDatum printed, int digits)
    {
        var indices = element.Children.Skip(1).Select(index => Evaluator.Evaluate(index).Value).ToList();
        bool GivesElement(Term numbers)
        {
            if (MatrixEvaluator.Evaluate(numbers) is not { } rows || !indices.TrueForAll(double.IsInteger)) return false;
            var index = indices is [var row, var column] ? row * rows[0].Length + column : indices[0];
            var value = rows.SelectMany(cells => cells).ElementAtOrDefault((int)index);
            return Math.Abs(value - printed.Si) <= Worked.Tolerance(printed, digits, 0);
        }

        return DigitsFor(element.Children.First(), digits, GivesElement);
    }

    /// <summary>A formula that cannot be worked out even from exact numbers keeps the usual digits.</summary>
    private static int DigitsFor(Term formula, int digits, Func<Term, bool> holds)
    {
        if (!holds(Substitution.Of(formula, Substitution.Unrounded))) return digits;
        while (digits < NumberText.AllDigits && !holds(Substitution.Of(formula, digits))) digits++;
        return digits;
    }

    private static bool Gives(Term numbers, MatrixDatum printed, int digits)
    {
        if (MatrixEvaluator.Evaluate(numbers) is not { } rows) return false;
        var largest = printed.Cells.GroupBy(cell => cell.Unit.Dimension)
            .ToDictionary(kind => kind.Key, kind => kind.Max(cell => Math.Abs(cell.Si)));
        return rows.SelectMany(row => row).Zip(printed.Cells, IsClose).All(isClose => isClose);

        bool IsClose(double value, NumberDatum cell) =>
            Math.Abs(value - cell.Si) <= Worked.Tolerance(cell, digits, largest[cell.Unit.Dimension]);
    }
}
