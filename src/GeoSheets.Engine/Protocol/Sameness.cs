namespace GeoSheets.Engine.Protocol;

/// <summary>Whether two snapshots hold the same value, in whatever unit and with whatever digits it is shown.</summary>
internal static class Sameness
{
    public static bool Holds(Datum? first, Datum? second) => (first, second) switch
    {
        (NumberDatum a, NumberDatum b) => a.Si.Equals(b.Si) && a.Unit.Dimension == b.Unit.Dimension,
        (ListDatum a, ListDatum b) => Holds(a.Items, b.Items),
        (MatrixDatum a, MatrixDatum b) => a.Columns == b.Columns && Holds(a.Cells, b.Cells),
        (RecordDatum a, RecordDatum b) => Holds(ValuesOf(a), ValuesOf(b)),

        // Nothing can be worked out from a figure.
        (Figure, Figure) => true,
        _ => first == second,
    };

    private static bool Holds(IReadOnlyList<Datum> first, IReadOnlyList<Datum> second) =>
        first.Count == second.Count && first.Zip(second).All(pair => Holds(pair.First, pair.Second));

    private static List<Datum> ValuesOf(RecordDatum record) => [.. record.Fields.Select(field => field.Value)];
}
