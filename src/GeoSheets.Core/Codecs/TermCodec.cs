using GeoSheets.Calculations;
using GeoSheets.Units;

namespace GeoSheets.Codecs;

/// <summary>Formulas and values; see <see cref="Codec"/> for how one method both reads and writes.</summary>
internal static class TermCodec
{
    public static Term Term(Codec c, Term? term)
    {
        var which = c.Case(term switch
        {
            Literal => 0,
            NamedConstant => 1,
            Calculations.Variable => 2,
            Calculations.Operation => 3,
            Calculations.Comparison => 4,
            Calculations.Call => 5,
            Sequence => 6,
            Calculations.Choice => 7,
            Calculations.Binder => 8,
            _ => 9,
        });
        return which switch
        {
            0 => new Literal(Datum(c, term?.Known)),
            1 => Constant(c, (NamedConstant?)term),
            2 => Variable(c, (Variable?)term),
            3 => Operation(c, (Operation?)term),
            4 => Comparison(c, (Comparison?)term),
            5 => Call(c, (Call?)term),
            6 => new Sequence(c.List(((Sequence?)term)?.Items, Term)),
            7 => Choice(c, (Choice?)term),
            8 => Binder(c, (Binder?)term),
            _ => new Code(c.Text(((Code?)term)?.Text), c.Optional(term?.Known, Datum))
            {
                Meaning = c.Optional(((Code?)term)?.Meaning, Term),
            },
        };
    }

    public static Datum Datum(Codec c, Datum? datum)
    {
        var which = c.Case(datum switch
        {
            NumberDatum => 0,
            TextDatum => 1,
            FlagDatum => 2,
            ListDatum => 3,
            RecordDatum => 4,
            Hole => 5,
            Figure => 6,
            MatrixDatum => 7,
            _ => 9,
        });
        return which switch
        {
            0 => Number(c, (NumberDatum?)datum),
            1 => new TextDatum(c.Text(((TextDatum?)datum)?.Text), c.Bool(((TextDatum?)datum)?.IsMember)),
            2 => new FlagDatum(c.Bool(((FlagDatum?)datum)?.Value)),
            3 => List(c, (ListDatum?)datum),
            4 => Record(c, (RecordDatum?)datum),
            5 => new Hole(c.Int(((Hole?)datum)?.Slot)),
            6 => FigureCodec.Figure(c, (Figure?)datum),
            7 => c.Instance((MatrixDatum?)datum, static (c, x) => new MatrixDatum(c.Int(x?.Columns), c.List(x?.Cells, Number))),
            _ => NoDatum.Instance,
        };
    }

    public static NumberDatum Number(Codec c, NumberDatum? number) =>
        c.Instance(number,
            static (c, x) => new NumberDatum(c.Double(x?.Si), c.Double(x?.Value), Unit(c, x?.Unit), c.Optional(x?.Typed, static (c, text) => c.Text(text))));

    public static UnitLabel Unit(Codec c, UnitLabel? unit) =>
        c.Shared(unit, static (c, x) => new UnitLabel(c.Text(x?.Text), c.Double(x?.Factor), c.Double(x?.Offset), new Dimension(c.Long(x?.Dimension.Packed))));

    public static ListDatum List(Codec c, ListDatum? x) => new(c.List(x?.Items, Datum), c.Bool(x?.IsWhole));

    public static NamedDatum Named(Codec c, NamedDatum? x) => new(c.Text(x?.Name), Datum(c, x?.Value));

    private static RecordDatum Record(Codec c, RecordDatum? x) => new(c.Text(x?.TypeName), c.List(x?.Fields, Named));

    private static NamedConstant Constant(Codec c, NamedConstant? x) => new(c.Text(x?.Name), c.Double(x?.Value));

    private static Variable Variable(Codec c, Variable? x) => new(c.Text(x?.Name), c.Optional(x?.Value, Datum), c.Int(x?.Origin));

    private static Operation Operation(Codec c, Operation? x) => new((Op)c.Int((int?)x?.Op), c.List(x?.Operands, Term));

    private static Comparison Comparison(Codec c, Comparison? x) => new(
        (Op)c.Int((int?)x?.Op), Term(c, x?.Left), Term(c, x?.Right), c.Optional(x?.LeftValue, Datum), c.Optional(x?.RightValue, Datum),
        c.Optional(x?.Value, Datum));

    private static Call Call(Codec c, Call? x) =>
        new(c.Text(x?.Name), c.List(x?.Arguments, Argument), c.Optional(x?.Value, Datum), c.Int(x?.Origin), c.Bool(x?.IsLibrary));

    private static Argument Argument(Codec c, Argument? x) => new(c.Text(x?.Parameter), c.Bool(x?.IsNamed), Term(c, x?.Value));

    private static Choice Choice(Codec c, Choice? x) => new(Term(c, x?.Condition), Term(c, x?.WhenTrue), Term(c, x?.WhenFalse));

    private static Binder Binder(Codec c, Binder? x) => new(
        (Op)c.Int((int?)x?.Op), c.Text(x?.Variable), Term(c, x?.Body), c.List(x?.Bounds, Term), c.Optional(x?.Items, List), c.Optional(x?.Value, Datum));
}
