namespace GeoSheets.Reports.Formulas;

/// <summary>Puts rounded numbers in the place of a formula's symbols.</summary>
internal static class Substitution
{
    /// <summary>As the digits, for numbers that are to be evaluated and never printed.</summary>
    public const int Unrounded = -1;

    /// <summary>At the root a call shows its arguments; inside a formula it gives way to its result.</summary>
    public static Term Of(Term term, int digits, bool isRoot = true) => term switch
    {
        Operation operation => new Operation(operation.Op, All(operation.Operands, digits)),
        Comparison comparison => comparison with { Left = Of(comparison.Left, digits, false), Right = Of(comparison.Right, digits, false) },
        Choice choice => new Choice(Of(choice.Condition, digits, false), Of(choice.WhenTrue, digits, false), Of(choice.WhenFalse, digits, false)),
        Sequence sequence => new Sequence(All(sequence.Items, digits)),
        Binder binder when Expanded(binder) is { } sum => Of(sum, digits),
        Binder binder when isRoot || !IsScalar(binder.Value) => binder with { Body = Of(binder.Body, digits, false), Bounds = All(binder.Bounds, digits) },
        Call { Name: Call.Element, Value: { } element, Arguments: [{ Value: Variable }, ..] } =>
            new Literal(Rounded(element, digits)),
        Call call when isRoot || call.Name == Call.Matches || !FitsFormula(call.Value) =>
            call with { Arguments = [.. call.Arguments.Select(argument => argument with { Value = Of(argument.Value, digits, false) })] },
        _ => FitsFormula(term.Known) ? new Literal(Rounded(term.Known!, digits)) : term,
    };

    public static Datum Rounded(Datum datum, int digits) => datum switch
    {
        NumberDatum number => digits == Unrounded ? number : number.Rounded(digits),
        ListDatum list => list with { Items = [.. list.Items.Select(item => Rounded(item, digits))] },
        MatrixDatum matrix when digits != Unrounded =>
            matrix with { Cells = [.. matrix.Cells.Select(cell => cell.Rounded(digits))] },
        RecordDatum record => record with { Fields = [.. record.Fields.Select(field => field with { Value = Rounded(field.Value, digits) })] },
        _ => datum,
    };

    public static bool IsScalar(Datum? datum) => datum is NumberDatum or TextDatum or FlagDatum;

    /// <summary>Whether the value can take the place of its symbol.</summary>
    private static bool FitsFormula(Datum? datum) => IsScalar(datum) || (datum is MatrixDatum matrix && PrintedMatrix.Fits(matrix));

    private static Term[] All(IReadOnlyList<Term> terms, int digits)
    {
        var result = new Term[terms.Count];
        for (var i = 0; i < result.Length; i++) result[i] = Of(terms[i], digits, false);
        return result;
    }

    /// <summary>A sum over a short list, written out term by term, provided that the terms do give it.</summary>
    private static Term? Expanded(Binder binder)
    {
        if (binder is not { Items: { IsWhole: true, Items.Count: > 0 } list, Value: NumberDatum total }) return null;
        var items = list.Items.Select(item => (Term)new Literal(item)).ToList();
        var expanded = binder.Op == Op.Sum ? items.Aggregate((sum, item) => new Operation(Op.Add, [sum, item])) : new Operation(binder.Op, items);
        var (value, error) = Evaluator.Evaluate(expanded);
        return Math.Abs(value - total.Si) <= 100 * error ? expanded : null;
    }
}
