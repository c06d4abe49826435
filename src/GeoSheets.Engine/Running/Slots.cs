using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets.Engine.Running;

/// <summary>The operands of the formulas now running, each captured at the moment it was used.</summary>
internal sealed class Slots(int count)
{
    private readonly Datum?[] values = new Datum?[count];
    private readonly Term?[] origins = new Term?[count];
    private readonly bool[] isSettled = new bool[count];

    public Datum? this[int slot] => values[slot];

    /// <summary>The step that a quantity says it came from, or 0.</summary>
    public int OriginOf(int slot) => (origins[slot] as Variable)?.Origin ?? 0;

    public void Capture<T>(int slot, T value)
    {
        values[slot] = OfValue(value, value is Quantity quantity ? NumberDatum.Of(quantity) : Snapshot.Brief(value));
        origins[slot] = value is Quantity traced ? traced.Origin : null;
    }

    /// <summary>Captures a value for the rest of the run.</summary>
    public void Settle(int slot, Quantity value)
    {
        Capture(slot, value);
        isSettled[slot] = true;
    }

    public void Append<T>(int slot, T value)
    {
        var list = values[slot] as ListDatum ?? new ListDatum([], IsWhole: true);
        if (!list.IsWhole) return;
        values[slot] = list.Items.Count < Snapshot.BriefItems ? new ListDatum([.. list.Items, Snapshot.Brief(value)], true) : list with { IsWhole = false };
    }

    public void Clear(int slot)
    {
        if (!isSettled[slot]) (values[slot], origins[slot]) = (null, null);
    }

    /// <summary>An input keeps the digits it was typed with, wherever its value travels.</summary>
    public static Datum OfValue<T>(T value, Datum datum) => value is Quantity { Origin.Known: { } source } ? AsTyped(datum, source) : datum;

    public static Datum AsTyped(Datum datum, Datum? source) => (datum, source) switch
    {
        (NumberDatum number, NumberDatum { Typed: not null } typed)
            when typed.Si == number.Si && typed.Unit == number.Unit => typed,
        (MatrixDatum { IsSmall: true } matrix, MatrixDatum typed) => matrix.AsTyped(typed.Cells),
        _ => datum,
    };
}
